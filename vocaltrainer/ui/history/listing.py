"""The list of takes under the headings of their sittings, read a page at a time."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from vocaltrainer.language import tr, tr_count
from vocaltrainer.practice.review.sittings import PastSitting, sittings
from vocaltrainer.store.lessons import LESSON_ID
from vocaltrainer.store.saved_take import TakeRow
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import clock_time, length_of_time, moment_name, take_title
from vocaltrainer.ui.theme import font, theme

PAGE_TAKES = 200
HEADING_HEIGHT, TAKE_HEIGHT = 30, 46
SCORE_WIDTH = 50

Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()


class TakeList(QAbstractListModel):
    more_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.takes: list[TakeRow] = []
        self._visits: list[TakeRow] = []
        self.items: list[PastSitting | TakeRow] = []
        self._complete = True

    @property
    def rows(self) -> list[TakeRow]:
        """The takes and the visits to the lesson, newest first."""
        return [item for item in self.items if isinstance(item, TakeRow)]

    def show_takes(
        self, takes: Sequence[TakeRow], visits: Sequence[TakeRow] = (), *, complete: bool
    ) -> None:
        self.beginResetModel()
        self.takes, self._visits, self._complete = list(takes), list(visits), complete
        self.items = self._with_headings(self.takes)
        self.endResetModel()

    def add_page(self, takes: Sequence[TakeRow]) -> None:
        self._complete = len(takes) < PAGE_TAKES
        items = self._with_headings([*self.takes, *takes])
        if len(items) > len(self.items):
            self.beginInsertRows(_TOP, len(self.items), len(items) - 1)
            self.takes, self.items = [*self.takes, *takes], items
            self.endInsertRows()

    def index_of(self, take_id: str) -> QModelIndex:
        rows = (n for n, item in enumerate(self.items) if getattr(item, "id", None) == take_id)
        return self.index(next(rows, -1))

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.items)

    def canFetchMore(self, parent: Index) -> bool:
        return not self._complete

    def fetchMore(self, parent: Index) -> None:
        self._complete = True  # until the page has come
        self.more_wanted.emit()

    def flags(self, index: Index) -> Qt.ItemFlag:
        if index.isValid() and isinstance(self.items[index.row()], TakeRow):
            return Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        return Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            return ", ".join(filter(None, _texts(self.items[index.row()])))
        return None

    def _with_headings(self, takes: Sequence[TakeRow]) -> list[PastSitting | TakeRow]:
        """A visit that is older than the last take so far waits for the next page."""
        since = 0.0 if self._complete or not takes else takes[-1].created
        rows = [*takes, *(visit for visit in self._visits if visit.created >= since)]
        items: list[PastSitting | TakeRow] = []
        for sitting in sittings(sorted(rows, key=lambda row: row.created, reverse=True)):
            items += [sitting, *sitting.takes]
        return items


def _texts(item: PastSitting | TakeRow) -> tuple[str, str, str]:
    """Return the main text, the lesser text and the score."""
    if isinstance(item, PastSitting):
        count = sum(take.exercise_id != LESSON_ID for take in item.takes)
        takes = tr_count("{n} take", "{n} takes", count) if count else tr("Lesson")
        return moment_name(item.began), f"{takes} · {length_of_time(item.seconds)}", ""
    unfinished = item.overall is not None and not item.counts  # its score would blame the singer
    state = tr("Recovered") if item.recovered else tr("Unfinished") if unfinished else ""
    remark = " ".join(item.comment.split()) or state
    details = filter(None, (clock_time(item.created), length_of_time(item.duration), remark))
    score = "" if item.overall is None or unfinished else str(round(item.overall))
    return take_title(item.title, item.exercise_id), " · ".join(details), score


class TakeDelegate(QStyledItemDelegate):
    def __init__(self, takes: TakeList, context: Context) -> None:
        super().__init__(takes)
        self._takes, self._context = takes, context

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        is_take = isinstance(self._takes.items[index.row()], TakeRow)
        return QSize(0, TAKE_HEIGHT if is_take else HEADING_HEIGHT)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        item, colours = self._takes.items[index.row()], theme().colours
        box = QRectF(option.rect).adjusted(4, 1, -4, -1)
        inner = box.adjusted(8, 4, -8, -4)
        main, lesser, score = _texts(item)
        top, bottom = Qt.AlignmentFlag.AlignTop, Qt.AlignmentFlag.AlignBottom
        right = Qt.AlignmentFlag.AlignRight
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if isinstance(item, PastSitting):
            used = _write(painter, inner, main, bottom, colours.text, 12, bold=True)
            _write(
                painter,
                inner.adjusted(used + 6, 0, 0, 0),
                lesser,
                bottom | right,
                colours.muted,
                12,
            )
        else:
            selected = option.state & QStyle.StateFlag.State_Selected
            if selected or option.state & QStyle.StateFlag.State_MouseOver:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.accent_soft if selected else colours.raised))
                painter.drawRoundedRect(box, 8, 8)
            words = inner.adjusted(0, 0, -SCORE_WIDTH * bool(score), 0)
            _write(painter, words, main, top, colours.text, 14)
            _write(painter, words, lesser, bottom, colours.muted, 12)
            passed = round(item.overall or 0) >= self._context.level_for(item.exercise_id).pass_mark
            shown, ink = (f"✓ {score}", colours.good) if passed else (score, colours.muted)
            _write(painter, inner, shown, right | Qt.AlignmentFlag.AlignVCenter, ink, 15, bold=True)
        painter.restore()


def _write(
    painter: QPainter,
    box: QRectF,
    text: str,
    place: Qt.AlignmentFlag,
    colour: str,
    size: int,
    *,
    bold: bool = False,
) -> float:
    """Write as much of a line as fits, and return its width."""
    painter.setFont(font(size, bold=bold))
    painter.setPen(QColor(colour))
    line = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, int(box.width()))
    painter.drawText(box, place, line)
    return painter.fontMetrics().horizontalAdvance(line)
