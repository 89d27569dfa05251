"""Opening an exercise by whatever names it: any id that the library lists, or a file."""

from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.score import load
from vocaltrainer.formats.score.piece import PartChoice, chosen
from vocaltrainer.music import melodies
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.progress import Progress
from vocaltrainer.store.home import home_folder
from vocaltrainer.store.library import Library


def load_exercise(
    path_or_id: AnyPath,
    *,
    part: int | str | None = None,
    transpose: int = 0,
    tempo: float | None = None,
    progress: Progress | None = None,
) -> Exercise:
    """Return an exercise of the course or the user's own by its id, or one from a file.

    A file may be ABC, MusicXML, MuseScore, MIDI, UltraStar or a recording.
    `part` is the number (from 1) or the name of a part or tune; by default, the melody.
    `transpose` is in semitones, and `tempo` in quarter notes a minute at the start.
    """
    exercise = _from_library(path_or_id) if isinstance(path_or_id, str) else None
    if exercise is None:
        return load.load_exercise(
            path_or_id, part=part, transpose=transpose, tempo=tempo, progress=progress
        )
    chosen([PartChoice(1, exercise.title, default=True)], part)
    return load.adjusted(exercise, transpose, tempo)


def _from_library(name: str) -> Exercise | None:
    library = Library(home_folder())
    is_id = library.is_own(name) or melodies.is_generated(name)
    return library.open(name) if is_id else None
