"""Assignments, reports, and the server and client that carry them."""
