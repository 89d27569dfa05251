"""Failing any test that leaves a thread, a timer or a widget behind."""

import gc
import threading
import time

import pytest
from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

ENDING_SECONDS = 20  # for a thread that has been told to end, on a busy machine


def leaks(threads_before, widgets_before=(), patience=ENDING_SECONDS):
    """Return a line for each thing left behind, and stop those that can be stopped."""
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    deadline, found = time.monotonic() + patience, []
    for thread in set(threading.enumerate()) - threads_before:
        if not isinstance(thread, threading._DummyThread):  # as PortAudio's callbacks appear
            thread.join(max(0, deadline - time.monotonic()))
            found += [f"the thread {thread.name}"] * thread.is_alive()
    gc.collect()
    for timer in gc.get_objects():
        if issubclass(type(timer), QTimer) and isValid(timer) and timer.isActive():
            found.append(f"a timer of {type(timer.parent()).__name__}")
            timer.stop()
    for widget in QApplication.topLevelWidgets():
        if widget.parent() is None and widget not in widgets_before:
            found.append(f"the widget {type(widget).__name__}")
            widget.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return found


@pytest.fixture(autouse=True)
def nothing_left_behind(qapp):
    """As in the app, garbage is collected on this thread alone: another would crash Qt."""
    gc.disable()
    gc.freeze()  # so that only what the test makes is searched
    threads, widgets = set(threading.enumerate()), QApplication.topLevelWidgets()
    yield
    if found := leaks(threads, widgets):
        pytest.fail(f"The test left behind {', '.join(found)}.", pytrace=False)
