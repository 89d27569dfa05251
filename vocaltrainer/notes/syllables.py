"""What the level and the spectrum say about where syllables begin and end."""

import numpy as np

from vocaltrainer.notes.frames import ahead, highest
from vocaltrainer.pitch.track import Track

DEPTH_DB = 45.0  # a band this far under the voice nearby is not heard
NEARBY_FRAMES = 20


def dip(track: Track) -> np.ndarray:
    """Return the dB by which each frame lies under the voice around it."""
    return highest(track.level, NEARBY_FRAMES, NEARBY_FRAMES) - track.level


def rise(track: Track) -> np.ndarray:
    """Return the mean dB by which the bands grow at each frame, as when a vowel opens."""
    floor = highest(track.level, NEARBY_FRAMES, NEARBY_FRAMES) - DEPTH_DB
    bands = np.maximum(track.bands, floor[:, None])
    return (ahead(bands, 1) - ahead(bands, -2)).mean(axis=1).clip(0)
