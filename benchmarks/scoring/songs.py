"""Real songs with words against their written notes, live and in the result.

A note is right if Praat reads its labelled vowel within 50 cents, and it begins within 60 ms.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.hearing import trackers
from benchmarks.recordings import RATE, sounds, table
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, halves
from testing.singing_along import follow_live
from vocaltrainer import score, track_pitch
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import TempoMap
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.live import Follower
from vocaltrainer.scoring.result import NoteResult, Result

MARKED_WRONG_CENTS = 75
SETTLED_SECONDS = 0.5  # after a note's end, when its live colour is read
LIMITS = {
    "right notes marked wrong or missed": ("<=", 3),
    "the same, 120 ms late": ("<=", 5),
    "the same, in free timing": ("<=", 5),
    "planted wrong notes caught": (">=", 95),
    "silenced notes marked missed": (">=", 95),
    "takes that lose their place": ("<=", 2.5),
    "live grade as in the result, in time": (">=", 95),
    "live grade as in the result, in free timing": (">=", 95),
    "onsets found with no score, within 50 ms": (">=", 74),
}


def faults(result: Result) -> np.ndarray:
    return np.array([n.cents is None or abs(n.cents) >= MARKED_WRONG_CENTS for n in result.notes])


def grade(note: NoteResult | None) -> str:
    return LEVELS["standard"].grade_pitch(note) if note and note.sung else "missed"


def live_agreement(exercise: Exercise, track: Track, result: Result) -> list[bool]:
    """Compare each note's final grade with the one that showed soon after it ended."""
    follower = Follower(exercise, in_time=result.timing == "strict")
    times, marks = zip(*follow_live(follower, track), strict=True)
    ends = [(note.sung or note.target).offset + SETTLED_SECONDS for note in result.notes]
    looks = np.searchsorted(times, ends).clip(max=len(times) - 1)
    shown = [marks[look].notes[index] for index, look in enumerate(looks)]
    return [grade(live) == grade(final) for live, final in zip(shown, result.notes, strict=True)]


def silenced(samples: np.ndarray, spans: np.ndarray) -> np.ndarray:
    times = np.arange(len(samples)) / RATE
    outside = np.max([spans[:, :1] - times, times - spans[:, 1:]], axis=0).min(axis=0, initial=1)
    room = 1e-4 * np.random.default_rng(0).standard_normal(len(samples))
    return (samples * ((outside - 0.035) / 0.01).clip(0, 1) + room).astype(np.float32)


def outcomes(path: Path, samples: np.ndarray) -> Iterator[list | np.ndarray]:
    """Yield what happened to each note, for each of LIMITS in turn."""
    written, track = table(path.with_suffix(".written.csv")), track_pitch(samples, RATE)
    notes = [Note(*row) for row in written.tolist()]
    exercise = Exercise(path.stem, tuple(notes), TempoMap.steady(120))
    strict, free = score(exercise, track), score(exercise, track, "free")
    if labelled := (labels := path.with_suffix(".sung.csv")).exists():
        sung = table(labels)
        off = np.abs(sung - written)
        right = (off[:, 2] <= 0.5) & (off[:, 0] <= 0.06)
        for result in (strict, score(exercise, track, start=-0.12), free):
            yield faults(result)[right]
        planted = np.flatnonzero(right & (off[:, 2] <= 0.25))[1::6]
        for index, step in zip(planted, np.resize([1, -2, -1, 2], len(planted)), strict=True):
            notes[index] = replace(notes[index], pitch=notes[index].pitch + step)
        marks = score(replace(exercise, notes=tuple(notes)), track).notes
        yield [marks[n].sung is None or abs(marks[n].cents) > 50 for n in planted]
        planted = planted[sung[planted, 1] - sung[planted, 0] >= 0.15]
        marks = score(exercise, track_pitch(silenced(samples, sung[planted, :2]), RATE)).notes
        yield [marks[n].sung is None for n in planted]
    else:
        yield from [[]] * 5
    yield [free.pitch_score < strict.pitch_score - 10]
    yield live_agreement(exercise, track, strict)
    yield live_agreement(exercise, track, free)
    found = trackers.product_notes(samples)[:, 0]
    yield [np.abs(found - onset).min() <= 0.05 for onset in sung[:, 0]] if labelled else []


def figures(folder: Path) -> Iterator[Figure]:
    takes = defaultdict(list)
    for path, samples in sounds(folder):
        for name, outcome in zip(LIMITS, outcomes(path, samples), strict=True):
            takes[name].append(outcome)
    for name, (sign, limit) in LIMITS.items():
        parts, whole = halves(takes[name], lambda part: 100 * np.concatenate(part).mean())
        yield f"{name}, % ({parts})", whole, sign, limit


if __name__ == "__main__":
    sys.exit(report(figures(data_folder(__doc__, "songs"))))
