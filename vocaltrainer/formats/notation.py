"""An exercise as it is written down: bars of note values, ties, rests and tuplets.

Positions and lengths are exact fractions of a quarter note.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Bar

# The MIDI velocity of each dynamic mark, as the ABC standard gives them.
DYNAMICS = {"ppp": 30, "pp": 45, "p": 60, "mp": 75, "mf": 90, "f": 105, "ff": 120, "fff": 127}

_FINEST = 64 * 9 * 5 * 7  # parts of a quarter: holds 256th notes, and tuplets of 3, 5, 7 and 9
_SIMPLEST = 112  # a position with a larger denominator was played, not written
_GRIDS = (4, 8, 16)  # parts of a quarter to which played music is rounded
_SEQUENCED = (8, 6)  # the grids of a sequencer: 32nd notes and triplet 16ths
_APART = 0.98  # of the notes must have a place of their own; the rest are nudged
_WRITTEN_SHARE = 0.95  # of the notes; a few odd ones do not make a score a performance
_JITTER = 0.005  # quarters: a sequencer's note is this near its grid
_LONGEST_LIFT = 0.45  # quarters: a shorter gap between played notes is not written as a rest
_LONGEST = Fraction(4)  # a whole note

Span = tuple[Fraction, Fraction]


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
    pickup = exercise.bars[0].length if exercise.bars else 0.0
    first_line = _rounded(pickup, _GRIDS[:1]) if exercise.performed else _snapped(pickup)
    shift = float(first_line) - pickup  # a song's first bar line may fall at any time
    spans = _note_spans(exercise, shift)
    onsets = [onset for onset, _ in spans]
    tempos = {_snapped(start): tempo for start, tempo in exercise.tempos.changes}
    edges = sorted({edge for span in spans for edge in span} | set(tempos))
    measures = []
    for bar, start, end in _bar_spans(exercise, shift, spans[-1][1] if spans else Fraction(0)):
        inside = edges[bisect_right(edges, start) : bisect_left(edges, end)]
        points = [point - start for point in (start, *inside, end)]
        lead = Fraction(0)
        if bar.meter and start == 0:
            lead = max(lead, _snapped(bar.meter.length) - end)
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


def _exact(quarters: float) -> Fraction | None:
    position = Fraction(round(quarters * _FINEST), _FINEST)
    simple = position.denominator <= _SIMPLEST and abs(position - quarters) < 1e-5
    return position if simple else None


def _snapped(quarters: float) -> Fraction:
    exact = _exact(quarters)
    return _rounded(quarters, _GRIDS[:1]) if exact is None else exact


def _rounding(onsets: Sequence[float], performed: bool) -> tuple[int, ...]:
    """Return the grids for notes that were played: the coarsest that keeps them apart."""
    if not performed and all(
        abs(_rounded(onset, _SEQUENCED) - onset) < _JITTER for onset in onsets
    ):
        return _SEQUENCED
    apart = (g for g in _GRIDS if len({round(t * g) for t in onsets}) >= _APART * len(onsets))
    return (next(apart, _GRIDS[-1]),)


def _rounded(quarters: float, grids: Sequence[int]) -> Fraction:
    near = (Fraction(round(quarters * grid), grid) for grid in grids)
    return min(near, key=lambda position: abs(position - quarters))


def _played_spans(played: Sequence[tuple[float, float]], performed: bool) -> Iterator[Span]:
    """Yield the spans of notes that were played, rounded to be read."""
    onsets = [onset for onset, _ in played]
    grids = _rounding(onsets, performed)
    for (onset, offset), following in zip(played, [*onsets[1:], math.inf], strict=True):
        legato = following - offset < _LONGEST_LIFT
        end = _rounded(following, grids) if legato else _rounded(offset, _GRIDS[:1])
        yield _rounded(onset, grids), end


def _is_written(played: Sequence[tuple[float, float]]) -> bool:
    """Return whether the notes have written values. Nine tenths of a beat is only a short beat."""
    edges = [(_exact(onset), _exact(offset)) for onset, offset in played]
    exact = [(start, end) for start, end in edges if start is not None and end is not None]
    divisions = math.lcm(3, *(_odd_part(start) for start, _ in exact))
    plain = sum(divisions % _odd_part(end) == 0 for _, end in exact)
    return plain >= _WRITTEN_SHARE * len(edges)


def _note_spans(exercise: Exercise, shift: float) -> list[Span]:
    def placed(seconds: float) -> float:
        return exercise.tempos.quarters(seconds) + shift

    played = [(placed(note.onset), placed(note.written_offset)) for note in exercise.notes]
    written = not exercise.performed and _is_written(played)
    exact = ((_snapped(onset), _snapped(offset)) for onset, offset in played)
    spans: list[Span] = []
    for start, end in exact if written else _played_spans(played, exercise.performed):
        start = max(start, Fraction(0))
        if spans:
            before, before_end = spans[-1]
            start = start if start > before else before + Fraction(1, _GRIDS[1])
            spans[-1] = before, min(before_end, start)
        spans.append((start, end if end > start else start + Fraction(1, _GRIDS[0])))
    return spans


def _bar_spans(
    exercise: Exercise, shift: float, length: Fraction
) -> Iterator[tuple[Bar, Fraction, Fraction]]:
    """Yield each bar with its start and end, adding bars until `length` is covered."""
    bar, start = Bar(0, 4, None, exercise.key), Fraction(0)
    for bar in exercise.bars:
        end = _snapped(bar.start + bar.length + shift)
        if end > start:
            yield bar, start, end
            start = end
    while start < length or start == 0:
        end = start + max(_snapped(bar.meter.length) if bar.meter else _LONGEST, Fraction(1, 4))
        yield replace(bar, start=float(start), length=float(end - start)), start, end
        start = end


def _odd_part(position: Fraction) -> int:
    return position.denominator // (position.denominator & -position.denominator)


def _tuplets(points: list[Fraction], beat: Fraction, lead: Fraction) -> list[Tuplet]:
    """Return groups that hold every point that halving cannot reach, a beat long if they can."""
    anchors = [p for p in points if _odd_part(p) == 1 or p == points[-1]]
    tuplets = []
    for start, end in pairwise(anchors):
        inner = points[bisect_right(points, start) : bisect_right(points, end)]
        actual = math.lcm(*map(_odd_part, inner))
        if actual == 1:
            continue
        evenly = all(((p - start) * actual / (end - start)).denominator == 1 for p in inner)
        beats = range(math.floor((start + lead) / beat) + 1, math.ceil((end + lead) / beat))
        cuts = [] if evenly and _drawn(end - start) else [i * beat - lead for i in beats]
        for first, last in pairwise([start, *cuts, end]):
            held = [first, last, *(p for p in inner if first < p < last)]
            actual = math.lcm(*map(_odd_part, held))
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
    beat = _snapped(bar.meter.beat) if bar.meter else Fraction(1)
    beat = beat if _drawn(beat) else Fraction(1)
    lead = lead if _odd_part(lead) == 1 else Fraction(0)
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
