"""The auditory filterbank: complex Gaussian filters, a quarter tone apart, from 40 Hz to 6 kHz."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.decimation import LEVELS, margin
from vocaltrainer.pitch.auditory.lanes import (
    LANES,
    add_product,
    aligned,
    load,
    spread,
    store,
    zeros,
)
from vocaltrainer.pitch.framing import HOP, RATE
from vocaltrainer.pitch.track import BAND_EDGES, SILENCE_DB

CHANNELS = 176
PER_OCTAVE = 24
FREQUENCIES = 40.0 * 2 ** (np.arange(CHANNELS) / PER_OCTAVE)  # Hz
# Sharpness grows with frequency until a channel is as narrow as the step to its neighbour.
QUALITY = np.minimum(4.8 * (FREQUENCIES / FREQUENCIES[0]) ** 0.48, 32.0)
WIDTHS = 0.27 * QUALITY / FREQUENCIES  # seconds: the standard deviation of each window
BEFORE = 1600  # samples that a frame needs behind its centre
AFTER = 416  # and from its centre on: 26 ms, to which the future half of a window is narrowed
FADED = 2.9  # standard deviations at which a window is cut
SILENCE = np.float32(10 ** (SILENCE_DB / 10))
_BLOCK = 16  # frames filtered by one group of channels while its taps are in the cache
_TINY = np.float32(1e-20)  # keeps ratios finite in digital silence


@dataclass(frozen=True, eq=False)
class Response:
    """What the channels hear; each array has the shape (frames, CHANNELS)."""

    intensity: np.ndarray  # the mean square of a sinusoid at the channel's centre
    detuning: np.ndarray  # instantaneous frequency less the centre, in channel bandwidths
    growth: np.ndarray  # rise of the log amplitude over one window width

    def loudness(self) -> tuple[np.ndarray, np.ndarray]:
        """Return a track's `level` and `bands`, in dB."""
        power = self.intensity * _shares()
        edges = np.searchsorted(FREQUENCIES, BAND_EDGES)
        bands = np.add.reduceat(power, edges, axis=1)[:, :-1]
        return 10 * np.log10(power.sum(axis=1) + SILENCE), 10 * np.log10(bands + SILENCE)


@dataclass(frozen=True, eq=False)
class _Bank:
    taps: np.ndarray  # (rows, 2, LANES): cosine and sine taps, one group of channels after another
    groups: np.ndarray  # for each LANES channels: level, first sample from the centre, tap count
    turns: np.ndarray  # (3, CHANNELS): cosine and sine of one sample's turn; width in samples


def respond(octaves: np.ndarray, count: int, centre: int = BEFORE) -> Response:
    """Filter `count` frames of `split_octaves`, the first of them centred on sample `centre`."""
    bank = _bank()
    out = np.empty((3, count, CHANNELS), np.float32)
    _filter(octaves, centre, bank.taps, bank.groups, bank.turns, out)
    return Response(*out)


def _level(group: int) -> int:
    top = FREQUENCIES[(group + 1) * LANES - 1]
    return int(np.clip(np.floor(np.log2(RATE / (3.9 * top))), 0, LEVELS - 1))


def _windows(channels: slice, times: np.ndarray) -> np.ndarray:
    """Return columns of Gaussians, faded by the last of `times`, their weight centred on time 0."""
    past, times = WIDTHS[channels], times[:, None]
    peak = np.zeros(len(past))
    for _ in range(12):
        future = np.minimum(past, (times[-1] - peak) / 2.4)
        distance = (times - peak) / np.where(times < peak, past, future)
        edges = np.where(times < peak, distance[0], distance[-1])
        pedestal = np.exp(-0.5 * np.minimum(edges**2, FADED**2))
        window = np.maximum(np.exp(-0.5 * distance**2) - pedestal, 0) / (1 - pedestal)
        window /= window.sum(axis=0)
        peak = np.minimum(peak - (window * times).sum(axis=0), times[-1] / 3)
    return window


