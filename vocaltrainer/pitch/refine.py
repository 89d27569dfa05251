"""From a rough f0 to an exact one, by the instantaneous frequency of its harmonics.

A Hann window of a whole number of periods has a null on every other harmonic, so each is measured
alone. A harmonic counts for less the further it lies from where the rough f0 puts it, since it then
belongs to another sound. Where the harmonics disagree, as in noise or an echo, the rough f0 stands.
"""

import math

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.decimation import LEVELS, margin
from vocaltrainer.pitch.framing import HOP, RATE

REACH = 736  # samples on each side of a frame's centre that may be read: 46 ms
WINDOW_SECONDS = 0.04  # long enough to average jitter and noise, short enough for vibrato
FEWEST_PERIODS = 3
HARMONICS = 6
TOLERANCE = 0.02  # share of its frequency by which a harmonic may stray, at half weight
DISCORD = 0.01  # spread among the harmonics at which only half their correction is trusted
MOST_PASSES = 3
SETTLED = 0.0006  # share of f0, for each period in the window, that needs no further pass
_HALF = REACH - 1 - margin(LEVELS - 1) - 2**LEVELS  # samples; clear of every level's margin


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def refine(octaves: np.ndarray, centre: int, f0: np.ndarray) -> None:
    """Correct `f0` in place where it is above zero; frame 0 is centred on sample `centre`."""
    work = np.empty((6, 2 * REACH), np.float32)
    for frame in range(len(f0)):
        for _ in range(MOST_PASSES if f0[frame] > 0 else 0):
            level = LEVELS - 1
            while level > 0 and HARMONICS * f0[frame] > 0.3 * (RATE >> level):
                level -= 1
            turn = 2 * math.pi * f0[frame] / (RATE >> level)
            periods = max(FEWEST_PERIODS, round(WINDOW_SECONDS * f0[frame]))
            periods = min(periods, int(2 * _HALF * f0[frame] / RATE))
            half = periods * math.pi / turn
            middle = (centre + frame * HOP) >> level
            near = octaves[level, middle - int(half) : middle + int(half) + 1]
            _lay_out(near, half, turn, work)
            correction = _correction(work, len(near), turn)
            f0[frame] *= 1 + correction
            if abs(correction) < SETTLED * periods:
                break


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _lay_out(near: np.ndarray, half: float, turn: float, work: np.ndarray) -> None:
    """Fill `work` with the sound under the window and under its slope, and with f0's phasor."""
    middle, arc = len(near) // 2, math.pi / half
    window_step = complex(math.cos(arc), math.sin(arc))
    wave_step = complex(math.cos(turn), -math.sin(turn))
    window = wave = complex(1, 0)
    for i in range(middle + 1):
        late, early = middle + i, middle - i
        weight, slope = 1 + window.real, arc * window.imag
        work[0, late], work[0, early] = near[late] * weight, near[early] * weight
        work[1, late], work[1, early] = -near[late] * slope, near[early] * slope
        work[2, late] = work[2, early] = work[4, late] = work[4, early] = wave.real
        work[3, late] = work[5, late] = wave.imag
        work[3, early] = work[5, early] = -wave.imag
        window *= window_step
        wave *= wave_step


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _correction(work: np.ndarray, length: int, turn: float) -> float:
    """Return the share by which the harmonics, on the whole, lie above their places."""
    total, squares, weights = 0.0, 0.0, 1e-30
    for harmonic in range(1, min(HARMONICS, int(0.9 * math.pi / turn)) + 1):
        a = b = c = d = np.float32(0)
        for i in range(length):
            real, imaginary = work[4, i], work[5, i]
            a += work[0, i] * real
            b += work[0, i] * imaginary
            c += work[1, i] * real
            d += work[1, i] * imaginary
            work[4, i] = real * work[2, i] - imaginary * work[3, i]
            work[5, i] = real * work[3, i] + imaginary * work[2, i]
        power = float(a * a + b * b) + 1e-30
        stray = float(b * c - a * d) / (power * harmonic * turn)
        weight = math.sqrt(power) * harmonic / (1 + (stray / TOLERANCE) ** 4)
        total += weight * stray
        squares += weight * stray * stray
        weights += weight
    mean = total / weights
    trust = 1 / (1 + (squares / weights - mean * mean) / DISCORD**2)
    return min(max(trust * mean, -TOLERANCE), TOLERANCE)
