"""One try at a task: where the voice is, which way it should go, and how it ends."""

import math
from collections import deque
from dataclasses import dataclass
from statistics import fmean
from typing import Literal

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.lesson.ladder import LessonTask
from vocaltrainer.practice.lesson.sung_line import SungLine, octave_shift

# Found "straight" away, or found after a "search"; or the singer is "lost".
TryOutcome = Literal["straight", "search", "lost"]

FAR_SEMITONES = 1.3  # beyond the tolerance: "Higher", and not "A little higher"
STICKY_SEMITONES = 0.15  # past a border before the words change back, so that they do not flicker
DRIFT_SEMITONES = 0.3  # between the halves of a hold; more is a slide through the note
FORGETTING = 2  # frames of a hold that each frame off the note costs
SCOOP_SECONDS = 0.3  # on the way into each note, which good singers take too
BEGUN_SECONDS = 0.3  # less singing is a cough or a word
STOPPED_SECONDS = 1.8  # longer than a breath
SEARCH_SECONDS = 9.0  # on one note; by then the singer has forgotten it
ENDED_SECONDS = 0.5  # of silence after a right answer by ear
SHORTEST_NOTE_FRAMES = 15
MOST_FRAMES = 1200  # of an answer by ear


@dataclass(frozen=True)
class WayToGo:
    way: int  # 1 for higher, -1 for lower, and 0 on the note
    far: bool = False
    closing: bool = False  # it was far, on the same side


class GuidedAnswer:
    """The singer finds each note in turn, with the picture and the words to help."""

    def __init__(self, task: LessonTask) -> None:
        self.task = task
        self.found = 0  # notes
        self.pitch: float | None = None  # in the target's octave
        self.last_pitch: float | None = None
        self.pointer: WayToGo | None = None
        self.outcome: TryOutcome | None = None
        self._line, self._shift = SungLine(), 0
        self._held: deque[float] = deque(maxlen=round(task.hold / FRAME_SECONDS))
        self._sung = self._astray = self._searching = 0.0  # seconds

    @property
    def begun(self) -> bool:
        return self._sung >= BEGUN_SECONDS

    @property
    def held(self) -> float:
        """How much of the present note's hold is done, from 0 to 1."""
        return len(self._held) * FRAME_SECONDS / self.task.hold

    def hear(self, pitch: float) -> None:
        self._line.hear(pitch)
        if self._line.pitch is None:
            self._rest()
        elif not math.isnan(pitch):
            self._follow(self._line.pitch)

    def _rest(self) -> None:
        self.pitch = self.pointer = None
        self._forget()
        if self._line.silent >= STOPPED_SECONDS:
            if self.begun:
                self.outcome = "lost"
            else:
                self._sung = self._astray = self._searching = 0.0

    def _follow(self, sung: float) -> None:
        target, tolerance = self.task.targets[self.found], self.task.tolerance
        self._shift = octave_shift(sung - target, self._shift)
        self.pitch = self.last_pitch = sung - self._shift
        error = self.pitch - target
        self.pointer = self._point(error, self._line.latest - self._shift - target)
        self._sung += FRAME_SECONDS
        self._searching += FRAME_SECONDS
        if self.pointer and not self.pointer.way:
            self._held.append(error)
        else:
            self._astray += FRAME_SECONDS
            self._forget()
        if self._is_held(tolerance):
            self._next_note()
        elif self._searching >= SEARCH_SECONDS + self.task.hold * self.held:
            self.outcome = "lost"

    def _point(self, error: float, latest: float) -> WayToGo | None:
        before, tolerance = self.pointer, self.task.tolerance
        was_there = before is not None and not before.way
        if abs(error) <= tolerance + STICKY_SEMITONES * was_there:
            return WayToGo(0)
        if latest * error <= 0:  # the voice has just crossed the note
            return None
        way = 1 if error < 0 else -1
        same = before if before and before.way == way else WayToGo(way)
        far = abs(error) > tolerance + FAR_SEMITONES - STICKY_SEMITONES * same.far
        return WayToGo(way, far, closing=not far and (same.far or same.closing))

    def _forget(self) -> None:
        for _ in range(min(FORGETTING, len(self._held))):
            self._held.popleft()

    def _is_held(self, tolerance: float) -> bool:
        if len(self._held) != self._held.maxlen:
            return False
        errors, half = list(self._held), len(self._held) // 2
        drift = fmean(errors[half:]) - fmean(errors[:half])
        return abs(drift) <= DRIFT_SEMITONES and abs(fmean(errors)) <= tolerance

    def _next_note(self) -> None:
        self.found += 1
        self._held.clear()
        self._searching, self.pointer = 0.0, None
        if self.found == len(self.task.targets):
            # Between two notes of a tune, the rest of the first is time off the second.
            allowed = SCOOP_SECONDS + (self.found - 1) * 3 * SCOOP_SECONDS
            self.outcome = "straight" if self._astray <= allowed else "search"


