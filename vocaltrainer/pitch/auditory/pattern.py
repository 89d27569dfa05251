"""The masking pattern as a stream, for drawing what the engine hears."""

import numpy as np

from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.auditory.excess import mask
from vocaltrainer.pitch.framing import HOP, RATE, Framer
from vocaltrainer.pitch.resample import Resampler, checked_rate, checked_samples, to_mono


class PatternStream:
    """Gives the excess of each channel over its masked threshold, on a track's frame times.

    The excess is in units of the square root of amplitude: above zero at a partial (about 0.4 for
    a full-scale sinusoid, 0.04 for one 40 dB down) and below zero where a channel is masked.
    """

    frequencies = filterbank.FREQUENCIES  # Hz, a quarter tone apart

    def __init__(self, rate: float) -> None:
        self._resampler = Resampler(checked_rate(rate))
        self._framer = Framer(filterbank.BEFORE, filterbank.AFTER)
        self._frames = 0

    def push(self, samples: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the new frames' times, and their excess with the shape (frames, channels)."""
        stretch, count = self._framer.push(self._resampler.push(to_mono(checked_samples(samples))))
        amplitude, threshold = mask(filterbank.respond(split_octaves(stretch), count).intensity)
        times = np.arange(self._frames, self._frames + count) * HOP / RATE
        self._frames += count
        return times, amplitude - threshold
