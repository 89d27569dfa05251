"""Another part of the piece that an exercise was taken from, without its file."""

from collections.abc import Iterable
from dataclasses import replace

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.lines import ScorePart, top_line, with_shared_words
from vocaltrainer.formats.score.piece import PartChoice, part_title
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note


def in_part(exercise: Exercise, number: int) -> Exercise:
    """Return the exercise for whoever sings the part with this number, with that part's words.

    The part that was sung joins the accompaniment. The result has no id: its scores are its own.
    """
    if number == exercise.part:
        return exercise
    if number not in exercise.singable:
        raise VocalTrainerError(tr("This part has no notes to sing."))
    sung = [replace(note, part=exercise.part) for note in exercise.notes if note.pitched]
    notes = sorted([*sung, *exercise.accompaniment], key=_in_order)
    others = [note for note in notes if note.part != number]
    line, under = top_line(note for note in notes if note.part == number)
    return replace(
        exercise,
        id="",
        title=part_title(piece_title(exercise), _choice(exercise, number)),
        notes=_unnumbered(with_words_of_others(line, others)),
        accompaniment=tuple(sorted(others + under, key=_in_order)),
        part=number,
        teacher=None,
        curve=None,
    )


def with_words_of_others(line: list[Note], accompaniment: Iterable[Note]) -> list[Note]:
    """Give a line with few words those of the accompanying part that moves with it."""
    parts: dict[int, list[Note]] = {}
    for note in accompaniment:
        if note.part:  # a chord's symbol is no word
            parts.setdefault(note.part, []).append(note)
    return with_shared_words(line, [ScorePart("", tuple(parts[n]), ()) for n in sorted(parts)])


def piece_title(exercise: Exercise) -> str:
    """Return the title without the name of the part."""
    if not exercise.parts or (choice := _choice(exercise, exercise.part)).default:
        return exercise.title
    return exercise.title.removesuffix(tr("{tune}: {part}", tune="", part=choice.title))


def _choice(exercise: Exercise, number: int) -> PartChoice:
    part = exercise.parts[number - 1]
    return PartChoice(number, part.name, part.melody)


def _in_order(note: Note) -> tuple[float, float, int]:
    return note.onset, note.pitch, note.part


def _unnumbered(notes: Iterable[Note]) -> tuple[Note, ...]:
    return tuple(replace(note, part=0) for note in notes)