class UnseenAnswer:
    """The singer sings it all with no help, and it is judged when they stop."""

    def __init__(self, task: LessonTask) -> None:
        self.task = task
        self.sung: tuple[float, ...] = ()  # for each target, in its octave; known at the end
        self.outcome: TryOutcome | None = None
        self._line = SungLine()
        self._pitches: list[float] = []

    @property
    def begun(self) -> bool:
        return len(self._pitches) * FRAME_SECONDS >= BEGUN_SECONDS

    @property
    def singing(self) -> bool:
        return self._line.pitch is not None

    def hear(self, pitch: float) -> None:
        self._line.hear(pitch)
        if self._line.pitch is not None and not math.isnan(pitch):
            self._pitches.append(self._line.latest)
        silent = self._line.silent
        over = silent >= STOPPED_SECONDS or len(self._pitches) >= MOST_FRAMES
        if not self.begun:
            if over:
                self._pitches.clear()
        elif over or abs(silent - ENDED_SECONDS) < FRAME_SECONDS / 2:
            self._judge(over)

    def _judge(self, over: bool) -> None:
        targets = self.task.targets
        levels = plateaus(np.array(self._pitches), len(targets))
        errors = [level - target for level, target in zip(levels, targets, strict=False)]
        errors = [error - octave_shift(error) for error in errors]
        right = bool(errors) and all(abs(error) <= self.task.tolerance for error in errors)
        if right or over or len(targets) == 1:
            self.sung = tuple(t + error for t, error in zip(targets, errors, strict=False))
            self.outcome = "straight" if right else "lost"


def plateaus(pitches: np.ndarray, count: int) -> list[float]:
    """Return the pitches of the `count` level stretches that fit best, or none if it is too short.

    It knows nothing of the targets, so it cannot find them in a slide.
    """
    frames = len(pitches)
    if frames < count * SHORTEST_NOTE_FRAMES:
        return []
    levels = np.arange(pitches.min(), pitches.max() + 0.1, 0.1)
    misfits = np.minimum(np.abs(pitches[:, None] - levels), 2.0)  # a scoop or a slip costs little
    sums = np.vstack([np.zeros(len(levels)), np.cumsum(misfits, axis=0)])
    costs, starts = np.r_[0.0, np.full(frames, np.inf)], []
    for _ in range(count):
        opening = costs[:, None] - sums  # of a stretch that begins at each frame, on each level
        least = np.minimum.accumulate(opening, axis=0)
        ends = sums[SHORTEST_NOTE_FRAMES:] + least[:-SHORTEST_NOTE_FRAMES]
        costs = np.r_[np.full(SHORTEST_NOTE_FRAMES, np.inf), ends.min(axis=1)]
        starts.append((opening, ends.argmin(axis=1)))
    found, end = [], frames
    for opening, best_level in reversed(starts):
        latest = end - SHORTEST_NOTE_FRAMES
        start = int(opening[: latest + 1, best_level[latest]].argmin())
        found.append(float(np.median(pitches[start:end])))
        end = start
    return found[::-1]
