"""Writing music and measurements to the kind of file that a path's extension names."""

from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, write_file
from vocaltrainer.formats.notation.markings import spelling_of
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.formats.transcription.notate import Transcript, readable
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.tuning import Tuning

KINDS = {
    ".csv": "csv",
    ".mid": "midi",
    ".midi": "midi",
    ".musicxml": "musicxml",
    ".xml": "musicxml",
    ".abc": "abc",
    ".pdf": "pdf",
}
NOTE_COLUMNS = ("onset", "offset", "pitch", "name", "cents", "f0", "velocity", "beat", "beats")


def kind_of_output(path: AnyPath) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in KINDS:
        message = tr(
            "{name} must end in .csv, .mid, .musicxml, .abc or .pdf.", name=Path(path).name
        )
        raise VocalTrainerError(message)
    return KINDS[suffix]


def export_transcript(path: AnyPath, transcript: Transcript) -> None:
    if kind_of_output(path) == "csv":
        write_csv(path, NOTE_COLUMNS, _note_rows(transcript))
    else:
        export_exercise(path, transcript.exercise)


def export_exercise(path: AnyPath, exercise: Exercise) -> None:
    from vocaltrainer.formats.score.abc import write_abc
    from vocaltrainer.formats.score.midi import write_midi
    from vocaltrainer.formats.score.musicxml.writer import write_musicxml

    kind = kind_of_output(path)
    if kind == "csv":
        export_transcript(path, Transcript(exercise, exercise.notes, Tuning().a4))
    elif kind == "pdf":
        from vocaltrainer.formats.engraving.sheet_music import sheet_music

        write_file(path, sheet_music(readable(exercise)))
    elif kind == "midi":
        write_file(path, write_midi(exercise))
    else:
        write_file(path, (write_abc if kind == "abc" else write_musicxml)(readable(exercise)))


def _note_rows(transcript: Transcript) -> list[tuple[object, ...]]:
    exercise, tuning = transcript.exercise, Tuning(transcript.a4)
    rows: list[tuple[object, ...]] = []
    for heard, note in zip(transcript.sung, exercise.notes, strict=True):
        pitch = round(note.pitch)
        spelling = spelling_of(note, exercise.key_at(note.onset))
        start, end = map(exercise.tempos.quarters, (note.onset, note.written_offset))
        rows.append(
            (
                f"{heard.onset:.3f}",
                f"{heard.offset:.3f}",
                pitch,
                f"{spelling.typed}{spelling.octave(pitch)}",
                round(100 * (heard.pitch - tuning.offset - pitch)),
                f"{to_hz(float(heard.pitch)):.2f}",
                heard.velocity,
                round(start, 3),
                round(end - start, 3),
            )
        )
    return rows
