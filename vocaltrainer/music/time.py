"""Musical time. Positions and lengths are in quarter notes, and tempos in quarters a minute."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from vocaltrainer.music.key import Key

EPSILON = 1e-6  # quarters or seconds: positions this close are the same


@dataclass(frozen=True)
class Meter:
    count: int = 4
    unit: int = 4

    def __post_init__(self) -> None:
        if self.count <= 0 or self.unit <= 0:
            raise ValueError(f"{self.count}/{self.unit} is not a time signature")

    @property
    def length(self) -> float:
        return 4 * self.count / self.unit

    @property
    def beat(self) -> float:
        """The length that is counted: a dotted quarter in 6/8."""
        compound = self.unit >= 8 and self.count > 3 and self.count % 3 == 0
        return (12 if compound else 4) / self.unit

    @property
    def in_dotted_quarters(self) -> bool:
        return self.beat == 1.5


@dataclass(frozen=True)
class Bar:
    """A bar as performed, after repeats. A first bar shorter than its meter is a pickup."""

    start: float
    length: float
    meter: Meter | None = Meter()  # None in free time
    key: Key = Key()
    number: str = ""  # as printed, so it comes again in a repeat; empty if the score gives none
    mark: str = ""  # the rehearsal mark or the name of the section that begins here


def even_bars(length: float, meter: Meter, key: Key, *, pickup: float = 0) -> tuple[Bar, ...]:
    """Return enough bars of one meter to hold `length` quarters."""
    count = max(1, math.ceil((length - pickup - EPSILON) / meter.length))
    full = (Bar(pickup + i * meter.length, meter.length, meter, key) for i in range(count))
    return (Bar(0, pickup, meter, key), *full) if pickup else tuple(full)


@dataclass(frozen=True)
class TempoMap:
    changes: tuple[tuple[float, float], ...] = ((0.0, 80.0),)  # (position, tempo), from 0 onward

    def __post_init__(self) -> None:
        if not self.changes or not all(0 < tempo < math.inf for _, tempo in self.changes):
            raise ValueError("a tempo must be above zero")

    @staticmethod
    def steady(tempo: float) -> "TempoMap":
        return TempoMap(((0.0, float(tempo)),))

    @cached_property
    def _change_times(self) -> list[float]:
        times = [0.0]
        for (start, tempo), (end, _) in pairwise(self.changes):
            times.append(times[-1] + (end - start) * 60 / tempo)
        return times

    def seconds(self, quarters: float) -> float:
        index = max(0, bisect_right(self.changes, quarters, key=lambda change: change[0]) - 1)
        start, tempo = self.changes[index]
        return self._change_times[index] + (quarters - start) * 60 / tempo

    def quarters(self, seconds: float) -> float:
        index = max(0, bisect_right(self._change_times, seconds) - 1)
        start, tempo = self.changes[index]
        return start + (seconds - self._change_times[index]) * tempo / 60

    def faster(self, speed: float) -> "TempoMap":
        return TempoMap(tuple((start, tempo * speed) for start, tempo in self.changes))
