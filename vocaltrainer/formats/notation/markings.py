"""What an engraver adds to bare notes: a clef, accidentals, beams, and the ends of slurs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby

from vocaltrainer.formats.notation.symbols import Measure, Symbol
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.note import Note


@dataclass(frozen=True)
class Clef:
    sign: str
    line: int
    octaves: int = 0


TREBLE = Clef("G", 2)
TENOR = Clef("G", 2, -1)  # the treble clef with an 8 below it
BASS = Clef("F", 4)
PERCUSSION = Clef("percussion", 3)
_F3, _A_FLAT_3, _C4, _E4 = 53, 56, 60, 64


def clef_for(exercise: Exercise) -> Clef:
    """Return the clef that a singer of these notes is used to, with few ledger lines."""
    if exercise.notes and not any(note.pitched for note in exercise.notes):
        return PERCUSSION
    low, high = exercise.compass
    middle = (low + high) / 2
    if middle >= _E4 or (middle >= _C4 and low >= _F3):
        return TREBLE
    return TENOR if middle >= _A_FLAT_3 else BASS


def spelling_of(note: Note, key: Key) -> Spelling:
    written = note.spelling
    if written and written.pitch_class == round(note.pitch) % 12 and abs(written.alter) <= 2:
        return written
    return key.spell(note.pitch)


def accidentals(measure: Measure) -> Iterator[int | None]:
    """Yield for each symbol the sharps (or flats, or 0 for a natural) to draw before it."""
    key = measure.bar.key
    signature = key.alters
    in_force: dict[tuple[str, int], int | None] = {}
    for symbol in measure.symbols:
        if not symbol.note or not symbol.note.pitched:
            yield None
            continue
        spelling = spelling_of(symbol.note, key)
        place = (spelling.step, spelling.octave(round(symbol.note.pitch)))
        changes = in_force.get(place, signature[spelling.step]) != spelling.alter
        if changes:  # after a tie into the bar, the next note on that line says what it is
            in_force[place] = None if symbol.tied_from else spelling.alter
        yield spelling.alter if changes and not symbol.tied_from else None


def beams(measure: Measure) -> Iterator[str]:
    """Yield "begin", "continue", "end" or "" for each symbol. A beam holds one beat."""
    meter = measure.bar.meter
    beat = Fraction(meter.beat if meter else 1)
    if meter and beat < 1:
        beat = Fraction(meter.length) if meter.count <= 3 else Fraction(1)

    def group(symbol: Symbol) -> object:
        if not symbol.note or symbol.value >= 1:
            return None
        return symbol.tuplet or (symbol.start + measure.lead) // beat

    for name, members in groupby(measure.symbols, group):
        count = len(list(members))
        if name is None or count == 1:
            yield from [""] * count
        else:
            yield from ["begin", *["continue"] * (count - 2), "end"]


def runs(values: Sequence[int]) -> Iterator[tuple[int, int, int]]:
    """Yield the value, first index and last index of each run of one value other than zero."""
    for value, members in groupby(range(len(values)), values.__getitem__):
        if value:
            indices = list(members)
            yield value, indices[0], indices[-1]
