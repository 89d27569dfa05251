"""Where times and pitches fall on the grid, in pixels."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QRectF


@dataclass(frozen=True)
class Frame:
    area: QRectF  # the plot, without the keys and the time axis
    start: float
    end: float
    low: float
    high: float

    @property
    def row_height(self) -> float:
        return self.area.height() / (self.high - self.low)

    @property
    def rows(self) -> range:
        """The semitones that are at least partly in view."""
        return range(math.ceil(self.low - 0.5), math.floor(self.high + 0.5) + 1)

    def x(self, seconds: float) -> float:
        share = (seconds - self.start) / (self.end - self.start)
        return self.area.left() + share * self.area.width()

    def y(self, pitch: float) -> float:
        return self.area.top() + (self.high - pitch) * self.row_height

    def seconds(self, x: float) -> float:
        return self.start + (x - self.area.left()) / self.area.width() * (self.end - self.start)

    def pitch(self, y: float) -> float:
        return self.high - (y - self.area.top()) / self.row_height
