"""A staff that may grow into several, above a grid with its tuner."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QBoxLayout, QWidget

from vocaltrainer.ui.staff.above import GAP, StaffAbove
from vocaltrainer.ui.staff.staff_view import StaffView

READABLE_SHARE = 0.8  # of the height that several staves ask for


class SystemAbove(StaffAbove):
    """Where several staves would be too small to read above the grid, they take its place."""

    def __init__(self, staff: StaffView, picture: QWidget, grid: QWidget) -> None:
        super().__init__(staff, picture)
        self._system, self._grid, self._beside = staff, grid, False

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._fit()
        return super().event(event)

    def _fit(self) -> None:
        room = self.height() - GAP - self._picture.minimumSizeHint().height()
        cramped = room < READABLE_SHARE * self._system.sizeHint().height()
        beside, box = self._wanted and self._system.shows_others and cramped, self.layout()
        if beside != self._beside and isinstance(box, QBoxLayout):
            self._beside, ways = beside, QBoxLayout.Direction
            self._grid.setVisible(not beside)
            box.setDirection(ways.LeftToRight if beside else ways.TopToBottom)
            box.setStretch(0, int(beside))
            box.setStretch(1, int(not beside))
        if not beside:
            super()._fit()
        elif self._system.isHidden():
            self._system.show()
