"""The Studio's picture: the note grid with traces, lines, notes and the selection on it."""

from bisect import bisect_left
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.scene import MARGIN
from vocaltrainer.ui.grid.view import LEAST_SPAN, NoteGrid
from vocaltrainer.ui.studio.behind import Behind
from vocaltrainer.ui.studio.workbench import REFERENCE, Span, Workbench
from vocaltrainer.ui.theme import theme, tint

PITCH_LIMITS = (20.0, 110.0)
SHORTEST_VIEW_SECONDS = 0.2
FIRST_VIEW_SECONDS = 30.0
NOTES_VIEW_SECONDS = 180.0  # in a wider view a note is too thin to see
PARTIALS_SPAN = 20  # semitones more above the voice, to hold its first three harmonics
OVERLAY_SERIES = (2, 3, 4, 1, 5)  # the backdrop's colour, 1, comes late


class Melogram(NoteGrid):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(navigable=True)
        self.bench = bench
        self.behind = Behind(bench, self)
        self.dragged_span: Span | None = None  # a selection that is still being made
        self._notes_shown = False
        self._marks: tuple[Sequence[float], Sequence[float]] = ((), ())
        self.setAccessibleName(tr("Melogram"))
        self.box.sigXRangeChanged.connect(self._show_notes)
        bench.opened.connect(self._open)
        bench.changed.connect(self._show_bench)
        bench.traces_changed.connect(self._show_traces)
        bench.grid_changed.connect(self._show_grid)
        bench.context.singer_changed.connect(self._show_grid)
        self._show_grid()

    @property
    def legend(self) -> dict[str, str]:
        """The colour of each trace, by name."""
        return {name: trace.colour for name, trace in self._traces.items()}

    def show_notes(self, shown: bool) -> None:
        self._notes_shown = shown
        self._show_notes()

    def preview(self, notes: Sequence[Note]) -> None:
        self.set_targets(notes, [note.lyric for note in notes])
        self.set_current(self.bench.corrections.current)

    def mark_boundaries(self, missed: Sequence[float], extra: Sequence[float]) -> None:
        self._marks = (missed, extra)
        self.redraw()

    def set_backdrop(self, kind: str) -> None:
        self.behind.set_kind(kind)
        self.fit_pitch()

    def zoom(self, factor: float, about: float | None = None) -> None:
        """Widen the view by `factor` about a time: by default the cursor, if it is in view."""
        frame, cursor = self.frame, self.bench.cursor
        if about is None:
            about = cursor if frame.start <= cursor <= frame.end else (frame.start + frame.end) / 2
        factor = max(factor, SHORTEST_VIEW_SECONDS / (frame.end - frame.start))
        self.show_time(about + (frame.start - about) * factor, about + (frame.end - about) * factor)

    def fit(self) -> None:
        """Show the selection, or else the whole recording."""
        self.show_time(*self.bench.span)
        self.fit_pitch()

    def fit_pitch(self) -> None:
        if subject := self.bench.subject:
            part = subject.track.between(*self.bench.span)
            sung = part.pitch[part.voiced]
            low, high = np.percentile(sung, (0.5, 99.5)) if len(sung) else (60, 60)
            self.show_pitch(low - MARGIN, high + MARGIN + PARTIALS_SPAN * bool(self.behind.kind))

    def reveal(self, start: float, end: float, pitch: float | None = None) -> None:
        """Pan, if need be, to bring these times and this pitch into view."""
        frame = self.frame
        if start < frame.start or end > frame.end:
            self.box.translateBy(x=start - frame.start - (frame.end - frame.start) / 10)
        if pitch is not None and not frame.low + 0.5 <= pitch <= frame.high - 0.5:
            self.box.translateBy(y=pitch - float(np.clip(pitch, frame.low + 1, frame.high - 1)))

    def _open(self) -> None:
        duration = max(self.bench.span[1], SHORTEST_VIEW_SECONDS)
        self.box.setLimits(xMin=0, xMax=duration, minXRange=SHORTEST_VIEW_SECONDS)
        self.box.setLimits(yMin=PITCH_LIMITS[0], yMax=PITCH_LIMITS[1], minYRange=LEAST_SPAN / 4)
        self.show_time(0, min(duration, FIRST_VIEW_SECONDS))
        self.fit_pitch()

    def _show_bench(self) -> None:
        self.set_cursor(self.bench.cursor)
        self._show_notes()

    def _show_notes(self) -> None:
        shown = self._notes_shown and self.frame.end - self.frame.start <= NOTES_VIEW_SECONDS
        self.preview(self.bench.corrections.notes if shown else ())

    def _show_traces(self) -> None:
        for name in list(self._traces):
            self.remove_trace(name)
        if subject := self.bench.subject:
            self.set_trace(subject.track.times, subject.track.pitch, subject.engine)
            others = [name for name in self.bench.overlays if name != REFERENCE]
            series = dict(zip(others, OVERLAY_SERIES, strict=False))
            for name, track in self.bench.overlays.items():
                self.set_trace(track.times, track.pitch, name, series=series.get(name, 1))

    def _recolour(self) -> None:
        super()._recolour()
        if REFERENCE in self._traces:
            self._traces[REFERENCE].colour = theme().colours.text

    def _show_grid(self) -> None:
        bench, grid = self.bench, self.bench.grid
        self.set_scale(Key(), bench.naming)
        if grid is None:
            self.set_lines(None)
            return
        labels = {}
        for line in grid.lines(*PITCH_LIMITS):
            harmonic = "" if grid.period else f"{line.degree + 1} · "
            labels[line.pitch] = harmonic + bench.pitch_name(line.pitch)
        self.set_lines(labels)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        frame, colours = self.frame, theme().colours
        painter.save()
        painter.setClipRect(frame.area)
        if span := self.dragged_span or self.bench.selection:
            left, right = (frame.x(min(max(time, frame.start), frame.end)) for time in span)
            box = QRectF(left, 0, right - left, frame.height)
            painter.fillRect(box, tint(colours.accent, 0.16))
        pens = (
            QPen(QColor(colours.off), 1, Qt.PenStyle.DashLine),
            QPen(QColor(colours.close), 2, Qt.PenStyle.DotLine),
        )
        for times, pen in zip(self._marks if self.targets else (), pens, strict=False):
            painter.setPen(pen)
            for time in times[bisect_left(times, frame.start) : bisect_left(times, frame.end)]:
                painter.drawLine(QLineF(frame.x(time), 0, frame.x(time), frame.height))
        painter.restore()
        super().drawForeground(painter, rect)
