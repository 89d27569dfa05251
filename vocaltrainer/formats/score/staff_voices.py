"""Who sings which note, where several voices are written on one staff.

A second voice may be another singer, or only the engraver's way to show one singer's notes:
a choice in small print, another verse's rhythm, or the tune itself for a bar or two.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import groupby

from vocaltrainer.formats.score.lines import ScorePart, with_shared_words, with_words_of
from vocaltrainer.formats.score.written import Staff, WrittenBar, WrittenNote
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Bar

_SECOND_SINGER = 1 / 3  # of a staff's notes lie beside another, where two sing throughout
_THIRD_NOTES = 1 / 10  # of a staff's notes: with more, it is not for two singers
_FULLEST_BAR = 256  # notes; each is compared with each, which in a fuller one takes too long
_KEYBOARD = re.compile(r"pian|pno\b|[ck]lavi|org[aeu]|keyb|harp|cembal|пиано|ф-но|орган", re.I)
_OWN_TEXT = 2 / 3  # of the bars for two have words in both voices, if each has its own text


def sort_voices(staves: Sequence[Staff]) -> list[bool]:
    """Give each singer a whole layer. Return for each staff whether two share it and its text.

    A keyboard is left as it is, unless it has words: a hymn is often typed in on one.
    """
    keyboards = [staff for staff in staves if _KEYBOARD.search(staff.name)]
    accompanies = len(keyboards) < len(staves) and not any(
        _verses(_notes(s.bars)) for s in keyboards
    )
    return [
        not (accompanies and _KEYBOARD.search(staff.name)) and _sort_staff(staff.bars)
        for staff in staves
    ]


def _sort_staff(bars: Sequence[WrittenBar]) -> bool:
    if any(len(bar.notes) > _FULLEST_BAR for bar in bars):
        return False
    worded = any(note.verses for note in _notes(bars))
    if worded:
        _mark_verse_notes(bars)
        for bar in bars:
            bar.notes = [note for note in bar.notes if not _is_ossia(note, bar)]
        if not any(_meets(note, bar) for bar in bars for note in bar.notes if not note.only):
            for note in _notes(bars):
                note.layer = 0
        _follow_words(bars)
    notes = _notes(bars)
    further = [note for note in notes if note.layer > 1]
    if not {0, 1} <= {note.layer for note in notes} or len(further) > _THIRD_NOTES * len(notes):
        return False
    if not (worded or _in_two_parts(bars)):
        return False
    for note in further:
        note.layer = 1
    high = _higher_layer(bars)
    with_words = _has_two_texts(bars)
    for bar in bars:
        _share_notes(bar, high, with_words)
    return not with_words


def _notes(bars: Iterable[WrittenBar]) -> list[WrittenNote]:
    return [note for bar in bars for note in bar.notes]


def _verses(notes: Iterable[WrittenNote]) -> frozenset[int]:
    return frozenset(verse for note in notes for verse in note.verses)


def _overlap(first: WrittenNote, second: WrittenNote) -> bool:
    return first.start < second.end and second.start < first.end


def _meets(note: WrittenNote, bar: WrittenBar) -> bool:
    """Return whether a note of a further voice sounds against one of an earlier voice."""
    return note.layer > 0 and any(
        other.layer < note.layer and _overlap(note, other) for other in bar.notes
    )


def _is_ossia(note: WrittenNote, bar: WrittenBar) -> bool:
    if not note.small or note.verses or note.only:
        return False
    return any(not other.small and _overlap(note, other) for other in bar.notes)


def _mark_verse_notes(bars: Sequence[WrittenBar]) -> None:
    """Move the notes that only some verses sing into the first layer, marked with those verses."""
    main = [note for note in _notes(bars) if note.layer == 0]
    starts = sum(len({note.start for note in bar.notes if note.layer == 0}) for bar in bars)
    heads = sum(
        len({(n.start, n.note.pitch) for n in bar.notes if n.layer == 0 or not n.verses})
        for bar in bars
    )
    one_singer = heads - starts < _SECOND_SINGER * starts
    sung = _verses(main)
    for index, bar in enumerate(bars):
        near = _verses(_notes(bars[max(0, index - 1) : index + 2]))
        first = [note for note in bar.notes if note.layer == 0]
        for note in first:
            if note.small and note.verses and _verses([note]) < _verses(first):
                note.only = _verses([note])
        for layer in {note.layer for note in bar.notes} - {0}:
            notes = [note for note in bar.notes if note.layer == layer]
            verses = _verses(notes)
            worded = {note.start for note in notes if note.verses}
            doubled = _verses(note for note in first if note.start in worded) & verses
            plain = all(note.small for note in notes) or (one_singer and verses <= sung)
            if verses and verses < near and plain and not doubled:
                for note in notes:
                    note.layer, note.only = 0, verses


def _follow_words(bars: Sequence[WrittenBar]) -> None:
    """On a staff mostly for one, change voices in a bar whose words only the second can sing."""
    in_use = [bar for bar in bars if bar.notes]
    double = [bar for bar in in_use if any(note.layer for note in bar.notes)]
    if 2 * len(double) > len(in_use):
        return
    for index, bar in enumerate(in_use):
        first = [note for note in bar.notes if note.layer == 0]
        syllables = {note.start for note in bar.notes if note.layer == 1 and note.verses}
        held = index > 0 and any(note.tied for note in in_use[index - 1].notes)
        if not held and not _verses(first) and len(syllables) > len({n.start for n in first}):
            for note in bar.notes:
                note.layer = {0: 1, 1: 0}.get(note.layer, note.layer)
            bar.rests = [({0: 1, 1: 0}.get(layer, layer), a, b) for layer, a, b in bar.rests]


def in_verse(notes: Sequence[WrittenNote], verse: int) -> list[WrittenNote]:
    """Return a bar's notes as one verse sings them: its own take the place of the common ones."""
    own = [replace(note) for note in notes if verse in note.only]
    common = []
    for note in (note for note in notes if not note.only):
        rivals = [other for other in own if other.layer == note.layer and _overlap(note, other)]
        rival = min(rivals, key=lambda other: other.start, default=None)
        if rival is None or (rival.start < note.start and verse in note.verses):
            common.append(note)
        elif note.start < rival.start:
            common.append(replace(note, length=rival.start - note.start, tied=False))
        elif note.start == rival.start and verse not in rival.verses:
            rival.verses = note.verses
    return common + own


