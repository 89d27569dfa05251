"""A button that drops a small panel of options, to keep them off a calm screen."""

from collections.abc import Sequence

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QFrame, QLayout

from vocaltrainer.ui.widgets.controls import Button, plain_tip
from vocaltrainer.ui.widgets.layout import PADDING, column


class PopoverButton(Button):
    def __init__(self, text: str, icon: str, contents: QLayout) -> None:
        super().__init__(text, icon)
        self.panel = QFrame(self, Qt.WindowType.Popup)
        self.panel.setObjectName("popover")
        self.panel.setLayout(column(contents, margin=PADDING))
        self.clicked.connect(self._open)

    def show_in_force(self, options: Sequence[str]) -> None:
        """Light up while these options are on, so that none is forgotten out of sight."""
        self.setToolTip(plain_tip("\n".join(options)))
        self.setProperty("lit", bool(options))
        self.style().polish(self)

    def _open(self) -> None:
        for layout in self.panel.findChildren(QLayout):
            layout.invalidate()  # while hidden, a layout misses changes to its controls
        self.panel.adjustSize()
        window = self.window()
        corner = self.mapTo(window, QPoint(self.width() - self.panel.width(), self.height() + 4))
        if corner.y() + self.panel.height() > window.height():
            corner.setY(max(0, corner.y() - self.height() - self.panel.height() - 8))
        corner.setX(max(corner.x(), PADDING))
        self.panel.move(window.mapToGlobal(corner))
        self.panel.show()
        self.panel.focusNextChild()
