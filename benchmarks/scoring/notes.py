"""Notes found in real sight-singing, with no score to help."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from mir_eval.transcription import evaluate

from benchmarks.hearing import trackers
from benchmarks.recordings import hz, sounds, table
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder

FLOORS = {"onset": 93, "onset and pitch": 87, "whole note": 80}


def note_scores(folder: Path, finder: Callable) -> np.ndarray:
    """Mean F-measures in %: onset (50 ms); onset and pitch (50 cents); those and the offset."""
    scores = []
    for path, samples in sounds(folder):
        truth, found = table(path.with_suffix(".notes.csv")), finder(samples)
        result = evaluate(truth[:, :2], hz(truth[:, 2]), found[:, :2], hz(found[:, 2]))
        scores.append([result[k] for k in ("Onset_F-measure", "F-measure_no_offset", "F-measure")])
    return 100 * np.mean(scores, axis=0)


def figures(folder: Path) -> Iterator[Figure]:
    ours = note_scores(folder, trackers.product_notes)
    peer = note_scores(folder, trackers.swiftf0_notes)
    for (name, floor), our, their in zip(FLOORS.items(), ours, peer, strict=True):
        yield f"{name}, F % (SwiftF0 {their:.1f})", our, ">=", max(floor, their)


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "solfege"))))
