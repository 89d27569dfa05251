"""Where times and pitches fall on the grid, in pixels."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QRectF

Place = TypeVar("Place", float, np.ndarray)


@dataclass(frozen=True)
class Frame:
    """The plot, without the keys and the time axis. Its top is at 0."""

    left: float
    width: float
    height: float
    start: float
    end: float
    low: float
    high: float

    @cached_property
    def area(self) -> QRectF:
        return QRectF(self.left, 0, self.width, self.height)

    @property
    def row_height(self) -> float:
        return self.height / (self.high - self.low)

    @property
    def rows(self) -> range:
        """The semitones that are at least partly in view."""
        return range(math.ceil(self.low - 0.5), math.floor(self.high + 0.5) + 1)

    def x(self, seconds: Place) -> Place:
        return (seconds - self.start) * (self.width / (self.end - self.start)) + self.left

    def y(self, pitch: Place) -> Place:
        return (self.high - pitch) * self.row_height

    def seconds(self, x: float) -> float:
        return self.start + (x - self.left) / self.width * (self.end - self.start)

    def pitch(self, y: float) -> float:
        return self.high - y / self.row_height


@dataclass(frozen=True)
class SheetFrame(Frame):
    """A part of a sheet that starts at time 0. Every part gives a time exactly the same x."""

    scale: float  # pixels to a second

    def x(self, seconds: Place) -> Place:
        return seconds * self.scale
