"""Pupils at their own pace: each written note is paired with the note sung for it."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, exercise_of, halves, sung, takes_with_scores
from vocaltrainer import score, track_pitch

SCALE = (60, 62, 64, 65, 67, 69, 71, 72)


def figures(folder: Path) -> Iterator[Figure]:
    hits = []
    for samples, rows, written in takes_with_scores(folder):
        result = score(exercise_of(written.values()), track_pitch(samples, RATE), "free")
        hits.append([])
        for index, note in zip(written, result.notes, strict=True):
            attempts = rows[rows[:, 1] == index, 0]
            hits[-1].append(bool(note.sung) and np.abs(attempts - note.sung.onset).min() <= 0.1)
    parts, whole = halves(hits, lambda part: 100 * np.concatenate(part).mean())
    yield f"written notes paired with the right onset (100 ms), % ({parts})", whole, ">=", 93

    brisk = [(1.3 + 0.6 * i, 1.9 + 0.6 * i, p) for i, p in enumerate(SCALE)]
    dotted = [(a + 0.3 * (i % 2), b + 0.3 * (1 - i % 2), p) for i, (a, b, p) in enumerate(brisk)]
    takes = (brisk, dotted, brisk[:2] + brisk[3:])
    even, uneven, gapped = (score(exercise_of(SCALE), sung(notes), "free") for notes in takes)
    yield "even notes at another tempo, rhythm", even.rhythm_score, ">=", 95
    yield "even notes sung dotted, rhythm", uneven.rhythm_score, "<=", 75
    missed = [index for index, note in enumerate(gapped.notes) if note.sung is None]
    yield "only the note left out is missed", float(missed == [2]), ">=", 1


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "solfege"))))
