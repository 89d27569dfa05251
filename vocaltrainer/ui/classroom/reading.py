"""One pupil's take as the teacher reads it, with the comment that goes back."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.files.curve import unpack_curve
from vocaltrainer.classroom.files.report import Report
from vocaltrainer.classroom.files.sound_coding import decode_sound, hummed
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import markbook
from vocaltrainer.classroom.teacher.class_table import Cell, PupilRow
from vocaltrainer.classroom.teacher.markbook import Summary
from vocaltrainer.language import tr, tr_count
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.teacher_page import save_comments
from vocaltrainer.ui.classroom.words import DOT, when
from vocaltrainer.ui.result.result_view import ResultView
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, named
from vocaltrainer.ui.widgets.layout import boxed, column, row

COMMENT_HEIGHT = 60  # pixels: two lines


def _take_caption(summary: Summary) -> str:
    score = [] if summary.overall is None else [tr("Score {score:.0f}", score=summary.overall)]
    return DOT.join([*score, when(summary.created)])


def _conditions(report: Report, assignment: Assignment | None) -> str:
    """Say how the take differs from what was set, and what Play will sound."""
    parts = [tr("With the recording") if report.audio else tr("No recording: Play hums the pitch")]
    if assignment and assignment.is_late(report.created):
        parts.append(tr("sung after the due date"))
    has_pace = report.exercise and report.exercise.bars  # a recording is always repeated freely
    if has_pace and report.result and report.result.timing == "free":
        parts.append(tr("in free timing"))
    tasks = assignment.tasks if assignment else ()
    written = next((task.exercise for task in tasks if task.id == report.task_id), None)
    if written and (sung := report.exercise):
        shift = round(sung.notes[0].pitch - written.notes[0].pitch)
        if shift > 0:
            parts.append(tr_count("{n} semitone higher", "{n} semitones higher", shift))
        elif shift < 0:
            parts.append(tr_count("{n} semitone lower", "{n} semitones lower", -shift))
        if round(sung.tempo) != round(written.tempo):
            parts.append(tr("at {sung:.0f} bpm, not {set:.0f}", sung=sung.tempo, set=written.tempo))
    return DOT.join(parts)


class ReadingPage(QWidget):
    closed = Signal()
    next_wanted = Signal()

    def __init__(self, desk: ClassDesk) -> None:
        super().__init__()
        self._desk = desk
        self._assignment: Assignment | None = None
        self._pupil = ""
        self._reports: tuple[Summary, ...] = ()
        self._job: Job | None = None
        self.summary: Summary | None = None  # of the report on show
        self._kept_comment = ""
        self._by_server = False
        self.heading, self.conditions = ElidedLabel(role="heading"), ElidedLabel(role="caption")
        self.takes = Choice(tr("Take"), {})
        self.takes.chosen.connect(self._load)
        self.view = ResultView(desk.context)
        self.comment: QPlainTextEdit = named(QPlainTextEdit(), tr("Comment"))
        self.comment.setTabChangesFocus(True)
        self.send = Button(tr("Send"), "export", kind="primary", on_click=self.send_comment)
        back = Button(tr("Back"), "back", kind="quiet", on_click=self.closed.emit)
        self.next = Button(tr("Next report"), "forward", on_click=self.next_wanted.emit)
        top = row(back, (column(self.heading, self.conditions, gap=0), 1), self.takes, self.next)
        bottom = boxed(row((self.comment, 1), self.send))
        bottom.setFixedHeight(COMMENT_HEIGHT)
        self.setLayout(column(top, (self.view, 1), bottom, gap=8))

    def open_cell(self, pupil: PupilRow, cell: Cell, assignment: Assignment | None) -> None:
        self._assignment, self._pupil, self._reports = assignment, pupil.name, cell.reports
        self.takes.set_options(dict(enumerate(map(_take_caption, cell.reports))))
        self._load(0)

    def keep_comment(self) -> None:
        """Keep what has been typed. For a pupil on a server, that sends it."""
        summary, text = self.summary, self.comment.toPlainText().strip()
        if summary and text != self._kept_comment:
            self._kept_comment = text
            teacher = self._assignment.teacher if self._assignment else ""
            self._desk.change(
                lambda records, _: markbook.write_comment(records, summary, text, teacher),
                failed=self._not_kept,
            )

    def send_comment(self) -> None:
        if not (self.comment.toPlainText().strip() or self._kept_comment):
            self._desk.said.emit(tr("Type a comment first."))
            self.comment.setFocus()
            return
        self.keep_comment()
        if self._by_server:
            self._desk.said.emit(tr("Your comment is on its way to {name}.", name=self._pupil))
            self.closed.emit()
        elif self.summary:
            save_comments(self, self._desk, self.summary.pupil_id, self._pupil)

    def _not_kept(self, cause: str) -> None:
        self._kept_comment = ""
        self._desk.said.emit(cause)

    def _load(self, number: int) -> None:
        self.keep_comment()
        summary, self.summary = self._reports[number], None

        def read(records: Records, _: Progress) -> tuple[Report, str, bool]:
            comment = markbook.comments_for(records, summary.pupil_id).get(summary.id)
            by_server = markbook.class_of(records, summary.pupil_id) is not None
            return (
                markbook.open_report(records, summary),
                comment.text if comment else "",
                by_server,
            )

        if self._job:
            self._job.cancel()
        self.heading.setText(DOT.join([self._pupil, summary.title]))
        self._set_ready(False)
        self._job = self._desk.read(self, read, lambda found: self._show(summary, *found))

    def _set_ready(self, ready: bool) -> None:
        for widget in (self.view, self.comment, self.send, self.conditions):
            policy = widget.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            widget.setSizePolicy(policy)
            widget.setVisible(ready)

    def _show(self, summary: Summary, report: Report, comment: str, by_server: bool) -> None:
        self.summary, self._kept_comment, self._by_server = summary, comment, by_server
        self.comment.setPlainText(comment)
        self.comment.setPlaceholderText(tr("A comment for {name}", name=self._pupil))
        self.send.relabel(tr("Send") if by_server else tr("Save comments…"), "export")
        self.conditions.setText(_conditions(report, self._assignment))
        track = unpack_curve(report.curve)
        sound = partial(decode_sound, report.audio) if report.audio else partial(hummed, track)
        self.view.show_result(report.exercise, report.result, track, sound)
        if report.result and self._assignment:
            level = LEVELS[self._desk.context.singer.level]
            terms = level.for_homework(self._assignment.pass_mark)
            self.view.summary.show_result(report.result, terms, ())
        self._set_ready(True)
