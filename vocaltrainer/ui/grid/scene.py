"""An exercise as the grid shows it: pitches as written, whatever the concert pitch."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vocaltrainer.music.exercise import Curve, Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.scoring.targets import sounding_targets

MARGIN = 2.5  # semitones of room above and below the notes


def bars_of(exercise: Exercise, tuning: Tuning) -> list[Note]:
    """Return the notes where the temperament puts them, on rows that ignore A4."""
    return sounding_targets(exercise, replace(tuning, a4=Tuning().a4))


def curve_points(curve: Curve) -> tuple[np.ndarray, np.ndarray]:
    pitches = np.array(curve.pitches, float)  # None becomes NaN
    return np.arange(len(pitches)) * curve.step, pitches


def pitch_span(notes: Sequence[Note]) -> tuple[float, float]:
    ends = [note.end_pitch for note in notes if note.end_pitch is not None]
    pitches = [note.pitch for note in notes] + ends
    return min(pitches, default=60) - MARGIN, max(pitches, default=60) + MARGIN
