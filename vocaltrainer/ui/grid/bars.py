"""Painting notes as bars. A grade shows in the bar's colour, and also in its sign or outline."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QImage, QPainter, QPen, QPolygonF

from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.theme import Colours, font, tint

LYRIC_PIXELS = 14
BAR_HEIGHTS = (7.0, 30.0)  # pixels, least and most
DETAIL_WIDTH = 4  # pixels: a narrower bar is a plain block
MOST_STAMPS, WIDEST_STAMP = 24, 400  # bars in view, and pixels: beyond them none is kept
STAMP_EDGE = 2  # pixels, for the outline


@dataclass
class Targets:
    notes: Sequence[Note] = ()  # in order of time
    labels: Sequence[str] = ()
    grades: Sequence[str | None] = field(default_factory=list)
    signs: Sequence[str] = field(default_factory=list)  # drawn after the label, such as ✓ or ▲
    current: int | None = None

    def in_view(self, frame: Frame) -> Iterator[tuple[int, Note]]:
        """Yield the notes in view; of more than there is room to tell apart, an even sample."""
        first, last = self._ends(frame)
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
        shown = [index for index, _ in self.in_view(frame)]
        self._paint(painter, frame, colours, shown, stamps=len(shown) <= MOST_STAMPS, room_from=0)

    def paint_all(self, painter: QPainter, frame: Frame, colours: Colours) -> None:
        """Paint each note the same, whichever others are in view. Give it `spaced_labels`."""
        shown = range(*self._ends(frame))
        self._paint(painter, frame, colours, shown, stamps=True, room_from=-math.inf)

    def spaced_labels(self, scale: float) -> tuple[list[str], float]:
        """Return the labels without any that would run into the one before, and the widest's width.

        `scale` is in pixels to a second.
        """
        metrics = QFontMetrics(font(LYRIC_PIXELS, bold=True))
        labels, written_to, widest = [], -math.inf, 0
        for note, label in zip(self.notes, self.labels, strict=False):
            left = note.onset * scale
            fits = label.strip() and left >= written_to and note.duration * scale > DETAIL_WIDTH + 2
            labels.append(label if fits else "")
            if fits:
                width = metrics.horizontalAdvance(label)
                written_to, widest = left + width + 3, max(widest, width)
        return labels, widest

    def _ends(self, frame: Frame) -> tuple[int, int]:
        first = max(0, bisect_left(self.notes, frame.start, key=lambda note: note.onset) - 1)
        return first, bisect_right(self.notes, frame.end, key=lambda note: note.onset)

    def _paint(
        self,
        painter: QPainter,
        frame: Frame,
        colours: Colours,
        shown: Sequence[int],
        *,
        stamps: bool,
        room_from: float,
    ) -> None:
        painter.setFont(font(LYRIC_PIXELS, bold=True))
        metrics, written_to = painter.fontMetrics(), room_from
        for index in shown:
            note = self.notes[index]
            grade = self.grades[index] if index < len(self.grades) else None
            current = index == self.current
            colour = colours.accent if current and not grade else colours.grade(grade)
            bar = _bar(frame, note)
            if bar.width() < DETAIL_WIDTH:
                painter.fillRect(bar, tint(colour, 0.5))
                continue
            look = _Look(colour, grade, current, note.pitched)
            stamped = stamps and bar.width() <= WIDEST_STAMP
            _paint_note(painter, frame, note, bar, look, stamped=stamped)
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
        return index < len(self.signs) and self.signs[index].startswith(("+", "↓"))


def _bar(frame: Frame, note: Note) -> QRectF:
    height = min(max(frame.row_height, BAR_HEIGHTS[0]), BAR_HEIGHTS[1])
    left, right = frame.x(note.onset), frame.x(note.offset)
    return QRectF(left + 1, frame.y(note.pitch) - height / 2, max(1, right - left - 2), height)


class _Look(NamedTuple):
    colour: str
    grade: str | None
    current: bool
    pitched: bool

    def apply(self, painter: QPainter) -> None:
        missed, lit = self.grade == "missed", self.grade or self.current
        style = Qt.PenStyle.DashLine if missed or not self.pitched else Qt.PenStyle.SolidLine
        painter.setPen(QPen(tint(self.colour, 0.9), 2 if self.current else 1, style))
        painter.setBrush(tint(self.colour, 0.06 if missed else 0.3 if lit else 0.18))


def _paint_rounded(painter: QPainter, bar: QRectF, look: _Look) -> None:
    radius = min(6.0, bar.height() / 2)
    look.apply(painter)
    painter.drawRoundedRect(bar, radius, radius)


@lru_cache(maxsize=2 * MOST_STAMPS)
def _stamp(width: int, height: int, look: _Look, ratio: float) -> QImage:
    """Return a bar as a picture, which is several times quicker to paint than its outline."""
    size = QSize(width + 2 * STAMP_EDGE, height + 2 * STAMP_EDGE) * ratio
    stamp = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    stamp.setDevicePixelRatio(ratio)
    stamp.fill(Qt.GlobalColor.transparent)
    with QPainter(stamp) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _paint_rounded(
            painter, QRectF(STAMP_EDGE + 0.5, STAMP_EDGE + 0.5, width - 1, height - 1), look
        )
    return stamp


def _paint_note(
    painter: QPainter, frame: Frame, note: Note, bar: QRectF, look: _Look, *, stamped: bool
) -> None:
    if note.end_pitch is None and stamped:
        ratio = painter.deviceTransform().m11()
        stamp = _stamp(round(bar.width()), round(bar.height()), look, ratio)
        x, y = (round((edge - STAMP_EDGE) * ratio) / ratio for edge in (bar.left(), bar.top()))
        painter.drawImage(QPointF(x, y), stamp)
    elif note.end_pitch is None:
        _paint_rounded(painter, bar, look)
    else:
        look.apply(painter)
        rise = QPointF(0, frame.y(note.end_pitch) - frame.y(note.pitch))
        corners = [bar.topLeft(), bar.topRight() + rise, bar.bottomRight() + rise, bar.bottomLeft()]
        painter.drawPolygon(QPolygonF(corners))
    if note.hairpin:
        look.apply(painter)
        ends = (bar.left() + 6, bar.right() - 6)
        point, mouth = ends if note.hairpin > 0 else ends[::-1]
        y = bar.bottom() + 10
        painter.drawPolyline([QPointF(mouth, y - 5), QPointF(point, y), QPointF(mouth, y + 5)])
