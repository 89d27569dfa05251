"""The parts of a piece: the lines that can be sung in them, and which is the melody."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar

_CHORD_SPREAD = 0.15  # quarters: a player's fingers land this far apart
_LEGATO = 0.24  # quarters: just under a sixteenth, the least by which a written note is held over
_IN_TWO_PARTS = 1 / 3  # of the top line's length: with less under it, a part only divides at times
_THIRD_NOTES = 1 / 3  # of the notes under the top line: with more, they are an instrument's chords
_FEW_WORDS = 1 / 2  # of another part's syllables: a part with more has a text of its own
_HIGHEST_MELODY = 74  # a part that lies higher is no likelier to be the tune
_MOVING_TOGETHER = 0.8  # of one part's syllables, or the other's notes, that start together
_SPARSE_SHARE = 1 / 8  # of the busiest part's notes: with fewer, a part only fills in
_THROUGHOUT = 3 / 4  # of the longest time that a part with words sings: a descant has less
_SOLO_SHARE = 1 / 3  # of that time: a soloist who sings so much has the tune, and not the chorus
_SOLO = re.compile(r"\bsol(o|ist|oist|iste)\b|\bcantor\b|\bleader\b|соло|солист|запев", re.I)
_SOLO_POINTS = 10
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
    alias: str = ""  # the file's name for a part that is offered as Soprano, Alto, Tenor or Bass
    shares_staff: bool = False  # with the part before it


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


def two_lines(notes: Iterable[Note]) -> tuple[list[Note], list[Note], list[Note]]:
    """Return the upper and lower voice of one staff or track, and the notes left between them.

    A note that sounds alone is sung by both. One that starts while a voice holds is the other's,
    even where they cross. Each line has the words of both.
    """
    upper: list[Note] = []
    lower: list[Note] = []
    between: list[Note] = []
    for chord in _chords(notes):
        high, low = _next_notes(chord, _held(upper, chord), _held(lower, chord))
        for line, note in ((upper, high), (lower, low)):
            if note:
                if line and line[-1].offset > note.onset + EPSILON:
                    line[-1] = replace(line[-1], offset=note.onset)
                line.append(note)
        between += [note for note in chord if note is not high and note is not low]
    return _borrowing(upper, [*lower, *between]), _borrowing(lower, [*upper, *between]), between


def _together(first: Note, second: Note) -> bool:
    spread = min(_CHORD_SPREAD, first.duration / 2, second.duration / 2)
    return first.onset == second.onset or abs(second.onset - first.onset) < spread


def _chords(notes: Iterable[Note]) -> list[list[Note]]:
    """Return the notes in groups that start together, each with its top note first."""
    chords: list[list[Note]] = []
    for note in sorted(notes, key=lambda note: note.onset):
        if chords and _together(chords[-1][0], note):
            chords[-1].append(note)
        else:
            chords.append([note])
    return [sorted(chord, key=lambda note: -note.pitch) for chord in chords]


def _held(line: Sequence[Note], chord: Sequence[Note]) -> Note | None:
    """Return the note that a line sustains into the chord, for longer than a player's legato."""
    overlap = min(_LEGATO, min(note.duration for note in chord) / 2)
    return line[-1] if line and line[-1].offset - chord[0].onset > overlap else None


def _next_notes(
    chord: Sequence[Note], upper: Note | None, lower: Note | None
) -> tuple[Note | None, Note | None]:
    """Return what each voice takes from a chord, given what each still holds."""
    top, bottom = chord[0], chord[-1]
    if upper and lower:  # a voice leaves a unison, or a third one joins in
        if upper.pitch == top.pitch == bottom.pitch == lower.pitch:
            return top, None
        return (
            top if top.pitch > upper.pitch else None,
            bottom if bottom.pitch < lower.pitch else None,
        )
    if upper:
        return top if top is not bottom and top.pitch > upper.pitch else None, bottom
    if lower:
        return top, bottom if top is not bottom and bottom.pitch < lower.pitch else None
    return top, bottom


def divided(part: ScorePart) -> list[ScorePart]:
    """Return two voices on one staff or track, as in a hymn, as a part for each."""
    top, under = top_line(part.notes)
    doubled = sum(note.duration for note in under if note.pitched)
    if len(under) < 2 or doubled < _IN_TWO_PARTS * sum(note.duration for note in top):
        return [part]
    upper, lower, between = two_lines(part.notes)
    if len(between) > _THIRD_NOTES * len(under):
        return [part]
    name = tr("{part}, lower notes", part=part.name)
    return [
        replace(part, notes=(*upper, *between)),
        replace(part, name=name, notes=tuple(lower)),
    ]


