"""The Class screen: homework for a pupil, and the setting and reading of it for a teacher."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QStackedWidget, QTabBar

from vocaltrainer.classroom.files import container
from vocaltrainer.classroom.inbox import Opened, open_files
from vocaltrainer.classroom.overview import (
    OTHER_TAKES,
    PupilOverview,
    TeacherOverview,
    pupil_overview,
    teacher_overview,
)
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher.class_table import Cell, PupilRow
from vocaltrainer.language import tr
from vocaltrainer.ui.background import Job, JobBar, Progress
from vocaltrainer.ui.classroom.desk import class_desk
from vocaltrainer.ui.classroom.pupil_page import PupilPage
from vocaltrainer.ui.classroom.reading import ReadingPage
from vocaltrainer.ui.classroom.server_page import SchoolPage
from vocaltrainer.ui.classroom.teacher_page import TeacherPage
from vocaltrainer.ui.classroom.words import outcome
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.screen import Screen, keep_focus_on
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_open_paths
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, boxed, column, row
from vocaltrainer.ui.widgets.messages import Banner

HOMEWORK, TEACHING, SERVER = range(3)


class ClassScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.desk = class_desk(context)
        self.pupil, self.teacher = PupilPage(self.desk), TeacherPage(self.desk)
        self.school = SchoolPage(self.desk)
        self.reading: ReadingPage | None = None  # built when a take is first opened
        self.banner, self._jobs = Banner(closable=True), JobBar()
        self.tabs, self._pages = QTabBar(), QStackedWidget()
        self._wanted: str | None = None  # the assignment that the teacher's page should show
        self._tab_chosen = False
        self._job: Job | None = None
        self._lay_out()
        self.tabs.currentChanged.connect(self._show_tab)
        self.desk.changed.connect(self.refresh)
        self.desk.said.connect(self.banner.say)
        self.desk.began.connect(self._jobs.follow)
        self.pupil.open_wanted.connect(self.ask_for_files)
        self.teacher.open_wanted.connect(self.ask_for_files)
        self.teacher.shown_wanted.connect(self.show_assignment)
        self.teacher.cell_opened.connect(self.open_cell)
        context.singer_changed.connect(self.refresh)
        context.takes_changed.connect(self.refresh)
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self, self.close_reading)

    def _lay_out(self) -> None:
        self.tabs.setAccessibleName(tr("Class"))
        self.tabs.setUsesScrollButtons(False)
        for title, page in (
            (tr("My homework"), self.pupil),
            (tr("Teaching"), self.teacher),
            (tr("Server"), self.school),
        ):
            self.tabs.addTab(title)
            self._pages.addWidget(page)
        opener = Button(tr("Open files…"), "folder", on_click=self.ask_for_files)
        self._header = boxed(row(Label(tr("Class"), "title"), self.tabs, STRETCH, opener, gap=24))
        parts = (self._header, self.banner, self._jobs, (self._pages, 1))
        self.setLayout(column(*parts, margin=PADDING))

    @property
    def _is_reading(self) -> bool:
        return self._pages.currentWidget() is self.reading

    def activate(self) -> None:
        self.desk.news.in_view = True
        self.desk.reminder.drop()
        self._read()

    def deactivate(self) -> None:
        self.desk.news.in_view = False
        self.banner.clear()
        self._leave_reading()

    def toggle(self) -> None:
        if self.reading and self._is_reading:
            self.reading.view.toggle_play()

    def refresh(self) -> None:
        if self.isVisible():
            self._read()

    def show_assignment(self, assignment_id: str) -> None:
        self._wanted = assignment_id
        self._read()

    def hand_in(self, take_id: str) -> None:
        self.tabs.setCurrentIndex(HOMEWORK)
        self._show_tab()
        self.pupil.hand_in_take(take_id)

    def ask_for_files(self) -> None:
        kinds = " ".join(f"*{suffix}" for suffix in container.SUFFIXES.values())
        filters = f"{tr('Assignments, reports and comments')} ({kinds});;{tr('All files')} (*)"
        if paths := ask_open_paths(self, tr("Open files"), filters):
            self.open_paths(paths)

    def open_paths(self, paths: Sequence[Path]) -> None:
        singer_id = self.context.singer.id
        self.desk.change(
            lambda records, progress: open_files(records, singer_id, paths, progress),
            self._opened,
            doing=tr("Opening…"),
        )

    def open_cell(self, pupil: PupilRow, cell: Cell) -> None:
        if self.reading is None:
            self.reading = ReadingPage(self.desk)
            self.reading.closed.connect(self.close_reading)
            self.reading.next_wanted.connect(self.teacher.open_next)
            self._pages.addWidget(self.reading)
        overview = self.teacher.overview
        self.reading.open_cell(pupil, cell, overview.table.assignment if overview else None)
        self.reading.next.setEnabled(self.teacher.marks.next_take().isValid())
        self.banner.clear()
        self._header.hide()
        self._pages.setCurrentWidget(self.reading)
        self.setFocus()

    def close_reading(self) -> None:
        if self._is_reading:
            self._show_tab()
            self.teacher.marks.setFocus()

    def _leave_reading(self) -> None:
        if self.reading:
            self.reading.keep_comment()
            self.reading.view.stop()

    def _show_tab(self) -> None:
        self._leave_reading()
        keep_focus_on(self, self.tabs)
        self._tab_chosen = True
        self._header.show()
        self._pages.setCurrentIndex(self.tabs.currentIndex())

    def _opened(self, opened: Opened) -> None:
        if opened.last_kind:
            is_report = opened.last_kind == container.REPORT
            self._wanted = (opened.reported_on or OTHER_TAKES) if is_report else self._wanted
            self.tabs.setCurrentIndex(TEACHING if is_report else HOMEWORK)
            self._show_tab()
        self.banner.say(outcome(opened))

    def _read(self) -> None:
        store, singer_id, wanted = self.context.store, self.context.singer.id, self._wanted

        def work(records: Records, _: Progress) -> tuple[PupilOverview, TeacherOverview]:
            return pupil_overview(records, store, singer_id), teacher_overview(records, wanted)

        if self._job:
            self._job.cancel()
        self._job = self.desk.read(self, work, lambda overviews: self._show(*overviews))

    def _show(self, pupil: PupilOverview, teacher: TeacherOverview) -> None:
        self.pupil.show_overview(pupil)
        self.teacher.show_overview(teacher)
        self.school.show_overview(teacher)
        teaches = teacher.settings or teacher.has_other_takes or teacher.links
        if teaches and not (self._tab_chosen or pupil.assignments):
            self.tabs.setCurrentIndex(TEACHING)
        self._tab_chosen = True
