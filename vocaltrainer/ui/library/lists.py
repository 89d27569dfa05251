"""The library's two lists: units, and exercises with their best scores."""

from dataclasses import dataclass

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from vocaltrainer.ui.theme import font, theme
from vocaltrainer.ui.widgets.controls import ICON_PIXELS, plain_tip
from vocaltrainer.ui.widgets.icons import pixmap

INSET = 12  # pixels from a row's edge to its text
MENU_WIDTH = 40

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

Index = QModelIndex | QPersistentModelIndex


@dataclass(frozen=True)
class Row:
    """A line of a list. One with no id is a heading."""

    id: str
    title: str
    detail: str = ""  # a second line
    figure: str = ""  # at the right
    passed: bool = False
    has_menu: bool = False


class RowList(QListWidget):
    """A click or Enter chooses a row; its dots, a right click or the menu key ask for its menu."""

    chosen = Signal(str)
    menu_asked = Signal(str, QPoint)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.setAccessibleName(name)
        self.setItemDelegate(_RowPainter(self))
        self.setMouseTracking(True)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setViewportMargins(4, 4, 2, 4)

    @property
    def current_id(self) -> str:
        return self.rows[self.currentRow()].id if self.currentRow() >= 0 else ""

    def show_rows(self, rows: list[Row]) -> None:
        """Replace the rows. If only their texts change, the place in the list is kept."""
        if rows == self.rows:
            return
        same = [row.id for row in rows] == [row.id for row in self.rows]
        current, scroll = self.current_id, self.verticalScrollBar().value()
        self.blockSignals(True)
        self.clear()
        self.rows = rows
        for row in rows:
            item = QListWidgetItem(", ".join(filter(None, (row.title, row.detail, row.figure))))
            if not row.id:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
            elif not row.detail:
                item.setToolTip(plain_tip(row.title))
            self.addItem(item)
        self.select(current)
        self.blockSignals(False)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scroll if same else 0)

    def select(self, row_id: str) -> None:
        found = (i for i, row in enumerate(self.rows) if row_id and row.id == row_id)
        self.setCurrentRow(next(found, -1))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        point = event.position().toPoint()
        index = self.indexAt(point).row()
        if event.button() != Qt.MouseButton.LeftButton or index < 0 or index != self.currentRow():
            return
        row = self.rows[index]
        if row.has_menu and point.x() > self.viewport().width() - MENU_WIDTH:
            self.menu_asked.emit(row.id, event.globalPosition().toPoint())
        else:
            self.chosen.emit(row.id)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.current_id:
            self.chosen.emit(self.current_id)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.current_id:
            self.menu_asked.emit(self.current_id, event.globalPos())


class _RowPainter(QStyledItemDelegate):
    def __init__(self, owner: RowList) -> None:
        super().__init__(owner)
        self._list = owner

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(100, 56 if self._list.rows[index.row()].detail else 32)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, colours = self._list.rows[index.row()], theme().colours
        area = option.rect.adjusted(INSET, 0, -INSET, 0)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if row.id:
            self._paint_ground(painter, option)
            self._paint_row(painter, row, area)
        else:
            painter.setFont(font(12, bold=True))
            _write(painter, area.adjusted(0, 8, 0, 0), row.title, colours.muted)
        painter.restore()

    def _paint_ground(self, painter: QPainter, option: QStyleOptionViewItem) -> None:
        colours = theme().colours
        selected = option.state & QStyle.StateFlag.State_Selected
        if selected or option.state & QStyle.StateFlag.State_MouseOver:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.accent_soft if selected else colours.raised))
            painter.drawRoundedRect(option.rect.adjusted(0, 1, -2, -1), 8, 8)

    def _paint_row(self, painter: QPainter, row: Row, area: QRect) -> None:
        colours = theme().colours

        def place_icon(name: str, colour: str) -> None:
            corner = QPoint(area.right() - ICON_PIXELS, area.center().y() - ICON_PIXELS // 2 + 1)
            painter.drawPixmap(corner, pixmap(name, colour, ICON_PIXELS))
            area.adjust(0, 0, -ICON_PIXELS - INSET, 0)

        if row.has_menu:
            place_icon("more", colours.muted)
        if row.figure:
            painter.setFont(font(15 if row.detail else 12, bold=bool(row.detail)))
            painter.setPen(QColor(colours.good if row.passed else colours.muted))
            painter.drawText(area, _RIGHT, row.figure)
            area.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(row.figure) - 6, 0)
        if row.passed:
            place_icon("check", colours.good)
        painter.setFont(font(bold=bool(row.detail)))
        _write(painter, area.adjusted(0, 0, 0, -20 if row.detail else 0), row.title, colours.text)
        painter.setFont(font(13))
        _write(painter, area.adjusted(0, 20, 0, 0), row.detail, colours.muted)


def _write(painter: QPainter, area: QRect, text: str, colour: str) -> None:
    line = " ".join(text.split())
    painter.setPen(QColor(colour))
    elided = painter.fontMetrics().elidedText(line, Qt.TextElideMode.ElideRight, area.width())
    painter.drawText(area, _LEFT, elided)
