"""An arrow that points straight up or down."""

import math

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

HEAD_WIDTHS = 2.4  # of the line, by which the head reaches back and to each side


def paint_arrow(painter: QPainter, tail: QPointF, tip: QPointF, colour: str, width: float) -> None:
    reach = HEAD_WIDTHS * width
    back = math.copysign(reach, tail.y() - tip.y())
    pen = QPen(QColor(colour), width, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.drawLine(tail, tip)
    painter.drawPolyline([tip + QPointF(-reach, back), tip, tip + QPointF(reach, back)])
