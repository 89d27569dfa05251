"""The staff: engraved notation with the current note lit, and notes marked by their grades."""

from PySide6.QtCore import QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.ui.screen import FRAME_MS
from vocaltrainer.ui.staff.music_pane import LIT_WIDTH, MARGIN, MusicPane
from vocaltrainer.ui.staff.source import StaffSource
from vocaltrainer.ui.theme import theme

HEIGHT = 136
OTHER_VOICE_HEIGHT = 66  # pixels more for each
READING_SHARE = 0.3  # of the width: the current note is put here, with the rest to read ahead
TURNING_SHARE = 0.5  # the staff stands still, and so is easier to read, until the note is here
EASING = 0.14  # of the remaining way that the staff scrolls in a frame
UNLED_MS = 3 * FRAME_MS  # with no call to `keep_step`, after which it scrolls on by itself
DRAG_PIXELS = 4  # a press that moves further is no click
EDGE_STEP = 0.25  # of the way that a drag has passed the edge, scrolled in a frame


class StaffView(QWidget):
    """Scrolls with the current note, and by wheel, dragging or the arrow keys.

    While it is `choosing`, a drag chooses a passage instead.
    """

    note_clicked = Signal(int)
    place_clicked = Signal(int)  # the nearest note, however far
    passage_dragged = Signal(object)  # a range of notes
    engraved = Signal()  # there is something new to see

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Staff"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.setMinimumHeight(96)
        self.choosing = False
        self._passage: range | None = None
        self._dragged: range | None = None
        self._pointer = 0.0  # its x, in a drag
        self.source, self._pane = StaffSource(self), MusicPane(self)
        self.source.changed.connect(self._show)
        self.source.failed.connect(lambda message: self.set_exercise(None, message=message))
        self._message = ""
        self._scroll = self._goal = 0.0
        self._press: tuple[float, float] | None = None  # the pointer's x, and the scroll
        self._easing = QTimer(self, timerType=Qt.TimerType.PreciseTimer)
        self._easing.timeout.connect(self._ease_alone)
        theme().changed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(600, HEIGHT + OTHER_VOICE_HEIGHT * self.source.others)

    @property
    def ready(self) -> bool:
        """Whether the whole of the exercise is engraved."""
        return self.source.ready

    def set_exercise(
        self, exercise: Exercise | None, naming: Naming | None = None, *, message: str = ""
    ) -> None:
        """Engrave and show `exercise`; or with None, show only `message`, as in a dictation."""
        self._message, self._passage, self._dragged, self._goal = message, None, None, 0.0
        self._pane.set_current(None)
        self._pane.set_grades([])
        self._pane.set_passage(None)
        self._start_easing()
        if self.source.choose(exercise, naming or Naming()):
            self._scroll_to(0)
            self.updateGeometry()
        self.update()

    @property
    def shows_others(self) -> bool:
        return self.source.others > 0

    def show_other_voices(self, wanted: bool) -> None:
        """Put the staves of any other voices around the singer's own, or take them away."""
        if self.source.want_others(wanted):
            self.updateGeometry()

    def set_passage(self, passage: range | None) -> None:
        """Veil the notes outside `passage`, and bring its start into view."""
        self._passage = passage
        self._pane.set_passage(self._dragged or passage)
        self._follow()

    def set_current(self, index: int | None) -> None:
        if index != self._pane.current:
            self._pane.set_current(index)
            self._follow()

    def set_grades(self, grades: list[str] | list[str | None] | None) -> None:
        """Mark each note "good", "close", "off" or "missed". Any other grade leaves it plain."""
        self._pane.set_grades(list(grades or ()))

    def keep_step(self) -> None:
        """Scroll now, with whatever else moves in this frame, so that the window paints once."""
        if self._easing.isActive():
            self._easing.start(UNLED_MS)
            self._ease()

    def note_x(self, index: int) -> float | None:
        """Return where a note's head is drawn in the widget, once it is engraved."""
        span = self._pane.tiles.spans.get(index) if self._pane.tiles else None
        return None if span is None else span[0] + self._origin()

    def _show(self) -> None:
        self._lay_out()
        self.update()
        if self.source.engraving:
            self.engraved.emit()

    def _lay_out(self) -> None:
        self._pane.lay_out(self.source.engraving, self.source.posts)
        self._scroll_to(self._scroll)
        self._follow()

    def _overflow(self) -> float:
        return self._pane.tiles.width + 2 * MARGIN - self.width() if self._pane.tiles else 0.0

    def _origin(self) -> int:
        """Return the x at which the staff starts. One that fits is centred."""
        return round(MARGIN - min(self._overflow(), 0) / 2 - self._scroll)

    def _within(self, scroll: float) -> float:
        return max(0.0, min(scroll, self._overflow()))

    def _scroll_to(self, scroll: float) -> None:
        self._scroll = self._goal = self._within(scroll)
        self._pane.move_to(self._origin())

    def _follow(self) -> None:
        tiles, current = self._pane.tiles, self._pane.current
        note = self._passage[0] if self._passage and current is None else current
        if tiles and note in tiles.spans:
            x, width = tiles.spans[note][0], self.width()
            share = (x - self._goal) / max(1, width)
            if current is not None and READING_SHARE <= share <= TURNING_SHARE:
                return
            self._goal = self._within(x - READING_SHARE * width)
            if abs(self._goal - self._scroll) > self.width():
                self._scroll_to(self._goal)
            self._start_easing()

    def _start_easing(self) -> None:
        if not self._easing.isActive():
            self._easing.start(FRAME_MS)

    def _ease_alone(self) -> None:
        if self._easing.interval() != FRAME_MS:
            self._easing.start(FRAME_MS)
        self._ease()

    def _ease(self) -> None:
        if self._dragged:
            beyond = self._pointer - min(max(self._pointer, LIT_WIDTH), self.width() - LIT_WIDTH)
            self._scroll_to(self._scroll + EDGE_STEP * beyond)
            self._drag()
            return
        if abs(self._goal - self._scroll) < 0.5:
            self._easing.stop()
            self._scroll = self._goal
        self._scroll += EASING * (self._goal - self._scroll)
        self._pane.move_to(self._origin())

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme().colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.accent if self.hasFocus() else colours.border))
            painter.setBrush(QColor(colours.surface))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10)
            if not self._pane.tiles:
                painter.setPen(QColor(colours.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(MARGIN, 0, -MARGIN, 0), flags, self._message)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._pane.fill(self.rect())
        if event.size().height() != event.oldSize().height():
            self._lay_out()
        self._scroll_to(self._scroll)

    def wheelEvent(self, event: QWheelEvent) -> None:
        delta = event.pixelDelta() if not event.pixelDelta().isNull() else event.angleDelta()
        self._scroll_to(self._scroll - (delta.x() or delta.y()))
        event.setAccepted(self._overflow() > 0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = Qt.Key
        step, far = self.width() / 3, self._overflow()
        moves = {keys.Key_Left: -step, keys.Key_Right: step, keys.Key_Home: -far, keys.Key_End: far}
        if event.key() in moves:
            self._scroll_to(self._scroll + moves[Qt.Key(event.key())])
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._press = (event.position().x(), self._scroll)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = x = event.position().x()
        if self._press and not self.choosing:
            self._scroll_to(self._press[1] + self._press[0] - x)
        elif self._press and (self._dragged or abs(self._press[0] - x) > DRAG_PIXELS):
            self._drag()
            self._start_easing()

    def _drag(self) -> None:
        if self._press and (tiles := self._pane.tiles):
            pressed = self._press[0] + self._press[1] - self._scroll
            ends = [tiles.note_near(x - self._origin())[0] for x in (pressed, self._pointer)]
            self._dragged = range(min(ends), max(ends) + 1)
            self._pane.set_passage(self._dragged)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, dragged, self._press, self._dragged = self._press, self._dragged, None, None
        x, tiles = event.position().x(), self._pane.tiles
        if dragged:
            self._pane.set_passage(self._passage)
            self.passage_dragged.emit(dragged)
        elif press and tiles and abs(press[0] - x) <= DRAG_PIXELS:
            nearest, distance = tiles.note_near(x - self._origin())
            if distance <= LIT_WIDTH:
                self.note_clicked.emit(nearest)
            self.place_clicked.emit(nearest)
