"""Keeping a live voice in view: its recent trace, and a window of pitch that glides after it."""

import math
from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS

GLIDE_SECONDS = 0.2  # the view covers two thirds of the way to its goal in this time
SPARE = 1.0  # semitones that the view moves beyond its need, so that the next step needs none
STEADY_FRAMES = 8  # a pitch must last this long to move the view, so a blip does not
MOST_WIDENING = 24.0  # semitones each way
STEADY_SPREAD = 3.0  # semitones


class RecentTrace:
    """The last `seconds` of a pitch curve."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self.times = self.pitches = np.zeros(0)

    def extend(self, times: np.ndarray, pitches: np.ndarray) -> None:
        if len(times):
            kept = slice(*self.times.searchsorted((times[-1] - self._seconds, times[0])).tolist())
            self.times = np.concatenate([self.times[kept], times])
            self.pitches = np.concatenate([self.pitches[kept], pitches])

    def cut(self, seconds: float) -> None:
        """Forget the curve from this time on."""
        end = np.searchsorted(self.times, seconds)
        self.times, self.pitches = self.times[:end], self.pitches[:end]

    def sparse(self) -> tuple[np.ndarray, np.ndarray]:
        """Return every other frame and the newest. Two pixels apart, they draw the same curve."""
        kept = np.rint(self.times / FRAME_SECONDS) % 2 == 0
        kept[-1:] = True
        return self.times[kept], self.pitches[kept]

    @property
    def latest(self) -> float | None:
        sounding = len(self.pitches) and math.isfinite(self.pitches[-1])
        return float(self.pitches[-1]) if sounding else None

    @property
    def steady(self) -> float | None:
        """The pitch being held, if there is one."""
        last: list[float] = self.pitches[-STEADY_FRAMES:].tolist()
        sounding = len(last) == STEADY_FRAMES and math.isfinite(sum(last))
        return last[-1] if sounding and max(last) - min(last) < STEADY_SPREAD else None


@dataclass
class PitchWindow:
    """A range of pitch that stays still until the voice nears its edge, and then glides."""

    centre: float
    span: float
    margin: float = 2.5  # semitones from the edge at which it starts to move
    _goal: float | None = None

    @property
    def edges(self) -> tuple[float, float]:
        return self.centre - self.span / 2, self.centre + self.span / 2

    def follow(self, pitch: float | None, elapsed: float) -> None:
        goal = self.centre if self._goal is None else self._goal
        if pitch is not None and abs(pitch - goal) > self.span / 2 - self.margin:
            goal = pitch - math.copysign(self.span / 2 - self.margin - SPARE, pitch - goal)
        self._goal = goal
        self.centre += (goal - self.centre) * (1 - math.exp(-elapsed / GLIDE_SECONDS))
        if abs(goal - self.centre) < 0.01:
            self.centre = goal


class Widening:
    """The semitones that a view grows down and up, to hold a voice that is far off its notes.

    It never shrinks, since a singer who was that far out is likely to be so again.
    """

    def __init__(self) -> None:
        self.now = self._goal = (0.0, 0.0)

    def follow(self, pitch: float | None, edges: tuple[float, float], elapsed: float) -> None:
        if pitch is not None:
            beyond = (edges[0] - pitch, pitch - edges[1])
            below, above = (
                min(out + 2 * SPARE, MOST_WIDENING) if out + SPARE / 2 > goal else goal
                for out, goal in zip(beyond, self._goal, strict=True)
            )
            self._goal = below, above
        if self.now == self._goal:
            return
        share = 1 - math.exp(-elapsed / GLIDE_SECONDS)
        below, above = (
            goal if abs(goal - now) < 0.01 else now + share * (goal - now)
            for now, goal in zip(self.now, self._goal, strict=True)
        )
        self.now = below, above

    def around(self, edges: tuple[float, float]) -> tuple[float, float]:
        return edges[0] - self.now[0], edges[1] + self.now[1]
