"""Which syllable each note takes on each turn, where a refrain is printed only once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from vocaltrainer.formats.score.written import Syllable

_SHORTEST_REFRAIN = 3  # syllables in a row; one verse often has one or two more than another


@dataclass(frozen=True)
class Worded:
    """A note with a syllable in some verse, as it is met in performance."""

    verses: Mapping[int, Syllable]
    verse: int  # the one being sung
    bar: int  # counted as played
    in_ending: bool
    slurred: bool  # to the next note

    @property
    def own(self) -> Syllable | None:
        return self.verses.get(self.verse)


def sung_syllables(line: Sequence[Worded]) -> list[Syllable | None]:
    """Return each note's syllable: its verse's, or where that breaks off, another line's."""
    sung = [note.own for note in line]
    worded_bars = {note.bar for note in line if note.own}
    runs = groupby(range(len(line)), key=lambda i: (line[i].verse, line[i].own is None))
    for (verse, lacking), group in runs:
        run = list(group)
        if not lacking:
            continue
        after = line[run[-1] + 1] if run[-1] + 1 < len(line) else None
        goes_on = after is not None and after.verse == verse
        lenders = {
            bar: min(verse for index in indices for verse in line[index].verses)
            for bar, indices in groupby(run, key=lambda index: line[index].bar)
        }
        while run and line[run[0]].bar in worded_bars and _ends_word(line, run[0]):
            del run[0]
        before = sung[run[0] - 1] if run and run[0] else None
        held = goes_on and before is not None and (before.joins_next or line[run[0] - 1].slurred)
        for index in run:
            note = line[index]
            alone = note.bar not in worded_bars
            enough = len(run) + alone + (not goes_on) >= _SHORTEST_REFRAIN
            if (alone and note.in_ending) or (enough and not held):
                sung[index] = note.verses.get(lenders[note.bar])
    return sung


def _ends_word(line: Sequence[Worded], index: int) -> bool:
    """Return whether a note only carries on another verse's word."""
    before = line[index - 1].verses if index else {}
    return all(verse in before and before[verse].joins_next for verse in line[index].verses)
