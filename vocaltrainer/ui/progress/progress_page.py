"""The Progress page: headline figures, the charts, and their export."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.looking_back import with_visits
from vocaltrainer.practice.lesson.wording import LESSON_TITLE
from vocaltrainer.practice.review.figures import (
    Progress,
    load_progress,
    write_errors_csv,
    write_takes_csv,
)
from vocaltrainer.store.lessons import LessonVisit, lesson_visits
from vocaltrainer.store.older_recordings import read_recordings, unread_recordings
from vocaltrainer.store.saved_take import TakeFilter
from vocaltrainer.ui.background import Job, JobBar
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.progress.canvas import ChartView
from vocaltrainer.ui.progress.contents import CHART_ROWS, Figure, figures, findings
from vocaltrainer.ui.progress.lesson_chart import lesson_steps
from vocaltrainer.ui.progress.printout import progress_pdf
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import STRETCH, Card, boxed, column, row, scrolling
from vocaltrainer.ui.widgets.messages import Banner, EmptyState

CHART_HEIGHT = 190
FIGURES = 4


class _Tile(Card):
    def __init__(self) -> None:
        self._title, self._remark = ElidedLabel(role="muted"), ElidedLabel(role="caption")
        self._value = ElidedLabel(role="title")
        super().__init__(column(self._title, self._value, self._remark, gap=1), margin=12)

    def show_figure(self, figure: Figure) -> None:
        self._title.setText(figure.title)
        self._value.setText(figure.value)
        self._remark.setText(figure.remark or " ")


class ProgressPage(QStackedWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.progress: Progress | None = None
        self._visits: list[LessonVisit] = []
        self._filters, self._subject = TakeFilter(), ""
        self._job: Job | None = None
        self._unreadable: set[str] = set()  # older recordings that are damaged
        self.findings, self._reading = Banner(), JobBar()
        self._tiles = [_Tile() for _ in range(FIGURES)]
        self.charts = {c: ChartView(tr(c.title), CHART_HEIGHT) for line in CHART_ROWS for c in line}
        lines = [
            row(*((Card(self.charts[chart], title=tr(chart.title)), 1) for chart in line))
            for line in CHART_ROWS
        ]
        self.lesson_chart = ChartView(tr(LESSON_TITLE), CHART_HEIGHT)
        self._lesson = Card(self.lesson_chart, title=tr(LESSON_TITLE))
        self._of_takes = boxed(column(*lines))
        tiles = row(*((tile, 1) for tile in self._tiles))
        self._page = scrolling(
            column(self._reading, tiles, self.findings, self._lesson, self._of_takes, STRETCH)
        )
        self._page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._page.setAccessibleName(tr("Progress"))
        self._empty = EmptyState(
            "chart",
            tr("No progress to show here yet"),
            tr("Sing a few exercises, or choose a longer period, and your charts will appear."),
            Button(
                tr("Today's practice"),
                "sun",
                kind="primary",
                on_click=partial(context.show, "today"),
            ),
        )
        for page in (QWidget(), self._page, self._empty):
            self.addWidget(page)
        self.export_menu = QMenu(self)
        self.export_menu.addAction(tr("One-page report (PDF)…"), self._export_pdf)
        self.export_menu.addAction(tr("Every take (CSV)…"), self._export_takes)
        self.export_menu.addAction(
            tr("Errors by note, interval and degree (CSV)…"), self._export_errors
        )

    def load(self, filters: TakeFilter, subject: str) -> None:
        """Show the takes that pass `filters`. `subject` names them in a report."""
        self._filters, self._subject = filters, subject
        if self._job:
            self._job.cancel()
        store, singer = self.context.store, self.context.singer

        def work(_: object) -> tuple[Progress, list[LessonVisit], list[str]]:
            progress = load_progress(store, singer, filters)
            visits = lesson_visits(store, singer.id, filters)
            unread = unread_recordings(store, singer.id)
            return replace(progress, days=with_visits(progress.days, visits)), visits, unread

        self._job = Job(self, work, lambda found: self._show(*found), self.context.announced.emit)

    def _show(self, progress: Progress, visits: list[LessonVisit], unread: list[str]) -> None:
        self.progress, self._visits = progress, visits
        self.lesson_chart.show_chart(partial(lesson_steps, visits))
        self._lesson.setVisible(bool(visits))
        self._of_takes.setVisible(bool(progress.takes))
        for tile, figure in zip(self._tiles, figures(progress), strict=True):
            tile.show_figure(figure)
        self.findings.say(findings(progress), tr("Work on it"), partial(self.context.show, "today"))
        for chart, view in self.charts.items():
            view.show_chart(partial(chart.draw, progress))
        self.setCurrentWidget(self._page if progress.days else self._empty)
        if set(unread) - self._unreadable and self.isVisible() and self._reading.isHidden():
            self._read_older(unread)

    def _read_older(self, take_ids: list[str]) -> None:
        """Find the notes of recordings that were stored without them, and show the charts anew."""

        def read(failed: list[str]) -> None:
            self._unreadable.update(failed)
            self._reading.cancel()
            self.load(self._filters, self._subject)

        job = Job(self, partial(read_recordings, self.context.store, take_ids), read)
        self._reading.follow(job, tr("Finding the notes of your earlier recordings…"))

    def hideEvent(self, event: QHideEvent) -> None:
        """Leave the processor to the singing. What is left is read at the next visit."""
        if not event.spontaneous():
            self._reading.cancel()

    def _export_pdf(self) -> None:
        if self.progress and (path := self._ask_path(tr("Progress"), "pdf")):
            page = progress_pdf(self.progress, self._subject, self._visits)
            self._save(path, partial(write_file, path, page))

    def _export_takes(self) -> None:
        if path := self._ask_path(tr("Takes"), "csv"):
            store, singer = self.context.store, self.context.singer
            self._save(path, partial(write_takes_csv, path, store, singer, self._filters))

    def _export_errors(self) -> None:
        if self.progress and (path := self._ask_path(tr("Errors"), "csv")):
            self._save(path, partial(write_errors_csv, path, self.progress))

    def _ask_path(self, name: str, kind: str) -> Path | None:
        offered = f"{name} - {self.context.singer.name}.{kind}"
        return ask_save_path(self, tr("Export"), offered, f"{kind.upper()} (*.{kind})")

    def _save(self, path: Path, write: Callable[[], None]) -> None:
        said = tr("Saved {name}.", name=path.name)
        Job(self, lambda _: write(), lambda _: self.context.announced.emit(said))
