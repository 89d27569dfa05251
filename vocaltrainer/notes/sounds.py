"""Sounds with no pitch, such as a hiss or a clap, for the exercises that ask for them."""

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import sounding_between
from vocaltrainer.notes.frames import frame_count, runs
from vocaltrainer.pitch.track import Track

ROOM_PERCENTILE = 2  # the quietest frames show the room
OVER_ROOM_DB = 10.0
UNDER_LOUDEST_DB = 30.0  # anything fainter is an echo or a breath in
FAINTEST_DB = -70.0
SHORTEST_SECONDS = 0.06  # longer than a metronome's click
CONSONANT_SECONDS = 0.2  # a sound this short that touches a sung note is part of its syllable
DRAWN_PITCH = 71.0  # the middle line of the treble staff


def with_unpitched(track: Track, notes: list[Note]) -> list[Note]:
    """Return `notes` and, in order among them, every other sound that stands out of the room."""
    if not len(track):
        return notes
    room = np.percentile(track.level, ROOM_PERCENTILE)
    loud = track.level > max(room + OVER_ROOM_DB, track.level.max() - UNDER_LOUDEST_DB, FAINTEST_DB)
    sung = np.zeros(len(track), bool)
    for note in notes:
        sung[slice(*np.searchsorted(track.times, (note.onset, note.offset)))] = True
    sounds = []
    for first, end in runs(loud & ~sung):
        touches = sung[max(0, first - 1) : end + 1].any()
        if end - first >= frame_count(CONSONANT_SECONDS if touches else SHORTEST_SECONDS):
            onset, offset, velocity = sounding_between(track, first, end)
            sounds.append(Note(onset, offset, DRAWN_PITCH, velocity=velocity, pitched=False))
    return sorted(notes + sounds, key=lambda note: note.onset)
