"""The app's icon in the form that each system wants."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

SIDE = 1024  # pixels: the largest that macOS shows
MENU_SIDE = 256


def write_icons(drawing: Path, folder: Path) -> None:
    """Write vocaltrainer.png, .ico and .icns from an SVG file."""
    reader = QImageReader(str(drawing))
    reader.setScaledSize(QSize(SIDE, SIDE))
    png = folder / "vocaltrainer.png"
    if not reader.read().save(str(png)):
        raise SystemExit(f"{drawing} could not be drawn: {reader.errorString()}")
    with Image.open(png) as opened:
        picture = opened.copy()
    picture.save(png.with_suffix(".ico"))
    picture.save(png.with_suffix(".icns"))
    picture.resize((MENU_SIDE, MENU_SIDE), Image.Resampling.LANCZOS).save(png)
