"""Driving the real window while sound arrives."""

import pytest
from PySide6.QtCore import Qt

from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.app import open_window
from vocaltrainer.ui.background import wait_for_jobs

PATIENCE_MS = 240_000  # a first start compiles the engine


class App:
    """Starts and ends the app in one home, as often as a test likes."""

    def __init__(self, qtbot, home):
        self.qtbot, self.home, self.window = qtbot, home, None
        save_settings(home, Settings(guide_seen=True, language="en"))

    def start(self, state="listening"):
        self.window = open_window(self.home)
        self.context = self.window.context
        live_audio = self.context.live_audio
        self.until(lambda: live_audio.state == state and not live_audio.connecting)
        self.window.activateWindow()
        self.until(self.window.isActiveWindow)
        return self.window

    def quit(self):
        if self.window:
            self.window.close()
            wait_for_jobs(30)
            self.context.close()
            self.window.deleteLater()
            self.context.deleteLater()
            self.window = None

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def press_space(self):
        self.qtbot.keyClick(self.window.focusWidget() or self.window, Qt.Key.Key_Space)

    def practise(self, exercise):
        self.context.practise(exercise)
        return self.window.screens["practise"].page

    def sing_through(self, page):
        """Press Space, and wait for the take to end."""
        with self.qtbot.waitSignal(page.performance.take_ended, timeout=PATIENCE_MS):
            self.press_space()
        return page.result.result


@pytest.fixture
def app(qtbot, home):
    """Ask for `room` or `rig` before this, so that the app ends before its devices do."""
    app = App(qtbot, home)
    yield app
    app.quit()
