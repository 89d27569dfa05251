"""Takes sung in time with known faults get the scores that the formulas give."""

import sys
from collections.abc import Iterator

from benchmarks.report import Figure, report
from benchmarks.singing import exercise_of, sung
from vocaltrainer import score

SCALE = (60, 62, 64, 65, 67, 65, 64, 62, 60)


def take(pitches=SCALE, *, cents=0.0, late=0.0, early=0.0, vibrato=0.0):
    notes = [(i + late, i + 1 - early, p + cents / 100) for i, p in enumerate(pitches) if p]
    return score(exercise_of(SCALE), sung(notes, vibrato))


def figures() -> Iterator[Figure]:
    exact, flat, clipped = take(), take(cents=-30), take(late=0.15, early=0.1)
    yield "exact take, pitch", exact.pitch_score, ">=", 98
    yield "exact take, rhythm", exact.rhythm_score, ">=", 98
    yield "30 cents flat, points from 70", abs(flat.pitch_score - 70), "<=", 2
    yield "30 cents flat, worst error", max(abs(note.cents + 30) for note in flat.notes), "<=", 2
    yield "0.15 late and 0.1 short, points from 81", abs(clipped.rhythm_score - 81), "<=", 4
    yield "vibrato of 80 cents, pitch", take(vibrato=80).pitch_score, ">=", 93
    yield "an octave down, pitch", take(cents=-1200).pitch_score, ">=", 98
    for name, fifth in (("a tone sharp", 69), ("an octave up", 79), ("left out", None)):
        result = take([*SCALE[:4], fifth, *SCALE[5:]])
        yield f"one note {name}, points from 88.9", abs(result.pitch_score - 88.9), "<=", 2
    missed = [index for index, note in enumerate(result.notes) if note.sung is None]
    yield "only the note left out is missed", float(missed == [4]), ">=", 1


if __name__ == "__main__":
    sys.exit(report(figures()))
