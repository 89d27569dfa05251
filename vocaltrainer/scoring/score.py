"""Scoring a take: find its notes, pair them with the written ones, then mark each."""

import math
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Curve, Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import A4
from vocaltrainer.music.tuning import checked_tuning
from vocaltrainer.notes.centre import centre_line
from vocaltrainer.notes.find import divisions
from vocaltrainer.notes.octaves import mended_pitch
from vocaltrainer.notes.sounds import with_unpitched
from vocaltrainer.notes.spans import KEEN_NOTE_COST, NOTE_COST
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.scoring import free, marks
from vocaltrainer.scoring.advice import advise
from vocaltrainer.scoring.marks import Heard
from vocaltrainer.scoring.overall import overall_score
from vocaltrainer.scoring.pairing import Pairing, agreed_start, pair_in_time
from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.scoring.similarity import similarity
from vocaltrainer.scoring.targets import SungKey, sounding_targets, sung_key

TIMINGS = ("strict", "free")


@dataclass(frozen=True)
class _Reading:
    """A take laid against its exercise. Each list has an entry for each target."""

    due: list[Note]  # the targets, on the track's clock
    sung: list[Note | None]
    shares: list[float]  # of each sung note that lies on its main pitch
    start: float
    stretch: float | None = None  # seconds sung for each second written, in free timing


def score(
    exercise: Exercise,
    track: Track,
    timing: str = "strict",
    *,
    start: float | None = 0.0,
    any_key: bool = False,
    a4: float = A4,
    temperament: str = "equal",
) -> Result:
    """Return the scores, from 0 to 100, of the singing in `track` and of each written note.

    With `timing="strict"` the exercise begins `start` seconds into the track, or where the
    singing shows if `start` is None. With `timing="free"` the singer sets the pace. With
    `any_key`, pitch is judged against the key that the singer began in. Targets are tuned to
    `a4` Hz, in the "equal", "just" or "pythagorean" temperament.
    """
    _check(exercise, timing, start)
    tuning = checked_tuning(a4, temperament)
    heard = Heard(track, centre_line(mended_pitch(track)))
    targets = sounding_targets(exercise, tuning)
    # A pupil who copies a teacher exactly must be divided into notes as that teacher was.
    note_costs = (KEEN_NOTE_COST, NOTE_COST) if exercise.curve else (KEEN_NOTE_COST,)
    ways = divisions(track, heard.centre, note_costs)
    if ways[0] == ways[-1]:
        ways = ways[:1]
    if not all(target.pitched for target in targets):
        ways = [with_unpitched(track, sung) for sung in ways]
    if timing == "free":
        readings = [_read_freely(heard, targets, sung) for sung in ways]
    else:
        readings = [_read_in_time(heard, targets, sung, start) for sung in ways]
    marked = [(reading, _marks(heard, exercise, reading, any_key)) for reading in readings]
    reading, notes = max(marked, key=lambda pair: overall_score(pair[1]))
    notes = [marks.with_vibrato(note, heard) for note in notes]
    key = _key(reading)
    shift = key.allowed(any_key)
    curve = exercise.curve
    likeness = similarity(curve, heard, notes, shift + tuning.offset) if curve else None
    result = Result(
        pitch_score=_mean_pitch_score(notes),
        rhythm_score=float(np.mean([note.rhythm_score for note in notes])),
        overall=overall_score(notes, likeness),
        notes=tuple(notes),
        timing=timing,
        tuning=tuning,
        start=reading.start,
        octaves=key.octaves,
        offset_cents=100 * key.offset,
        drift_cents=100 * key.drift,
        tempo=exercise.tempo / reading.stretch if reading.stretch else None,
        similarity=likeness,
    )
    return replace(result, advice=advise(result, any_key=any_key, heard_singing=any(ways)))


def warm_up() -> None:
    """Compile or load the kernels, so that the first take is scored as quickly as any other."""
    times = np.arange(100) * FRAME_SECONDS
    track = Track.from_f0(times, 440 + 20 * np.sin(35 * times))
    curve = Curve(FRAME_SECONDS, (69.0,) * len(times))
    for timing in TIMINGS:
        score(Exercise("", (Note(0, 1, 69),), curve=curve), track, timing)


