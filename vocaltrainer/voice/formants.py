"""Formants, by fitting a vocal tract to the levels of the harmonics.

Linear prediction is drawn to the nearest harmonic, which at singing pitch is often more than a
tenth away from the formant. Here the model is compared with the sound only at the harmonics: four
resonances in series, over a source with a shape of its own. Levels are
natural logarithms of amplitude inside the fit, and dB outside it.
"""

from dataclasses import dataclass

import numpy as np
from numba import njit

CEILING_HZ = 3800.0  # the fit needs nothing higher, and a telephone has nothing higher
FLOOR_DB = 75.0  # under the strongest harmonic: the window's own leakage
DB_PER_NEPER = 20 / np.log(10)
RESONANCES = 4
ITERATIONS = 25
MISFIT = 0.23  # nepers (2 dB) by which a real voice's harmonics stray from any model

# Each row starts a fit, since a formant will not cross a harmonic to find a better place. Only a
# short tract has a very high second formant, and then its third and fourth are high too.
_STARTS = np.log(
    [
        (f1, f2, 2850.0, 3950.0) if f2 < 2400 else (f1, f2, f2 + 700, f2 + 1600)
        for f1, seconds in (
            (270, (700, 1050, 1500, 2200, 2700)),
            (400, (780, 1150, 1600, 2000, 2450, 3000)),
            (560, (900, 1300, 1800, 2200)),
            (750, (1100, 1450)),
            (920, (1350,)),
        )
        for f2 in seconds
    ]
)
# What voices are like, as a mean and a deviation: the logarithms of four frequencies and of four
# bandwidths; then the source's lift of the lowest harmonics, its level, its slope, and the bend
# that higher formants add.
_USUAL = np.array([*np.log([450, 1500, 2850, 3950, 110, 100, 150, 220]), 0.4, 0.0, -1.0, 0.5])
_LEEWAY = np.array([0.6, 0.6, 0.11, 0.09, 0.6, 0.4, 0.5, 0.7, 0.6, 100.0, 0.6, 0.6])
_LIFT, _LEVEL, _SLOPE, _BEND = range(2 * RESONANCES, len(_USUAL))
_LOWEST = np.log([215.0, 600.0])  # no mouth puts its first and second formants lower


@dataclass(frozen=True)
class Harmonics:
    f0: float
    levels: np.ndarray  # dB under a full-scale sine, from the fundamental up
    clearance: np.ndarray  # dB by which each stands above the sound between the harmonics

    @property
    def frequencies(self) -> np.ndarray:
        return self.f0 * np.arange(1, len(self.levels) + 1)


@dataclass(frozen=True)
class Formants:
    frequencies: tuple[float, ...]  # Hz, rising
    bandwidths: tuple[float, ...]


def measure_harmonics(sound: np.ndarray, rate: float, f0: float) -> Harmonics:
    """Return the harmonics of `sound`, which should hold five periods or more of one pitch.

    Each level sums the power around its harmonic, so a vibrato that smears it costs nothing.
    """
    window = np.blackman(len(sound))
    size = 1 << (4 * len(sound)).bit_length()
    power = np.abs(np.fft.rfft((sound - sound.mean()) * window, size)) ** 2
    running = np.cumsum(power) * 4 / (size * np.sum(window**2))
    numbers = np.arange(1, int(min(CEILING_HZ, 0.47 * rate) / f0) + 1)

    def between(low: np.ndarray, high: np.ndarray) -> np.ndarray:
        ends = np.interp(np.stack([low, high]) * f0 * size / rate, np.arange(len(power)), running)
        return 10 * np.log10(np.maximum(ends[1] - ends[0], 1e-14))

    levels = between(numbers - 0.4, numbers + 0.4)
    below, above = (between(numbers + side - 0.1, numbers + side + 0.1) for side in (-0.5, 0.5))
    noise = np.minimum(below, above) + 10 * np.log10(0.8 / 0.2)
    return Harmonics(f0, levels, levels - np.maximum(noise, levels.max(initial=-140) - FLOOR_DB))


def find_formants(harmonics: Harmonics) -> Formants:
    trust = np.clip(harmonics.clearance / 12, 0.25, 1)  # noise adds to a harmonic near it
    trust *= np.clip(2000 / harmonics.frequencies, 0.4, 1)  # the model is rougher higher up
    levels = (harmonics.levels - harmonics.levels.max()) / DB_PER_NEPER
    tract = np.exp(_best_fit(harmonics.frequencies, levels, trust / MISFIT))
    order = np.argsort(tract[:RESONANCES])
    return Formants(tuple(tract[order].tolist()), tuple(tract[RESONANCES + order].tolist()))


