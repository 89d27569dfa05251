"""Which colour is which."""

from collections.abc import Mapping

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.theme import font, theme

SWATCH_PIXELS = 14
GAP_PIXELS = 10
HEIGHT = 20


class Legend(QWidget):
    """Hidden unless there are at least two things to tell apart."""

    def __init__(self) -> None:
        super().__init__()
        self.colours: Mapping[str, str] = {}
        self.setFixedHeight(HEIGHT)
        self.hide()

    def show_colours(self, colours: Mapping[str, str]) -> None:
        self.colours = colours
        self.setAccessibleName(", ".join(colours))
        self.setVisible(len(colours) > 1)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setFont(font(12))
            painter.setPen(QColor(theme().colours.muted))
            x = 2.0
            for name, colour in self.colours.items():
                painter.fillRect(QRectF(x, HEIGHT / 2 - 2, SWATCH_PIXELS, 4), QColor(colour))
                x += SWATCH_PIXELS + 4
                painter.drawText(QPointF(x, HEIGHT / 2 + 4), name)
                x += painter.fontMetrics().horizontalAdvance(name) + GAP_PIXELS
