"""Painting time: beats, bar lines with their numbers, and the axis of seconds."""

import math
from bisect import bisect_left
from collections.abc import Sequence

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.grid.signposts import paint_mark, paint_number
from vocaltrainer.ui.theme import Colours, font

AXIS_HEIGHT = 22
TICK_SECONDS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600)
TICK_SPACING = 70  # pixels, at least
BEAT_SPACING = 8  # pixels: lines any closer would be a grey wash


def clock(seconds: float, *, tenths: bool = False) -> str:
    """Return a time such as 1:05."""
    minutes, rest = divmod(round(seconds, 1) if tenths else int(seconds), 60)
    return f"{int(minutes)}:{rest:04.1f}" if tenths else f"{int(minutes)}:{int(rest):02}"


def paint_beats(
    painter: QPainter, frame: Frame, colours: Colours, beats: Sequence[tuple[float, bool]]
) -> None:
    shown = beats[bisect_left(beats, (frame.start, False)) : bisect_left(beats, (frame.end, True))]
    if len(shown) * BEAT_SPACING > frame.width:
        return
    for seconds, strong in shown:
        line = QRectF(frame.x(seconds), 0, 1, frame.height)
        painter.fillRect(line, QColor(colours.outline if strong else colours.border))


def paint_signposts(
    painter: QPainter, frame: Frame, signposts: Sequence[tuple[float, str, str]]
) -> None:
    first, last = (bisect_left(signposts, (time,)) for time in (frame.start, frame.end))
    written_to = -math.inf
    for seconds, number, mark in signposts[max(0, first - 1) : last]:
        x = frame.x(seconds) + 4
        if number and x >= written_to:
            x = paint_number(painter, x, 1, number) + 4
            written_to = x + BEAT_SPACING
        if mark:
            written_to = paint_mark(painter, x, 1, mark) + BEAT_SPACING


def paint_axis(painter: QPainter, frame: Frame, colours: Colours) -> None:
    bottom = frame.height
    painter.fillRect(QRectF(0, bottom, frame.area.right(), AXIS_HEIGHT), QColor(colours.surface))
    painter.setPen(QColor(colours.border))
    painter.drawLine(QLineF(0, bottom, frame.area.right(), bottom))
    least = TICK_SPACING * (frame.end - frame.start) / frame.width
    step = next((step for step in TICK_SECONDS if step >= least), TICK_SECONDS[-1])
    painter.setFont(font(12))
    painter.setPen(QColor(colours.muted))
    for index in range(max(0, math.ceil(frame.start / step)), math.floor(frame.end / step) + 1):
        box = QRectF(frame.x(index * step) - TICK_SPACING / 2, bottom, TICK_SPACING, AXIS_HEIGHT)
        if box.center().x() < frame.area.right() - 20:
            text = clock(index * step, tenths=step < 1)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
