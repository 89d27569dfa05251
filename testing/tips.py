"""Hearing a sound as the live screens do: 10 ms at a time, with the tip after each block."""

from vocaltrainer.pitch.framing import HOP
from vocaltrainer.pitch.track import Track


def live_pieces(engine, samples):
    """Yield the final frames of each block, and the tip that follows them."""
    for first in range(0, len(samples), HOP):
        yield engine.push(samples[first : first + HOP]), engine.tip()


def tips_and_finals(engine, samples):
    """Return the first reading of each frame that has one, and its final reading."""
    finals, tips = zip(*live_pieces(engine, samples), strict=True)
    final, tip = Track.join(finals), Track.join([tip[-1:] for tip in tips])
    tip = tip[tip.times <= final.times[-1]]
    return tip, final[final.times.searchsorted(tip.times)]
