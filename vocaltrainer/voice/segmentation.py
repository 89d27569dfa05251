"""Rating the notes that were found against a reference that someone has corrected."""

from collections.abc import Sequence
from dataclasses import dataclass

from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON

TOLERANCE_SECONDS = 0.05  # the usual allowance in research on note transcription


@dataclass(frozen=True)
class SegmentationRating:
    """Times of boundaries: those of the reference `found` and `missed`, and the `extra` ones."""

    found: tuple[float, ...]
    missed: tuple[float, ...]
    extra: tuple[float, ...]
    f_measure: float  # 0 to 100


def boundaries(notes: Sequence[Note], tolerance: float = TOLERANCE_SECONDS) -> list[float]:
    """Return each onset, and each offset that the next note does not follow within `tolerance`."""
    ordered = sorted(notes, key=lambda note: note.onset)
    times = []
    for index, note in enumerate(ordered, 1):
        times.append(note.onset)
        if index == len(ordered) or ordered[index].onset - note.offset > tolerance + EPSILON:
            times.append(note.offset)
    return sorted(times)


def rate_segmentation(
    notes: Sequence[Note], reference: Sequence[Note], *, tolerance: float = TOLERANCE_SECONDS
) -> SegmentationRating:
    """Pair boundaries one to one within `tolerance` seconds; in time order that pairs the most."""
    ours = boundaries(notes, tolerance)
    found, missed, extra = [], [], []
    index = 0
    for time in boundaries(reference, tolerance):
        while index < len(ours) and ours[index] < time - tolerance - EPSILON:
            extra.append(ours[index])
            index += 1
        if index < len(ours) and ours[index] <= time + tolerance + EPSILON:
            found.append(time)
            index += 1
        else:
            missed.append(time)
    extra += ours[index:]
    total = 2 * len(found) + len(missed) + len(extra)
    f_measure = 200 * len(found) / total if total else 100.0
    return SegmentationRating(tuple(found), tuple(missed), tuple(extra), f_measure)
