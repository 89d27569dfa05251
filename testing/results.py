"""Takes with known scores, for tests that need a history."""

import numpy as np

from testing.voices import RATE, ideal_track, tune
from vocaltrainer.scoring.result import NoteResult, Result

SCALE = tune([60, 62, 64], title="Three notes", id="three")


def result_of(exercise, overall=90.0, *, cents=0.0, late=0.0):
    """A result in which every note is `cents` sharp and `late` seconds late."""
    notes = tuple(
        NoteResult(note, note.transposed(cents / 100, 0), cents, overall, overall, late, 0.0)
        for note in exercise.notes
    )
    return Result(overall, overall, overall, notes)


def add_take(store, exercise=SCALE, overall=90.0, *, singer_id=1, created=None, **errors):
    """Save a take of `exercise` with a quarter of a second of sound."""
    samples = 0.3 * np.sin(np.arange(RATE // 4, dtype=np.float32) / 10)
    track, result = ideal_track(exercise.notes), result_of(exercise, overall, **errors)
    return store.save_take(singer_id, exercise, samples, RATE, track, result, created=created)
