"""The coach: what a singer finds hard, how the voice is today, and what to sing next."""
