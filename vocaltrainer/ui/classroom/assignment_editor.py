"""The dialog in which a teacher makes or changes an assignment."""

import re
from dataclasses import replace
from datetime import UTC, datetime

from PySide6.QtCore import QDate, QDateTime, Qt, QTime, Signal
from PySide6.QtGui import QTextCharFormat
from PySide6.QtWidgets import QCheckBox, QDateEdit, QFormLayout, QPlainTextEdit, QWidget

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.files.field_types import tidy_name
from vocaltrainer.classroom.overview import TeacherOverview
from vocaltrainer.classroom.teacher import teaching
from vocaltrainer.classroom.teacher.teaching import SetAssignment
from vocaltrainer.language import tr
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.dialog import FormDialog, text_field
from vocaltrainer.ui.classroom.tasks import TaskList
from vocaltrainer.ui.widgets.controls import Choice, Number, named
from vocaltrainer.ui.widgets.layout import form, row
from vocaltrainer.ui.widgets.messages import confirm

DAYS_TO_DO = 7  # from one weekly lesson to the next
END_OF_DAY = QTime(23, 59, 59)


def _next_after(overview: TeacherOverview) -> SetAssignment:
    """Return an empty assignment, for the class and on the terms of the one that is shown."""
    if (last := overview.shown) is None:
        class_id = overview.classes[0].school_class.id if overview.classes else None
        return SetAssignment(Assignment("", ()), class_id)
    terms = last.assignment
    fresh = Assignment("", (), terms.teacher, terms.class_name, pass_mark=terms.pass_mark)
    return replace(last, assignment=fresh)


def _due_field(due: datetime | None) -> QDateEdit:
    field = named(QDateEdit(), tr("Due date"))
    field.setCalendarPopup(True)
    field.setDisplayFormat("ddd d MMM yyyy")
    field.setDateRange(QDate(2000, 1, 1), QDate(2999, 1, 1))
    field.setDate(QDate.currentDate().addDays(DAYS_TO_DO))
    if due:
        field.setDate(QDateTime.fromSecsSinceEpoch(int(due.timestamp())).date())
    for day in Qt.DayOfWeek:
        field.calendarWidget().setWeekdayTextFormat(day, QTextCharFormat())  # no red weekends
    return field


class AssignmentDialog(FormDialog):
    saved = Signal(object)  # the Setting

    def __init__(
        self,
        parent: QWidget,
        desk: ClassDesk,
        overview: TeacherOverview,
        setting: SetAssignment | None,
    ) -> None:
        title = tr("Edit the assignment") if setting else tr("New assignment")
        super().__init__(parent, desk, title, tr("Save"))
        self._start = setting or _next_after(overview)
        self._classes = {each.school_class.id: each.school_class.name for each in overview.classes}
        assignment = self._start.assignment
        self.tasks = TaskList(desk.context, list(assignment.tasks))
        self.tasks.failed.connect(self.complain)
        self._form = self._fields(assignment, is_new=setting is None)
        self.lay_out((row((self._form, 1), (self.tasks, 1), gap=24), 1))
        self._show_route()
        self._untouched = self._draft()
        self.resize(920, 600)

    def _fields(self, assignment: Assignment, is_new: bool) -> QFormLayout:
        self.title = text_field(assignment.title, tr("Week 1"))
        self.teacher = text_field(assignment.teacher, tr("Shown to your pupils"))
        routes: dict[str | None, str] = {None: tr("As a file")}
        routes |= {key: tr("To “{name}”", name=name) for key, name in self._classes.items()}
        self.route = Choice(tr("Goes out"), routes, self._start.class_id)
        self.route.setEnabled(is_new or self._start.class_id is None)
        self.route.currentIndexChanged.connect(self._show_route)
        self.class_name = text_field(assignment.class_name, tr("Optional"))
        self.expected = text_field(hint=tr("Optional: names, with commas between"))
        self.expected.setMaxLength(bounds.TEXT_LETTERS)
        self.expected.setText(", ".join(self._start.expected))
        self.instructions = QPlainTextEdit(assignment.instructions)
        self.instructions.setTabChangesFocus(True)
        self.pass_mark = Number(tr("Pass mark"), 0, 100, assignment.pass_mark)
        self.due = _due_field(assignment.due)
        self.no_due = QCheckBox(tr("No due date"))
        self.no_due.toggled.connect(self.due.setDisabled)
        self.no_due.setChecked(not is_new and assignment.due is None)
        return form(
            (tr("Title"), self.title),
            (tr("Your name"), self.teacher),
            (tr("Goes out"), self.route),
            (tr("Class"), self.class_name),
            (tr("Pupils"), self.expected),
            (tr("Instructions"), self.instructions),
            (tr("Pass mark"), self.pass_mark),
            (tr("Due"), row((self.due, 1), self.no_due)),
        )

    def _show_route(self) -> None:
        by_file = self.route.value is None
        self._form.setRowVisible(self.class_name, by_file)
        self._form.setRowVisible(self.expected, by_file)
        self.agree.relabel(tr("Save") if by_file else tr("Send to the class"))

    def _draft(self) -> SetAssignment:
        class_id = self.route.value
        due = QDateTime(self.due.date(), END_OF_DAY).toSecsSinceEpoch()
        assignment = replace(
            self._start.assignment,
            title=tidy_name(self.title.text()),
            tasks=tuple(self.tasks.tasks),
            teacher=tidy_name(self.teacher.text()),
            class_name=self._classes[class_id] if class_id else tidy_name(self.class_name.text()),
            instructions=self.instructions.toPlainText().strip(),
            pass_mark=self.pass_mark.value(),
            due=None if self.no_due.isChecked() else datetime.fromtimestamp(due, UTC),
        )
        names = filter(None, map(tidy_name, re.split("[,;\n]", self.expected.text())))
        return SetAssignment(assignment, class_id, () if class_id else tuple(dict.fromkeys(names)))

    def _flaw(self, assignment: Assignment) -> str:
        if not assignment.title:
            return tr("Give the assignment a title.")
        if self.tasks.loading:
            return tr("Wait until the exercise has been read.")
        if self.tasks.terms.flaw:
            return self.tasks.terms.flaw
        if not assignment.tasks:
            return tr("Add at least one exercise.")
        if len(assignment.instructions) > bounds.TEXT_LETTERS:
            return tr("Instructions hold {limit} letters at most.", limit=bounds.TEXT_LETTERS)
        return ""

    def submit(self) -> None:
        self.tasks.finish_editing()
        draft = self._draft()
        if flaw := self._flaw(draft.assignment):
            self.complain(flaw)
            return
        self.attempt(
            lambda records, progress: teaching.set_assignment(records, draft, progress),
            self.saved.emit,
        )

    def reject(self) -> None:
        unchanged = self._draft() == self._untouched
        if unchanged or confirm(self, tr("Discard your changes?"), tr("Discard")):
            super().reject()
