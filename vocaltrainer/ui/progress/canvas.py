"""What every chart is drawn with. A chart is a function of a canvas, so it also prints."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QToolTip, QWidget

from vocaltrainer.ui.theme import Colours, font, theme
from vocaltrainer.ui.widgets.controls import plain_tip

LABEL_PIXELS = 11
LINE_HEIGHT = 18  # pixels for a row of labels
AXIS_WIDTH = 40
LEFT, CENTRE, RIGHT = (
    Qt.AlignmentFlag.AlignLeft,
    Qt.AlignmentFlag.AlignHCenter,
    Qt.AlignmentFlag.AlignRight,
)


@dataclass(frozen=True)
class Axes:
    """A rectangle, and the values at its edges."""

    box: QRectF
    xs: tuple[float, float]
    ys: tuple[float, float]

    def x(self, value: float) -> float:
        return self.box.left() + self.box.width() * _share(value, *self.xs)

    def y(self, value: float) -> float:
        return self.box.bottom() - self.box.height() * min(1, max(0, _share(value, *self.ys)))

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(self.x(x), self.y(y))

    def bar(self, x: float, width: float, first: float, second: float) -> QRectF:
        """Return a bar `width` pixels wide between two values, never too thin to see."""
        top, bottom = sorted((self.y(first), self.y(second)))
        grow = max(0, 3 - (bottom - top)) / 2
        return QRectF(self.x(x) - width / 2, top - grow, width, bottom - top + 2 * grow)

    def strip(self, x: float, width: float) -> QRectF:
        return QRectF(self.x(x) - width / 2, self.box.top(), width, self.box.height())


def _share(value: float, low: float, high: float) -> float:
    return (value - low) / (high - low) if high != low else 0.5


class Canvas:
    def __init__(self, painter: QPainter, box: QRectF, colours: Colours) -> None:
        self.painter, self.box, self.colours = painter, box, colours
        self.tips: list[tuple[QRectF, str]] = []  # the exact figures behind each mark
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font(LABEL_PIXELS))

    def axes(
        self,
        xs: tuple[float, float],
        ys: tuple[float, float],
        ticks: Mapping[float, str],
        *,
        below: float = LINE_HEIGHT,
    ) -> Axes:
        """Draw a labelled line across at each tick, and leave `below` pixels under the plot."""
        widest = max(map(self.width_of, ticks.values()), default=0)
        box = self.box.adjusted(max(AXIS_WIDTH, widest + 8), LINE_HEIGHT + 6, -4, -below - 4)
        axes = Axes(box, xs, ys)
        for value, label in ticks.items():
            y = round(axes.y(value)) + 0.5
            self.line([QPointF(box.left(), y), QPointF(box.right(), y)], self.colours.border)
            self.text(box.left() - 8, y, label, RIGHT)
        return axes

    def width_of(self, text: str) -> float:
        return self.painter.fontMetrics().horizontalAdvance(text)

    def text(
        self, x: float, y: float, text: str, side: Qt.AlignmentFlag = CENTRE, colour: str = ""
    ) -> None:
        """Write one line with its middle at height `y`, and its `side` at `x`."""
        width = self.width_of(text) + 2
        left = x - {LEFT: 0, CENTRE: width / 2, RIGHT: width}[side]
        left = max(self.box.left(), min(left, self.box.right() - width))
        self.painter.setPen(QColor(colour or self.colours.muted))
        place = QRectF(left, y - LINE_HEIGHT / 2, width, LINE_HEIGHT)
        self.painter.drawText(place, side | Qt.AlignmentFlag.AlignVCenter, text)

    def label(self, axes: Axes, value: float, text: str) -> None:
        self.text(axes.x(value), axes.box.bottom() + 4 + LINE_HEIGHT / 2, text)

    def labels(self, axes: Axes, labels: Iterable[tuple[float, str]]) -> None:
        """Write labels under the plot, leaving out any that repeats or would touch the last."""
        free, last = self.box.left(), ""
        for value, label in labels:
            half = self.width_of(label) / 2
            x = min(axes.x(value), self.box.right() - half)
            if x - half >= free and label != last:
                self.label(axes, value, label)
                free, last = x + half + min(4 * half, 36) - 8, label

    def line(
        self, points: Sequence[QPointF], colour: str, width: float = 1, *, dashed: bool = False
    ) -> None:
        style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
        self.painter.setPen(
            QPen(QColor(colour), width, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)
        )
        self.painter.drawPolyline(QPolygonF(points))

    def fill(self, box: QRectF, colour: str | QColor, radius: float = 3) -> None:
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(colour))
        self.painter.drawRoundedRect(box, radius, radius)

    def dot(self, point: QPointF, colour: str, *, square: bool = False) -> None:
        self.fill(QRectF(point.x() - 3, point.y() - 3, 6, 6), colour, 0.5 if square else 3)

    def legend(self, *entries: tuple[str, str, bool]) -> None:
        """Name the curves at the top right. Each entry is a name, a colour, and whether dashed."""
        x, y = self.box.right() - 4, self.box.top() + LINE_HEIGHT / 2
        for name, colour, dashed in reversed(entries):
            self.text(x, y, name, RIGHT)
            x -= self.width_of(name) + 8
            self.line([QPointF(x - 16, y), QPointF(x, y)], colour, 2, dashed=dashed)
            x -= 30

    def caption(self, text: str, side: Qt.AlignmentFlag = LEFT) -> None:
        x = self.box.left() if side == LEFT else self.box.right() - 4
        self.text(x, self.box.top() + LINE_HEIGHT / 2, text, side)

    def nothing(self, text: str) -> None:
        """Say what to do to fill an empty chart."""
        self.painter.setPen(QColor(self.colours.muted))
        self.painter.setFont(font(13))
        self.painter.drawText(
            self.box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, text
        )
        self.tips.append((QRectF(), text))


class ChartView(QWidget):
    """Shows a chart, with its figures as tooltips and as a description for screen readers."""

    def __init__(self, name: str, height: int) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMinimumHeight(height)
        self.tips: list[tuple[QRectF, str]] = []
        self._chart: Callable[[Canvas], None] | None = None
        theme().changed.connect(self.update)

    def show_chart(self, chart: Callable[[Canvas], None]) -> None:
        self._chart = chart
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._chart:
            with QPainter(self) as painter:
                canvas = Canvas(painter, QRectF(self.rect()), theme().colours)
                self._chart(canvas)
            self.tips = canvas.tips
            description = "; ".join(text for _, text in self.tips)
            if description != self.accessibleDescription():
                self.setAccessibleDescription(description)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            under = (text for box, text in self.tips if box.contains(event.pos()))
            QToolTip.showText(event.globalPos(), plain_tip(next(under, "")), self)
            return True
        return super().event(event)
