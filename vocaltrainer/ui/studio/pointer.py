"""What the mouse does on the melogram: select, pan, zoom, and drag notes."""

from typing import cast

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent

from vocaltrainer.ui.grid.bars import Targets
from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.grid.view import CLICK_PIXELS, ZOOM_STEP
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.widgets.piano import sound_key

EDGE_PIXELS = 7  # this near its end, a note is stretched and not moved
NOTCH = 120  # what a wheel reports for one step
PAN_SHARE = 0.1  # of the view, for each step of the wheel
SHAPES = {
    "onset": Qt.CursorShape.SizeHorCursor,
    "offset": Qt.CursorShape.SizeHorCursor,
    "whole": Qt.CursorShape.SizeAllCursor,
    "pan": Qt.CursorShape.OpenHandCursor,
    "select": Qt.CursorShape.IBeamCursor,
}


class Pointer(QObject):
    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.correcting = False
        self.by_semitones = False  # a dragged note moves in whole steps, and so stays in tune
        self._melogram, self._bench = melogram, melogram.bench
        self._gesture = ""  # a key of SHAPES while a button is down
        self._moved = False
        self._pressed_at = self._last = QPointF()
        melogram.viewport().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind, mouse = event.type(), cast(QMouseEvent, event)
        if kind in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick):
            self._press(mouse)
        elif kind == QEvent.Type.MouseMove:
            self._move(mouse.position())
        elif kind == QEvent.Type.MouseButtonRelease:
            self._release(mouse.position())
        elif kind == QEvent.Type.Wheel:
            self._turn(cast(QWheelEvent, event))
        else:
            return False
        event.accept()
        return True

    def _gesture_at(self, point: QPointF) -> tuple[str, int | None]:
        frame, notes = self._melogram.frame, self._melogram.targets
        if not frame.area.contains(point):
            return "pan", None
        index = Targets(notes).at(frame, point)
        if index is None or not self.correcting:
            return "select", index
        left, right = frame.x(notes[index].onset), frame.x(notes[index].offset)
        edge = min(EDGE_PIXELS, (right - left) / 4)
        if point.x() < left + edge:
            return "onset", index
        return "offset" if point.x() > right - edge else "whole", index

    def _press(self, event: QMouseEvent) -> None:
        self._melogram.setFocus()
        self._pressed_at = self._last = event.position()
        self._gesture, self._moved = "pan", False
        if event.button() == Qt.MouseButton.LeftButton:
            self._gesture, index = self._gesture_at(self._pressed_at)
            if self._gesture != "pan":
                self._bench.choose_note(index)

    def _move(self, point: QPointF) -> None:
        melogram, frame = self._melogram, self._melogram.frame
        if not self._gesture:
            melogram.viewport().setCursor(SHAPES[self._gesture_at(point)[0]])
            return
        self._moved |= (point - self._pressed_at).manhattanLength() > CLICK_PIXELS
        if not self._moved:
            return
        if self._gesture == "pan":
            seconds, semitones = self._shift(point, self._last)
            melogram.box.translateBy(x=seconds, y=semitones)
        elif self._gesture == "select":
            first, last = sorted(frame.seconds(each.x()) for each in (self._pressed_at, point))
            melogram.dragged_span = (first, last)
            melogram.redraw()
        else:
            melogram.preview(self._bench.corrections.dragged(self._gesture, *self._pull(point)))
        self._last = point

    def _release(self, point: QPointF) -> None:
        gesture, self._gesture = self._gesture, ""
        frame, self._melogram.dragged_span = self._melogram.frame, None
        if gesture in ("", "pan"):
            if gesture and not self._moved and point.x() < KEYS_WIDTH and not self._bench.grid:
                sound_key(self._bench.context, round(frame.pitch(point.y())))
        elif not self._moved:
            self._bench.select(frame.seconds(point.x()))
        elif gesture == "select":
            self._bench.select(frame.seconds(self._pressed_at.x()), frame.seconds(point.x()))
        else:
            seconds, semitones = self._pull(point, gesture)
            self._bench.correct(lambda notes: notes.drag(gesture, seconds, semitones))

    def _shift(self, start: QPointF, end: QPointF) -> tuple[float, float]:
        frame = self._melogram.frame
        seconds = frame.seconds(end.x()) - frame.seconds(start.x())
        return seconds, frame.pitch(end.y()) - frame.pitch(start.y())

    def _pull(self, point: QPointF, gesture: str = "") -> tuple[float, float]:
        """Return how far a note is dragged. A whole note goes along one axis, not both."""
        seconds, semitones = self._shift(self._pressed_at, point)
        way = point - self._pressed_at
        upright = (gesture or self._gesture) == "whole" and abs(way.y()) > abs(way.x())
        semitones = round(semitones) if self.by_semitones else semitones
        return (0.0, semitones) if upright else (seconds, 0.0)

    def _turn(self, event: QWheelEvent) -> None:
        melogram, frame = self._melogram, self._melogram.frame
        across, up = event.angleDelta().x() / NOTCH, event.angleDelta().y() / NOTCH
        point, held = event.position(), event.modifiers()
        if abs(across) > abs(up) or held & Qt.KeyboardModifier.ShiftModifier:
            melogram.box.translateBy(x=-(across or up) * PAN_SHARE * (frame.end - frame.start))
        elif held & Qt.KeyboardModifier.ControlModifier or point.x() < KEYS_WIDTH:
            melogram.box.scaleBy(y=ZOOM_STEP**-up, center=(0, frame.pitch(point.y())))
        else:
            melogram.zoom(ZOOM_STEP**-up, frame.seconds(point.x()))
