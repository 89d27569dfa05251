"""The other pitch engines on real singing: accuracy, gross errors and speed."""

import sys
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.hearing import trackers
from benchmarks.recordings import RATE, frame_scores, labelled
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder


def figures(data: Path) -> Iterator[Figure]:
    clip = next(labelled(data, "clean"))[0]
    for engine in ("mbe", "kernels", "singular", "cepstrum"):
        track = partial(trackers.whole, engine=engine)
        score, gross = frame_scores(labelled(data, "clean"), track)
        yield f"{engine}, F %", score, ">=", 88
        yield f"{engine}, gross errors %", gross, "<=", 2
        start = time.process_time()
        track(clip)
        speed = len(clip) / RATE / (time.process_time() - start)
        yield f"{engine}, times real time", speed, ">=", 10


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "singing").parent)))
