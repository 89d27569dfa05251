"""What keeps a person from reading or reaching part of a window. Each check yields its faults."""

from itertools import combinations

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QScrollArea,
    QScrollBar,
    QTabBar,
    QWidget,
)

from vocaltrainer.ui.widgets.controls import ElidedLabel

SMALLEST = (1024, 640)
COMPOUND = (QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QPlainTextEdit, QTabBar)
CONTROLS = (*COMPOUND, QAbstractButton, QAbstractSlider)
MOST_TABS = 200


def shown_in(top, kind=QWidget):
    return [each for each in top.findChildren(kind) if each.isVisible() and each.window() is top]


def describe(widget):
    text = widget.text() if isinstance(widget, QLabel | QAbstractButton) else ""
    name = widget.accessibleName() or text
    return f"{type(widget).__name__} {name[:40]!r} in {type(widget.parent()).__name__}"


def _is_part(widget):
    """Whether it belongs to a larger control, which takes the keys for it."""
    parent = widget.parentWidget()
    return parent is not None and (isinstance(parent, COMPOUND) or _is_part(parent))


def controls(top):
    return [
        each
        for each in shown_in(top)
        if (isinstance(each, CONTROLS) or each.focusPolicy() != Qt.FocusPolicy.NoFocus)
        and not isinstance(each, QLabel)
        and not (isinstance(each, QScrollBar | QHeaderView) or each.focusProxy() or _is_part(each))
    ]


def unnamed(top):
    for control in controls(top):
        spoken = control.text() if isinstance(control, QAbstractButton) else ""
        if not (control.accessibleName() or spoken).strip():
            yield f"{describe(control)} has no accessible name"


def tab_stops(top):
    """Press Tab until the focus comes round, and return where it stopped."""
    top.activateWindow()
    QApplication.processEvents()
    stops = []
    for _ in range(MOST_TABS):
        QTest.keyClick(top.focusWidget() or top, Qt.Key.Key_Tab)
        if top.focusWidget() in stops[:-1]:
            break
        if top.focusWidget() not in stops:
            stops.append(top.focusWidget())
    return stops


def unreachable(top):
    stops = tab_stops(top)
    for control in controls(top):
        by_arrows = isinstance(control, QRadioButton) and not control.isChecked()
        if control.isEnabled() and control not in stops and not by_arrows:
            yield f"Tab does not reach {describe(control)}"


def markup(top):
    for label in top.findChildren(QLabel):
        if label.textFormat() != Qt.TextFormat.PlainText and label.isVisible():
            yield f"{describe(label)} would take its text as markup"


def oversized(top):
    needed = top.minimumSizeHint().expandedTo(top.minimumSize())
    if needed.width() > SMALLEST[0] or needed.height() > SMALLEST[1]:
        yield f"it needs {needed.width()}x{needed.height()}"


def clipped(top):
    for area in shown_in(top, QScrollArea):
        if area.widget() and area.widget().width() > area.viewport().width():
            yield f"{describe(area)} is wider than its view"
    for widget in shown_in(top, QLabel) + shown_in(top, QAbstractButton):
        if isinstance(widget, ElidedLabel) or _is_part(widget) or not widget.text():
            continue
        if isinstance(widget, QLabel) and widget.wordWrap():
            words = map(widget.fontMetrics().horizontalAdvance, widget.text().split())
            too_wide = max(words, default=0) > widget.width()
            cut = too_wide or widget.heightForWidth(widget.width()) > widget.height()
        else:
            cut = widget.sizeHint().width() > widget.width()
        if cut:
            yield f"{describe(widget)} is cut short"


def overlapping(top):
    placed = shown_in(top, QLabel) + controls(top)
    for first, second in combinations(placed, 2):
        if first.parent() is second.parent() and first.geometry().intersects(second.geometry()):
            yield f"{describe(first)} overlaps {describe(second)}"
    for widget in shown_in(top):
        parent = widget.parentWidget()
        if parent.layout() and not parent.rect().contains(widget.geometry()) and widget.width():
            yield f"{describe(widget)} sticks out"


def unmarked_focus(top):
    """Compare one control of each kind with and without the focus."""
    for control in {(type(each), each.property("kind")): each for each in tab_stops(top)}.values():
        control.setFocus(Qt.FocusReason.TabFocusReason)
        focused = control.grab().toImage()
        control.clearFocus()
        if focused == control.grab().toImage():
            yield f"{describe(control)} does not show that it has the focus"


CHECKS = (unnamed, unreachable, unmarked_focus, markup, oversized, clipped, overlapping)
