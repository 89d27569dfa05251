"""An exercise's whole piece as staves, each with as few lines of chords as will hold its notes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from vocaltrainer.formats.score.choosing import with_words_of_others
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

MOST_LAYERS = 4  # as many as notation programs allow on a staff
STEPS = 24  # in a quarter note: notes that begin and end within one step are a chord
WIDEST_STAFF = 31  # semitones; an instrument with a wider compass gets two staves
MIDDLE_C = 60

_UNNUMBERED = -1  # the singer's part, in a piece that names none
_WITHIN = ", "  # in a part's name, before its staff or its voice

Chord = list[Note]  # from the top


@dataclass(frozen=True)
class WrittenStaff:
    name: str
    sung: bool
    layers: list[list[Chord]]
    continues: bool = False  # it is the lower staff of the instrument before


def staves_of(exercise: Exercise) -> list[WrittenStaff]:
    """Return the parts from the top, and last whatever accompanies them with no part of its own."""
    own = exercise.part if exercise.parts else _UNNUMBERED
    sung = [replace(note, part=own) for note in exercise.notes]
    staves: list[WrittenStaff] = []
    for name, numbers in _grouped(exercise):
        notes = [note for note in exercise.accompaniment if note.part in numbers]
        layers = _layers(notes, exercise)
        if numbers == [own]:
            staves.append(WrittenStaff(name, True, [[[note] for note in sung], *layers]))
        elif notes and numbers[0] in exercise.voices:
            line = with_words_of_others([c[0] for c in layers[0]], [*exercise.accompaniment, *sung])
            worded = [[note, *chord[1:]] for note, chord in zip(line, layers[0], strict=True)]
            staves.append(WrittenStaff(name, True, [worded, *layers[1:]]))
        elif notes:
            instrument, has_staves, _ = name.partition(_WITHIN)
            for hand in [notes] if has_staves else _hands(notes):
                continues = any(not last.sung and last.name == instrument for last in staves[-1:])
                staves.append(WrittenStaff(instrument, False, _layers(hand, exercise), continues))
    return staves


def _grouped(exercise: Exercise) -> list[tuple[str, list[int]]]:
    """Return each name with its parts: "Piano, staff 1" takes in "Piano, staff 1, voice 2"."""
    groups: list[tuple[str, list[int]]] = [] if exercise.parts else [(tr("Voice"), [_UNNUMBERED])]
    for number, part in enumerate(exercise.parts, 1):
        played = groups and not {number, *groups[-1][1]} & set(exercise.voices)
        if played and part.name.startswith(groups[-1][0] + _WITHIN):
            groups[-1][1].append(number)
        else:
            groups.append((part.name, [number]))
    return [*groups, (tr("Accompaniment"), [0])]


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
