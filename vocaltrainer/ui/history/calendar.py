"""A month of practice time, in which a day can be picked."""

from collections.abc import Mapping
from datetime import date, timedelta

from PySide6.QtCore import QLocale, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPen

from vocaltrainer.language import tr
from vocaltrainer.ui.history.words import length_of_time, short_date, written_date
from vocaltrainer.ui.progress.canvas import Canvas, ChartView
from vocaltrainer.ui.theme import tint
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel
from vocaltrainer.ui.widgets.layout import Card, row

WEEKS = 6
ROW_HEIGHT = 20
SHADES = ((15 * 60, 1.0), (5 * 60, 0.42), (0, 0.2))  # from so many seconds of singing, this opacity
_ARROWS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -7, Qt.Key.Key_Down: 7}


class _Days(ChartView):
    picked = Signal(object)

    def __init__(self) -> None:
        super().__init__(tr("Calendar of practice time"), (WEEKS + 1) * ROW_HEIGHT)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.month = date.today().replace(day=1)
        self.chosen: date | None = None
        self.seconds: Mapping[date, float] = {}
        self.show_chart(self._draw)

    def cells(self) -> dict[date, QRectF]:
        before = (self.month.isoweekday() - QLocale().firstDayOfWeek().value) % 7
        days = [self.month + timedelta(place - before) for place in range(7 * WEEKS)]
        width = self.width() / 7
        return {
            day: QRectF(place % 7 * width, (place // 7 + 1) * ROW_HEIGHT, width, ROW_HEIGHT)
            for place, day in enumerate(days)
        }

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for day, cell in self.cells().items():
            if cell.contains(event.position()):
                self.picked.emit(None if day == self.chosen else day)
                return

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _ARROWS:
            self.picked.emit(self.chosen + timedelta(_ARROWS[key]) if self.chosen else date.today())
        elif key == Qt.Key.Key_Escape:
            self.picked.emit(None)
        else:
            super().keyPressEvent(event)

    def _draw(self, canvas: Canvas) -> None:
        colours, cells = canvas.colours, self.cells()
        for day, cell in list(cells.items())[:7]:
            heading = colours.accent if self.hasFocus() else ""
            canvas.text(
                cell.center().x(), ROW_HEIGHT / 2, written_date(day, "ddd")[:2], colour=heading
            )
        for day, cell in cells.items():
            box = cell.adjusted(1.5, 1.5, -1.5, -1.5)
            ink = colours.text if day.month == self.month.month else colours.disabled
            if day in self.seconds:
                shade = next(shade for least, shade in SHADES if self.seconds[day] >= least)
                canvas.fill(box, tint(colours.accent, shade), 5)
                ink = colours.on_accent if shade == 1 else colours.text
                canvas.tips.append(
                    (cell, f"{short_date(day)}: {length_of_time(self.seconds[day])}")
                )
            if day in (self.chosen, date.today()):
                picked = day == self.chosen
                canvas.painter.setBrush(Qt.BrushStyle.NoBrush)
                canvas.painter.setPen(
                    QPen(QColor(colours.text if picked else colours.muted), 1 + picked)
                )
                canvas.painter.drawRoundedRect(box, 5, 5)
            canvas.text(cell.center().x(), cell.center().y(), str(day.day), colour=ink)


class Calendar(Card):
    def __init__(self) -> None:
        self.days = _Days()
        self._title = ElidedLabel()
        self._title.setAlignment(Qt.AlignmentFlag.AlignCenter)
        earlier = Button(
            tr("Earlier month"), "back", kind="quiet", bare=True, on_click=self._earlier
        )
        later = Button(tr("Later month"), "forward", kind="quiet", bare=True, on_click=self._later)
        super().__init__(row(earlier, (self._title, 1), later, gap=0), self.days, margin=6)
        self.body.setSpacing(0)
        self.picked = self.days.picked

    def show_days(self, seconds: Mapping[date, float], chosen: date | None) -> None:
        self.days.seconds = seconds
        month = chosen if chosen and chosen != self.days.chosen else self.days.month
        self.days.chosen = chosen
        self._turn_to(month)

    def _earlier(self) -> None:
        self._turn_to(self.days.month - timedelta(1))

    def _later(self) -> None:
        self._turn_to(self.days.month + timedelta(31))

    def _turn_to(self, day: date) -> None:
        month = self.days.month = day.replace(day=1)
        total = sum(sung for d, sung in self.days.seconds.items() if d.replace(day=1) == month)
        short = QLocale().standaloneMonthName(month.month, QLocale.FormatType.ShortFormat)
        name = f"{short} {month.year}"
        self._title.setText(f"{name}  ·  {length_of_time(total)}" if total else name)
        self.days.update()
