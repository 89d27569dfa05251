"""How plainly a vowel opens, with one value for the boundary just before each frame.

A real consonant can be fainter than any generated one, so this is heard beside the network.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from vocaltrainer.notes.frames import ahead, highest
from vocaltrainer.pitch.track import Track

VOWEL_BANDS = slice(4, 11)  # 350 Hz to 4 kHz: strong in a vowel, weak in m, n and l
NEARBY_FRAMES = 20  # about a short syllable
AUDIBLE_DB = 55.0  # under the voice nearby
RISE_DB = 23.0  # only the top of a rise counts, so the vowel outweighs the consonant before it
RISE_REACH = (6, 9)  # frames before and after, in which that top is looked for
QUICK_FRAMES = 3  # compared on each side of a boundary
PEAK_FRAMES = 6  # attacks closer than this are one
CLOSING_FRAMES = 12  # the mouth closes for a consonant within this time before the vowel opens
FLUTTER_FRAMES = 30  # each way, over which a room's flutter is measured
FLUTTER_SHARE = 0.5  # of it is taken off an attack
SWELL_WEIGHT = 0.6  # of the whole level against the vowel bands, in timing an attack


def find_attacks(track: Track) -> tuple[np.ndarray, np.ndarray]:
    """Return two rises in dB: that which times an attack; and how plainly a syllable opens, which
    is 0 except where it is plainest.
    """
    nearby = highest(track.level, NEARBY_FRAMES, NEARBY_FRAMES)
    power = 10 ** (track.bands[:, VOWEL_BANDS] / 10)
    # Bands are paired, so that vibrato carrying a harmonic over an edge is no attack.
    paired = 10 * np.log10(power[:, 1:] + power[:, :-1] + 1e-30)
    paired = np.maximum(paired, (nearby - AUDIBLE_DB)[:, None])
    attack, swell = _rise(paired), _rise(track.level[:, None])
    return attack + SWELL_WEIGHT * swell, _peaks(_after_closing(attack, paired))


def _rise(bands: np.ndarray) -> np.ndarray:
    floor = highest(bands, *RISE_REACH) - RISE_DB
    after = sum(np.maximum(ahead(bands, k), floor) for k in range(QUICK_FRAMES))
    before = sum(np.maximum(ahead(bands, -1 - k), floor) for k in range(QUICK_FRAMES))
    return np.maximum(after - before, 0).mean(axis=1) / QUICK_FRAMES


def _after_closing(attack: np.ndarray, bands: np.ndarray) -> np.ndarray:
    """Weigh each rise by the fall before it: a consonant is a valley, and a swell is not."""
    fall = _rise(bands[::-1])[::-1]
    closing = highest(ahead(fall, -QUICK_FRAMES), CLOSING_FRAMES, 0)
    return (attack + np.sqrt(attack * closing)) / 2


def _peaks(attack: np.ndarray) -> np.ndarray:
    frames = np.flatnonzero((attack > 0) & (attack >= highest(attack, PEAK_FRAMES, PEAK_FRAMES)))
    around = sliding_window_view(np.pad(attack, FLUTTER_FRAMES), 2 * FLUTTER_FRAMES + 1)[frames]
    peaks = np.zeros(len(attack))
    peaks[frames] = np.maximum(attack[frames] - FLUTTER_SHARE * np.median(around, axis=1), 0)
    return peaks
