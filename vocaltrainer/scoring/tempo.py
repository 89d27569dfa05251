"""The time that a singer kept: their own tempo, or the moment at which they began."""

from dataclasses import replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import middle

TEMPO_SPANS = (2, 4)  # notes over which a tempo is read: even, so long and short notes cancel
TEMPO_NEIGHBOURS = 8  # notes each way that set the tempo at a note, so it may change slowly
START_AGREEMENT = 0.12  # seconds each way within which notes agree on when the exercise began


def agreed_start(targets: list[Note], sung: list[Note | None]) -> float:
    """Return the start on which most sung notes agree, or the earliest notes if none do."""
    pairs = zip(targets, sung, strict=True)
    starts = np.array([note.onset - target.onset for target, note in pairs if note])
    if not len(starts):
        return 0.0
    ordered = np.sort(starts)
    low = np.searchsorted(ordered, starts - START_AGREEMENT)
    high = np.searchsorted(ordered, starts + START_AGREEMENT)
    best = (high - low).argmax()
    return float(np.median(ordered[low[best] : high[best]]))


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
