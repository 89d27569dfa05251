"""Free timing: pairing notes sung at the singer's own pace, and the time that they kept."""

import math
from dataclasses import dataclass, replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import middle
from vocaltrainer.scoring.alignment import PAUSE_SECONDS, Aligner
from vocaltrainer.scoring.pairing import SAME_NOTE, Pairing, cut

TEMPO_SPANS = (2, 4)  # notes over which a tempo is read: even, so long and short notes cancel
TEMPO_NEIGHBOURS = 8  # notes each way that set the tempo at a note, so it may change slowly
TOUCHING_SECONDS = 0.05


@dataclass(frozen=True)
class Attempt:
    """One go at the targets from `first` to `last`, which are several if sung as one tone."""

    first: int
    last: int
    notes: list[Note]


def pair_freely(targets: list[Note], sung: list[Note]) -> tuple[Pairing, set[int]]:
    """Return the pairing, and the targets at which the singer began again. The last go counts."""
    pairing: Pairing = [[] for _ in targets]
    restarts: set[int] = set()
    reached = -1
    for attempt in _attempts(targets, sung):
        covered = slice(attempt.first, attempt.last + 1)
        pairing[covered] = _shared_out(targets[covered], attempt.notes)
        restarts -= set(range(attempt.first, attempt.last + 1))
        if attempt.first <= reached:
            restarts.add(attempt.first)
        reached = attempt.last
    return pairing, restarts


def _attempts(targets: list[Note], sung: list[Note]) -> list[Attempt]:
    aligner = Aligner(targets)
    history = [aligner.opening()]
    previous_offset = -math.inf
    for note in sung:
        history.append(aligner.hear(history[-1], note, note.onset - previous_offset))
        previous_offset = note.offset
    way = aligner.closing(history[-1])
    attempts, notes = [], []
    for note, readings in zip(reversed(sung), reversed(history), strict=False):
        notes.append(note)
        if readings.moved[way]:
            first, last = int(readings.first[way]), int(readings.last[way])
            attempts.append(Attempt(first, last, _without_extras(targets[first], notes[::-1])))
            notes = []
        way = readings.parent[way]
    return attempts[::-1]


def _without_extras(target: Note, notes: list[Note]) -> list[Note]:
    """Keep the notes that carry on the first one's pitch, or its slide."""
    kept = notes[:1]
    for note in notes[1:]:
        silence = note.onset - kept[-1].offset
        same = abs(note.pitch - notes[0].pitch) < 2 * SAME_NOTE or target.end_pitch is not None
        if silence >= PAUSE_SECONDS or not (same or silence < TOUCHING_SECONDS):
            break
        kept.append(note)
    return kept


def _shared_out(targets: list[Note], notes: list[Note]) -> Pairing:
    """Divide one tone among its targets, in the written proportions."""
    if len(targets) == 1:
        return [notes]
    tone = replace(notes[0], offset=notes[-1].offset)
    onset, written = tone.onset, targets[-1].offset - targets[0].onset
    stretch = tone.duration / written if written > 0 else 0.0
    shares = []
    for target in targets[1:]:
        at = onset + (target.onset - targets[0].onset) * stretch
        share, tone = cut(tone, at, at)
        shares.append([share])
    return [*shares, [tone]]


def stretches(targets: list[Note], sung: list[Note | None]) -> np.ndarray:
    """Return, at each target, the seconds that the singer took for each written second."""
    paired = [(i, targets[i].onset, note.onset) for i, note in enumerate(sung) if note]
    readings = []
    for span in TEMPO_SPANS if len(paired) > min(TEMPO_SPANS) else (1,):
        for (i, written, taken), (j, then, later) in zip(paired, paired[span:], strict=False):
            if then > written and later > taken:
                readings.append(((i + j) / 2, (later - taken) / (then - written)))
    if not readings:
        return np.ones(len(targets))
    places, ratios = np.array(sorted(readings)).T
    reach = TEMPO_NEIGHBOURS * len(TEMPO_SPANS)
    nearest = np.searchsorted(places, np.arange(len(targets)))
    return np.array([middle(ratios[max(0, at - reach) : at + reach]) for at in nearest])


def expected_times(
    targets: list[Note], sung: list[Note | None], restarts: set[int], stretch: np.ndarray
) -> list[Note]:
    """Return each target where the singer's own tempo puts it.

    A note is due by the start or the end of the one before, whichever is kinder, so that one slip
    costs once. After a breath it may wait, and at a restart it sets its own time.
    """
    expected = list(targets)
    before: tuple[Note, Note] | None = None
    for index, (target, note) in enumerate(zip(targets, sung, strict=True)):
        if note is None:
            before = None
            continue
        onset, pace = note.onset, float(stretch[index])
        if before and index not in restarts and before[1].onset < note.onset:
            onset = _due(*before, target, note, pace)
        ends = (start + target.duration * pace for start in (onset, note.onset))
        offset = min(ends, key=lambda end: abs(end - note.offset))
        if offset - onset < target.duration * pace / 2:  # very early: judge it by its own length
            offset = onset + target.duration * pace
        expected[index] = replace(target, onset=onset, offset=offset)
        before = target, note
    return expected


def _due(last_target: Note, last_sung: Note, target: Note, note: Note, stretch: float) -> float:
    by_onset = last_sung.onset + (target.onset - last_target.onset) * stretch
    by_offset = last_sung.offset + (target.onset - last_target.offset) * stretch
    if last_target.ends_phrase and note.onset > by_onset:
        return note.onset
    return min(by_onset, by_offset, key=lambda due: abs(due - note.onset))
