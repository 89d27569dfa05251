"""Notes found in real sight-singing, with no score to help."""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from mir_eval.transcription import evaluate

from benchmarks.hearing import trackers
from benchmarks.recordings import hz, sounds, table
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, halves

FLOORS = {"onset": 93, "onset and pitch": 87, "whole note": 80}


def note_scores(folder: Path, finder: Callable) -> np.ndarray:
    """Each take's F in %: onset (50 ms); onset and pitch (50 cents); those and the offset."""
    scores = []
    for path, samples in sounds(folder):
        truth, found = table(path.with_suffix(".notes.csv")), finder(samples)
        result = evaluate(truth[:, :2], hz(truth[:, 2]), found[:, :2], hz(found[:, 2]))
        scores.append([result[k] for k in ("Onset_F-measure", "F-measure_no_offset", "F-measure")])
    return 100 * np.array(scores)


def figures(folder: Path) -> Iterator[Figure]:
    ours = note_scores(folder, trackers.product_notes).T
    peer = note_scores(folder, trackers.swiftf0_notes).mean(axis=0)
    for (name, floor), our, their in zip(FLOORS.items(), ours, peer, strict=True):
        parts, whole = halves(list(our), np.mean)
        yield f"{name}, F % ({parts}; SwiftF0 {their:.1f})", whole, ">=", max(floor, their)


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "solfege"))))
