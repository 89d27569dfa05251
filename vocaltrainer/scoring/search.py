"""Find by singing: which tunes hold a phrase, in any key and at any tempo."""

from collections.abc import Iterable

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.notes.octaves import OCTAVE
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.targets import within_octave

FEWEST_NOTES = 3  # fewer fit almost any tune
MOST_NOTES = 40  # more tell nothing new
WRONG_SEMITONES = 2.0
KEYS = np.arange(0, OCTAVE, 0.5)[:, None]  # semitones from the written key

# Costs, where a plainly wrong note costs 1.
EXTRA = MISSED = 0.8
UNBROKEN = 0.3  # a repeated note with no new attack
DRIFT = 0.15  # for moving a quarter tone
MID_TUNE = 0.5  # people mostly sing the opening
UNLIKE = 0.5  # the mean cost of a note at which closeness is 0


def find_by_singing(track: Track, exercises: Iterable[Exercise]) -> list[tuple[Exercise, float]]:
    """Return the exercises with their closeness from 0 to 100, the closest first.

    The list is empty if too little was sung to tell.
    """
    sung = find_notes(track)[:MOST_NOTES]
    if len(sung) < FEWEST_NOTES:
        return []
    costs = []
    for exercise in exercises:
        tune = np.array([note.pitch for note in exercise.notes if note.pitched], float)
        if len(tune):
            costs.append((exercise, _cost(sung, tune) / len(sung)))
    costs.sort(key=lambda entry: entry[1])
    return [(exercise, 100 * max(0.0, 1 - cost / UNLIKE)) for exercise, cost in costs]


def _cost(sung: list[Note], tune: np.ndarray) -> float:
    """The cheapest fit of the sung notes to any stretch of the tune.

    `reached[key, n]` is the cost of having got past the first n written notes in that key.
    """
    missing = np.where(np.diff(tune, prepend=np.nan) == 0, UNBROKEN, MISSED)
    reached = np.full((len(KEYS), len(tune) + 1), MID_TUNE)
    reached[:, 0] = 0
    for note in sung:
        wrong = np.minimum(np.abs(within_octave(note.pitch - tune - KEYS)) / WRONG_SEMITONES, 1)
        drifted = np.minimum(np.roll(reached, 1, axis=0), np.roll(reached, -1, axis=0)) + DRIFT
        before = np.minimum(reached, drifted)
        reached = before + EXTRA
        paired = np.minimum(before[:, :-1], before[:, 1:] + UNBROKEN) + wrong
        reached[:, 1:] = np.minimum(reached[:, 1:], paired)
        reached[:, 1:] = np.minimum(reached[:, 1:], reached[:, :-1] + missing)
    return float(reached.min())
