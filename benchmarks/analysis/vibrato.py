"""Generated vibrato, from the sound to the rate and extent of its note."""

import sys
from collections.abc import Iterator
from itertools import product

import numpy as np

from benchmarks.recordings import RATE, hz, voice
from benchmarks.report import Figure, report
from vocaltrainer import find_notes, track_pitch
from vocaltrainer.voice.vibrato import Vibrato, vibrato_of

PITCHES = (43, 55, 67, 79)
TIMES = np.arange(round(2.6 * RATE)) / RATE


def measured(pitch: float, rate: float, cents: float) -> Vibrato | None:
    """The vibrato of a two-second note; None also if it was not heard as one note."""
    f0 = hz(pitch + cents / 100 * np.sin(2 * np.pi * rate * TIMES))
    track = track_pitch(voice(f0 * (np.abs(TIMES - 1.3) < 1)), RATE)
    notes = find_notes(track)
    return vibrato_of(track, notes[0]) if len(notes) == 1 else None


def figures() -> Iterator[Figure]:
    errors = []
    for pitch, rate, cents in product(PITCHES, (4, 5, 6.5, 8), (20, 50, 100, 150)):
        found = measured(pitch, rate, cents) or Vibrato(0, 0, 0)
        errors.append((abs(found.rate - rate), 100 * abs(found.extent / cents - 1)))
    worst_rate, worst_extent = np.max(errors, axis=0)
    yield "4 to 8 Hz, worst error in Hz", worst_rate, "<=", 0.2
    yield "20 to 150 cents, worst error in %", worst_extent, "<=", 10
    yield "straight tones given a vibrato", sum(bool(measured(p, 0, 0)) for p in PITCHES), "<=", 0


if __name__ == "__main__":
    sys.exit(report(figures()))
