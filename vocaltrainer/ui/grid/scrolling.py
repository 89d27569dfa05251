"""A grid whose notes scroll past, painted once on a sheet.

A frame copies the sheet, and lays on it only the newest end of the sung trace and the cursor.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent

from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.frame import Frame, SheetFrame
from vocaltrainer.ui.grid.rows import KEYS_WIDTH
from vocaltrainer.ui.grid.ruler import paint_beats, paint_signposts
from vocaltrainer.ui.grid.sheet import Sheet, changed_places, copy_pixels, on_whole_pixels
from vocaltrainer.ui.grid.signposts import WIDEST_MARK
from vocaltrainer.ui.grid.trace import Trace
from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.theme import theme

PROVISIONAL_SECONDS = 0.06  # at the end of the sung trace, which later frames may replace
LOOSE_SECONDS = 0.18  # of it are painted for each frame, before the older part joins the sheet
EDGE = 8  # pixels by which a line, an outline or a hairpin may pass its place
SIGNPOST_REACH = WIDEST_MARK + 60  # pixels, with the bar's number


class ScrollingGrid(NoteGrid):
    """Moving in time is cheap, and so are new grades and frames. `redraw` paints all afresh.

    It paints without the pyqtgraph scene, so items in `box` do not show.
    """

    def __init__(self) -> None:
        self._sheet = Sheet()
        self._start, self._seconds = 0.0, 8.0
        self._settled = Trace(0)  # as much of the sung trace as is on the sheet
        self._rows_used = 0  # the key of the picture from which the sheet has its rows
        self._plot_due = False  # it has been asked for since the last painting
        self._spaced: tuple[float, Sequence[str], float] | None = None
        super().__init__()

    def show_time(self, start: float, end: float) -> None:
        seconds = round(end - start, 6)
        if (start, seconds) != (self._start, self._seconds):
            if seconds != self._seconds:
                self._sheet.clear()
            self._start, self._seconds, frame = start, seconds, self.frame
            self.frame = Frame(
                frame.left, frame.width, frame.height, start, end, frame.low, frame.high
            )
            self._show_plot()

    def set_targets(self, notes: Sequence[Note], labels: Sequence[str] = ()) -> None:
        self._spaced = None
        super().set_targets(notes, labels)

    def set_grades(self, grades: Sequence[str | None], signs: Sequence[str] = ()) -> None:
        targets = self._targets
        if signs or targets.signs:
            super().set_grades(grades, signs)
        elif grades != targets.grades:
            for index in changed_places(targets.grades, grades):
                self._spoil_note(index)
            targets.grades = grades

    def set_current(self, index: int | None) -> None:
        if index != self._targets.current:
            self._spoil_note(self._targets.current)
            self._spoil_note(index)
            self._targets.current = index

    def set_trace(
        self, times: np.ndarray, pitches: np.ndarray, name: str = "sung", *, series: int = 0
    ) -> None:
        if name == "sung" and (trace := self._traces.get(name)):
            trace.times, trace.pitches = times, pitches
            self._show_plot()
        else:
            super().set_trace(times, pitches, name, series=series)

    def set_cursor(self, seconds: float | None, pitch: float | None = None) -> None:
        lit = self._lit
        if (seconds, pitch) != (self._cursor, self._cursor_pitch):
            self._show_plot()
        self._place_cursor(seconds, pitch)
        if lit != self._lit:
            self.viewport().update()

    def redraw(self) -> None:
        self._sheet.clear()
        super().redraw()

    def hideEvent(self, event: QHideEvent) -> None:
        self._sheet.release()
        super().hideEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        frame, colours, sung = self.frame, theme().colours, self._traces.get("sung")
        rows, self._plot_due = self._rows_picture(frame), False
        if rows.cacheKey() != self._rows_used:
            self._rows_used = rows.cacheKey()
            self._sheet.clear()
        if sung:
            self._check_settled(sung)
        with QPainter(self.viewport()) as painter:
            on_whole_pixels(painter)
            if event.rect().left() < KEYS_WIDTH:
                painter.fillRect(QRect(0, 0, KEYS_WIDTH, self.height() + 2), colours.surface)
                keys = QRectF(0, 0, round(KEYS_WIDTH * rows.devicePixelRatio()), rows.height())
                copy_pixels(painter, rows, 0, keys)
                if self._lit is not None:
                    self._rows.light(painter, frame, colours, self._lit)
            origin = self._sheet.draw(painter, frame.area, frame.x(0), self._paint_sheet)
            painter.setClipRect(frame.area.adjusted(0, 0, 2, 2))
            if self._tabbed_to:  # the rest of the ring comes with the rows
                painter.fillRect(self.width() - 2, 0, 2, self.height(), QColor(colours.accent))
            if sung:
                self._paint_loose(painter, sung, origin, len(sung.times))
            self._paint_cursor(painter)
        if sung:
            self._settle(sung)

    @property
    def _scale(self) -> float:
        """Pixels to a second."""
        return self.frame.width / self._seconds

    def _framed(self) -> Frame:
        return replace(super()._framed(), start=self._start, end=self._start + self._seconds)

    def _show_plot(self) -> None:
        if not self._plot_due:
            self._plot_due, frame = True, self.frame
            apart = (KEYS_WIDTH * self.devicePixelRatioF()).is_integer()  # else they share a pixel
            left = KEYS_WIDTH if apart else 0
            self.viewport().update(left, 0, int(frame.area.right()) - left, int(frame.height))

    def _spoil(self, start: float, end: float) -> None:
        self._sheet.spoil(start * self._scale - EDGE, end * self._scale + EDGE)

    def _spoil_note(self, index: int | None) -> None:
        if index is not None and index < len(self.targets):
            note, (_, widest) = self.targets[index], self._labels()
            self._spoil(note.onset, max(note.offset, note.onset + widest / self._scale))
            self._show_plot()

    def _labels(self) -> tuple[Sequence[str], float]:
        """Return the labels that have room, and the width of the widest."""
        if self._spaced is None or self._spaced[0] != self._scale:
            self._spaced = (self._scale, *self._targets.spaced_labels(self._scale))
        return self._spaced[1:]

    def _check_settled(self, sung: Trace) -> None:
        """Take off the sheet whatever the trace no longer has."""
        settled, times, pitches = self._settled, sung.times, sung.pitches
        before = settled.times
        dropped = int(before.searchsorted(times[0])) if len(times) else len(before)
        kept = len(before) - dropped
        if (
            before[dropped:].tobytes() != times[:kept].tobytes()
            or settled.pitches[dropped:].tobytes() != pitches[:kept].tobytes()
        ):
            dropped, kept = len(before), 0
        if dropped:
            self._spoil(float(before[0]), float(before[min(dropped, len(before) - 1)]))
        settled.times, settled.pitches, settled.colour = times[:kept], pitches[:kept], sung.colour

    def _settle(self, sung: Trace) -> None:
        """Put the older part of the trace's loose end on the sheet."""
        settled, times, kept = self._settled, sung.times, len(self._settled.times)
        if kept < len(times) and times[-1] - times[kept] > LOOSE_SECONDS:
            end = int(times.searchsorted(times[-1] - PROVISIONAL_SECONDS))
            with self._sheet.adding() as painter:
                self._paint_loose(painter, sung, 0, end)
            settled.times, settled.pitches = times[:end], sung.pitches[:end]

    def _paint_loose(self, painter: QPainter, sung: Trace, origin: float, end: int) -> None:
        loose, scale = slice(max(0, len(self._settled.times) - 1), end), self._scale
        x = [seconds * scale + origin for seconds in sung.times[loose].tolist()]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        sung.paint_few(painter, x, self.frame, sung.pitches[loose].tolist())
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def _part(self, left: float, right: float) -> Frame:
        frame, scale = self.frame, self._scale
        start, end = left / scale, right / scale
        return SheetFrame(
            left, right - left, frame.height, start, end, frame.low, frame.high, scale
        )

    def _paint_sheet(self, painter: QPainter, left: float, right: float) -> None:
        frame, colours = self.frame, theme().colours
        part, rows = self._part(left - EDGE, right + EDGE), self._rows_picture(frame)
        ratio = rows.devicePixelRatio()
        painter.fillRect(QRectF(part.left, frame.height - 2, part.width, 4), colours.surface)
        column = QRectF(round((KEYS_WIDTH + EDGE) * ratio), 0, 1, rows.height())
        painter.drawPixmap(QRectF(part.left, 0, part.width, rows.height() / ratio), rows, column)
        wide = self._part(left - SIGNPOST_REACH, right + EDGE)
        paint_beats(painter, wide, colours, self._beats)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_signposts(painter, wide, self._signposts)
        labels, widest = self._labels()
        targets = replace(self._targets, labels=labels)
        targets.paint_all(painter, self._part(part.left - widest, right + EDGE), colours)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self._paint_over_notes(painter, part)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        traces = [self._settled if name == "sung" else t for name, t in self._traces.items()]
        for trace in sorted(traces, key=lambda trace: not trace.series):
            first, last = trace.times.searchsorted((part.start, part.end)).tolist()
            shown = slice(max(0, first - 1), last + 1)
            trace.paint_points(painter, part.x(trace.times[shown]), part, trace.pitches[shown])

    def _paint_over_notes(self, painter: QPainter, frame: Frame) -> None:
        """Paint on a part of the sheet, under the traces."""
