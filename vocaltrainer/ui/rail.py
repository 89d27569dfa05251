"""The navigation rail."""

from dataclasses import dataclass

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFrame, QSizePolicy, QToolButton

from vocaltrainer.language import mark, tr
from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.icons import icon, pixmap
from vocaltrainer.ui.widgets.layout import STRETCH, column

BUTTON_WIDTH = 76
ICON_PIXELS = 24


@dataclass(frozen=True)
class Destination:
    title: str
    icon: str


PLACES = {
    "sing": Destination(mark("Sing"), "microphone"),
    "today": Destination(mark("Today"), "sun"),
    "practise": Destination(mark("Practise"), "notes"),
    "history": Destination(mark("History"), "clock"),
    "studio": Destination(mark("Studio"), "wave"),
    "class": Destination(mark("Class"), "people"),
    "settings": Destination(mark("Settings"), "sliders"),
}


class Rail(QFrame):
    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("rail")
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self.buttons = {name: self._button(name, n) for n, name in enumerate(PLACES, 1)}
        *upper, last = self.buttons.values()
        self.setLayout(column(*upper, STRETCH, last, gap=4, margin=6))
        self._colour()
        theme().changed.connect(self._colour)

    def mark(self, current: str) -> None:
        for name, button in self.buttons.items():
            button.setChecked(name == current)

    def _button(self, name: str, number: int) -> QToolButton:
        title = tr(PLACES[name].title)
        button = QToolButton()
        button.setCheckable(True)
        button.setText(title)
        button.setObjectName(name)
        button.setShortcut(f"Ctrl+{number}")
        button.setToolTip(button.shortcut().toString(button.shortcut().SequenceFormat.NativeText))
        button.setAccessibleName(title)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setIconSize(QSize(ICON_PIXELS, ICON_PIXELS))
        button.setMinimumWidth(BUTTON_WIDTH)
        button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.clicked.connect(self._clicked)
        return button

    def _clicked(self) -> None:
        self.chosen.emit(self.sender().objectName())

    def _colour(self) -> None:
        colours = theme().colours
        for name, button in self.buttons.items():
            drawn = icon(PLACES[name].icon, colours.muted, size=ICON_PIXELS)
            drawn.addPixmap(pixmap(PLACES[name].icon, colours.accent), state=QIcon.State.On)
            button.setIcon(drawn)
