"""The `kernels` engine with options: weighted kernels, for a soloist in a mix.

A kernel holds every multiple of its frequency that the recording has, so it is taken from the sound
at its own rate. Each multiple counts with its weight, and with `degree` neighbouring bins a side.
"""

import numpy as np
from scipy import fft, ndimage, sparse

from vocaltrainer.pitch.classic.kernel_options import WEIGHTS, KernelOptions
from vocaltrainer.pitch.classic.kernels import POINTS
from vocaltrainer.pitch.classic.windowed import ClassicEngine, hann, local_peaks, vertex
from vocaltrainer.pitch.framing import HOP, RATE

# The kernel an octave down holds all the same harmonics, so their sum always favours it, and their
# mean favours the octave up. Dividing by this power of their number lies between the two.
MEAN_POWER = 0.4
COARSEST_HZ = 4000  # a lower cut-off still gets candidates 9 cents apart
LEAST_ROOM = 0.5  # above chance; with less, a wide kernel's luck in noise would pass for a voice
POINTS_AT_ONCE = 2**20  # of spectra, so that memory does not follow the rate


class WeightedKernelsEngine(ClassicEngine):
    overhears = True
    voiced_above = 0.4

    def __init__(self, low: float, high: float, options: KernelOptions, rate: int) -> None:
        super().__init__(low, high)
        self._rate, self._width = rate, 2 * options.degree + 1
        self._window = hann(2 * round(self.size * rate / RATE / 2))
        self._points = fft.next_fast_len(round(POINTS * rate / RATE), real=True)
        hz = fft.rfftfreq(self._points, 1 / rate)
        hz = hz[hz <= options.cutoff]
        self._weights = WEIGHTS[options.weight](hz)
        # Between candidates, the top harmonic moves by no more than the window resolves.
        self._step = RATE / self.size / max(hz[-1], COARSEST_HZ)
        steps = np.arange(-1, np.log(self.high_hz / self.low_hz) / self._step + 2)
        self._candidates = self.low_hz * np.exp(steps * self._step)
        once = np.minimum(1, self._candidates / (self._width * hz[1]))  # where neighbours overlap
        self._favour = once * self._candidates**MEAN_POWER
        self._kernels = _kernels(self._candidates / hz[1], options.harmonics, len(hz))
        lobe = np.abs(fft.fft(self._window, self._points)) ** 2
        self._lobe_bins = lobe.sum() / np.roll(lobe, options.degree)[: self._width].mean()
        self._held = np.zeros(len(self._window) // 2, np.float32)
        self._dropped = 0

    def overhear(self, samples: np.ndarray) -> None:
        self._held = np.concatenate((self._held, samples))

    def windows(self, stretch: np.ndarray, count: int) -> np.ndarray:
        centres = (self._frames + np.arange(count + 1)) * HOP * self._rate
        starts = (centres + RATE // 2) // RATE - self._dropped
        frames = np.lib.stride_tricks.sliding_window_view(self._held, len(self._window))
        self._held, self._dropped = self._held[starts[-1] :], self._dropped + starts[-1]
        return frames[starts[:-1]]

    def measure(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        size = POINTS_AT_ONCE // self._points
        parts = [self._most_relevant(frames[i : i + size]) for i in range(0, len(frames), size)]
        f0, periodicity = np.concatenate(parts, axis=1)
        return f0, periodicity

    def _most_relevant(self, frames: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        spectra = fft.rfft(frames * self._window, self._points)[:, : len(self._weights)]
        power = np.abs(spectra) ** 2 * self._weights
        power = power.astype(np.float32)
        sums = (self._kernels @ ndimage.uniform_filter1d(power, self._width).T).T
        best = np.argmax(local_peaks(sums) * self._favour, axis=1)
        place, height = vertex(sums, best[:, None])
        f0 = self._candidates[0] * np.exp(place[:, 0] * self._step)
        held = height[:, 0] * self._lobe_bins / np.maximum(power.sum(axis=1), 1e-30)
        by_chance = self._lobe_bins * self._rate / self._points / f0  # the share of any noise
        beyond = (held - by_chance) / np.maximum(1 - by_chance, LEAST_ROOM)
        return f0, np.clip(beyond, 0, 1) * (by_chance < 1)


def _kernels(spacings: np.ndarray, harmonics: int, bins: int) -> sparse.csr_array:
    """Return a row for each spacing, in bins, that sums a spectrum at its multiples."""
    places = np.outer(spacings, np.arange(1, harmonics + 1))
    inside = places < bins - 1
    rows, (below, share) = np.nonzero(inside)[0], np.divmod(places[inside], 1)
    cells = np.tile(rows, 2), np.concatenate((below, below + 1)).astype(int)
    shares = np.concatenate((1 - share, share), dtype=np.float32)
    return sparse.csr_array((shares, cells), (len(spacings), bins))
