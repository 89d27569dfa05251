"""Choosing pitches for a rhythm, by the rules that make a line easy to sing.

Each rule is a weight on one note, on a move, or on two moves running. Lines are drawn in
proportion to the product of the weights, so a rule of weight zero is never broken. The shapeliest
of several drafts is kept.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.key import Key, Spelling

DRAFTS = 12
FEWEST_TONES = 4  # notes of the scale that a range must hold
WIDEST_SEMITONES = 19  # of a wider range only the middle is used, as a song would
DOMINANT = 4  # steps above the keynote
# How readily a line moves by each number of semitones. Tritones and sevenths are left out.
MOVES = (0.08, 1.0, 1.0, 0.4, 0.4, 0.3, 0.0, 0.25, 0.2, 0.2, 0.0, 0.0, 0.25)

Tone = tuple[int, Spelling]


@dataclass(frozen=True)
class Slot:
    """A note that has its rhythm and harmony, and waits for a pitch."""

    start: float  # quarters
    length: float
    root: int  # of the chord, in steps above the keynote
    strong: bool
    ends_phrase: bool = False
    echoes: int | None = None  # the index of an earlier note that this one repeats


def compose_line(
    slots: Sequence[Slot], key: Key, low: int, high: int, largest_leap: int, chance: random.Random
) -> list[Tone]:
    """Return a pitch and spelling for each slot, ending on the keynote."""
    spare = max(0, high - low - WIDEST_SEMITONES) // 2
    scale = [pitch for pitch in range(low + spare, high - spare + 1) if key.holds(pitch)]
    if len(scale) < FEWEST_TONES or not any(_degree(key, key.spell(p)) == 0 for p in scale):
        raise VocalTrainerError(tr("The range must hold the keynote and three more notes."))
    tones = [[_inflected(pitch, key, slot, high) for pitch in scale] for slot in slots]
    fits = [_fit(row, index, slots, key) for index, row in enumerate(tones)]
    pitches = np.array([[pitch for pitch, _ in row] for row in tones])
    moves = [np.ones((len(scale), len(scale)))] + [
        _moves(pitches[index - 1], pitches[index], slots[index - 1].length, largest_leap)
        for index in range(1, len(slots))
    ]
    turns = _turns(len(scale))
    drafts = [_draft(slots, fits, moves, turns, chance) for _ in range(DRAFTS)]
    lines = [[row[i] for row, i in zip(tones, draft, strict=True)] for draft in drafts if draft]
    if not lines:
        raise VocalTrainerError(tr("No melody fits that range. Widen it, or allow a larger leap."))
    return max(lines, key=lambda line: _shape([pitch for pitch, _ in line], largest_leap))


def _degree(key: Key, spelling: Spelling) -> int:
    """Return the steps from the keynote up to this letter, 0 to 6."""
    return 4 * (spelling.fifths - key.tonic.fifths) % 7


def _inflected(pitch: int, key: Key, slot: Slot, high: int) -> Tone:
    """Return the scale's note, with the seventh of a minor key raised under the dominant."""
    spelling = key.spell(pitch)
    leads = key.mode == "minor" and slot.root == DOMINANT and _degree(key, spelling) == 6
    return (pitch + 1, spelling.moved(7)) if leads and pitch < high else (pitch, spelling)


def _fit(tones: list[Tone], index: int, slots: Sequence[Slot], key: Key) -> np.ndarray:
    """Return the weight of each tone at one place: harmony, cadences and an arch."""
    slot = slots[index]
    degrees = np.array([_degree(key, spelling) for _, spelling in tones])
    in_chord = np.isin((degrees - slot.root) % 7, (0, 2, 4))
    if index == len(slots) - 1 or (slot.ends_phrase and slot.root == 0):
        return (degrees == 0) * 1.0
    if index == 0:
        return np.select([degrees == 0, in_chord], [1.0, 0.3], 0.0)
    if slot.ends_phrase:
        return np.where(np.isin(degrees, (1, DOMINANT)), 1.0, 1e-4)
    if index == len(slots) - 2:
        return np.select([np.isin(degrees, (1, 6)), np.isin(degrees, (2, 4))], [1, 0.05], 1e-5)
    arch = 0.25 + 0.45 * math.sin(math.pi * index / len(slots))
    height = np.linspace(0, 1, len(tones))
    passing = 0.03 if slot.strong else 0.6
    return np.where(in_chord, 1.0, passing) * np.exp(-((height - arch) ** 2))


