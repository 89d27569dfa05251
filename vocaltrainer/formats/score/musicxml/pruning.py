"""A part cut down to what is sung, so that music21 is quick and no ornament can trip it."""

import re
from xml.etree.ElementTree import Element, SubElement, tostring

from vocaltrainer.formats.score.musicxml.lyrics import number_verses, sung_verses

SMALL = "#010203"  # the colour given to small notes: music21 hands on that, but not <cue>

_TEMPO = re.compile(r"\d+(?:[.,]\d+)?")
# The children worth keeping, for each element that has others.
_KEPT = {
    "measure": {"attributes", "note", "backup", "forward", "direction", "sound"},
    "attributes": {"divisions", "key", "time", "staves"},
    "direction": {"direction-type", "offset", "staff", "sound"},
    "direction-type": {"dynamics", "metronome", "wedge"},
    "note": {
        *("chord", "pitch", "unpitched", "rest", "duration", "tie", "voice", "type", "dot"),
        *("time-modification", "staff", "notations", "lyric"),
    },
    "notations": {"slur", "glissando", "slide", "articulations"},
    "articulations": {"staccato", "staccatissimo", "breath-mark", "caesura"},
}


def pruned_score(part: Element) -> bytes:
    """Return a score of this one part. The part itself is cut down in the making."""
    part[:] = part.findall("measure")
    if len(part) and part.find("measure/attributes/divisions") is None:
        part[0].insert(0, Element("attributes"))
        SubElement(part[0][0], "divisions").text = "1"  # music21 would assume 10,080
    number_verses(part)
    verses = sung_verses(part)
    for measure in part:
        _drop_grace_notes(measure)
        _mark_small_notes(measure, verses)
        for note in measure.iterfind("note"):
            _simplify_note(note)
        _prune(measure)
        _simplify_tempos(measure)
        for direction in measure.findall("direction"):
            _simplify_direction(direction, measure)
    part.set("id", "P1")
    root = Element("score-partwise", version="4.0")
    SubElement(SubElement(SubElement(root, "part-list"), "score-part", id="P1"), "part-name")
    root.append(part)
    part.tail = None
    return tostring(root)


def _prune(element: Element) -> None:
    if element.tag in _KEPT:
        element[:] = [child for child in element if child.tag in _KEPT[element.tag]]
        for child in element:
            _prune(child)


def _drop_grace_notes(measure: Element) -> None:
    """Leave out grace notes. A syllable that begins on one goes to the note that it graces."""
    lyrics: list[Element] = []
    for note in measure.findall("note"):
        if note.find("grace") is not None:
            lyrics = lyrics or note.findall("lyric")
            measure.remove(note)
        else:
            note.extend(lyrics if note.find("lyric/text") is None else [])
            lyrics = []


def _mark_small_notes(measure: Element, verses: set[str]) -> None:
    """Mark small notes. A cue with words for only some verses is sung, and so is its melisma."""
    sung = False
    for note in measure:
        cue = note.find("cue")
        if cue is None or note.find("chord") is not None:
            sung = False
        elif own := sung_verses(note):
            sung = own < verses
        if cue is not None or note.find("type[@size='cue']") is not None:
            note.set("color", SMALL)
        if cue is not None and sung:
            note.remove(cue)


def _simplify_note(note: Element) -> None:
    if note.find("cue") is not None:  # another part's music, shown for guidance
        note[:] = [child for child in note if child.tag not in ("pitch", "unpitched", "lyric")]
        if note.find("chord") is None:
            note.insert(0, Element("rest"))
            if note.findtext("voice", "1").strip() != "1":
                note.set("print-object", "no")  # it silences no second singer
        else:
            note.tag = "cue"
    if (rest := note.find("rest")) is not None:
        rest.clear()  # or music21 makes a resting pickup a whole bar long
    if note.find("notations/fermata") is not None:  # it ends a phrase as a breath mark does
        SubElement(SubElement(SubElement(note, "notations"), "articulations"), "breath-mark")
    if note.find("tie") is None:  # some programs draw a tie and do not say that it sounds
        for tied in note.findall("notations/tied"):
            if tied.get("type") in ("start", "stop"):
                SubElement(note, "tie", type=tied.get("type", ""))


def _simplify_tempos(measure: Element) -> None:
    """Keep only the first figure of a tempo such as "c. 72", "72-80" or "72,5"."""

    def figure(text: str | None) -> str:
        found = _TEMPO.search(text or "")
        return found[0].replace(",", ".") if found else "0"

    for mark in measure.iter("per-minute"):
        mark.text = figure(mark.text)
    for sound in measure.iterfind(".//sound[@tempo]"):
        sound.set("tempo", figure(sound.get("tempo")))


def _simplify_direction(direction: Element, measure: Element) -> None:
    """Turn each end of a hairpin into words, which music21 places in time more surely."""
    has_tempo = direction.find("sound[@tempo]") is not None
    for kind in direction.findall("direction-type"):
        kind[:] = [mark for mark in kind if not (has_tempo and mark.tag == "metronome")]
        for wedge in kind.iterfind("wedge"):
            wedge.tag, wedge.text, wedge.attrib = "words", wedge.get("type"), {}
        if not len(kind):
            direction.remove(kind)
    if (offset := direction.find("offset")) is not None and offset.get("sound") != "yes":
        direction.remove(offset)  # it only moves the mark on the page
    if (sound := direction.find("sound")) is not None:
        direction.remove(sound)
        measure.insert(list(measure).index(direction), sound)
    if direction.find("direction-type") is None:
        measure.remove(direction)
