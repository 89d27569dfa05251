"""Which sung notes belong to which target, when the take keeps to the written time."""

from bisect import bisect_left, bisect_right
from dataclasses import replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.scoring.targets import within_octave

Pairing = list[list[Note]]  # for each target, the sung notes that belong to it

ENOUGH_OVERLAP = 0.5  # of the shorter of a sung note and a target
SAME_NOTE = 0.7  # semitones within which a sung note is plainly meant for a target
RIGHT_PITCH_WORTH = 0.45  # of overlap: a right note that is early or late is still that note
START_AGREEMENT = 0.12  # seconds each way within which notes agree on when the exercise began


def overlap(one: Note, other: Note) -> float:
    return min(one.offset, other.offset) - max(one.onset, other.onset)


def pair_in_time(targets: list[Note], sung: list[Note], key: float = 0.0) -> Pairing:
    """Pair notes that are on one clock. The singer is `key` semitones from the written key."""
    pairing: Pairing = [[] for _ in targets]
    onsets = [target.onset for target in targets]
    earliest = 0
    for note in sung:
        first = max(earliest, bisect_right(onsets, note.onset) - 1)
        near = range(first, bisect_left(onsets, note.offset))
        claims = {index: _claim(targets[index], note, key) for index in near}
        if claims and max(claims.values()) > 0:
            earliest = max(claims, key=claims.__getitem__)
            pairing[earliest].append(note)
    _share_unbroken_tones(targets, pairing)
    return pairing


def _claim(target: Note, note: Note, key: float) -> float:
    """Return how strongly `note` belongs to `target`, or 0 if it does not."""
    if (target.pitched and not note.pitched) or target.duration <= 0:
        return 0.0
    error = within_octave(np.array(note.pitch - key - target.pitch))
    bonus = RIGHT_PITCH_WORTH if not target.pitched or abs(error) < SAME_NOTE else 0.0
    shared = overlap(replace(target, offset=target.written_offset), note)
    if shared / min(note.duration, target.duration) + bonus < ENOUGH_OVERLAP:
        return 0.0
    return shared / note.duration + bonus


def _share_unbroken_tones(targets: list[Note], pairing: Pairing) -> None:
    """Give a target with no note of its own the part of a neighbour's that sounds through it."""

    def covers(note: Note, target: Note) -> bool:
        return overlap(note, target) > ENOUGH_OVERLAP * target.duration > 0

    for index in range(1, len(targets)):
        before, target = pairing[index - 1], targets[index]
        if before and not pairing[index] and covers(before[-1], target):
            before[-1], rest = cut(before[-1], targets[index - 1].offset, target.onset)
            pairing[index].append(rest)
    for index in reversed(range(len(targets) - 1)):
        after, target = pairing[index + 1], targets[index]
        if after and not pairing[index] and covers(after[0], target):
            head, after[0] = cut(after[0], target.offset, targets[index + 1].onset)
            pairing[index].append(head)


def cut(note: Note, offset: float, onset: float) -> tuple[Note, Note]:
    """Return one tone as two notes: the first ends where the second begins, at `onset`.

    `offset` is where the first should have ended, and serves if the tone is over by `onset`.
    """
    inside = (time for time in (onset, offset) if note.onset < time < note.offset)
    at = next(inside, (note.onset + note.offset) / 2)
    return replace(note, offset=at), replace(note, onset=at)


def agreed_start(targets: list[Note], pairing: Pairing) -> float:
    """Return the start on which most paired notes agree, or the earliest notes if none do."""
    pairs = zip(targets, pairing, strict=True)
    starts = np.array([notes[0].onset - target.onset for target, notes in pairs if notes])
    if not len(starts):
        return 0.0
    ordered = np.sort(starts)
    low = np.searchsorted(ordered, starts - START_AGREEMENT)
    high = np.searchsorted(ordered, starts + START_AGREEMENT)
    best = (high - low).argmax()
    return float(np.median(ordered[low[best] : high[best]]))
