"""Konev's model of simultaneous masking as published: each channel is heard, or it is not.

The windows are whole Gaussians and nothing is compressed, unlike those of `filterbank` and
`excess`. The channels, their quality and delta were not published, so those values are ours.
"""

from functools import cache

import numpy as np

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.framing import HOP, RATE

PER_SEMITONE = 10  # channels: a pitch that is one channel out is still within 1 %
PITCHES = np.arange(30 * PER_SEMITONE, 102 * PER_SEMITONE + 1) / PER_SEMITONE  # of the centres
FREQUENCIES = to_hz(PITCHES)  # 46 Hz to 3 kHz
QUALITY = np.geomspace(9.0, 16.0, len(PITCHES))
SHARPNESS = 0.1  # of masking, as a share of the channel's own: the model's delta
WIDTHS = 0.27 * QUALITY / FREQUENCIES * RATE  # samples: the standard deviation of each window
FADED = 4.5  # standard deviations at which a window is cut: what leaks is 103 dB down
FAINTEST = 1e-10  # an intensity 100 dB under a full-scale sine's: less may be only that leak
REACH = HOP * (int(FADED * WIDTHS.max()) // HOP + 1)  # samples on each side of a frame's centre
_GROUP = 60  # channels filtered at once, so that short windows cost little


def pattern(frames: np.ndarray) -> np.ndarray:
    """Return which channels stand above their masked threshold, for rows of 2 * REACH samples."""
    intensity = intensities(frames)
    return intensity > np.maximum(intensity @ _weights(), FAINTEST)


def intensities(frames: np.ndarray) -> np.ndarray:
    """Return each channel's squared output. A full-scale sine at its centre gives 1."""
    groups = []
    for taps in _taps():
        half = len(taps) // 2
        output = frames[:, REACH - half : REACH + half + 1].astype(float) @ taps
        groups.append(output[:, ::2] ** 2 + output[:, 1::2] ** 2)
    return np.hstack(groups)


@cache
def _taps() -> list[np.ndarray]:
    """Return, for each group, a cosine and a sine column for each of its channels."""
    groups = []
    for first in range(0, len(PITCHES), _GROUP):
        widths, centres = WIDTHS[first : first + _GROUP], FREQUENCIES[first : first + _GROUP]
        half = int(FADED * widths.max())
        offsets = np.arange(-half, half + 1)[:, None]
        windows = np.exp(-0.5 * (offsets / widths) ** 2) * (np.abs(offsets) <= FADED * widths)
        waves = 2 * windows / windows.sum(axis=0) * np.exp(2j * np.pi * offsets * centres / RATE)
        groups.append(waves.view(float))
    return groups


@cache
def _weights() -> np.ndarray:
    """Return the weight of each channel (rows) in each channel's threshold (columns)."""
    distance = QUALITY * (1 - FREQUENCIES[:, None] / FREQUENCIES)
    weights = np.exp(-2.88 * SHARPNESS * distance**2)
    weights[weights < 1e-30] = 0  # subnormal numbers are slow
    return weights / weights.sum(axis=0)
