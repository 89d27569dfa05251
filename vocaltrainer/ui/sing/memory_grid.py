"""The Sing screen's grid: it paints what is remembered of the singing, beside the trace."""

from collections.abc import Sequence

from PySide6.QtCore import QDateTime, QLocale, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from vocaltrainer.language import tr
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.scoring.free.wording import NoteLabel
from vocaltrainer.ui.grid.note_labels import NoteLabels
from vocaltrainer.ui.grid.rolling import DOT_PIXELS, RollingGrid
from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.theme import font, theme, tint

BAR_PIXELS = 4  # the height of the line under what is chosen
GRIP_WIDTH, GRIP_HEIGHT = 7, 36
STAMP_HEIGHT, STAMP_SPACING = 18, 40


def time_of_day(moment: float) -> str:
    clock = QDateTime.fromSecsSinceEpoch(int(moment)).time()
    return QLocale.system().toString(clock, QLocale.FormatType.ShortFormat)


class MemoryGrid(RollingGrid):
    """What it is given is on the memory's clock, on which the grid's time 0 is `origin`."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleDescription(
            tr(
                "Left and Right look back through your singing, and Page Up and Page Down select a "
                "phrase. Enter plays it, and Escape returns to now."
            )
        )
        self.origin = 0.0
        self.labels = NoteLabels()
        self._chosen: Span | None = None
        self._selected = False
        self._stamps: Sequence[tuple[float, float]] = ()
        self.played: float | None = None

    def x_of(self, seconds: float) -> float:
        return self.frame.x(seconds - self.origin)

    def seconds_at(self, x: float) -> float:
        return self.frame.seconds(x) + self.origin

    def set_labels(self, labels: Sequence[NoteLabel]) -> None:
        """Only the labels that change are painted again."""
        if labels == self.labels.labels:
            return
        before = self._placed()
        self.labels = NoteLabels(labels)
        for box, _, _ in before ^ self._placed():
            self.viewport().update(box.adjusted(-2, -2, 2, 2))

    def set_chosen(self, span: Span | None, *, selected: bool) -> None:
        """Underline a span. One that is `selected` is shaded, and has a grip at each end."""
        if (span, selected) != (self._chosen, self._selected):
            self._chosen, self._selected = span, selected
            self.redraw()

    def set_stamps(self, stamps: Sequence[tuple[float, float]]) -> None:
        """Write times of day along the top: each is the memory's seconds, and those since 1970."""
        self._stamps = stamps
        self.redraw()

    def set_played(self, seconds: float | None, pitch: float | None) -> None:
        """Move the cursor over a picture that stands still."""
        if seconds is None and self.played is None:
            return
        for place in (self.played, seconds):
            if place is not None:
                left = round(self.x_of(place)) - DOT_PIXELS
                self.viewport().update(left, 0, 2 * DOT_PIXELS, self.height())
        self.played = seconds
        self.set_cursor(None if seconds is None else seconds - self.origin, pitch)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if self._chosen:
            self._paint_chosen(painter, *map(self.x_of, self._chosen))
        super().drawForeground(painter, rect)
        if self.labels.labels and rect.right() > KEYS_WIDTH:
            self.labels.paint(painter, self.frame, theme().colours, QRectF(rect), self.origin)
        if self._stamps:
            self._paint_stamps(painter)

    def _placed(self) -> set[tuple[QRect, tuple[str, ...], str | None]]:
        placed = self.labels.placed(self.frame, self.origin)
        return {(box.toRect(), lines, label.grade) for box, lines, label in placed}

    def _paint_chosen(self, painter: QPainter, left: float, right: float) -> None:
        accent, height = theme().colours.accent, self.frame.height
        left, right = round(left), round(right)
        painter.save()
        painter.setClipRect(self.frame.area)
        bar = QRectF(left, height - BAR_PIXELS, right - left, BAR_PIXELS)
        painter.fillRect(bar, tint(accent, 0.6))
        if self._selected:
            painter.fillRect(QRectF(left, 0, right - left, height), tint(accent, 0.1))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(accent))
            for x in (left, right):
                painter.fillRect(QRectF(x, 0, 1, height), tint(accent, 0.6))
                top = (height - GRIP_HEIGHT) / 2
                painter.drawRoundedRect(QRectF(x - 3, top, GRIP_WIDTH, GRIP_HEIGHT), 3, 3)
        painter.restore()

    def _paint_stamps(self, painter: QPainter) -> None:
        colours, written, free = theme().colours, "", 0.0
        painter.setFont(font(12))
        painter.setPen(QColor(colours.muted))
        for seconds, moment in self._stamps:
            x = max(self.x_of(seconds), KEYS_WIDTH) + 4
            if x >= free and (text := time_of_day(moment)) != written:
                box = QRectF(x, 3, painter.fontMetrics().horizontalAdvance(text) + 8, STAMP_HEIGHT)
                painter.fillRect(box, tint(colours.surface, 0.85))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
                written, free = text, box.right() + STAMP_SPACING
