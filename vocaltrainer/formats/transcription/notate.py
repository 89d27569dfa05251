"""Sung notes as an exercise that a musician can read."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from statistics import median

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.transcription.pitches import find_key, intended_pitches
from vocaltrainer.formats.transcription.rhythm import EIGHTH, TICKS, Rhythm, find_rhythm
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import A4
from vocaltrainer.music.time import Bar, Meter, TempoMap, even_bars
from vocaltrainer.music.tuning import Tuning, checked_tuning

TEMPO_LIMITS = (20, 300)  # quarters a minute
SCRAP_SECONDS = 0.12  # a scoop or a stray sound is shorter than this,
SCRAP_SHARE = 0.35  # and than this much of the usual note
JOINED_SECONDS = 0.06  # notes this close were sung as one sound
SLIDE_SEMITONES = 2.0  # a smaller slide is a way of singing, and is not written
SLIDE_SECONDS = 0.5  # nor is a quicker one
DETACHED_SECONDS = 0.16  # a shorter silence is a consonant
STACCATO_UNDER = 0.56  # of its time for which a staccato note sounds
REST_QUARTERS = 0.9  # a shorter silence after a long note is a breath
RELEASE_QUARTERS = 0.2  # by which singers let go of a note early


@dataclass(frozen=True)
class Given:
    """What is known about a recording. Whatever is None is estimated."""

    a4: float | None = None
    key: Key | None = None
    tempo: float | None = None
    meter: Meter | None = None

    def __post_init__(self) -> None:
        if self.a4 is not None:
            checked_tuning(self.a4)
        if self.tempo is not None and not TEMPO_LIMITS[0] <= self.tempo <= TEMPO_LIMITS[1]:
            low, high = TEMPO_LIMITS
            message = tr("The tempo must be from {low} to {high}.", low=low, high=high)
            raise VocalTrainerError(message)


@dataclass(frozen=True)
class Transcript:
    exercise: Exercise
    sung: tuple[Note, ...]  # as heard, one for each written note
    a4: float


def notate(notes: Sequence[Note], title: str = "", given: Given | None = None) -> Exercise:
    return transcribe(notes, title, given).exercise


def transcribe(notes: Sequence[Note], title: str = "", given: Given | None = None) -> Transcript:
    """Return the notes on whole semitones and in plain note values, with their loudness kept."""
    given = given or Given()
    sung = _with_slide_ends(_without_scraps(sorted(notes, key=lambda note: note.onset)))
    if not sung:
        raise VocalTrainerError(tr("No singing was found, so there are no notes to write."))
    return _transcript(sung, title, given)


def readable(exercise: Exercise) -> Exercise:
    """Return a recording's exercise, which has no bars, in note values. Others are unchanged."""
    if exercise.bars or not exercise.notes:
        return exercise
    written = _transcript(list(exercise.notes), exercise.title, _known_of(exercise)).exercise
    notes = tuple(_simply_spelt(note, written.key) for note in written.notes)
    return replace(written, notes=notes, solfege=exercise.solfege)


def spelt(exercise: Exercise) -> Exercise:
    """Return the key and the note names that `readable` gives, on the exercise's own clock."""
    if exercise.bars or not exercise.notes:
        return exercise
    pitches, _, key = _semitones(list(exercise.notes), _known_of(exercise))
    notes = tuple(
        _simply_spelt(replace(note, pitch=pitch, spelling=_spelling(pitch, following, key)), key)
        for note, pitch, following in zip(
            exercise.notes, pitches, [*pitches[1:], pitches[-1]], strict=True
        )
    )
    bar = Bar(0, exercise.tempos.quarters(exercise.duration), None, key)
    return replace(exercise, notes=notes, bars=(bar,))


def _known_of(exercise: Exercise) -> Given:
    on_semitones = all(float(note.pitch).is_integer() for note in exercise.notes)
    return Given(A4 if on_semitones else None)


def _semitones(sung: list[Note], given: Given) -> tuple[list[int], float, Key]:
    """Return the pitches that were meant, the tuning in semitones, and the key."""
    tuning = None if given.a4 is None else Tuning(given.a4).offset
    pitches, tuning = intended_pitches(sung, tuning=tuning, key=given.key)
    return pitches, tuning, given.key or find_key(sung, pitches)


