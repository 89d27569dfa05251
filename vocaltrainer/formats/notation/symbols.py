"""An exercise as it is written down: bars of note values, ties, rests and tuplets.

Positions and lengths are exact fractions of a quarter note.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from vocaltrainer.formats.notation.rounding import first_line_shift, note_spans, odd_part, snapped
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Bar

# The MIDI velocity of each dynamic mark, as the ABC standard gives them.
DYNAMICS = {"ppp": 30, "pp": 45, "p": 60, "mp": 75, "mf": 90, "f": 105, "ff": 120, "fff": 127}

_LONGEST = Fraction(4)  # a whole note


@dataclass(frozen=True)
class Tuplet:
    """`actual` notes in the time of `normal`, from `start` to `end` in the bar."""

    actual: int
    normal: int
    start: Fraction
    end: Fraction


@dataclass(frozen=True)
class Symbol:
    """One note head or rest."""

    start: Fraction  # in its bar
    length: Fraction  # as it sounds
    value: Fraction  # as it is drawn, without the dot: 1 is a quarter, 1/2 an eighth
    dots: int = 0
    tuplet: Tuplet | None = None
    note: Note | None = None  # None for a rest
    index: int | None = None  # of the note in the exercise
    tied_from: bool = False  # it holds the note of the symbol before
    tied_to: bool = False
    tempo: float | None = None  # a tempo that begins here


@dataclass(frozen=True)
class Measure:
    bar: Bar
    length: Fraction
    symbols: tuple[Symbol, ...]
    lead: Fraction = Fraction(0)  # what a pickup lacks of a whole bar


def dynamic_marks(notes: Sequence[Note]) -> dict[int, str]:
    """Return the mark for each note at which the dynamic changes. Measured levels get none."""
    names = {velocity: name for name, velocity in DYNAMICS.items()}
    levels = [(i, note.velocity) for i, note in enumerate(notes) if note.velocity is not None]
    if any(velocity not in names for _, velocity in levels):
        return {}
    changes = pairwise([(0, 0), *levels])
    return {i: names[velocity] for (_, before), (i, velocity) in changes if velocity != before}


def written_bars(exercise: Exercise) -> list[Measure]:
    """Return the melody in bars. Notes that keep to no grid are rounded to a readable one."""
    shift = first_line_shift(exercise)
    spans = note_spans(exercise, shift)
    onsets = [onset for onset, _ in spans]
    tempos = {snapped(start): tempo for start, tempo in exercise.tempos.changes}
    edges = sorted({edge for span in spans for edge in span} | set(tempos))
    measures = []
    for bar, start, end in _bar_spans(exercise, shift, spans[-1][1] if spans else Fraction(0)):
        inside = edges[bisect_right(edges, start) : bisect_left(edges, end)]
        points = [point - start for point in (start, *inside, end)]
        lead = Fraction(0)
        if bar.meter and start == 0:
            lead = max(lead, snapped(bar.meter.length) - end)
        symbols = []
        for symbol in _symbols(points, bar, lead):
            at = start + symbol.start
            index = bisect_right(onsets, at) - 1
            if index >= 0 and at < spans[index][1]:
                symbol = replace(
                    symbol,
                    note=exercise.notes[index],
                    index=index,
                    tied_from=at > spans[index][0],
                    tied_to=at + symbol.length < spans[index][1],
                )
            symbols.append(replace(symbol, tempo=tempos.get(at)))
        measures.append(Measure(bar, end - start, tuple(symbols), lead))
    return measures


def _bar_spans(
    exercise: Exercise, shift: float, length: Fraction
) -> Iterator[tuple[Bar, Fraction, Fraction]]:
    """Yield each bar with its start and end, adding bars until `length` is covered."""
    bar, start = Bar(0, 4, None, exercise.key), Fraction(0)
    for bar in exercise.bars:
        end = snapped(bar.start + bar.length + shift)
        if end > start:
            yield bar, start, end
            start = end
    while start < length or start == 0:
        end = start + max(snapped(bar.meter.length) if bar.meter else _LONGEST, Fraction(1, 4))
        yield replace(bar, start=float(start), length=float(end - start)), start, end
        start = end


def _tuplets(points: list[Fraction], beat: Fraction, lead: Fraction) -> list[Tuplet]:
    """Return groups that hold every point that halving cannot reach, a beat long if they can."""
    anchors = [p for p in points if odd_part(p) == 1 or p == points[-1]]
    tuplets = []
    for start, end in pairwise(anchors):
        inner = points[bisect_right(points, start) : bisect_right(points, end)]
        actual = math.lcm(*map(odd_part, inner))
        if actual == 1:
            continue
        evenly = all(((p - start) * actual / (end - start)).denominator == 1 for p in inner)
        beats = range(math.floor((start + lead) / beat) + 1, math.ceil((end + lead) / beat))
        cuts = [] if evenly and _drawn(end - start) else [i * beat - lead for i in beats]
        for first, last in pairwise([start, *cuts, end]):
            held = [first, last, *(p for p in inner if first < p < last)]
            actual = math.lcm(*map(odd_part, held))
            if actual > 1:
                tuplets.append(Tuplet(actual, 1 << actual.bit_length() - 1, first, last))
    return tuplets


def _drawn(length: Fraction) -> tuple[Fraction, int] | None:
    """Return the value and dots of the one symbol that has this length, if there is one."""
    for dots, value in enumerate((length, length * 2 / 3)):
        if value <= _LONGEST and (value.numerator * value.denominator).bit_count() == 1:
            return value, dots
    return None


def _longest_within(length: Fraction) -> Fraction:
    value = _LONGEST
    while value > length:
        value /= 2
    return value * 3 / 2 if value * 3 / 2 <= length else value


def _first_value(start: Fraction, length: Fraction, beat: Fraction, middle: Fraction) -> Fraction:
    """Return how much of a span one symbol may take and still let the beats be seen."""
    to_beat = -start % beat
    if to_beat and length > to_beat:
        syncopated = to_beat == beat / 2 and length in (beat, beat * 3 / 2)
        if syncopated and beat.numerator != 3 and not start < middle < start + length:
            return length
        return _longest_within(to_beat)
    if length > beat and (beat.numerator == 3 or not _drawn(length)):
        return next(n * beat for n in range(min(length // beat, 8), 0, -1) if _drawn(n * beat))
    return _longest_within(length)


def _symbols(points: list[Fraction], bar: Bar, lead: Fraction) -> Iterator[Symbol]:
    """Yield the symbols that fill a bar, with a new one starting at each of `points`."""
    beat = snapped(bar.meter.beat) if bar.meter else Fraction(1)
    beat = beat if _drawn(beat) else Fraction(1)
    lead = lead if odd_part(lead) == 1 else Fraction(0)
    middle = 2 * beat if bar.meter and bar.meter.length == 4 * beat else Fraction(0)
    tuplets = _tuplets(points, beat, lead)
    edges = sorted({*points, *(edge for t in tuplets for edge in (t.start, t.end))})
    starts = [tuplet.start for tuplet in tuplets]
    for start, end in pairwise(edges):
        index = bisect_right(starts, start) - 1
        tuplet = tuplets[index] if index >= 0 and start < tuplets[index].end else None
        scale = Fraction(tuplet.actual, tuplet.normal) if tuplet else 1
        while start < end:
            if tuplet or not bar.meter:
                written = _longest_within((end - start) * scale)
            else:
                written = _first_value(start + lead, end - start, beat, middle)
            value, dots = _drawn(written) or (written, 0)
            yield Symbol(start, written / scale, value, dots, tuplet)
            start += written / scale
