"""Vector icons from the assets, in any colour."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from vocaltrainer.resources import ASSETS
from vocaltrainer.ui.theme import theme

SHARPNESS = 2  # drawn at twice the size, for dense screens


@cache
def pixmap(name: str, colour: str, size: int = 24) -> QPixmap:
    drawing = (ASSETS / "icons" / f"{name}.svg").read_bytes()
    image = QPixmap(size * SHARPNESS, size * SHARPNESS)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(drawing.replace(b"currentColor", colour.encode())).render(painter)
    image.setDevicePixelRatio(SHARPNESS)
    return image


def icon(name: str, colour: str | None = None, *, size: int = 18) -> QIcon:
    """Return `assets/icons/NAME.svg`, by default in the colour of text."""
    colours = theme().colours
    drawn = QIcon(pixmap(name, colour or colours.text, size))
    drawn.addPixmap(pixmap(name, colours.disabled, size), QIcon.Mode.Disabled)
    return drawn
