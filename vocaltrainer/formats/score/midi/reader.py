"""A MIDI file as a piece, with a part for each track and channel. Nothing is quantised."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.lines import ScorePart, melody_index
from vocaltrainer.formats.score.midi import events, lyrics
from vocaltrainer.formats.score.midi.events import MidiFile, MidiTrack, Timed
from vocaltrainer.formats.score.piece import Piece, likely_key, tempo_map
from vocaltrainer.formats.text import encoding_of
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import MOST_SIGNS, Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar, Meter

_MICROSECONDS_A_MINUTE = 60e6
_TELLING_NOTES = 16  # fewer may fit another key by chance
_FEW_STRAYS, _MANY_STRAYS = 0.02, 0.08  # shares of the notes that lie outside a key
_TEXT_KINDS = (events.TEXT, events.TRACK_NAME, events.LYRIC, events.MARKER)
_AS_GOOD_A_FIT = 0.95  # of the best: the voices of a hymn differ by a few passing notes
_EARLY_MARKER = 0.26  # quarters: one that was tapped in may come just before its bar line
_PLAYERS_MARKER = re.compile(r"(?i)loop[ _]?(start|end)")  # an order to a game's player


def read_midi(contents: bytes) -> Piece:
    file = events.read_events(contents)
    notes = [note for track in file.tracks for each in track.notes.values() for note in each]
    texts = (b"".join(text for _, text in _metas(file, kind)) for kind in _TEXT_KINDS)
    encoding = encoding_of(b" ".join(texts).replace(b"\0", b""))
    bars = _marked(_bars(file, notes), _metas(file, events.MARKER), encoding)
    voices = [
        (track, ScorePart(_name(track, channel, number, encoding), _in_order(played), bars))
        for number, track in enumerate(file.tracks, 1)
        for channel, played in sorted(track.notes.items())
    ]
    limits.check_parts(len(voices))
    tempos = {at: _tempo(data) for at, data in _metas(file, events.TEMPO) if any(data[:3])}
    heading = Exercise(_title(file, encoding), (), tempo_map({} if file.by_the_clock else tempos))
    parts = _worded(voices, file.tracks, encoding)
    return Piece(heading, parts, melody_first=False, together=file.together)


def _metas(file: MidiFile, kind: int) -> list[Timed]:
    return [event for track in file.tracks for event in track.metas[kind]]


def _in_order(notes: Sequence[Note]) -> tuple[Note, ...]:
    return tuple(sorted(notes, key=lambda note: (note.onset, -note.pitch)))


def _text(contents: bytes, encoding: str) -> str:
    return " ".join(contents.decode(encoding, "replace").replace("\0", "").split())


def _title(file: MidiFile, encoding: str) -> str:
    titles = [text[2:] for _, text in _metas(file, events.TEXT) if text.startswith(b"@T")]
    if file.tracks and (len(file.tracks) == 1 or not file.tracks[0].notes):
        titles += [text for _, text in file.tracks[0].metas[events.TRACK_NAME]]
    return _text(titles[0], encoding) if titles else ""


def _name(track: MidiTrack, channel: int, number: int, encoding: str) -> str:
    names = (_text(text, encoding) for _, text in track.metas[events.TRACK_NAME])
    name = next(filter(None, names), tr("Track {number}", number=number))
    if len(track.notes) == 1:
        return name
    return tr("{track}, channel {number}", track=name, number=channel + 1)


def _tempo(data: bytes) -> float:
    """Return the tempo, as the round figure that it was before it became microseconds."""
    microseconds = int.from_bytes(data[:3])
    exact = _MICROSECONDS_A_MINUTE / microseconds
    plain = round(exact, 2)
    return plain if abs(_MICROSECONDS_A_MINUTE / plain - microseconds) <= 1 else exact


def _worded(
    voices: list[tuple[MidiTrack, ScorePart]], tracks: Sequence[MidiTrack], encoding: str
) -> tuple[ScorePart, ...]:
    """Give each track's words to the part that they fit, in that track if it has notes."""
    parts = [part for _, part in voices]
    onsets = sorted({note.onset for part in parts for note in part.notes})
    worded = [n for n, track in enumerate(tracks) if lyrics.lyric_events(track)][: limits.PARTS]
    sung: dict[int, list[lyrics.Word]] = {}
    for number in sorted(worded, key=lambda number: not tracks[number].notes):
        track = tracks[number]
        words = lyrics.words_of(lyrics.lyric_events(track), encoding, onsets)
        near = [i for i, (owner, _) in enumerate(voices) if owner is track or not track.notes]
        pitched = [i for i in near if parts[i].notes[0].pitched] or near
        if words and pitched:
            fitting = _fitting(words, {i: parts[i] for i in pitched})
            above = [i for i in fitting if sung and number and voices[i][0] is tracks[number - 1]]
            best = (above or [i for i in reversed(sung) if i in fitting] or fitting)[0]
            sung[best] = lyrics.with_refrain(sung[best], words) if best in sung else words
    return tuple(
        replace(part, notes=lyrics.with_words(part.notes, sung[i])) if i in sung else part
        for i, part in enumerate(parts)
    )


