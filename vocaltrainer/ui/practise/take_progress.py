"""How far a take has come, and how each note has gone so far. No widgets."""

from bisect import bisect_right
from itertools import compress, count
from operator import is_not

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import FRAME_SECONDS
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
        self._grading = PitchGrades(exercise, singer)

    @property
    def in_time(self) -> bool:
        return not self._run.plan.waits_for_singer

    @property
    def in_turns(self) -> bool:
        return self._run.plan.in_turns

    def update(self) -> None:
        run, marks, offset = self._run, self._run.marks, self._singer.tuning.offset
        self.calling, self.again = run.calling, run.plan.turn.again
        if run.plan.waits_for_singer and run.phase == Phase.SINGING:
            piece = run.poll()  # the cursor's dot is the tip
            self.trace.extend(self._follow(marks, len(piece)), piece.pitch - offset)
        else:
            self.position = run.position
            notes = run.plan.turn.notes
            self.index = min(max(note_at(self._exercise, self.position), notes[0]), notes[-1])
            if self.calling:  # the last try's trace gives way
                self.trace.cut(run.plan.turn.origin)
            times, pitches = run.poll_curve()
            self.trace.extend(times, pitches - offset)
        if marks is not self.marks:
            self.marks, self.grades = marks, self._grading.of(marks)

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


class PitchGrades:
    """One who is far from most notes has the arrow to go by, and is spared a row of crosses."""

    def __init__(self, exercise: Exercise, singer: Singer) -> None:
        self._written, self._level = exercise.notes, LEVELS[singer.level]
        self._marks, self._spared = LiveMarks((None,) * len(exercise.notes)), False
        self._far: list[bool | None] = [None] * len(exercise.notes)
        self._row: list[str | None] = []

    def of(self, marks: LiveMarks) -> list[str | None]:
        """Return the grades up to the last that there is. Only changed marks are graded again."""
        before, self._marks, far, row = self._marks, marks, self._far, self._row
        changed = [*compress(count(), map(is_not, before.notes, marks.notes))]
        for index in changed:
            mark = marks.notes[index]
            far[index] = abs(mark.cents or 0) >= FAR_CENTS if mark else None
        changed += range(*sorted((before.passed, marks.passed)))
        if (spared := far.count(True) > far.count(False)) != self._spared:
            self._spared, changed = spared, [*range(len(far))]
        row += [None] * (max(changed, default=-1) + 1 - len(row))
        for index in changed:
            row[index] = self._grade(index)
        while row and row[-1] is None:
            row.pop()
        return row.copy()

    def _grade(self, index: int) -> str | None:
        if mark := self._marks.notes[index]:
            return None if self._spared and self._far[index] else self._level.grade_pitch(mark)
        return "missed" if index < self._marks.passed and self._written[index].pitched else None
