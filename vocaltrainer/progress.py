"""How a long job tells of its progress."""

from collections.abc import Callable

Progress = Callable[[float], None]  # given the share done, from 0 to 1; it may raise to cancel
