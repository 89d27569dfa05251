from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QPushButton

from tests.ui.live import PATIENCE_MS


class User:
    """Works the screen as a person would, by what it shows."""

    def __init__(self, qtbot, screen):
        self.qtbot, self.screen = qtbot, screen

    def until(self, find):
        self.qtbot.waitUntil(lambda: bool(find()), timeout=PATIENCE_MS)
        return find()

    def shown(self, kind, fits=lambda _: True):
        def find():
            return [w for w in self.screen.findChildren(kind) if w.isVisible() and fits(w)]

        return self.until(find)[-1]

    def press(self, name):
        self.shown(QPushButton, lambda b: b.accessibleName() == name and b.isEnabled()).click()

    def sees(self, text):
        return self.shown(QLabel, lambda label: text in label.text())

    def cells(self):
        model = self.screen.teacher.marks.model()
        return [
            [model.index(row, column).data() for column in range(model.columnCount())]
            for row in range(model.rowCount())
        ]

    def open_cell(self, row, column):
        marks = self.screen.teacher.marks
        marks.setCurrentIndex(marks.model().index(row, column))
        self.qtbot.keyClick(marks, Qt.Key.Key_Return)
        self.until(lambda: self.screen.reading and self.screen.reading.summary)
        return self.screen.reading
