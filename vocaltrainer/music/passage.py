"""Finding a passage, which is a range of indices of an exercise's notes."""

import math
import re
from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import (
    EARLY_QUARTERS,
    bar_at,
    first_note_from,
    goes_on,
    has_bar_lines,
    numbered,
)
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.phrasing import short_phrases
from vocaltrainer.music.time import Bar

TINY_BARS, TINY_SECONDS = 4, 12.0  # so little is in view all at once

_BETWEEN = re.compile(r"\s*(?:[-–—,]|\.\.+)\s*|(?<=\d)\s+(?:[^\W\d]+\s+)?(?=\d)")
_WORD_BEFORE = re.compile(r"^[^\W\d]+\.?\s*(?=\d)")  # as in "bars 9 to 12"
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)")
_PASSAGE_ID = re.compile(r"(.*)#(\d{1,9})-(\d{1,9})", re.DOTALL)


def passage_of_bars(exercise: Exercise, first: str, last: str | None = None) -> range:
    """Return the notes that begin from one printed bar or mark through another, or to the end.

    A mark stands for its whole section. Of the ways through a repeat, the shortest is taken, and
    of those the first. Raises VocalTrainerError if there is no such bar, or nothing to sing.
    """
    bars = numbered(exercise.bars)
    starts = [span.start for span in _spans_called(bars, first)]
    if last is None:
        start, stop = starts[0], len(bars)
    else:
        ends = _spans_called(bars, last)
        ways = [(start, end.stop) for start in starts for end in ends if end.start >= start]
        if not ways:
            text = tr("Bar {last} comes before bar {first}.", first=first, last=last)
            raise VocalTrainerError(text)
        start, stop = min(ways, key=lambda way: way[1] - way[0])
    return _sung(range(first_note_from(exercise, start), first_note_from(exercise, stop)))


def typed_passage(exercise: Exercise, text: str) -> range:
    """Read "9", "9-12", a mark, or times such as "1:05-1:20". One place means from there on."""
    text = " ".join(text.split())
    if not text:
        return range(len(exercise.notes))
    if any(_same(bar.mark, text) for bar in exercise.bars):
        return passage_of_bars(exercise, text)
    is_mark = any(_same(bar.mark, _BETWEEN.split(text)[0]) for bar in exercise.bars)
    first, *others = _BETWEEN.split(text if is_mark else _WORD_BEFORE.sub("", text), maxsplit=1)
    last = others[0] if others and others[0] else None
    if first and has_bar_lines(exercise) and not _CLOCK.fullmatch(first):
        return passage_of_bars(exercise, first, last)
    stop = len(exercise.notes) if last is None else _note_from(exercise, last, 1)
    return _sung(range(_note_from(exercise, first, 0), stop))


def span_of(exercise: Exercise, notes: range) -> tuple[float, float]:
    """Return the quarters that a passage fills: whole bars, where it has all their notes."""

    def edge(index: int) -> float:
        return exercise.tempos.quarters(exercise.notes[index].onset)

    start, end = (
        edge(notes.start),
        edge(notes.stop) if notes.stop < len(exercise.notes) else math.inf,
    )
    if has_bar_lines(exercise):
        first, last = (bar_at(exercise, exercise.notes[i].onset) for i in (notes[0], notes[-1]))
        if first_note_from(exercise, first) == notes.start:
            start = exercise.bars[first].start
        if math.isfinite(end) and first_note_from(exercise, last + 1) == notes.stop:
            end = exercise.bars[last + 1].start
    return start, end


def notes_within(exercise: Exercise, start: float, end: float) -> range:
    """Return the notes that begin between two places, given in quarters."""
    times = (exercise.tempos.seconds(at - EARLY_QUARTERS) for at in (start, end))
    return range(*(bisect_left(exercise.notes, t, key=lambda note: note.onset) for t in times))


def sections(exercise: Exercise) -> list[tuple[str, range]]:
    """Return each mark with the notes from it to the next, if there are any."""
    marked = [index for index, bar in enumerate(exercise.bars) if bar.mark]
    found = (
        (exercise.bars[a].mark, range(first_note_from(exercise, a), first_note_from(exercise, b)))
        for a, b in pairwise([*marked, len(exercise.bars)])
    )
    return [(mark, notes) for mark, notes in found if notes]


def entries(exercise: Exercise) -> list[int]:
    """Return the notes on which one can come in: the first of each bar and of each phrase."""
    if not has_bar_lines(exercise):
        return [phrase.start for phrase in short_phrases(exercise)]
    firsts = {first_note_from(exercise, bar) for bar in range(len(exercise.bars))}
    firsts |= {phrase.start for phrase in exercise.phrases()}
    return sorted(firsts - {len(exercise.notes)})


def is_tiny(exercise: Exercise) -> bool:
    """Whether nobody could lose their place in it."""
    if has_bar_lines(exercise):
        return sum(bar.number != "0" for bar in numbered(exercise.bars)) <= TINY_BARS
    return exercise.duration <= TINY_SECONDS


def passage_id(piece: str, notes: range) -> str:
    """Return the id under which takes of a passage are kept. `piece` may be a passage itself."""
    piece, outer = piece_and_passage(piece)
    skipped = outer.start if outer else 0
    return f"{piece}#{skipped + notes.start}-{skipped + notes.stop}"


def piece_and_passage(exercise_id: str) -> tuple[str, range | None]:
    match = _PASSAGE_ID.fullmatch(exercise_id)
    return (match[1], range(int(match[2]), int(match[3]))) if match else (exercise_id, None)


def _same(name: str, typed: str) -> bool:
    return bool(name) and name.casefold().split() == typed.casefold().split()


def _spans_called(bars: Sequence[Bar], name: str) -> list[range]:
    """Return each run of performed bars that has this number, or else this mark."""
    spans: list[range] = []
    for index, bar in enumerate(bars):
        if _same(bar.number, name):
            start = spans.pop().start if goes_on(bars, index) else index
            spans.append(range(start, index + 1))
    marked = [index for index, bar in enumerate(bars) if bar.mark]
    spans = spans or [
        range(a, b) for a, b in pairwise([*marked, len(bars)]) if _same(bars[a].mark, name)
    ]
    if not bars:
        raise VocalTrainerError(tr("This exercise has no bars."))
    if not spans:
        text = tr("There is no bar “{bar}”. The last is {last}.", bar=name, last=bars[-1].number)
        raise VocalTrainerError(text)
    return spans


def _note_from(exercise: Exercise, time: str, later: int) -> int:
    """Return the first note from a time on the clock, and so many seconds `later`."""
    if not (match := _CLOCK.fullmatch(time)):
        by_bars = has_bar_lines(exercise)
        raise VocalTrainerError(
            tr("Type a bar, such as 9, or a passage, such as 9-12.")
            if by_bars
            else tr("Type a time, such as 1:05, or a passage, such as 1:05-1:20.")
        )
    seconds = 60.0 * int(match[1]) + int(match[2]) + later
    return bisect_left(exercise.notes, seconds, key=lambda note: note.onset)


def _sung(notes: range) -> range:
    if not notes:
        raise VocalTrainerError(tr("There is nothing to sing there."))
    return notes
