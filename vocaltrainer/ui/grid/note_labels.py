"""The name and cents of each finished note, beside its trace.

A label's place depends on the zoom and not on what is in view, so it stays put while the grid
scrolls. Where there is no room for all, the notes that missed and the long ones come first.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter

from vocaltrainer.scoring.free.wording import NoteLabel
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.theme import Colours, font, tint
from vocaltrainer.ui.widgets.numbers import signed

TEXT_PIXELS, LINE_PIXELS = 14, 16
PADDING = 3  # pixels each side of the text
NARROWEST = 2  # pixels: a narrower note cannot be told from its neighbours, and gets no label
CLEARANCE = 0.45  # semitones each way that a note's trace takes up
LEAST_CLEARANCE = 4  # pixels
COLUMN_PIXELS = 64  # boxes are filed by column, so that few are compared
TEXT_FLAGS = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip


class PlacedLabel(NamedTuple):
    box: QRectF
    lines: tuple[str, ...]
    label: NoteLabel


class NoteLabels:
    """Call `paint` from a grid's `drawForeground`. Make a new one when the labels change."""

    def __init__(self, labels: Sequence[NoteLabel] = ()) -> None:
        self.labels = labels
        self._zoom: tuple[float, float] | None = None
        self._placed: list[PlacedLabel] = []  # from time 0 and pitch 0, left to right
        self._widest = 0.0

    def placed(self, frame: Frame, now: float = 0.0) -> list[PlacedLabel]:
        """Return the labels in view, on a grid whose time 0 is the labels' `now`."""
        zoom = (round(frame.width / (frame.end - frame.start), 6), round(frame.row_height, 3))
        if zoom != self._zoom:
            self._zoom = zoom
            self._placed = sorted(_lay_out(self.labels, *zoom), key=lambda one: one.box.left())
            self._widest = max((one.box.width() for one in self._placed), default=0)
        origin = QPointF(frame.x(-now), frame.y(0.0))
        edges = (frame.left - self._widest - origin.x(), frame.area.right() - origin.x())
        first, end = (bisect_left(self._placed, x, key=lambda one: one.box.left()) for x in edges)
        moved = (one._replace(box=one.box.translated(origin)) for one in self._placed[first:end])
        return [one for one in moved if one.box.top() >= 0 and one.box.bottom() <= frame.height]

    def paint(
        self,
        painter: QPainter,
        frame: Frame,
        colours: Colours,
        exposed: QRectF | None = None,
        now: float = 0.0,
    ) -> None:
        shown = [p for p in self.placed(frame, now) if exposed is None or p.box.intersects(exposed)]
        if not shown:
            return
        painter.save()
        painter.setClipRect(frame.area, Qt.ClipOperation.IntersectClip)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font(TEXT_PIXELS, bold=True))
        painter.setBrush(tint(colours.surface, 0.85))
        for box, lines, label in shown:
            left, top = round(box.left()), round(box.top())
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawRoundedRect(QRectF(left, top, box.width(), box.height()), 4, 4)
            for row, text in enumerate(lines):
                graded = row == len(lines) - 1 and label.grade
                painter.setPen(
                    QColor(colours.grade(label.grade) if graded or row else colours.text)
                )
                line = QRectF(left, top + row * LINE_PIXELS, box.width(), LINE_PIXELS)
                painter.drawText(line, TEXT_FLAGS, text)
        painter.restore()


def _lay_out(labels: Sequence[NoteLabel], across: float, up: float) -> Iterator[PlacedLabel]:
    """Yield a place for each label that has room, at so many pixels a second and a semitone."""
    metrics = QFontMetricsF(font(TEXT_PIXELS, bold=True))
    taken: defaultdict[int, list[QRectF]] = defaultdict(list)
    notes = [(label, _note_box(label, across, up)) for label in labels]
    notes = [(label, note) for label, note in notes if note.width() >= NARROWEST]
    for _, note in notes:
        for column in _columns(note):
            taken[column].append(note)
    notes.sort(key=lambda pair: (pair[0].grade in (None, "good"), -pair[0].sung.duration))
    for label, note in notes:
        for box, lines in _choices(label, note, metrics):
            if not any(box.intersects(other) for c in _columns(box) for other in taken[c]):
                for column in _columns(box):
                    taken[column].append(box.adjusted(-1, -1, 1, 1))
                yield PlacedLabel(box, lines, label)
                break


def _note_box(label: NoteLabel, across: float, up: float) -> QRectF:
    note, room = label.sung, max(CLEARANCE * up, LEAST_CLEARANCE)
    low, high = sorted((note.pitch, note.end_pitch or label.meant.pitch))
    box = QRectF(note.onset * across, -high * up, note.duration * across, (high - low) * up)
    return box.adjusted(0, -room, 0, room)


def _choices(
    label: NoteLabel, note: QRectF, metrics: QFontMetricsF
) -> Iterator[tuple[QRectF, tuple[str, ...]]]:
    """Yield the places that a label may take, the best first. At last it goes without its cents."""
    forms: list[tuple[str, ...]] = [(label.name,)]
    if label.cents is not None:
        forms.insert(0, (label.name, signed(label.cents)))
    for lines in forms:
        width = round(max(map(metrics.horizontalAdvance, lines))) + 2 * PADDING
        height = len(lines) * LINE_PIXELS
        for top in (note.top() - height - 1, note.bottom() + 1):
            for left in (note.center().x() - width / 2, note.right() - width - 1, note.left() + 1):
                yield QRectF(left, top, width, height), lines


def _columns(box: QRectF) -> range:
    return range(int(box.left() // COLUMN_PIXELS), int(box.right() // COLUMN_PIXELS) + 1)
