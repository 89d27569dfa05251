"""Voices mixed with their accompaniment at 0 dB, in mono, are separated again.

python -m benchmarks.analysis.separation DATA
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE, mix, sounds
from benchmarks.report import Figure, report
from vocaltrainer.voice.separation import separate


def sdr(source: np.ndarray, estimate: np.ndarray) -> float:
    """Return the signal-to-distortion ratio in dB, forgiving no change of gain or colour."""
    return 10 * np.log10(np.sum(source**2) / np.sum((source - estimate) ** 2))


def figures(data: Path) -> Iterator[Figure]:
    gains = []
    for _, channels in sounds(data / "singing"):
        voice = channels[:, 1]
        both = mix(voice, channels[:, 0], 0)
        pairs = zip((voice, both - voice), separate(both, RATE), strict=True)
        gains.append([sdr(source, estimate) - sdr(source, both) for source, estimate in pairs])
    for name, gain in zip(("soloist", "minus"), np.transpose(gains), strict=True):
        spread = f"{len(gain)} clips, {gain.min():.1f} to {gain.max():.1f}"
        yield f"{name}, mean gain in dB ({spread})", gain.mean(), ">=", 5


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "data", type=Path, help="holds singing/: band on the left, voice on the right"
    )
    sys.exit(report(figures(parser.parse_args().data)))
