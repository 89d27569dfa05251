"""Passing from one stretching of a sound to another.

The two agree in what they hold, but each partial has a phase of its own in each. In a plain
crossfade some partials would cancel. Here each is turned from the one phase to the other.
"""

import numpy as np

WINDOW_SECONDS = 0.085  # tells apart the partials of a bass line
HOPS = 4  # in a window
LEAST_POWER = 0.5  # of a crossfade of unrelated sounds, which is as much as is made good


def joined(old: np.ndarray, new: np.ndarray, rate: int) -> np.ndarray:
    """Return frames by channels that begin as `old` does and end as `new` does."""
    size = 2 ** round(np.log2(WINDOW_SECONDS * rate))
    hop, count = size // HOPS, len(old)
    window = np.sin(np.pi * np.arange(size) / size).astype(np.float32) ** 2
    before, after = (_spectra(sound, window, hop) for sound in (old, new))
    centres = hop * np.arange(len(before)) - size / 2
    share = np.clip((centres - size / 2) / (count - size), 0, 1)[:, None, None]
    cross = (after * before.conj()).sum(axis=1, keepdims=True)  # one turn keeps the stereo image
    turn = _turns(cross)
    mixed = ((1 - share) * before + share * after * np.exp(-1j * turn)) * np.exp(1j * share * turn)
    wanted = _nearby((1 - share) * np.abs(before) ** 2 + share * np.abs(after) ** 2)
    power = np.maximum(_nearby(np.abs(mixed) ** 2), LEAST_POWER * wanted)
    mixed *= np.sqrt(np.divide(wanted, power, out=np.ones_like(power), where=power > 0))
    frames = np.fft.irfft(mixed, size) * window / (np.sum(window**2) / hop)
    sound = np.zeros((old.shape[1], hop * len(frames) + size), np.float32)
    for index, frame in enumerate(frames):
        sound[:, index * hop : index * hop + size] += frame
    return sound[:, size : size + count].T


def _spectra(sound: np.ndarray, window: np.ndarray, hop: int) -> np.ndarray:
    """Return frames by channels by bins."""
    size = len(window)
    padded = np.pad(sound, ((size, size), (0, 0)))
    frames = np.lib.stride_tricks.sliding_window_view(padded, size, axis=0)[::hop]
    return np.fft.rfft(frames * window)


def _turns(cross: np.ndarray) -> np.ndarray:
    """Return the angle for each bin: that of the partial that it belongs to, the shorter way."""
    total = cross.sum(axis=(0, 1))
    strength = np.pad(np.abs(total), 1)
    rises = np.diff(strength) > 0
    peaks = np.flatnonzero(rises[:-1] & ~rises[1:])
    if not len(peaks):
        return np.zeros(len(total))
    valleys = np.concatenate(([False], ~rises[1:-1] & rises[2:]))
    owner = np.cumsum(valleys & (np.arange(len(total)) > peaks[0]))
    return np.angle(total[peaks])[np.minimum(owner, len(peaks) - 1)]


def _nearby(power: np.ndarray) -> np.ndarray:
    """Return the sum over both channels and the bins of one partial."""
    padded = np.pad(power.sum(axis=1, keepdims=True), ((0, 0), (0, 0), (1, 1)))
    return np.asarray(padded[..., :-2] + padded[..., 1:-1] + padded[..., 2:])
