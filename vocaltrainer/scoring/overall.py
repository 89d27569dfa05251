"""One figure for a take, which ranks takes as a jury does."""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.scoring.result import NoteResult

PITCH_WEIGHT = 0.75  # against rhythm
DYNAMICS_WEIGHT = 0.2  # of a note under a hairpin
WEAKEST_SHARE = 0.1  # of the notes, and at least one: a jury remembers these
WEAKEST_WEIGHT = 0.3


def overall_score(notes: Sequence[NoteResult]) -> float:
    """Return 0 to 100: the mean of the notes, less a part for the weakest in pitch."""
    merits = [_merit(note) for note in notes]
    in_tune = sorted(_sureness(note) for note in notes)
    weakest = in_tune[: max(1, round(WEAKEST_SHARE * len(notes)))]
    return float(np.mean(merits) * (1 - WEAKEST_WEIGHT * (1 - np.mean(weakest))))


def _merit(note: NoteResult) -> float:
    merit = note.rhythm_score
    if note.pitch_score is not None:
        merit += PITCH_WEIGHT * (note.pitch_score - merit)
    if note.dynamics_score is not None:
        merit *= 1 - DYNAMICS_WEIGHT * (1 - note.dynamics_score / 100)
    return merit


def _sureness(note: NoteResult) -> float:
    """1 for a note that is plainly the right one, falling to 0 for a wrong or missed one."""
    if note.pitch_score is None:
        return float(note.sung is not None)
    return min(1.0, note.pitch_score / 50)
