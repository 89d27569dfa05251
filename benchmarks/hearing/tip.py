"""The provisional tip of the live trace against the final frames that replace it.

Sound comes 10 ms at a time, and each frame is compared with its first and rashest reading. Every
figure is a share of the frames that are voiced when final. A frame is "off" if both have a pitch,
over a semitone apart; "late" if only the final frame has one; and "withdrawn" if only the tip has.
The last two make a line begin or end 30 ms amiss for a moment, and so are counted apart.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import labelled
from benchmarks.report import Figure, report
from testing.tips import tips_and_finals
from vocaltrainer.pitch.engines import make_engine

# The most that may be late, and withdrawn, in %. Under noise or a band, voicing is in more doubt.
CONDITIONS = {"clean": 2, "room": 2, "noise": 5, "backing": 5}


def figures(data: Path) -> Iterator[Figure]:
    for condition, limit in CONDITIONS.items():
        pairs = [tips_and_finals(make_engine("masking"), x) for x, _ in labelled(data, condition)]
        tip, final = (np.concatenate([pair[n].pitch for pair in pairs]) for n in range(2))
        guessed, voiced = np.isfinite(tip), np.isfinite(final)
        off, late, withdrawn = (
            100 * frames.sum() / voiced.sum()
            for frames in (np.abs(tip - final) > 1, voiced & ~guessed, guessed & ~voiced)
        )
        yield f"{condition}: off, %", off, "<=", 2
        yield f"{condition}: late, %", late, "<=", limit
        yield f"{condition}: withdrawn, %", withdrawn, "<=", limit
        cents = np.nanpercentile(100 * np.abs(tip - final), 95)
        yield f"{condition}: cents from the final frame, 95th percentile", cents, "<=", 20


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    sys.exit(report(figures(parser.parse_args().data)))
