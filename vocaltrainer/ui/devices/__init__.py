"""Choosing and calibrating the sound devices, and finding the range."""
