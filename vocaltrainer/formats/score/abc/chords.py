"""Chord symbols in ABC, which stand in quotation marks before the note that they begin on."""

import re
from dataclasses import dataclass
from fractions import Fraction
from string import ascii_uppercase

from vocaltrainer.formats.score.abc.tokens import QUOTED
from vocaltrainer.formats.score.abc.tunes import MUSIC, Tune
from vocaltrainer.formats.score.written import WrittenChords
from vocaltrainer.music.chord import Chord
from vocaltrainer.music.chord_symbols import (
    ChordNames,
    is_no_chord,
    names_in,
    read_chord,
    with_alternative,
)

_BAR_LINE = re.compile(r"\|+")
_SHORTEST_SECTION = 4  # bars
_ESCAPED_SIGNS = {"\\#": "#", "\\b": "b", "\\=": "", "\\u266f": "#", "\\u266d": "b"}


def chord_names(tune: Tune) -> ChordNames | None:
    """Return how a tune names its chords, or None if its letters only mark its sections."""
    music = [line.text for line in tune.lines if line.field == MUSIC]
    texts = [_unquoted(text) for line in music for text in re.findall(QUOTED, line)]
    letters = [text for text in texts if read_chord(text)]
    bars = sum(len(_BAR_LINE.findall(line)) for line in music)
    in_order = len(letters) > 1 and letters == list(ascii_uppercase[: len(letters)])
    return None if in_order and bars >= _SHORTEST_SECTION * len(letters) else names_in(texts)


def _unquoted(text: str) -> str:
    for escape, sign in _ESCAPED_SIGNS.items():
        text = text.replace(escape, sign)
    return text[1:-1]


@dataclass
class WaitingChord:
    """The symbol that waits for a voice's next note or rest."""

    names: ChordNames | None = None  # None if the tune has no chords
    waits: bool = False
    chord: Chord | None = None
    left_over: bool = False  # from the bar before, so one written at the note takes its place

    def read(self, quoted: str) -> None:
        """Take in words in quotation marks, if they are a chord symbol."""
        text = _unquoted(quoted)
        chord = read_chord(text, self.names) if self.names else None
        if chord and self.waits and self.chord and not self.left_over:
            self.chord = with_alternative(self.chord, chord)
        elif chord or is_no_chord(text):
            self.waits, self.chord, self.left_over = True, chord, False

    def put_in(self, chords: WrittenChords, position: Fraction, fifths: int) -> None:
        """Add the symbol to a bar's, moved by `fifths` to the pitch at which the voice sounds."""
        chords.setdefault(position, self.chord and self.chord.moved(fifths))
        self.waits = False
