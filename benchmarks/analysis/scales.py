"""Generated melodies in 12, 19 and 24 equal steps, sung with scatter, give their step and offset.

python -m benchmarks.analysis.scales
"""

import sys
from collections.abc import Iterator

import numpy as np

from benchmarks.report import Figure, report
from testing.scattered import scattered_melody
from testing.voices import RATE, sing
from vocaltrainer import track_pitch
from vocaltrainer.voice.scale import analyse_scale

MELODIES = 10  # for each scale; every other one is legato


def errors(steps: int, seed: int) -> tuple[float, float]:
    """Return how many cents the step and the offset are out by, for one melody."""
    step = 1200 / steps
    offset = np.random.default_rng([steps, seed]).uniform(-step / 2, step / 2)
    notes = scattered_melody(steps, offset, seed=seed, gap=0.06 * (seed % 2))
    found = analyse_scale(track_pitch(sing(notes), RATE)).step
    apart = (found.tuning_cents - offset + step / 2) % step - step / 2
    return abs(found.step_cents - step), abs(apart)


def figures() -> Iterator[Figure]:
    for steps in (12, 19, 24):
        step, tuning = np.max([errors(steps, seed) for seed in range(MELODIES)], axis=0)
        yield f"{steps} steps, worst step error in cents", step, "<=", 1
        yield f"{steps} steps, worst tuning error in cents", tuning, "<=", 3


if __name__ == "__main__":
    sys.exit(report(figures()))
