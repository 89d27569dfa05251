"""From the presses and releases of one channel's keys to notes, timed in quarters."""

from bisect import bisect_right
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from vocaltrainer.music.note import Note

ALL_KEYS = -1  # in place of a pitch, for the message that releases every key


@dataclass(frozen=True, slots=True)
class Touch:
    position: float
    pitch: int
    velocity: int = 0  # 0 releases the key


def played_notes(touches: Sequence[Touch], end: float, *, pitched: bool) -> list[Note]:
    """Return the notes of a channel in a track that lasts until `end`.

    A note whose release was lost ends where the next begins, or it would hide the tune under it.
    """
    onsets = [touch.position for touch in touches if touch.velocity] + [end]
    notes = []
    for press, offset, released in _presses(touches, end):
        if not released and press.position < end:
            offset = min(offset, onsets[bisect_right(onsets, press.position)])
        if offset > press.position:
            note = Note(
                press.position, offset, press.pitch, velocity=press.velocity, pitched=pitched
            )
            notes.append(note)
    return notes


def _presses(touches: Sequence[Touch], end: float) -> Iterator[tuple[Touch, float, bool]]:
    """Yield each press, the latest that it can end, and whether it was released there."""
    lost = Counter(touch.pitch for touch in touches if touch.velocity)
    lost.subtract(touch.pitch for touch in touches if not touch.velocity)
    held: dict[int, deque[Touch]] = defaultdict(deque)
    for touch in touches:
        same = held[touch.pitch]
        if touch.pitch == ALL_KEYS:
            yield from ((press, touch.position, True) for each in held.values() for press in each)
            held.clear()
        elif touch.velocity:
            if same and lost[touch.pitch] > 0:
                lost[touch.pitch] -= 1
                yield same.popleft(), touch.position, False
            same.append(touch)
        elif same:
            yield same.popleft(), touch.position, True
    yield from ((press, end, False) for each in held.values() for press in each)
