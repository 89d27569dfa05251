"""The notes and meta events of a MIDI file.

mido refuses files that players accept: running status after a system message, unknown chunks,
or a key signature out of range. So the few events that matter here are read directly.
"""

import struct
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.score.midi.signatures import ALL_KEYS, Touch, played_notes
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note

TEXT, TRACK_NAME, LYRIC, MARKER, TEMPO, METER, KEY = 0x01, 0x03, 0x05, 0x06, 0x51, 0x58, 0x59
DRUM_CHANNEL = 9

_NOTE_OFF, _NOTE_ON, _CONTROL, _META, _END_OF_TRACK = 0x80, 0x90, 0xB0, 0xFF, 0x2F
_SILENCING_CONTROLS = (120, 123)  # "all sound off" and "all notes off"
_SYSTEM_EXCLUSIVE = (0xF0, 0xF7)
_DATA_BYTES = {0xC0: 1, 0xD0: 1, 0xF1: 1, 0xF2: 2, 0xF3: 1}
_RIFF_HEADER = 20  # bytes before the MIDI file inside a Windows .rmi

Timed = tuple[float, bytes]  # a position in quarters, and an event's contents


@dataclass
class MidiTrack:
    notes: dict[int, list[Note]] = field(default_factory=dict)  # by channel, timed in quarters
    metas: dict[int, list[Timed]] = field(default_factory=lambda: defaultdict(list))  # by kind


@dataclass(frozen=True)
class MidiFile:
    tracks: list[MidiTrack]
    together: bool  # False when each track is a piece of its own
    by_the_clock: bool  # timed in SMPTE frames, taken here as quarters at 120 a minute


def is_midi(contents: bytes) -> bool:
    return contents.startswith(b"MThd") or (contents[:4], contents[8:12]) == (b"RIFF", b"RMID")


def _damaged() -> VocalTrainerError:
    return VocalTrainerError(tr("The MIDI data is damaged or cut short."))


def read_events(contents: bytes) -> MidiFile:
    chunks = list(_chunks(contents[_RIFF_HEADER if contents.startswith(b"RIFF") else 0 :]))
    if not chunks or len(chunks[0][1]) < 6:
        raise _damaged()
    kind, listed, division = struct.unpack_from(">HHh", chunks[0][1])
    ticks = division if division >= 0 else -(division >> 8) * (division & 0xFF) / 2
    bodies = [body for name, body in chunks if name == b"MTrk"]
    if not ticks or len(bodies) < min(listed, 1):
        raise _damaged()
    strokes = count(1)
    try:
        tracks = [_track(body, ticks, strokes) for body in bodies]
    except IndexError as error:
        raise _damaged() from error
    return MidiFile(tracks, together=kind != 2, by_the_clock=division < 0)


def _chunks(contents: bytes) -> Iterator[tuple[bytes, bytes]]:
    position = 0
    while position + 8 <= len(contents):
        name, size = struct.unpack_from(">4sI", contents, position)
        body = contents[position + 8 : position + 8 + size]
        if name == b"MTrk" and len(body) < size and b"\xff\x2f" not in body[-3:]:
            raise _damaged()
        if not name.isalpha():  # padding after the last track
            return
        yield name, body
        position += 8 + size


def _quantity(body: bytes, position: int) -> tuple[int, int]:
    """Return a number of up to four bytes of seven bits, and the position after it."""
    value = 0
    for index in range(position, position + 4):
        value = value << 7 | body[index] & 0x7F
        if body[index] < 0x80:
            return value, index + 1
    raise _damaged()


def _events(body: bytes) -> Iterator[tuple[int, int, bytes]]:
    """Yield the tick, status and data of each event. A meta event's data begins with its kind."""
    position = tick = running = 0
    while position < len(body):
        wait, position = _quantity(body, position)
        tick += wait
        status = running
        if body[position] >= 0x80:
            status, position = body[position], position + 1
        kind = b""
        if status == _META:
            kind, position = bytes([body[position]]), position + 1
            if kind[0] == _END_OF_TRACK:
                yield tick, status, kind
                return
        if status == _META or status in _SYSTEM_EXCLUSIVE:
            size, position = _quantity(body, position)
        elif status > 0xF0:
            size = _DATA_BYTES.get(status, 0)
        elif status:
            size, running = _DATA_BYTES.get(status & 0xF0, 2), status
        else:
            raise _damaged()
        yield tick, status, kind + body[position : position + size]
        position += size


def _track(body: bytes, ticks: float, strokes: Iterator[int]) -> MidiTrack:
    """`strokes` numbers the notes that are struck, in all of the file's tracks."""
    track = MidiTrack()
    touches: dict[int, list[Touch]] = defaultdict(list)  # by channel
    now = 0.0
    for tick, status, data in _events(body):
        now, kind, channel = tick / ticks, status & 0xF0, status & 0x0F
        if status == _META:
            track.metas[data[0]].append((now, data[1:]))
        elif kind in (_NOTE_ON, _NOTE_OFF):
            velocity = min(data[1], 127) if kind == _NOTE_ON else 0
            touches[channel].append(Touch(now, data[0] & 0x7F, velocity))
            if velocity:
                limits.check_notes(next(strokes))
        elif kind == _CONTROL and data[0] in _SILENCING_CONTROLS:
            touches[channel].append(Touch(now, ALL_KEYS))
    for channel, touched in touches.items():
        if notes := played_notes(touched, now, pitched=channel != DRUM_CHANNEL):
            track.notes[channel] = notes
    return track
