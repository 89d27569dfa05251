"""The verses that stand under the same notes, and singing one of them in place of the first."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.choosing import with_words_of_others
from vocaltrainer.formats.score.lines import ScorePart
from vocaltrainer.formats.score.written import WrittenBar
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON

MOST_VERSES = 30
_WORDED_SHARE = 0.25  # of the bars with words: a line under fewer is a variant, and no verse
_OPENING_SYLLABLES = 6


def later_lines(visits: Sequence[tuple[WrittenBar, int]]) -> list[list[int]]:
    """Given each bar as it is played, with its turn, return each later verse's lines of text.

    A bar that is played twice uses up two lines in each verse.
    """
    turns: dict[int, int] = {}
    for bar, turn in visits:
        turns[id(bar)] = max(turn, turns.get(id(bar), 1))
    steps = [1]
    for bar, _ in visits:
        steps.append(max(turns[id(bar)], steps[-1] if bar.route.endings else 1))
    written = [{line for note in bar.notes for line in note.verses} for bar, _ in visits]
    most = min(MOST_VERSES, limits.NOTES // (1 + sum(len(bar.notes) for bar, _ in visits)))
    verses = []
    for later in range(1, most):
        lines = [turn + later * step for (_, turn), step in zip(visits, steps[1:], strict=True)]
        if sum(map(set.__contains__, written, lines)) <= _WORDED_SHARE * sum(map(bool, written)):
            break
        verses.append(lines)
    return verses


def with_verses(part: ScorePart, later: Sequence[ScorePart]) -> ScorePart:
    """Return the part with the words of the same part as it is sung in each later verse."""
    if not later:
        return part
    tops: dict[float, int] = {}  # by onset, the note of a chord that bears the words
    for index, note in enumerate(part.notes):
        if note.lyric or note.onset not in tops:
            tops[note.onset] = index
    onsets = sorted(tops)
    words = [[("", False)] * len(later) for _ in part.notes]
    for verse, sung in enumerate(later):
        for note in (note for note in sung.notes if note.lyric and onsets):
            # Where a verse has two notes for one of the first's, that one takes both syllables.
            bearer = words[tops[onsets[max(0, bisect_right(onsets, note.onset + EPSILON) - 1)]]]
            text, joined = bearer[verse]
            bearer[verse] = (text + " " * bool(text and not joined) + note.lyric, note.joins_next)
    notes = (replace(n, verses=tuple(w)) for n, w in zip(part.notes, words, strict=True))
    return replace(part, notes=tuple(notes))


def verse_count(exercise: Exercise) -> int:
    notes = (*exercise.notes, *exercise.accompaniment)
    return 1 + max((len(note.verses) for note in notes), default=0)


def in_verse(exercise: Exercise, number: int) -> Exercise:
    """Return an exercise that has its first verse's words with those of another, in every part."""
    if number == 1:
        return exercise

    def worded(note: Note) -> Note:
        if number - 2 >= len(note.verses):
            return note
        lyric, joins_next = note.verses[number - 2]
        return replace(note, lyric=lyric, joins_next=joins_next)

    others = tuple(map(worded, exercise.accompaniment))
    line = with_words_of_others(list(map(worded, exercise.notes)), others)
    return replace(exercise, notes=tuple(line), accompaniment=others)


def opening_words(exercise: Exercise) -> str:
    words = ""
    for count, note in enumerate((note for note in exercise.notes if note.lyric), 1):
        words += note.lyric + ("" if note.joins_next else " ")
        if count >= _OPENING_SYLLABLES and not note.joins_next:
            break
    return words.strip()
