"""Work that the UI thread must not wait for."""

import sys
import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel
from vocaltrainer.ui.widgets.layout import row
from vocaltrainer.ui.widgets.messages import tell

POLL_MS = 8  # half a screen frame
THREAD_NAME = "job"


class _Cancelled(BaseException):
    """Raised from a job's progress function. No `except Exception` on the way can swallow it."""


class _Outcome:
    """All that a job's thread touches. It holds no Qt object, so its owner may go at any time."""

    def __init__(self) -> None:
        self.share: float | None = None
        self.cancelled = False
        self.value: Any = None
        self.error: Exception | None = None

    def advance(self, share: float) -> None:
        if self.cancelled:
            raise _Cancelled
        self.share = share

    def run(self, work: Callable[[Progress], Any]) -> None:
        try:
            self.value = work(self.advance)
        except _Cancelled:
            pass
        except Exception as error:
            self.error = error


# Work may hold the last reference to a widget, and only the UI thread may let go of that.
_working: dict[threading.Thread, object] = {}


def _release_finished() -> None:
    for thread in [thread for thread in _working if not thread.is_alive()]:
        _working.pop(thread, None)


class Job(QObject):
    """Runs `work(progress)` on a thread, then `done(value)` or `failed(message)` on the UI thread.

    Neither is called after `cancel`, or once `owner` is gone. With no `failed`, a dialog shows the
    message. An error that is not meant for a user also goes to the crash handler.
    """

    def __init__(
        self,
        owner: QObject,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object] | None = None,
        failed: Callable[[str], object] | None = None,
    ) -> None:
        super().__init__(owner)
        self.running = True
        self._done, self._failed = done, failed
        self._outcome = _Outcome()
        self._thread = threading.Thread(
            target=self._outcome.run, args=(work,), name=THREAD_NAME, daemon=True
        )
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        _release_finished()
        _working[self._thread] = work
        self._thread.start()

    @property
    def share(self) -> float | None:
        """How much is done, from 0 to 1, or None if the work does not say."""
        return self._outcome.share

    @property
    def cancelled(self) -> bool:
        return self._outcome.cancelled

    def cancel(self) -> None:
        """Drop the outcome, and stop the work at its next report of progress."""
        self._outcome.cancelled = True
        if self.running:
            self._end()

    def _end(self) -> None:
        self.running = False
        self._done = self._failed = None
        self._timer.stop()
        self.deleteLater()

    def _poll(self) -> None:
        if self._thread.is_alive():
            return
        _release_finished()
        done, failed, error = self._done, self._failed, self._outcome.error
        value, self._outcome.value = self._outcome.value, None
        self._end()
        if error is None:
            if done:
                done(value)
        elif isinstance(error, VocalTrainerError | OSError):
            (failed or self._tell)(_message(error))
        else:
            if failed:
                failed(tr("Something went wrong."))
            sys.excepthook(type(error), error, error.__traceback__)

    def _tell(self, message: str) -> None:
        owner = self.parent()
        tell(owner if isinstance(owner, QWidget) else None, message)


def _message(error: Exception) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return str(error)


def wait_for_jobs(seconds: float) -> None:
    """Give each running job this long to finish writing, before the app ends."""
    for thread in list(_working):
        thread.join(seconds)
    _release_finished()


class JobBar(QWidget):
    """Shows a job's progress with a Cancel button, for as long as it runs."""

    def __init__(self) -> None:
        super().__init__()
        self._job: Job | None = None
        self._label = ElidedLabel(role="muted")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        cancel = Button(tr("Cancel"), kind="quiet", on_click=self.cancel)
        self.setLayout(row(self._label, (self._bar, 1), cancel))
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._refresh)
        self.hide()

    def follow(self, job: Job, text: str) -> Job:
        """Show `job`, and cancel the one that was shown before."""
        self.cancel()
        self._job = job
        self._label.setText(text)
        self._bar.setRange(0, 0)
        self._timer.start()
        return job

    def cancel(self) -> None:
        if self._job:
            self._job.cancel()
        self._refresh()

    def _refresh(self) -> None:
        if self._job and not self._job.running:
            self._job = None
        self.setVisible(self._job is not None)
        if self._job is None:
            self._timer.stop()
        elif self._job.share is not None:
            self._bar.setRange(0, 100)
            self._bar.setValue(round(100 * self._job.share))
