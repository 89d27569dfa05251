"""Which semitones were meant, and in which key, by a singer who is neither at 440 Hz nor steady.

The singer's scale is followed from note to note: it may drift a little at a time, or move by whole
semitones at a change of key. Notes are rounded against it, so only their intervals matter.
"""

from collections.abc import Sequence

import numpy as np

from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note

STEPS = 10  # places for the scale in each semitone
SCATTER = 0.25  # semitones by which an ordinary singer misses a note
SURE_SECONDS = 0.4  # a shorter note says less about the scale
OPENING_NOTES = 12  # the tuning is that of these, before any drift

# Costs are negative log likelihoods.
DEGREE_COSTS = (0, 2, 0, 2, 0, 0, 1.6, 0, 1.3, 0, 1.6, 0)  # of each semitone above do
DRIFT_COST = 0.9  # for each step; a whole semitone of drift must cost more than a new key
NEW_KEY_COST = 6.0
USUAL_TUNING = -0.08  # semitones: voices sink, and 432 Hz is commoner than 448
TUNING_SPREAD = 0.25  # semitones
SIGNATURE_COST = 0.5  # for each sharp or flat, when the tuning lies between two keys
GIVEN_KEY_COST = 1.0  # likewise, for each one away from a stated key

FIRST_NOTE_WORTH, LAST_NOTE_WORTH = 0.7, 2.5  # for a key whose keynote it is
MAJOR_WORTH = 0.7  # major tunes are twice as common
# How much of a tune is spent on each semitone above its keynote.
_PROFILES = {
    "major": (20, 0.4, 14, 0.4, 18, 11, 1, 18, 0.4, 10, 0.8, 6),
    "minor": (20, 0.6, 13, 16, 0.5, 12, 0.6, 18, 7, 1.5, 6, 4),
}


def intended_pitches(
    notes: Sequence[Note], *, tuning: float | None = None, key: Key | None = None
) -> tuple[list[int], float]:
    """Return each note's semitone, and the tuning in semitones from A4 = 440 Hz."""
    sung = np.array([note.pitch for note in notes], float)
    if tuning is not None:
        return np.rint(sung - tuning).astype(int).tolist(), tuning
    weights = np.minimum([note.duration / SURE_SECONDS for note in notes], 1)
    centre = np.angle(np.sum(weights * np.exp(2j * np.pi * sung))) / (2 * np.pi)
    do, drift = _follow_scale(sung - centre, weights)
    degrees = np.argmin(_degree_costs((sung - centre - do)[:, None]), axis=-1)
    misses = (sung - centre - do - degrees + 6) % 12 - 6
    pitches = np.rint(sung - centre - misses - drift).astype(int)
    opening = slice(OPENING_NOTES)
    offset = float(np.average((sung - pitches)[opening], weights=weights[opening] + 1e-9))

    def cost(shift: int) -> float:
        found = find_key(notes, (pitches + shift).tolist())
        distance = abs((found.signature - (key.signature if key else 0) + 6) % 12 - 6)
        surprise = ((offset - shift - USUAL_TUNING) / TUNING_SPREAD) ** 2 / 2
        return surprise + (GIVEN_KEY_COST if key else SIGNATURE_COST) * distance

    shift = min((int(np.floor(offset)), int(np.floor(offset)) + 1), key=cost)
    return (pitches + shift).tolist(), offset - shift


def find_key(notes: Sequence[Note], pitches: Sequence[int]) -> Key:
    """Return the major or minor key that best explains the pitches, and above all the last."""
    lengths = np.sqrt([max(note.duration, 0.0) for note in notes])
    spent = np.bincount(np.mod(pitches, 12), lengths / (lengths.mean() or 1), 12)

    def likelihood(key: Key) -> float:
        tonic = key.tonic.pitch_class
        shares = np.roll(_PROFILES[key.mode], tonic) / sum(_PROFILES[key.mode])
        starts, ends = (pitch % 12 == tonic for pitch in (pitches[0], pitches[-1]))
        by_ends = LAST_NOTE_WORTH * ends + FIRST_NOTE_WORTH * starts
        return float(spent @ np.log(shares)) + by_ends + MAJOR_WORTH * (key.mode == "major")

    return max((Key.on(tonic, mode) for mode in _PROFILES for tonic in range(12)), key=likelihood)


def _degree_costs(above_do: np.ndarray) -> np.ndarray:
    """Return, along the last axis, the cost of each degree as the one that was meant."""
    misses = (above_do - np.arange(12) + 6) % 12 - 6
    return (misses / SCATTER) ** 2 / 2 + DEGREE_COSTS


def _follow_scale(sung: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return for each note where do lies, and how far the tuning is from whole semitones."""
    count = 12 * STEPS
    places = np.arange(count) / STEPS
    steps = np.subtract.outer(np.arange(count), np.arange(count))  # to, from
    slips = (steps + STEPS // 2) % STEPS - STEPS // 2
    moves = DRIFT_COST * np.abs(slips) + NEW_KEY_COST * ((steps - slips) % count != 0)
    costs = np.zeros(count)
    came_from = np.zeros((len(sung), count), np.int16)
    for index, (pitch, weight) in enumerate(zip(sung, weights, strict=True)):
        options = costs + moves
        came_from[index] = options.argmin(axis=1)
        fit = _degree_costs((pitch - places)[:, None]).min(axis=1)
        costs = options.min(axis=1) + weight * fit
    path = [int(costs.argmin())]
    for choices in came_from[:0:-1]:
        path.append(int(choices[path[-1]]))
    path.reverse()
    return places[path], np.cumsum([path[0], *slips[path[1:], path[:-1]]]) / STEPS
