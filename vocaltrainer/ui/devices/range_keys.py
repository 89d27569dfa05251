"""A keyboard that shows a range, and the note being sung."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.names import LETTERS, Naming
from vocaltrainer.ui.theme import DARK, LIGHT, font, theme, tint

PITCHES = range(36, 85)  # C2 to C6
WHITES = [pitch for pitch in PITCHES if pitch % 12 not in (1, 3, 6, 8, 10)]
MARK_ROOM, KEY_HEIGHT, NAME_ROOM = 14, 54, 20  # pixels


class RangeKeys(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Your range on a keyboard"))
        self.setFixedHeight(MARK_ROOM + KEY_HEIGHT + NAME_ROOM)
        self.setMinimumWidth(300)
        self._within = range(0)
        self._sung: int | None = None
        self._naming = LETTERS

    def show_range(
        self, low: int | None, high: int | None, sung: float | None, naming: Naming
    ) -> None:
        within = range(0) if low is None or high is None else range(low, high + 1)
        state = (within, None if sung is None else round(sung), naming)
        if state != (self._within, self._sung, self._naming):
            self._within, self._sung, self._naming = state
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme().colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font(12))
            for pitch in sorted(PITCHES, key=lambda pitch: pitch not in WHITES):
                self._paint_key(painter, pitch)
            painter.setPen(QColor(colours.muted))
            for pitch in PITCHES[:-1:12]:
                place = QPointF(self._key(pitch).left(), self.height() - 4)
                painter.drawText(place, self._naming.with_octave(pitch))
            if self._sung is not None:
                key = self._key(min(max(self._sung, PITCHES[0]), PITCHES[-1]))
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.accent))
                painter.drawEllipse(QPointF(key.center().x(), 6), 5, 5)

    def _paint_key(self, painter: QPainter, pitch: int) -> None:
        """Ivory and ebony keep their colours in both themes."""
        white = pitch in WHITES
        painter.setPen(QColor(theme().colours.outline))
        painter.setBrush(QColor(LIGHT.window if white else DARK.raised))
        painter.drawRoundedRect(self._key(pitch), 2, 2)
        if pitch in self._within:
            painter.setBrush(tint(LIGHT.accent, 0.4 if white else 0.8))
            painter.drawRoundedRect(self._key(pitch), 2, 2)

    def _key(self, pitch: int) -> QRectF:
        width = (self.width() - 1) / len(WHITES)
        if pitch in WHITES:
            return QRectF(0.5 + WHITES.index(pitch) * width, MARK_ROOM, width, KEY_HEIGHT)
        left = 0.5 + (WHITES.index(pitch + 1) - 0.3) * width
        return QRectF(left, MARK_ROOM, 0.6 * width, 0.6 * KEY_HEIGHT)
