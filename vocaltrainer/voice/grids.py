"""Grids to read a melogram against: equal steps, the overtone series, or any listed scale."""

import math
from dataclasses import dataclass

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.pitch import A4_PITCH

OCTAVE_CENTS = 1200.0
MIDDLE_C = 60.0  # where a Scala scale starts unless it is told otherwise
OVERTONES = 32  # five octaves; above that they lie closer than a quarter tone
FINEST_STEP_CENTS = 1.0  # finer lines cannot be heard, or drawn, apart


@dataclass(frozen=True)
class GridLine:
    pitch: float
    degree: int  # 0 at the origin and at each period from it; for overtones, the harmonic less 1


@dataclass(frozen=True)
class Grid:
    title: str
    origin: float  # the pitch of the first degree
    degrees: tuple[float, ...]  # cents above the origin, rising from 0
    period: float | None = OCTAVE_CENTS  # cents after which the degrees repeat, if they do

    def lines(self, low: float, high: float) -> list[GridLine]:
        """Return the lines from pitch `low` to pitch `high`, rising."""
        starts = [self.origin]
        if self.period:
            span = self.period / 100
            first, last = (math.floor((pitch - self.origin) / span) for pitch in (low, high))
            starts = [self.origin + turn * span for turn in range(first, last + 1)]
        lines = (
            GridLine(start + cents / 100, degree)
            for start in starts
            for degree, cents in enumerate(self.degrees)
        )
        return [line for line in lines if low <= line.pitch <= high]


def equal_grid(steps: float, offset_cents: float = 0.0) -> Grid:
    """Return `steps` equal steps to the octave, with a line `offset_cents` above A4 = 440 Hz.

    `steps` need not be whole: a step of 58.8 cents is 20.4 of them.
    """
    if not 0 < steps <= OCTAVE_CENTS / FINEST_STEP_CENTS:
        raise VocalTrainerError(tr("A grid needs more than 0 and at most 1200 steps an octave."))
    step = OCTAVE_CENTS / steps
    count = round(steps) if math.isclose(steps, round(steps)) else 1
    title = tr("{steps} equal steps", steps=f"{steps:.4g}")
    degrees = tuple(step * degree for degree in range(count))
    return Grid(title, A4_PITCH + offset_cents / 100, degrees, step * count)


def overtone_grid(fundamental: float) -> Grid:
    """Return the harmonics of the pitch `fundamental`."""
    degrees = OCTAVE_CENTS * np.log2(np.arange(1, OVERTONES + 1))
    return Grid(tr("Overtone series"), fundamental, tuple(degrees.tolist()), None)
