"""Hearing a sound as the live screens do: 10 ms at a time, with the tip after each block."""

import numpy as np

from vocaltrainer.pitch.auditory.filterbank import AFTER
from vocaltrainer.pitch.framing import HOP
from vocaltrainer.pitch.track import Track


def blocks(samples):
    """Each ends just as a frame can be filtered, which leaves the tip the least to go by."""
    return np.split(samples, range(AFTER % HOP, len(samples) - HOP + 1, HOP))


def live_pieces(engine, samples):
    """Yield the final frames of each block, and the tip that follows them."""
    for block in blocks(samples):
        yield engine.push(block), engine.tip()


def tips_and_finals(engine, samples):
    """Return the first reading of each frame that has one, and its final reading."""
    finals, tips = zip(*live_pieces(engine, samples), strict=True)
    final, tip = Track.join(finals), Track.join([tip[-1:] for tip in tips])
    tip = tip[tip.times <= final.times[-1]]
    return tip, final[final.times.searchsorted(tip.times)]
