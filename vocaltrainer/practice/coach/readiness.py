"""What a singer is ready for: matching a pitch comes first, then steps, and only then leaps."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.scoring.kinds import RECENT_TAKES, TakeKind, cannot_match
from vocaltrainer.store.statistics import SungNotes

STEP = 2  # as an interval's number
JUDGED_STEPS, FEWEST_STEPS = 24, 8  # the latest that were sung
STEP_CENTS = 50  # a usual error beyond this makes a tone and a semitone sound alike
WIDEST_SKIP = 4  # semitones: anything over a major third is a leap
FIRST_COMPASS = 7  # semitones: a fifth is room enough in which to learn to match
PROVING_TAKES = 3  # on the note, which show that a lesson left unfinished is not needed


@dataclass(frozen=True)
class Readiness:
    matches: bool = True  # as far as is known
    steps_in_tune: bool = True

    @property
    def leaps(self) -> bool:
        return self.matches and self.steps_in_tune

    def allows(self, exercise: Exercise) -> bool:
        notes = [note for note in exercise.notes if note.pitched]
        if self.leaps or not notes:
            return True
        jumps = (b.pitch - (a.end_pitch or a.pitch) for a, b in pairwise(notes))
        low, high = exercise.compass
        narrow = self.matches or round(high - low) <= FIRST_COMPASS
        return narrow and all(round(abs(jump)) <= WIDEST_SKIP for jump in jumps)


def readiness(kinds: Sequence[TakeKind], sung: SungNotes, *, in_lesson: bool) -> Readiness:
    """`kinds` are of the latest takes, newest first. `in_lesson`: Find the note is under way."""
    telling = [kind for kind in kinds if kind.name != "too little"][:RECENT_TAKES]
    proven = len(telling) >= PROVING_TAKES and not any(kind.missed for kind in telling)
    steps = sung.notes["stretch"][np.abs(sung.notes["interval"]) == STEP].astype(float)
    errors = np.abs(steps[np.isfinite(steps)][:JUDGED_STEPS])
    return Readiness(
        matches=not cannot_match(kinds) and (proven or not in_lesson),
        steps_in_tune=len(errors) < FEWEST_STEPS or bool(np.median(errors) <= STEP_CENTS),
    )
