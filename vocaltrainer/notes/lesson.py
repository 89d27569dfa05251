"""Repeat after the teacher: a recording as an exercise."""

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Curve, Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import TempoMap
from vocaltrainer.notes.find import find_notes
from vocaltrainer.notes.octaves import mended_pitch
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

SLOWEST_TEMPO = 60.0  # the usual note is counted as a beat, halved or doubled to lie above this


def exercise_from_track(track: Track, title: str) -> Exercise:
    """Return the notes and the curve of a recording, on the recording's own clock."""
    notes = find_notes(track)
    if not notes:
        raise VocalTrainerError(tr("No singing was found in “{title}”.", title=title))
    return Exercise(title, tuple(notes), TempoMap.steady(_tempo(notes)), curve=_curve(track))


def _tempo(notes: list[Note]) -> float:
    if len(notes) < 2:
        return SLOWEST_TEMPO
    pace = 60 / np.median(np.diff([note.onset for note in notes]))
    return float(round(SLOWEST_TEMPO * 2 ** (np.log2(pace / SLOWEST_TEMPO) % 1)))


def _curve(track: Track) -> Curve:
    heard = track.voiced & (track.times >= 0)
    frames = np.rint(track.times[heard] / FRAME_SECONDS).astype(int)
    pitches: list[float | None] = [None] * (frames.max(initial=0) + 1)
    for frame, pitch in zip(frames.tolist(), mended_pitch(track)[heard].tolist(), strict=True):
        pitches[frame] = round(pitch, 2)
    return Curve(FRAME_SECONDS, tuple(pitches))