def _fitting(words: Sequence[lyrics.Word], parts: dict[int, ScorePart]) -> list[int]:
    """Return the parts that the words fit about as well as any, the likeliest melody first."""
    fits = {index: lyrics.fit(words, part.notes) for index, part in parts.items()}
    good = [index for index in parts if fits[index] >= _AS_GOOD_A_FIT * max(fits.values())]
    melody = good.pop(melody_index([parts[index] for index in good], melody_first=False))
    return [melody, *good]


def _marked(bars: Sequence[Bar], markers: Sequence[Timed], encoding: str) -> tuple[Bar, ...]:
    """Return the bars, each with the first marker that falls in it."""
    marked = list(bars)
    for position, contents in sorted(markers, key=lambda marker: marker[0]) if bars else ():
        index = bisect_right(bars, position + _EARLY_MARKER, key=lambda bar: bar.start) - 1
        bar, text = marked[index], _text(contents, encoding)
        if position < bar.start + bar.length and not (bar.mark or _PLAYERS_MARKER.fullmatch(text)):
            marked[index] = replace(bar, mark=text)
    return tuple(marked)


def _keys(file: MidiFile, notes: Sequence[Note]) -> list[tuple[float, Key]]:
    keys = {}
    for position, data in _metas(file, events.KEY):
        sharps = int.from_bytes(data[:1], signed=True)
        if len(data) >= 2 and abs(sharps) <= MOST_SIGNS:
            keys[position] = Key.from_signature(sharps, "minor" if data[1] else "major")
    if not keys or (set(keys.values()) == {Key()} and _is_plainly_not_in_c(notes)):
        return [(0.0, likely_key(notes))]
    return sorted(keys.items())


def _is_plainly_not_in_c(notes: Sequence[Note]) -> bool:
    """Sequencers write C major unless they are told otherwise, whatever is played."""
    pitches = Counter(note.pitch for note in notes if note.pitched)
    if pitches.total() < _TELLING_NOTES:
        return False

    def strays(key: Key) -> float:
        return sum(n for pitch, n in pitches.items() if not key.holds(pitch)) / pitches.total()

    return strays(Key()) > _MANY_STRAYS and strays(likely_key(notes)) < _FEW_STRAYS


def _bars(file: MidiFile, notes: Sequence[Note]) -> tuple[Bar, ...]:
    meters = {0.0: Meter()} | {
        position: Meter(data[0], 2 ** data[1])
        for position, data in _metas(file, events.METER)
        if len(data) >= 2 and data[0] and data[1] <= 7
    }
    length = max((note.offset for note in notes), default=0.0)
    changes = sorted(position for position in meters if position < length)
    keys = _keys(file, notes)
    bars: list[Bar] = []
    for start, end in zip(changes, [*changes[1:], float("inf")], strict=False):
        meter = meters[start]
        limits.check_bars(len(bars) + (min(end, length) - start) / meter.length)
        while start < min(end, length) - EPSILON:
            in_force = max(0, bisect_right(keys, start + EPSILON, key=lambda key: key[0]) - 1)
            bars.append(Bar(start, min(meter.length, end - start), meter, keys[in_force][1]))
            start += meter.length
    if len(bars) > 1 and bars[1].meter and bars[0].length < bars[1].meter.length:
        bars[0] = replace(bars[0], meter=bars[1].meter)  # a pickup is written as a short meter
    return tuple(bars)
