"""All the parts of an exercise's piece as one MusicXML score.

Each line of chords is written as a melody of its top notes, and then put on its staff.
"""

import math
from copy import deepcopy
from dataclasses import replace
from xml.etree.ElementTree import Element

from vocaltrainer.formats.notation.markings import BASS, TENOR, TREBLE, Clef, clef_for, spelling_of
from vocaltrainer.formats.notation.staves import Chord, WrittenStaff, staves_of
from vocaltrainer.formats.score.musicxml.elements import ACCIDENTALS, add_element, as_text
from vocaltrainer.formats.score.musicxml.writer import ScoreWriter, write_musicxml
from vocaltrainer.formats.score.voice_names import voices_in
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Bar

SHORT_NAME_LETTERS = 4  # a longer name is cut to three, after the first system

_CHOIR_CLEFS = (TREBLE, TREBLE, TENOR, BASS)
_SHARPS = "FCGDAEB"
_BEFORE_VOICE = ("chord", "pitch", "unpitched", "rest", "duration", "tie")
_BEFORE_ACCIDENTAL = (*_BEFORE_VOICE, "voice", "type", "dot")


def write_full_score(exercise: Exercise) -> str:
    if not exercise.accompaniment:
        return write_musicxml(exercise)
    staves = staves_of(exercise)
    documents = _documents(exercise, staves)
    root = documents[0][0]
    parts = [
        _part(staff, [document.findall("part")[0] for document in layers], exercise, index == 0)
        for index, (staff, layers) in enumerate(zip(staves, documents, strict=True))
    ]
    root[:] = [*(child for child in root if not child.tag.startswith("part")), _part_list(staves)]
    for number, part in enumerate(parts, 1):
        part.set("id", f"P{number}")
        root.append(part)
    return as_text(root)


def _documents(exercise: Exercise, staves: list[WrittenStaff]) -> list[list[Element]]:
    """Return a score for each layer of each staff, all with the same bars."""
    bars = list(exercise.bars or [Bar(0, 4, None, exercise.key)])
    while True:
        barred = replace(exercise, bars=tuple(bars), accompaniment=())
        writers = [_writers(barred, staff, top=staff is staves[0]) for staff in staves]
        counts = {len(writer.measures) for layers in writers for writer in layers}
        if len(counts) == 1:
            return [[each.document(range(max(counts))) for each in layers] for layers in writers]
        for _ in range(max(counts) - min(counts)):  # a part plays on after the last bar
            last = bars[-1]
            length = last.meter.length if last.meter else 4
            bars.append(Bar(last.start + last.length, length, last.meter, last.key))


def _writers(exercise: Exercise, staff: WrittenStaff, *, top: bool) -> list[ScoreWriter]:
    def line(layer: list[Chord], first: bool) -> Exercise:
        notes = [chord[0] for chord in layer]
        if not staff.sung:
            notes = [replace(note, lyric="", ends_phrase=False) for note in notes]
        if not first:
            notes = [replace(note, slurred=False, hairpin=0, velocity=None) for note in notes]
        return replace(exercise, notes=tuple(notes))

    clef = _clef(exercise, staff)
    return [
        ScoreWriter(line(layer, index == 0), tempos=top and index == 0, clef=clef)
        for index, layer in enumerate(staff.layers)
    ]


def _clef(exercise: Exercise, staff: WrittenStaff) -> Clef:
    if len(exercise.voices) > 1 and staff.sung and len(named := voices_in(staff.name)) == 1:
        return _CHOIR_CLEFS[named[0]]
    notes = tuple(note for layer in staff.layers for chord in layer for note in chord)
    clef = clef_for(replace(exercise, notes=notes))
    return BASS if clef == TENOR and not staff.sung else clef


def _part_list(staves: list[WrittenStaff]) -> Element:
    listing = Element("part-list")
    for index, staff in enumerate(staves):
        before, after = staves[index - 1 : index], staves[index + 1 : index + 2]
        joins_before = staff.continues or any(staff.sung and other.sung for other in before)
        joins_after = any(other.continues or (staff.sung and other.sung) for other in after)
        if joins_after and not joins_before:
            group = add_element(listing, "part-group", type="start", number=1)
            add_element(group, "group-symbol", "bracket" if staff.sung else "brace")
            add_element(group, "group-barline", "no" if staff.sung else "yes")
        listed = add_element(listing, "score-part", id=f"P{index + 1}")
        if staff.continues:
            add_element(listed, "part-name", staff.name, print_object="no")
        else:
            add_element(listed, "part-name", staff.name)
            add_element(listed, "part-abbreviation", _short(staff.name))
        if joins_before and not joins_after:
            add_element(listing, "part-group", type="stop", number=1)
    return listing


