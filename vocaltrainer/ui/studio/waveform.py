"""The whole waveform in a strip, with a frame round the part that the melogram shows."""

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPixmap
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.subject import Subject
from vocaltrainer.ui.studio.workbench import Span
from vocaltrainer.ui.theme import theme, tint

HEIGHT = 44
NARROWEST_PIXELS = 4


class Overview(QWidget):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__()
        self._melogram, self._bench = melogram, melogram.bench
        self._drawn: tuple[object, QPixmap] | None = None
        self._grip = 0.0  # seconds from the start of the view to where it is held
        self.setFixedHeight(HEIGHT)
        self.setAccessibleName(tr("Waveform overview"))
        self.setCursor(Qt.CursorShape.OpenHandCursor)
        melogram.box.sigXRangeChanged.connect(self._repaint)
        self._bench.changed.connect(self._repaint)

    def _repaint(self) -> None:
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        subject, frame, colours = self._bench.subject, self._melogram.frame, theme().colours
        if subject is None:
            return
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._waveform(subject))
            if self._bench.selection:
                painter.fillRect(
                    self._box(subject, self._bench.selection), tint(colours.accent, 0.3)
                )
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(colours.accent), 1))
            painter.setBrush(tint(colours.accent, 0.08))
            painter.drawRoundedRect(self._box(subject, (frame.start, frame.end)), 4, 4)

    def _box(self, subject: Subject, span: Span) -> QRectF:
        left, right = (time / subject.duration * (self.width() - 1) for time in span)
        return QRectF(left + 0.5, 0.5, max(NARROWEST_PIXELS, right - left), HEIGHT - 1)

    def _waveform(self, subject: Subject) -> QPixmap:
        colours, ratio = theme().colours, self.devicePixelRatioF()
        look = (subject.key, self.width(), colours, ratio)
        if self._drawn is None or self._drawn[0] != look:
            picture = QPixmap(self.size() * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(QColor(colours.surface))
            starts = np.arange(self.width()) * len(subject.outline) // self.width()
            reaches = np.maximum.reduceat(subject.outline, starts) * (HEIGHT / 2 - 4)
            with QPainter(picture) as painter:
                painter.setPen(QColor(colours.disabled))
                for x, reach in enumerate(reaches.tolist()):
                    painter.drawLine(QLineF(x, HEIGHT / 2 - reach, x, HEIGHT / 2 + reach))
            self._drawn = (look, picture)
        return self._drawn[1]

    def _seconds(self, event: QMouseEvent) -> float:
        subject = self._bench.subject
        return event.position().x() / self.width() * subject.duration if subject else 0.0

    def mousePressEvent(self, event: QMouseEvent) -> None:
        frame, seconds = self._melogram.frame, self._seconds(event)
        inside = frame.start <= seconds <= frame.end
        self._grip = seconds - frame.start if inside else (frame.end - frame.start) / 2
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        start = self._seconds(event) - self._grip
        self._melogram.box.translateBy(x=start - self._melogram.frame.start)
