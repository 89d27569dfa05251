"""Rows, columns, cards and pages, with one set of spacings."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLayout,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from vocaltrainer.ui.widgets.controls import Label

GAP = 10  # pixels between neighbours
PADDING = 16  # pixels inside a card, and around a screen
CONTROL_HEIGHT = 34
STRETCH = None  # takes up the spare room in a row or column

Part = QWidget | QLayout | None
Parts = Part | tuple[QWidget | QLayout, int]  # with its share of the spare room


def _fill(layout: QBoxLayout, parts: tuple[Parts, ...], gap: int, margin: int) -> QBoxLayout:
    layout.setSpacing(gap)
    layout.setContentsMargins(margin, margin, margin, margin)
    for entry in parts:
        part, share = entry if isinstance(entry, tuple) else (entry, 0)
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, share)
        else:
            layout.addWidget(part, share)
    return layout


def row(*parts: Parts, gap: int = GAP, margin: int = 0) -> QBoxLayout:
    return _fill(QHBoxLayout(), parts, gap, margin)


def column(*parts: Parts, gap: int = GAP, margin: int = 0) -> QBoxLayout:
    return _fill(QVBoxLayout(), parts, gap, margin)


def form(*fields: tuple[str, QWidget | QLayout]) -> QFormLayout:
    """Return captions beside their controls. A caption names a control that has no name."""
    layout = QFormLayout()
    layout.setSpacing(GAP)
    layout.setHorizontalSpacing(PADDING)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    for caption, field in fields:
        if isinstance(field, QWidget) and not field.accessibleName():
            field.setAccessibleName(caption)
        label = Label(caption, "muted")
        height = CONTROL_HEIGHT if isinstance(field, QLayout) else field.sizeHint().height()
        label.setMinimumHeight(min(height, CONTROL_HEIGHT))  # level with it
        layout.addRow(label, field)
    return layout


def boxed(layout: QLayout) -> QWidget:
    """Return a widget that holds `layout`, so that it can be hidden or stacked."""
    widget = QWidget()
    widget.setLayout(layout)
    return widget


class Card(QFrame):
    """A raised panel with its parts in a column, under an optional heading."""

    def __init__(self, *parts: Parts, title: str = "", margin: int = PADDING) -> None:
        super().__init__()
        self.setObjectName("card")
        heading = (Label(title, "heading"),) if title else ()
        self.body = column(*heading, *parts, margin=margin)
        self.setLayout(self.body)


def scrolling(layout: QLayout) -> QScrollArea:
    """Return a page that scrolls down when the window is too short for `layout`."""
    page = boxed(layout)
    page.setObjectName("page")
    area = QScrollArea()
    area.setWidget(page)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return area
