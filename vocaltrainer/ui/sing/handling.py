"""Moving through the memory by mouse, trackpad and keyboard."""

import time
from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QNativeGestureEvent, QWheelEvent

from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.grid.view import CLICK_PIXELS, ZOOM_STEP
from vocaltrainer.ui.sing.looking_back import LookingBack
from vocaltrainer.ui.sing.memory_grid import MemoryGrid

NOTCH = 120  # of a wheel, in eighths of a degree
NOTCH_SHARE, KEY_SHARE, EDGE_SHARE = 0.12, 0.25, 0.02  # of the view, for one step
GRIP_REACH = 8  # pixels
LET_GO_SECONDS = 1.5  # after which the view is no longer in the user's hand
SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier
WAYS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}


class Handling(QObject):
    """A drag moves the view. With Shift, or from a grip, it selects."""

    clicked = Signal(float)  # the memory's seconds

    def __init__(self, grid: MemoryGrid, looking: Callable[[], LookingBack]) -> None:
        super().__init__(grid)
        self._grid, self._looking = grid, looking
        self._x: float | None = None  # of the pointer, while its button is down
        self._anchor: float | None = None  # the end of a selection that stays
        self._dragged = False
        self._touched = -float("inf")
        grid.viewport().installEventFilter(self)

    @property
    def in_hand(self) -> bool:
        return self._x is not None or time.monotonic() - self._touched < LET_GO_SECONDS

    def press_key(self, event: QKeyEvent) -> bool:
        """Return whether the key has a meaning here."""
        looking, key, held = self._looking(), Qt.Key(event.key()), event.modifiers()
        start, end = looking.shown
        if key in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            looking.step(WAYS[key], extend=bool(held & SHIFT))
        elif key in WAYS and held & (SHIFT | CONTROL):
            looking.move_edge(0 if held & CONTROL else 1, WAYS[key] * EDGE_SHARE * (end - start))
        elif key in WAYS:
            looking.pan(WAYS[key] * KEY_SHARE * (end - start))
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            looking.zoom(ZOOM_STEP if key == Qt.Key.Key_Minus else 1 / ZOOM_STEP)
        elif key == Qt.Key.Key_Home:
            looking.reveal(looking.memory.start, looking.memory.start)
        elif key == Qt.Key.Key_A and held & CONTROL:
            looking.select(looking.memory.start, looking.memory.end)
        else:
            return False
        self._touched = time.monotonic()
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QMouseEvent):
            return self._point(event)
        if isinstance(event, QWheelEvent):
            self._scroll(event)
        elif isinstance(event, QNativeGestureEvent):
            if event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture:
                self._zoom(2 ** -event.value(), event.position().x())
        else:
            return False
        self._touched = time.monotonic()
        return True

    def _scroll(self, event: QWheelEvent) -> None:
        pixels, turn = event.pixelDelta(), event.angleDelta()
        notches = max(turn.x(), turn.y(), key=abs) / NOTCH
        if event.modifiers() & CONTROL:
            self._zoom(ZOOM_STEP ** (-notches / 2), event.position().x())
        elif pixels.isNull():
            self._slide(notches * NOTCH_SHARE * self._grid.frame.width)
        else:
            self._slide(max(pixels.x(), pixels.y(), key=abs))

    def _zoom(self, factor: float, x: float) -> None:
        self._looking().zoom(factor, self._seconds(x))

    def _slide(self, pixels: float) -> None:
        self._looking().pan(self._seconds(0) - self._seconds(pixels))

    def _seconds(self, x: float) -> float:
        """By the view that is wanted, which the grid shows only from its next frame."""
        start, end = self._looking().shown
        return start + (x - KEYS_WIDTH) / self._grid.frame.width * (end - start)

    def _point(self, event: QMouseEvent) -> bool:
        x, kind = event.position().x(), event.type()
        if kind == QEvent.Type.MouseMove:
            self._move(x)
        elif event.button() != Qt.MouseButton.LeftButton:
            return False
        elif kind == QEvent.Type.MouseButtonRelease:
            if self._x is not None and not self._dragged:
                self._click(self._seconds(x), extends=bool(event.modifiers() & SHIFT))
            self._x, self._touched = None, time.monotonic()
        elif x >= KEYS_WIDTH:
            self._x, self._dragged, self._anchor = x, False, self._other_end(x)
            if self._anchor is None and event.modifiers() & SHIFT:
                self._anchor = self._seconds(x)
        else:
            return False  # a piano key
        return True

    def _click(self, seconds: float, *, extends: bool) -> None:
        looking = self._looking()
        if extends and (chosen := looking.chosen):
            looking.select(seconds, max(chosen, key=lambda edge: abs(edge - seconds)))
        else:
            self.clicked.emit(seconds)

    def _move(self, x: float) -> None:
        if self._x is None:
            gripping = self._other_end(x) is not None
            shape = Qt.CursorShape.SizeHorCursor if gripping else Qt.CursorShape.ArrowCursor
            self._grid.viewport().setCursor(shape)
        elif self._dragged or abs(x - self._x) > CLICK_PIXELS:
            if self._anchor is None:
                self._slide(x - self._x)
            else:
                seconds = self._seconds(x)
                self._looking().select(self._anchor, seconds)
                if not KEYS_WIDTH <= x <= self._grid.width():
                    self._slide(GRIP_REACH if x < KEYS_WIDTH else -GRIP_REACH)
            self._x, self._dragged = x, True

    def _other_end(self, x: float) -> float | None:
        """If `x` is on a grip of the selection, return the time of the other."""
        selection = self._looking().selection or ()
        for grip, other in zip(selection, reversed(selection), strict=True):
            if self._seconds(x - GRIP_REACH) <= grip <= self._seconds(x + GRIP_REACH):
                return other
        return None
