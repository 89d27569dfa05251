"""A grid whose trace rolls past a cursor at time 0, painted a strip at a time.

Rows look the same at every time, so what has rolled past is moved on screen instead of painted
again. That more than halves the time spent on painting.
"""

import numpy as np
from PySide6.QtCore import QRect
from PySide6.QtWidgets import QGraphicsView

from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.grid.view import NoteGrid

CHANGING_SECONDS = 0.2  # behind the cursor, where frames are still arriving
DOT_PIXELS = 12  # around the cursor


class RollingGrid(NoteGrid):
    def __init__(self) -> None:
        super().__init__()
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self.has_trace = False  # any pitch at all, in view
        self._rolled: int | None = None  # pixels so far; None while each frame is painted whole

    def roll_to(self, now: float, *, still: bool) -> float:
        """Move on to `now`, and return it in whole pixels: draw the trace from that time.

        Only if all behind the trace is `still` can the picture be moved.
        """
        frame = self.frame
        per_second = frame.width / (frame.end - frame.start)
        rolled, before = round(now * per_second), self._rolled
        self._rolled = rolled if still else None
        if not still or before is None or not 0 <= rolled - before < DOT_PIXELS:
            self.redraw()
        elif self.has_trace:
            settled = QRect(KEYS_WIDTH, 0, self._strip().left() - KEYS_WIDTH, self.height())
            self.viewport().scroll(before - rolled, 0, settled)
        return rolled / per_second

    def set_cursor(self, seconds: float | None, pitch: float | None = None) -> None:
        lit = self._lit
        self._place_cursor(seconds, pitch)
        self.viewport().update(self._strip())
        if lit != self._lit:
            self.viewport().update(QRect(0, 0, KEYS_WIDTH, self.height()))

    def _strip(self) -> QRect:
        frame = self.frame
        left = round(frame.x(-CHANGING_SECONDS)) - DOT_PIXELS
        return QRect(left, 0, round(frame.x(0)) + DOT_PIXELS - left, self.height())

    def _trace_changed(self) -> None:
        """`roll_to` and `set_cursor` see to the painting."""
        self.has_trace = bool(np.isfinite(self.trace()[1]).any())
