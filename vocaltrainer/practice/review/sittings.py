"""Takes grouped into the sittings in which they were sung."""

from collections.abc import Iterable
from dataclasses import dataclass

from vocaltrainer.store.saved_take import TakeRow

BREAK_SECONDS = 30 * 60  # a longer pause ends a sitting


@dataclass(frozen=True)
class PastSitting:
    takes: tuple[TakeRow, ...]  # newest first

    @property
    def began(self) -> float:
        return self.takes[-1].created

    @property
    def seconds(self) -> float:
        """The time spent singing."""
        return sum(take.duration for take in self.takes)


def sittings(newest_first: Iterable[TakeRow]) -> list[PastSitting]:
    groups: list[list[TakeRow]] = []
    for take in newest_first:
        if not groups or groups[-1][-1].created - (take.created + take.duration) > BREAK_SECONDS:
            groups.append([])
        groups[-1].append(take)
    return [PastSitting(tuple(group)) for group in groups]
