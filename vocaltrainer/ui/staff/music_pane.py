"""The picture inside a staff's frame: its notes, marks and words, painted once on a sheet."""

from bisect import bisect_left

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.formats.engraving.strips import Engraving
from vocaltrainer.ui.grid.sheet import Sheet, changed_places, on_whole_pixels
from vocaltrainer.ui.grid.signposts import ROW, WIDEST_MARK, paint_mark, paint_number, paint_passage
from vocaltrainer.ui.staff.grades import STROKES, paint_grade
from vocaltrainer.ui.staff.source import Posts
from vocaltrainer.ui.staff.tiles import StaffTiles
from vocaltrainer.ui.theme import theme, tint

# In pixels.
MARGIN, INSET = 14, 2  # from the frame, at each end, and above and below
MARK_ROW = 16  # above the music, for the grades and bar numbers
LIT_WIDTH = 30  # of the band behind the current note
OVERHANG = 60  # by which a syllable's line or a bar's number may reach beyond its place


class MusicPane(QWidget):
    """It has no corners, so that scrolling it paints nothing behind it."""

    def __init__(self, frame: QWidget) -> None:
        super().__init__(frame)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.tiles: StaffTiles | None = None
        self.current: int | None = None
        self._grades: list[str | None] = []
        self._passage: range | None = None
        self._posts: Posts = {}
        self._headroom = MARK_ROW
        self._origin = 0  # the x at which the staff starts
        self._sheet = Sheet()
        theme().changed.connect(self.redraw)
        self.hide()

    def fill(self, frame: QRect) -> None:
        self.setGeometry(frame.adjusted(MARGIN, INSET, -MARGIN, -INSET))

    def lay_out(self, engraving: Engraving | None, posts: Posts) -> None:
        self._posts = posts
        self._headroom = MARK_ROW + ROW * any(mark for _, mark in posts.values())
        room = self.height() - self._headroom
        self.tiles = StaffTiles(engraving, room, self.devicePixelRatioF()) if engraving else None
        self.setVisible(engraving is not None)
        self.redraw()

    def move_to(self, origin: int) -> None:
        """Put the start of the staff at this x of the frame."""
        if origin - MARGIN != self._origin:
            self._origin = origin - MARGIN
            self.update()

    def set_passage(self, passage: range | None) -> None:
        if passage != self._passage:
            self._passage = passage
            self.redraw()

    def set_current(self, index: int | None) -> None:
        self._spoil_note(self.current)
        self._spoil_note(index)
        self.current = index

    def set_grades(self, grades: list[str | None]) -> None:
        if grades != self._grades:
            for index in changed_places(self._grades, grades):
                self._spoil_note(index)
            self._grades = grades

    def redraw(self) -> None:
        self._sheet.clear()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if (tiles := self.tiles) is None:
            return
        area = QRectF(self.rect())
        with QPainter(self) as painter:
            on_whole_pixels(painter)
            if self._origin < 0:  # the clef and key stay in view
                opening = tiles.tile(tiles.opening(6 * MARGIN - self._origin), self._colour)
                area.setLeft(opening.deviceIndependentSize().width())
                behind = QRectF(0, 0, area.left(), area.height() + 2)
                painter.fillRect(behind, theme().colours.surface)
                painter.drawPixmap(QPointF(0, self._top(tiles)), opening)
            self._sheet.draw(painter, area, self._origin, self._paint_sheet)
            self._paint_thumb(painter, tiles)

    def _spoil_note(self, index: int | None) -> None:
        if self.tiles and index in self.tiles.spans:
            left, right = self.tiles.reach_of(index)
            self._sheet.spoil(left - LIT_WIDTH, right + LIT_WIDTH)
            self.update()

    def _top(self, tiles: StaffTiles) -> float:
        return tiles.snapped((self.height() + self._headroom - tiles.height) // 2)

    def _grade(self, index: int) -> str | None:
        grade = self._grades[index] if index < len(self._grades) else None
        return grade if grade in STROKES else None

    def _colour(self, index: int) -> str:
        colours = theme().colours
        if grade := self._grade(index):
            return colours.grade(grade)
        return colours.accent if index == self.current else colours.text

    def _paint_sheet(self, painter: QPainter, left: float, right: float) -> None:
        tiles = self.tiles
        assert tiles
        left, right, top = left - LIT_WIDTH, right + LIT_WIDTH, self._top(tiles)
        painter.fillRect(QRectF(left, 0, right - left, self.height() + 2), theme().colours.surface)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._paint_strips(painter, tiles, left, right, top)
        self._paint_posts(painter, tiles, left, right, top)
        painter.translate(0, top)
        tiles.lyrics.paint(painter, left - OVERHANG, right, self._colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        if self._passage:
            below_numbers = QRectF(left, 2, right - left, self.height() - top - 8)
            paint_passage(painter, below_numbers, *tiles.edges_of(self._passage, LIT_WIDTH))

    def _paint_strips(
        self, painter: QPainter, tiles: StaffTiles, left: float, right: float, top: float
    ) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        if self.current in tiles.spans:
            first, last = tiles.spans[self.current]
            band = QRectF(first - LIT_WIDTH / 2, 3, last - first + LIT_WIDTH, self.height() - 8)
            painter.setBrush(QColor(theme().colours.accent_soft))
            painter.drawRoundedRect(band, 8, 8)
        heads: set[int] = set()
        for x, strip in tiles.between(left, right):
            painter.drawPixmap(QPointF(tiles.snapped(x), top), tiles.tile(strip, self._colour))
            heads.update(index for index, _ in strip.heads)
        for index in sorted(heads):
            if left <= tiles.spans[index][0] <= right and (grade := self._grade(index)):
                paint_grade(painter, grade, QPointF(tiles.spans[index][0], top - 4))

    def _paint_posts(
        self, painter: QPainter, tiles: StaffTiles, left: float, right: float, top: float
    ) -> None:
        ends = (left - WIDEST_MARK, right + OVERHANG)
        first, last = (bisect_left(tiles.bar_lines, (x,)) for x in ends)
        for x, start in tiles.bar_lines[first:last]:
            if start in self._posts:
                number, mark = self._posts[start]
                x = max(0.0, x - 3.5 * len(number))  # over the line, clear of the first grade
                paint_number(painter, x, top - MARK_ROW + 4, number)
                if mark:
                    paint_mark(painter, x, top - self._headroom + 3, mark)

    def _paint_thumb(self, painter: QPainter, tiles: StaffTiles) -> None:
        """Show how much of a long staff is in view."""
        room = self.width()
        if tiles.width > room:
            width = max(24.0, room * room / tiles.width)
            x = (room - width) * -self._origin / (tiles.width - room)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(tint(theme().colours.muted, 0.3))
            painter.drawRoundedRect(QRectF(x, self.height() - 4, width, 3), 1.5, 1.5)
