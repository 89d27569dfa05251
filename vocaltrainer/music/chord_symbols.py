"""Reading chord symbols as people write them, and telling them from other words on a score."""

import re
from collections.abc import Iterable
from dataclasses import replace
from enum import Enum, auto

from vocaltrainer.music.chord import Chord, degrees_of
from vocaltrainer.music.key import Spelling

NO_CHORD = "N.C."

_LONGEST = 40  # letters
# Signs of print, and the Cyrillic letters that look like the names of notes.
_PLAIN = str.maketrans("♯♭АВСЕНасе", "#bABCEHace", "♮")
_SILENCE = re.compile(r"\(?(?:n\.? ?c\.?|n/c|no chords?|tacet)\)?", re.IGNORECASE)
_SYLLABLES = {"do": "C", "re": "D", "ré": "D", "mi": "E", "fa": "F", "sol": "G", "la": "A"}
_SYLLABLES |= {"si": "B"}
_LETTER = re.compile(r"([A-Ha-h])(##|bb|#|b|is|es(?!us)|(?<=[AEae])s(?!us))?")
_SYLLABLE = re.compile(rf"((?i:{'|'.join(_SYLLABLES)}))(##|bb|#|b)?")
_ALTERS = {None: 0, "##": 2, "#": 1, "is": 1, "b": -1, "es": -1, "s": -1, "bb": -2}
_BASS_SIGNS = str.maketrans("+-", "#b")  # as in "D/f+"
_GERMAN = re.compile(r"(?:^|[(/])[Hh]|^\(?(?:[A-Ga-g]is|[CDGcdg]es|[AE]s(?!us))")
_WITH_ALTERNATIVE = re.compile(r"(.+?) ?(?:\(([^()]+)\)|(?:;|\\n| ) ?(.+))")


class ChordNames(Enum):
    ENGLISH = auto()
    GERMAN = auto()  # H is B, B is B flat, and a small letter is minor
    LATIN = auto()  # Do, Rem, Sol7


def names_in(texts: Iterable[str]) -> ChordNames:
    """Return how one piece names its chords, from all the words that stand over its notes."""
    written = {text.strip().translate(_PLAIN) for text in texts}
    english = {text for text in written if read_chord(text)}
    latin = {text for text in written if read_chord(text, ChordNames.LATIN)}
    if len(latin) > len(english):
        return ChordNames.LATIN
    german = {text for text in written if read_chord(text, ChordNames.GERMAN)}
    # An H with no other chord is the old sign for a fermata.
    if any(map(_GERMAN.search, german)) and german - {"H", "f"}:
        return ChordNames.GERMAN
    return ChordNames.ENGLISH


def is_no_chord(text: str) -> bool:
    return bool(_SILENCE.fullmatch(text.strip()))


def read_chord(text: str, names: ChordNames = ChordNames.ENGLISH) -> Chord | None:
    """Return the chord that `text` names, or None for any other words."""
    text = text.strip().translate(_PLAIN)
    if len(text) > _LONGEST:
        return None
    if chord := _single(text, names):
        return chord
    if pair := _WITH_ALTERNATIVE.fullmatch(text):
        first, second = _single(pair[1], names), _single(pair[2] or pair[3], names)
        if first and second:
            return with_alternative(first, second)
    return None


def with_alternative(first: Chord, second: Chord) -> Chord:
    """Return two chords written at one place as one. The first plays, unless it is in brackets."""
    if first.optional and not second.optional:
        first, second = second, first
    other = replace(second, optional=False, alternative=None)
    return replace(first, alternative=first.alternative or other)


def _single(text: str, names: ChordNames) -> Chord | None:
    optional = text.startswith("(") and text.endswith(")")
    text = text[1:-1].strip() if optional else text
    upper, _, lower = text.rpartition("/")
    bass, left_over = _name(lower.strip().translate(_BASS_SIGNS), names)
    if not upper or left_over or bass is None:
        upper, bass = text, None
    root, quality = _name(upper, names)
    quality = quality.strip()
    if root is None or degrees_of(quality) is None:
        return None
    if text[0].islower() and not quality.startswith(("m", "-m", "dim")):
        if names is ChordNames.GERMAN and not quality[:1].isalpha():
            quality = "m" + quality
        elif names is not ChordNames.LATIN and not quality.startswith("7"):
            return None  # such as f for forte, or a2
    return Chord(root, quality, bass, optional)


def _name(text: str, names: ChordNames) -> tuple[Spelling | None, str]:
    """Return the note that `text` begins with, and the rest of it."""
    found = (_SYLLABLE if names is ChordNames.LATIN else _LETTER).match(text)
    if found is None:
        return None, text
    step, alter = _SYLLABLES.get(found[1].lower(), found[1].upper()), _ALTERS[found[2]]
    if names is ChordNames.GERMAN:
        step, alter = step.replace("H", "B"), alter or -(step == "B")
    elif step == "H" or found[2] in ("is", "es", "s"):
        return None, text
    return Spelling(step, alter), text[found.end() :]
