"""Find by singing: ten seconds of a real take find its tune, with the whole course beside it."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, exercise_of, takes_with_scores
from vocaltrainer import load_exercise, track_pitch
from vocaltrainer.formats.score.course import course
from vocaltrainer.scoring.search import find_by_singing

SECONDS = 10


def figures(folder: Path) -> Iterator[Figure]:
    takes = [(sound, exercise_of(tune.values())) for sound, _, tune in takes_with_scores(folder)]
    library = [load_exercise(name) for unit in course() for name in unit.exercises]
    library += dict.fromkeys(tune for _, tune in takes)  # a tune that several sang is there once
    found = []
    for samples, tune in takes:
        ranked = find_by_singing(track_pitch(samples[: SECONDS * RATE], RATE), library)
        found.append(tune in [exercise for exercise, _ in ranked[:3]])
    name = f"the tune is in the top three of {len(library)}, % of {len(takes)} takes"
    yield name, 100 * np.mean(found), ">=", 90


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "solfege"))))
