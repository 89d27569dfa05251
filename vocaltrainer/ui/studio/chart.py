"""A small pyqtgraph chart in the theme's colours."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent

from vocaltrainer.ui.theme import font, theme

Values = Sequence[float] | np.ndarray


class Chart(pg.PlotWidget):
    """`draw(sketch)` clears it and calls `sketch`, and does so again when the theme changes."""

    def __init__(self, name: str, across: str = "", up: str = "", *, height: int = 170) -> None:
        super().__init__(background=None, enableMenu=False)
        self._titles = {"bottom": across, "left": up}
        self._sketch: Callable[[], object] = lambda: None
        self.setAccessibleName(name)
        self.setFixedHeight(height)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMouseEnabled(x=False, y=False)
        self.hideButtons()
        menu = self.getPlotItem().ctrlMenu
        menu.setParent(self, menu.windowFlags())  # or it would outlive the chart
        self.getPlotItem().layout.setContentsMargins(1, 8, 6, 1)  # room for the last ticks' labels
        theme().changed.connect(self._redraw)
        self._redraw()

    def draw(self, sketch: Callable[[], object]) -> None:
        self._sketch = sketch
        self._redraw()

    def curve(self, x: Values, y: Values, series: int = 0, *, filled: bool = False) -> None:
        """Draw a line. Those after the first series are dashed, not to differ by colour alone."""
        colour = theme().colours.series[series]
        style = Qt.PenStyle.DashLine if series else Qt.PenStyle.SolidLine
        width = 1 if filled else 2 * self.devicePixelRatioF()
        pen = pg.mkPen(colour, width=width, style=style)
        fill = {"fillLevel": 0, "brush": colour} if filled else {}
        self.addItem(pg.PlotCurveItem(np.array(x), np.array(y), pen=pen, antialias=True, **fill))

    def label(self, text: str, x: float, y: float, pixels: int = 12) -> None:
        item = pg.TextItem(text, theme().colours.muted, anchor=(0.5, 0.5))
        item.setFont(font(pixels, bold=True))
        item.setPos(x, y)
        self.addItem(item, ignoreBounds=True)

    def set_ticks(self, side: str, ticks: Mapping[float, str]) -> None:
        self.getAxis(side).setTicks([list(ticks.items())])

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # the side panel scrolls

    def _redraw(self) -> None:
        colours = theme().colours
        self.setBackground(colours.surface)
        for side, title in self._titles.items():
            axis = self.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setStyle(tickFont=font(11), maxTickLevel=1, maxTextLevel=1)
            axis.setPen(colours.outline)
            axis.setTextPen(colours.muted)
            axis.setLabel(title, color=colours.muted, **{"font-size": "12px"})
        self.getPlotItem().clear()
        self._sketch()
