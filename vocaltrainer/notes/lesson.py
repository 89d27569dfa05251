"""Repeat after the teacher: a recording as an exercise."""

from collections.abc import Sequence
from dataclasses import replace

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
SCOOP_SECONDS, SCOOP_SEMITONES = 0.1, 3.0  # from a note, a curve still shows how it is sung


def exercise_from_track(track: Track, title: str) -> Exercise:
    """Return the notes and the curve of a recording, on the recording's own clock."""
    return replace(exercise_of_notes(find_notes(track), title), curve=_curve(track))


def exercise_of_notes(notes: list[Note], title: str) -> Exercise:
    if not notes:
        raise VocalTrainerError(tr("No singing was found in “{title}”.", title=title))
    return Exercise(title, tuple(notes), TempoMap.steady(_tempo(notes)))


def curve_under(track: Track, notes: Sequence[Note]) -> Curve:
    """Return the curve only where it leads into, holds or leaves one of the notes."""
    pitch, near = mended_pitch(track), np.zeros(len(track), bool)
    for note in notes:
        times = (note.onset - SCOOP_SECONDS, note.offset + SCOOP_SECONDS)
        frames = slice(*np.searchsorted(track.times, times))
        end = note.pitch if note.end_pitch is None else note.end_pitch
        reach = SCOOP_SEMITONES + abs(end - note.pitch) / 2
        near[frames] |= np.abs(pitch[frames] - (note.pitch + end) / 2) <= reach
    return _curve(track.unvoiced(~near))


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
