"""The small controls that every screen is made of. Text in them is never taken as markup."""

import html
from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QComboBox,
    QLabel,
    QPushButton,
    QSizePolicy,
    QSlider,
    QSpinBox,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QWidget,
)

from vocaltrainer.ui.theme import theme
from vocaltrainer.ui.widgets.icons import icon, pixmap

ICON_PIXELS = 18


def plain_tip(text: str) -> str:
    """Return `text` as a tooltip that shows it letter for letter."""
    return f"<span style='white-space:pre-wrap'>{html.escape(text)}</span>" if text else ""


class Label(QLabel):
    """Plain text. Roles: title, heading, muted, caption, figure and error."""

    def __init__(self, text: str = "", role: str = "", *, wrap: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setProperty("role", role)
        self.setWordWrap(wrap)


class ElidedLabel(Label):
    """One line that ends in an ellipsis when there is no room, and then has it all as a tip."""

    def minimumSizeHint(self) -> QSize:
        return QSize(40, super().minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            cut = self.sizeHint().width() > self.width()
            self.setToolTip(plain_tip(self.text()) if cut else "")
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), text)


class Picture(Label):
    """An icon on its own, in the accent colour."""

    def __init__(self, name: str, size: int = ICON_PIXELS) -> None:
        super().__init__()
        self._name, self._size = name, size
        self._colour()
        theme().changed.connect(self._colour)

    def _colour(self) -> None:
        self.setPixmap(pixmap(self._name, theme().colours.accent, self._size))


class Button(QPushButton):
    """A button of kind "primary", "quiet" or plain. With `bare`, the text is only its tooltip."""

    def __init__(
        self,
        text: str,
        icon: str = "",
        *,
        kind: str = "",
        bare: bool = False,
        on_click: Callable[[], object] | None = None,
    ) -> None:
        super().__init__()
        self.setProperty("kind", kind)
        self.setProperty("bare", bare)
        self.setIconSize(QSize(ICON_PIXELS, ICON_PIXELS))
        self.setAutoDefault(kind == "primary")
        # A click leaves the focus alone, so that Space still starts and stops the singing.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.relabel(text, icon)
        self._on_click = on_click
        self.pressed.connect(self._accept_typed_number)
        self.clicked.connect(self._clicked)
        theme().changed.connect(self._colour)

    def relabel(self, text: str, icon: str = "") -> None:
        self._icon = icon
        self.setAccessibleName(text)
        if self.property("bare"):
            self.setToolTip(plain_tip(text))
        else:
            self.setText((" " if icon else "") + text.replace("&", "&&"))
        self._colour()

    def _accept_typed_number(self) -> None:
        """A field waits for the focus to leave it, which a click on a button does not cause."""
        if isinstance(field := self.window().focusWidget(), QAbstractSpinBox):
            field.interpretText()

    def _clicked(self) -> None:
        if self._on_click:
            self._on_click()

    def _colour(self) -> None:
        if self._icon:
            primary = self.property("kind") == "primary"
            self.setIcon(icon(self._icon, theme().colours.on_accent if primary else None))


class YieldingButton(Button):
    """A quiet button that shows only its icon while its row has no room for the text."""

    def __init__(self, text: str, icon: str, on_click: Callable[[], object]) -> None:
        super().__init__(text, icon, kind="quiet", on_click=on_click)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.setToolTip(plain_tip(text))
        self.ensurePolished()
        self._text, self._whole = self.text(), super().sizeHint()

    def sizeHint(self) -> QSize:
        return self._whole

    def minimumSizeHint(self) -> QSize:
        return QSize(3 * ICON_PIXELS, self._whole.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setText(self._text if self.width() >= self._whole.width() else "")


class Choice(QComboBox):
    """One of several values. `chosen` fires for the user's choice only."""

    chosen = Signal(object)

    def __init__(self, name: str, options: Mapping[Any, str], value: object = None) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.setMaxVisibleItems(16)
        self.set_options(options, value)
        self.activated.connect(self._activated)

    @property
    def value(self) -> Any:
        return self._values[self.currentIndex()] if self._values else None

    def set_options(self, options: Mapping[Any, str], value: object = None) -> None:
        self._values = list(options)
        self.clear()
        self.addItems(list(options.values()))
        self.select(value)

    def select(self, value: object) -> None:
        if value in self._values:
            self.setCurrentIndex(self._values.index(value))

    def paintEvent(self, event: QPaintEvent) -> None:
        """End a name that is too long in an ellipsis, where Qt would cut through a letter."""
        option, box = QStyleOptionComboBox(), QStyle.ComplexControl.CC_ComboBox
        self.initStyleOption(option)
        field = self.style().subControlRect(
            box, option, QStyle.SubControl.SC_ComboBoxEditField, self
        )
        text = self.currentText() or self.placeholderText()
        option.currentText = self.fontMetrics().elidedText(
            text, Qt.TextElideMode.ElideRight, field.width() + 1
        )
        painter = QStylePainter(self)
        painter.drawComplexControl(box, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)
        painter.end()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling a page must not change what passes under the pointer

    def _activated(self) -> None:
        self.chosen.emit(self.value)


class Number(QSpinBox):
    """A whole number with a unit. `valueChanged` waits until typing has ended."""

    def __init__(self, name: str, low: int, high: int, value: int, unit: str = "") -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setToolTip(plain_tip(name))
        self.setRange(low, high)
        self.setValue(value)
        self.setSuffix(f" {unit}" if unit else "")
        self.setKeyboardTracking(False)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_value(self, value: int) -> None:
        """Show `value` without signalling a change."""
        self.blockSignals(True)
        self.setValue(value)
        self.blockSignals(False)

    def event(self, event: QEvent) -> bool:
        space = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if space and event.type() == QEvent.Type.ShortcutOverride:
            return False  # a number holds no space, so Space still starts and stops
        return super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class Volume(QSlider):
    """A volume from 0 to 1. `moved` fires when the user lets go."""

    moved = Signal(float)

    def __init__(self, name: str, volume: float) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(name)
        self.setRange(0, 100)
        self.setSingleStep(5)
        self.setValue(round(100 * volume))
        self.setTracking(False)
        self.valueChanged.connect(self._moved)

    def _moved(self, percent: int) -> None:
        self.moved.emit(percent / 100)


def named(widget: QWidget, name: str) -> Any:
    """Give `widget` the name that a screen reader speaks, and return it."""
    widget.setAccessibleName(name)
    return widget
