"""How far a take has come, and how each note has gone so far. No widgets."""

from bisect import bisect_right
from collections import deque

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.live import LiveMarks
from vocaltrainer.scoring.targets import usual_octave
from vocaltrainer.ui.grid.following import RecentTrace

TRACE_SECONDS = 8.0
MARK_EVERY = 3  # frames of the screen: the eye takes longer than that over a change of colour
OCTAVE_FRAMES = 400  # long enough that one note in the wrong octave does not move the trace
HEARD_AFTER_SECONDS = 0.15  # a note with no sound this long after its end was missed


def note_at(exercise: Exercise, seconds: float) -> int:
    """Return the note that is sounding, or in a rest the one that comes next."""
    index = bisect_right(exercise.notes, seconds, key=lambda note: note.written_offset)
    return min(index, len(exercise.notes) - 1)


class SungOctave:
    """How many semitones, in whole octaves, a singer lies above the written notes."""

    def __init__(self) -> None:
        self.semitones = 0
        self._errors: deque[float] = deque(maxlen=OCTAVE_FRAMES)

    def hear(self, pitches: np.ndarray, target: float) -> None:
        sung = pitches[np.isfinite(pitches)]
        if len(sung):
            self._errors.extend((sung - target).tolist())
            self.semitones = 12 * usual_octave(self._errors)


class TakeProgress:
    def __init__(self, run: ExerciseRun, exercise: Exercise, singer: Singer) -> None:
        self._run, self._exercise, self._singer = run, exercise, singer
        self._marks = LiveMarks(exercise, singer.tuning, any_key=run.plan.options.any_key)
        self.trace = RecentTrace(TRACE_SECONDS)
        self.position = run.position
        self.index = 0
        self.grades: list[str | None] = []
        self._unmarked: list[Track] = []

    def update(self) -> None:
        run, piece = self._run, self._run.poll()
        follower = run.follower if run.phase == Phase.SINGING else None
        if follower:  # the trace is laid along the written notes, wherever the singer is in them
            start = min(self.position, follower.position)
            self.position, self.index = follower.position, follower.index
            times = np.linspace(start, self.position, len(piece) + 1)[1:]
        else:
            self.position, times = run.position, piece.times
            self.index = note_at(self._exercise, self.position)
        self.trace.extend(times, piece.pitch - self._singer.tuning.offset)
        self._unmarked.append(piece)
        if len(self._unmarked) >= MARK_EVERY:
            pieces, self._unmarked = self._unmarked, []
            if follower:
                self._grade(follower.cents, follower.index)
            else:
                self._marks.push(Track.join(pieces))
                passed = note_at(self._exercise, self.position - HEARD_AFTER_SECONDS)
                self._grade(self._marks.cents, passed)

    def _grade(self, cents: list[float | None], passed: int) -> None:
        level = LEVELS[self._singer.level]
        notes = zip(self._exercise.notes[: self.index + 1], cents, strict=False)
        self.grades = [
            level.grade_cents(error) if error is not None or (i < passed and note.pitched) else None
            for i, (note, error) in enumerate(notes)
        ]
