"""Singing with no written notes: its phrases, what each of them is, and how well it is tuned."""
