"""The beat, to be seen: a light for each beat of the bar."""

from bisect import bisect_right
from collections.abc import Sequence

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.theme import theme, tint

HEIGHT = 44
PITCH, LIT_RADIUS, DIM_RADIUS = 36, 12, 6  # pixels
MOST_LIGHTS = 12  # a longer bar has one light, which moves between two places


class BeatLights(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(HEIGHT)
        self.setAccessibleName(tr("Beat"))
        self.lit: tuple[int, int] | None = None  # the beat, and how many the bar has
        self._times: list[float] = []
        self._places: list[tuple[int, int]] = []

    def set_beats(self, beats: Sequence[tuple[float, bool]]) -> None:
        """Take the beats as seconds, and whether each begins a bar."""
        bars: list[int] = []
        for _, strong in beats:
            if strong or not bars:
                bars.append(0)
            bars[-1] += 1
        self._times, self._places = [time for time, _ in beats], []
        for index, count in enumerate(bars):
            edge = index in (0, len(bars) - 1)  # a pickup, or a last bar that is cut short
            whole = max(count, *bars[max(0, index - 1) : index + 2]) if edge else count
            first = whole - count if index == 0 and not beats[0][1] else 0
            lights = whole if 1 < whole <= MOST_LIGHTS else 2
            self._places += [((first + beat) % lights, lights) for beat in range(count)]
        self.show_time(None)

    def show_time(self, seconds: float | None) -> None:
        passed = 0 if seconds is None else bisect_right(self._times, seconds)
        lit = self._places[passed - 1] if passed else None
        if lit != self.lit:
            self.lit = lit
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.lit is None:
            return
        beat, count = self.lit
        pitch, colours = min(PITCH, self.width() / (count + 1)), theme().colours
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for index in range(count):
                centre = QPointF(self.width() / 2 + (index - (count - 1) / 2) * pitch, HEIGHT / 2)
                radius = min(LIT_RADIUS if index == beat else DIM_RADIUS, pitch / 2)
                painter.setBrush(
                    QColor(colours.accent) if index == beat else tint(colours.muted, 0.35)
                )
                painter.drawEllipse(centre, radius, radius)