@cache
def _bank() -> _Bank:
    taps, groups, turns = [], [], []
    for group in range(CHANNELS // LANES):
        level = _level(group)
        rate = RATE >> level
        channels = slice(group * LANES, (group + 1) * LANES)
        reach = int(FADED * WIDTHS[channels].max() * rate)
        first = -min(reach, ((BEFORE - margin(level)) >> level) - 2)
        last = min(reach, (AFTER - 1 - margin(level)) >> level)
        times = np.arange(first, last + 1) / rate
        windows = _windows(channels, times)
        waves = np.sqrt(2) * windows * np.exp(-2j * np.pi * np.outer(times, FREQUENCIES[channels]))
        waves -= windows * waves.sum(axis=0)  # deaf to a DC offset
        taps.append(np.stack((waves.real, waves.imag), axis=1))
        groups.append((level, first, len(times)))
        turn = 2 * np.pi * FREQUENCIES[channels] / rate
        turns.append((np.cos(turn), np.sin(turn), WIDTHS[channels] * rate))
    return _Bank(
        aligned(np.concatenate(taps)),
        np.array(groups, np.int64),
        np.concatenate(turns, axis=1).astype(np.float32),
    )


@cache
def _shares() -> np.ndarray:
    """Return weights under which the overlapping channels' intensities add up to the power."""
    bank = _bank()
    levels, _, lengths = bank.groups.T
    energy = np.add.reduceat((bank.taps**2).sum(axis=1), np.cumsum(lengths) - lengths)
    bandwidths = (energy * (RATE >> levels)[:, None] / 2).ravel()
    return (FREQUENCIES * np.log(2) / PER_OCTAVE / bandwidths).astype(np.float32)


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _filter(
    octaves: np.ndarray,
    centre: int,
    taps: np.ndarray,
    groups: np.ndarray,
    turns: np.ndarray,
    out: np.ndarray,
) -> None:
    sums = np.empty((_BLOCK, 4, CHANNELS), np.float32)
    for first in range(0, out.shape[1], _BLOCK):
        frames, first_tap = min(_BLOCK, out.shape[1] - first), 0
        for group in range(len(groups)):
            level, offset, length = groups[group, 0], groups[group, 1], groups[group, 2]
            for frame in range(frames):
                middle = level * octaves.shape[1] + ((centre + (first + frame) * HOP) >> level)
                real = imaginary = old_real = old_imaginary = zeros()
                earlier, tap = spread(octaves, middle + offset - 1), first_tap
                for i in range(middle + offset, middle + offset + length):
                    now, cosine, sine = spread(octaves, i), load(taps, tap), load(taps, tap + LANES)
                    real = add_product(real, now, cosine)
                    imaginary = add_product(imaginary, now, sine)
                    old_real = add_product(old_real, earlier, cosine)
                    old_imaginary = add_product(old_imaginary, earlier, sine)
                    earlier, tap = now, tap + 2 * LANES
                at = frame * 4 * CHANNELS + group * LANES
                store(sums, at, real)
                store(sums, at + CHANNELS, imaginary)
                store(sums, at + 2 * CHANNELS, old_real)
                store(sums, at + 3 * CHANNELS, old_imaginary)
            first_tap += 2 * LANES * length
        for frame in range(frames):
            _compare(sums[frame], turns, out, first + frame)


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _compare(sums: np.ndarray, turns: np.ndarray, out: np.ndarray, frame: int) -> None:
    """Set each output against that of a sample earlier: the ratio is detuning and growth."""
    for k in range(CHANNELS):
        a, b, c, d = sums[0, k], sums[1, k], sums[2, k], sums[3, k]
        intensity, old = a * a + b * b, c * c + d * d
        across = (b * c - a * d) * turns[0, k] - (a * c + b * d) * turns[1, k]
        scale = turns[2, k] / (intensity + old + _TINY)
        out[0, frame, k] = intensity
        out[1, frame, k] = (across + across) * scale
        out[2, frame, k] = (intensity - old) * scale
