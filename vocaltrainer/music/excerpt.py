"""Cutting a phrase out of an exercise, to practise it alone."""

from dataclasses import replace

from vocaltrainer.music.bar_numbers import has_bar_lines, numbered
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar, TempoMap


def excerpt(exercise: Exercise, indices: range) -> Exercise:
    """Return the notes at `indices` as an exercise that starts with the first of them."""
    notes = exercise.notes[indices.start : indices.stop]
    start, end = notes[0].onset, notes[-1].written_offset
    first, last = exercise.tempos.quarters(start), exercise.tempos.quarters(end)

    def clipped(note: Note) -> Note:
        return replace(note, onset=max(note.onset, start), offset=min(note.offset, end))

    def cued(sound: Recording) -> Recording:
        return replace(sound, start=sound.start + start * sound.speed)

    heard = [n for n in exercise.accompaniment if n.offset > start + EPSILON and n.onset < end]
    bars = numbered(exercise.bars) if has_bar_lines(exercise) else exercise.bars
    curve = exercise.curve
    if curve:
        pitches = curve.pitches[round(start / curve.step) : round(end / curve.step)]
        curve = replace(curve, pitches=pitches)
    return replace(
        exercise.with_recordings(cued),
        notes=tuple(note.shifted(-start) for note in notes),
        accompaniment=tuple(clipped(note).shifted(-start) for note in heard),
        tempos=_tempos_from(exercise.tempos, first),
        bars=_bars_between(bars, first, last),
        curve=curve,
        climbs=False,
    )


def _tempos_from(tempos: TempoMap, first: float) -> TempoMap:
    opening = [tempo for start, tempo in tempos.changes if start <= first + EPSILON][-1]
    later = [(start - first, tempo) for start, tempo in tempos.changes if start > first + EPSILON]
    return TempoMap(((0.0, opening), *later))


def _bars_between(bars: tuple[Bar, ...], first: float, last: float) -> tuple[Bar, ...]:
    kept = []
    for bar in bars:
        start, end = max(bar.start, first), bar.start + bar.length
        if start < min(end, last) - EPSILON:
            kept.append(replace(bar, start=round(start - first, 9), length=end - start))
    return tuple(kept)
