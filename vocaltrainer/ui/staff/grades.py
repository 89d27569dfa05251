"""A tick, a wave, a cross and a dash, so that no grade rests on colour alone."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from vocaltrainer.ui.theme import theme

STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "good": [[(-4, 0), (-1, 3), (4.5, -3.5)]],
    "close": [[(-5, 1.5), (-2, -2), (2, 2), (5, -1.5)]],
    "off": [[(-3.5, -3.5), (3.5, 3.5)], [(-3.5, 3.5), (3.5, -3.5)]],
    "missed": [[(-4, 0), (4, 0)]],
}


def paint_grade(painter: QPainter, grade: str, centre: QPointF, size: float = 1.0) -> None:
    colour = QColor(theme().colours.grade(grade))
    painter.setPen(QPen(colour, 2 * size, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
    for stroke in STROKES[grade]:
        painter.drawPolyline([centre + QPointF(size * x, size * y) for x, y in stroke])
