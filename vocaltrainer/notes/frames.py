"""Small operations on values that come one to a frame."""

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS


def frame_count(seconds: float) -> int:
    return round(seconds / FRAME_SECONDS)


def runs(mask: np.ndarray) -> list[tuple[int, int]]:
    """Return each unbroken stretch of true values as (first, one past the last)."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False)).tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def ahead(values: np.ndarray, frames: int) -> np.ndarray:
    """Return the value that many frames later, or earlier if negative. The ends are held."""
    return values[np.clip(np.arange(len(values)) + frames, 0, len(values) - 1)]


def highest(values: np.ndarray, before: int, after: int) -> np.ndarray:
    """Return the highest value from `before` frames earlier to `after` frames later."""
    peak = values[np.clip(np.arange(-before, len(values) + after), 0, len(values) - 1)]
    covered, width = 1, before + after + 1
    while covered < width:
        step = min(covered, width - covered)
        peak = np.maximum(peak[:-step], peak[step:])
        covered += step
    return peak


def middle(values: np.ndarray) -> float:
    """Return the median. On a note's few frames this is many times as fast as numpy's."""
    ordered = np.sort(values)
    return float(ordered[(len(ordered) - 1) // 2] + ordered[len(ordered) // 2]) / 2