@njit(nogil=True, cache=True)
def _model(tract: np.ndarray, hz: np.ndarray, levels: np.ndarray, slopes: np.ndarray) -> None:
    """Fill in the level that `tract` gives at each frequency, and its slope in each parameter."""
    for h in range(len(hz)):
        slopes[h, _LIFT] = 0.45**h
        slopes[h, _LEVEL] = 1.0
        slopes[h, _SLOPE] = np.log(hz[h] / 500)
        slopes[h, _BEND] = (hz[h] / 3000) ** 2
        levels[h] = 0.0
        for i in range(_LIFT, len(tract)):
            levels[h] += tract[i] * slopes[h, i]
    for k in range(RESONANCES):
        centre, damping = np.exp(tract[k]), np.exp(2 * tract[RESONANCES + k]) / 4
        at_zero = centre**2 + damping
        for h in range(len(hz)):
            near = (hz[h] - centre) ** 2 + damping
            far = (hz[h] + centre) ** 2 + damping
            levels[h] += 0.5 * np.log(at_zero**2 / (near * far))
            pull = 2 * centre / at_zero + (hz[h] - centre) / near - (hz[h] + centre) / far
            slopes[h, k] = centre * pull
            slopes[h, RESONANCES + k] = damping * (2 / at_zero - 1 / near - 1 / far)


@njit(nogil=True, cache=True)
def _solve(matrix: np.ndarray, vector: np.ndarray) -> None:
    """Replace `vector` with the solution, by elimination; `matrix` is positive definite."""
    size = len(vector)
    for i in range(size):
        for j in range(i + 1, size):
            factor = matrix[j, i] / matrix[i, i]
            vector[j] -= factor * vector[i]
            for k in range(i, size):
                matrix[j, k] -= factor * matrix[i, k]
    for i in range(size - 1, -1, -1):
        for k in range(i + 1, size):
            vector[i] -= matrix[i, k] * vector[k]
        vector[i] /= matrix[i, i]


@njit(nogil=True, cache=True)
def _improve(
    tract: np.ndarray, usual: np.ndarray, hz: np.ndarray, levels: np.ndarray, weights: np.ndarray
) -> float:
    """Take one short Gauss-Newton step, and return the cost that `tract` had before it.

    The loss has heavy tails, so that a harmonic lost in a room's notch does not bend the fit.
    """
    size = len(tract)
    fitted, slopes = np.empty(len(hz)), np.empty((len(hz), size))
    _model(tract, hz, fitted, slopes)
    normal, step, cost = np.zeros((size, size)), np.empty(size), 0.0
    for i in range(size):
        normal[i, i] = 1 / _LEEWAY[i] ** 2
        step[i] = (usual[i] - tract[i]) * normal[i, i]
        cost += (usual[i] - tract[i]) * step[i]
    for h in range(len(hz)):
        error = levels[h] - fitted[h]
        surprise = 1 + (error * weights[h]) ** 2 / 9
        cost += 9 * np.log(surprise)
        for i in range(size):
            pull = slopes[h, i] * weights[h] ** 2 / surprise
            step[i] += pull * error
            for j in range(size):
                normal[i, j] += pull * slopes[h, j]
    _solve(normal, step)
    for i in range(size):
        longest = 0.06 if i < RESONANCES else 0.3 if i < 2 * RESONANCES else np.inf
        tract[i] += min(max(0.7 * step[i], -longest), longest)
        if i < len(_LOWEST):
            tract[i] = max(tract[i], _LOWEST[i])
    return cost


@njit(nogil=True, cache=True)
def _best_fit(hz: np.ndarray, levels: np.ndarray, weights: np.ndarray) -> np.ndarray:
    best, least = _USUAL.copy(), np.inf
    for start in range(len(_STARTS)):
        tract, usual, cost = _USUAL.copy(), _USUAL.copy(), np.inf
        for k in range(RESONANCES):
            tract[k] = _STARTS[start, k]
        usual[2], usual[3] = tract[2], tract[3]
        tract[_LEVEL] = -2.5  # the strongest harmonic, at level 0, has a resonance behind it
        for _ in range(ITERATIONS):
            before, cost = cost, _improve(tract, usual, hz, levels, weights)
            if abs(before - cost) < 0.02:
                break
        if cost < least:
            best, least = tract, cost
    return best
