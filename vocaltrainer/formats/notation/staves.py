"""An exercise's whole piece as staves, each with as few lines of chords as will hold its notes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

MOST_LAYERS = 4  # as many as notation programs allow on a staff
STEPS = 24  # in a quarter note: notes that begin and end within one step are a chord
WIDEST_STAFF = 31  # semitones; an instrument with a wider compass gets two staves
MIDDLE_C = 60

Chord = list[Note]  # from the top


@dataclass(frozen=True)
class WrittenStaff:
    name: str
    sung: bool
    layers: list[list[Chord]]
    continues: bool = False  # it is the lower staff of the instrument before


def staves_of(exercise: Exercise) -> list[WrittenStaff]:
    """Return the parts from the top, and last whatever accompanies them with no part of its own."""
    names = {number: part.name for number, part in enumerate(exercise.parts, 1)}
    own = exercise.part if names else -1
    names = names or {own: tr("Voice")}
    staves = []
    for number, name in (*names.items(), (0, tr("Accompaniment"))):
        notes = [note for note in exercise.accompaniment if note.part == number]
        if number == own:
            line = [[note] for note in exercise.notes]
            staves.append(WrittenStaff(name, True, [line, *_layers(notes, exercise)]))
        elif notes and number in exercise.voices:
            staves.append(WrittenStaff(name, True, _layers(notes, exercise)))
        elif notes:
            for index, hand in enumerate(_hands(notes)):
                staves.append(WrittenStaff(name, False, _layers(hand, exercise), index > 0))
    return staves


def _hands(notes: list[Note]) -> list[list[Note]]:
    pitches = [note.pitch for note in notes]
    if max(pitches) - min(pitches) <= WIDEST_STAFF or not min(pitches) < MIDDLE_C <= max(pitches):
        return [notes]
    return [[n for n in notes if (n.pitch >= MIDDLE_C) == upper] for upper in (True, False)]


def _layers(notes: Sequence[Note], exercise: Exercise) -> list[list[Chord]]:
    def step(seconds: float) -> int:
        return round(STEPS * exercise.tempos.quarters(seconds))

    def span(note: Note) -> tuple[int, int]:
        return step(note.onset), step(note.written_offset)

    def chords() -> Iterator[Chord]:
        for _, together in groupby(sorted(notes, key=lambda n: (span(n), -n.pitch)), span):
            yield list(together)

    layers: list[list[Chord]] = []
    for chord in sorted(chords(), key=lambda chord: (span(chord[0])[0], -chord[0].pitch)):
        start = span(chord[0])[0]
        last = [span(layer[-1][0]) for layer in layers]
        free = [index for index, (began, end) in enumerate(last) if began < start >= end]
        if free:
            layers[free[0]].append(chord)
        elif len(layers) < MOST_LAYERS:
            layers.append([chord])
        elif earlier := [index for index, (began, _) in enumerate(last) if began < start]:
            layers[min(earlier, key=lambda index: last[index][1])].append(chord)  # it is cut short
        else:
            top = layers[-1][-1][0]
            layers[-1][-1] += [replace(note, offset=top.offset) for note in chord]
    return layers
