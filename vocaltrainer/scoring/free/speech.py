"""Telling singing from speech, coughs and the room: only a singer rests on a pitch."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import FRAME_SECONDS

if TYPE_CHECKING:
    from vocaltrainer.notes.heard import Heard

RESTING = 0.35  # semitones each way from a note's pitch
SPOKEN_REST = 0.11  # seconds: a note that rests longer speaks for singing
SPOKEN_SLIDE = 0.5  # seconds
SUREST = 2.0  # nats that one note can give
DOUBT = 0.7  # nats against singing, before any note is heard
SWITCH, SWITCH_IN_A_BREATH = 3.0, 8.0  # nats, for turning from one to the other
BREATH_SECONDS = 0.25


def sung_among(heard: "Heard", notes: Sequence[Note]) -> list[Note]:
    """Return the notes that are sung, of some that follow one another with no long pause."""
    odds = [_odds(heard, note) for note in notes]
    spoken, sung = 0.0, -DOUBT
    spoken_way: list[Note] = []
    sung_way: list[Note] = []
    for index, note in enumerate(notes):
        breath = index and note.onset - notes[index - 1].offset >= BREATH_SECONDS
        switch = SWITCH if breath else SWITCH_IN_A_BREATH
        if sung - switch > spoken:
            spoken, spoken_way = sung - switch, list(sung_way)
        elif spoken - switch > sung:
            sung, sung_way = spoken - switch, list(spoken_way)
        sung += odds[index]
        sung_way.append(note)
    return sung_way if sung > spoken else spoken_way


def _odds(heard: "Heard", note: Note) -> float:
    if note.end_pitch is not None:
        evidence = note.duration / SPOKEN_SLIDE
    else:
        resting = np.sum(np.abs(heard.pitches(note.onset, note.offset) - note.pitch) <= RESTING)
        evidence = max(1, resting) * FRAME_SECONDS / SPOKEN_REST
    return float(np.clip(np.log(evidence), -SUREST, SUREST))
