"""Laying chords out on the keyboard: a bass, and a hand that moves as little as it can."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from vocaltrainer.music.chord import Chord
from vocaltrainer.music.key import Spelling

BASS = range(41, 56)  # F2 to G3
HAND = range(53, 75)  # F3 to D5: lower, close chords are muddy
BASS_HOME, HAND_HOME = 48, 62
FEWEST_FINGERS, MOST_FINGERS = 3, 4
# What counts against a voicing, in semitones of movement.
_ASTRAY_COST = 0.5  # for each semitone from home
_ABOVE_TUNE_COST = 1.0  # for each semitone over the tune
_CLUSTER_COST = 4.0  # for neighbouring keys

Voicing = tuple[int, ...]  # pitches, from the lowest


def voiced(chords: Sequence[Chord], ceilings: Sequence[float]) -> list[Voicing]:
    """Return the smoothest way through the chords, each if it can under the tune's `ceiling`."""
    options = [_hands(_fingered(chord)) for chord in chords]
    costs: dict[Voicing, float] = {}
    steps: list[dict[Voicing, Voicing]] = []  # the best hand before each
    for hands, ceiling in zip(options, ceilings, strict=True):
        best = {
            hand: min(((c + _movement(h, hand), h) for h, c in costs.items()), default=(0.0, ()))
            for hand in hands
        }
        costs = {hand: cost + _awkwardness(hand, ceiling) for hand, (cost, _) in best.items()}
        steps.append({hand: before for hand, (_, before) in best.items()})
    path = [min(costs, key=costs.__getitem__, default=())]
    for step in reversed(steps[1:]):
        path.append(step[path[-1]])
    voicings, bass = [], BASS_HOME
    for chord, hand in zip(chords, reversed(path), strict=False):
        bass = _bass(chord.lowest, bass, under=min(hand, default=HAND.stop))
        voicings.append((bass, *hand))
    return voicings


def _bass(name: Spelling, before: int, *, under: int) -> int:
    pitches = [pitch for pitch in BASS if pitch % 12 == name.pitch_class and pitch < under]
    return min(pitches, key=lambda pitch: abs(pitch - before) + abs(pitch - BASS_HOME))


def _fingered(chord: Chord) -> frozenset[int]:
    """Return the pitch classes for the hand. A plain fifth, and a root in the bass, go first."""
    tones = {degree: name.pitch_class for degree, name in chord.tones.items()}
    spare = [5] if tones.get(5) == (chord.root.pitch_class + 7) % 12 else []
    spare += [1] if 1 in tones and chord.lowest == chord.root else []
    needed = sorted(tones.keys() - spare, key=lambda degree: (degree not in (3, 7), -degree))
    count = max(FEWEST_FINGERS, min(len(needed), MOST_FINGERS))
    return frozenset(tones[degree] for degree in (needed + spare)[:count])


@lru_cache(maxsize=256)
def _hands(pitch_classes: frozenset[int]) -> tuple[Voicing, ...]:
    """Return every close position of the notes within the hand's range."""
    keys = [pitch for pitch in HAND if pitch % 12 in pitch_classes]
    count = len(pitch_classes)
    return tuple(tuple(keys[first : first + count]) for first in range(len(keys) - count + 1))


@lru_cache(maxsize=4096)
def _movement(before: Voicing, after: Voicing) -> float:
    def reach(start: Voicing, goal: Voicing) -> int:
        return sum(min((abs(pitch - other) for other in goal), default=0) for pitch in start)

    return (reach(before, after) + reach(after, before)) / 2


def _awkwardness(hand: Voicing, ceiling: float) -> float:
    if not hand:
        return 0.0
    return (
        _ASTRAY_COST * abs(sum(hand) / len(hand) - HAND_HOME)
        + _ABOVE_TUNE_COST * max(0.0, hand[-1] - max(ceiling, HAND_HOME))
        + _CLUSTER_COST * sum(high - low == 1 for low, high in pairwise(hand))
    )
