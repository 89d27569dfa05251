"""The microphone's level."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.icons import pixmap

SEGMENTS = 12
FLOOR_DB = -66.0
ICON_ROOM = 24  # pixels


class LevelMeter(QWidget):
    """Rising bars. The last, which means too loud, is in the colour of a fault."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Microphone level"))
        self.setToolTip(tr("Microphone level"))
        self.setFixedSize(ICON_ROOM + 6 * SEGMENTS, 22)
        self.lit = 0

    def set_level(self, decibels: float) -> None:
        lit = round(SEGMENTS * min(max(1 - decibels / FLOOR_DB, 0), 1))
        if lit != self.lit:
            self.lit = lit
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme().colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.drawPixmap(0, 2, pixmap("microphone", colours.muted, 18))
            painter.setPen(Qt.PenStyle.NoPen)
            for index in range(SEGMENTS):
                colour = colours.off if index >= SEGMENTS - 1 else colours.accent
                painter.setBrush(QColor(colour if index < self.lit else colours.outline))
                height = 7 + index
                bar = QRectF(ICON_ROOM + 6 * index, 20 - height, 4, height)
                painter.drawRoundedRect(bar, 1.5, 1.5)
