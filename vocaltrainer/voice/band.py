"""Whether a band plays in a recording, or a voice is alone in it."""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.pitch.framing import RATE
from vocaltrainer.voice.separation import separate
from vocaltrainer.voice.solo_line import LONG, running_median

HEARD_HZ = (40, 4000)
HELD_FRAMES = 9  # 0.6 seconds, for half of which an instrument's partial lasts
FLOOR_BINS, ABOVE_FLOOR = 25, 2.5  # noise has no peak so far above the bins around it
BAND_DB = -21.0  # of the whole: a room's echo of the voice is fainter, and any band louder
SILENT_DB = -60.0  # under the loudest frame: an edit's silence, which shows nothing


def has_band(passages: Sequence[np.ndarray]) -> bool:
    """Whether tones are held beside the soloist most of the time. Passages are mono at 16 kHz."""
    powers = [_powers(passage) for passage in passages if len(passage)]
    if not powers:
        return False
    whole, held = np.concatenate(powers, axis=1)
    sounding = whole >= whole.max() * 10 ** (SILENT_DB / 10)
    return bool(np.median(held[sounding]) > whole[sounding].mean() * 10 ** (BAND_DB / 10))


def _powers(passage: np.ndarray) -> np.ndarray:
    """Return each frame's power, and that of the held tones which are not the soloist's."""
    bins = slice(*np.searchsorted(LONG.frequencies(RATE), HEARD_HZ))
    mix, minus = (np.abs(LONG.forward(x))[:, bins] for x in (passage, separate(passage, RATE)[1]))
    held = np.minimum(running_median(mix.T, HELD_FRAMES).T, minus)
    tones = np.maximum(held - ABOVE_FLOOR * running_median(minus, FLOOR_BINS), 0)
    return np.stack([np.sum(mix**2, axis=1), np.sum(tones**2, axis=1)])
