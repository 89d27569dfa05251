"""Putting lines of words under the notes of a recording."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from vocaltrainer.music.note import Note

EARLY_SECONDS = 0.5  # a line's time is tapped by hand, so its first note may come before it
LONGEST_REST_SECONDS = 5.0  # no line goes on after this
PLAIN_REST_SECONDS = 0.6  # a longer rest says no more about where a line ends
REST_WORTH = 2.5  # of ending a line at such a rest, against its syllables' misfit
MOST_LINE_NOTES = 60

_SIGNS = "\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"  # scripts with a sign for each syllable
_PIECE = re.compile(
    rf"[^\w\s]*[{_SIGNS}][^\w\s]*|[^\s{_SIGNS}]+?(?:(?<=\w)-(?=\w)|(?=[\s{_SIGNS}])|$)"
)
_VOWELS = re.compile("[aeiouyà-æè-ïò-öø-ýœąęěůőűαεηιουωάέήίόύώ]+|[аеёиоуыэюяіїє]")
_SILENT_E = re.compile(r"[aeiouy][^aeiouy\W]+(?<![^aeiou]l)e\W*$")


@dataclass(frozen=True)
class WordsLine:
    """A line of a song, or one word of it. With a time and no text, it ends the one before."""

    text: str
    time: float | None = None  # seconds
    ends_line: bool = True


def with_words(notes: Sequence[Note], lines: Sequence[WordsLine]) -> tuple[Note, ...]:
    """Return the notes with these words in place of their own. No word is left out."""
    worded = [replace(note, lyric="", joins_next=False, ends_phrase=False) for note in notes]
    if not any(line.text for line in lines):
        return tuple(worded)
    timed = all(line.time is not None for line in lines)
    for line, span in _by_time(notes, lines) if timed else _by_rests(notes, lines):
        pieces = _PIECE.findall(line.text)
        for piece, place in zip(pieces, _places(pieces, len(span)), strict=True):
            joins = len(piece) > 1 and piece.endswith("-") and piece[-2].isalnum()
            syllable = replace(notes[0], lyric=piece[:-1] if joins else piece, joins_next=joins)
            worded[span[place]] = with_words_of(worded[span[place]], syllable)
        if line.ends_line:
            worded[span[-1]] = replace(worded[span[-1]], ends_phrase=True)
    return tuple(worded)


def with_words_of(note: Note, following: Note) -> Note:
    """Return `note` with the other's words after its own."""
    if not following.lyric:
        return note
    lyric = note.lyric + " " * bool(note.lyric and not note.joins_next) + following.lyric
    return replace(note, lyric=lyric, joins_next=following.joins_next)


def lines_of(notes: Sequence[Note]) -> list[WordsLine]:
    """Return the words that the notes have, each line with its time."""
    lines: list[WordsLine] = []
    ended = True
    for note in notes:
        if note.lyric:
            line = WordsLine("", note.onset) if ended else lines.pop()
            text = line.text + note.lyric + ("-" if note.joins_next else " ")
            lines.append(replace(line, text=text))
            ended = False
        ended |= note.ends_phrase
    return [replace(line, text=line.text.strip()) for line in lines]


def _syllables(piece: str) -> int:
    word = piece.lower()
    return max(1, len(_VOWELS.findall(word)) - bool(_SILENT_E.search(word)))


def _places(pieces: list[str], count: int) -> list[int]:
    """Return which of `count` notes each piece begins on: each on its own, if there are enough."""
    before = np.cumsum([0, *map(_syllables, pieces)])
    places = [int(each * count / before[-1]) for each in before[:-1]]
    if len(pieces) <= count:
        for index in range(1, len(places)):
            latest = count - len(places) + index
            places[index] = min(max(places[index], places[index - 1] + 1), latest)
    return places


def _by_time(notes: Sequence[Note], lines: Sequence[WordsLine]) -> list[tuple[WordsLine, range]]:
    lines = sorted(lines, key=lambda line: line.time or 0.0)
    onsets = [note.onset for note in notes]

    def entry(time: float, starts_line: bool) -> int:
        """Return the note nearest to the time, and for a line, rather one that follows a rest."""
        first, after = bisect_left(onsets, time - EARLY_SECONDS), bisect_left(onsets, time)

        def misfit(index: int) -> float:
            if index == len(notes):
                return EARLY_SECONDS
            away = min(abs(onsets[index] - time), EARLY_SECONDS)
            return away - starts_line * min(_rest_before(notes, index), EARLY_SECONDS)

        return min(range(first, after + 1), key=misfit)

    entries = [entry(line.time or 0.0, lines[n - 1].ends_line) for n, line in enumerate(lines)]
    starts = np.maximum.accumulate(entries).tolist()
    spans = []
    for line, (first, end) in zip(lines, pairwise([*starts, len(notes)]), strict=True):
        first = min(first, len(notes) - 1)
        rests = (n for n in range(first + 1, end) if _rest_before(notes, n) > LONGEST_REST_SECONDS)
        if line.text:
            spans.append((line, range(first, next(rests, max(end, first + 1)))))
    return spans


def _by_rests(notes: Sequence[Note], lines: Sequence[WordsLine]) -> list[tuple[WordsLine, range]]:
    """Share the notes among the lines by their syllables, ending each at a rest if one is near."""
    lines = [line for line in lines if line.text]
    wanted = np.array([sum(map(_syllables, _PIECE.findall(line.text))) for line in lines], float)
    wanted *= len(notes) / wanted.sum()
    if len(lines) > len(notes) or wanted.max() > MOST_LINE_NOTES:
        return [(WordsLine(" ".join(line.text for line in lines)), range(len(notes)))]
    rests = np.array([*(_rest_before(notes, n) for n in range(len(notes))), 0.0])
    worth = REST_WORTH * np.minimum(rests / PLAIN_REST_SECONDS, 1)
    ends, lengths = np.arange(len(notes) + 1), np.arange(1, 2 * MOST_LINE_NOTES)[:, None]
    costs, choices = np.where(ends == 0, 0, np.inf), []
    for count in wanted:
        options = np.where(ends >= lengths, costs[(ends - lengths).clip(0)], np.inf)
        options += (lengths - count) ** 2 / (count + 1)
        costs = options.min(axis=0) - worth
        choices.append(options.argmin(axis=0) + 1)
    edges = [len(notes)]
    for choice in reversed(choices):
        edges.append(edges[-1] - int(choice[edges[-1]]))
    return list(zip(lines, (range(*pair) for pair in pairwise(edges[::-1])), strict=True))


def _rest_before(notes: Sequence[Note], index: int) -> float:
    return notes[index].onset - notes[index - 1].offset if index else LONGEST_REST_SECONDS
