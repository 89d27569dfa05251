"""The two reasons to refuse a class file: a value is impossible, or it is over a limit.

A `field` is a name in the file's format, and is not translated.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from vocaltrainer.classroom.files import bounds
from vocaltrainer.errors import OverLimitError, VocalTrainerError
from vocaltrainer.language import tr

ABSURD_SECONDS = 365 * 24 * 3600  # a time beyond this is damage, and no long piece

_TOO_LONG = re.compile(r"Expected `(str|array)` of length <= (\d+) - at `.*?(\w+)`")  # msgspec's


class ImpossibleValueError(VocalTrainerError):
    def __init__(self, field: str) -> None:
        super().__init__(tr("The file is damaged: “{field}” has an impossible value.", field=field))
        self.cause = tr("“{field}” has an impossible value.", field=field)


def require(holds: bool, field: str) -> None:
    if not holds:
        raise ImpossibleValueError(field)


def check_seconds(seconds: float, field: str) -> None:
    """Refuse a length, or a time before or after the beginning."""
    require(abs(seconds) <= ABSURD_SECONDS, field)
    if abs(seconds) > bounds.SECONDS:
        message = tr(
            "An exercise or a take is limited to {hours} hours, and “{field}” reaches {seconds} s.",
            hours=bounds.SECONDS // 3600,
            field=field,
            seconds=f"{seconds:g}",
        )
        raise OverLimitError(message)


def check_notes(count: int) -> None:
    if count > bounds.NOTES:
        message = tr("An exercise is over the limit of {limit} notes.", limit=bounds.NOTES)
        raise OverLimitError(message)


def check_letters(count: int, limit: int, field: str) -> None:
    if count > limit:
        raise _too_many_letters(limit, field)


def _too_many_letters(limit: int, field: str) -> OverLimitError:
    return OverLimitError(
        tr("“{field}” is over the limit of {limit} characters.", field=field, limit=limit)
    )


@contextmanager
def limits_named() -> Iterator[None]:
    """Tell a field that is longer than its type allows from one that is damaged."""
    try:
        yield
    except VocalTrainerError as error:
        if isinstance(error, OverLimitError) or not (
            found := _TOO_LONG.match(str(error.__cause__))
        ):
            raise
        kind, limit, field = found.groups()
        if kind == "str":
            raise _too_many_letters(int(limit), field) from error
        message = tr("“{field}” is over the limit of {limit} items.", field=field, limit=limit)
        raise OverLimitError(message) from error
