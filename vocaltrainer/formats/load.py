"""Opening an exercise from any file that we read, known by its content."""

from dataclasses import replace
from pathlib import Path

from vocaltrainer.formats.abc import abc_choices, read_abc
from vocaltrainer.formats.course import exercise_path
from vocaltrainer.formats.files import naming
from vocaltrainer.formats.text import read_text

SCORE_SUFFIXES = (".abc", ".musicxml", ".xml", ".mxl", ".mid", ".midi", ".kar", ".txt")
AUDIO_SUFFIXES = (".wav", ".flac", ".mp3", ".ogg", ".opus", ".m4a", ".aac", ".aiff", ".webm")


def load_exercise(path_or_id, *, part=None, transpose=0, tempo=None):
    bundled = exercise_path(path_or_id) if isinstance(path_or_id, str) else None
    path = bundled or Path(path_or_id)
    text = read_text(path)
    with naming(path):
        exercise = read_abc(text, part=part, folder=path.parent)
    exercise = replace(
        exercise, title=exercise.title or path.stem, id=path_or_id if bundled else ""
    )
    return exercise.transposed(transpose).at_tempo(tempo or exercise.tempo)


def list_parts(path):
    return abc_choices(read_text(path))


load_apart = load_exercise
list_parts_apart = list_parts
