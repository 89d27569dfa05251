"""The window's way to the class records: work off the UI thread, and news from the sync."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from vocaltrainer.classroom.network import outbox
from vocaltrainer.classroom.network.sync import Syncer, SyncState
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import removal
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.classroom.news import News
from vocaltrainer.ui.classroom.reminder import Reminder
from vocaltrainer.ui.context import Context

POLL_MS = 250

Work = Callable[[Records, Progress], Any]


class ClassDesk(QObject):
    changed = Signal()  # the records, or how the sync stands
    said = Signal(str)  # a sentence for the Class screen's banner
    began = Signal(object, str)  # a Job that may take a while, and what it does

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.context = context
        self.sync_state = SyncState()
        self._last_change = threading.Event()
        self._last_change.set()
        self.news = News(context, self)  # before the sync, so that what that brings is new
        self._syncer = Syncer(context.home)
        syncer = self._syncer
        self.destroyed.connect(lambda: syncer.close())
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        self.reminder = Reminder(context, self)
        context.singer_changed.connect(self._forget_removed_singers)
        self.changed.connect(self.news.look)

    def read(
        self,
        owner: QObject,
        work: Work,
        done: Callable[[Any], object],
        failed: Callable[[str], object] | None = None,
    ) -> Job:
        home = self.context.home
        return Job(owner, lambda progress: work(Records(home), progress), done, failed or self._say)

    def change(
        self,
        work: Work,
        done: Callable[[Any], object] | None = None,
        *,
        doing: str = "",
        failed: Callable[[str], object] | None = None,
    ) -> Job:
        """Run `work` after any earlier change, then sync and have every page show the outcome."""

        def finished(value: Any) -> None:
            if done:
                done(value)
            self._syncer.nudge()
            self.changed.emit()

        earlier, ended = self._last_change, threading.Event()
        self._last_change = ended

        def in_turn(progress: Progress) -> Any:
            try:
                earlier.wait()
                return work(Records(home), progress)
            finally:
                ended.set()

        home = self.context.home
        job = Job(self, in_turn, finished, failed or self._say)
        if doing:
            self.began.emit(job, doing)
        return job

    def sync_now(self) -> None:
        self.change(lambda records, _: outbox.retry_refused(records))

    def close(self, wait: float = 0.0) -> None:
        self._timer.stop()
        self._syncer.close(wait)

    def _forget_removed_singers(self) -> None:
        store = self.context.store

        def forget(records: Records, _: Progress) -> None:
            removal.forget_singers(records, [singer.id for singer in store.singers()])

        self.read(self, forget, lambda _: None)

    def _say(self, text: str) -> None:
        self.said.emit(text)

    def _poll(self) -> None:
        if self.context.live_audio.holders:  # news waits for the end of a take
            return
        if (state := self._syncer.state) != self.sync_state:
            self.sync_state = state
            self.changed.emit()


def class_desk(context: Context) -> ClassDesk:
    """Return the window's one desk. The first call starts the background sync."""
    return context.findChild(ClassDesk) or ClassDesk(context)
