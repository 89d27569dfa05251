"""Sounds with no pitch, such as a hiss or a clap, for the exercises that ask for them."""

import numpy as np

from vocaltrainer.notes.frames import frame_count, runs

ROOM_PERCENTILE = 2  # the quietest frames show the room
OVER_ROOM_DB = 10.0
UNDER_LOUDEST_DB = 30.0  # anything fainter is an echo or a breath in
FAINTEST_DB = -70.0
SHORTEST_SECONDS = 0.06  # longer than a metronome's click
CONSONANT_SECONDS = 0.2  # a sound this short that touches the voice is part of its syllable


def audible_from(level: np.ndarray) -> float:
    """Return the level from which a sound stands out of the room, given those of a take."""
    room = np.percentile(level, ROOM_PERCENTILE)
    return float(max(room + OVER_ROOM_DB, level.max() - UNDER_LOUDEST_DB, FAINTEST_DB))


def unpitched_frames(level: np.ndarray, voiced: np.ndarray, audible: float) -> np.ndarray:
    noise = np.zeros(len(level), bool)
    for first, end in runs((level > audible) & ~voiced):
        touches = voiced[max(0, first - 1) : end + 1].any()
        noise[first:end] = end - first >= frame_count(
            CONSONANT_SECONDS if touches else SHORTEST_SECONDS
        )
    return noise
