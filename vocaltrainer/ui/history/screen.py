"""The History screen: one set of filters over the Takes and Progress pages."""

from datetime import date, timedelta
from functools import cached_property

from PySide6.QtWidgets import QStackedWidget, QTabBar

from vocaltrainer.language import mark, tr
from vocaltrainer.practice.lesson.wording import LESSON_TITLE
from vocaltrainer.store.lessons import LESSON_ID, lesson_visits
from vocaltrainer.store.saved_take import TakeFilter
from vocaltrainer.store.statistics import SungExercise, sung_exercises
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.takes_page import TakesPage
from vocaltrainer.ui.history.words import day_name, take_title
from vocaltrainer.ui.progress.progress_page import ProgressPage
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.settings.profile_panel import SingerChoice
from vocaltrainer.ui.widgets.controls import Button, Choice, named
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row

PERIODS = {
    0: mark("All time"),
    7: mark("Last 7 days"),
    30: mark("Last 30 days"),
    90: mark("Last 90 days"),
    365: mark("Last 12 months"),
}
EXERCISE_WIDTH = 220


class HistoryScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._active = False
        self._singer_id = context.singer.id
        self.takes = TakesPage(context)
        self.tabs, self._pages = named(QTabBar(), tr("History")), QStackedWidget()
        self.tabs.addTab(tr("Takes"))
        self.tabs.addTab(tr("Progress"))
        self._pages.addWidget(self.takes)
        self.exercise = Choice(tr("Exercise"), {None: tr("All exercises")})
        self.exercise.setFixedWidth(EXERCISE_WIDTH)
        self.period = Choice(tr("Period"), {days: tr(name) for days, name in PERIODS.items()})
        self._export = Button(tr("Export"), "export")
        tools = row(
            self.tabs, STRETCH, self._export, SingerChoice(context), self.exercise, self.period
        )
        self.setLayout(column(tools, (self._pages, 1), margin=PADDING))
        self._export.hide()
        for signal in (self.tabs.currentChanged, self.exercise.chosen, self.period.chosen):
            signal.connect(self._load_page)
        self.takes.calendar.picked.connect(self.pick_day)
        context.takes_changed.connect(self._refresh)
        context.singer_changed.connect(self._refresh)

    @cached_property
    def progress(self) -> ProgressPage:
        """Built when first wanted, so that the takes open sooner."""
        page = ProgressPage(self.context)
        self._pages.addWidget(page)
        self._export.setMenu(page.export_menu)
        return page

    @property
    def filters(self) -> TakeFilter:
        period = self.period.value
        if isinstance(period, date):
            return TakeFilter(self.exercise.value, period, period, with_passages=True)
        since = date.today() - timedelta(period - 1) if period else None
        return TakeFilter(self.exercise.value, since, with_passages=True)

    def activate(self) -> None:
        self._active = True
        self._refresh()

    def deactivate(self) -> None:
        self._active = False
        self.takes.review.save_note()
        self.takes.review.view.stop()

    def toggle(self) -> None:
        if self.takes.review.isVisible():
            self.takes.review.view.toggle_play()

    def pick_day(self, day: date | None) -> None:
        periods: dict[object, str] = {days: tr(name) for days, name in PERIODS.items()}
        self.period.set_options(periods | ({day: day_name(day)} if day else {}), day)
        self._load_page()

    def _refresh(self) -> None:
        if not self._active:
            return
        store, singer_id = self.context.store, self.context.singer.id
        if singer_id != self._singer_id:
            self._singer_id = singer_id
            self.exercise.select(None)
        self._load_page()
        Job(
            self,
            lambda _: (sung_exercises(store, singer_id), bool(lesson_visits(store, singer_id))),
            lambda found: self._list_exercises(*found),
            self.context.announced.emit,
        )

    def _list_exercises(self, sung: list[SungExercise], has_lessons: bool) -> None:
        chosen = self.exercise.value
        titles = {e.id: take_title(e.title, e.id) if e.id else tr("Free recordings") for e in sung}
        if has_lessons:
            titles[LESSON_ID] = tr(LESSON_TITLE)
        in_order = dict(sorted(titles.items(), key=lambda entry: entry[1].casefold()))
        self.exercise.set_options({None: tr("All exercises"), **in_order}, chosen)
        if self.exercise.value != chosen:
            self._load_page()

    def _load_page(self) -> None:
        on_progress = self.tabs.currentIndex() == 1
        self._pages.setCurrentWidget(self.progress if on_progress else self.takes)
        self._export.setVisible(on_progress)
        if on_progress:
            self.progress.load(self.filters, self.exercise.currentText())
        else:
            self.takes.load(self.filters)
