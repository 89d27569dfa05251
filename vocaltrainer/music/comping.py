"""An accompaniment made from chord symbols, and the symbols read back from it.

The bass note on which a chord begins has the chord's symbol, in quotation marks, as its lyric. So
the symbols go wherever the notes go: into an excerpt, another tempo or key, and the store.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from vocaltrainer.music.chord import Chord
from vocaltrainer.music.chord_symbols import read_chord
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Bar, Meter, TempoMap
from vocaltrainer.music.voicing import voiced

# Four notes at these levels are together softer than one of the tune.
BASS_VELOCITY, CHORD_VELOCITY, PULSE_VELOCITY = 46, 36, 30
QUICKEST_PULSE_SECONDS = 0.35  # chords struck faster than this clatter

ChordChange = tuple[float, Chord | None]  # when it comes; None is silence


def comped(
    changes: Sequence[ChordChange], tune: Sequence[Note], bars: Sequence[Bar], tempos: TempoMap
) -> list[Note]:
    """Return a piano part for the chords. All times are in quarters.

    The whole chord is struck at each symbol and bar line, and the hand alone on the pulses between.
    The last chord is held from the tune's last note.
    """
    if not changes or not bars:
        return []
    lines = [bar.start for bar in bars]
    last_bar = bars[max(0, bisect_right(lines, changes[-1][0] + EPSILON) - 1)]
    end = max(tune[-1].offset, last_bar.start + last_bar.length)
    stops = [*(start for start, _ in changes[1:]), end]
    spans = [
        (start, stop, chord)
        for (start, chord), stop in zip(changes, stops, strict=True)
        if chord and stop > start + EPSILON
    ]
    pulses = [at for bar in bars for at in _pulses(bar, tempos) if at < tune[-1].onset + EPSILON]
    ceilings = [_lowest(tune, start, stop) for start, stop, _ in spans]
    voicings = voiced([chord for *_, chord in spans], ceilings)
    notes = []
    for (start, stop, chord), (bass, *hand) in zip(spans, voicings, strict=True):
        names = {name.pitch_class: name for name in chord.tones.values()}
        strong = [start, *_clear_within(lines, start, stop, tempos)]
        for onset, offset in pairwise([*strong, stop]):
            label = f'"{chord.symbol}"' if onset == start else ""
            notes.append(
                Note(onset, offset, bass, label, spelling=chord.lowest, velocity=BASS_VELOCITY)
            )
            weak = _clear_within(pulses, onset, offset, tempos)
            for struck, lifted in pairwise([onset, *weak, offset]):
                velocity = CHORD_VELOCITY if struck == onset else PULSE_VELOCITY
                notes += [
                    Note(struck, lifted, pitch, spelling=names[pitch % 12], velocity=velocity)
                    for pitch in hand
                ]
    return notes


def chord_changes(accompaniment: Sequence[Note]) -> list[ChordChange]:
    """Return the symbols that an accompaniment was made from, in its present key and time."""
    changes: list[ChordChange] = []
    bass: Note | None = None  # of the chord in force, as long as it has sounded so far
    for note in accompaniment:
        if chord := _labelled(note):
            if bass and bass.offset < note.onset - EPSILON:
                changes.append((bass.offset, None))
            changes.append((note.onset, chord))
            bass = note
        elif bass and note.pitch == bass.pitch and abs(note.onset - bass.offset) < EPSILON:
            bass = replace(bass, offset=note.offset)
    return [*changes, (bass.offset, None)] if bass else []


def is_comped(accompaniment: Sequence[Note]) -> bool:
    """Return whether an accompaniment was made from chord symbols, and not written out."""
    return any(map(_labelled, accompaniment))


def _labelled(note: Note) -> Chord | None:
    quoted = note.lyric.startswith('"') and note.lyric.endswith('"')
    chord = read_chord(note.lyric[1:-1]) if quoted else None
    if chord is None or note.spelling is None:
        return None
    return chord.moved(note.spelling.fifths - chord.lowest.fifths)


def _lowest(tune: Sequence[Note], start: float, stop: float) -> float:
    first = bisect_right(tune, start + EPSILON, key=lambda note: note.offset)
    last = bisect_left(tune, stop - EPSILON, key=lambda note: note.onset)
    return min((note.pitch for note in tune[first:last]), default=math.inf)


def _clear_within(
    places: Sequence[float], start: float, stop: float, tempos: TempoMap
) -> Sequence[float]:
    """Return the places between two strokes that crowd neither of them."""
    first = tempos.quarters(tempos.seconds(start) + QUICKEST_PULSE_SECONDS)
    last = tempos.quarters(tempos.seconds(stop) - QUICKEST_PULSE_SECONDS)
    return places[bisect_left(places, first) : bisect_right(places, last)]


def _pulses(bar: Bar, tempos: TempoMap) -> Iterator[float]:
    """Yield where the hand plays again within a bar."""
    if bar.meter is None:
        return
    lacking = max(0.0, bar.meter.length - bar.length) if bar.start <= 0 else 0.0
    before = -math.inf
    for beat in _stressed(bar.meter):
        place = bar.start - lacking + beat * bar.meter.beat
        if place > bar.start + bar.length - EPSILON:
            return
        if place > bar.start and tempos.seconds(place) - before >= QUICKEST_PULSE_SECONDS:
            before = tempos.seconds(place)
            yield place


def _stressed(meter: Meter) -> range:
    """Return the beats that take a chord, after the first: each of two or three, else by groups."""
    beats = round(meter.length / meter.beat)
    if beats <= 3:
        return range(1, beats)
    if beats % 3 == 0:
        return range(3, beats, 3)
    return range(2 + beats % 2, beats, 2)