def _check(exercise: Exercise, timing: str, start: float | None) -> None:
    if timing not in TIMINGS:
        raise VocalTrainerError(tr("The timing is “strict” or “free”, not “{name}”.", name=timing))
    if start is not None and not math.isfinite(start):
        raise VocalTrainerError(tr("The start must be a number of seconds."))
    if not exercise.notes:
        raise VocalTrainerError(tr("“{title}” has no notes to sing.", title=exercise.title))


def _joined(
    heard: Heard, targets: list[Note], pairing: Pairing
) -> tuple[list[Note | None], list[float]]:
    pairs = zip(targets, pairing, strict=True)
    joined = [marks.as_one_note(heard, t, notes) if notes else (None, 0.0) for t, notes in pairs]
    return [note for note, _ in joined], [share for _, share in joined]


def _read_in_time(
    heard: Heard, targets: list[Note], sung: list[Note], start: float | None
) -> _Reading:
    if start is None:
        start = agreed_start(targets, free.pair_freely(targets, sung)[0])
    due = [target.shifted(start) for target in targets]
    reading = _Reading(due, *_joined(heard, due, pair_in_time(due, sung)), float(start))
    offset = _key(reading).offset
    if abs(offset) > marks.PURE_CENTS / 100:  # pitch helps to pair notes only in the singer's key
        reading = _Reading(due, *_joined(heard, due, pair_in_time(due, sung, offset)), float(start))
    return reading


def _read_freely(heard: Heard, targets: list[Note], sung: list[Note]) -> _Reading:
    pairing, restarts = free.pair_freely(targets, sung)
    notes, shares = _joined(heard, targets, pairing)
    paired = [index for index, note in enumerate(notes) if note]
    if not paired:
        return _Reading(targets, notes, shares, 0.0)
    stretches = free.stretches(targets, notes)
    due = free.expected_times(targets, notes, restarts, stretches)
    start = due[paired[0]].onset - targets[paired[0]].onset
    stretch = float(np.median(stretches[paired])) if len(paired) > 1 else None
    return _Reading(due, notes, shares, start, stretch)


def _key(reading: _Reading) -> SungKey:
    pairs = [(t, n) for t, n in zip(reading.due, reading.sung, strict=True) if n and t.pitched]
    held = [(target, note) for target, note in pairs if target.end_pitch is None]
    return sung_key([note.pitch - target.pitch for target, note in held or pairs])


def _marks(heard: Heard, exercise: Exercise, reading: _Reading, any_key: bool) -> list[NoteResult]:
    shift = _key(reading).allowed(any_key)
    notes = [_mark(heard, exercise, reading, index, shift) for index in range(len(reading.due))]
    return _with_swells(heard, notes)


def _mark(
    heard: Heard, exercise: Exercise, reading: _Reading, index: int, shift: float
) -> NoteResult:
    due, sung = reading.due[index], reading.sung[index]
    result = NoteResult(exercise.notes[index], sung, pitch_score=0.0 if due.pitched else None)
    if sung is None:
        return result
    following = reading.sung[index + 1] if index + 1 < len(reading.sung) else None
    result = marks.with_rhythm(result, due, sung, marks.spare_time(heard, due, sung, following))
    if not due.pitched:
        return result
    if due.end_pitch is not None:
        return marks.with_slide(result, heard, sung, due.pitch + shift, due.end_pitch + shift)
    return marks.with_pitch(result, heard, sung, due.pitch + shift, reading.shares[index])


def _with_swells(heard: Heard, notes: list[NoteResult]) -> list[NoteResult]:
    """Give the notes under each hairpin, up to a breath, one mark between them."""
    marked, phrase = [], 0
    phrases = []
    for note in notes:
        phrases.append(phrase)
        phrase += note.target.ends_phrase
    pairs = zip(phrases, notes, strict=True)
    for (_, hairpin), group in groupby(pairs, lambda pair: (pair[0], pair[1].target.hairpin)):
        under = [note for _, note in group]
        sung = [note.sung for note in under if note.sung]
        swell = (marks.swell_score(heard, sung, hairpin) if sung else 0.0) if hairpin else None
        marked += [replace(note, dynamics_score=swell) for note in under]
    return marked


def _mean_pitch_score(notes: list[NoteResult]) -> float:
    """With no pitched note to judge, the share of the notes that were sounded."""
    scores = [note.pitch_score for note in notes if note.pitch_score is not None]
    return float(np.mean(scores or [100.0 * (note.sung is not None) for note in notes]))
