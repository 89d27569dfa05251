"""The list of an assignment's exercises, and the ways to add to it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidgetItem, QWidget

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import Task
from vocaltrainer.classroom.files.field_types import new_id
from vocaltrainer.classroom.files.terms import Terms
from vocaltrainer.formats.score.load import list_parts_apart, load_apart
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.store.history import Store, TakeFilter
from vocaltrainer.store.library import shown_aim, shown_title
from vocaltrainer.ui.background import Job, JobBar, Progress
from vocaltrainer.ui.classroom.dialog import text_list
from vocaltrainer.ui.classroom.picker import Picker
from vocaltrainer.ui.classroom.terms_form import TermsForm
from vocaltrainer.ui.classroom.words import DOT
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import moment_name
from vocaltrainer.ui.library.part_picker import choose_part
from vocaltrainer.ui.library.pickers import ask_music_path
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row

OFFERED_RECORDINGS = 100


def _lesson_from(store: Store, take_id: str, progress: Progress) -> Exercise:
    store.close()  # a take that has just ended is still being compressed
    lesson = load_apart(store.files.flac(take_id), progress=progress)
    return replace(lesson, title=store.take(take_id).title)


class TaskList(QWidget):
    failed = Signal(str)

    def __init__(self, context: Context, tasks: list[Task]) -> None:
        super().__init__()
        self._context = context
        self.tasks = tasks
        self.rows = text_list(tr("Exercises"))
        self.rows.itemChanged.connect(self._rename)
        self.rows.currentRowChanged.connect(self._enable)
        self.terms = TermsForm(context.singer.naming)
        self.terms.changed.connect(self._set_terms)
        self.terms.refused.connect(self.failed)
        self._termed = ""  # the id of the task whose terms are shown
        self._job: Job | None = None
        self._jobs = JobBar()
        self._tools = [
            Button(name, icon, kind="quiet", bare=True, on_click=action)
            for name, icon, action in (
                (tr("Rename"), "pencil", lambda: self.rows.edit(self.rows.currentIndex())),
                (tr("Move up"), "up", partial(self._move, -1)),
                (tr("Move down"), "down", partial(self._move, 1)),
                (tr("Remove"), "trash", self._remove),
            )
        ]
        sources = row(
            Button(tr("Library…"), "plus", on_click=self.pick_exercises),
            Button(tr("File…"), "plus", on_click=self._ask_for_file),
            Button(tr("My recordings…"), "plus", on_click=self.pick_recordings),
        )
        heading = row(Label(tr("Exercises"), "muted"), STRETCH, *self._tools, gap=0)
        self._hint = Label(
            tr("Add exercises with the buttons below. Pupils repeat a recording after you."),
            "muted",
            wrap=True,
        )
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.rows.viewport().setLayout(column(self._hint, margin=2 * PADDING))
        self.setLayout(column(heading, (self.rows, 1), self._jobs, sources, self.terms, gap=6))
        self._show(0)

    @property
    def loading(self) -> bool:
        return self._job is not None and self._job.running

    def finish_editing(self) -> None:
        self.terms.finish()
        if editor := self.rows.indexWidget(self.rows.currentIndex()):
            self.rows.commitData(editor)

    def pick_exercises(self) -> None:
        library = self._context.library

        def captions(_: Progress) -> dict[str, str]:
            entries = library.entries()
            return {e.id: DOT.join([shown_title(e), tr(e.unit_title)]) for e in entries}

        title = tr("Add exercises from the library")
        self._run(captions, partial(self._pick, title, lambda key, _: library.open(key)))

    def pick_recordings(self) -> None:
        store, singer_id = self._context.store, self._context.singer.id

        def captions(_: Progress) -> dict[str, str]:
            rows = store.takes(singer_id, TakeFilter(exercise_id=""), limit=OFFERED_RECORDINGS)
            return {
                each.id: DOT.join([each.title, moment_name(each.created)])
                for each in rows
                if each.has_audio
            }

        title = tr("Add recordings for pupils to repeat")
        self._run(captions, partial(self._pick, title, partial(_lesson_from, store)))

    def add_path(self, path: Path) -> None:
        def load(part: int | None) -> None:
            self._run(lambda progress: [load_apart(path, part=part, progress=progress)], self.add)

        self._run(lambda _: list_parts_apart(path), partial(choose_part, self, path, load))

    def add(self, exercises: list[Exercise]) -> None:
        self.finish_editing()
        for each in exercises:
            self.tasks.append(
                Task(new_id(), replace(each, title=shown_title(each), aim=shown_aim(each)))
            )
        if len(self.tasks) > bounds.TASKS:
            del self.tasks[bounds.TASKS :]
            self.failed.emit(
                tr("An assignment holds {limit} exercises at most.", limit=bounds.TASKS)
            )
        self._show(len(self.tasks) - 1)

    def _pick(
        self, title: str, load: Callable[[str, Progress], Exercise], captions: Mapping[str, str]
    ) -> None:
        def load_all(keys: list[str]) -> None:
            self._run(lambda progress: [load(key, progress) for key in keys], self.add)

        if not captions:
            self.failed.emit(tr("You have no recordings yet. Make one on the Sing screen."))
            return
        picker = Picker(self, title, captions)
        picker.chosen.connect(load_all)
        picker.open()

    def _ask_for_file(self) -> None:
        if path := ask_music_path(self):
            self.add_path(path)

    def _run(self, work: Callable[[Progress], object], done: Callable[..., object]) -> None:
        self.failed.emit("")
        self._job = self._jobs.follow(Job(self, work, done, self.failed.emit), tr("Reading…"))

    def _show(self, current: int) -> None:
        self.rows.clear()
        self._hint.setVisible(not self.tasks)
        for task in self.tasks:
            item = QListWidgetItem(task.exercise.title)
            item.setFlags(item.flags() | Qt.ItemFlag.ItemIsEditable)
            self.rows.addItem(item)
        self.rows.setCurrentRow(min(current, len(self.tasks) - 1))
        self._enable()

    def _enable(self) -> None:
        for tool in self._tools:
            tool.setEnabled(self.rows.currentRow() >= 0)
        task = (
            self.tasks[self.rows.currentRow()]
            if self.rows.currentRow() in range(len(self.tasks))
            else None
        )
        self._termed = task.id if task else ""
        self.terms.show_task(task)

    def _set_terms(self, terms: Terms) -> None:
        self.tasks[:] = [t.on_terms(terms) if t.id == self._termed else t for t in self.tasks]

    def _rename(self, item: QListWidgetItem) -> None:
        index = self.rows.row(item)
        task = self.tasks[index]
        title = item.text().strip()[: bounds.NAME_LETTERS] or task.exercise.title
        self.tasks[index] = task.with_exercises(lambda each: replace(each, title=title))
        item.setText(title)

    def _move(self, step: int) -> None:
        self.finish_editing()
        index = self.rows.currentRow()
        if 0 <= index + step < len(self.tasks):
            self.tasks.insert(index + step, self.tasks.pop(index))
            self._show(index + step)

    def _remove(self) -> None:
        index = self.rows.currentRow()
        del self.tasks[index]
        self._show(index)
