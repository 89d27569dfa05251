"""Where a written pitch should sound: concert pitch and temperament."""

import math
from dataclasses import dataclass

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import mark, tr
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.pitch import A4

TEMPERAMENTS = {
    "equal": mark("Equal-tempered"),
    "just": mark("Just"),
    "pythagorean": mark("Pythagorean"),
}

A4_LIMITS = (380, 500)  # Hz: wider than any concert pitch in use

_FIFTH_EXCESS = 12 * math.log2(3 / 2) - 7  # semitones by which a pure fifth is wider than 700 cents
_COMMA = 12 * math.log2(81 / 80)  # semitones: four pure fifths overshoot a pure third by this


@dataclass(frozen=True)
class Tuning:
    a4: float = A4
    temperament: str = "equal"  # a key of TEMPERAMENTS

    @property
    def offset(self) -> float:
        """Semitones from A4 = 440 Hz to this tuning's A4."""
        return 12 * math.log2(self.a4 / A4)

    def sounding(self, pitch: float, key: Key, spelling: Spelling | None = None) -> float:
        """Return the pitch, on the A4 = 440 scale, at which a written pitch is in tune.

        The tonic is the same in every temperament. Just intonation is five-limit: 9/8, 6/5, 5/4,
        4/3, 45/32, 3/2, 8/5, 5/3, 9/5 and 15/8.
        """
        if self.temperament == "equal":
            return pitch + self.offset
        fifths = (spelling or key.spell(pitch)).fifths - key.tonic.fifths
        commas = (fifths + 1) // 4 if self.temperament == "just" else 0
        return pitch + self.offset + fifths * _FIFTH_EXCESS - commas * _COMMA


def checked_tuning(a4: float, temperament: str = "equal") -> Tuning:
    """Return the tuning that a user asked for, or say what is wrong with it."""
    low, high = A4_LIMITS
    if not low <= a4 <= high:
        raise VocalTrainerError(tr("A4 must be from {low} to {high} Hz.", low=low, high=high))
    if temperament not in TEMPERAMENTS:
        names = ", ".join(TEMPERAMENTS)
        raise VocalTrainerError(tr("The temperament must be one of {names}.", names=names))
    return Tuning(a4, temperament)
