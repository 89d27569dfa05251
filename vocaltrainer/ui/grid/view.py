"""The grid's widget."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPen,
    QPixmap,
    QResizeEvent,
)
from PySide6.QtWidgets import QGraphicsView

from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.music.names import Naming
from vocaltrainer.music.note import Note
from vocaltrainer.ui.grid.bars import Targets
from vocaltrainer.ui.grid.frame import Frame
from vocaltrainer.ui.grid.rows import KEYS_WIDTH, Rows
from vocaltrainer.ui.grid.ruler import AXIS_HEIGHT, paint_axis, paint_beats, paint_signposts
from vocaltrainer.ui.grid.trace import Trace
from vocaltrainer.ui.theme import theme, tint
from vocaltrainer.ui.widgets.arrow import paint_arrow

LEAST_SPAN = 12  # semitones in view
CLICK_PIXELS = 4  # a press that moves further is a drag
ARROW_WIDTH = 4  # pixels
ZOOM_STEP = 1.5
UNSEEN_SEMITONES = 0.02  # under half a pixel: not worth painting the rows again
TAB_REASONS = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)


class NoteGrid(pg.GraphicsView):
    """Time runs across and pitch up. `box` is the pyqtgraph ViewBox, for items of your own.

    With `navigable`, it has a time axis; drag or Left and Right pan, and the wheel or + and - zoom.
    Up and Down sound the piano keys in turn.
    """

    key_pressed = Signal(int)  # the pitch of a piano key
    note_clicked = Signal(int)  # the index of a target
    time_clicked = Signal(float)  # a click on no target

    def __init__(self, *, navigable: bool = False) -> None:
        self._ready = False  # pyqtgraph sends a resize event from its constructor
        super().__init__(background=None)
        self._navigable = navigable
        self._rows = Rows()
        self._rows_drawn: tuple[object, QPixmap] | None = None
        self._targets = Targets()
        self._beats: Sequence[tuple[float, bool]] = ()
        self._signposts: Sequence[tuple[float, str, str]] = ()
        self._traces: dict[str, Trace] = {}
        self._cursor: float | None = None
        self._cursor_pitch: float | None = None
        self._aim: float | None = None
        self._lit: int | None = None
        self.lights_key = True  # under the cursor's pitch; a lit key bears its name
        self._pressed_at = QPointF()
        self._tabbed_to = False
        self.box = pg.ViewBox(enableMenu=False, defaultPadding=0)
        self.box.setMouseEnabled(x=navigable, y=False)
        self.box.setRange(xRange=(0, 8), yRange=(47.5, 72.5))
        self.frame = self._framed()
        self.box.sigRangeChanged.connect(self._view_moved)
        self.scene().addItem(self.box)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheNone)  # the bars are in the background
        self.viewport().setAttribute(
            Qt.WidgetAttribute.WA_OpaquePaintEvent
        )  # spares what is behind
        self.setAccessibleName(tr("Note grid"))
        self.setMinimumSize(280, 140)
        theme().changed.connect(self._recolour)
        self._ready = True

    @property
    def targets(self) -> Sequence[Note]:
        return self._targets.notes

    @property
    def grades(self) -> Sequence[str | None]:
        return self._targets.grades

    def set_scale(self, key: Key, naming: Naming) -> None:
        self._rows = replace(self._rows, key=key, naming=naming)
        self.redraw()

    def set_lines(self, lines: Mapping[float, str] | None) -> None:
        """Draw a line at each pitch, with its label, in place of semitones and piano keys."""
        self._rows = replace(self._rows, lines=lines)
        self.redraw()

    def set_targets(self, notes: Sequence[Note], labels: Sequence[str] = ()) -> None:
        self._targets = Targets(notes, labels)
        self.redraw()

    def set_grades(self, grades: Sequence[str | None], signs: Sequence[str] = ()) -> None:
        self._targets.grades, self._targets.signs = grades, signs
        self.redraw()

    def set_current(self, index: int | None) -> None:
        self._targets.current = index
        self.redraw()

    def set_beats(self, beats: Sequence[tuple[float, bool]]) -> None:
        self._beats, self._signposts = beats, ()
        self.redraw()

    def set_signposts(self, signposts: Sequence[tuple[float, str, str]]) -> None:
        """Write each bar's number and mark along the top, at its seconds."""
        self._signposts = signposts
        self.redraw()

    def set_trace(
        self, times: np.ndarray, pitches: np.ndarray, name: str = "sung", *, series: int = 0
    ) -> None:
        """Draw a curve in the theme's colour `series`. Series 0 is thicker, and lies on top."""
        if name not in self._traces:
            self._traces[name] = Trace(series)
            self._recolour()
        trace = self._traces[name]
        trace.times, trace.pitches = times, pitches
        self._trace_changed()

    def remove_trace(self, name: str = "sung") -> None:
        if self._traces.pop(name, None):
            self.redraw()

    def trace(self, name: str = "sung") -> tuple[np.ndarray, np.ndarray]:
        """Return the times and pitches of a curve; empty if there is none."""
        trace = self._traces.get(name)
        return (trace.times, trace.pitches) if trace else (np.zeros(0), np.zeros(0))

    def set_cursor(self, seconds: float | None, pitch: float | None = None) -> None:
        """Mark the present with a line, and the pitch being sung with a dot and a lit key."""
        self._place_cursor(seconds, pitch)
        self.redraw()

    def set_aim(self, pitch: float | None) -> None:
        """Draw an arrow from the cursor's dot to that pitch."""
        if pitch != self._aim:
            self._aim = pitch
            self.viewport().update()

    def show_time(self, start: float, end: float) -> None:
        self.box.setXRange(start, max(end, start + 0.05))

    def show_pitch(self, low: float, high: float) -> None:
        """Show at least these pitches, and at least an octave."""
        spare = max(0.0, LEAST_SPAN - (high - low)) / 2
        shown = (self.frame.low, self.frame.high)
        if math.dist(shown, (low - spare, high + spare)) > UNSEEN_SEMITONES:
            self.box.setYRange(low - spare, high + spare)

    def redraw(self) -> None:
        self.viewport().update()

    def _place_cursor(self, seconds: float | None, pitch: float | None) -> None:
        self._cursor, self._cursor_pitch = seconds, pitch
        self._lit = round(pitch) if self.lights_key and pitch is not None else None

    def _trace_changed(self) -> None:
        self.redraw()

    def _framed(self) -> Frame:
        (start, end), (low, high) = self.box.viewRange()
        width = max(1, self.width() - KEYS_WIDTH)
        height = max(1, self.height() - (AXIS_HEIGHT if self._navigable else 0))
        return Frame(KEYS_WIDTH, width, height, start, end, low, high)

    def _view_moved(self) -> None:
        self.box.updateMatrix()  # left to the paint event, this would ask for a second paint
        self.frame = self._framed()
        self.redraw()

    def _recolour(self) -> None:
        series = theme().colours.series
        for trace in self._traces.values():
            trace.colour = series[trace.series % len(series)]
        self.redraw()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self._ready:
            self.box.setGeometry(self._framed().area)
            self._view_moved()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        frame, colours = self.frame, theme().colours
        painter.drawPixmap(0, 0, self._rows_picture(frame))
        if self._lit is not None and self._rows.lines is None and rect.left() < KEYS_WIDTH:
            self._rows.light(painter, frame, colours, self._lit)
        if not (self._beats or self._targets.notes):
            return
        painter.save()
        painter.setClipRect(frame.area)
        paint_beats(painter, frame, colours, self._beats)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint_signposts(painter, frame, self._signposts)
        self._targets.paint(painter, frame, colours)
        painter.restore()

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        frame, colours = self.frame, theme().colours
        self._paint_traces(painter, max(rect.left(), KEYS_WIDTH), rect.right())
        if self._navigable:
            paint_axis(painter, frame, colours)
        self._paint_cursor(painter)

    def _paint_cursor(self, painter: QPainter) -> None:
        frame, colours = self.frame, theme().colours
        if self._cursor is None or not frame.start <= self._cursor <= frame.end:
            return
        x = frame.x(self._cursor)
        painter.fillRect(QRectF(x - 1, 0, 2, frame.height), tint(colours.text, 0.45))
        if self._cursor_pitch is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self._aim is not None:
                dot, aim = (QPointF(x, frame.y(p)) for p in (self._cursor_pitch, self._aim))
                paint_arrow(painter, dot, aim, colours.accent, ARROW_WIDTH)
            painter.setPen(QPen(QColor(colours.surface), 2))
            painter.setBrush(QColor(colours.accent))
            painter.drawEllipse(QPointF(x, frame.y(self._cursor_pitch)), 7, 7)

    def _paint_traces(self, painter: QPainter, left: float, right: float) -> None:
        painter.save()
        painter.setClipRect(self.frame.area)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for trace in sorted(self._traces.values(), key=lambda trace: not trace.series):
            trace.paint(painter, self.frame, left, right)
        painter.restore()

    def hideEvent(self, event: QHideEvent) -> None:
        self._rows_drawn = None  # megabytes, on each of several screens
        super().hideEvent(event)

    def _rows_picture(self, frame: Frame) -> QPixmap:
        """Return the rows and keys, which stay the same while time scrolls past."""
        colours, ratio = theme().colours, self.devicePixelRatioF()
        ringed = self._tabbed_to
        look = (
            self._rows,
            frame.width,
            frame.height,
            frame.low,
            frame.high,
            colours,
            ratio,
            ringed,
        )
        if self._rows_drawn is None or self._rows_drawn[0] != look:
            picture = QPixmap(self.size() * ratio)
            picture.setDevicePixelRatio(ratio)
            with QPainter(picture) as painter:
                self._rows.paint(painter, frame, colours)
                if ringed:
                    painter.setPen(QPen(QColor(colours.accent), 2))
                    painter.drawRect(QRectF(1, 1, self.width() - 2, frame.height - 2))
            self._rows_drawn = (look, picture)
        return self._rows_drawn[1]

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._tabbed_to = event.reason() in TAB_REASONS
        self.redraw()
        super().focusInEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._tabbed_to = False
        self.redraw()
        super().focusOutEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        if self._pressed_at.x() < KEYS_WIDTH and self._rows.lines is None:
            self._sound(round(self.frame.pitch(self._pressed_at.y())))
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point, frame = event.position(), self.frame
        if point.x() >= KEYS_WIDTH and (point - self._pressed_at).manhattanLength() <= CLICK_PIXELS:
            index = self._targets.at(frame, point)
            if index is None:
                self.time_clicked.emit(frame.seconds(point.x()))
            else:
                self.note_clicked.emit(index)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        frame, key = self.frame, event.key()
        span, middle = frame.end - frame.start, (frame.start + frame.end) / 2
        if key in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            last = round((frame.low + frame.high) / 2) if self._lit is None else self._lit
            pitch = last + (1 if key == Qt.Key.Key_Up else -1)
            self._sound(min(max(pitch, frame.rows[0]), frame.rows[-1]))
        elif self._navigable and key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.box.translateBy(x=span / 4 * (1 if key == Qt.Key.Key_Right else -1))
        elif self._navigable and key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Minus):
            span *= ZOOM_STEP if key == Qt.Key.Key_Minus else 1 / ZOOM_STEP
            self.show_time(middle - span / 2, middle + span / 2)
        else:
            event.ignore()

    def _sound(self, pitch: int) -> None:
        self._lit = pitch
        self.redraw()
        self.key_pressed.emit(pitch)
