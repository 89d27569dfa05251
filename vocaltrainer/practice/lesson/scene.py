"""What the lesson shows and says at one moment."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from vocaltrainer.music.note import Note


@dataclass(frozen=True)
class LessonScene:
    words: str = ""  # a few, to be read from across a room
    detail: str = ""
    turn: Literal["", "listen", "sing", "choose", "done"] = ""
    good: bool = False  # the words are praise
    targets: tuple[float, ...] = ()
    tolerance: float = 0.5
    home: float | None = None
    found: int = 0  # of the targets
    held: float = 0.0  # of the next one, from 0 to 1
    voice: float | None = None  # in the targets' octave
    way: int = 0  # in which the voice should go
    trail: Sequence[float] = ()  # the voice's last frames, NaN in silence
    sung: tuple[float, ...] = ()  # for each target, after an answer by ear
    sounding: Sequence[Note] = ()  # what the app is singing
    veiled: bool = False  # the heights are hidden


def sounding_at(notes: Sequence[Note], seconds: float) -> tuple[int, float] | None:
    """Return which of the notes is sounding, and its pitch just then."""
    for number, note in enumerate(notes):
        if note.onset < seconds < note.offset:
            end = note.pitch if note.end_pitch is None else note.end_pitch
            return number, note.pitch + (end - note.pitch) * (seconds - note.onset) / note.duration
    return None
