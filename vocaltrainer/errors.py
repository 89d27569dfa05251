"""The base of every error that is meant for a user."""


class VocalTrainerError(Exception):
    """Something the user can act on. The message is one line that names the cause."""