def with_shared_words(line: list[Note], others: Sequence[ScorePart]) -> list[Note]:
    """Give a part with few or no words those of one that moves with it: a hymn prints them once."""
    own = sum(bool(note.lyric) for note in line)
    best: list[Note] = []
    most = 0
    for other in others:
        words = [note for note in other.notes if note.lyric]
        met = sum(found is not None for found in _starting_with(line, words))
        moves_with = met > _MOVING_TOGETHER * min(len(words), len(line))
        if moves_with and met > most and own <= _FEW_WORDS * len(words):
            best, most = words, met
    return with_words_of(line, best)


def with_words_of(line: Sequence[Note], words: Iterable[Note]) -> list[Note]:
    """Return the line with another's syllables, except within a word of its own."""
    sung = []
    in_own_word = in_own_slur = False
    for note, borrowed in zip(line, _borrowing(line, words), strict=True):
        sung.append(note if in_own_word or in_own_slur else borrowed)
        in_own_word = note.joins_next if note.lyric else in_own_word
        in_own_slur = note.slurred and (in_own_slur or bool(note.lyric))
    return sung


def _starting_with(line: Sequence[Note], words: Sequence[Note]) -> list[int | None]:
    """Return for each syllable the index of the line's note that starts with it."""
    onsets = [note.onset for note in line]
    found = []
    for word in words:
        index = bisect_left(onsets, word.onset)
        near = (i for i in (index, index - 1) if 0 <= i < len(line) and _together(line[i], word))
        found.append(next(near, None))
    return found


def _borrowing(line: Sequence[Note], others: Iterable[Note]) -> list[Note]:
    """Return the line with the syllables of `others` wherever it has none of its own."""
    words = sorted((note for note in others if note.lyric), key=lambda note: note.onset)
    onsets = [note.onset for note in line]
    places = _starting_with(line, words)
    lent = {index: word for index, word in zip(places, words, strict=True) if index is not None}
    for place, word in zip(places, words, strict=True):
        index = bisect_left(onsets, word.onset)
        if place is None and index < len(line) and onsets[index] < word.offset - EPSILON:
            lent.setdefault(index, word)  # a voice that is held over takes the syllable late
    return [
        _with_words(note, lent[index]) if index in lent and not note.lyric else note
        for index, note in enumerate(line)
    ]


def _with_words(note: Note, word: Note) -> Note:
    """Later verses are borrowed anew when they are chosen, as their syllables fall elsewhere."""
    unsung = (("", False),) * len(word.verses)
    return replace(note, lyric=word.lyric, joins_next=word.joins_next, verses=note.verses or unsung)


def _syllables(part: ScorePart) -> int:
    """Count a part's words. Figured bass and fingerings are often typed as lyrics too."""
    return sum(any(map(str.isalpha, note.lyric)) for note in part.notes)


def melody_index(parts: Sequence[ScorePart], *, melody_first: bool) -> int:
    """Return the part most like a melody: named so, with words, busy, high and in single notes."""
    most_words = max(map(_syllables, parts))
    most_onsets = max(len({note.onset for note in part.notes}) for part in parts)
    times = [sum(note.duration for note in top_line(part.notes)[0]) for part in parts]
    longest = max((t for t, part in zip(times, parts, strict=True) if _syllables(part)), default=0)

    def points(index: int) -> float:
        part = parts[index]
        line, under = top_line(part.notes)
        words = _syllables(part) / max(1, most_words)
        fills_in = words > 0 and times[index] < _THROUGHOUT * longest and words < _THROUGHOUT
        named = [worth for name, worth in _NAME_POINTS.items() if name.search(part.name)]
        is_solo = words > 0 and times[index] >= _SOLO_SHARE * longest and _SOLO.search(part.name)
        return (
            sum(worth for worth in named if worth < 0 or not fills_in)
            + _SOLO_POINTS * bool(is_solo)
            + _WORDS_POINTS * min(1, words / _THROUGHOUT)
            + _SPARSE_POINTS * (len(line) < _SPARSE_SHARE * most_onsets)
            + _CHORDS_POINTS * len(under) / len(part.notes)
            + _DRUMS_POINTS * (not any(note.pitched for note in line))
            - abs(fmean(note.pitch for note in line) - _HIGHEST_MELODY) / 12
            + (melody_first and index == 0 and not fills_in)
        )

    return max(range(len(parts)), key=points)
