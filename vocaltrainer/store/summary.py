"""What is worked out once, when a take is saved, so that statistics never open a whole take."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import nan
from random import Random

import numpy as np

from vocaltrainer.music.exercise import BREATH_SECONDS
from vocaltrainer.music.key import STEPS, Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.scoring.free.phrases import HALFWAY_CENTS, FreePhrase, find_phrases
from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.take_files import BANDS_TYPE

HELD_SECONDS = 0.3  # anything shorter may be a squeak, and says nothing of the range
REACHED_CENTS = 100  # a note further off than this was not reached
SURELY_SUNG_SECONDS = 0.6  # a briefer phrase may be an "um", unless it is most of the recording
MOST_FREE_NOTES = 300  # of one recording, so that a long one does not drown the other takes

SUNG_NOTE = np.dtype(
    [
        ("pitch", "u1"),  # the target, in the octave where it was sung
        ("degree", "u1"),  # of the scale, 1 to 7; 0 in a free recording
        ("interval", "i1"),  # from the note before: 6 is a rising sixth, -2 a falling second
        ("cents", "<f2"),  # sharp is positive
        ("stretch", "<f2"),  # cents by which the interval was too wide; NaN if there is none
        ("late", "<f2"),  # seconds; NaN in free timing
    ]
)


@dataclass(frozen=True)
class Reach:
    low: float | None = None
    high: float | None = None
    longest: float | None = None  # seconds for which one note was held


def summarise(take: Take, track: Track) -> tuple[Reach, np.ndarray]:
    """Return the lowest, highest and longest notes held in a take, and its SUNG_NOTEs.

    A free recording is read as its file will hold it, so that a rebuilt database is the same. One
    that has no tuning yet is left without notes, for `older_recordings`.
    """
    if take.result:
        return _reach(_reached(take.result)), sung_notes(take)
    tuning = take.tuning or Tuning()
    stored = replace(track, bands=track.bands.astype(BANDS_TYPE).astype(np.float32))
    least = min(SURELY_SUNG_SECONDS, FRAME_SECONDS * track.voiced.sum() / 2)
    phrases = [
        phrase
        for phrase in find_phrases(stored, take.key, tuning)
        if sum(note.sung.duration for note in phrase.notes) >= least
    ]
    held = [
        note.sung.transposed(tuning.offset, 0)
        for phrase in phrases
        for note in phrase.notes
        if note.cents is not None
    ]
    return _reach(held), _free_notes(phrases) if take.tuning else np.zeros(0, SUNG_NOTE)


def _reach(notes: Sequence[Note]) -> Reach:
    held = [note for note in notes if note.duration >= HELD_SECONDS]
    if not held:
        return Reach()
    pitches = [float(note.pitch) for note in held]
    return Reach(min(pitches), max(pitches), float(max(note.duration for note in held)))


def _reached(result: Result) -> list[Note]:
    return [
        note.sung
        for note in result.notes
        if note.sung and note.cents is not None and abs(note.cents) <= REACHED_CENTS
    ]


def _free_notes(phrases: Sequence[FreePhrase]) -> np.ndarray:
    """With no note to give, a blank one shows that the recording has been read."""
    rows = []
    for phrase in phrases:
        shift = phrase.shift if phrase.is_between_keys else 0.0
        for note in phrase.notes:
            known = phrase.pattern or phrase.key.holds(note.pitch)  # or else it may be the next one
            if note.cents is not None and (known or abs(note.cents - shift) < HALFWAY_CENTS):
                rows.append((min(127, max(0, note.pitch)), 0, 0, note.cents - shift, nan, nan))
    if len(rows) > MOST_FREE_NOTES:  # at random, since an even step could fall in with a scale
        rows = Random(0).sample(rows, MOST_FREE_NOTES)
    return np.array(rows or [(0, 0, 0, nan, nan, nan)], SUNG_NOTE)


def sung_notes(take: Take) -> np.ndarray:
    """Return a SUNG_NOTE for each written note that was sung."""
    if not (take.exercise and take.result):
        return np.zeros(0, SUNG_NOTE)
    rows, before = [], None
    for note in take.result.notes:
        if note.sung:
            key = take.exercise.key_at(note.target.onset)
            degree = degree_of(note.target, key)
            pitch = min(127, max(0, round(note.target.pitch) + 12 * take.result.octaves))
            interval, stretch = _leap(before, note, key)
            timed = take.result.timing == "strict" and note.onset_error is not None
            late = note.onset_error if timed else nan
            rows.append((pitch, degree, interval, _cents(note), stretch, late))
        before = note
    return np.array(rows, SUNG_NOTE)


def degree_of(note: Note, key: Key) -> int:
    return (_staff_step(note, key) - STEPS.index(key.tonic.step)) % len(STEPS) + 1


def interval_between(first: Note, second: Note, key: Key) -> int:
    """Return the interval's number, negative if it falls, or 0 for none within a phrase."""
    steps = _staff_step(second, key) - _staff_step(first, key)
    joined = second.onset - first.written_offset < BREATH_SECONDS
    plain = all(note.pitched and note.end_pitch is None for note in (first, second))
    if not (joined and plain) or first.pitch == second.pitch or abs(steps) > len(STEPS):
        return 0
    number = max(2, abs(steps) + 1)  # a chromatic step counts as a second
    return number if second.pitch > first.pitch else -number


def _leap(before: NoteResult | None, note: NoteResult, key: Key) -> tuple[int, float]:
    interval = interval_between(before.target, note.target, key) if before else 0
    if not (before and interval):
        return 0, nan
    return interval, (_cents(note) - _cents(before)) * np.sign(interval)


def _cents(note: NoteResult) -> float:
    return nan if note.cents is None or note.target.end_pitch is not None else note.cents


def _staff_step(note: Note, key: Key) -> int:
    spelling = note.spelling or key.spell(note.pitch)
    return len(STEPS) * spelling.octave(note.pitch) + STEPS.index(spelling.step)
