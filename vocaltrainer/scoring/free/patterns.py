"""Telling a scale or an arpeggio from its notes, when they are not all in tune.

Each pattern is laid over the sung notes at the height that suits it best. Costs are in nats, so a
common pattern with one flat note beats a rare one that fits a little better.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import Literal

import numpy as np

from vocaltrainer.music.key import MODES, Key
from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import middle

Shape = Literal["scale", "five notes", "arpeggio", "chromatic"]
Way = Literal["up", "down", "up and down", "down and up"]

SCATTER, FREEDOM = 0.22, 4  # of an amateur's errors in semitones, as Student's t
UNCHOSEN_MODE = 2.5  # a major third may be 70 cents flat before it is a minor one
RARE_MODE = 3.3
REPEAT = 0.8  # for a step that is sung twice
PASSING_SHARE, PASSING = 0.5, 1.5  # a sound this brief beside the others may be only on the way
WRONG, HOPELESS = 0.8, 1.5  # semitones off: another note, and no attempt at this one
NOTES_FOR_A_WRONG_ONE = 7
LOOSEST = {"scale": 1.6, "five notes": 1.2, "arpeggio": 1.1, "chromatic": 0.9}  # nats a note
FEWEST_CHROMATIC, FEWEST_IN_A_DRILL = 6, 7  # notes
MOST_ROUNDS = 3  # up and down again, in one phrase
OWN_TONIC = 0.65  # semitones within which a pattern is taken to start on the chosen key's tonic

_EVERYDAY_MODES = {
    "major": 0.0,
    "minor": UNCHOSEN_MODE,
    "harmonic minor": UNCHOSEN_MODE,
    "melodic minor": RARE_MODE,
    "major pentatonic": 0.0,
    "minor pentatonic": UNCHOSEN_MODE,
}


@dataclass(frozen=True)
class Pattern:
    shape: Shape
    mode: str  # a key of MODES
    way: Way
    steps: tuple[int, ...]  # semitones above the lowest note, in the order sung

    @property
    def is_whole_drill(self) -> bool:
        """Whether it comes back to its start, by too many notes to be the opening of a tune."""
        return self.steps[0] == self.steps[-1] and len(self.steps) >= FEWEST_IN_A_DRILL


@dataclass(frozen=True)
class PatternFit:
    pattern: Pattern
    lowest: float  # the pitch at which its lowest note was meant, going by all the notes
    places: tuple[int | None, ...]  # each sung note's index in `steps`; None if it is on the way
    cost: float

    def tonic(self, key: Key) -> int:
        """Return the written pitch of the lowest note."""
        own = key.tonic.pitch_class + 12 * round((self.lowest - key.tonic.pitch_class) / 12)
        return own if abs(self.lowest - own) <= OWN_TONIC else round(self.lowest)


def find_pattern(notes: Sequence[Note], key: Key) -> PatternFit | None:
    """Return the scale or arpeggio that these notes are, if they are one."""
    if len(notes) < 3 or any(note.end_pitch is not None for note in notes):
        return None
    pitches, lengths = np.array([(note.pitch, note.duration) for note in notes]).T
    brief = lengths < PASSING_SHARE * middle(lengths)
    low, high = pitches[~brief].min(), pitches[~brief].max()
    fits = []
    for pattern in _patterns(key.mode):
        count, compass = len(pattern.steps), max(pattern.steps)
        if count <= len(notes) <= 2 * count and abs(high - low - compass) <= HOPELESS:
            ends = pitches[~brief][[0, -1]] - (pattern.steps[0], pattern.steps[-1])
            guess = middle(np.array([*ends, low, high - compass]))
            if np.abs(ends - guess).max() <= HOPELESS:
                fits.append(_fitted(pattern, pitches, brief, guess))
    return min(filter(None, fits), key=lambda fit: fit.cost + _rarity(fit, key), default=None)


def _rarity(fit: PatternFit, key: Key) -> float:
    pattern = fit.pattern
    usual = _EVERYDAY_MODES.get(pattern.mode, np.inf)
    if pattern.shape == "chromatic" or fit.tonic(key) % 12 != key.tonic.pitch_class:
        return usual
    in_key = all(key.holds(key.tonic.pitch_class + step) for step in pattern.steps)
    return 0.0 if in_key or pattern.mode == key.mode else max(usual, UNCHOSEN_MODE)


def _fitted(
    pattern: Pattern, pitches: np.ndarray, brief: np.ndarray, lowest: float
) -> PatternFit | None:
    steps = np.array(pattern.steps)
    for _ in range(2):
        cost, places = _walk(_misfit(pitches[:, None] - lowest - steps), brief)
        kept = places >= 0
        errors = pitches[kept] - steps[places[kept]]
        lowest = middle(errors)
    errors = np.abs(errors - lowest)
    if (
        errors.max() > HOPELESS
        or np.sum(errors > WRONG) > len(steps) // NOTES_FOR_A_WRONG_ONE
        or cost > LOOSEST[pattern.shape] * len(steps)
    ):
        return None
    return PatternFit(pattern, lowest, tuple(n if n >= 0 else None for n in places.tolist()), cost)


def _misfit(errors: np.ndarray) -> np.ndarray:
    return (FREEDOM + 1) / 2 * np.log1p((errors / SCATTER) ** 2 / FREEDOM)


def _walk(misfit: np.ndarray, brief: np.ndarray) -> tuple[float, np.ndarray]:
    """Give every step, in order, one note or more. Return the cost and each note's step, or -1."""
    notes, steps = misfit.shape
    best = np.append(0.0, np.full(steps, np.inf))  # by the number of steps begun
    moves = np.zeros((notes, steps + 1), int)
    for note in range(notes):
        costs = np.full((3, steps + 1), np.inf)  # to step on, to stay, and to pass over the note
        costs[0, 1:], costs[1, 1:] = best[:-1] + misfit[note], best[1:] + misfit[note] + REPEAT
        if brief[note]:
            costs[2] = best + PASSING
        best, moves[note] = costs.min(axis=0), costs.argmin(axis=0)
    places, begun = np.full(notes, -1), steps
    for note in reversed(range(notes)):
        move = moves[note, begun]
        places[note] = -1 if move == 2 else begun - 1
        begun -= move == 0
    return float(best[-1]), places


