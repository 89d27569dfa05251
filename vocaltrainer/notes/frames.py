"""Small operations on values that come one to a frame."""

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS


def frame_count(seconds: float) -> int:
    return round(seconds / FRAME_SECONDS)


def runs(mask: np.ndarray) -> list[tuple[int, int]]:
    """Return each unbroken stretch of true values as (first, one past the last)."""
    padded = np.zeros(len(mask) + 2, bool)
    padded[1:-1] = mask
    edges = (padded[1:] != padded[:-1]).nonzero()[0].tolist()
    return list(zip(edges[::2], edges[1::2], strict=True))


def ahead(values: np.ndarray, frames: int) -> np.ndarray:
    """Return the value that many frames later, or earlier if negative. The ends are held."""
    return values.take(np.arange(frames, len(values) + frames), axis=0, mode="clip")


def highest(values: np.ndarray, before: int, after: int) -> np.ndarray:
    """Return the highest value from `before` frames earlier to `after` frames later."""
    peak = values.take(np.arange(-before, len(values) + after), axis=0, mode="clip")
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
