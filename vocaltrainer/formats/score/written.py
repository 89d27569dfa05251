"""Music as it stands on the page, before repeats are played. Times are in quarter notes.

The ABC and MusicXML readers fill these in as they go, so they are not frozen.
"""

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction

from vocaltrainer.music.chord import Chord
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter

WrittenChords = dict[Fraction, Chord | None]  # by position in the bar; None is "no chord"


class Sign(Enum):
    SEGNO = auto()
    CODA = auto()
    TO_CODA = auto()
    FINE = auto()
    DA_CAPO = auto()
    DAL_SEGNO = auto()


_SIGN_WORDS = {
    Sign.DA_CAPO: re.compile(r"(dc|dacapo)(al.*|senza.*|con.*)?"),
    Sign.DAL_SEGNO: re.compile(r"(ds|dalsegno|dasegno)(al.*|senza.*|con.*)?"),
    Sign.TO_CODA: re.compile(r"(to|da|al|alla)coda"),
    Sign.CODA: re.compile("coda"),
    Sign.SEGNO: re.compile("segno"),
    Sign.FINE: re.compile("fine"),
}
_ORDINALS = ("first", "second", "third", "fourth", "fifth")
_AROUND_TURNS = re.compile(r"(?<=\d)(?:st|nd|rd|th|x)|times?|endings?|volta|mal|and|[.,;&+/)]")
_SECTION_NAME = re.compile(
    r"(?:\d\.? ?)?(?:intro(?:duction)?|verse|(?:pre-?)?chorus|refrain|bridge|interlude|outro|coda"
    r"|strophe|couplet|kehrvers|estribillo|ritornello|вступление|куплет|припев|проигрыш|кода)"
    r"(?: ?\d{1,2})?",
    re.IGNORECASE,
)


def section_named(words: str) -> str:
    """Return words such as "Verse 2:" as the name of a section, or "" if they are not one."""
    name = " ".join(words.split()).strip("[]().: ")
    return name if _SECTION_NAME.fullmatch(name) else ""


def turns_named(words: str) -> frozenset[int]:
    """Return the turns that an ending's text names, as "1.–3." or "2nd time" do."""
    text = words.casefold()
    for figure, ordinal in enumerate(_ORDINALS, 1):
        text = text.replace(ordinal, str(figure))
    text = _AROUND_TURNS.sub(" ", text)
    if not re.fullmatch(r"[-–—\s0-9]{1,60}", text):
        return frozenset()
    spans = re.findall(r"(\d{1,2})(?:\s*[-–—]\s*(\d{1,2}))?", text)
    return frozenset(t for low, high in spans for t in range(int(low), int(high or low) + 1))


def sign_named(words: str) -> Sign | None:
    """Return the sign that words such as "D.C. al Fine" stand for."""
    letters = re.sub("[^a-z]", "", words.lower())
    return next((sign for sign, name in _SIGN_WORDS.items() if name.fullmatch(letters)), None)


@dataclass(frozen=True)
class Syllable:
    text: str
    joins_next: bool = False


@dataclass
class WrittenNote:
    start: Fraction  # in its bar
    length: Fraction
    note: Note  # its pitch and marks; its times are set when it is performed
    layer: int = 0  # which of the voices that share the staff
    tied: bool = False  # to the next note of the same pitch
    slides: bool = False  # a glissando to the next note
    verses: dict[int, Syllable] = field(default_factory=dict)
    small: bool = False  # printed small: a choice for the singer, or a note for some verses
    only: frozenset[int] = frozenset()  # the verses that sing it; empty for all

    @property
    def end(self) -> Fraction:
        return self.start + self.length


@dataclass(frozen=True)
class Swing:
    """How pairs of equal notes are played."""

    share: Fraction = Fraction(2, 3)  # the first note's, of the pair; a half is straight
    pair: Fraction = Fraction(1)  # its length


STRAIGHT = Swing(Fraction(1, 2))


@dataclass
class Route:
    """What a bar is called, and what it says about the order of play."""

    number: str = ""  # as printed; empty if it follows from the bar before
    counted: bool = False  # the number is not in the file, but was reached by counting
    mark: str = ""  # a rehearsal mark, or the name of a section
    opens: bool = False  # a repeat comes back to its start
    times: int = 0  # a repeat sign at its end asks for this many turns
    endings: frozenset[int] = frozenset()  # the turns on which it is played; empty for all
    section: str = ""  # the letter of the section that it starts
    signs_before: set[Sign] = field(default_factory=set)
    signs_after: set[Sign] = field(default_factory=set)


@dataclass
class WrittenBar:
    meter: Meter | None
    key: Key
    length: Fraction = Fraction(0)
    notes: list[WrittenNote] = field(default_factory=list)
    tempos: dict[Fraction, float] = field(default_factory=dict)  # by position in the bar
    route: Route = field(default_factory=Route)
    chords: WrittenChords = field(default_factory=dict)
    rests: list[tuple[int, Fraction, Fraction]] = field(default_factory=list)  # layer, start, end
    swing: Swing | None = None  # from here on, in every staff


@dataclass
class Staff:
    name: str
    bars: list[WrittenBar] = field(default_factory=list)
