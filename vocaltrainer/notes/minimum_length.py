"""The note rule published with the masking method: a long and pure enough run on one semitone."""

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import frame_count
from vocaltrainer.notes.heard import note_spanning
from vocaltrainer.pitch.track import Track

# Neither value was published. They were chosen on half of the sight-singing takes.
SHORTEST_BEATS = 0.25
LEAST_PURITY = 0.5  # the share of a run's frames that lie in its semitone
USUAL_TEMPO = 120.0  # where none is given; guessing it from the notes found did no better


def semitone_notes(track: Track, tempo: float | None = None) -> list[Note]:
    """Return the notes in order, each on a whole semitone at A4 = 440 Hz.

    `tempo` is in quarter notes a minute. Of two runs that overlap, the earlier keeps the frames.
    """
    semitones = np.round(track.pitch)
    shortest = frame_count(SHORTEST_BEATS * 60 / (tempo or USUAL_TEMPO))
    ends, inside = _runs_from(semitones, shortest)
    lengths = ends - np.arange(len(track))
    notes, free = [], 0
    enough = (lengths >= shortest) & (inside >= LEAST_PURITY * lengths)
    for first in np.flatnonzero(enough).tolist():
        if first >= free:
            free = int(ends[first])
            notes.append(note_spanning(track, first, free, semitones[first]))
    return notes


def _runs_from(semitones: np.ndarray, shortest: int) -> tuple[np.ndarray, np.ndarray]:
    """Return where the run from each frame ends, and how many of its frames are on its semitone.

    A run bridges any gap of under `shortest` frames, silent or on other semitones.
    """
    ends, inside = np.zeros((2, len(semitones)), int)
    for semitone in np.unique(semitones[np.isfinite(semitones)]):
        frames = np.flatnonzero(semitones == semitone)
        for run in np.split(frames, np.flatnonzero(np.diff(frames) > shortest) + 1):
            ends[run], inside[run] = run[-1] + 1, np.arange(len(run), 0, -1)
    return ends, inside
