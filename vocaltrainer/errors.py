"""The base of every error that is meant for a user."""


class VocalTrainerError(Exception):
    """Something the user can act on. The message is one line that names the cause."""


class OverLimitError(VocalTrainerError):
    """Something is sound but too large. The message names the limit."""
