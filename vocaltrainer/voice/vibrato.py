"""The vibrato of one note: how fast, how wide and how even."""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import runs
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

SLOWEST, FASTEST = 3.5, 9.0  # Hz
NARROWEST = 10.0  # cents each way; a straight tone wavers by less
FEWEST_CYCLES = 2.0
SWING_SHARE = 0.6  # of the movement about the centre, which the swing must explain
EDGE_FRAMES = 3  # at each end of a note, where the voice is arriving or leaving
FINEST_SPECTRUM = 2048  # points: 0.05 Hz


@dataclass(frozen=True)
class Vibrato:
    rate: float  # Hz
    extent: float  # cents each way
    regularity: float  # 1 when every cycle has the same length and width, down to 0


def vibrato_of(track: Track, note: Note) -> Vibrato | None:
    """Return the vibrato of a note of `track`, or None for a straight or short one."""
    return measure_vibrato(track.between(note.onset, note.offset).pitch)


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
    swinging = (share > SWING_SHARE) & (extent > max(NARROWEST, np.percentile(extent, 75) / 2))
    first, end = max(runs(swinging), key=lambda run: run[1] - run[0], default=(0, 0))
    if end - first < max((FEWEST_CYCLES - 1) * cycle, len(swing) / 4):
        return None
    return _summary(swing[first:end], cycle)


def _strongest_rate(cents: np.ndarray) -> float:
    movement = np.diff(cents)  # which leaves little of a scoop or a drift
    points = max(FINEST_SPECTRUM, len(movement))
    spectrum = np.fft.rfft((movement - movement.mean()) * np.hanning(len(movement)), points)
    rates = np.fft.rfftfreq(points, FRAME_SECONDS)
    inside = (rates >= SLOWEST) & (rates <= FASTEST)
    return float(rates[inside][np.abs(spectrum[inside]).argmax()])


def _swing(cents: np.ndarray, cycle: float) -> tuple[np.ndarray, np.ndarray]:
    """Fit a sine to each cycle's worth of frames: its complex amplitude, and how well it fits."""
    windows = np.lib.stride_tricks.sliding_window_view(cents, round(cycle))
    angles = 2 * np.pi * np.arange(round(cycle)) / cycle
    basis = np.stack([np.ones(len(angles)), np.cos(angles), -np.sin(angles)])
    fit = windows @ np.linalg.solve(basis @ basis.T, basis).T
    misfit = (windows - fit @ basis).var(axis=1)
    return fit[:, 1] + 1j * fit[:, 2], 1 - misfit / np.maximum(windows.var(axis=1), 1e-9)


def _summary(swing: np.ndarray, cycle: float) -> Vibrato | None:
    phase = np.unwrap(np.angle(swing)) / (2 * np.pi)
    lag = min(round(cycle), len(phase) - 1)
    rates = (phase[lag:] - phase[:-lag]) / (lag * FRAME_SECONDS)
    extents = np.abs(swing)
    rate, extent = float(rates.mean()), float(np.median(extents))
    if not SLOWEST <= rate <= FASTEST:
        return None
    unevenness = float(rates.std() / rate + extents.std() / extent)
    return Vibrato(rate, extent, max(0.0, 1 - unevenness))
