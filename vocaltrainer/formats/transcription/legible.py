"""Whether a recording's notes would make a staff that is worth reading."""

import numpy as np

from vocaltrainer.formats.transcription.notate import spelt
from vocaltrainer.music.exercise import Exercise

MOST_SIGNS = 5  # in the key signature
MOST_CHROMATIC = 0.15  # of the notes: more is a wrong key, or slides taken for notes
PULSES = np.geomspace(0.14, 1.5, 240)  # seconds: the shortest note value
LONGEST_STEP = 2.0  # seconds; after a rest, the singer starts afresh
STEPS = 12  # which share one pulse, so that the tempo may drift
LEAST_FIT = 0.65  # to the pulse, where 1 is exact and notes at random reach about 0.45


def is_legible(exercise: Exercise) -> bool:
    """Written music always is. A recording must keep to a plain key and to a pulse."""
    if exercise.bars or not exercise.notes:
        return True
    written = spelt(exercise)
    chromatic = np.mean([not written.key.holds(note.pitch) for note in written.notes])
    in_key = abs(written.key.signature) <= MOST_SIGNS and chromatic <= MOST_CHROMATIC
    return bool(in_key and _pulse_fit(exercise) >= LEAST_FIT)


def _pulse_fit(exercise: Exercise) -> float:
    steps = np.diff([note.onset for note in exercise.notes])
    steps = steps[steps < LONGEST_STEP]
    if not len(steps):
        return 1.0
    pulses = steps[:, None] / PULSES
    fits = np.where(pulses > 0.5, np.cos(2 * np.pi * pulses), -1)
    groups = np.array_split(fits, max(1, len(steps) // STEPS))
    return float(np.mean([group.mean(axis=0).max() for group in groups]))
