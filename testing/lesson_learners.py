"""Simulated beginners, who copy what they hear in their own faulty way and follow the words shown.

They never improve: each try starts as badly as the first. They react late, slide slowly, wobble,
and run out of breath. They know only the pitches that they heard, and the screen's words and arrow.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

STEP_SECONDS = 0.1
NOTE_SECONDS = 0.9
BREATH_SECONDS, BREATHING_SECONDS = 5.0, 0.7
OWN_NOTE_CUES = ("Sing any easy note", "Keep it steady")
TURN_CUES = ("Your turn", "I am listening…", "Breathe, and go on", "There, hold it", "")
WAYS = {"up": 1, "down": -1}


@dataclass(frozen=True)
class Habit:
    own: float  # the pitch that comes easily
    copy: Callable  # (pitch heard, own pitch, random) -> the pitch sung for it
    reaction: float = 0.3  # seconds
    speed: float = 2.0  # semitones a second when far off, and half of that when near
    sag: float = 0.0  # semitones a second back towards their own note
    reach: tuple = (-12, 12)  # semitones from their own note
    wobble: float = 0.15  # semitones


def _near(pitch, own):
    """The pitch in the singer's own octave."""
    return pitch - 12 * round((pitch - own) / 12)


HABITS = {
    "flat": Habit(57.3, lambda heard, own, random: heard - random.uniform(3, 5)),
    "squeezed": Habit(59.6, lambda heard, own, random: own + (_near(heard, own) - own) / 2),
    "one note": Habit(
        52.4, lambda heard, own, random: own, reaction=0.5, speed=1.2, sag=0.15, reach=(-3, 4.5)
    ),
    "octave down": Habit(57.0, lambda heard, own, random: heard - 12, reach=(-24, 12), wobble=0.06),
    "accurate": Habit(62.2, lambda heard, own, random: heard, wobble=0.06),
}


class Learner:
    def __init__(self, habit, seed=0):
        self.habit, self._random = habit, np.random.default_rng(seed)
        self.heard = []  # the pitches of the last thing played
        self._seen = deque([("Listen", "")] * round(habit.reaction / STEP_SECONDS))
        self._plan, self._aim, self._wobble = None, 0.0, 0.0
        self._note, self._seconds, self._breath = -1, 0.0, 0.0

    def copied(self, pitches):
        own, (low, high) = self.habit.own, self.habit.reach
        sung = [self.habit.copy(pitch, own, self._random) for pitch in pitches]
        scatter = self._random.normal(0, self.habit.wobble, len(sung))
        return list(np.clip(sung + scatter, own + low, own + high))

    def step(self, words, arrow):
        """Look at the screen, and return the pitch of the next STEP_SECONDS, or None."""
        self._seen.append((words, arrow))
        words, arrow = self._seen.popleft()
        if self._plan is None and words in (OWN_NOTE_CUES[0], TURN_CUES[0]):
            self._plan = [self.habit.own] if words in OWN_NOTE_CUES else self.copied(self.heard)
            self._note, self._seconds, self._breath = -1, 0.0, 0.0
        elif not (arrow in WAYS or words in OWN_NOTE_CUES + TURN_CUES):
            self._plan = None
        return self._sing(words, WAYS.get(arrow, 0)) if self._plan else None

    def _sing(self, words, way):
        habit, note = self.habit, int(self._seconds / NOTE_SECONDS)
        self._seconds += STEP_SECONDS
        self._breath += STEP_SECONDS
        if self._note < note < len(self._plan):
            self._note, self._aim = note, self._plan[note]
        elif words == "I am listening…" and note >= len(self._plan):
            self._plan = []  # nothing more is asked
            return None
        if self._breath > BREATH_SECONDS + BREATHING_SECONDS:
            self._breath, self._aim = 0.0, self._aim + self._random.normal(0, 0.4)
        elif self._breath > BREATH_SECONDS:
            return None
        if self._seconds < (len(self._plan) - 0.5) * NOTE_SECONDS:
            way = 0  # they sing it as they heard it, before they look
        speed = way * habit.speed / (2 if "little" in words else 1)
        self._aim += (speed + habit.sag * np.sign(habit.own - self._aim)) * STEP_SECONDS
        self._aim = float(np.clip(self._aim, *np.add(habit.own, habit.reach)))
        self._wobble = 0.8 * self._wobble + self._random.normal(0, 0.6 * habit.wobble)
        return self._aim + self._wobble
