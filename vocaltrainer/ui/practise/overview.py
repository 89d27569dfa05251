"""The whole piece in one strip: its tune, its bars, and how each went when it was last sung."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import has_bar_lines, signposts
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.passage import entries
from vocaltrainer.practice.review.standing import Marks, grade_of
from vocaltrainer.scoring.levels import Level
from vocaltrainer.ui.grid.ruler import TICK_SECONDS, TICK_SPACING, clock
from vocaltrainer.ui.grid.signposts import ROW, paint_mark, paint_number, paint_passage
from vocaltrainer.ui.grid.view import CLICK_PIXELS
from vocaltrainer.ui.practise.take_progress import note_at
from vocaltrainer.ui.staff.grades import paint_grade
from vocaltrainer.ui.theme import theme, tint

# In pixels.
HEIGHT, MARGIN = 44, 8
NUMBER_SPACING = 30
SIGN_WIDTH = 10  # a narrower bar has no room for its sign

NUMBER_STEPS = (1, 2, 4, 8, 16, 32, 64, 128)  # bars from one number to the next
VEIL = 0.35  # light, since the bars outside the passage are there to be read
LEAST_SPAN = 7  # semitones over the strip's height


class PieceOverview(QWidget):
    """It is painted once, and for each frame only the passage and the cursor are laid on it."""

    start_clicked = Signal(int)  # a note
    passage_dragged = Signal(object)  # a range of notes

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Overview of the piece"))
        self.setToolTip(
            tr(
                "Click to start there, or drag to choose a passage.\n"
                "Left and Right move its start, and with Shift its end."
            )
        )
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedHeight(HEIGHT)
        self.setMinimumWidth(160)
        self.cells: list[range] = []  # the notes from each place of entry to the next
        self.grades: list[str | None] = []  # of the cells
        self._exercise: Exercise | None = None
        self._seconds = 1.0  # across the strip
        self._passage: range | None = None
        self._dragged: range | None = None
        self._pressed_x: float | None = None
        self._cursor_x: int | None = None
        self._drawn: tuple[object, QPixmap] | None = None
        theme().changed.connect(self.update)

    def set_exercise(self, exercise: Exercise, passage: range | None) -> None:
        if exercise != self._exercise:
            cells = [range(*pair) for pair in pairwise([*entries(exercise), len(exercise.notes)])]
            self.grades = self.grades if cells == self.cells else [None] * len(cells)
            self._exercise, self.cells, self._drawn = exercise, cells, None
            self._seconds = max(exercise.duration, 1)
        self._passage = passage
        self.update()

    def set_marks(self, marks: Marks, level: Level) -> None:
        self.grades = [grade_of(marks[cell.start : cell.stop], level) for cell in self.cells]
        self._drawn = None
        self.update()

    def set_cursor(self, seconds: float | None) -> None:
        x = None if seconds is None else round(self.x_of(max(0.0, seconds)))
        if x != self._cursor_x:
            for place in (self._cursor_x, x):
                if place is not None:
                    self.update(place - 2, 0, 4, HEIGHT)
            self._cursor_x = x

    def cell_of(self, note: int) -> int:
        return bisect_right(self.cells, note, key=lambda cell: cell.start) - 1

    def x_of(self, seconds: float) -> float:
        return MARGIN + seconds * self._pixels_a_second

    @property
    def _pixels_a_second(self) -> float:
        return (self.width() - 2 * MARGIN) / self._seconds

    def _cell_at(self, x: float) -> range:
        assert self._exercise
        note = note_at(self._exercise, (x - MARGIN) / self._pixels_a_second)
        return self.cells[self.cell_of(note)]

    def _edges(self, exercise: Exercise, notes: range) -> tuple[float, float]:
        first, last = exercise.notes[notes[0]], exercise.notes[notes[-1]]
        return self.x_of(first.onset), self.x_of(last.written_offset)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, exercise = theme().colours, self._exercise
        if exercise is None:
            return
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture(exercise))
            if passage := self._dragged or self._passage:
                area = QRectF(self.rect()).adjusted(MARGIN - 2, 1, 2 - MARGIN, -1)
                paint_passage(painter, area, *self._edges(exercise, passage), VEIL)
            if self._cursor_x is not None:
                painter.fillRect(self._cursor_x - 1, 1, 2, HEIGHT - 2, QColor(colours.text))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colours.accent if self.hasFocus() else colours.border))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8)

    def _picture(self, exercise: Exercise) -> QPixmap:
        colours, ratio = theme().colours, self.devicePixelRatioF()
        look = (self.width(), colours, ratio)
        if self._drawn is None or self._drawn[0] != look:
            picture = QPixmap(self.size() * ratio)
            picture.setDevicePixelRatio(ratio)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.surface))
                painter.drawRoundedRect(QRectF(self.rect()), 8, 8)
                self._paint_cells(painter, exercise)
                self._paint_places(painter, exercise)
            self._drawn = (look, picture)
        return self._drawn[1]

    def _paint_cells(self, painter: QPainter, exercise: Exercise) -> None:
        colours, (low, high), scale = theme().colours, exercise.compass, self._pixels_a_second
        top, height = ROW + 1, HEIGHT - ROW - 5
        rise = 0 if exercise.dictation else (height - 6) / max(high - low, LEAST_SPAN)
        for cell, grade in zip(self.cells, self.grades, strict=True):
            notes = exercise.notes[cell.start : cell.stop]
            left, right = (MARGIN + scale * t for t in (notes[0].onset, notes[-1].written_offset))
            box = QRectF(left, top, max(1, right - left - 1), height)
            ink = colours.grade(grade)
            painter.fillRect(box, tint(ink, 0.2) if grade else QColor(colours.raised))
            for note in notes:
                above = rise * (min(max(note.pitch, low), high) - (low + high) / 2)
                x, y = MARGIN + scale * note.onset, box.center().y() - above - 1
                painter.fillRect(QRectF(x, y, max(1, scale * note.duration - 1), 2), QColor(ink))
            if grade and grade != "good" and box.width() >= SIGN_WIDTH:
                lies_high = notes[-1].pitch > (low + high) / 2
                centre = QPointF(box.right() - 5, box.bottom() - 5 if lies_high else top + 5)
                paint_grade(painter, grade, centre, 0.75)

    def _paint_places(self, painter: QPainter, exercise: Exercise) -> None:
        """Marks come first, and the numbers or times that fit between them."""
        posts, scale, end = signposts(exercise), self._pixels_a_second, self.width() - MARGIN
        marks = [(MARGIN + scale * seconds, mark) for seconds, _, mark in posts if mark]
        taken = [
            (x, paint_mark(painter, x, 0, mark, following - x - 2))
            for (x, mark), (following, _) in pairwise([*marks, (end, "")])
            if x < end
        ]
        for seconds, text in self._labels(exercise, posts):
            x = MARGIN + scale * seconds
            reach = x + 8 * len(text)
            if reach < end and not any(x < right + 2 and reach > left for left, right in taken):
                paint_number(painter, x, 1, text)

    def _labels(
        self, exercise: Exercise, posts: Sequence[tuple[float, str, str]]
    ) -> list[tuple[float, str]]:
        if has_bar_lines(exercise):
            numbers = [(seconds, number) for seconds, number, _ in posts if number]
            least = NUMBER_SPACING * len(numbers) / self.width()
            return numbers[:: next((n for n in NUMBER_STEPS if n >= least), math.ceil(least))]
        least = TICK_SPACING / self._pixels_a_second
        step = round(next((n for n in TICK_SECONDS if n >= max(1, least)), TICK_SECONDS[-1]))
        return [(time, clock(time)) for time in range(0, int(exercise.duration), step)]

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.cells and event.button() == Qt.MouseButton.LeftButton:
            self._pressed_x = event.position().x()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pressed, x = self._pressed_x, event.position().x()
        if pressed is not None and (self._dragged or abs(x - pressed) > CLICK_PIXELS):
            first, last = map(self._cell_at, sorted((pressed, x)))
            self._dragged = range(first.start, last.stop)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged, self._pressed_x, self._dragged = (
            self._pressed_x,
            self._dragged,
            None,
            None,
        )
        self.update()
        if dragged:
            self.passage_dragged.emit(dragged)
        elif pressed is not None:
            self.start_clicked.emit(self._cell_at(pressed).start)
