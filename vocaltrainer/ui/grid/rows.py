"""Painting the rows of the grid and the piano keys that name them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from vocaltrainer.music.key import Key
from vocaltrainer.music.names import Naming
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.theme import Colours, font

KEYS_WIDTH = 92
BLACK_KEYS = {1, 3, 6, 8, 10}
BLACK_KEY_WIDTH = 20
LABEL_PIXELS = 12
LIT_PIXELS = 15  # a pressed key is at least tall enough for its label
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Rows:
    """Semitones with a key's scale shaded, or else any `lines`, as pitch and label."""

    key: Key = Key()
    naming: Naming = Naming("letters")
    lines: Mapping[float, str] | None = None

    def paint(self, painter: QPainter, frame: Frame, colours: Colours) -> None:
        painter.fillRect(frame.area.united(_keys_area(frame)), QColor(colours.surface))
        painter.setFont(font(LABEL_PIXELS))
        if self.lines is None:
            self._paint_scale(painter, frame, colours)
            self._paint_keys(painter, frame, colours)
        else:
            _paint_lines(painter, frame, colours, self.lines)
        painter.setPen(QColor(colours.outline))
        painter.drawLine(QLineF(KEYS_WIDTH - 1, 0, KEYS_WIDTH - 1, frame.height))

    def light(self, painter: QPainter, frame: Frame, colours: Colours, pitch: int) -> None:
        """Paint one piano key as pressed."""
        height = max(frame.row_height, LIT_PIXELS)
        box = QRectF(0, frame.y(pitch) - height / 2, KEYS_WIDTH - 1, height)
        painter.fillRect(box.intersected(_keys_area(frame)), QColor(colours.accent))
        painter.setFont(font(LABEL_PIXELS))
        painter.setPen(QColor(colours.on_accent))
        _paint_label(painter, frame, pitch, _label(pitch, self.key, self.naming))

    def _paint_scale(self, painter: QPainter, frame: Frame, colours: Colours) -> None:
        scale = {note.pitch_class for note in self.key.scale}
        for pitch in frame.rows:
            if pitch % 12 in scale:
                tonic = pitch % 12 == self.key.tonic.pitch_class
                band = QRectF(KEYS_WIDTH, frame.y(pitch + 0.5), frame.width, 0)
                band.setHeight(frame.row_height - 1)
                painter.fillRect(band, QColor(colours.accent_soft if tonic else colours.raised))

    def _paint_keys(self, painter: QPainter, frame: Frame, colours: Colours) -> None:
        height = frame.row_height
        keyboard = QRectF(0, 0, BLACK_KEY_WIDTH + 7, frame.height - 1)
        painter.fillRect(keyboard, QColor(colours.white_key))
        painter.setPen(QColor(colours.outline))
        painter.drawRect(keyboard)
        for pitch in frame.rows:
            top, middle = frame.y(pitch + 0.5), frame.y(pitch)
            if pitch % 12 in BLACK_KEYS:
                painter.drawLine(QLineF(0, middle, BLACK_KEY_WIDTH + 7, middle))
                key = QRectF(0, top + 1, BLACK_KEY_WIDTH - 2, height - 2)
                painter.fillRect(key.intersected(keyboard), QColor(colours.black_key))
            elif (pitch + 1) % 12 not in BLACK_KEYS:
                painter.drawLine(QLineF(0, top, BLACK_KEY_WIDTH + 7, top))
        named = self.key.scale if _is_roomy(frame) else (self.key.tonic,)
        classes = {note.pitch_class for note in named}
        painter.setPen(QColor(colours.muted))
        for pitch in frame.rows:
            if pitch % 12 in classes:
                _paint_label(painter, frame, pitch, _label(pitch, self.key, self.naming))


@lru_cache(maxsize=256)
def _label(pitch: int, key: Key, naming: Naming) -> str:
    name = naming.with_octave(pitch, key)
    if naming.system != "movable":
        return name
    return f"{naming.syllable(key.spell(pitch), key)}  {name}"


def _is_roomy(frame: Frame) -> bool:
    return frame.row_height >= LABEL_PIXELS - 1


def _keys_area(frame: Frame) -> QRectF:
    return QRectF(0, 0, KEYS_WIDTH, frame.height)


def _paint_label(painter: QPainter, frame: Frame, pitch: float, text: str) -> None:
    box = QRectF(0, frame.y(pitch) - LABEL_PIXELS, KEYS_WIDTH - 7, 2 * LABEL_PIXELS)
    if LABEL_PIXELS / 2 <= box.center().y() <= frame.height - LABEL_PIXELS / 2:
        painter.drawText(box, RIGHT, text)


def _paint_lines(
    painter: QPainter, frame: Frame, colours: Colours, lines: Mapping[float, str]
) -> None:
    labelled_at = float("inf")
    for pitch in sorted(p for p in lines if frame.low <= p <= frame.high):
        y = round(frame.y(pitch))
        painter.setPen(QColor(colours.outline if lines[pitch] else colours.border))
        painter.drawLine(QLineF(KEYS_WIDTH, y, frame.area.right(), y))
        if lines[pitch] and labelled_at - y > LABEL_PIXELS:
            labelled_at = y
            painter.setPen(QColor(colours.muted))
            _paint_label(painter, frame, pitch, lines[pitch])
