"""The written notes as they should sound, and the key in which they were sung."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.octaves import OCTAVE
from vocaltrainer.scoring.result import Result

OPENING_NOTES = (3, 8)  # the fewest and most notes that set a key: a quarter of the take
OCTAVE_REACH = 3.0  # semitones from another octave, within which a singer means that one
FOLLOWED_SHARE = 0.75  # of an interval; a voice that moves less has not gone with the tune
SAME_KEY = 1.0  # semitones between two notes' errors
DRIFT_POINTS = 100  # notes enough to show a trend; more are thinned, since each pair is compared


@dataclass(frozen=True)
class SungKey:
    octaves: int = 0
    offset: float = 0.0  # semitones from the written key at the start, the octaves apart
    drift: float = 0.0  # semitones from the first note to the last

    def allowed(self, any_key: bool) -> float:
        """Return the semitones by which the take may lie from the written key at no cost."""
        return OCTAVE * self.octaves + (self.offset if any_key else 0.0)


def sounding_targets(exercise: Exercise, tuning: Tuning) -> list[Note]:
    """Return the notes at the pitches that are in tune, with every phrase's end marked."""
    phrase_ends = {phrase[-1] for phrase in exercise.phrases()}
    targets = []
    for index, note in enumerate(exercise.notes):
        key = exercise.key_at(note.onset)
        pitch = tuning.sounding(note.pitch, key, note.spelling)
        end = None if note.end_pitch is None else tuning.sounding(note.end_pitch, key)
        targets.append(replace(note, pitch=pitch, end_pitch=end, ends_phrase=index in phrase_ends))
    return targets


def within_octave(semitones: np.ndarray) -> np.ndarray:
    """Return intervals with whole octaves taken off, from -6 to 6."""
    return (semitones + OCTAVE / 2) % OCTAVE - OCTAVE / 2


def chosen_octave(error: float) -> int:
    """Return the octave that a singer has chosen, who begins `error` semitones from the notes.

    One who is far from every octave is only lost. Rounding would call them sharp for being flat.
    """
    nearest = round(error / OCTAVE)
    return nearest if abs(error - OCTAVE * nearest) <= OCTAVE_REACH else int(error / OCTAVE)


def sung_key(targets: Sequence[Note], sung: Sequence[Note | None]) -> SungKey:
    """Return the key of a take, live or finished. Wrong notes do not sway it."""
    pairs = [(t, n) for t, n in zip(targets, sung, strict=True) if n and t.pitched]
    held = [(target, note) for target, note in pairs if target.end_pitch is None]
    if not pairs:
        return SungKey()
    written, voice = np.array([(t.pitch, n.pitch) for t, n in held or pairs], float).T
    errors, (fewest, most) = voice - written, OPENING_NOTES
    usual = int(np.abs(np.subtract.outer(errors[:fewest], errors[:fewest])).sum(axis=1).argmin())
    began = float(errors[usual])
    left_behind = _left_behind(written[:most], voice[:most], usual)
    octaves = chosen_octave(float(errors[0]) if left_behind else began)
    folded = began + within_octave(errors - began)
    opening = folded[: min(max(len(pairs) // 4, fewest), most)]
    return SungKey(octaves, float(np.median(opening)) - OCTAVE * octaves, _drift(folded))


def _left_behind(written: np.ndarray, voice: np.ndarray, index: int) -> bool:
    """Whether the tune moved off to that note, and the voice neither went along nor took it up.

    The tune may so come to lie an octave from a voice that never chose that octave.
    """
    asked, errors = written[index] - written[0], voice - written
    lags = asked != 0 and abs((voice[index] - voice[0]) / asked) < FOLLOWED_SHARE
    in_key = np.abs(errors - errors[index]) <= SAME_KEY
    return bool(lags and not (in_key.mean() > 0.5 and np.ptp(voice[in_key]) > 1.5 * SAME_KEY))


def _drift(errors: np.ndarray) -> float:
    """The median slope between notes that lie well apart, over the whole take."""
    if len(errors) <= OPENING_NOTES[0]:
        return 0.0
    errors = errors[np.linspace(0, len(errors) - 1, min(len(errors), DRIFT_POINTS)).astype(int)]
    early, late = np.triu_indices(len(errors), len(errors) // 3)
    return float(np.median((errors[late] - errors[early]) / (late - early))) * (len(errors) - 1)


def marked_shift(targets: Sequence[Note], result: Result) -> float | None:
    """Return the semitones above `targets` at which a take was marked, if a held note tells."""
    shifts = [
        note.sung.pitch - note.cents / 100 - target.pitch
        for target, note in zip(targets, result.notes, strict=False)
        if note.sung and note.cents is not None and target.end_pitch is None
    ]
    return float(np.median(shifts)) if shifts else None
