"""An exercise's melody as MusicXML 4.0, for notation programs and for the engraver."""

import math
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from xml.etree.ElementTree import Element

from vocaltrainer.formats.notation.markings import (
    Clef,
    accidentals,
    beams,
    clef_for,
    runs,
    spelling_of,
)
from vocaltrainer.formats.notation.symbols import Measure, Symbol, dynamic_marks, written_bars
from vocaltrainer.formats.score.musicxml.elements import ACCIDENTALS, as_text
from vocaltrainer.formats.score.musicxml.elements import add_element as _add
from vocaltrainer.formats.score.numbering import named_bars
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note

FORTE_VELOCITY = 90  # MusicXML gives loudness as a percentage of this

_NAMES = ("whole", "half", "quarter", "eighth", "16th", "32nd", "64th", "128th", "256th", "512th")
_TYPES = {Fraction(4, 2**halvings): name for halvings, name in enumerate(_NAMES)}


def write_musicxml(exercise: Exercise) -> str:
    score = ScoreWriter(exercise)
    return as_text(score.document(range(len(score.measures))))


class ScoreWriter:
    """Writes any run of an exercise's bars as a score of its own.

    A note's id is `n`, its index in the exercise, a hyphen, and a number that tells tied heads
    apart. With `tempos` off, no tempo is written.
    """

    def __init__(
        self, exercise: Exercise, *, tempos: bool = True, clef: Clef | None = None
    ) -> None:
        self.measures = written_bars(exercise)
        self._names = list(named_bars(exercise, self.measures))
        self._exercise = exercise
        self._tempos = tempos
        self._clef = clef or clef_for(exercise)
        self._dynamics = dynamic_marks(exercise.notes)
        self._syllabics = _syllabics(exercise.notes)
        lengths = (symbol.length for measure in self.measures for symbol in measure.symbols)
        self._divisions = math.lcm(*(length.denominator for length in lengths))

    def document(self, bars: range) -> Element:
        root = Element("score-partwise", version="4.0")
        _add(_add(root, "work"), "work-title", self._exercise.title)
        _add(_add(_add(root, "identification"), "encoding"), "software", "Vocal Trainer")
        listed = _add(_add(root, "part-list"), "score-part", id="P1")
        _add(listed, "part-name", "Voice", print_object="no")
        part = _add(root, "part", id="P1")
        measures = self.measures[bars.start : bars.stop]
        heads = [
            head
            for number in bars
            for head in self._measure(part, number, first=number == bars.start)
        ]
        symbols = [symbol for measure in measures for symbol in measure.symbols]
        _add_spans([(s, *head) for s, head in zip(symbols, heads, strict=True) if s.note])
        return root

    def _measure(self, part: Element, number: int, first: bool) -> list[tuple[Element, Element]]:
        """Add a bar, and return it beside each of its notes and rests."""
        measure = self.measures[number]
        printed, mark = self._names[number]
        element = _add(part, "measure", number=printed)
        if measure.bar.meter and measure.length != Fraction(measure.bar.meter.length):
            element.set("implicit", "yes")
        self._attributes(element, measure, None if first else self.measures[number - 1])
        if mark:
            direction = _add(element, "direction", placement="above")
            _add(_add(direction, "direction-type"), "rehearsal", mark)
        heads = []
        marked = zip(measure.symbols, accidentals(measure), beams(measure), strict=True)
        for place, (symbol, accidental, beam) in enumerate(marked):
            if symbol.tempo and self._tempos:
                _add_tempo(element, symbol.tempo, measure)
            if symbol.index in self._dynamics and not symbol.tied_from:
                direction = _add(element, "direction", placement="above")
                dynamics = _add(_add(direction, "direction-type"), "dynamics")
                _add(dynamics, self._dynamics[symbol.index])
            head = self._symbol(element, symbol, measure, accidental, beam)
            if symbol.note:
                head.set("id", f"n{symbol.index}-{number}x{place}")
            heads.append((element, head))
        if number == len(self.measures) - 1:
            _add(_add(element, "barline", location="right"), "bar-style", "light-heavy")
        return heads

    def _attributes(self, parent: Element, measure: Measure, before: Measure | None) -> None:
        bar = measure.bar
        attributes = Element("attributes")
        if before is None:
            _add(attributes, "divisions", self._divisions)
        if before is None or before.bar.key != bar.key:
            key = _add(attributes, "key")
            _add(key, "fifths", bar.key.signature)
            _add(key, "mode", "minor" if "minor" in bar.key.mode else bar.key.mode.split()[0])
        if bar.meter and (before is None or before.bar.meter != bar.meter):
            time = _add(attributes, "time")
            _add(time, "beats", bar.meter.count)
            _add(time, "beat-type", bar.meter.unit)
        elif not bar.meter and (before is None or before.bar.meter):
            _add(_add(attributes, "time", print_object="no"), "senza-misura")
        if before is None:
            clef = _add(attributes, "clef")
            _add(clef, "sign", self._clef.sign)
            _add(clef, "line", self._clef.line)
            if self._clef.octaves:
                _add(clef, "clef-octave-change", self._clef.octaves)
        if len(attributes):
            parent.append(attributes)

    def _symbol(
        self, parent: Element, symbol: Symbol, measure: Measure, accidental: int | None, beam: str
    ) -> Element:
        head = _add(parent, "note")
        note, meter = symbol.note, measure.bar.meter
        whole_bar = not note and meter is not None and symbol.length == Fraction(meter.length)
        if note:
            _add_pitch(head, note, measure.bar.key)
        else:
            _add(head, "rest", **({"measure": "yes"} if whole_bar else {}))
        _add(head, "duration", symbol.length * self._divisions)
        for end in _tie_ends(symbol):
            _add(head, "tie", type=end)
        if not whole_bar:
            _add(head, "type", _TYPES.get(symbol.value, "1024th"))
            head.extend(Element("dot") for _ in range(symbol.dots))
        if accidental in ACCIDENTALS:
            _add(head, "accidental", ACCIDENTALS[accidental])
        if symbol.tuplet:
            ratio = _add(head, "time-modification")
            _add(ratio, "actual-notes", symbol.tuplet.actual)
            _add(ratio, "normal-notes", symbol.tuplet.normal)
        if note and not note.pitched and symbol.value <= 1:
            _add(head, "notehead", "x")
        if beam:
            _add(head, "beam", beam, number=1)
        _add_notations(head, symbol)
        if note and note.lyric and not symbol.tied_from and symbol.index is not None:
            self._lyric(head, symbol.index)
        return head

    def _lyric(self, head: Element, index: int) -> None:
        note, *following = self._exercise.notes[index : index + 2]
        lyric = _add(head, "lyric", number=1)
        _add(lyric, "syllabic", self._syllabics[index])
        _add(lyric, "text", note.lyric)
        if following and not following[0].lyric and note.slurred and not note.joins_next:
            _add(lyric, "extend")


