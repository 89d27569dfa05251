"""Text in ABC: its escapes, and lyrics lined up with notes."""

import html
import re
import unicodedata
from collections.abc import Iterator, Sequence

from vocaltrainer.formats.score.written import Syllable, WrittenNote
from vocaltrainer.formats.text import plain_line
from vocaltrainer.music.note import Note

_ACCENTS = dict(
    zip("`'^~\"cuvH", "\u0300\u0301\u0302\u0303\u0308\u0327\u0306\u030c\u030b", strict=True)
)
_LIGATURES = dict(
    zip(("ss", "AE", "ae", "OE", "oe", "AA", "aa", "/O", "/o"), "ßÆæŒœÅåØø", strict=True)
)
_ESCAPE = re.compile(
    r"\\u(?![dD][89a-fA-F])(?P<code>[0-9a-fA-F]{4})|\\(?P<ligature>ss|AE|ae|OE|oe|AA|aa|/[Oo])"
    r"|\\(?P<accent>[`'^~\"cuvH])(?P<letter>[A-Za-z])|\\(?P<plain>[^\w\s]|_)|(?P<entity>&#?\w{1,8};)"
)
_LYRIC_TOKEN = re.compile(r"(?:\\.|[^\s\-_*|\\])+|[-_*|]")
_SURPLUS_SYLLABLES = 1  # a line of words may be miscounted by this many
_VERSE_NUMBER = re.compile(r"^\d{1,2}[.)](?!\d)[~\s]*")

Slot = tuple[int, WrittenNote]  # a note that can take a syllable, after the index of its bar


def _character(escape: re.Match[str]) -> str:
    if escape["code"]:
        return chr(int(escape["code"], 16))
    if escape["accent"]:
        return unicodedata.normalize("NFC", escape["letter"] + _ACCENTS[escape["accent"]])
    if escape["entity"]:
        return html.unescape(escape["entity"])
    return escape["plain"] or _LIGATURES[escape["ligature"]]


def unescaped(text: str) -> str:
    return " ".join(_ESCAPE.sub(_character, text).split())


def escaped(text: str, special: str = "") -> str:
    """Return `text` fit for one line of a field, in which the `special` signs mean something."""

    def safe(letter: str) -> str:
        if letter == "%":
            return "\\%"
        return f"\\u{ord(letter):04x}" if letter in "\\" + special else letter

    line = "".join(map(safe, " ".join(plain_line(text).split())))
    return re.sub(r"&(?=#?\w+;)|^[|:]", lambda sign: f"\\u{ord(sign[0]):04x}", line)


class Verses:
    """The notes that wait for words, and the verses that w: lines give them."""

    def __init__(self) -> None:
        self._slots: list[Slot] = []
        self._line_ends = [0]
        self._verse = 0

    def add(self, bar: int, note: WrittenNote) -> None:
        if self._verse:
            self._slots, self._line_ends, self._verse = [], [0], 0
        self._slots.append((bar, note))

    def end_line(self) -> None:
        self._line_ends.append(len(self._slots))

    def sing(self, line: str) -> None:
        """Set a verse under the line above it, or under all that lack words if it is longer."""
        line = _VERSE_NUMBER.sub("", line)
        if not self._verse:
            start = max((end for end in self._line_ends if end < len(self._slots)), default=0)
            places = sum(token not in ("-", "|") for token in _LYRIC_TOKEN.findall(line))
            if places <= len(self._slots) - start + _SURPLUS_SYLLABLES:
                self._slots = self._slots[start:]
        self._verse += 1
        _set_verse(line, self._slots, self._verse)


def _set_verse(line: str, slots: Sequence[Slot], verse: int) -> None:
    place = 0
    last: WrittenNote | None = None  # the note whose syllable a hyphen would carry on
    joint = -1  # where a hyphen only joins, and takes no note of its own
    for token in _LYRIC_TOKEN.finditer(line):
        text = token[0]
        if text == "-" and last:
            last.verses[verse] = Syllable(last.verses[verse].text, joins_next=True)
            if token.start() == joint:
                continue
        if text == "|":
            while 0 < place < len(slots) and slots[place][0] == slots[place - 1][0]:
                place += 1
            continue
        if place >= len(slots):
            return
        if text != "-":
            joint = token.end()
        if text not in ("-", "_", "*"):
            last = slots[place][1]
            last.verses[verse] = Syllable(unescaped(re.sub(r"(?<!\\)~", " ", text)))
        place += 1


def verse_line(notes: Sequence[Note | None]) -> str:
    """Return the text of a w: line. None stands for a note head that a tie holds on."""

    def tokens() -> Iterator[str]:
        for note in notes:
            if note is None or not note.lyric.strip():
                yield "_ " if note is None else "* "
                continue
            text = escaped(note.lyric, "_*|~").replace("-", "\\-").replace(" ", "~")
            text = re.sub(r"^(\d+)([.)])", r"\1\\\2", text)  # or it would pass for a verse's number
            yield text + ("-" if note.joins_next else " ")

    return "".join(tokens()).strip()
