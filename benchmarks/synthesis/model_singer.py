"""Every bundled exercise, sung by each model voice at both ends of its range, and scored."""

import argparse
import sys
from collections.abc import Iterator

import numpy as np

from benchmarks.report import Figure, report
from testing.model_singing import MOST_CLICK_DB, RANGES, at_both_ends, model_take
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.resources import EXERCISES


def figures(voice: str, every: int) -> Iterator[Figure]:
    takes = {
        f"{path.stem} from {exercise.compass[0]:.0f}": model_take(exercise, voice)
        for path in sorted(EXERCISES.glob("*.abc"))[::every]
        for exercise in at_both_ends(load_exercise(path), voice)
    }
    for what, measure, sign, limit in (
        ("pitch", lambda take: take.result.pitch_score, ">=", 97),
        ("rhythm", lambda take: take.result.rhythm_score, ">=", 90),
        ("cents out", lambda take: take.worst_cents, "<=", 5),
        ("click, dB", lambda take: take.click_db, "<=", MOST_CLICK_DB),
    ):
        worst = (min if sign == ">=" else max)(takes, key=lambda name: measure(takes[name]))
        yield f"{voice}, worst {what} of {len(takes)} ({worst})", measure(takes[worst]), sign, limit
    right = [sung == named for take in takes.values() for sung, named in take.vowels]
    yield f"{voice}, % of {len(right)} vowels named", 100 * float(np.mean(right)), ">=", 90


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take each Nth exercise")
    every = parser.parse_args().every
    return report(figure for voice in RANGES for figure in figures(voice, every))


if __name__ == "__main__":
    sys.exit(main())