def _in_two_parts(bars: Sequence[WrittenBar]) -> bool:
    """Return whether two notes sound at once for much of the time, and more hardly ever."""
    counts = [
        sum(other.start <= start < other.end for other in bar.notes)
        for bar in bars
        for start in {note.start for note in bar.notes}
    ]
    pairs, more = counts.count(2), sum(count > 2 for count in counts)
    return pairs >= _SECOND_SINGER * len(counts) and more <= _THIRD_NOTES * len(counts)


def _higher_layer(bars: Sequence[WrittenBar]) -> int:
    lead = 0
    for bar in bars:
        first = {note.start: note.note.pitch for note in bar.notes if note.layer == 0}
        for note in bar.notes:
            if note.layer and note.start in first:
                lead += (note.note.pitch > first[note.start]) - (
                    note.note.pitch < first[note.start]
                )
    return int(lead > 0)


def _has_two_texts(bars: Sequence[WrittenBar]) -> bool:
    """Return whether each voice has words of its own, and not one text printed for both."""
    worded = [
        {note.layer for note in bar.notes if note.verses}
        for bar in bars
        if any(note.layer for note in bar.notes)
    ]
    counts = [sum(n.layer == layer and bool(n.verses) for n in _notes(bars)) for layer in (0, 1)]
    in_both = worded.count({0, 1}) > _OWN_TEXT * sum(map(bool, worded))
    return in_both and (len(worded) < len(bars) / 2 or 2 * min(counts) > max(counts))


def _share_notes(bar: WrittenBar, high: int, with_words: bool) -> None:
    """Where one voice shows neither note nor rest, give it its note of the other's chord."""
    spans = bar.rests + [(note.layer, note.start, note.end) for note in bar.notes]
    shared: list[WrittenNote] = []
    ordered = sorted(bar.notes, key=lambda note: (_place(note), note.note.pitch))
    for (layer, start, _), group in groupby(ordered, key=_place):
        chord, other = list(group), 1 - layer
        taken = [(begin, end) for owner, begin, end in spans if owner == other and end > start]
        free_until = min((begin for begin, _ in taken), default=bar.length)
        if free_until > start:
            verses = {verse: word for note in chord for verse, word in note.verses.items()}
            note = chord.pop(-1 if other == high else 0) if len(chord) > 1 else chord[0]
            chord[-1].verses = verses
            length = min(note.length, free_until - start)
            words = verses if with_words or other == 0 else {}
            shared.append(replace(note, layer=other, length=length, verses=words))
        shared += chord
    bar.notes = shared


def _place(note: WrittenNote) -> tuple[int, Fraction, list[int]]:
    return note.layer, note.start, sorted(note.only)


def sharing_words(first: ScorePart, second: ScorePart) -> list[ScorePart]:
    """Return two voices of a staff, each with the whole of a text that is printed once."""
    mine, theirs = ([note for note in part.notes if note.lyric] for part in (first, second))
    if not mine:  # a hymn with its words under the alto, or a descant over the tune
        return [replace(first, notes=tuple(with_shared_words(list(first.notes), [second]))), second]
    if len(mine) >= len(theirs):
        theirs = _in_other_bars(theirs, mine, first.bars)
    else:
        mine = _in_other_bars(mine, theirs, first.bars)
    return [
        replace(part, notes=tuple(with_words_of(part.notes, words)))
        for part, words in ((first, theirs), (second, mine))
    ]


def _in_other_bars(words: list[Note], others: list[Note], bars: Sequence[Bar]) -> list[Note]:
    """Return the syllables in bars where `others` has none. The rest are echoes and asides."""
    starts = [bar.start for bar in bars]
    full = {bisect_right(starts, note.onset) for note in others}
    return [note for note in words if bisect_right(starts, note.onset) not in full]
