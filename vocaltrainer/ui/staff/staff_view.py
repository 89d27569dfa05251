"""The staff: engraved notation with the current note lit, and notes marked by their grades."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from vocaltrainer.formats.engraving.strips import (
    Engraving,
    Strip,
    engrave_start,
    with_note_names,
)
from vocaltrainer.formats.engraving.systems import engrave_system, shown_voices
from vocaltrainer.formats.transcription import readable
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import signposts
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.grid.signposts import ROW, WIDEST_MARK, paint_mark, paint_number, paint_passage
from vocaltrainer.ui.screen import FRAME_MS
from vocaltrainer.ui.staff.grades import STROKES, paint_grade
from vocaltrainer.ui.staff.pacing import engrave_gently
from vocaltrainer.ui.staff.tiles import StaffTiles
from vocaltrainer.ui.theme import theme, tint

HEIGHT = 136
OTHER_VOICE_HEIGHT = 66  # pixels more for each
MARGIN = 14  # pixels at each end
OVERHANG = 60  # pixels by which a syllable may reach beyond its strip
MARK_ROW = 16  # pixels above the music, for the grades and bar numbers
LIT_WIDTH = 30  # pixels of the band behind the current note
READING_SHARE = 0.3  # of the width: the current note is kept here, with the rest to read ahead
EASING = 0.14  # of the remaining way that the staff scrolls in a frame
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
        self._posts: dict[float, tuple[str, str]] = {}  # each bar's number and mark, by its start
        self._headroom = MARK_ROW
        self._shown: tuple[Exercise | None, Naming] | None = None
        self._engraving: Engraving | None = None
        self._tiles: StaffTiles | None = None
        self._drawn: tuple[object, QPixmap] | None = None
        self._job: Job | None = None
        self._message = ""
        self._others_wanted, self._others = False, 0  # and how many voices are being shown
        self._current: int | None = None
        self._grades: list[str | None] = []
        self._scroll = self._goal = 0.0
        self._press: tuple[float, float] | None = None  # the pointer's x, and the scroll
        self._easing = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._easing.timeout.connect(self._ease)
        theme().changed.connect(self.update)

    def sizeHint(self) -> QSize:
        return QSize(600, HEIGHT + OTHER_VOICE_HEIGHT * self._others)

    @property
    def ready(self) -> bool:
        """Whether the whole of the exercise is engraved."""
        return self._engraving is not None and self._job is None

    def set_exercise(
        self, exercise: Exercise | None, naming: Naming | None = None, *, message: str = ""
    ) -> None:
        """Engrave and show `exercise`; or with None, show only `message`, as in a dictation."""
        naming = naming or Naming()
        self._current, self._grades, self._goal = None, [], 0.0
        self._message, self._passage, self._dragged = message, None, None
        self._easing.start()
        if self._shown != (exercise, naming):
            self._shown = (exercise, naming)
            self._scroll = 0.0
            self._engrave_anew(exercise, naming)
        self.update()

    @property
    def shows_others(self) -> bool:
        return self._others > 0

    def show_other_voices(self, wanted: bool) -> None:
        """Put the staves of any other voices around the singer's own, or take them away."""
        before, self._others_wanted = self._others_wanted, wanted
        if wanted != before and self._shown:
            self._engrave_anew(*self._shown)

    def _engrave_anew(self, exercise: Exercise | None, naming: Naming) -> None:
        if self._job:
            self._job.cancel()
        self._job = None
        if exercise and exercise.notes:
            self._engrave(lambda _: engrave_start(with_note_names(readable(exercise), naming)))
        else:
            self._engraving = self._tiles = None
        self._others = len(shown_voices(exercise)[1:]) if exercise and self._others_wanted else 0
        self.updateGeometry()

    def set_passage(self, passage: range | None) -> None:
        """Veil the notes outside `passage`, and bring its start into view."""
        self._passage = passage
        self._follow()
        self.update()

    def set_current(self, index: int | None) -> None:
        if index != self._current:
            self._current = index
            self._follow()
            self.update()

    def set_grades(self, grades: list[str] | list[str | None] | None) -> None:
        """Mark each note "good", "close", "off" or "missed". Any other grade leaves it plain."""
        if list(grades or ()) != self._grades:
            self._grades = list(grades or ())
            self.update()

    def note_x(self, index: int) -> float | None:
        """Return where a note's head is drawn in the widget, once it is engraved."""
        span = self._tiles.spans.get(index) if self._tiles else None
        return None if span is None else span[0] + self._origin()

    def _engrave(self, work: Callable[[Progress], Engraving]) -> None:
        self._job = Job(self, work, self._show, self._failed)

    def _show(self, engraving: Engraving) -> None:
        self._engraving, self._job = engraving, None
        if exercise := self._shown and self._shown[0]:
            posts = zip(exercise.bars, signposts(exercise), strict=True)
            self._posts = {bar.start: (number, mark) for bar, (_, number, mark) in posts}
            self._headroom = MARK_ROW + ROW * any(bar.mark for bar in exercise.bars)
        self._lay_out()
        if self._others and engraving.staves == 1:
            self._engrave(partial(engrave_gently, engraving.exercise, engrave=engrave_system))
        elif not engraving.whole:
            self._engrave(partial(engrave_gently, engraving.exercise))
        self.engraved.emit()

    def _failed(self, message: str) -> None:
        self.set_exercise(None, message=message)

    def _lay_out(self) -> None:
        if self._engraving:
            room = self.height() - self._headroom - 4
            self._tiles = StaffTiles(self._engraving, room, self.devicePixelRatioF())
            self._scroll_to(self._scroll)
            self._follow()

    def _overflow(self) -> float:
        return self._tiles.width + 2 * MARGIN - self.width() if self._tiles else 0.0

    def _origin(self) -> int:
        """Return the x at which the staff starts. One that fits is centred."""
        return round(MARGIN - min(self._overflow(), 0) / 2 - self._scroll)

    def _within(self, scroll: float) -> float:
        return max(0.0, min(scroll, self._overflow()))

    def _scroll_to(self, scroll: float) -> None:
        self._scroll = self._goal = self._within(scroll)
        self.update()

    def _follow(self) -> None:
        note = self._passage[0] if self._passage and self._current is None else self._current
        if self._tiles and note in self._tiles.spans:
            x = self._tiles.spans[note][0]
            self._goal = self._within(x - READING_SHARE * self.width())
            if abs(self._goal - self._scroll) > self.width():
                self._scroll = self._goal
            self._easing.start()

    def _ease(self) -> None:
        if self._dragged:
            beyond = self._pointer - min(max(self._pointer, LIT_WIDTH), self.width() - LIT_WIDTH)
            self._scroll_to(self._scroll + EDGE_STEP * beyond)
            self._drag()
            return
        before = self._origin()
        if abs(self._goal - self._scroll) < 0.5:
            self._easing.stop()
            self._scroll = self._goal
        self._scroll += EASING * (self._goal - self._scroll)
        if self._origin() != before:
            self.update()

    def _grade(self, index: int) -> str | None:
        grade = self._grades[index] if index < len(self._grades) else None
        return grade if grade in STROKES else None

    def _colour(self, index: int) -> str:
        colours = theme().colours
        if grade := self._grade(index):
            return colours.grade(grade)
        return colours.accent if index == self._current else colours.text

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme().colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.accent if self.hasFocus() else colours.border))
            painter.setBrush(QColor(colours.surface))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 10, 10)
            if self._tiles:
                self._paint_music(painter, self._tiles)
            else:
                painter.setPen(QColor(colours.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(MARGIN, 0, -MARGIN, 0), flags, self._message)

    def _paint_music(self, painter: QPainter, tiles: StaffTiles) -> None:
        origin, left = self._origin(), MARGIN
        top = (self.height() + self._headroom - tiles.height) // 2
        if self._scroll >= 1:  # the clef and key stay in view
            opening = tiles.tile(tiles.opening(self._scroll + 6 * MARGIN), self._colour)
            painter.drawPixmap(MARGIN, top, opening)
            left += round(opening.deviceIndependentSize().width())
        if strips := tiles.between(-origin, self.width() - origin):
            painter.setClipRect(left, 2, self.width() - MARGIN - left, self.height() - 4)
            painter.drawPixmap(origin + strips[0][0] - OVERHANG, 0, self._sheet(tiles, strips, top))
            if passage := self._dragged or self._passage:
                start, end = (origin + x for x in tiles.edges_of(passage, LIT_WIDTH))
                below_numbers = QRectF(self.rect()).adjusted(0, top + 2, 0, -8)
                paint_passage(painter, below_numbers, start, end)
            painter.setClipping(False)
        self._paint_thumb(painter, tiles)

    def _sheet(self, tiles: StaffTiles, strips: list[tuple[int, Strip]], top: int) -> QPixmap:
        """Return the strips in view as one picture, which stays the same while they scroll."""
        left, right = strips[0][0] - OVERHANG, tiles.end_of(strips[-1][0]) + OVERHANG
        colours, ratio = theme().colours, self.devicePixelRatioF()
        look = (tiles, left, right, top, self._current, self._grades, colours, ratio)
        if self._drawn is None or self._drawn[0] != look:
            sheet = QPixmap(QSize(right - left, self.height()) * ratio)
            sheet.setDevicePixelRatio(ratio)
            sheet.fill(QColor(colours.surface))
            with QPainter(sheet) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.translate(-left, 0)
                self._paint_strips(painter, tiles, strips, top)
                self._paint_posts(painter, tiles, left, right, top)
                painter.translate(0, top)
                tiles.lyrics.paint(painter, left, right, self._colour)
            self._drawn = (look, sheet)
        return self._drawn[1]

    def _paint_strips(
        self, painter: QPainter, tiles: StaffTiles, strips: list[tuple[int, Strip]], top: int
    ) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        if self._current in tiles.spans:
            first, last = tiles.spans[self._current]
            band = QRectF(first - LIT_WIDTH / 2, 5, last - first + LIT_WIDTH, self.height() - 12)
            painter.setBrush(QColor(theme().colours.accent_soft))
            painter.drawRoundedRect(band, 8, 8)
        for x, strip in strips:
            painter.drawPixmap(x, top, tiles.tile(strip, self._colour))
            for index in {index for index, _ in strip.heads}:
                if grade := self._grade(index):
                    paint_grade(painter, grade, QPointF(tiles.spans[index][0], top - 4))

    def _paint_posts(
        self, painter: QPainter, tiles: StaffTiles, left: int, right: int, top: int
    ) -> None:
        for x, start in tiles.bar_lines:
            if left - WIDEST_MARK <= x <= right and start in self._posts:
                number, mark = self._posts[start]
                x = max(0.0, x - 3.5 * len(number))  # over the line, clear of the first grade
                paint_number(painter, x, top - MARK_ROW + 4, number)
                if mark:
                    paint_mark(painter, x, top - self._headroom + 3, mark)

    def _paint_thumb(self, painter: QPainter, tiles: StaffTiles) -> None:
        """Show how much of a long staff is in view."""
        if self._overflow() > 0:
            room = self.width() - 2 * MARGIN
            width = max(24.0, room * room / tiles.width)
            x = MARGIN + (room - width) * self._scroll / self._overflow()
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint(theme().colours.muted, 0.3))
            painter.drawRoundedRect(QRectF(x, self.height() - 6, width, 3), 1.5, 1.5)

    def resizeEvent(self, event: QResizeEvent) -> None:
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
            if not self._easing.isActive():
                self._easing.start()

    def _drag(self) -> None:
        if self._press and self._tiles:
            pressed = self._press[0] + self._press[1] - self._scroll
            ends = [self._tiles.note_near(x - self._origin())[0] for x in (pressed, self._pointer)]
            self._dragged = range(min(ends), max(ends) + 1)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, dragged, self._press, self._dragged = self._press, self._dragged, None, None
        x = event.position().x()
        if dragged:
            self.update()
            self.passage_dragged.emit(dragged)
        elif press and self._tiles and abs(press[0] - x) <= DRAG_PIXELS:
            nearest, distance = self._tiles.note_near(x - self._origin())
            if distance <= LIT_WIDTH:
                self.note_clicked.emit(nearest)
            self.place_clicked.emit(nearest)
