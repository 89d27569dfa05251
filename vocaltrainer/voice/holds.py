"""The pitches that a voice holds, in cents from A4 = 440 Hz, without its vibrato and slides."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from vocaltrainer.music.pitch import A4_PITCH
from vocaltrainer.notes.frames import runs
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

CENTRE_FRAMES = (21, 15)  # medians over a slow and a quick vibrato's cycle, which keep steps sharp
WIDEST_VIBRATO_CENTS = 200.0  # each way; a frame further out is a tracker's slip
VIBRATO_HZ = np.arange(4.5, 7.6, 0.25)  # the rates tried on each hold
VIBRATO_FITS = 3
STRAY_CENTS = (8.0, 20.0)  # from its mean, ends a hold: in a steady voice, and in a wavering one
SHORTEST_HOLD_FRAMES = 8  # anything briefer is on its way to another note
SLIDE_STRAYS = 1.5  # a slide is cut into pieces that each travel twice as far as a hold may stray


@dataclass(frozen=True, eq=False)
class Hold:
    cents: float
    frames: np.ndarray  # the cents of each, about that centre


def find_holds(track: Track) -> Iterator[Hold]:
    """Yield the holds in order. Vibrato goes first, since it hides steps narrower than itself."""
    cents = 100 * (track.pitch - A4_PITCH)
    for first, last in runs(track.voiced):
        steady = cents[first:last].astype(float)
        centre, swing, wavering = _centred(steady)
        for part in _stretches(centre, np.maximum(wavering, STRAY_CENTS[1])):
            steady[part] -= _vibrato(centre[part] + swing[part])
        centre, _, wavering = _centred(steady)
        strays = np.minimum(STRAY_CENTS[0] + wavering, STRAY_CENTS[1])
        for part in _stretches(centre, strays):
            line = centre[part]
            if _travel(line) < SLIDE_STRAYS * strays[part].mean():
                yield Hold(float(line.mean()), line)


def _centred(cents: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the centre line, each frame's swing from it, and the size of the swings nearby."""
    from scipy import ndimage

    centre = cents
    for size in CENTRE_FRAMES:
        centre = ndimage.median_filter(centre, size, mode="reflect")
    swing = np.clip(cents - centre, -WIDEST_VIBRATO_CENTS, WIDEST_VIBRATO_CENTS)
    return centre, swing, ndimage.median_filter(np.abs(swing), CENTRE_FRAMES[0], mode="reflect")


def _stretches(centre: np.ndarray, strays: np.ndarray) -> Iterator[slice]:
    """Cut wherever the pitch strays too far from its mean so far."""
    start, total = 0, 0.0
    frames = zip([*centre.tolist(), np.inf], [*strays.tolist(), 0.0], strict=True)
    for index, (value, stray) in enumerate(frames):
        if index > start and abs(value - total / (index - start)) > stray:
            if index - start >= SHORTEST_HOLD_FRAMES:
                yield slice(start, index)
            start, total = index, 0.0
        total += value


def _travel(centre: np.ndarray) -> float:
    """Return the cents from end to end of a straight line through `centre`."""
    half = len(centre) // 2
    return 2 * abs(float(centre[half:].mean() - centre[:half].mean()))


def _vibrato(sung: np.ndarray) -> np.ndarray:
    """Return the sinusoid that best fits the changes from frame to frame.

    A small step is one wild change, which a second fit leaves out, and a slide is a constant one.
    """
    if len(sung) < CENTRE_FRAMES[1]:
        return np.zeros(len(sung))
    times = np.arange(len(sung)) * FRAME_SECONDS
    angles = 2 * np.pi * np.outer(VIBRATO_HZ, times)
    waves = np.stack([np.sin(angles), np.cos(angles), np.broadcast_to(times, angles.shape)], axis=1)
    shapes, changes = np.diff(waves), np.diff(sung)
    trust = np.sqrt(np.hanning(len(changes)))  # the ends belong partly to the neighbours
    for _ in range(VIBRATO_FITS):
        weighted = shapes * trust
        fits = np.linalg.solve(weighted @ shapes.swapaxes(1, 2), (weighted @ changes)[..., None])
        misses = changes - np.sum(fits * shapes, axis=1)
        best = int(np.argmin(misses**2 @ trust))
        trust = 1 / (1 + (misses[best] / (3 * np.median(np.abs(misses[best])) + 1e-3)) ** 2)
    return np.asarray(fits[best, :2, 0] @ waves[best, :2])
