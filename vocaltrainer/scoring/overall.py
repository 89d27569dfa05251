"""One figure for a take, which ranks takes as a jury does.

A jury asks first whether each note was the right one, and remembers the worst. How finely the
notes were tuned, and their rhythm, come after that.
"""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.scoring.result import NoteResult

RIGHT_WEIGHT, TUNING_WEIGHT, RHYTHM_WEIGHT = 0.42, 0.18, 0.4  # the parts of a note's merit
DYNAMICS_WEIGHT = 0.2  # of the merit of a note under a hairpin
SIMILARITY_WEIGHT = 0.5  # of the take, when it repeats a teacher

RIGHT_CENTS, WRONG_CENTS = 35.0, 115.0  # a note is plainly right, or plainly another
LEAN_CENTS = 35.0  # a whole take may lie this flat or sharp before any note sounds wrong
OCTAVE_CREDIT = 0.5  # the right note in the wrong octave is a smaller slip than any other
LONGEST_WEIGHT = 5.0  # times the usual note, so that one long note does not decide a take
WEAKEST_SHARE = 0.1  # of the notes, and at least one
WEAKEST_WEIGHT = 0.26  # so one wrong note in a short tune fails it at the standard level


def overall_score(notes: Sequence[NoteResult], similarity: float | None = None) -> float:
    """Return 0 to 100: the notes' merit by length, less a part for the weakest in pitch."""
    errors = [note.cents for note in notes if note.cents is not None]
    lean = float(np.clip(np.median(errors), -LEAN_CENTS, LEAN_CENTS)) if errors else 0.0
    right = [_rightness(note, lean) for note in notes]
    lengths = np.array([max(note.target.duration, 1e-3) for note in notes])
    weights = np.minimum(lengths, LONGEST_WEIGHT * np.median(lengths))
    merit = np.average(list(map(_merit, notes, right)), weights=weights)
    weakest = np.mean(sorted(right)[: max(1, round(WEAKEST_SHARE * len(notes)))])
    merit *= 1 - WEAKEST_WEIGHT * (1 - weakest)
    if similarity is not None:
        merit += SIMILARITY_WEIGHT * (similarity - merit)
    else:  # written pitches are exact, as a teacher's are not, so fine tuning counts in full
        merit = min(merit, np.mean(list(map(_accuracy, notes))))
    return float(np.clip(merit, 0, 100))


def _accuracy(note: NoteResult) -> float:
    pitch = note.rhythm_score if note.pitch_score is None else note.pitch_score
    return pitch + RHYTHM_WEIGHT * (note.rhythm_score - pitch)


def _rightness(note: NoteResult, lean: float) -> float:
    """1 for a note that is plainly the right one, falling to 0 for a wrong or missed one."""
    if note.cents is None:
        return float(note.sung is not None and note.pitch_score is None)
    if note.glide is not None:
        return min(1.0, (note.pitch_score or 0.0) / (100 - RIGHT_CENTS))
    octaves = round(note.cents / 1200)
    error = note.cents - 1200 * octaves
    right = (WRONG_CENTS - min(abs(error), abs(error - lean))) / (WRONG_CENTS - RIGHT_CENTS)
    return min(1.0, max(0.0, right)) * (OCTAVE_CREDIT if octaves else 1.0)


def _merit(note: NoteResult, right: float) -> float:
    merit = note.rhythm_score
    if note.pitch_score is not None:
        merit = (
            100 * RIGHT_WEIGHT * right + TUNING_WEIGHT * note.pitch_score + RHYTHM_WEIGHT * merit
        )
    if note.dynamics_score is not None:
        merit *= 1 - DYNAMICS_WEIGHT * (1 - note.dynamics_score / 100)
    return merit
