"""Refusing values from someone else's file that no singer could have made.

Types are checked as a file is read. These bounds keep a damaged number from asking for days of
synthesised sound or a staff of a million bars.
"""

from collections.abc import Iterable
from datetime import datetime
from itertools import pairwise

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.refusals import check_letters, check_notes, check_seconds, require
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.key import Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Bar

PITCHES = (0, 140)  # MIDI's range, with room for a transposed accompaniment
TEMPOS = (1, 2000)  # quarters a minute
QUARTERS = 50_000  # two hours at 400 a minute
METER_COUNT = 128
ACCIDENTALS = 4  # a double sharp, transposed to a remote key
SPEEDS = (0.05, 20)
YEARS = (1971, 2999)  # every system can show these in local time


def within(values: Iterable[float | None], low: float, high: float) -> bool:
    return all(value is None or low <= value <= high for value in values)


def check_moment(moment: datetime | None, field: str) -> None:
    require(moment is None or within([moment.year], *YEARS), field)


def check_extent(notes: Iterable[Note], field: str) -> None:
    for note in notes:
        check_seconds(max(abs(note.onset), abs(note.offset)), field)
        check_letters(len(note.lyric), bounds.NAME_LETTERS, "lyric")


def is_possible(note: Note) -> bool:
    return (
        note.onset <= note.offset
        and within([note.pitch, note.end_pitch], *PITCHES)
        and within([note.velocity], 0, 127)
        and _is_spelling(note.spelling)
    )


def _is_spelling(spelling: Spelling | None) -> bool:
    return spelling is None or abs(spelling.alter) <= ACCIDENTALS


def _is_bar(bar: Bar) -> bool:
    meter = (bar.meter.count, bar.meter.unit) if bar.meter else ()
    return (
        bar.length > 0
        and within([bar.start, bar.start + bar.length], -1, QUARTERS)
        and within(meter, 1, METER_COUNT)
        and _is_spelling(bar.key.tonic)
    )


def _is_playable(sound: Recording | None) -> bool:
    return sound is None or (
        abs(sound.semitones) <= PITCHES[1] / 2 and within([sound.speed], *SPEEDS)
    )


def check_exercise(exercise: Exercise) -> None:
    notes, changes, bars = exercise.notes, exercise.tempos.changes, exercise.bars
    check_notes(len(notes))
    check_extent(notes, "notes")
    check_extent(exercise.accompaniment, "accompaniment")
    for field, sound in (("backing", exercise.backing), ("teacher", exercise.teacher)):
        check_seconds(sound.start if sound else 0, f"{field}.start")
    require(len(notes) > 0 and all(map(is_possible, notes)), "notes")
    require(all(note.duration > 0 for note in notes), "notes")
    require(all(first.onset <= second.onset for first, second in pairwise(notes)), "notes")
    require(all(map(is_possible, exercise.accompaniment)), "accompaniment")
    require(exercise.part in (range(1, len(exercise.parts) + 1) or (0,)), "part")
    check_letters(sum(len(part.name) + 1 for part in exercise.parts), bounds.TEXT_LETTERS, "parts")
    require(within((tempo for _, tempo in changes), *TEMPOS), "tempos")
    require(within((position for position, _ in changes), 0, QUARTERS), "tempos")
    require(all(first[0] <= second[0] for first, second in pairwise(changes)), "tempos")
    require(exercise.tempos.quarters(exercise.duration) <= QUARTERS, "tempos")
    require(all(map(_is_bar, bars)) and sum(bar.length for bar in bars) <= QUARTERS, "bars")
    require(_is_playable(exercise.backing), "backing")
    require(_is_playable(exercise.teacher), "teacher")
    check_letters(len(exercise.title), bounds.TEXT_LETTERS, "title")
    check_letters(len(exercise.aim), bounds.TEXT_LETTERS, "aim")
    if curve := exercise.curve:
        require(curve.step > 0, "curve")
        check_seconds(curve.step * len(curve.pitches), "curve")
        require(within(curve.pitches, *PITCHES), "curve")
