"""Opening an exercise from any file that we read, known by its content and not by its name."""

import os
from dataclasses import replace
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.archive import ZIP_MAGIC
from vocaltrainer.formats.files import AnyPath, naming, read_bytes
from vocaltrainer.formats.score.abc import abc_choices, is_abc, read_abc
from vocaltrainer.formats.score.course import exercise_path
from vocaltrainer.formats.score.midi import is_midi, read_midi
from vocaltrainer.formats.score.musescore import as_musicxml, is_musescore
from vocaltrainer.formats.score.musicxml import is_xml, read_musicxml, unpacked_score
from vocaltrainer.formats.score.piece import (
    PartChoice,
    Piece,
    check_compass,
    chosen,
    exercise_of,
    part_choices,
)
from vocaltrainer.formats.score.ultrastar import is_ultrastar, read_ultrastar
from vocaltrainer.formats.sound.samples import is_audio
from vocaltrainer.formats.text import decode_text, is_text, title_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.progress import Progress

# For choosing among files; none is read by its name.
SCORE_SUFFIXES = (
    *(".abc", ".musicxml", ".xml", ".mxl", ".mscz", ".mscx"),
    *(".mid", ".midi", ".kar", ".rmi", ".txt"),
)
AUDIO_SUFFIXES = (
    *(".wav", ".flac", ".mp3", ".ogg", ".oga", ".opus", ".m4a", ".aac", ".aif", ".aiff"),
    *(".caf", ".amr", ".3gp", ".wma", ".webm"),
)


def load_exercise(
    path_or_id: AnyPath,
    *,
    part: int | str | None = None,
    transpose: int = 0,
    tempo: float | None = None,
    progress: Progress | None = None,
) -> Exercise:
    """Return a bundled exercise, or one from a file. `store/opening` adds the user's own."""
    return adjusted(_load(path_or_id, part, progress, apart=False), transpose, tempo)


def load_apart(
    path: AnyPath, *, part: int | str | None = None, progress: Progress | None = None
) -> Exercise:
    """Return what `load_exercise` does, with music21 in a subprocess so that sound flows on."""
    return _load(path, part, progress, apart=True)


def list_parts(path: AnyPath, *, apart: bool = False) -> list[PartChoice]:
    """Return the parts and tunes in a file. `apart` puts music21 in a subprocess."""
    path = Path(path)
    if is_audio(path):
        return [PartChoice(1, title_of(path), default=True)]
    contents = read_bytes(path, limits.SCORE_BYTES)
    with naming(path):
        music = _music(contents, path.parent, apart)
        return abc_choices(music) if isinstance(music, str) else part_choices(music)


def list_parts_apart(path: AnyPath) -> list[PartChoice]:
    return list_parts(path, apart=True)


def _load(
    source: AnyPath, part: int | str | None, progress: Progress | None, *, apart: bool
) -> Exercise:
    bundled = exercise_path(source) if isinstance(source, str) else None
    path = bundled or Path(source)
    if is_audio(path):
        chosen(list_parts(path), part)
        return _lesson(path, progress)
    looks_like_id = isinstance(source, str) and source == path.stem
    if looks_like_id and not os.path.lexists(path):
        raise VocalTrainerError(tr("There is no exercise or file “{name}”.", name=source))
    contents = read_bytes(path, limits.SCORE_BYTES)
    with naming(path):
        music = _music(contents, path.parent, apart)
        if isinstance(music, str):
            exercise = read_abc(music, part=part, folder=path.parent)
        else:
            heading = replace(music.heading, title=music.heading.title or title_of(path))
            exercise = exercise_of(replace(music, heading=heading), part)
    return replace(
        exercise, title=exercise.title or title_of(path), id=str(source) if bundled else ""
    )


def _music(contents: bytes, folder: Path, apart: bool) -> Piece | str:
    """Return the piece in a file; or for ABC, which may be a whole book, its text."""
    if is_midi(contents):
        limits.check_plain_size(len(contents))
        return read_midi(contents)
    if is_musescore(contents):
        return read_musicxml(as_musicxml(contents), apart=apart)
    if contents.startswith(ZIP_MAGIC):
        return read_musicxml(unpacked_score(contents), apart=apart)
    if is_text(contents):
        text = decode_text(contents)
        if is_xml(text):
            return read_musicxml(text, apart=apart)
        limits.check_plain_size(len(contents))
        if is_ultrastar(text):
            return read_ultrastar(text, folder)
        if is_abc(text):
            return text
        raise VocalTrainerError(
            tr("This text is not ABC (it has no K: line), MusicXML or an UltraStar song.")
        )
    raise VocalTrainerError(tr("This is not ABC, MusicXML, MIDI, UltraStar or a recording."))


def _lesson(path: Path, progress: Progress | None) -> Exercise:
    from vocaltrainer.formats.sound.tracks import track_file
    from vocaltrainer.notes.lesson import exercise_from_track

    exercise = exercise_from_track(track_file(path, progress=progress), title_of(path))
    return replace(exercise, teacher=Recording(str(path.resolve())))


def adjusted(exercise: Exercise, transpose: int, tempo: float | None) -> Exercise:
    """Return the exercise in the key and at the tempo that a user asked for."""
    if abs(transpose) > limits.TRANSPOSITION:
        raise VocalTrainerError(
            tr("A transposition can be at most {limit} semitones.", limit=limits.TRANSPOSITION)
        )
    if not float(transpose).is_integer():
        raise VocalTrainerError(tr("A transposition must be a whole number of semitones."))
    if tempo is not None and not limits.SLOWEST_TEMPO <= tempo <= limits.FASTEST_TEMPO:
        raise VocalTrainerError(
            tr(
                "The tempo must be between {low} and {high}.",
                low=limits.SLOWEST_TEMPO,
                high=limits.FASTEST_TEMPO,
            )
        )
    exercise = exercise.transposed(int(transpose)).at_tempo(tempo or exercise.tempo)
    check_compass(exercise)
    return exercise