def _transcript(sung: list[Note], title: str, given: Given) -> Transcript:
    pitches, tuning, key = _semitones(sung, given)
    rhythm = find_rhythm(sung, tempo=given.tempo, meter=given.meter)
    tempos = TempoMap.steady(given.tempo or _mean_tempo(sung, rhythm))
    beat = round(rhythm.meter.beat * TICKS)
    origin = rhythm.starts[0] - rhythm.starts[0] % (beat if rhythm.starts[0] % EIGHTH else EIGHTH)
    ends, short = zip(*(_written_end(sung, i, rhythm) for i in range(len(sung))), strict=True)
    written = []
    for index, (heard, pitch, end) in enumerate(zip(sung, pitches, ends, strict=True)):
        staccato = short[index] and sum(short[max(0, index - 1) : index + 2]) > 1  # not a breath
        onset, offset = (tempos.seconds((t - origin) / TICKS) for t in (rhythm.starts[index], end))
        following = pitches[index + 1] if index + 1 < len(pitches) else pitch
        note = replace(
            heard,
            onset=onset,
            offset=offset,
            pitch=pitch,
            spelling=_spelling(pitch, following, key),
            end_pitch=None if heard.end_pitch is None or following == pitch else following,
            staccato=False,
        )
        written.append(note.as_staccato() if staccato else note)
    length = tempos.quarters(written[-1].written_offset)
    bars = even_bars(length, rhythm.meter, key, pickup=-origin / TICKS % rhythm.meter.length)
    exercise = Exercise(title, tuple(written), tempos, bars)
    return Transcript(exercise, tuple(sung), A4 * 2 ** (tuning / 12))


def _without_scraps(notes: list[Note]) -> list[Note]:
    """Join each scoop or fall to its note, and drop stray sounds."""
    if not notes:
        return []
    shortest = min(SCRAP_SECONDS, SCRAP_SHARE * median(note.duration for note in notes))
    kept: list[Note] = []
    lead_in: Note | None = None
    for note, following in pairwise([*notes, None]):
        if note is None:
            break
        if note.duration >= shortest:
            kept.append(replace(note, onset=lead_in.onset) if lead_in else note)
            lead_in = None
        elif following and following.onset - note.offset < JOINED_SECONDS:
            lead_in = lead_in or note
        else:
            lead_in = None
            if kept and note.onset - kept[-1].offset < JOINED_SECONDS:
                kept[-1] = replace(kept[-1], offset=note.offset)
    return kept


def _with_slide_ends(notes: list[Note]) -> list[Note]:
    """Give each slide a note to arrive on, or else write it as a plain note."""
    kept = []
    for index, note in enumerate(notes):
        end, following = note.end_pitch, notes[index + 1 : index + 2]
        if end is None or abs(end - note.pitch) < SLIDE_SEMITONES or note.duration < SLIDE_SECONDS:
            kept.append(replace(note, end_pitch=None))
        elif following and following[0].onset - note.offset < JOINED_SECONDS:
            kept.append(note)
        else:
            middle = (note.onset + note.offset) / 2
            kept.append(replace(note, offset=middle))
            kept.append(replace(note, onset=middle, pitch=end, end_pitch=None, lyric=""))
    return kept


def _mean_tempo(notes: list[Note], rhythm: Rhythm) -> float:
    seconds = notes[-1].onset - notes[0].onset
    quarters = (rhythm.starts[-1] - rhythm.starts[0]) / TICKS
    return max(TEMPO_LIMITS[0], round(60 * quarters / seconds if seconds > 0 else rhythm.tempos[0]))


def _written_end(notes: list[Note], index: int, rhythm: Rhythm) -> tuple[int, bool]:
    """Return the tick at which a note ends, and whether it is short enough for staccato.

    A note lasts until the next unless there is room for a rest that is worth reading.
    """
    note, start = notes[index], rhythm.starts[index]
    beat = round(rhythm.meter.beat * TICKS)
    sounding = note.duration * rhythm.tempos[index] / 60 * TICKS
    nearest_beat = round((start + sounding + RELEASE_QUARTERS * TICKS) / beat) * beat
    end = max(nearest_beat, math.ceil((start + 1) / beat) * beat)
    if index + 1 == len(notes):
        return end, False
    following, room = notes[index + 1], rhythm.starts[index + 1] - start
    silence = following.onset - note.offset
    share = note.duration / (following.onset - note.onset or 1)
    if room <= TICKS:
        return start + room, share < STACCATO_UNDER and silence > DETACHED_SECONDS
    rests = share < STACCATO_UNDER or silence * rhythm.tempos[index] / 60 >= REST_QUARTERS
    return (min(end, start + room) if rests else start + room), False


def _spelling(pitch: int, following: int, key: Key) -> Spelling:
    """Spell a chromatic note as leading to the next: sharp going up, and flat coming down."""
    usual = key.spell(pitch)
    if key.holds(pitch) or abs(following - pitch) != 1 or not key.holds(following):
        return usual
    leading = key.spell(following).moved(5 if following > pitch else -5)
    leads_to_keynote = "minor" in key.mode and (pitch + 1) % 12 == key.tonic.pitch_class
    return usual if abs(leading.alter) > 1 or leads_to_keynote else leading


def _simply_spelt(note: Note, key: Key) -> Note:
    """Call a white key that is not in the scale by its own letter: F, and never E sharp."""
    natural = Key().spell(note.pitch)
    return note if natural.alter or key.holds(note.pitch) else replace(note, spelling=natural)