def _syllabics(notes: Sequence[Note]) -> dict[int, str]:
    """Return where each syllable stands in its word."""
    places = {}
    within = False
    for index, note in enumerate(notes):
        if note.lyric:
            places[index] = (("single", "begin"), ("end", "middle"))[within][note.joins_next]
            within = note.joins_next
    return places


def _tie_ends(symbol: Symbol) -> list[str]:
    return ["stop"] * symbol.tied_from + ["start"] * symbol.tied_to


def _add_tempo(parent: Element, tempo: float, measure: Measure) -> None:
    dotted = measure.bar.meter is not None and measure.bar.meter.in_dotted_quarters
    direction = _add(parent, "direction", placement="above")
    metronome = _add(_add(direction, "direction-type"), "metronome")
    _add(metronome, "beat-unit", "quarter")
    if dotted:
        _add(metronome, "beat-unit-dot")
    _add(metronome, "per-minute", f"{tempo / 1.5 if dotted else tempo:.8g}")
    _add(direction, "sound", tempo=f"{tempo:.8g}")


def _add_pitch(head: Element, note: Note, key: Key) -> None:
    spelling = spelling_of(note, key)
    octave = spelling.octave(round(note.pitch))
    if note.velocity is not None:
        head.set("dynamics", f"{100 * note.velocity / FORTE_VELOCITY:.2f}")
    if note.pitched:
        pitch = _add(head, "pitch")
        _add(pitch, "step", spelling.step)
        if spelling.alter:
            _add(pitch, "alter", spelling.alter)
        _add(pitch, "octave", octave)
    else:
        unpitched = _add(head, "unpitched")
        _add(unpitched, "display-step", spelling.step)
        _add(unpitched, "display-octave", octave)


