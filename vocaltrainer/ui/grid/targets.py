"""Painting notes as bars. A grade shows in the bar's colour, and also in its sign or outline."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.theme import Colours, font, tint

LYRIC_PIXELS = 14
BAR_HEIGHTS = (7.0, 30.0)  # pixels, least and most
DETAIL_WIDTH = 4  # pixels: a narrower bar is a plain block


@dataclass
class Targets:
    notes: Sequence[Note] = ()  # in order of time
    labels: Sequence[str] = ()
    grades: Sequence[str | None] = field(default_factory=list)
    signs: Sequence[str] = field(default_factory=list)  # drawn after the label, such as ✓ or ▲
    current: int | None = None

    def in_view(self, frame: Frame) -> Iterator[tuple[int, Note]]:
        """Yield the notes in view; of more than there is room to tell apart, an even sample."""
        first = max(0, bisect_left(self.notes, frame.start, key=lambda note: note.onset) - 1)
        last = bisect_right(self.notes, frame.end, key=lambda note: note.onset)
        stride = 1 + int((last - first) * DETAIL_WIDTH / frame.width)
        for index in range(first // stride * stride, last, stride):
            yield index, self.notes[index]

    def at(self, frame: Frame, point: QPointF) -> int | None:
        """Return the note that sounds at this point's time, if the point is near its pitch."""
        for index, note in self.in_view(frame):
            if _bar(frame, note).adjusted(-1, -24, 1, 24).contains(point):
                return index
        return None

    def paint(self, painter: QPainter, frame: Frame, colours: Colours) -> None:
        painter.setFont(font(LYRIC_PIXELS, bold=True))
        metrics, written_to = painter.fontMetrics(), 0.0
        for index, note in self.in_view(frame):
            grade = self.grades[index] if index < len(self.grades) else None
            current = index == self.current
            colour = colours.accent if current and not grade else colours.grade(grade)
            bar = _bar(frame, note)
            if bar.width() < DETAIL_WIDTH:
                painter.fillRect(bar, tint(colour, 0.5))
                continue
            _paint_bar(painter, frame, note, colour, grade=grade, current=current)
            text = " ".join(part[index] for part in (self.labels, self.signs) if index < len(part))
            if text.strip() and bar.left() >= written_to:
                width = metrics.horizontalAdvance(text)
                if width > bar.width() and index < len(self.signs) and self.signs[index]:
                    text = self.signs[index]  # the staff has the syllable
                    width = metrics.horizontalAdvance(text)
                painter.setPen(QColor(colour if grade or current else colours.text))
                below = self._is_sharp(index) and not note.hairpin  # or the trace strikes it out
                baseline = bar.bottom() + 2 + metrics.ascent() if below else bar.top() - 5
                painter.drawText(QPointF(bar.left() + 3, baseline), text.strip())
                written_to = bar.left() + width + 2

    def _is_sharp(self, index: int) -> bool:
        return index < len(self.signs) and self.signs[index].startswith("+")


def _bar(frame: Frame, note: Note) -> QRectF:
    height = min(max(frame.row_height, BAR_HEIGHTS[0]), BAR_HEIGHTS[1])
    left, right = frame.x(note.onset), frame.x(note.offset)
    return QRectF(left + 1, frame.y(note.pitch) - height / 2, max(1, right - left - 2), height)


def _paint_bar(
    painter: QPainter, frame: Frame, note: Note, colour: str, *, grade: str | None, current: bool
) -> None:
    bar = _bar(frame, note)
    hollow = grade == "missed" or not note.pitched
    style = Qt.PenStyle.DashLine if hollow else Qt.PenStyle.SolidLine
    painter.setPen(QPen(tint(colour, 0.9), 2 if current else 1, style))
    painter.setBrush(tint(colour, 0.06 if grade == "missed" else 0.3 if grade or current else 0.18))
    if note.end_pitch is None:
        radius = min(6.0, bar.height() / 2)
        painter.drawRoundedRect(bar, radius, radius)
    else:
        rise = QPointF(0, frame.y(note.end_pitch) - frame.y(note.pitch))
        corners = [bar.topLeft(), bar.topRight() + rise, bar.bottomRight() + rise, bar.bottomLeft()]
        painter.drawPolygon(QPolygonF(corners))
    if note.hairpin:
        ends = (bar.left() + 6, bar.right() - 6)
        point, mouth = ends if note.hairpin > 0 else ends[::-1]
        y = bar.bottom() + 10
        painter.drawPolyline([QPointF(mouth, y - 5), QPointF(point, y), QPointF(mouth, y + 5)])
