"""This computer's dealings with class servers."""
