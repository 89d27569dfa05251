"""Moments in which the speakers' sound may have been taken for singing."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.track import Track


@dataclass(frozen=True)
class Upset:
    """Seconds in which the echo may have got through, and the level in dB that it stayed under."""

    start: float
    end: float
    level: float

    def shifted(self, seconds: float) -> "Upset":
        return Upset(self.start + seconds, self.end + seconds, self.level)


def without_upsets(frames: Track, upsets: Iterable[Upset]) -> Track:
    """Unvoice the frames that turned out, a moment later, to be possible echo."""
    drop = np.zeros(len(frames), bool)
    for upset in upsets:
        span = slice(*np.searchsorted(frames.times, (upset.start, upset.end)))
        drop[span] |= frames.level[span] < upset.level
    return frames.unvoiced(drop)
