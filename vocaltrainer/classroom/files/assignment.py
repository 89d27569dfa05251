"""An assignment: exercises with instructions, a pass mark and a due date, as one file.

Inside an assignment a recording's `path` is never a path on a computer. It is the name of a sound
in the file, made from the sound's own contents.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Annotated

from msgspec import Meta

from vocaltrainer.classroom.files import bounds, container
from vocaltrainer.classroom.files.field_types import Id, Moment, Name, Text, id_of, new_id, now
from vocaltrainer.classroom.files.plausible import (
    TEMPOS,
    check_exercise,
    check_moment,
    within,
)
from vocaltrainer.classroom.files.refusals import require
from vocaltrainer.classroom.files.terms import Manner, Terms
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise

DEFAULT_PASS_MARK = 70


@dataclass(frozen=True)
class Task:
    """An exercise as it was set. Its id outlives changes to the rest of the assignment."""

    id: Id
    exercise: Exercise  # with the terms applied, so that a reader that knows none sings it as set
    terms: Terms = Terms()
    source: Exercise | None = None  # the piece before that, if they change it

    @property
    def piece(self) -> Exercise:
        return self.source or self.exercise

    def on_terms(self, terms: Terms) -> "Task":
        exercise = terms.applied(self.piece)
        return Task(self.id, exercise, terms, None if exercise == self.piece else self.piece)

    def with_exercises(self, change: Callable[[Exercise], Exercise]) -> "Task":
        source = self.source and change(self.source)
        return replace(self, exercise=change(self.exercise), source=source)

    def is_as_set(self, manner: Manner | None) -> bool:
        """Of a take that is known by no `manner`, nothing can be held against it."""
        return manner is None or manner.keeps_to(self.terms, self.exercise)

    def is_whole(self, notes: int) -> bool:
        """Return whether a take of so many notes is all of the task, once or climbing."""
        written = len(self.exercise.notes)
        return notes == written or (self.exercise.climbs and notes % written == 0)


@dataclass(frozen=True)
class Assignment:
    title: Name
    tasks: Annotated[tuple[Task, ...], Meta(min_length=1, max_length=bounds.TASKS)]
    teacher: Name = ""
    class_name: Name = ""
    instructions: Text = ""
    pass_mark: Annotated[int, Meta(ge=0, le=100)] = DEFAULT_PASS_MARK
    due: Moment | None = None
    id: Id = field(default_factory=new_id)
    saved: Moment = field(default_factory=now)  # of two copies with one id, the later one holds

    @property
    def sound_names(self) -> set[str]:
        exercises = [each for task in self.tasks for each in (task.exercise, task.piece)]
        sounds = [sound for each in exercises for sound in (each.backing, each.teacher)]
        return {sound.path for sound in sounds if sound}

    def passes(self, overall: float) -> bool:
        return round(overall) >= self.pass_mark  # as it is shown

    def is_late(self, moment: datetime) -> bool:
        return self.due is not None and moment > self.due


def sound_name(sound: bytes) -> str:
    return f"sounds/{id_of(sound)}.ogg"


def with_paths(exercise: Exercise, renamed: Callable[[str], str]) -> Exercise:
    """Return the exercise with the path of each of its recordings passed through `renamed`."""
    return exercise.with_recordings(lambda sound: replace(sound, path=renamed(sound.path)))


def pack_assignment(assignment: Assignment, sounds: Mapping[str, bytes]) -> bytes:
    contents = container.pack(container.ASSIGNMENT, container.lean(assignment), sounds)
    return container.readable(contents, unpack_assignment)


def _check_task(task: Task) -> None:
    check_exercise(task.exercise)
    if task.source:
        check_exercise(task.source)
    terms, count = task.terms, len(task.piece.notes)
    require(within([terms.semitones], -12, 12) and within([terms.tempo], *TEMPOS), "terms")
    require(not terms.passage or 0 <= terms.passage.first < terms.passage.stop <= count, "passage")


def unpack_assignment(contents: bytes) -> tuple[Assignment, dict[str, bytes]]:
    """Return a checked assignment, and its sounds by name."""
    document, members = container.unpack(container.ASSIGNMENT, contents)
    require("id" in document, "id")
    require("saved" in document, "saved")
    assignment = container.typed(document, Assignment)
    check_moment(assignment.due, "due")
    check_moment(assignment.saved, "saved")
    require(len({task.id for task in assignment.tasks}) == len(assignment.tasks), "tasks")
    for task in assignment.tasks:
        _check_task(task)
    for name in assignment.sound_names:
        sound = members.get(name, b"")
        if not container.is_sound(sound) or name != sound_name(sound):
            raise VocalTrainerError(tr("The assignment names a recording that is not inside it."))
    return assignment, {name: members[name] for name in assignment.sound_names}
