"""A pitch curve on the grid. Only what is exposed is drawn, so an hour pans like a minute."""

from functools import cache
from itertools import pairwise

import numpy as np
from pyqtgraph.graphicsItems.PlotCurveItem import arrayToLineSegments
from PySide6.QtCore import QLineF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from vocaltrainer.pitch.track import BREAK_SEMITONES, joins
from vocaltrainer.ui.grid.frame import Frame

CROWDED = 16  # points to a pixel, from which a thick line would be a blot


class Trace:
    def __init__(self, series: int) -> None:
        self.series = series
        self.colour = ""
        self._width = 2 if series else 3
        self.times = self.pitches = np.zeros(0)
        self._segments = None  # their memory is used again

    def paint(self, painter: QPainter, frame: Frame, left: float, right: float) -> None:
        """Draw what lies between two values of x."""
        width = self._width
        edges = (frame.start, frame.end, frame.seconds(left - width), frame.seconds(right + width))
        start, end, first, last = self.times.searchsorted(edges).tolist()
        stride = max(1, int((end - start) / frame.width))
        # Starting on a multiple of the stride keeps the curve from shimmering while it pans.
        shown = slice(max(0, (first - 1) // stride * stride), last + stride, stride)
        self.paint_points(painter, frame.x(self.times[shown]), frame, self.pitches[shown], stride)

    def paint_points(
        self, painter: QPainter, x: np.ndarray, frame: Frame, pitches: np.ndarray, stride: int = 1
    ) -> None:
        """Draw a curve through points that are `stride` frames apart."""
        # Separate segments are drawn much faster than one thick path.
        segments = arrayToLineSegments(
            x, frame.y(pitches), joins(pitches, stride), finiteCheck=False, out=self._segments
        )
        self._segments = segments
        if len(segments):
            painter.setPen(_pen(self.colour, 1 if stride >= CROWDED else self._width))
            painter.drawLines(*segments.drawargs())

    def paint_few(
        self, painter: QPainter, x: list[float], frame: Frame, pitches: list[float]
    ) -> None:
        """Draw what `paint_points` would. For so few points, lists are quicker than arrays."""
        high, row = frame.high, frame.row_height
        lines = [
            QLineF(left, (high - before) * row, right, (high - after) * row)
            for (left, right), (before, after) in zip(pairwise(x), pairwise(pitches), strict=True)
            if abs(after - before) < BREAK_SEMITONES
        ]
        if lines:
            painter.setPen(_pen(self.colour, self._width))
            painter.drawLines(lines)


@cache
def _pen(colour: str, width: int) -> QPen:
    return QPen(QColor(colour), width, c=Qt.PenCapStyle.SquareCap)
