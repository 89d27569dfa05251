"""How far a take has come, and how each note has gone so far. No widgets."""

from bisect import bisect_right

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.scoring.kinds import FAR_CENTS
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.live import LiveMarks
from vocaltrainer.ui.grid.following import RecentTrace

LEAD_SECONDS = 0.08  # by which the cursor may lead the marks
TRACE_SECONDS = 8.0


def note_at(exercise: Exercise, seconds: float) -> int:
    """Return the note that is sounding, or in a rest the one that comes next."""
    index = bisect_right(exercise.notes, seconds, key=lambda note: note.written_offset)
    return min(index, len(exercise.notes) - 1)


class TakeProgress:
    def __init__(self, run: ExerciseRun, exercise: Exercise, singer: Singer) -> None:
        self._run, self._exercise, self._singer = run, exercise, singer
        self.marks = run.marks
        self.trace = RecentTrace(TRACE_SECONDS)
        self.position = run.position
        self.index = 0
        self.calling = self.again = False  # the phrase is sung to the singer; for a second time
        self.grades: list[str | None] = []

    @property
    def in_time(self) -> bool:
        return not self._run.plan.waits_for_singer

    @property
    def in_turns(self) -> bool:
        return self._run.plan.in_turns

    def update(self) -> None:
        run, piece, marks = self._run, self._run.poll(), self._run.marks
        self.calling, self.again = run.calling, run.plan.turn.again
        if run.plan.waits_for_singer and run.phase == Phase.SINGING:
            self._draw(self._follow(marks, len(piece)), piece)  # the cursor's dot is the tip
        else:
            self.position = run.position
            notes = run.plan.turn.notes
            self.index = min(max(note_at(self._exercise, self.position), notes[0]), notes[-1])
            if self.calling:  # the last try's trace gives way
                self.trace.cut(run.plan.turn.origin)
            for frames in (piece, run.tip()):  # final frames replace the last tip
                self._draw(frames.times, frames)
        if marks is not self.marks:
            self.marks, self.grades = marks, pitch_grades(marks, self._exercise, self._singer)

    def _draw(self, times: np.ndarray, frames: Track) -> None:
        self.trace.extend(times, frames.pitch - self._singer.tuning.offset)

    def _follow(self, marks: LiveMarks, frames: int) -> np.ndarray:
        """Lay new frames along the written notes, wherever the singer is in them."""
        start, position, note = self.position, marks.position, self._exercise.notes[marks.index]
        if marks.position < self.marks.position:  # another try: the last one's trace gives way
            start = note.onset
        elif marks.notes[marks.index]:  # the marks come less often than the frames: glide between
            ahead = min(start + frames * FRAME_SECONDS, marks.position + LEAD_SECONDS)
            position = max(position, start, min(ahead, note.offset))
        self.index, self.position = marks.index, position
        return np.linspace(min(start, self.position), self.position, frames + 1)[1:]


def pitch_grades(marks: LiveMarks, exercise: Exercise, singer: Singer) -> list[str | None]:
    """One who is far from most notes has the arrow to go by, and is spared a row of crosses."""
    level, grades = LEVELS[singer.level], list[str | None]()
    far = [abs(mark.cents or 0) >= FAR_CENTS if mark else None for mark in marks.notes]
    spared = far.count(True) > far.count(False)
    for index, (mark, written) in enumerate(zip(marks.notes, exercise.notes, strict=True)):
        missed = "missed" if index < marks.passed and written.pitched else None
        grade = level.grade_pitch(mark) if mark else missed
        grades.append(None if spared and far[index] else grade)
    while grades and grades[-1] is None:
        grades.pop()
    return grades