def _moves(before: np.ndarray, after: np.ndarray, length: float, largest_leap: int) -> np.ndarray:
    """Return the weight of going from each tone, held for `length` quarters, to each other."""
    semitones = np.abs(after[None, :] - before[:, None])
    steps = np.abs(np.subtract.outer(np.arange(len(before)), np.arange(len(after))))
    weights = np.append(MOVES, 0.0)[np.minimum(semitones, len(MOVES))]
    weights[(steps > 1) & (semitones > largest_leap)] = 0.0
    weights[(steps == 0) & (semitones > 0)] = 0.0
    weights[(steps == 1) & (semitones > 2)] *= 0.05 if _is_gapless(before) else 2
    weights[steps > 1] *= 0.01 if length < 0.5 else min(1.0, length) ** 2
    return weights


def _is_gapless(pitches: np.ndarray) -> bool:
    """Whether the scale has semitones, so that a wider step in it is an augmented second."""
    return bool((np.diff(pitches) == 1).any())


def _turns(count: int) -> np.ndarray:
    """Return the weight of each three tones running."""
    a, b, c = np.indices((count,) * 3)
    first, second = b - a, c - b
    onward = first * second > 0
    weights = np.ones((count,) * 3)
    weights[onward & (abs(first) == 1) & (abs(second) == 1)] = 1.6  # scales flow
    weights[(first == -second) & (first != 0)] = 0.45  # rocking goes nowhere
    weights[(abs(first) > 2) & onward] = 0.03  # a leap turns back
    weights[(abs(first) > 2) & (abs(second) > 2)] = 0.02
    weights[(abs(second) > 2) & onward] *= 0.3
    weights[(first == 0) & (second == 0)] = 0.01
    return weights


def _draft(
    slots: Sequence[Slot],
    fits: list[np.ndarray],
    moves: list[np.ndarray],
    turns: np.ndarray,
    chance: random.Random,
) -> list[int] | None:
    """Draw a line, then draw it again with its opening held and repeated where it echoes."""
    free = _draw(fits, moves, turns, chance)
    held = {i: slot.echoes for i, slot in enumerate(slots) if slot.echoes is not None}
    if not free or not held:
        return free
    held |= {source: source for source in held.values()}
    only = np.eye(len(turns))
    pinned = [only[free[held[i]]] if i in held else fit for i, fit in enumerate(fits)]
    return _draw(pinned, moves, turns, chance) or free


def _draw(
    fits: list[np.ndarray], moves: list[np.ndarray], turns: np.ndarray, chance: random.Random
) -> list[int] | None:
    """Return indices of tones, summing the weights forward and then choosing backward."""
    pairs = [fits[0][:, None] * moves[1] * fits[1]]
    for fit, move in zip(fits[2:], moves[2:], strict=True):
        weights = np.einsum("ab,abc->bc", pairs[-1], turns) * move * fit
        pairs.append(weights / (weights.sum() or 1))
    if not pairs[-1].any():
        return None

    def choose(weights: np.ndarray) -> int:
        return chance.choices(range(weights.size), weights.ravel().tolist())[0]

    line = list(divmod(choose(pairs[-1]), len(turns)))
    for weights in reversed(pairs[:-1]):
        line.insert(0, choose(weights[:, line[0]] * turns[:, line[0], line[1]]))
    return line


def _shape(pitches: list[int], largest_leap: int) -> float:
    """Rate a line: varied, with one high point, mostly steps, and the leap that was asked for."""
    sizes = [abs(after - before) for before, after in pairwise(pitches)]
    leaping = sum(size > 2 for size in sizes) / len(sizes)
    return (
        0.4 * min(len(set(pitches)), 8)
        - 0.4 * pitches.count(max(pitches))
        - 0.3 * sizes.count(0)
        - 6 * max(0.0, leaping - 0.35)
        + 2 * (max(sizes) >= largest_leap - 1)
    )
