"""The verses that stand under the same notes, and singing one of them in place of the first."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from vocaltrainer.formats.score.choosing import with_words_of_others
from vocaltrainer.formats.score.written import WrittenBar
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

MOST_VERSES = 30
_WORDED_SHARE = 0.25  # of the bars with words: a line under fewer is a variant, and no verse
_OPENING_SYLLABLES = 6


def later_lines(visits: Sequence[tuple[WrittenBar, int]]) -> list[list[int | None]]:
    """Given each bar as it is played, with its turn, return its line of text in each later verse.

    A bar that is played twice uses two lines in each verse. None keeps the first verse's words, as
    in a refrain.
    """
    turns: dict[int, int] = {}
    for bar, turn in visits:
        turns[id(bar)] = max(turn, turns.get(id(bar), 1))
    found: list[list[int | None]] = []
    counts: Counter[int] = Counter()
    used = 1
    for bar, turn in visits:
        used = max(used, turns[id(bar)]) if bar.route.endings else turns[id(bar)]
        written = {line for note in bar.notes for line in note.verses}
        lines = [turn + later * used for later in range(1, MOST_VERSES)]
        found.append([line if line <= max(written, default=0) else None for line in lines])
        counts.update([0] * bool(written) + [n for n, at in enumerate(lines, 1) if at in written])
    count = max((n for n in counts if counts[n] > _WORDED_SHARE * counts[0]), default=0)
    return [lines[:count] for lines in found]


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
