"""A staff above a picture of the same notes."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.widgets.layout import column

GAP = 8  # pixels


class StaffAbove(QWidget):
    """The staff gives way when banners leave a short window no room for both."""

    def __init__(self, staff: QWidget, picture: QWidget) -> None:
        super().__init__()
        self._staff, self._picture = staff, picture
        self._wanted = True
        self.setLayout(column(staff, (picture, 1), gap=GAP))

    def want_staff(self, wanted: bool) -> None:
        self._wanted = wanted
        self._fit()

    def minimumSizeHint(self) -> QSize:
        return self._picture.minimumSizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        needed = self._staff.minimumHeight() + GAP + self._picture.minimumSizeHint().height()
        self._staff.setVisible(self._wanted and self.height() >= needed)
