"""Repeat after the teacher: the overall score ranks exams as a unanimous jury did."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE, table, voice
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder
from vocaltrainer import score, track_pitch
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.pitch.track import Track


def heard(path: Path) -> Track:
    """The exams are published as pitch tracks, so a synthetic voice sings each again."""
    return track_pitch(voice(np.repeat(table(path)[:, 1], RATE // 100)), RATE)


def figures(folder: Path) -> Iterator[Figure]:
    scores: dict[str, list[float]] = {"pass": [], "fail": []}
    for teacher in sorted(folder.glob("*/teacher1.f0.csv")):
        exercise = exercise_from_track(heard(teacher), teacher.parent.name)
        for verdict, found in scores.items():
            exams = teacher.parent.glob(f"{verdict}*.csv")
            found += [score(exercise, heard(path), "free").overall for path in exams]
    lead = np.subtract.outer(scores["pass"], scores["fail"])
    share = 100 * np.mean((lead > 0) + 0.5 * (lead == 0))
    medians = ", ".join(f"{verdict} {np.median(found):.0f}" for verdict, found in scores.items())
    yield f"a passed exam outscores a failed one, % (medians: {medians})", share, ">=", 92


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "exams"))))
