"""Generated melodies give their step through sound and the tracker, or no clear one if none.

python -m benchmarks.analysis.scales [DATA]

With DATA, real sight-singing must give semitones or no clear step.
"""

import sys
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
import soundfile

from benchmarks.report import Figure, report
from testing.scattered import (
    MAJOR,
    SCALELESS_KINDS,
    mode_lines,
    scaleless_melody,
    scattered_melody,
    wandering_melody,
)
from testing.voices import RATE, sing
from vocaltrainer import track_pitch
from vocaltrainer.music.note import Note
from vocaltrainer.voice.equal_step import EqualStep
from vocaltrainer.voice.scale import analyse_scale

MELODIES = 10  # for each scale; every other one is legato
FIRST_SEED = 1000  # the method was developed on lower ones


def step_of(notes: list[Note], vibrato: float = 0) -> EqualStep | None:
    return analyse_scale(track_pitch(sing(notes, vibrato=vibrato), RATE)).step


def errors(steps: int, seed: int) -> tuple[float, float]:
    """Return how many cents the step and the offset are out by, for one melody."""
    step = 1200 / steps
    offset = np.random.default_rng([steps, seed]).uniform(-step / 2, step / 2)
    notes = scattered_melody(steps, offset, seed=seed, gap=0.06 * (seed % 2))
    found = step_of(notes)
    apart = (found.tuning_cents - offset + step / 2) % step - step / 2
    return abs(found.step_cents - step), abs(apart)


def fine_steps(step: float) -> Iterator[EqualStep]:
    """Eighteen melodies: each length, range and vibrato, at any offset, scatter and pace."""
    cases = product((50, 120), (700, 1200, 1900), (0, 30, 60))
    for seed, (count, span, vibrato) in enumerate(cases, FIRST_SEED):
        random = np.random.default_rng([round(step), seed])
        lines = np.arange(-span, 0, step) + random.uniform(0, 300)
        notes = wandering_melody(
            lines,
            seed=seed,
            count=count,
            scatter=step * random.uniform(0.03, 0.15),
            leap=round(random.uniform(200, 500) / step),
            gap=0.06 * (seed % 2),
            seconds=random.uniform(0.3, 0.6),
        )
        yield step_of(notes, vibrato)


def major_tunes() -> Iterator[EqualStep]:
    cases = product((30, 60), (1, 2), (5, 10, 15), (0, 50))
    for seed, (count, octaves, scatter, vibrato) in enumerate(cases, FIRST_SEED):
        lines = mode_lines(MAJOR, octaves, np.random.default_rng(seed).uniform(-1900, -1400))
        notes = wandering_melody(lines, seed=seed, count=count, scatter=scatter, seconds=0.4)
        yield step_of(notes, vibrato)


def figures(data: Path | None) -> Iterator[Figure]:
    for steps in (12, 19, 24):
        step, tuning = np.max([errors(steps, seed) for seed in range(MELODIES)], axis=0)
        yield f"{steps} steps, worst step error in cents", step, "<=", 1
        yield f"{steps} steps, worst tuning error in cents", tuning, "<=", 3
    scales = {f"{step} cents": (step, fine_steps(step)) for step in (15, 20, 24, 58.8)}
    for name, (step, melodies) in {**scales, "Major tunes": (100, major_tunes())}.items():
        found = list(melodies)
        worst = max(abs(each.step_cents - step) for each in found)
        yield f"{name}, worst step error in cents", worst, "<=", 1
        yield f"{name}, % clear", 100 * np.mean([each.clear for each in found]), ">=", 80
    cases = product(SCALELESS_KINDS, range(FIRST_SEED, FIRST_SEED + 25))
    found = [step_of(scaleless_melody(kind, seed), 40 * (seed % 2)) for kind, seed in cases]
    yield "Of 100 with no scale, clear", sum(each.clear for each in found if each), "<=", 2
    if data:
        takes = (soundfile.read(path) for path in sorted(data.glob("solfege/*.flac")))
        found = [analyse_scale(track_pitch(*take)).step for take in takes]
        clear = [each.step_cents for each in found if each and each.clear]
        wrong = sum(abs(step - 100) > 1 for step in clear)
        yield f"Of {len(found)} real takes ({len(clear)} clear), not in semitones", wrong, "<=", 0


if __name__ == "__main__":
    sys.exit(report(figures(Path(sys.argv[1]) if sys.argv[1:] else None)))
