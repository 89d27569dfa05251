"""The values of ABC's fields: key, clef, meter, note length, tempo and the order of sections."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.files import quoted
from vocaltrainer.formats.score.abc.words import unescaped
from vocaltrainer.formats.score.tempo_words import counted_tempo, named_tempo
from vocaltrainer.language import tr
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.time import Meter

ACCIDENTALS = {"^^": 2, "^": 1, "=": 0, "_": -1, "__": -2}
MODE_NAMES = {
    "": "major",
    "m": "minor",
    "maj": "major",
    "ion": "major",
    "min": "minor",
    "aeo": "minor",
    "dor": "dorian",
    "phr": "phrygian",
    "lyd": "lydian",
    "mix": "mixolydian",
    "loc": "locrian",
    "dur": "major",
    "mol": "minor",
}

_TONIC = re.compile(
    r"([A-G]|[a-g](?=[#b]?(?:m|\s|$)))(?i:[ -]?(?=flat|sharp))?((?i:flat|sharp)|[#b♯♭]?)\s*"
    r"(?i:(?:harmonic|melodic|natural)\s+(?=min))?"
    r"((?i:maj|ion|min|aeo|dor|phr|lyd|mix|loc|dur|mol)[a-zA-Z]*|[mM](?![a-z]))?(?![a-z])"
)
_PROPERTY = re.compile(r'([a-z]{1,20})\s?=\s?(?![A-Ga-g](?:\s|$))("[^"]*"|\S+)|middle=\S+|(\S+)')
_CLEF = re.compile(r"(treble|alto|tenor|bass|baritone|mezzo|soprano|perc|none|[GFC])\d?([+-]8)?")
_KEY_ACCIDENTAL = re.compile(r"(\^\^|__|[\^_=])([A-Ga-g])")
_METER = re.compile(r"\(?(\d{1,3}(?:\+\d{1,3}){0,9})\)?/(\d{1,3})")
_FRACTION = re.compile(r"(\d{1,4})(?:/(\d{1,4}))?")
_TEMPO = re.compile(r"(?:([\d/ ]{1,40}|[CL]\d?) ?= ?)?(\d{1,4}(?:[.,]\d{1,20})?)(?: ?-.*)?")
_ASIDE = re.compile(r'"[^"]*"|[^\W\d]{2,}\.?|\bc\.|[()~]')  # around a tempo: "Slow", ca. or bpm
_BEAT_SIGNS = {"♩.": "3/8", "♩": "1/4", "♪": "1/8"}


@dataclass(frozen=True)
class Tonality:
    """All that decides which pitch a written letter sounds."""

    key: Key = Key()
    signature: Mapping[str, int] = field(default_factory=dict)  # sharps or flats, by letter
    clef_octave: int = 0
    octave: int = 0
    transpose: int = 0
    pitched: bool = True

    @property
    def semitones(self) -> int:
        return 12 * (self.clef_octave + self.octave) + self.transpose

    @property
    def sounding_key(self) -> Key:
        return self.key.transposed(self.transpose)


def read_key(text: str, tonality: Tonality) -> Tonality:
    """Return `tonality` as a K: field changes it."""
    rest = text
    if text[:2] in ("HP", "Hp"):  # the Highland pipes
        text = rest = "Amix" + text[2:]
    if tonic := _TONIC.match(text):
        alter = {"": 0, "#": 1, "♯": 1, "sharp": 1}.get(tonic[2].lower(), -1)
        mode = "major" if tonic[3] == "M" else MODE_NAMES[(tonic[3] or "")[:3].lower()]
        key = Key(Spelling(tonic[1].upper(), alter), mode)
        tonality = replace(tonality, key=key, signature=key.alters)
        rest = text[tonic.end() :]
    elif text.lower().startswith("none"):
        tonality = replace(tonality, key=Key(), signature={})
    elif text and "=" not in text and not _CLEF.match(text) and not _KEY_ACCIDENTAL.match(text):
        raise VocalTrainerError(tr("“{text}” is not a key such as G or F#m.", text=quoted(text)))
    words = rest.split()
    signature = {} if "exp" in words else dict(tonality.signature)
    for word in words:
        if _KEY_ACCIDENTAL.match(word):
            signature |= {s.upper(): ACCIDENTALS[a] for a, s in _KEY_ACCIDENTAL.findall(word)}
    return read_clef(rest, replace(tonality, signature=signature))


def _properties(text: str) -> dict[str, str]:
    found = {}
    for name, value, bare in _PROPERTY.findall(text):
        if name:
            found[name] = value.strip('"')
        elif len(bare) > 1 and _CLEF.fullmatch(bare):
            found["clef"] = bare
    return found


def read_clef(text: str, tonality: Tonality) -> Tonality:
    """Return `tonality` as the clef and transposition in a K: or V: field change it."""
    properties = _properties(text)
    if clef := _CLEF.match(properties.get("clef", "")):
        octave = {"+8": 1, "-8": -1}.get(clef[2], 0)
        tonality = replace(tonality, clef_octave=octave, pitched=clef[1] != "perc")
    if "octave" in properties:
        tonality = replace(tonality, octave=read_integer(properties["octave"]))
    if semitones := properties.get("transpose", properties.get("t")):
        tonality = replace(tonality, transpose=read_integer(semitones))
    return tonality


def voice_name(text: str) -> str:
    properties = _properties(text)
    return unescaped(properties.get("name", properties.get("nm", "")).replace("\\n", " "))


def read_integer(text: str) -> int:
    if not re.fullmatch(r"[+-]?\d{1,3}", text):
        raise VocalTrainerError(tr("“{text}” is not a small whole number.", text=quoted(text)))
    return int(text)


def read_meter(text: str) -> Meter | None:
    text = text.replace(" ", "")
    named = {"": None, "none": None, "free": None, "c": Meter(4, 4), "c|": Meter(2, 2)}
    if text.lower() in named:
        return named[text.lower()]
    meter = _METER.match(text)
    count, unit = (sum(map(int, meter[1].split("+"))), int(meter[2])) if meter else (0, 0)
    if not count or not unit:
        raise VocalTrainerError(tr("“{text}” is not a meter such as 3/4.", text=quoted(text)))
    return Meter(count, unit)


def read_length(text: str) -> Fraction:
    """Return a length such as "1/8" in quarters."""
    length = _FRACTION.fullmatch(text.replace(" ", ""))
    if not length or not int(length[1]) or not int(length[2] or 1):
        raise VocalTrainerError(tr("“{text}” is not a length such as 1/8.", text=quoted(text)))
    return Fraction(4 * int(length[1]), int(length[2] or 1))


def default_length(meter: Meter | None) -> Fraction:
    return Fraction(1, 4) if meter and meter.length < 3 else Fraction(1, 2)


def read_tempo(text: str, unit: Fraction) -> float | None:
    """Return quarters a minute, or None for words that name no speed."""
    figures = _ASIDE.sub(" ", text)
    for sign, length in _BEAT_SIGNS.items():
        figures = figures.replace(sign, length)
    if not re.search(r"\d", figures):
        return counted_tempo(text) or named_tempo(text)
    tempo = _TEMPO.fullmatch(" ".join(figures.split()))
    if tempo:
        beats = tempo[1] or "1/4"
        beat = unit * int(beats[1:] or 1) if beats[0] in "CL" else _sum_of_lengths(beats)
        quarters = float(tempo[2].replace(",", ".")) * float(beat)
        if quarters > 0:
            return quarters
    raise VocalTrainerError(tr("“{text}” is not a tempo such as 1/4=90.", text=quoted(text)))


def _sum_of_lengths(text: str) -> Fraction:
    return sum(map(read_length, text.split()), Fraction(0))


def read_form(text: str) -> str:
    """Return an order of sections such as "A(BC)2" spelt out, or "" if the text is not one."""
    if not re.fullmatch(r"[A-Z\d(). ]*", text):
        return ""
    groups: list[list[str]] = [[]]
    for token in re.findall(r"[A-Z()]|\d{1,6}", text):
        if token == "(":
            groups.append([])
        elif token == ")" and len(groups) > 1:
            closed = "".join(groups.pop())
            groups[-1].append(closed)
        elif token.isdigit() and groups[-1]:
            limits.check_bars(sum(len(s) for g in groups for s in g) * int(token))
            groups[-1][-1] *= int(token)
        elif token.isalpha():
            groups[-1].append(token)
    return "".join(section for group in groups for section in group)
