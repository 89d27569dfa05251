"""Refusing values from someone else's file that no singer could have made.

Types are checked as a file is read. These bounds keep a damaged number from asking for days of
synthesised sound or a staff of a million bars.
"""

from collections.abc import Iterable
from datetime import datetime
from itertools import pairwise

from vocaltrainer.classroom.files import bounds
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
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


def require(holds: bool, field: str) -> None:
    """Raise unless `holds`. `field` is a name in the file's format, and is not translated."""
    if not holds:
        message = tr("The file is damaged: “{field}” has an impossible value.", field=field)
        raise VocalTrainerError(message)


def within(values: Iterable[float | None], low: float, high: float) -> bool:
    return all(value is None or low <= value <= high for value in values)


def check_moment(moment: datetime | None, field: str) -> None:
    require(moment is None or within([moment.year], *YEARS), field)


def is_possible(note: Note) -> bool:
    return (
        -bounds.SECONDS <= note.onset <= note.offset <= bounds.SECONDS
        and within([note.pitch, note.end_pitch], *PITCHES)
        and within([note.velocity], 0, 127)
        and _is_spelling(note.spelling)
        and len(note.lyric) <= bounds.NAME_LETTERS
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
        abs(sound.start) <= bounds.SECONDS
        and abs(sound.semitones) <= PITCHES[1] / 2
        and within([sound.speed], *SPEEDS)
    )


def check_exercise(exercise: Exercise) -> None:
    notes, changes, bars = exercise.notes, exercise.tempos.changes, exercise.bars
    require(0 < len(notes) <= bounds.NOTES and all(map(is_possible, notes)), "notes")
    require(all(note.duration > 0 for note in notes), "notes")
    require(all(first.onset <= second.onset for first, second in pairwise(notes)), "notes")
    require(all(map(is_possible, exercise.accompaniment)), "accompaniment")
    require(exercise.part in (range(1, len(exercise.parts) + 1) or (0,)), "part")
    require(sum(len(part.name) + 1 for part in exercise.parts) <= bounds.TEXT_LETTERS, "parts")
    require(within((tempo for _, tempo in changes), *TEMPOS), "tempos")
    require(within((position for position, _ in changes), 0, QUARTERS), "tempos")
    require(all(first[0] <= second[0] for first, second in pairwise(changes)), "tempos")
    require(exercise.tempos.quarters(exercise.duration) <= QUARTERS, "tempos")
    require(all(map(_is_bar, bars)) and sum(bar.length for bar in bars) <= QUARTERS, "bars")
    require(_is_playable(exercise.backing), "backing")
    require(_is_playable(exercise.teacher), "teacher")
    require(max(len(exercise.title), len(exercise.aim)) <= bounds.TEXT_LETTERS, "title")
    if curve := exercise.curve:
        require(curve.step > 0 and curve.step * len(curve.pitches) <= bounds.SECONDS, "curve")
        require(within(curve.pitches, *PITCHES), "curve")
