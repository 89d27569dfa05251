"""Tempos that a score gives only in words, and swing. music21 reads neither."""

from collections.abc import Sequence
from fractions import Fraction
from xml.etree.ElementTree import Element, SubElement

from vocaltrainer.formats.score.tempo_words import counted_tempo, named_tempo, swing_named
from vocaltrainer.formats.score.written import STRAIGHT, Swing

_SYMBOLS = {"NoteHalfUp": " h", "NoteQuarterUp": "♩", "Note8thUp": "♪", "AugmentationDot": "."}
_FIRST_TEMPO = ("tempo i", "tempo primo", "tempo 1", "tempo 1o", "tempo io")


def _words(direction: Element) -> str:
    def text(mark: Element) -> str:
        name = mark.text or ""
        if mark.tag == "symbol":
            return next(
                (s for end, s in _SYMBOLS.items() if name.lower().endswith(end.lower())), ""
            )
        return name if mark.tag == "words" else ""

    return "".join(map(text, direction.iterfind("direction-type/*"))).strip()


def _has_tempo(measure: Element) -> bool:
    return any(measure.find(path) is not None for path in (".//sound[@tempo]", ".//per-minute"))


def sound_tempo_words(parts: Sequence[Element]) -> None:
    """Give words such as "♩ = 60" or "Adagio" a tempo, in bars that have none.

    A name is only a guess, so it counts only until the score gives a figure.
    """
    first: float | None = None
    has_figures = False
    for column in zip(*(part.findall("measure") for part in parts), strict=False):
        if any(map(_has_tempo, column)):
            has_figures = True
            continue
        directions = [(d, _words(d)) for measure in column for d in measure.iterfind("direction")]
        marks = [(direction, counted_tempo(words)) for direction, words in directions]
        has_figures |= any(tempo for _, tempo in marks)
        for direction, words in directions:
            if words.casefold().rstrip(".°º") in _FIRST_TEMPO:
                marks.append((direction, first))
            elif not has_figures and (first is None or not words.islower()):
                marks.append((direction, named_tempo(words)))
        for direction, tempo in [mark for mark in marks if mark[1]][:1]:
            sound = direction.find("sound")
            (SubElement(direction, "sound") if sound is None else sound).set("tempo", str(tempo))
            first = first or tempo


def swing_in(measure: Element) -> Swing | None:
    """Return the feel that a bar's playback sets, or else its signs and words."""
    for swing in measure.iterfind(".//sound/swing"):
        figures = [swing.findtext(name, "").strip() for name in ("first", "second")]
        if not all(f.isdecimal() and len(f) < 5 and int(f) for f in figures):
            return STRAIGHT
        first, second = map(int, figures)
        pair = Fraction(1, 2) if swing.findtext("swing-type") == "16th" else Fraction(1)
        return Swing(Fraction(first, first + second), pair)
    for mark in measure.iterfind(".//metronome[metronome-relation]"):  # two eighths = a triplet
        notes = mark.findall("metronome-note")
        kinds = [note.findtext("metronome-type") for note in notes]
        if kinds == ["eighth", "eighth", "quarter", "eighth"]:
            return Swing()
    feels = (swing_named(_words(direction)) for direction in measure.iterfind("direction"))
    return next(filter(None, feels), None)
