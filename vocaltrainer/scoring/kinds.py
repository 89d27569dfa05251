"""What kind of take it was: on the note, in another key, or one of the ways of missing the tune.

A score says how well a take went. Its kind says what to do next.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.scoring.targets import within_octave

Kind = Literal["on the note", "another key", "squeezed", "one note", "lost", "too little"]
ASTRAY: tuple[Kind, ...] = ("squeezed", "one note", "lost")

FAR_CENTS = 100  # from here a miss is a direction, and its cents mean nothing to a singer

# Pitches and intervals are in semitones.
NEAR = 1.0  # nearer than the next note
NEAR_SHARE = 0.5  # of the notes, for a take to be on them
RIGHT_TUNE, RIGHT_TUNE_SHARE = 0.75, 0.75  # what is praised is held to more
INTERVALS_SHARE = 0.65  # near their size, in a tune whose key wanders; chance gives nearly half
WANDERING = 2.5  # able singers lie this far from the key when nothing plays along
SUNG_SHARE = 0.5  # of the notes; fewer tell nothing of the singer
TUNE_COMPASS = 2.0  # anything narrower is one pitch, and has no intervals to judge
SQUEEZED_GAIN, ONE_NOTE_GAIN = 0.7, 0.2  # sung interval over written
SQUEEZED_FIT = 0.6  # of the misfit of true intervals, which shrunken ones must get under
DRONE_SECONDS = 4.0  # are enough to tell, however long the tune
MOST_NOTES = 200  # more are thinned, since each pair is compared
OPENING_NOTES = 3

RECENT_TAKES = 5  # by which a singer is judged
TAKES_READ = 8  # to find so many that tell anything
FEWEST_MISSES = 2  # anyone may miss once


@dataclass(frozen=True)
class TakeKind:
    name: Kind
    semitones: int = 0  # by which the take lay above its notes, in the octave that was chosen
    tune_score: float | None = None  # in another key: the pitch score there

    @property
    def astray(self) -> bool:
        return self.name in ASTRAY

    @property
    def missed(self) -> bool:
        """Whether the singer sang, and was nowhere near the pitch that was given."""
        return self.astray or abs(self.semitones) > WANDERING


def take_kind(result: Result) -> TakeKind:
    """Tell the kind from the held notes. Slides and rhythm play no part."""
    held = [n for n in result.notes if n.target.pitched and n.target.end_pitch is None]
    sung = [(n.target.pitch, n.cents / 100) for n in held if n.cents is not None]
    if not sung or len(sung) < SUNG_SHARE * len(held):
        if _drones(held):
            return TakeKind("one note")
        return TakeKind("lost" if held and result.astray_seconds >= _enough(held) else "too little")
    written, errors = np.array(sung, float).T
    key = float(np.median(errors))
    name = _name(written, errors, key)
    if name == "another key":
        tuned = np.maximum(0, 1 - np.abs(errors - key))
        return TakeKind(name, round(key), 100 * float(tuned.sum()) / len(held))
    return TakeKind(name, 0 if name == "on the note" else round(key))


def cannot_match(newest_first: Iterable[TakeKind]) -> bool:
    """Whether a singer keeps missing the pitch: in the last two takes, or in most recent ones.

    Two takes on the note in a row put an end to it.
    """
    missed = [kind.missed for kind in newest_first if kind.name != "too little"][:RECENT_TAKES]
    latest = sum(missed[:FEWEST_MISSES])
    mostly = sum(missed) >= FEWEST_MISSES and 2 * sum(missed) > len(missed)
    return latest == FEWEST_MISSES or (latest > 0 and mostly)


def wants_lesson(kind: TakeKind, earlier: Iterable[TakeKind]) -> bool:
    """Whether a take leads to Find the note. One in another key does so only as a habit."""
    return kind.astray or (kind.missed and cannot_match([kind, *earlier]))


def _drones(notes: list[NoteResult]) -> bool:
    """Whether one tone lasted for much of a tune. At the singer's pace it passes for few notes."""
    sung = [note.sung for note in notes if note.sung]
    if not sung or np.ptp([note.target.pitch for note in notes]) < TUNE_COMPASS:
        return False
    seconds = sum(note.duration for note in sung)
    due = sum(note.target.duration for note in notes if note.sung)
    return bool(
        seconds >= max(_enough(notes), 2 * due) and np.ptp([n.pitch for n in sung]) < 1.5 * NEAR
    )


def _enough(notes: list[NoteResult]) -> float:
    return min(SUNG_SHARE * sum(note.target.duration for note in notes), DRONE_SECONDS)


def _name(written: np.ndarray, errors: np.ndarray, key: float) -> Kind:
    is_tune = np.ptp(written) >= TUNE_COMPASS
    if is_tune and (gain := _shrunken(written, written + errors)) is not None:
        return "one note" if gain < ONE_NOTE_GAIN else "squeezed"
    began = float(np.median(errors[:OPENING_NOTES]))
    in_own_key = np.mean(_apart(errors - key) < RIGHT_TUNE) >= RIGHT_TUNE_SHARE
    if is_tune and in_own_key and _apart(key) >= RIGHT_TUNE and _apart(began) >= NEAR / 2:
        return "another key"
    if np.mean(_apart(errors) < NEAR) >= NEAR_SHARE:
        return "on the note"
    slips = _apart(np.diff(errors))[np.diff(written) != 0]
    wanders = is_tune and _apart(began) < WANDERING and np.mean(slips < NEAR) >= INTERVALS_SHARE
    return "on the note" if wanders else "lost"


def _apart(errors: np.ndarray | float) -> np.ndarray:
    """A note in another octave is the same note."""
    return np.abs(within_octave(np.asarray(errors)))


def _shrunken(written: np.ndarray, sung: np.ndarray) -> float | None:
    """Return the share of each interval that was sung, if the take is the tune drawn smaller."""
    kept = np.linspace(0, len(written) - 1, min(len(written), MOST_NOTES)).astype(int)
    written, sung = written[kept], sung[kept]
    asked, made = np.subtract.outer(written, written), np.subtract.outer(sung, sung)
    wide = asked >= TUNE_COMPASS
    if not wide.any():
        return None
    gain = max(0.0, float(np.median(made[wide] / asked[wide])))
    misfit, true_misfit = (_misfit(sung - share * written) for share in (gain, 1.0))
    fits = misfit < min(SQUEEZED_FIT * true_misfit, NEAR)
    return gain if gain < SQUEEZED_GAIN and fits else None


def _misfit(errors: np.ndarray) -> float:
    """The mean distance from the usual error, in which one wild note counts for little."""
    return float(np.minimum(np.abs(errors - np.median(errors)), 2 * NEAR).mean())
