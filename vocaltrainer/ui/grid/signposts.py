"""Painting where one is: bar numbers, rehearsal marks, and the edges of a chosen passage."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from vocaltrainer.ui.theme import font, theme, tint

ROW = 16  # pixels
TYPE_PIXELS = 11
WIDEST_MARK = 140
VEIL = 0.62  # how much of the music outside a passage is hidden


def paint_number(painter: QPainter, x: float, top: float, number: str) -> float:
    """Write a bar's number from `x` on, and return where it ends."""
    painter.setFont(font(TYPE_PIXELS))
    painter.setPen(QColor(theme().colours.muted))
    width = painter.fontMetrics().horizontalAdvance(number)
    painter.drawText(QRectF(x, top, width + 2, ROW), Qt.AlignmentFlag.AlignVCenter, number)
    return x + width


def paint_mark(
    painter: QPainter, x: float, top: float, mark: str, room: float = WIDEST_MARK
) -> float:
    """Write a mark in a box from `x` on, and return where it ends."""
    colours = theme().colours
    painter.setFont(font(TYPE_PIXELS, bold=True))
    metrics, widest = painter.fontMetrics(), round(min(room, WIDEST_MARK)) - 8
    text = " ".join(mark.split())
    text = metrics.elidedText(text, Qt.TextElideMode.ElideRight, widest).strip("…") or text[:1]
    box = QRectF(round(x) + 0.5, round(top) + 1.5, metrics.horizontalAdvance(text) + 8, ROW - 3)
    painter.setPen(QColor(colours.muted))
    painter.setBrush(QColor(colours.surface))
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(QColor(colours.text))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    return box.right()


def paint_passage(
    painter: QPainter, area: QRectF, left: float, right: float, veil: float = VEIL
) -> None:
    """Veil what lies outside a passage, and mark those of its edges that are in the area."""
    colours, top, height = theme().colours, area.top(), area.height()
    for start, end in (
        (area.left(), min(left, area.right())),
        (max(right, area.left()), area.right()),
    ):
        if end > start:
            painter.fillRect(QRectF(start, top, end - start, height), tint(colours.surface, veil))
    for edge in (left, right):
        if area.left() <= edge <= area.right():
            painter.fillRect(QRectF(round(edge) - 1, top, 2, height), QColor(colours.accent))
