"""Letting a real window run."""

import sys
import time
from collections.abc import Callable

from PySide6.QtCore import QEvent, QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from vocaltrainer.ui.background import Job

PATIENCE_SECONDS = 240


def wait(seconds: float) -> None:
    """Let the app run, as it does under `QApplication.exec`."""
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def wait_until(condition: Callable[[], object], step: float = 0.05) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            sys.exit("The app did not get there in time.")
        wait(step)


def settle(window):
    """Wait until the window's background work is done and shown."""
    for _ in range(2):
        wait_until(lambda: not any(job.running for job in window.findChildren(Job)), 0.02)
        wait(0.04)
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