def _notations(head: Element) -> Element:
    """Return the note's notations, which must stand before its lyric."""
    notations = head.find("notations")
    if notations is None:
        notations = Element("notations")
        head.insert(len(head) - len(head.findall("lyric")), notations)
    return notations


def _add_notations(head: Element, symbol: Symbol) -> None:
    for end in _tie_ends(symbol):
        _add(_notations(head), "tied", type=end)
    if symbol.tuplet and symbol.start == symbol.tuplet.start:
        _add(_notations(head), "tuplet", type="start")
    if symbol.tuplet and symbol.start + symbol.length == symbol.tuplet.end:
        _add(_notations(head), "tuplet", type="stop")
    if symbol.note and symbol.note.staccato and not symbol.tied_from:
        _add(_add(_notations(head), "articulations"), "staccato")
    if symbol.note and symbol.note.ends_phrase and not symbol.tied_to:
        _add(_add(_notations(head), "articulations"), "breath-mark")


def _add_spans(heads: list[tuple[Symbol, Element, Element]]) -> None:
    """Add slurs, slides and hairpins to note heads, each given as (symbol, bar, note element)."""
    notes = [symbol.note for symbol, _, _ in heads if symbol.note]
    slurred = [note.slurred for note in notes]
    for index, (symbol, _, _) in enumerate(heads[1:], 1):
        slurred[index] |= symbol.tied_to and slurred[index - 1]  # on to the end of a tie
    for _, first, last in runs(slurred[:-1]):
        _add(_notations(heads[first][2]), "slur", type="start")
        _add(_notations(heads[last + 1][2]), "slur", type="stop")
    for index, (note, following) in enumerate(pairwise(notes)):
        arrives = note.end_pitch is not None and abs(note.end_pitch - following.pitch) < 0.5
        if arrives and not heads[index][0].tied_to:
            _add(_notations(heads[index][2]), "glissando", type="start", line_type="solid")
            _add(_notations(heads[index + 1][2]), "glissando", type="stop")
    for hairpin, first, last in _hairpins(heads):
        _add_wedge(*heads[first][1:], "crescendo" if hairpin > 0 else "diminuendo", after=False)
        _add_wedge(*heads[last][1:], "stop", after=True)


def _hairpins(heads: list[tuple[Symbol, Element, Element]]) -> list[tuple[int, int, int]]:
    """Return each hairpin's direction, first head and last head. A rest ends one."""
    marks = []
    phrase, end = 1, 0.0
    for symbol, _, _ in heads:
        if symbol.note:
            phrase += symbol.note.onset > end + 1e-3
            end = symbol.note.written_offset
            marks.append(symbol.note.hairpin * phrase)
    return list(runs(marks))


def _add_wedge(bar: Element, head: Element, kind: str, *, after: bool) -> None:
    direction = Element("direction", placement="above")
    _add(_add(direction, "direction-type"), "wedge", type=kind)
    bar.insert(list(bar).index(head) + after, direction)
