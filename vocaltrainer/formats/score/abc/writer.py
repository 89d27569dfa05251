"""Writing an exercise's melody, words and chord symbols as ABC."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from vocaltrainer.formats.notation.markings import BASS, clef_for, spelling_of
from vocaltrainer.formats.notation.rounding import snapped
from vocaltrainer.formats.notation.symbols import Measure, Symbol, dynamic_marks, written_bars
from vocaltrainer.formats.score.abc.directives import directive_lines, plain_key
from vocaltrainer.formats.score.abc.fields import ACCIDENTALS
from vocaltrainer.formats.score.abc.words import escaped, verse_line
from vocaltrainer.formats.score.numbering import figure_of, named_bars
from vocaltrainer.music.chord_symbols import NO_CHORD
from vocaltrainer.music.comping import chord_changes
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Meter, TempoMap

_BARS_A_LINE = 4
_UNIT = Fraction(1, 2)  # L:1/8
_SIGNS = {alter: sign for sign, alter in ACCIDENTALS.items()}
_HAIRPINS = {1: "<", -1: ">"}


def write_abc(exercise: Exercise) -> str:
    chords = _chord_symbols(exercise)
    measures = written_bars(_divided_at(exercise, list(chords)))
    pen = _Pen(exercise, measures[0], chords)
    lines = [
        "X:1",
        f"T:{escaped(exercise.title)}",
        *directive_lines(exercise),
        f"M:{_meter(pen.meter)}",
        "L:1/8",
        f"Q:{_tempo(exercise.tempo)}",
        f"K:{_key(pen.key)}" + ("" if pen.clef == "treble" else f" clef={pen.clef}"),
    ]
    has_words = any(note.lyric for note in exercise.notes)
    names = list(_bar_names(exercise, measures))
    for first in range(0, len(measures), _BARS_A_LINE):
        row = measures[first : first + _BARS_A_LINE]
        is_last = first + _BARS_A_LINE >= len(measures)
        bars = (names[index] + pen.bar(measure) for index, measure in enumerate(row, first))
        lines.append(" | ".join(bars) + (" |]" if is_last else " |"))
        heads = [None if s.tied_from else s.note for m in row for s in m.symbols if s.note]
        if has_words and heads:
            lines.append(f"w:{verse_line(heads)}")
    return "\n".join(lines) + "\n"


def _bar_names(exercise: Exercise, measures: Sequence[Measure]) -> Iterator[str]:
    """Yield the fields that give each bar its mark, and its number where counting would not."""
    following = 0 if measures[0].lead and len(measures) > 1 else 1
    for number, mark in named_bars(exercise, measures):
        figure = figure_of(number)
        plain = figure is None or number == str(following) or (len(measures) == 1 and figure < 2)
        renumbered = "" if plain else f"[I:setbarnb {escaped(number, '] ')}] "
        yield renumbered + (f"[P:{escaped(mark, ']')}] " if mark.strip() else "")
        following = 1 + (following if figure is None else figure)


def _chord_symbols(exercise: Exercise) -> dict[Fraction, str]:
    """Return the symbols by position. The silence after the end needs none."""
    return {
        snapped(exercise.tempos.quarters(seconds)): chord.symbol if chord else NO_CHORD
        for seconds, chord in chord_changes(exercise.accompaniment)
        if chord or seconds < exercise.duration - EPSILON
    }


def _divided_at(exercise: Exercise, places: Sequence[Fraction]) -> Exercise:
    """Restate the tempo at each place, which makes a note head or a rest begin there."""
    tempos = dict(exercise.tempos.changes)
    tempo, changes = exercise.tempo, []
    for place in sorted({*tempos, *map(float, places)}):
        tempo = tempos.get(place, tempo)
        changes.append((place, tempo))
    return replace(exercise, tempos=TempoMap(tuple(changes)))


def _meter(meter: Meter | None) -> str:
    return f"{meter.count}/{meter.unit}" if meter else "none"


def _tempo(tempo: float) -> str:
    return f"1/4={tempo:.4f}".rstrip("0").removesuffix(".")


def _key(key: Key) -> str:
    key = plain_key(key)
    if abs(key.tonic.alter) > 1:
        key = Key.on(key.tonic.pitch_class, key.mode)
    mode = {"major": "", "minor": "m"}.get(key.mode, key.mode[:3].title())
    return key.tonic.typed + mode


def _length(symbol: Symbol) -> str:
    length = symbol.value * (Fraction(3, 2) if symbol.dots else 1) / _UNIT
    above = "" if length.numerator == 1 else str(length.numerator)
    return above + {1: "", 2: "/"}.get(length.denominator, f"/{length.denominator}")


def _tuplet(symbol: Symbol, symbols: Sequence[Symbol]) -> str:
    tuplet = symbol.tuplet
    if tuplet is None or symbol.start != tuplet.start:
        return ""
    count = sum(other.tuplet == tuplet for other in symbols)
    return "(3" if tuplet.actual == count == 3 else f"({tuplet.actual}:{tuplet.normal}:{count}"


class _Pen:
    """Writes bars in turn, and remembers what is in force."""

    def __init__(self, exercise: Exercise, first: Measure, chords: dict[Fraction, str]) -> None:
        self._chords = chords
        self._bar_start = Fraction(0)
        self._notes = exercise.notes
        self._dynamics = dynamic_marks(exercise.notes)
        self._staff_clef = "bass" if clef_for(exercise) == BASS else "treble"
        self._tempo = exercise.tempo
        self._accidentals: dict[str, set[tuple[int, int]]] = {}  # by letter: octave and sharps
        self.meter, self.key = first.bar.meter, first.bar.key
        self.clef = self._clef_for(exercise.notes[0]) if exercise.notes else self._staff_clef

    def bar(self, measure: Measure) -> str:
        text = ""
        if measure.bar.meter != self.meter:
            text += f"[M:{_meter(measure.bar.meter)}] "
        if measure.bar.key != self.key:
            text += f"[K:{_key(measure.bar.key)}] "
        self.meter, self.key, self._accidentals = measure.bar.meter, measure.bar.key, {}
        beat = self.meter.beat if self.meter else 1
        for symbol in measure.symbols:
            on_beat = float(symbol.start + measure.lead + EPSILON) % beat < 2 * EPSILON
            text += " " * bool(symbol.start and (on_beat or symbol.value >= 1))
            text += "".join(self._changes(symbol)) + _tuplet(symbol, measure.symbols)
            if chord := self._chords.get(self._bar_start + symbol.start):
                text += f'"{chord}"'
            text += self._symbol(symbol)
        self._bar_start += measure.length
        return text

    def _clef_for(self, note: Note) -> str:
        return self._staff_clef if note.pitched else "perc"

    def _changes(self, symbol: Symbol) -> Iterator[str]:
        if symbol.tempo and symbol.tempo != self._tempo:
            self._tempo = symbol.tempo
            yield f"[Q:{_tempo(symbol.tempo)}]"
        if symbol.note and self._clef_for(symbol.note) != self.clef:
            self.clef = self._clef_for(symbol.note)
            yield f"[K:clef={self.clef}]"

    def _symbol(self, symbol: Symbol) -> str:
        note, index = symbol.note, symbol.index
        if note is None or index is None:
            return "z" + _length(symbol)
        before = self._notes[index - 1] if index else Note(0, 0, 0)
        after = self._notes[index + 1] if index + 1 < len(self._notes) else Note(0, 0, 0)
        opening = "" if symbol.tied_from else "".join(self._opening(index, before, after))
        if symbol.tied_to:
            return f"{opening}{self._head(note)}{_length(symbol)}-"
        slur_end = ")" if before.slurred and not note.slurred else ""
        ends_hairpin = note.hairpin and note.hairpin != after.hairpin
        hairpin_end = f"!{_HAIRPINS[note.hairpin]})!" if ends_hairpin else ""
        breath = "!breath!" if note.ends_phrase else ""
        return f"{breath}{opening}{self._head(note)}{_length(symbol)}{slur_end}{hairpin_end}"

    def _opening(self, index: int, before: Note, after: Note) -> Iterator[str]:
        note = self._notes[index]
        if index in self._dynamics:
            yield f"!{self._dynamics[index]}!"
        if note.hairpin and note.hairpin != before.hairpin:
            yield f"!{_HAIRPINS[note.hairpin]}(!"
        if _slides(before, note):
            yield "!glissando)!"
        if _slides(note, after):
            yield "!glissando(!"
        if note.slurred and not before.slurred:
            yield "("
        if note.staccato:
            yield "."

    def _head(self, note: Note) -> str:
        """Return a note's name. Programs differ on an accidental's reach; this suits all."""
        pitch, spelling = round(note.pitch), spelling_of(note, self.key)
        if spelling.alter not in _SIGNS:
            spelling = Key().spell(pitch)
        octave = spelling.octave(pitch)
        written = self._accidentals.setdefault(spelling.step, set())
        in_key = not written and spelling.alter == self.key.alters[spelling.step]
        sign = "" if in_key or written == {(octave, spelling.alter)} else _SIGNS[spelling.alter]
        if sign:
            self._accidentals[spelling.step] = {(octave, spelling.alter)}
        letter = spelling.step.lower() if octave > 4 else spelling.step
        return sign + letter + "'" * (octave - 5) + "," * (4 - octave)


def _slides(note: Note, following: Note) -> bool:
    return note.end_pitch is not None and round(note.end_pitch) == round(following.pitch)
