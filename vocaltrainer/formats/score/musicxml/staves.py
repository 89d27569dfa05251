"""A part's staves as written bars, by way of music21. This module takes two seconds to import."""

import math
import re
import warnings
from bisect import bisect_right
from dataclasses import replace
from fractions import Fraction
from typing import Any
from xml.etree.ElementTree import fromstring

from music21 import stream
from music21.musicxml.xmlToM21 import MusicXMLImporter

from vocaltrainer.formats.notation.symbols import DYNAMICS
from vocaltrainer.formats.score.musicxml.faults import ScoreFault
from vocaltrainer.formats.score.musicxml.pruning import SMALL
from vocaltrainer.formats.score.written import Syllable, WrittenBar, WrittenNote
from vocaltrainer.music.key import MODES, Key, Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Meter

_HAIRPINS = {"crescendo": 1, "diminuendo": -1, "stop": 0}
_VERSE_NUMBER = re.compile(r"^\d{1,2}[.)]\s*(?=\D)")
_PLACE = re.compile(r"took place in m\. (\d+)")
_MODE_NAMES = {"aeolian": "minor", "ionian": "major"}


def read_staves(score: bytes) -> list[list[WrittenBar]] | ScoreFault:
    """Return the bars of each staff of a pruned score."""
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        try:
            importer = MusicXMLImporter()
            importer.xmlRootToScore(fromstring(score), importer.stream)
            return [_StaffReader(importer.stream).bars(staff) for staff in importer.stream.parts]
        except Exception as error:  # music21 lets any kind through, and warns of the place
            places = _PLACE.findall(" ".join(str(warning.message) for warning in warned))
            bar = places[-1] if places else getattr(error, "measureNumber", "")
            return ScoreFault(str(bar), str(getattr(error, "message", error)))


def _key(signature: Any) -> Key:
    mode = getattr(signature, "mode", "major")
    mode = _MODE_NAMES.get(mode, mode)
    sharps = max(-14, min(14, signature.sharps or 0))
    return Key.from_signature(sharps, mode if mode in MODES else "major")


def _meter(signature: Any) -> Meter | None:
    if "SenzaMisuraTimeSignature" in signature.classes:
        return None
    return Meter(int(signature.numerator), int(signature.denominator))


def _tempos(measure: Any) -> dict[Fraction, float]:
    tempos = {}
    for mark in measure.flatten().getElementsByClass("MetronomeMark"):
        beats = mark.numberSounding or mark.number
        if beats and 0 < beats < math.inf:
            tempos[Fraction(mark.offset)] = float(beats * mark.referent.quarterLength)
    return tempos


def _verses(sounded: Any) -> dict[int, Syllable]:
    verses = {}
    for lyric in sounded.lyrics:
        if text := " ".join((lyric.text or "").split()):
            last = lyric.components[-1] if lyric.isComposite else lyric
            joins = last.syllabic in ("begin", "middle") or text.endswith("-")
            verses[lyric.number] = Syllable(_VERSE_NUMBER.sub("", text).removesuffix("-"), joins)
    return verses


class _Marks:
    """A level that marks change as a staff goes by, such as the dynamic."""

    def __init__(self, level: int | None) -> None:
        self._changes: list[tuple[float, int | None]] = [(-1.0, level)]

    def next_bar(self, changes: list[tuple[float, int]]) -> None:
        self._changes = [(-1.0, self._changes[-1][1]), *changes]

    def at(self, position: float) -> int | None:
        index = bisect_right(self._changes, position + EPSILON, key=lambda change: change[0])
        return self._changes[index - 1][1]


class _StaffReader:
    def __init__(self, score: Any) -> None:
        self._meter: Meter | None = None
        self._key = Key()
        self._velocity, self._hairpin = _Marks(None), _Marks(0)
        self._slurs: dict[int, int] = {}  # how many are open in each layer
        spanners = [s for s in score.spannerBundle if len(s) > 1]
        spanners += [s for staff in score.parts for s in staff.spanners if len(s) > 1]
        slurs = [slur for slur in spanners if "Slur" in slur.classes]
        self._slur_starts = {id(slur.getFirst()) for slur in slurs}
        self._slur_ends = {id(slur.getLast()) for slur in slurs}
        self._slides = {id(s.getFirst()) for s in spanners if "Glissando" in s.classes}

    def bars(self, staff: Any) -> list[WrittenBar]:
        return [self._bar(measure) for measure in staff.getElementsByClass(stream.Measure)]

    def _bar(self, measure: Any) -> WrittenBar:
        self._read_marks(measure.flatten())
        bar = WrittenBar(self._meter, self._key, tempos=_tempos(measure))
        voices = sorted(measure.voices, key=lambda voice: str(voice.id).zfill(4))
        layers = [voice for voice in (measure, *voices) if voice.notesAndRests]
        for layer, voice in enumerate(layers):
            for sounded in voice.notesAndRests:
                start, length = Fraction(sounded.offset), Fraction(sounded.quarterLength)
                bar.length = max(bar.length, start + length)
                if length > 0 and start >= 0 and not sounded.isRest:
                    bar.notes += self._chord(sounded, start, length, layer)
                elif sounded.isRest and not sounded.style.hideObjectOnPrint:
                    bar.rests.append((layer, start, start + length))
        return bar

    def _read_marks(self, marks: Any) -> None:
        for signature in marks.getElementsByClass(["TimeSignature", "SenzaMisuraTimeSignature"]):
            self._meter = _meter(signature)
        for signature in marks.getElementsByClass("KeySignature"):
            self._key = _key(signature)
        dynamics = [(m.offset, m.value) for m in marks.getElementsByClass("Dynamic")]
        words = [(m.offset, m.content) for m in marks.getElementsByClass("TextExpression")]
        self._velocity.next_bar([(at, DYNAMICS[name]) for at, name in dynamics if name in DYNAMICS])
        self._hairpin.next_bar([(at, _HAIRPINS[name]) for at, name in words if name in _HAIRPINS])

    def _chord(
        self, sounded: Any, start: Fraction, length: Fraction, layer: int
    ) -> list[WrittenNote]:
        change = (id(sounded) in self._slur_starts) - (id(sounded) in self._slur_ends)
        self._slurs[layer] = max(0, self._slurs.get(layer, 0) + change)
        signs = {name for mark in sounded.articulations for name in mark.classes}
        measured = sounded.volume.velocity if sounded.hasVolumeInformation() else None
        marked = Note(
            0,
            0,
            0,
            staccato="Staccato" in signs,
            slurred=self._slurs[layer] > 0,
            hairpin=self._hairpin.at(float(start)) or 0,
            velocity=measured or self._velocity.at(float(start)),
            ends_phrase=bool(signs & {"BreathMark", "Caesura"}),
        )
        chord = []
        for head in getattr(sounded, "notes", [sounded]):
            tied = head.tie is not None and head.tie.type in ("start", "continue")
            slides = id(sounded) in self._slides
            chord.append(WrittenNote(start, length, _pitched(marked, head), layer, tied, slides))
            chord[-1].small = head.hasStyleInformation and head.style.color == SMALL
        top = max(chord, key=lambda written: written.note.pitch)
        top.verses = _verses(sounded)
        return chord


def _pitched(note: Note, head: Any) -> Note:
    pitch = head.pitch if head.isNote else head.displayPitch()
    spelling = Spelling(pitch.step, int(pitch.alter))
    sounding = int(pitch.ps) if float(pitch.ps).is_integer() else float(pitch.ps)
    return replace(note, pitch=sounding, spelling=spelling, pitched=bool(head.isNote))
