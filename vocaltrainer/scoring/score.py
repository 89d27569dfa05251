"""Scoring a take: lay its frames on the written notes, then mark each."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Curve, Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import A4
from vocaltrainer.music.tuning import Tuning, checked_tuning
from vocaltrainer.notes.find import find_notes, notes_in
from vocaltrainer.notes.heard import Heard
from vocaltrainer.notes.sounds import audible_from
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.scoring import marks, tempo
from vocaltrainer.scoring.advice import advise
from vocaltrainer.scoring.alignment import align
from vocaltrainer.scoring.kinds import SUNG_SHARE
from vocaltrainer.scoring.overall import overall_score
from vocaltrainer.scoring.places import Places
from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.scoring.similarity import similarity
from vocaltrainer.scoring.targets import sounding_targets, sung_key

TIMINGS = ("strict", "free")
HELD_SECONDS = 0.4  # longer than speech holds a pitch
FARTHEST_START = (
    1e10  # seconds, which allows the calendar's clock; further, notes lose their length
)


@dataclass(frozen=True)
class _Reading:
    """A take laid against its exercise. Each list has an entry for each target."""

    due: list[Note]  # the targets, on the track's clock
    sung: list[Note | None]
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
    tuning = checked_tuning(a4, temperament)
    return score_take(exercise, track, timing, tuning, start=start, any_key=any_key)


def score_take(
    exercise: Exercise,
    track: Track,
    timing: str,
    tuning: Tuning,
    *,
    start: float | None,
    any_key: bool,
    syllables: Sequence[str] = (),
    placing: Sequence[tuple[float, float]] = (),
) -> Result:
    """Do as `score` does, with advice that calls the notes by the `syllables` on the screen.

    `placing` gives each note's own onset and offset in the track, for a take sung phrase by phrase.
    Its timing is then called "free", as it does not keep the exercise's clock.
    """
    _check(exercise, timing, start)
    targets = sounding_targets(exercise, tuning)
    hears_noise = len(track) and not all(target.pitched for target in targets)
    heard = Heard.of(track, audible=audible_from(track.level) if hears_noise else None)
    if placing:
        timing, reading = "free", _read_as_placed(heard, targets, placing)
    elif timing == "free":
        reading = _read_freely(heard, targets)
    else:
        reading = _read_in_time(heard, targets, start)
    key = sung_key(targets, reading.sung)
    shift = key.allowed(any_key)
    notes = [_mark(heard, exercise, reading, index, shift) for index in range(len(targets))]
    notes = _with_swells(heard, notes)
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
        astray_seconds=_astray_seconds(heard, reading.sung),
    )
    heard_singing = any(reading.sung) or bool(notes_in(heard))
    advice = advise(
        result, Places(exercise, syllables), any_key=any_key, heard_singing=heard_singing
    )
    return replace(result, advice=advice)


def warm_up() -> None:
    """Compile or load the kernels, so that the first take is scored as quickly as any other."""
    times = np.arange(100) * FRAME_SECONDS
    track = Track.from_f0(times, 440 + 20 * np.sin(35 * times))
    curve = Curve(FRAME_SECONDS, (69.0,) * len(times))
    for timing in TIMINGS:
        score(Exercise("", (Note(0, 1, 69),), curve=curve), track, timing)
    find_notes(track)


def _check(exercise: Exercise, timing: str, start: float | None) -> None:
    if timing not in TIMINGS:
        raise VocalTrainerError(tr("The timing is “strict” or “free”, not “{name}”.", name=timing))
    if start is not None and not abs(start) <= FARTHEST_START:
        raise VocalTrainerError(tr("The start must be a number of seconds."))
    if not exercise.notes:
        raise VocalTrainerError(tr("“{title}” has no notes to sing.", title=exercise.title))


def _read_in_time(heard: Heard, targets: list[Note], start: float | None) -> _Reading:
    if start is None:
        start = tempo.agreed_start(targets, align(heard, targets, in_time=False)[0])
    due = [target.shifted(start) for target in targets]
    return _Reading(due, align(heard, due, in_time=True)[0], float(start))


def _read_as_placed(
    heard: Heard, targets: list[Note], placing: Sequence[tuple[float, float]]
) -> _Reading:
    pairs = zip(targets, placing, strict=True)
    due = [replace(target, onset=onset, offset=offset) for target, (onset, offset) in pairs]
    return _Reading(due, align(heard, due, in_time=True)[0], due[0].onset - targets[0].onset)


def _read_freely(heard: Heard, targets: list[Note]) -> _Reading:
    notes, restarts = align(heard, targets, in_time=False)
    paired = [index for index, note in enumerate(notes) if note]
    if not paired:
        return _Reading(targets, notes, 0.0)
    stretches = tempo.stretches(targets, notes)
    due = tempo.expected_times(targets, notes, restarts, stretches)
    start = due[paired[0]].onset - targets[paired[0]].onset
    stretch = float(np.median(stretches[paired])) if len(paired) > 1 else None
    return _Reading(due, notes, start, stretch)


def _mark(
    heard: Heard, exercise: Exercise, reading: _Reading, index: int, shift: float
) -> NoteResult:
    written, due, sung = exercise.notes[index], reading.due[index], reading.sung[index]
    if sung is None:
        return NoteResult(written, pitch_score=0.0 if due.pitched else None)
    following = reading.sung[index + 1] if index + 1 < len(reading.sung) else None
    result = marks.with_vibrato(marks.pitch_mark(heard, written, due, sung, shift), heard)
    return marks.with_rhythm(result, due, sung, marks.spare_time(heard, due, sung, following))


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


def _astray_seconds(heard: Heard, sung: list[Note | None]) -> float:
    """A drone far from the tune is laid on none of its notes, and yet it is singing."""
    placed = [note.duration for note in sung if note]
    if len(placed) >= SUNG_SHARE * len(sung):
        return 0.0
    held = sum(note.duration for note in notes_in(heard) if note.duration >= HELD_SECONDS)
    return float(max(0.0, held - sum(placed)))


def _mean_pitch_score(notes: list[NoteResult]) -> float:
    """With no pitched note to judge, the share of the notes that were sounded."""
    scores = [note.pitch_score for note in notes if note.pitch_score is not None]
    return float(np.mean(scores or [100.0 * (note.sung is not None) for note in notes]))