@cache
def _patterns(chosen_mode: str) -> list[Pattern]:
    patterns = []
    for (shape, mode, up, down), rising in product(_ladders(chosen_mode), (True, False)):
        legs = (up, down[::-1]) if rising else (down[::-1], up)
        ways: tuple[Way, Way] = ("up", "up and down") if rising else ("down", "down and up")
        patterns.append(Pattern(shape, mode, ways[0], legs[0]))
        for turns in range(1, MOST_ROUNDS + 1):
            steps = legs[0][:1] + (legs[0][1:] + legs[1][1:]) * turns
            patterns.append(Pattern(shape, mode, ways[1], steps))
    return patterns


def _ladders(chosen_mode: str) -> Iterator[tuple[Shape, str, tuple[int, ...], tuple[int, ...]]]:
    """Yield the steps that are taken on the way up, and those on the way down, lowest first."""
    for mode, compass in product({**_EVERYDAY_MODES, chosen_mode: 0}, (12, 14, 24)):
        ladder = _ladder(mode, compass)
        if ladder[-1] == compass:
            yield "scale", mode, ladder, ladder
            if mode == "melodic minor":
                yield "scale", mode, ladder, _ladder("minor", compass)
    for mode in ("major", "minor"):
        five = _ladder(mode, 7)
        yield "five notes", mode, five, five
        for compass in (7, 12, 16, 19, 24):
            chord = tuple(step for step in range(compass + 1) if step % 12 in five[::2])
            yield "arpeggio", mode, chord, chord
    for count in range(FEWEST_CHROMATIC, 14):
        yield "chromatic", "major", tuple(range(count)), tuple(range(count))


def _ladder(mode: str, compass: int) -> tuple[int, ...]:
    classes = {7 * fifths % 12 for fifths in MODES[mode].degrees}
    return tuple(step for step in range(compass + 1) if step % 12 in classes)
