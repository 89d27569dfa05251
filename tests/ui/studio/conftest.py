import pytest
import soundfile
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from testing.voices import RATE, sing
from tests.ui.live import PATIENCE_MS
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.window import Window

NOTES = [(0.5, 1.5, 57), (1.5, 2.5, 60), (3.0, 4.0, 64)]


class User:
    """Someone at the Studio of a real window."""

    def __init__(self, qtbot, window, folder):
        self.qtbot, self.window, self.folder = qtbot, window, folder
        self.screen = window.go("studio")
        self.bench, self.melogram = self.screen.bench, self.screen.melogram
        window.show()
        window.activateWindow()
        self.until(window.isActiveWindow)

    @property
    def notes(self):
        return self.bench.corrections.notes

    def until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def settle(self):
        self.until(lambda: not any(job.running for job in self.screen.findChildren(Job)))

    def file(self, samples, name="song.wav"):
        soundfile.write(self.folder / name, samples, RATE)
        return self.folder / name

    def open(self, samples=None, name="song.wav"):
        path = self.file(sing(NOTES) if samples is None else samples, name)
        self.screen.open_path(path)
        self.settle()
        return path

    def tool(self, name):
        tool = self.screen.show_tool(name)
        self.settle()
        return tool

    def point(self, seconds, pitch):
        frame = self.melogram.frame
        return QPoint(round(frame.x(seconds)), round(frame.y(pitch)))

    def drag(self, start, end, button=Qt.MouseButton.LeftButton):
        view, start, end = self.melogram.viewport(), self.point(*start), self.point(*end)
        QTest.mousePress(view, button, pos=start)
        QTest.mouseMove(view, end)
        QTest.mouseRelease(view, button, pos=end)
        self.settle()

    def press(self, *keys):
        self.melogram.setFocus()
        for key in keys:
            QTest.keySequence(self.melogram, key)
        self.settle()

    def choose(self, choice, value):
        choice.select(value)
        choice.chosen.emit(value)
        self.settle()


@pytest.fixture
def user(qtbot, context, tmp_path):
    window = Window(context, "studio")
    qtbot.addWidget(window)
    return User(qtbot, window, tmp_path)
