"""From times in seconds to exact places in quarter notes. What was played is rounded to be read."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from vocaltrainer.music.exercise import Exercise

_FINEST = 64 * 9 * 5 * 7  # parts of a quarter: holds 256th notes, and tuplets of 3, 5, 7 and 9
_SIMPLEST = 112  # a position with a larger denominator was played, not written
_NEARLY = 1e-5  # quarters: what a trip through seconds may cost a written position
_GRIDS = (4, 8, 16)  # parts of a quarter to which played music is rounded
_SEQUENCED = (8, 6)  # the grids of a sequencer: 32nd notes and triplet 16ths
_APART = 0.98  # of the notes must have a place of their own; the rest are nudged
_WRITTEN_SHARE = 0.95  # of the notes; a few odd ones do not make a score a performance
_JITTER = 0.005  # quarters: a sequencer's note is this near its grid
_LONGEST_LIFT = 0.45  # quarters: a shorter gap between played notes is not written as a rest

Span = tuple[Fraction, Fraction]


def first_line_shift(exercise: Exercise) -> float:
    """Return the quarters that bring the first bar line, which may fall at any time, to a grid."""
    pickup = exercise.bars[0].length if exercise.bars else 0.0
    first_line = _rounded(pickup, _GRIDS[:1]) if exercise.performed else snapped(pickup)
    return float(first_line) - pickup


def _exact(quarters: float) -> Fraction | None:
    position = Fraction(round(quarters * _FINEST), _FINEST)
    simple = position.denominator <= _SIMPLEST and abs(position - quarters) < _NEARLY
    return position if simple else None


def snapped(quarters: float) -> Fraction:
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
    divisions = math.lcm(3, *(odd_part(start) for start, _ in exact))
    plain = sum(divisions % odd_part(end) == 0 for _, end in exact)
    return plain >= _WRITTEN_SHARE * len(edges)


def note_spans(exercise: Exercise, shift: float) -> list[Span]:
    """Return where each note starts and ends, `shift` quarters later and with no overlap."""

    def placed(seconds: float) -> float:
        return exercise.tempos.quarters(seconds) + shift

    played = [(placed(note.onset), placed(note.written_offset)) for note in exercise.notes]
    written = not exercise.performed and _is_written(played)
    exact = ((snapped(onset), snapped(offset)) for onset, offset in played)
    spans: list[Span] = []
    for start, end in exact if written else _played_spans(played, exercise.performed):
        start = max(start, Fraction(0))
        if spans:
            before, before_end = spans[-1]
            start = start if start > before else before + Fraction(1, _GRIDS[1])
            spans[-1] = before, min(before_end, start)
        spans.append((start, end if end > start else start + Fraction(1, _GRIDS[0])))
    return spans


def odd_part(position: Fraction) -> int:
    """Return the tuplet that a position needs: 3 for 1/12, and 1 for 1/8."""
    return position.denominator // (position.denominator & -position.denominator)
