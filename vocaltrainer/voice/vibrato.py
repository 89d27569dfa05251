"""The vibrato of one note: how fast, how wide and how even."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.notes.frames import middle, runs
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

SLOWEST, FASTEST = 3.5, 9.0  # Hz
NARROWEST = 10.0  # cents each way; a straight tone wavers by less
FEWEST_CYCLES = 2.0
SWING_SHARE = 0.6  # of the movement about the centre, which the swing must explain
USUAL_EXTENT = 0.75  # the quantile of the extents, under half of which the swing has not begun
EDGE_FRAMES = 3  # at each end of a note, where the voice is arriving or leaving
FINEST_SPECTRUM = 2048  # points: 0.05 Hz


@dataclass(frozen=True)
class Vibrato:
    rate: float  # Hz
    extent: float  # cents each way
    regularity: float  # 1 when every cycle has the same length and width, down to 0


def vibrato_of(track: Track, note: Note) -> Vibrato | None:
    """Return the vibrato of a note of `track`, or None for a straight or short one."""
    first, end = track.times.searchsorted((note.onset, note.offset))
    return measure_vibrato(to_pitch(track.f0[first:end]))


def measure_vibrato(pitch: np.ndarray) -> Vibrato | None:
    """Return the vibrato in one note's frames. It may begin late, as a trained singer's does."""
    first, end = max(runs(np.isfinite(pitch)), key=lambda run: run[1] - run[0], default=(0, 0))
    cents = 100 * pitch[first:end][EDGE_FRAMES:-EDGE_FRAMES].astype(float)
    if len(cents) * FRAME_SECONDS * FASTEST < FEWEST_CYCLES or np.ptp(cents) < 2 * NARROWEST:
        return None
    cycle = 1 / (_strongest_rate(cents) * FRAME_SECONDS)
    if len(cents) < FEWEST_CYCLES * cycle:
        return None
    swing, share = _swing(cents, cycle)
    extent = np.abs(swing)
    usual = np.sort(extent)[round(USUAL_EXTENT * (len(extent) - 1))]
    swinging = (share > SWING_SHARE) & (extent > max(NARROWEST, usual / 2))
    first, end = max(runs(swinging), key=lambda run: run[1] - run[0], default=(0, 0))
    if end - first < max((FEWEST_CYCLES - 1) * cycle, len(swing) / 4):
        return None
    return _summary(swing[first:end], cycle)


def _strongest_rate(cents: np.ndarray) -> float:
    movement = cents[1:] - cents[:-1]  # which leaves little of a scoop or a drift
    points = max(FINEST_SPECTRUM, len(movement))
    spectrum = np.fft.rfft((movement - movement.mean()) * np.hanning(len(movement)), points)
    seconds = points * FRAME_SECONDS
    first, last = math.ceil(SLOWEST * seconds), math.floor(FASTEST * seconds)
    return (first + int(np.abs(spectrum[first : last + 1]).argmax())) / seconds


@lru_cache(maxsize=256)
def _sine_fitter(cycle: float) -> tuple[np.ndarray, np.ndarray]:
    """Return a level, a cosine and a sine over one cycle, and the matrix that fits them."""
    angles = 2 * np.pi * np.arange(round(cycle)) / cycle
    basis = np.stack([np.ones(len(angles)), np.cos(angles), -np.sin(angles)])
    return basis, np.linalg.solve(basis @ basis.T, basis).T


def _swing(cents: np.ndarray, cycle: float) -> tuple[np.ndarray, np.ndarray]:
    """Fit a sine to each cycle's worth of frames: its complex amplitude, and how well it fits."""
    basis, fitter = _sine_fitter(cycle)
    width = len(fitter)
    windows = cents[np.arange(len(cents) - width + 1)[:, None] + np.arange(width)]
    windows -= windows.sum(axis=1, keepdims=True) / width
    fit = windows @ fitter
    misfit, movement = (np.vecdot(rows, rows) for rows in (windows - fit @ basis, windows))
    return fit[:, 1] + 1j * fit[:, 2], 1 - misfit / np.maximum(movement, 1e-9)


def _summary(swing: np.ndarray, cycle: float) -> Vibrato | None:
    phase = np.zeros(len(swing))  # in cycles
    phase[1:] = np.angle(swing[1:] * swing[:-1].conj()).cumsum() / (2 * np.pi)
    lag = min(round(cycle), len(phase) - 1)
    rates = (phase[lag:] - phase[:-lag]) / (lag * FRAME_SECONDS)
    extents = np.abs(swing)
    rate, extent = float(rates.mean()), middle(extents)
    if not SLOWEST <= rate <= FASTEST:
        return None
    unevenness = float(rates.std() / rate + extents.std() / extent)
    return Vibrato(rate, extent, max(0.0, 1 - unevenness))
