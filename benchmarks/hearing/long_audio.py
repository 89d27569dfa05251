"""An hour of audio takes ten times as long as six minutes, in the same working memory."""

import sys
import time
import tracemalloc
from collections.abc import Iterator
from dataclasses import fields

import numpy as np

import vocaltrainer
from benchmarks.recordings import RATE, melody, voice
from benchmarks.report import Figure, report


def seconds_taken(samples: np.ndarray) -> float:
    start = time.process_time()
    vocaltrainer.track_pitch(samples, RATE)
    return time.process_time() - start


def working_megabytes(samples: np.ndarray) -> float:
    """Return the most memory in use beyond the samples and the finished track."""
    tracemalloc.start()
    track = vocaltrainer.track_pitch(samples, RATE)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return (peak - sum(getattr(track, field.name).nbytes for field in fields(track))) / 1e6


def figures() -> Iterator[Figure]:
    phrase = voice(melody([(n, n + 0.8, 50 + 2 * n) for n in range(10)], 40))
    hour = np.resize(phrase, 3600 * RATE)
    tenth = hour[: len(hour) // 10]
    seconds_taken(phrase)
    short, long = np.median([seconds_taken(tenth) for _ in range(5)]), seconds_taken(hour)
    yield f"an hour ({long:.1f} s) over six minutes ({short:.2f} s)", long / short, "<=", 11
    small, large = working_megabytes(tenth), working_megabytes(hour)
    yield f"working memory for an hour, MB (six minutes: {small:.1f})", large, "<=", small + 1


if __name__ == "__main__":
    sys.exit(report(figures()))
