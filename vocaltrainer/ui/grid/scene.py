"""An exercise as the grid shows it: pitches as written, whatever the concert pitch."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vocaltrainer.formats.transcription import spelt
from vocaltrainer.music.exercise import Curve, Exercise
from vocaltrainer.music.names import LETTERS, Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.syllables import shown_lyric
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.scoring.targets import sounding_targets

MARGIN = 2.5  # semitones of room above and below the notes


def bars_of(exercise: Exercise, tuning: Tuning) -> list[Note]:
    """Return the notes where the temperament puts them, on rows that ignore A4."""
    return sounding_targets(exercise, replace(tuning, a4=Tuning().a4))


def naming_for(exercise: Exercise | None, naming: Naming) -> Naming:
    """A recording has no written key, and so no do to move: its notes go by their letters."""
    keyless = exercise is not None and not exercise.bars
    return LETTERS if keyless and naming.system == "movable" else naming


def syllables(exercise: Exercise, naming: Naming) -> list[str]:
    """Return what to sing on each note: its lyric, or else its name on the staff."""
    naming, exercise = naming_for(exercise, naming), spelt(exercise)
    worded = not exercise.solfege and any(note.lyric for note in exercise.notes)

    def syllable(note: Note) -> str:
        if worded or not note.pitched:
            return shown_lyric(exercise, note) + "-" * note.joins_next
        key = exercise.key_at(note.onset)
        return naming.syllable(note.spelling or key.spell(note.pitch), key)

    return [syllable(note) for note in exercise.notes]


def curve_points(curve: Curve) -> tuple[np.ndarray, np.ndarray]:
    pitches = np.array(curve.pitches, float)  # None becomes NaN
    return np.arange(len(pitches)) * curve.step, pitches


def pitch_span(notes: Sequence[Note]) -> tuple[float, float]:
    ends = [note.end_pitch for note in notes if note.end_pitch is not None]
    pitches = [note.pitch for note in notes] + ends
    return min(pitches, default=60) - MARGIN, max(pitches, default=60) + MARGIN
