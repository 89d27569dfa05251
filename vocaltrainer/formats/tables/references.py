"""Pitch tracks and notes as CSV files: ours to write, and anyone's to read as a reference."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, naming, quoted, replacing
from vocaltrainer.formats.limits import MEGABYTE, PITCHES
from vocaltrainer.formats.tables.number_tables import (
    NumberRow,
    NumberTable,
    parse_number,
    parse_table,
)
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.formats.text import line_error, read_text
from vocaltrainer.language import tr
from vocaltrainer.music.names import parse_pitch
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz, to_pitch
from vocaltrainer.pitch.track import Track

TRACK_HEADER = ("time", "f0", "pitch", "confidence", "level")
TABLE_BYTES = 60 * MEGABYTE  # four hours of our own track

_LOWEST_SINGING_HZ = 80  # no bass stays under this, and as a MIDI number it is G#5
_LOWEST_PITCH = 24  # C1: a smaller number is a length
_SAMPLE_ROWS = 500  # enough to see which columns are in use

_TIME = ("time", "times", "t", "timestamp", "seconds", "sec", "время")
_ONSET = ("onset", "start", "begin", "начало", *_TIME)
_OFFSET = ("offset", "end", "stop", "конец")
_DURATION = ("duration", "length", "dur", "длительность")
_HERTZ = ("f0", "hz", "frequency", "freq", "частота", "гц")
_MIDI = ("midi", "semitones")
_PITCH = ("pitch", "note", "value", "высота", "нота")


def track_lines(track: Track) -> Iterator[str]:
    """Yield the track as lines of CSV, the header first. An unvoiced frame has an f0 of 0."""
    yield ",".join(TRACK_HEADER) + "\n"
    columns = (track.times, track.f0, track.pitch, track.confidence, track.level)
    for time, f0, pitch, confidence, level in zip(*columns, strict=True):
        sung = f"{f0:.3f},{pitch:.3f}" if f0 > 0 else "0,0"
        yield f"{time:.3f},{sung},{confidence:.3f},{level:.1f}\n"


def write_track(path: AnyPath, track: Track) -> None:
    with replacing(path) as draft, draft.open("w", encoding="ascii") as file:
        file.writelines(track_lines(track))


def write_reference_notes(path: AnyPath, notes: Sequence[Note]) -> None:
    rows = ((f"{note.onset:.3f}", f"{note.offset:.3f}", f"{note.pitch:.3f}") for note in notes)
    write_csv(path, ("onset", "offset", "pitch"), rows)


def read_reference_track(path: AnyPath) -> Track:
    """Read times and frequencies. Zero, a negative number or a blank is unvoiced."""
    text = read_text(path, limit=TABLE_BYTES)
    with naming(path):
        table = parse_table(text)
        if table.column(*_OFFSET, *_DURATION) is not None:
            raise VocalTrainerError(tr("This is a list of notes, not a pitch track."))
        time, value = _columns(table, _TIME, (*_HERTZ, *_MIDI, *_PITCH))
        times = np.array([_seconds(table, row, time) for row in table.rows])
        f0 = np.array([row.number(value) for row in table.rows])
        order = np.argsort(times, kind="stable")
        if len(times) > 1 and np.median(np.diff(times[order])) == 0:
            raise VocalTrainerError(tr("The times repeat, so this is not a pitch track."))
    if _is_headed(table, value, _MIDI) or _holds_midi_pitches(table, value, f0):
        f0 = np.where((f0 > 0) & (f0 < len(PITCHES)), to_hz(np.minimum(f0, len(PITCHES))), 0)
    return Track.from_f0(times[order], f0[order])


def read_reference_notes(path: AnyPath) -> list[Note]:
    """Read onsets, offsets or durations, and pitches as MIDI numbers, names or (if headed) Hz."""
    text = read_text(path, limit=TABLE_BYTES)
    with naming(path):
        table = parse_table(text)
        table = _with_tony_header(table)
        columns = _columns(table, _ONSET, (*_OFFSET, *_DURATION), (*_PITCH, *_MIDI, *_HERTZ))
        values = (parse_number(row.text(columns[2])) or 0 for row in table.rows)
        in_hertz = _is_headed(table, columns[2], _HERTZ) or any(v > PITCHES[-1] for v in values)
        notes = [_note(table, row, columns, in_hertz) for row in table.rows]
    return sorted(notes, key=lambda note: note.onset)


def _holds_midi_pitches(table: NumberTable, column: int, values: np.ndarray) -> bool:
    """A column headed only "pitch" may be in Hz or, like ours, in MIDI numbers."""
    sung = values[values > 0]
    if not len(sung) or not _is_headed(table, column, _PITCH) or _is_headed(table, column, _HERTZ):
        return False
    return bool(np.median(sung) < _LOWEST_SINGING_HZ and sung.max() < len(PITCHES))


def _with_tony_header(table: NumberTable) -> NumberTable:
    """Name the columns of notes as Tony and Sonic Visualiser write them, which have no header."""
    seconds = (parse_number(row.text(2)) or math.inf for row in table.rows)
    hertz = (parse_number(row.text(1)) or 0 for row in table.rows)
    if not table.header and all(
        0 < a < _LOWEST_PITCH < b for a, b in zip(seconds, hertz, strict=True)
    ):
        return NumberTable(["onset", "hz", "duration"], table.rows)
    return table


def _columns(table: NumberTable, *wanted: tuple[str, ...]) -> list[int]:
    """Return the column for each list of names; with no known heading at all, the first ones."""
    found = [table.column(*names) for names in wanted]
    known = [column for column in found if column is not None]
    if len(set(known)) == len(wanted):
        return known
    filled = sorted(
        {i for row in table.rows[:_SAMPLE_ROWS] for i, cell in enumerate(row.cells) if cell}
    )
    in_place = all(column in (None, place) for column, place in zip(found, filled, strict=False))
    if len(filled) < len(wanted) or not in_place:
        names = ", ".join(names[0] for names in wanted)
        raise VocalTrainerError(tr("It needs the columns {names}.", names=names))
    return filled[: len(wanted)]


def _is_headed(table: NumberTable, column: int, names: tuple[str, ...]) -> bool:
    return NumberTable(table.header[column : column + 1], []).column(*names) is not None


def _seconds(table: NumberTable, row: NumberRow, column: int) -> float:
    value = row.number(column)
    if math.isnan(value):
        raise line_error(row.line, tr("A time is missing."))
    return value / 1000 if _is_headed(table, column, ("ms", "msec", "мс")) else value


def _note(table: NumberTable, row: NumberRow, columns: list[int], in_hertz: bool) -> Note:
    onset, offset = (_seconds(table, row, column) for column in columns[:2])
    if _is_headed(table, columns[1], _DURATION):
        offset += onset
    if offset <= onset:
        cause = tr("The note ends before it begins. If these are lengths, head them “duration”.")
        raise line_error(row.line, cause)
    text = row.text(columns[2])
    pitch = parse_number(text)
    if pitch is None:
        try:
            return Note(onset, offset, float(parse_pitch(text)))
        except VocalTrainerError:
            pitch = math.nan
    if not pitch > 0:
        cause = tr("“{text}” is not a pitch such as 60 or C4.", text=quoted(text))
        raise line_error(row.line, cause)
    return Note(onset, offset, float(to_pitch(pitch)) if in_hertz else pitch)
