"""The Takes page: a calendar and a list, beside the take that is chosen."""

from dataclasses import replace
from datetime import date
from functools import partial

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListView, QStackedWidget, QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.looking_back import visit_row, with_visits
from vocaltrainer.store import statistics
from vocaltrainer.store.lessons import LessonVisit, delete_visit, lesson_visits, save_lesson
from vocaltrainer.store.saved_take import TakeFilter, TakeRow
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.calendar import Calendar
from vocaltrainer.ui.history.listing import PAGE_TAKES, TakeDelegate, TakeList
from vocaltrainer.ui.history.review import Review
from vocaltrainer.ui.history.visit_view import VisitView
from vocaltrainer.ui.history.words import take_title
from vocaltrainer.ui.widgets.controls import Button, named
from vocaltrainer.ui.widgets.layout import PADDING, boxed, column, row
from vocaltrainer.ui.widgets.messages import Banner, EmptyState

LIST_WIDTH = 272


class TakesPage(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.chosen: TakeRow | None = None
        self._shown = (0, TakeFilter())  # whose takes, and which
        self._wanted = ""  # the take to choose when the list has loaded
        self._deleted: list[TakeRow] = []
        self._visits: dict[str, LessonVisit] = {}  # by the id of their rows, deleted ones too
        self._notices = context.store.notices  # of damage; the window tells of the first ones
        self._job: Job | None = None
        self.calendar, self.takes, self.review = Calendar(), TakeList(), Review(context)
        self.visit = VisitView(context)
        self.list = self._list_view()
        self.banner = Banner(closable=True)
        self._none_here = EmptyState(
            "search", tr("No takes here"), tr("Choose another day, period or exercise.")
        )
        self._beside = QStackedWidget()
        self._beside.addWidget(self.review)
        self._beside.addWidget(self.visit)
        self._beside.addWidget(self._none_here)
        side = boxed(column(self.calendar, (self.list, 1)))
        side.setFixedWidth(LIST_WIDTH)
        self._browser = boxed(row(side, (self._beside, 1), gap=PADDING))
        self._none_yet = EmptyState(
            "clock",
            tr("No takes yet"),
            tr("Everything that you sing is kept here, with its scores, trace and sound."),
            Button(
                tr("Sing an exercise"),
                "microphone",
                kind="primary",
                on_click=partial(context.show, "practise"),
            ),
        )
        self._pages = QStackedWidget()
        for page in (QWidget(), self._browser, self._none_yet):
            self._pages.addWidget(page)
        self.setLayout(column(self.banner, (self._pages, 1)))
        self.takes.more_wanted.connect(self._load_more)
        self.review.delete_wanted.connect(self.delete)
        self.visit.delete_wanted.connect(self.delete)
        QShortcut(QKeySequence.StandardKey.Undo, self, self.undo)

    def load(self, filters: TakeFilter) -> None:
        store, singer_id = self.context.store, self.context.singer.id
        if singer_id != self._shown[0]:
            self._deleted.clear()
            self.banner.clear()
        same = self._shown == (singer_id, filters)
        count = max(PAGE_TAKES, len(self.takes.takes) if same else 0)
        self._shown = (singer_id, filters)

        def read(_: object) -> tuple[list[TakeRow], list[LessonVisit], dict[date, float], bool]:
            store.takes(singer_id, limit=1)  # meets any damage now, so that it is mended first
            store.rebuild()
            any_day = replace(filters, first_day=None, last_day=None)
            days = with_visits(
                statistics.days(store, singer_id, any_day), lesson_visits(store, singer_id, any_day)
            )
            takes = store.takes(singer_id, filters, limit=count)
            visits = lesson_visits(store, singer_id, filters)
            return takes, visits, {day.date: day.seconds for day in days}, len(takes) < count

        if self._job:
            self._job.cancel()
        self._job = Job(self, read, lambda found: self._show(*found), self.context.announced.emit)

    def delete(self) -> None:
        """Delete the chosen take, and choose its neighbour."""
        take, takes, store = self.chosen, self.takes.rows, self.context.store
        if take is None or take in self._deleted:
            return
        place = takes.index(take)
        neighbours = takes[place + 1 : place + 2] or takes[:place][-1:]
        self._wanted = neighbours[0].id if neighbours else ""
        self.review.save_note()

        def deleted(_: object) -> None:
            self._deleted.append(take)
            self._offer_undo()

        if visit := self._visits.get(take.id):
            Job(self, lambda _: delete_visit(store, take.singer_id, visit), deleted)
        else:
            Job(self, lambda _: store.delete(take.id), deleted)

    def undo(self) -> None:
        if self._deleted:
            take, store = self._deleted.pop(), self.context.store
            self._wanted = take.id
            if visit := self._visits.get(take.id):
                bring_back = partial(save_lesson, store, take.singer_id, visit=visit)
            else:
                bring_back = partial(store.undelete, take.id)
            Job(self, lambda _: bring_back(), lambda _: self._offer_undo())

    def _offer_undo(self) -> None:
        self.banner.clear()
        if self._deleted:
            title = take_title(self._deleted[-1].title, self._deleted[-1].exercise_id)
            self.banner.say(tr("Deleted a take of “{title}”.", title=title), tr("Undo"), self.undo)
        self.context.takes_changed.emit()

    def _list_view(self) -> QListView:
        view = named(QListView(), tr("Takes"))
        view.setModel(self.takes)
        view.setItemDelegate(TakeDelegate(self.takes, self.context))
        view.setMouseTracking(True)
        view.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.selectionModel().currentChanged.connect(self._choose)
        delete = QShortcut(QKeySequence.StandardKey.Delete, view, self.delete)
        delete.setContext(Qt.ShortcutContext.WidgetShortcut)
        delete.setAutoRepeat(False)
        return view

    def _show(
        self,
        takes: list[TakeRow],
        visits: list[LessonVisit],
        seconds: dict[date, float],
        complete: bool,
    ) -> None:
        filters, notices = self._shown[1], self.context.store.notices
        if notices != self._notices:
            self._notices = notices
            self.context.announced.emit(notices[-1])
        visit_rows = [visit_row(visit, self._shown[0]) for visit in visits]
        self._visits.update(zip((row.id for row in visit_rows), visits, strict=True))
        before = self.takes.rows
        self.takes.show_takes(takes, visit_rows, complete=complete)
        takes = self.takes.rows
        is_newer = takes and before and takes[0].created > before[0].created
        wanted = self._wanted or (self.chosen.id if self.chosen and not is_newer else "")
        self._wanted = ""
        one_day = filters.first_day if filters.first_day == filters.last_day else None
        self.calendar.show_days(seconds, one_day)
        any_at_all = seconds or filters.exercise_id is not None
        self._pages.setCurrentWidget(self._browser if any_at_all else self._none_yet)
        if not takes:
            self._beside.setCurrentWidget(self._none_here)
            self.chosen = None
            return
        index = self.takes.index_of(wanted)
        self.list.setCurrentIndex(index if index.isValid() else self.takes.index_of(takes[0].id))

    def _load_more(self) -> None:
        if not (self._job and self._job.running):
            page = partial(
                self.context.store.takes, *self._shown, limit=PAGE_TAKES, skip=len(self.takes.takes)
            )
            self._job = Job(self, lambda _: page(), self.takes.add_page)

    def _choose(self, index: QModelIndex) -> None:
        take = self.takes.items[index.row()] if index.isValid() else None
        if isinstance(take, TakeRow):
            before, self.chosen = self.chosen, take
            visit = self._visits.get(take.id)
            self._beside.setCurrentWidget(self.visit if visit else self.review)
            if visit:
                self.review.save_note()
                self.review.view.stop()
                self.visit.show_visit(visit)
            elif not before or (before.id, before.has_audio) != (take.id, take.has_audio):
                self.review.open_take(take.id)
