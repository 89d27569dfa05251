"""A grid that shows a passage among the notes around it, and lets another be dragged out."""

import math
from bisect import bisect_right

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QWheelEvent

from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.grid.scrolling import ScrollingGrid
from vocaltrainer.ui.grid.signposts import paint_passage
from vocaltrainer.ui.grid.view import CLICK_PIXELS


class PassageGrid(ScrollingGrid):
    passage_dragged = Signal(object)  # a range of notes
    scrolled = Signal(float)  # by so many seconds

    def __init__(self) -> None:
        super().__init__()
        self.choosing = False  # whether a drag chooses a passage
        self._passage: range | None = None
        self._anchor: int | None = None
        self._dragged: range | None = None

    def set_passage(self, passage: range | None) -> None:
        self._passage, self._anchor, self._dragged = passage, None, None
        self.redraw()

    def _note_near(self, seconds: float) -> int:
        """Return the note that sounds then, or else the next."""
        index = bisect_right(self.targets, seconds, key=lambda note: note.written_offset)
        return min(index, len(self.targets) - 1)

    def _paint_over_notes(self, painter: QPainter, frame: Frame) -> None:
        notes = self.targets
        if (passage := self._dragged or self._passage) and notes:
            left = frame.x(notes[passage[0]].onset) - 2 if passage.start else -math.inf
            paint_passage(painter, frame.area, left, frame.x(notes[passage[-1]].written_offset) + 2)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x, left = event.position().x(), event.button() == Qt.MouseButton.LeftButton
        if self.choosing and left and self.targets and x >= KEYS_WIDTH:
            self._anchor = self._note_near(self.frame.seconds(x))
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x = event.position().x()
        if self._anchor is None:
            super().mouseMoveEvent(event)
        elif self._dragged or abs(x - self._pressed_at.x()) > CLICK_PIXELS:
            ends = (self._anchor, self._note_near(self.frame.seconds(x)))
            self._dragged = range(min(ends), max(ends) + 1)
            self.redraw()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        dragged, self._anchor, self._dragged = self._dragged, None, None
        super().mouseReleaseEvent(event)
        if dragged:
            self.redraw()
            self.passage_dragged.emit(dragged)

    def wheelEvent(self, event: QWheelEvent) -> None:
        delta = event.pixelDelta() if not event.pixelDelta().isNull() else event.angleDelta()
        frame = self.frame
        self.scrolled.emit(frame.seconds(0) - frame.seconds(delta.x() or delta.y()))
