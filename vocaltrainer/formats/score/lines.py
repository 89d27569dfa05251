"""The parts of a piece: the lines that can be sung in them, and which is the melody."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar

_CHORD_SPREAD = 0.15  # quarters: a player's fingers land this far apart
_HIGHEST_MELODY = 74  # a part that lies higher is no likelier to be the tune
_MOVING_TOGETHER = 0.8  # of one part's syllables that start with a note of the other
_SPARSE_SHARE = 1 / 8  # of the busiest part's notes: with fewer, a part only fills in
# What tells for or against being the melody. Lying an octave from the likeliest height costs 1.
_WORDS_POINTS, _SPARSE_POINTS, _CHORDS_POINTS, _DRUMS_POINTS = 4, -2, -2, -6
# How much a part's name tells for or against its being the melody.
_NAME_POINTS = {
    re.compile(r"melod|мелод|\btune\b|lead voc|\bsopran(?!o (sax|rec))|сопрано", re.I): 5,
    re.compile(r"\b(vocals?|voice|voix|voce|vox|canto|gesang|голос|вокал)\b(?! \d)", re.I): 3,
    re.compile(r"backing|accomp|chords|descant|harmony|аккомп", re.I): -6,
}


@dataclass(frozen=True)
class ScorePart:
    name: str
    notes: tuple[Note, ...]  # timed in quarters at their written length; they may overlap
    bars: tuple[Bar, ...]


def top_line(notes: Iterable[Note]) -> tuple[list[Note], list[Note]]:
    """Return the upper line of notes that may overlap, and the notes that lie under it."""
    line: list[Note] = []
    under: list[Note] = []
    for note in sorted(notes, key=lambda note: (note.onset, -note.pitch)):
        if line and line[-1].offset > note.onset + EPSILON:
            held = line[-1]
            together = note.onset - held.onset < min(_CHORD_SPREAD, held.duration / 2)
            covered = held.offset - note.onset > note.duration / 2
            if (together and note.pitch <= held.pitch) or (covered and note.pitch < held.pitch):
                under.append(note)
                continue
            if together:
                under.append(line.pop())
            else:
                line[-1] = replace(held, offset=note.onset)
        line.append(note)
    return line, under


def divided(part: ScorePart) -> list[ScorePart]:
    """Return two voices written as chords on one staff, as in a hymn, as a part for each."""
    upper, under = top_line(part.notes)
    unisons = {note.onset: replace(note, lyric="", joins_next=False) for note in upper}
    in_pairs = all(note.onset in unisons for note in under) and not top_line(under)[1]
    if len(under) < max(2, len(upper) / 2) or not in_pairs:
        return [part]
    lower = unisons | {note.onset: note for note in under}
    return [
        replace(part, notes=tuple(upper)),
        ScorePart(tr("{part}, lower notes", part=part.name), tuple(lower.values()), part.bars),
    ]


def with_shared_words(line: list[Note], others: Sequence[ScorePart]) -> list[Note]:
    """Give a part with no words those of one that moves with it: a hymn prints them once."""
    onsets = {note.onset for note in line}
    for other in others if not any(note.lyric for note in line) else ():
        words = {note.onset: note for note in other.notes if note.lyric}
        if len(onsets & words.keys()) > _MOVING_TOGETHER * len(words):
            sung = [words.get(note.onset, note) for note in line]
            return [
                replace(note, lyric=worded.lyric, joins_next=worded.joins_next)
                for note, worded in zip(line, sung, strict=True)
            ]
    return line


def _syllables(part: ScorePart) -> int:
    """Count a part's words. Figured bass and fingerings are often typed as lyrics too."""
    return sum(any(map(str.isalpha, note.lyric)) for note in part.notes)


def melody_index(parts: Sequence[ScorePart], *, melody_first: bool) -> int:
    """Return the part most like a melody: named so, with words, busy, high and in single notes."""
    most_words = max(map(_syllables, parts))
    most_onsets = max(len({note.onset for note in part.notes}) for part in parts)

    def points(index: int) -> float:
        part = parts[index]
        line, under = top_line(part.notes)
        return (
            sum(worth for name, worth in _NAME_POINTS.items() if name.search(part.name))
            + _WORDS_POINTS * (_syllables(part) > most_words / 2)
            + _SPARSE_POINTS * (len(line) < _SPARSE_SHARE * most_onsets)
            + _CHORDS_POINTS * len(under) / len(part.notes)
            + _DRUMS_POINTS * (not any(note.pitched for note in line))
            - abs(fmean(note.pitch for note in line) - _HIGHEST_MELODY) / 12
            + (melody_first and index == 0)
        )

    return max(range(len(parts)), key=points)