def _short(name: str) -> str:
    first, *others = name.split() or [""]
    first = first if len(first) <= SHORT_NAME_LETTERS else f"{first[:3]}."
    return " ".join([first, *(word for word in others if word.isdigit() or word in ("I", "II"))])


def _part(staff: WrittenStaff, layers: list[Element], exercise: Exercise, top: bool) -> Element:
    """Return the first layer's part, with the others in its bars."""
    divisions = [int(layer.findtext(".//divisions", "1")) for layer in layers]
    common = math.lcm(*divisions)
    for voice, (layer, own) in enumerate(zip(layers, divisions, strict=True), 1):
        for counted in (*layer.iter("duration"), *layer.iter("divisions")):
            counted.text = str(int(counted.text or 0) * common // own)
        for measure in layer:
            _fill_in(measure, staff.layers[voice - 1], voice, exercise, sung=staff.sung)
    fifths = 0
    for first, *others in zip(*layers, strict=True):
        length = sum(_advance(head) for head in first)
        closing = first.findall("barline")
        first[:] = [
            e for e in first if e not in closing and (top or e.find(".//rehearsal") is None)
        ]
        for other in others:
            if any(head.find("rest") is None for head in other.findall("note")):
                add_element(add_element(first, "backup"), "duration", length)
                first.extend(e for e in other if e.tag == "note" or e.find(".//words") is not None)
        first.extend(closing)
        fifths = int(first.findtext("attributes/key/fifths", str(fifths)))
        _mark_accidentals(first, fifths)
    return layers[0]


def _fill_in(
    measure: Element, chords: list[Chord], voice: int, exercise: Exercise, *, sung: bool
) -> None:
    """Number a bar's notes for their voice, and give each the rest of its chord."""
    filled = []
    for head in measure:
        chord: Chord = []
        if head.tag == "note":
            head.insert(_count(head, _BEFORE_VOICE), add_element(Element(""), "voice", voice))
            if name := head.attrib.pop("id", ""):
                chord = chords[int(name[1:].partition("-")[0])]
            elif voice > 1:
                head.set("print-object", "no")
        symbols = [note.lyric for note in chord if note.lyric.startswith('"') and not sung]
        if symbols and head.find("tie[@type='stop']") is None:
            filled.append(direction := Element("direction", placement="above"))
            add_element(add_element(direction, "direction-type"), "words", symbols[0].strip('"'))
        filled.append(head)
        if head.find("pitch") is not None:
            filled += [_under(head, note, exercise) for note in chord[1:] if note.pitched]
    measure[:] = filled


def _under(top: Element, note: Note, exercise: Exercise) -> Element:
    head, spelling = Element("note"), spelling_of(note, exercise.key_at(note.onset))
    add_element(head, "chord")
    pitch = add_element(head, "pitch")
    add_element(pitch, "step", spelling.step)
    if spelling.alter:
        add_element(pitch, "alter", spelling.alter)
    add_element(pitch, "octave", spelling.octave(round(note.pitch)))
    shared = ("duration", "tie", "voice", "type", "dot", "time-modification")
    head.extend(deepcopy(child) for child in top if child.tag in shared)
    if ties := top.findall("notations/tied"):
        add_element(head, "notations").extend(map(deepcopy, ties))
    return head


def _mark_accidentals(measure: Element, fifths: int) -> None:
    """An accidental holds for the rest of the bar, in every voice of the staff."""
    placed, start, end = [], 0, 0
    for element in measure:
        if element.find("chord") is None:
            start, end = end, end + _advance(element)
        if element.find("pitch") is not None:
            placed.append((start, element))
    held: dict[tuple[str, str], int] = {}
    for _, head in sorted(placed, key=lambda each: each[0]):
        head[:] = [child for child in head if child.tag != "accidental"]
        line = head.findtext("pitch/step", "C"), head.findtext("pitch/octave", "")
        alter = int(head.findtext("pitch/alter", "0"))
        signed = (fifths - _SHARPS.index(line[0]) + 6) // 7
        if head.find("tie[@type='stop']") is None and held.get(line, signed) != alter:
            held[line] = alter
            sign = add_element(Element(""), "accidental", ACCIDENTALS[alter])
            head.insert(_count(head, _BEFORE_ACCIDENTAL), sign)


def _advance(element: Element) -> int:
    duration = 0 if element.find("chord") is not None else int(element.findtext("duration", "0"))
    return -duration if element.tag == "backup" else duration


def _count(head: Element, tags: tuple[str, ...]) -> int:
    return sum(child.tag in tags for child in head)
