"""How closely a pupil's curve follows the teacher's."""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.music.exercise import Curve
from vocaltrainer.notes.centre import centre_line
from vocaltrainer.notes.frames import ahead
from vocaltrainer.scoring.marks import Heard
from vocaltrainer.scoring.result import NoteResult

UNLIKE_SEMITONES = 2.0  # curves this far apart have nothing in common
SLACK_FRAMES = 4  # each way: a turn of the voice may come this much sooner or later


def similarity(curve: Curve, heard: Heard, notes: Sequence[NoteResult], shift: float) -> float:
    """Return 0 to 100, with each sung note stretched onto the teacher's.

    The pupil is `shift` semitones from the teacher by right, as when an octave lower.
    """
    teacher = centre_line(np.array(curve.pitches, float))
    times = np.arange(len(teacher)) * curve.step
    pupil = np.full(len(teacher), np.nan)
    asked = np.zeros(len(teacher), bool)
    for note in notes:
        first, end = times.searchsorted((note.target.onset, note.target.offset))
        asked[first:end] = True
        sung = heard.pitches(note.sung.onset, note.sung.offset) if note.sung else ()
        if len(sung):
            places = np.linspace(0, len(sung) - 1, end - first)
            pupil[first:end] = np.interp(places, np.arange(len(sung)), sung) - shift
    asked &= np.isfinite(teacher)
    if not asked.any():
        return 0.0
    lags = range(-SLACK_FRAMES, SLACK_FRAMES + 1)
    apart = np.fmin.reduce([np.abs(ahead(pupil, lag) - teacher) for lag in lags])[asked]
    return float(100 * np.mean(1 - np.fmin(apart / UNLIKE_SEMITONES, 1)))
