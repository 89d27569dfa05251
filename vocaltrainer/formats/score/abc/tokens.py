"""The symbols of a line of ABC music."""

import re
from collections.abc import Iterator
from fractions import Fraction

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import quoted
from vocaltrainer.formats.score.abc.fields import ACCIDENTALS
from vocaltrainer.language import tr

Token = re.Match[str]  # its `lastgroup` is the kind of symbol

QUOTED = r'"[^"]*"|[“„][^”“]*[”“]'
DECORATION = (
    r"![^!\s|\[\]:]+!|\+[^+\s|]+\+"
    r"|!(?i:d\.?[cs]\.?|da capo|dal segno|to coda)(?i: al fine| al coda)?!"
)

_LENGTH = r"\d{0,4}(?:/\d{0,4}){0,6}"
_TURNS = r"\d{1,2}(?:[,-]\d{1,2}){0,9}"
_KINDS = {
    "space": r"[\s`$\\*]+|y\d*",
    "field": r"\[(?P<letter>[A-Za-z]):(?P<value>[^\]]*)\]",
    "bar": r"(?P<lines>(?:\.|\[\|\])?(?::*(?:\[\|\]?|\|\]|\|)+:*|::+|:\]))"
    rf"(?:(?P<bar_turns>{_TURNS})(?:\.\s)?)?",
    "ending": rf"\[(?P<turns>{_TURNS})\.?",
    "named_ending": r'\["(?P<ending_name>[^"]*)"(?![^|\[\]]{0,200}\])',
    "note": rf"(?P<accidental>\^\^|__|[\^_]{_LENGTH}|=)?(?P<step>[A-Ga-g])(?P<octaves>[,'’]*)"
    rf"(?P<length>{_LENGTH})",
    "rest": rf"[zx](?P<rest_length>{_LENGTH})",
    "bars_rest": r"[ZX](?P<count>\d{0,4})",
    "chord": r"\[",
    "chord_end": rf"\](?P<chord_length>{_LENGTH})",
    "tuplet": r"\((?P<actual>[1-9]\d{0,3})(?::(?P<normal>\d{0,4})(?::(?P<notes>\d{0,4}))?)?",
    "slur": r"\.?\([,']?",
    "slur_end": r"\)",
    "tie": r"\.?-",
    "broken": r">{1,3}|<{1,3}",
    "grace": r"\{[^}]*\}",
    "text": QUOTED,
    "decoration": DECORATION,
    "shorthand": r"[.~H-Wh-w]",
    "overlay": r"&",
    "line_break": r"!",
}
# Before ABC 1.6 a chord stood between plus signs. A capital tells it from a dynamic such as +ff+.
_OLD_CHORD = re.compile(r"\+(?=[^+]{0,40}[A-G])((?:[\^_=]{0,2}[A-Ga-g][,']*[\d/]*){2,10})\+")
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()))


def unreadable(line: str, position: int) -> VocalTrainerError:
    return VocalTrainerError(tr("“{text}” is not ABC music.", text=quoted(line[position:])))


def tokens(line: str) -> Iterator[Token]:
    line, position = _OLD_CHORD.sub(r"[\1]", line), 0
    while position < len(line):
        token = _TOKEN.match(line, position)
        if token is None:
            raise unreadable(line, position)
        yield token
        position = token.end()


def multiplier(text: str) -> Fraction:
    """Return a length such as "3/2" or "//" as a multiple of the unit."""
    above, *below = text.split("/")
    if any(figures and not int(figures) for figures in (above, *below)):
        raise VocalTrainerError(tr("A note's length cannot be “{text}”.", text=text))
    length = Fraction(int(above or 1))
    for figures in below:
        length /= int(figures or 2)
    return length


def alteration(accidental: str) -> float:
    """Return an accidental in semitones: "^/" is a quarter tone."""
    if accidental in ACCIDENTALS:
        return ACCIDENTALS[accidental]
    return ACCIDENTALS[accidental[0]] * float(multiplier(accidental[1:]))


def written_octave(note: Token) -> int:
    marks = note["octaves"]
    return 4 + note["step"].islower() + len(marks) - 2 * marks.count(",")


def turns(text: str) -> frozenset[int]:
    """Return the turns of an ending such as "1,3" or "1-3"."""
    spans = [[int(figure) for figure in span.split("-")] for span in text.split(",")]
    return frozenset(turn for span in spans for turn in range(min(span), max(span) + 1))
