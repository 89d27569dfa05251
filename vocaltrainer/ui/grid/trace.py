"""A pitch curve on the grid. Only what is in view is drawn, so an hour pans like a minute."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from vocaltrainer.ui.grid.frame import Frame

LEAP = 3.5  # semitones between neighbouring points: a wider step is a break, not a line


class Trace(pg.PlotCurveItem):
    def __init__(self, series: int, width: float) -> None:
        super().__init__(antialias=True, skipFiniteCheck=True)
        self.series = series
        self.times = self.pitches = np.zeros(0)
        self._width = width
        self.setSegmentedLineMode("on")  # much faster than stroking one thick path

    def set_colour(self, colour: str, pixel_ratio: float) -> None:
        pen = pg.mkPen(colour, width=self._width * pixel_ratio)  # Qt does not scale a plot's pen
        pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        self.setPen(pen)

    def clip_to(self, frame: Frame) -> None:
        first, last = np.searchsorted(self.times, (frame.start, frame.end))
        stride = max(1, int((last - first) / frame.area.width()))
        # Starting on a multiple of the stride keeps the curve from shimmering while it pans.
        shown = slice(max(0, (first - 1) // stride * stride), last + stride, stride)
        times, pitches = self.times[shown], self.pitches[shown]
        joined = np.zeros(len(times), bool)
        joined[:-1] = np.abs(np.diff(pitches)) < LEAP * min(stride, 3)
        self.setData(times, np.where(np.isnan(pitches), frame.low, pitches), connect=joined)
