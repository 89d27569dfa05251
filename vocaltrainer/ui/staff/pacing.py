"""Engraving the rest of a long staff, without keeping Python from the sound.

Verovio holds the interpreter's lock, and making a sound has to win that lock thousands of times.
"""

import time
from collections.abc import Callable

from vocaltrainer.formats.engraving.strips import Engraving, engrave_staff
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.progress import Progress

BREATHER_SECONDS = 0.004  # between strips, in which sound and drawing have Python to themselves
FIRST_PAINT_SECONDS = 0.05  # the same, while the start of the staff is drawn
WAKING_SECONDS = 0.05  # how often a waiting engraver looks whether it is still wanted
SOUND_SECONDS = 1.0  # for a sound to start, and for its making to get ahead of the ear

_held_until = 0.0


def give_way() -> None:
    """A sound is about to be made: hold every staff's engraving for a moment."""
    global _held_until
    _held_until = time.monotonic() + SOUND_SECONDS


def engrave_gently(
    exercise: Exercise, progress: Progress, engrave: Callable[..., Engraving] = engrave_staff
) -> Engraving:
    def breathe(share: float, seconds: float = BREATHER_SECONDS) -> None:
        time.sleep(seconds)
        progress(share)
        while time.monotonic() < _held_until:
            time.sleep(WAKING_SECONDS)
            progress(share)

    breathe(0, FIRST_PAINT_SECONDS)
    return engrave(exercise, progress=breathe)
