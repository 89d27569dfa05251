"""Who is led to Find the note, and whether a learner's notes are laid on the right ones."""

import sys
import tempfile
from collections.abc import Iterator
from itertools import chain, count, pairwise
from pathlib import Path

import numpy as np

from benchmarks.recordings import RATE
from benchmarks.report import Figure, report
from benchmarks.scoring.exams import heard
from benchmarks.singing import data_folder, exercise_of, takes_with_scores
from testing.learners import LEARNERS, UNMATCHED, first_tunes, slurred, sung_by
from testing.voices import sing
from vocaltrainer import score, track_pitch
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.scoring.kinds import take_kind, wants_lesson
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.library import Library


def led(results: list[Result]) -> float:
    """Return the % of pairs of takes, one after the other, in which the lesson is offered."""
    pairs = pairwise(map(take_kind, results))
    return 100 * np.mean([wants_lesson(a, []) or wants_lesson(b, [a]) for a, b in pairs])


def missed(results: list[Result]) -> float:
    """Return the % of takes that would lead to the lesson, even if only when sung so twice."""
    return 100 * np.mean([take_kind(result).missed for result in results])


def simulated() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as home:
        tunes = first_tunes(Library(Path(home)))
    for learner in LEARNERS:
        takes = [(tune, sung_by(learner, tune, seed)) for seed, tune in enumerate(tunes)]
        tracks = [(tune, track_pitch(sing(notes), RATE)) for tune, notes in takes]
        for timing in ("strict", "free"):
            results = [score(tune, track, timing) for tune, track in tracks]
            floor = (">=", 95) if learner in UNMATCHED else ("<=", 0)
            yield (
                f"{learner}, {timing}: led within two of {len(tunes)} takes, %",
                led(results),
                *floor,
            )
        if learner != "on one note":  # an unbroken tone has no notes to place
            share = 100 * np.mean([*chain(*map(placed, takes, count()))])
            yield f"{learner}, slurred at their own pace: notes rightly placed, %", share, ">=", 90


def placed(take: tuple[Exercise, list[Note]], seed: int) -> list[bool]:
    tune, notes = take[0], slurred(take[1], take[0], seed)
    marks = score(tune, track_pitch(sing(notes, vibrato=15), RATE), "free").notes
    pairs = zip(marks, notes, strict=True)
    return [m.sung is not None and abs(m.sung.onset - note.onset) <= 0.1 for m, note in pairs]


def real(data: Path) -> Iterator[Figure]:
    pupils = [
        score(exercise_of(written.values()), track_pitch(samples, RATE), "free")
        for samples, _, written in takes_with_scores(data / "solfege")
    ]
    yield f"{len(pupils)} sight-singing takes that lead there, %", missed(pupils), "<=", 3
    exams: dict[str, list[Result]] = {"pass": [], "fail": []}
    for teacher in sorted(data.glob("exams/*/teacher1.f0.csv")):
        exercise = exercise_from_track(heard(teacher), teacher.parent.name)
        for verdict, results in exams.items():
            paths = sorted(teacher.parent.glob(f"{verdict}*.csv"))
            results += [score(exercise, heard(path), "free") for path in paths]
    failed = f"{missed(exams['fail']):.1f} of {len(exams['fail'])} failed ones"
    name = f"{len(exams['pass'])} passed exams that lead there, % ({failed})"
    yield name, missed(exams["pass"]), "<=", 1


if __name__ == "__main__":
    sys.exit(report([*real(data_folder(__doc__, "solfege").parent), *simulated()]))
