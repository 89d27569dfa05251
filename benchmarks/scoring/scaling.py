"""The time and memory that scoring takes, for one minute and for forty."""

import sys
import time
import tracemalloc
from collections.abc import Iterator

import numpy as np

from benchmarks.report import Figure, report
from benchmarks.singing import exercise_of, sung
from vocaltrainer import score
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.score import TIMINGS, warm_up

NOTE_SECONDS = 0.5
MINUTES = 40
IN_PROPORTION = 1.3 * MINUTES  # times the cost of one


def cost(pitches: list[int], minute: Track, minutes: int, timing: str) -> tuple[float, float]:
    """Return CPU milliseconds, the best of three, and the most megabytes held."""
    exercise = exercise_of(pitches * minutes, NOTE_SECONDS)
    track = Track.join([minute.shifted(60 * index) for index in range(minutes)])
    runs = []
    for _ in range(3):
        start = time.process_time()
        score(exercise, track, timing)
        runs.append(time.process_time() - start)
    tracemalloc.start()
    score(exercise, track, timing)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return 1000 * min(runs), peak / 1e6


def figures() -> Iterator[Figure]:
    pitches = np.random.default_rng(0).integers(55, 70, round(60 / NOTE_SECONDS)).tolist()
    notes = exercise_of(pitches, NOTE_SECONDS).notes
    minute = sung([(n.onset, n.offset - 0.05, n.pitch) for n in notes], 40).between(0, 59.995)
    warm_up()
    for timing in TIMINGS:
        (ms, mb), (long_ms, long_mb) = (cost(pitches, minute, n, timing) for n in (1, MINUTES))
        yield f"{timing}, one minute, ms", ms, "<=", 150
        yield f"{timing}, forty minutes, times as long", long_ms / ms, "<=", IN_PROPORTION
        name = f"{timing}, forty minutes, times the memory ({long_mb:.0f} MB)"
        yield name, long_mb / mb, "<=", IN_PROPORTION


if __name__ == "__main__":
    sys.exit(report(figures()))
