"""Scores and songs: from any file that we read to an exercise, and back."""
