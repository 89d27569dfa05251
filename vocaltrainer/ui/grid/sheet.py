"""A long picture that scrolls sideways. Each part is painted once, and from then on only copied.

It moves by the screen's own pixels. A widget's are fractions of those at scales such as 150 %,
where Qt would paint everything again instead of scrolling it.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import compress, count, starmap, zip_longest
from operator import ne

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPixmap, QTransform

AHEAD = 128  # pixels that are painted before they come into view, so that most frames paint none

Span = tuple[int, int]  # in the screen's pixels


class Sheet:
    """`paint` is given a painter, and the two values of x between which it must cover it all.

    What it paints at a place may not depend on those two, or the parts would not meet.
    """

    def __init__(self) -> None:
        self._picture = QPixmap()
        self._shape = (0, 0, 1.0)  # the picture's width, height and pixel ratio
        self._first = 0  # the column of the sheet at which the picture begins
        self._stale: list[Span] = []

    def clear(self) -> None:
        self._stale = [(self._first, self._first + self._shape[0])]

    def release(self) -> None:
        """Give up the picture's memory, until it is next drawn."""
        self._picture, self._shape, self._stale = QPixmap(), (0, 0, 1.0), []

    def spoil(self, left: float, right: float) -> None:
        """Have what lies between two values of x painted again."""
        width, _, ratio = self._shape
        first = max(math.floor(left * ratio), self._first)
        end = min(math.ceil(right * ratio), self._first + width)
        if first < end:
            met = [span for span in self._stale if span[0] <= end and span[1] >= first]
            edges = [first, end, *(edge for span in met for edge in span)]
            self._stale = [span for span in self._stale if span not in met]
            self._stale.append((min(edges), max(edges)))

    @contextmanager
    def adding(self) -> Iterator[QPainter]:
        """Paint on top, once it has been drawn. From then on, `paint` must give the same."""
        ratio = self._shape[2]
        with QPainter(self._picture) as painter:
            painter.setTransform(QTransform(ratio, 0, 0, ratio, -self._first, 0))
            yield painter

    def draw(
        self,
        painter: QPainter,
        area: QRectF,
        origin: float,
        paint: Callable[[QPainter, float, float], None],
    ) -> float:
        """Fill `area`, whose top is 0, with the sheet's start at `origin`, to the nearest pixel.

        Return where that is. The painter must be `on_whole_pixels`.
        """
        ratio = painter.deviceTransform().m11()
        left, start = round(area.left() * ratio), round(origin * ratio)
        # One pixel more each way, since the widget's far edges are rounded too.
        width, height = math.ceil(area.width() * ratio) + 1, math.ceil(area.height() * ratio) + 1
        shape = (width + round(AHEAD * ratio), height, ratio)
        if shape != self._shape:
            self._picture, self._shape = QPixmap(*shape[:2]), shape
            self.clear()
        first = left - start
        if first < self._first:
            self._move_to(first + width - shape[0])
        elif first + width > self._first + shape[0]:
            self._move_to(first)
        if self._stale:
            self._mend(paint)
        copy_pixels(painter, self._picture, left, QRectF(first - self._first, 0, width, height))
        return start / ratio

    def _move_to(self, first: int) -> None:
        (width, _, _), step = self._shape, first - self._first
        self._first = first
        if abs(step) >= width:
            self.clear()
            return
        self._picture.scroll(-step, 0, self._picture.rect())
        end = first + width
        self._stale.append((end - step, end) if step > 0 else (first, first - step))

    def _mend(self, paint: Callable[[QPainter, float, float], None]) -> None:
        (_, height, ratio), stale, self._stale = self._shape, self._stale, []
        for first, end in stale:
            with self.adding() as painter:
                painter.setWorldMatrixEnabled(False)
                painter.setClipRect(first - self._first, 0, end - first, height)
                painter.setWorldMatrixEnabled(True)
                paint(painter, first / ratio, end / ratio)


def on_whole_pixels(painter: QPainter) -> None:
    """Move a widget's painter to the nearest corner of a screen's pixel, where Qt clips it."""
    place = painter.deviceTransform()
    ratio, x, y = place.m11(), place.dx(), place.dy()
    if x % 1 or y % 1:
        painter.translate(*((math.floor(edge + 0.5) - edge) / ratio for edge in (x, y)))


def copy_pixels(painter: QPainter, picture: QPixmap, column: int, part: QRectF) -> None:
    """Copy a part of a picture, pixel for pixel, to the top of a column of the screen's pixels."""
    ratio, before = painter.deviceTransform().m11(), painter.transform()
    painter.scale(1 / ratio, 1 / ratio)
    painter.drawPixmap(QRectF(column, 0, part.width(), part.height()), picture, part)
    painter.setTransform(before)


def changed_places(before: Sequence[object], after: Sequence[object]) -> Iterator[int]:
    """Yield the indices at which two lists differ. Beyond its end, a list holds None."""
    return compress(count(), starmap(ne, zip_longest(before, after)))
