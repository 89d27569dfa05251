"""Moments in which the speakers' sound may have been taken for singing."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.track import Track

BLOCK = 1024  # samples that share one level
RINGING = 0.4  # of an echo's power, after a block
ABOVE_ECHO = 4.0  # times the power: the old echo and the new can add up
FOLLOWED_DB = 15.0  # over the room's noise: under this an upset's echo is too faint to follow
NOISE_DB = 6.0  # over the room's noise, which such an echo does not reach


@dataclass(frozen=True)
class Upset:
    """Seconds in which the echo may have got through, and the level in dB that it stayed under."""

    start: float
    end: float
    level: float

    def shifted(self, seconds: float) -> "Upset":
        return Upset(self.start + seconds, self.end + seconds, self.level)


def upsets_under(echo: np.ndarray, first: int, now: int) -> Iterator[Upset]:
    """Yield the upsets from sample `first`, given the power of the echo that ends at `now`."""
    powers, held = echo.reshape(-1, BLOCK).mean(axis=1).tolist(), 1e-20
    for index, power in enumerate(powers):
        end = now - (len(powers) - 1 - index) * BLOCK
        held = max(RINGING * held, power, *powers[index + 1 : index + 2], 1e-20)
        if end > first:
            yield Upset((end - BLOCK) / RATE, end / RATE, 10 * math.log10(ABOVE_ECHO * held))


def without_upsets(frames: Track, upsets: Iterable[Upset]) -> Track:
    """Unvoice the frames that turned out, a moment later, to be possible echo."""
    drop = np.zeros(len(frames), bool)
    first = frames.times[0] if len(frames) else math.inf
    for upset in (upset for upset in upsets if upset.end > first):
        span = slice(*np.searchsorted(frames.times, (upset.start, upset.end)))
        drop[span] |= frames.level[span] < upset.level
    return frames.unvoiced(drop)


def without_faint_echo(frames: Track, upsets: Sequence[Upset]) -> Track:
    """An echo down in the noise is found and lost again, so no pitch down there counts."""
    if not upsets or frames.voiced.all():
        return frames
    room = np.percentile(frames.level[~frames.voiced], 10)
    if max(upset.level for upset in upsets) > room + FOLLOWED_DB:
        return frames
    return frames.unvoiced(frames.level < room + NOISE_DB)
