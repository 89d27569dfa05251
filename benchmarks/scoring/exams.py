"""Repeat after the teacher: the overall score ranks exams as a unanimous jury did."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE, table, voice
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, halves
from vocaltrainer import score, track_pitch
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.pitch.track import Track


def heard(path: Path) -> Track:
    """The exams are published as pitch tracks, so a synthetic voice sings each again."""
    return track_pitch(voice(np.repeat(table(path)[:, 1], RATE // 100)), RATE)


def ranked_rightly(tunes: list[list[list[float]]]) -> float:
    """Each tune has the scores of its passed exams, and of its failed ones."""
    lead = np.subtract.outer(*map(np.concatenate, zip(*tunes, strict=True)))
    return 100 * np.mean((lead > 0) + 0.5 * (lead == 0))


def figures(folder: Path) -> Iterator[Figure]:
    tunes = []
    for teacher in sorted(folder.glob("*/teacher1.f0.csv")):
        exercise = exercise_from_track(heard(teacher), teacher.parent.name)
        exams = (teacher.parent.glob(f"{verdict}*.csv") for verdict in ("pass", "fail"))
        tunes.append([[score(exercise, heard(p), "free").overall for p in ps] for ps in exams])
    parts, whole = halves(tunes, ranked_rightly)
    yield f"a passed exam outscores a failed one, % ({parts})", whole, ">=", 92


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "exams"))))
