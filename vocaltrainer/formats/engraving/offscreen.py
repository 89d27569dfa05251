"""Painting with Qt when there may be no window."""

import sys
from functools import cache

from PySide6.QtGui import QGuiApplication


@cache
def start_qt() -> object:
    """Text cannot be drawn without an application. On Linux it need not have a display."""
    platform = ["-platform", "offscreen"] if sys.platform == "linux" else []
    return QGuiApplication.instance() or QGuiApplication(["vocaltrainer", *platform])
