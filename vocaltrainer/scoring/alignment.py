"""Following a singer through a tune at their own pace, one sung note at a time.

A beam search keeps the likeliest readings of the take so far. Each knows where the singer is,
and the key and tempo that they have taken, so a drifting voice is still understood. Each note
costs the same work however long the tune, and the live cursor takes the same steps as the score.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.scoring.targets import within_octave

BEAM = 32  # readings kept
LEAP_NOTES = 48  # how far back or on a singer may leap; the very start is always in reach
SKIP_NOTES = 4  # a step may pass over this many targets, or more if they are one unbroken tone
UNBROKEN_NOTES = 64

# Costs, where a plainly wrong note costs 1.
MISSED = 0.8
EXTRA = 1.0  # for an extra note as long as its target; a brief one costs less
BRIEF_EXTRA = 0.35
CONTINUED = 0.6  # a second sung note on the pitch of the same target
UNBROKEN = 0.3  # a repeated note with no new attack
LEAP = 3.0
LEAP_AFTER_PAUSE = 1.6
UNFINISHED = 2.5  # the most for stopping before the end
NEW_KEY = 0.35  # for a note that is in tune only with the one before it
OTHER_KEY = 0.3  # for a first note that is not in the written key
OFF_KEY = 0.2  # for any note far from its written pitch: that key is the likeliest
TIMING = 0.25  # for a note that comes twice as soon or late as it should, or worse

WRONG_SEMITONES = 2.0
WHOLE_SECONDS = 0.3  # a note this long is no slip, however long its target
PAUSE_SECONDS = 0.4
KEY_FOLLOWING = 0.35  # share of each note's error by which the key moves
TEMPO_FOLLOWING = 0.25
SHORTEST_SECONDS = 0.01


@dataclass(frozen=True)
class Readings:
    """Ways to understand the notes so far, the cheapest first. Each field has one value a way."""

    cost: np.ndarray
    first: np.ndarray  # the targets that the last paired note stands for; -1 before the first
    last: np.ndarray
    onset: np.ndarray  # of that note
    error: np.ndarray  # its semitones from its target
    key: np.ndarray  # semitones from the written key
    stretch: np.ndarray  # log2 of the seconds sung for each second written
    count: np.ndarray  # notes paired so far
    parent: np.ndarray  # the reading that this grew from, one note earlier
    moved: np.ndarray  # whether the newest note began a target

    def __getitem__(self, ways: np.ndarray) -> "Readings":
        return Readings(*(getattr(self, name)[ways] for name in _FIELDS))


_FIELDS = [field.name for field in fields(Readings)]


class Aligner:
    def __init__(self, targets: list[Note]) -> None:
        self._pitch = np.array([target.pitch for target in targets], float)
        self._pitched = np.array([target.pitched for target in targets], bool)
        self._sliding = np.array([target.end_pitch is not None for target in targets], bool)
        self._onset = np.array([target.onset for target in targets], float)
        self._offset = np.array([target.offset for target in targets], float)
        self._repeats = _repeats(targets)

    def opening(self) -> Readings:
        zero, nowhere = np.zeros(1), np.full(1, -1)
        return Readings(zero, nowhere, nowhere, zero, zero, zero, zero, zero, nowhere, zero > 0)

    def hear(self, readings: Readings, note: Note, silence: float) -> Readings:
        """Return the readings after one more note, which followed `silence` seconds of rest."""
        staying, moving = self._stay(readings, note), self._move(readings, note, silence)
        both = ((getattr(staying, name), getattr(moving, name)) for name in _FIELDS)
        ways = Readings(*map(np.concatenate, both))
        order = np.argsort(ways.cost, kind="stable")
        # A reading that took the note as an extra is kept beside one that paired it.
        _, cheapest = np.unique((2 * ways.last + ways.moved)[order], return_index=True)
        return ways[order[np.sort(cheapest)[:BEAM]]]

    def closing(self, readings: Readings) -> int:
        """Return the likeliest reading, given that the singer has stopped."""
        left = len(self._pitch) - 1 - readings.last
        return int(np.argmin(readings.cost + np.minimum(MISSED * left, UNFINISHED)))

    def _stay(self, readings: Readings, note: Note) -> Readings:
        """The note is an extra one, or more of the same target."""
        at = np.maximum(readings.last, 0)
        length = (self._offset[at] - self._onset[at]) * 2**readings.stretch
        share = np.minimum(1, note.duration / np.clip(length, SHORTEST_SECONDS, WHOLE_SECONDS))
        cost = BRIEF_EXTRA + (EXTRA - BRIEF_EXTRA) * share
        apart = np.abs(note.pitch - self._pitch[at] - readings.error)
        same = (readings.last >= 0) & ((apart < 1) | self._sliding[at])
        return replace(
            readings,
            cost=readings.cost + np.where(same, np.minimum(cost, CONTINUED), cost),
            parent=np.arange(len(at)),
            moved=np.zeros(len(at), bool),
        )

    def _move(self, readings: Readings, note: Note, silence: float) -> Readings:
        """The note begins a target."""
        parent, first, last, cost, leapt = self._steps(readings, silence)
        before = readings[parent]
        pitch_cost, error, key = self._judge_pitch(before, note, first)
        timing_cost, stretch = self._judge_timing(before, note, first, leapt)
        cost = cost + before.cost + pitch_cost + timing_cost
        cost += self._judge_length(before, note, first, last)
        onset, moved = np.full(len(cost), note.onset), np.ones(len(cost), bool)
        count = before.count + 1
        return Readings(cost, first, last, onset, error, key, stretch, count, parent, moved)

    def _steps(self, readings: Readings, silence: float) -> tuple[np.ndarray, ...]:
        """Every step on offer: its reading, first and last target, cost, and whether it leaps."""
        parent, skipped = np.divmod(np.arange(len(readings.last) * SKIP_NOTES), SKIP_NOTES)
        here = readings.last[0]
        leaps = np.append(np.arange(here - LEAP_NOTES, here + LEAP_NOTES), 0)
        leap_cost = LEAP_AFTER_PAUSE if silence >= PAUSE_SECONDS else LEAP
        forward_cost = np.where(leaps > here, MISSED, 0.0)
        first = np.append(readings.last[parent] + 1 + skipped, leaps)
        cost = np.append(MISSED * skipped, leap_cost + forward_cost)
        leapt = np.arange(len(first)) >= len(parent)
        parent = np.append(parent, np.zeros(len(leaps), int))
        steps = np.flatnonzero((first >= 0) & (first < len(self._pitch)))
        # A step onto repeated notes is offered once for each number that one tone may stand for.
        choices = np.where(cost[steps] > 0, 1, 1 + self._repeats[first[steps]])
        held = np.arange(choices.sum()) - np.repeat(np.cumsum(choices) - choices, choices)
        steps = np.repeat(steps, choices)
        cost = cost[steps] + UNBROKEN * np.sqrt(held)
        return parent[steps], first[steps], first[steps] + held, cost, leapt[steps]

    def _judge_pitch(
        self, before: Readings, note: Note, target: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the cost, and the new `error` and `key`."""
        pitched = self._pitched[target]
        if not note.pitched:
            return np.where(pitched, np.inf, 0.0), before.error, before.key
        error = note.pitch - self._pitch[target]
        from_key = within_octave(error - before.key)
        in_key = np.abs(from_key) / WRONG_SEMITONES
        in_step = np.abs(within_octave(error - before.error)) / WRONG_SEMITONES + NEW_KEY
        cost = np.minimum(np.minimum(in_key, in_step), np.where(before.count, 1, OTHER_KEY))
        cost += OFF_KEY * np.minimum(np.abs(within_octave(error)) / WRONG_SEMITONES, 1)
        following = np.maximum(KEY_FOLLOWING, 1 / (before.count + 1))
        key = before.key + np.where(in_key < 1, following * from_key, 0)
        key = np.where((before.count == 0) | (in_step < np.minimum(in_key, 1)), error, key)
        return cost * pitched, error, np.where(pitched, key, before.key)

    def _judge_timing(
        self, before: Readings, note: Note, target: np.ndarray, leapt: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the cost of when the note came, and the new `stretch`."""
        written = np.maximum(self._onset[target] - self._onset[before.first], SHORTEST_SECONDS)
        taken = np.maximum(note.onset - before.onset, SHORTEST_SECONDS)
        surprise = np.where(
            leapt | (before.count == 0), 0, np.log2(taken / written) - before.stretch
        )
        following = np.maximum(TEMPO_FOLLOWING, 1 / np.maximum(before.count, 1))
        stretch = before.stretch + following * np.clip(surprise, -1, 1)
        return TIMING * np.minimum(np.abs(surprise), 1), stretch

    def _judge_length(
        self, before: Readings, note: Note, first: np.ndarray, last: np.ndarray
    ) -> np.ndarray:
        """Only the length of a tone tells how many repeated notes it stands for."""
        written = np.maximum(self._offset[last] - self._onset[first], SHORTEST_SECONDS)
        surprise = np.log2(note.duration / written) - before.stretch
        too_long = TIMING * np.clip(surprise, 0, 2)
        return np.where(last > first, 2 * TIMING * np.abs(surprise), too_long)


def _repeats(targets: list[Note]) -> np.ndarray:
    """For each target, how many more follow that could be sung with it as one tone."""
    repeats = np.zeros(len(targets), int)
    for index in reversed(range(len(targets) - 1)):
        one, other = targets[index : index + 2]
        unpitched = not (one.pitched or other.pitched)
        slides_on = one.end_pitch is not None
        same = unpitched or slides_on or abs(one.pitch - other.pitch) < 0.5
        if same and other.onset - one.offset < PAUSE_SECONDS:
            repeats[index] = min(repeats[index + 1] + 1, UNBROKEN_NOTES)
    return repeats
