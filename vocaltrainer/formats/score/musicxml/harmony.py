"""The chord symbols of a MusicXML part. One that cannot be read is passed over."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from xml.etree.ElementTree import Element

from vocaltrainer.formats.score.written import WrittenChords
from vocaltrainer.music.chord import Chord, degrees_of
from vocaltrainer.music.key import STEPS, Spelling

_QUALITIES = {
    "major": "",
    "minor": "m",
    "augmented": "aug",
    "diminished": "dim",
    "dominant": "7",
    "dominant-seventh": "7",
    "major-seventh": "maj7",
    "minor-seventh": "m7",
    "diminished-seventh": "dim7",
    "augmented-seventh": "aug7",
    "half-diminished": "m7b5",
    "half-diminished-seventh": "m7b5",
    "major-minor": "m(maj7)",
    "major-sixth": "6",
    "minor-sixth": "m6",
    "dominant-ninth": "9",
    "major-ninth": "maj9",
    "minor-ninth": "m9",
    "augmented-ninth": "aug9",
    "dominant-11th": "11",
    "major-11th": "maj11",
    "minor-11th": "m11",
    "dominant-13th": "13",
    "major-13th": "maj13",
    "minor-13th": "m13",
    "suspended-second": "sus2",
    "suspended-fourth": "sus4",
    "neapolitan": "",
    "italian": "7(no5)",
    "french": "7b5",
    "german": "7",
    "tristan": "m7b5",
    "pedal": "5(no5)",
    "power": "5",
}
_LONGEST_FIGURE = 20  # digits


def chords_of(part: Element) -> list[WrittenChords]:
    """Return the symbols of each bar."""
    bars, divisions = [], Fraction(1)
    for measure in part.iterfind("measure"):
        chords: WrittenChords = {}
        waiting: list[Element] = []  # for the note that they stand over
        position = Fraction(0)
        for element in measure:
            divisions = max(Fraction(0), _number(element, "divisions")) or divisions
            if element.tag == "harmony":
                waiting.append(element)
            elif element.tag in ("note", "forward", "backup") and element.find("chord") is None:
                length = _number(element, "duration") / divisions
                if length:
                    move = -length if element.tag == "backup" else length
                    over = max(move, Fraction(0))
                    chords = dict(_placed(waiting, position, over, divisions)) | chords
                    position, waiting = position + move, []
        bars.append(dict(_placed(waiting, position, Fraction(0), divisions)) | chords)
    return bars


def _placed(
    symbols: list[Element], position: Fraction, length: Fraction, divisions: Fraction
) -> Iterator[tuple[Fraction, Chord | None]]:
    """Yield the symbols over one note. Several with no offsets share its length evenly."""
    read = [
        (_number(symbol, "offset") / divisions, chord)
        for symbol in symbols
        if symbol.get("type") != "alternate"
        and ((chord := _chord(symbol)) or _kind(symbol) == "none")
    ]
    share = 0 if any(offset for offset, _ in read) else length / max(1, len(read))
    for index, (offset, chord) in enumerate(read):
        yield position + offset + index * share, chord


def _number(element: Element, path: str) -> Fraction:
    text = element.findtext(path, "").strip()
    try:
        return Fraction(0) if "e" in text.lower() else Fraction(text[:_LONGEST_FIGURE] or 0)
    except (ValueError, ZeroDivisionError):
        return Fraction(0)


def _kind(symbol: Element) -> str:
    return symbol.findtext("kind", "").strip().lower()


def _name(symbol: Element, tag: str) -> Spelling | None:
    step = symbol.findtext(f"{tag}/{tag}-step", "").strip().upper()
    alter = round(_number(symbol, f"{tag}/{tag}-alter"))
    return Spelling(step, alter) if step in tuple(STEPS) and abs(alter) <= 2 else None


def _chord(symbol: Element) -> Chord | None:
    root, kind = _name(symbol, "root"), symbol.find("kind")
    if root is None or _kind(symbol) == "none":
        return None
    printed = "" if kind is None else kind.get("text", "").strip()
    quality = _QUALITIES.get(_kind(symbol), printed or _kind(symbol).removeprefix("other"))
    if changes := ",".join(map(_change, symbol.iterfind("degree"))):
        quality += f"({changes})" if degrees_of(f"{quality}({changes})") else ""
    if degrees_of(quality) is None:
        return None
    chord = Chord(root, quality, _name(symbol, "bass"))
    tones, inversion = list(chord.tones.values()), int(_number(symbol, "inversion"))
    if chord.bass is None and 0 < inversion < len(tones):
        return replace(chord, bass=tones[inversion])
    return chord


def _change(degree: Element) -> str:
    value, alter = int(_number(degree, "degree-value")), _number(degree, "degree-alter")
    if degree.findtext("degree-type", "").strip() == "subtract":
        return f"no{value}"
    if value == 7:  # programs differ on whether a minor seventh is plain or flat
        return "maj7" if alter > 0 else "add7"
    return ("#" if alter > 0 else "b" if alter < 0 else "add") + str(value)
