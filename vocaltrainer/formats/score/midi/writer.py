"""Writing an exercise as a MIDI file, with its tempo, meter, key, words and dynamics."""

import io
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from vocaltrainer.formats.score.midi.events import DRUM_CHANNEL
from vocaltrainer.formats.text import plain_line
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import MOST_SIGNS, Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar, Meter

TICKS = 960  # a quarter

_PLAIN_VELOCITY = 90  # mezzo-forte
_VOICE_OOHS, _PIANO = 53, 0  # General MIDI programs
_SLOWEST = 0xFFFFFF  # microseconds a quarter
_UNITS = (1, 2, 4, 8, 16, 32, 64)

_Event = tuple[float, dict[str, Any]]  # a position in quarters, and a message's fields


def write_midi(exercise: Exercise) -> bytes:
    """Return a file of type 1: a track for time and key, the melody, and any accompaniment."""
    import mido

    spoken = not any(note.pitched for note in exercise.notes)
    tracks = [
        _conducting(exercise),
        _playing(exercise, exercise.notes, "Melody", DRUM_CHANNEL if spoken else 0, _VOICE_OOHS),
    ]
    if exercise.accompaniment:
        tracks.append(_playing(exercise, exercise.accompaniment, "Accompaniment", 1, _PIANO))
    file = mido.MidiFile(type=1, ticks_per_beat=TICKS, charset="utf-8")
    file.tracks += [mido.MidiTrack(_messages(events)) for events in tracks]
    contents = io.BytesIO()
    file.save(file=contents)
    return contents.getvalue()


def _messages(events: Iterable[_Event]) -> Iterator[Any]:
    import mido

    ticked = [(max(0, round(position * TICKS)), fields) for position, fields in events]
    before = 0
    for tick, fields in sorted(
        ticked, key=lambda event: (event[0], event[1]["type"] != "note_off")
    ):
        kind = mido.Message if "channel" in fields else mido.MetaMessage
        yield kind(**fields, time=tick - before)
        before = tick


def _conducting(exercise: Exercise) -> Iterator[_Event]:
    yield 0, {"type": "track_name", "name": plain_line(exercise.title)}
    for position, tempo in exercise.tempos.changes:
        yield position, {"type": "set_tempo", "tempo": min(_SLOWEST, max(1, round(60e6 / tempo)))}
    meter = key = None
    for bar in exercise.bars:
        counted = _counted_meter(bar, is_last=bar is exercise.bars[-1])
        if counted and counted != meter:
            meter = counted
            fields = {"numerator": meter.count, "denominator": meter.unit}
            yield bar.start, {"type": "time_signature", **fields}
        if bar.key != key:
            key = bar.key
            yield bar.start, {"type": "key_signature", "key": _key_name(key)}
        if bar.mark:
            yield bar.start, {"type": "marker", "text": plain_line(bar.mark)}


def _counted_meter(bar: Bar, *, is_last: bool) -> Meter | None:
    """Return the meter that ends the bar in the right place: MIDI has no other kind of pickup."""
    if bar.meter is None:
        return None
    length = bar.meter.length if is_last else bar.length
    for unit in _UNITS:
        count = length * unit / 4
        whole = abs(count - round(count)) < EPSILON and 0 < round(count) < 256
        if unit >= bar.meter.unit and whole:
            return Meter(round(count), unit)
    return None


def _key_name(key: Key) -> str:
    minor = "minor" in key.mode
    simplest = key if abs(key.signature) <= MOST_SIGNS else Key.on(key.tonic.pitch_class, key.mode)
    tonic = Key.from_signature(simplest.signature, "minor" if minor else "major").tonic
    return tonic.typed + "m" * minor


def _playing(
    exercise: Exercise, notes: Sequence[Note], name: str, channel: int, program: int
) -> Iterator[_Event]:
    yield 0, {"type": "track_name", "name": name}
    if channel != DRUM_CHANNEL:
        yield 0, {"type": "program_change", "channel": channel, "program": program}
    for note in notes:
        onset = max(0.0, exercise.tempos.quarters(note.onset))
        offset = max(exercise.tempos.quarters(note.offset), onset + 1.5 / TICKS)
        key = {"channel": channel, "note": min(127, max(0, round(note.pitch)))}
        velocity = min(127, max(1, note.velocity or _PLAIN_VELOCITY))
        if note.lyric and notes is exercise.notes:
            ending = ("-" if note.joins_next else " ") + "\r" * note.ends_phrase
            yield onset, {"type": "lyrics", "text": plain_line(note.lyric) + ending}
        yield onset, {"type": "note_on", "velocity": velocity, **key}
        yield offset, {"type": "note_off", **key}
