"""Each weight of the acoustic kernels on mixes: as a pitch engine, and as `separate`'s solo line.

python -m benchmarks.analysis.kernels DATA [--tuning]

The real mixes are karaoke clips at 16 kHz, where a cut-off of 11 kHz does nothing. The generated
ones are at 44.1 kHz. Settings were chosen on the first half of each, and the second is reported.
"""

import argparse
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.analysis.mixes import SONGS, Mix, generated_mix, real_mixes
from benchmarks.analysis.separation import sdr
from benchmarks.report import Figure, report
from vocaltrainer.pitch.classic.kernel_options import WEIGHTS
from vocaltrainer.pitch.comparison import rate_track
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.separation import LineFinder, separate
from vocaltrainer.voice.solo_line import COMPRESSION, find_solo_line

PUBLISHED = [f"kernels:weight={weight}" for weight in (*WEIGHTS, "linear,cutoff=11000")]
SHAPES = [f"kernels:weight=linear,{shape}" for shape in ("degree=2", "degree=8", "harmonics=20")]


def f_measure(mixes: list[Mix], tracks: list[Track]) -> float:
    ratings = [rate_track(track, m.truth) for m, track in zip(mixes, tracks, strict=True)]
    return float(np.mean([rating.f_measure for rating in ratings]))


def gain(mix: Mix, find_line: LineFinder) -> float:
    """Return how many dB nearer the soloist is to the voice than the mix was."""
    return sdr(mix.voice, separate(mix.both, mix.rate, find_line)[0]) - sdr(mix.voice, mix.both)


def gain_along(mix: Mix, track: Track) -> float:
    """Return the gain with `track` as the solo line. A mix is short enough to be one passage."""
    return gain(mix, lambda _: Track.from_f0(track.times, track.f0))


def weighted_line(name: str) -> LineFinder:
    """Return our own search with a published weight, which is one of power, in place of ours."""
    return partial(find_solo_line, weight=lambda _, hz: WEIGHTS[name](hz) ** (COMPRESSION / 2))


def figures(kind: str, mixes: list[Mix]) -> Iterator[Figure]:
    """Print each method's row, and yield what must hold between them."""
    print(f"{len(mixes)} {kind} mixes: pitch F %, and the soloist's gain in dB")
    scores, gains = {}, []
    for engine in ("masking", "kernels", *PUBLISHED, *SHAPES):
        tracks = [track_pitch(mix.both, mix.rate, engine) for mix in mixes]
        scores[engine] = f_measure(mixes, tracks)
        row = f"  {engine:40}{scores[engine]:6.1f}"
        if engine in PUBLISHED:
            gains.append(np.mean(list(map(gain_along, mixes, tracks))))
            row += f"{gains[-1]:7.2f}"
        print(row, flush=True)
    lines = {name: weighted_line(name) for name in WEIGHTS} | {"falling": find_solo_line}
    for name, line in lines.items():
        gains.append(np.mean([gain(mix, line) for mix in mixes]))
        print(f"  {'solo line, ' + name:46}{gains[-1]:7.2f}", flush=True)
    lead = min(scores[engine] for engine in PUBLISHED) - scores["kernels"]
    yield f"{kind}: the worst weight's lead over plain kernels, F %", lead, ">=", 0
    yield f"{kind}: falling weights' lead in separating, dB", gains[-1] - max(gains[:-1]), ">=", 0


def half(items: list, *, first: bool) -> list:
    return items[: len(items) // 2] if first else items[len(items) // 2 :]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds singing/")
    parser.add_argument("--tuning", action="store_true", help="measure the first halves")
    args = parser.parse_args()
    real = half(list(real_mixes(args.data)), first=args.tuning)
    generated = [generated_mix(seed) for seed in half(list(range(SONGS)), first=args.tuning)]
    sys.exit(report([*figures("real", real), *figures("generated", generated)]))
