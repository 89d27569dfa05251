"""Collecting garbage on the UI thread alone: a widget destroyed on another thread crashes Qt."""

import gc

from PySide6.QtCore import QObject

INTERVAL_SECONDS = 0.5  # the timer also gives Python a moment in which to notice Ctrl+C


class Collector(QObject):
    """Turns automatic collection off at once, and takes it over from `start`."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()

    def start(self) -> None:
        from pyqtgraph.util.garbage_collector import GarbageCollector

        gc.freeze()  # what the launch loaded lives for ever, and searching it would drop frames
        self._collector = GarbageCollector(INTERVAL_SECONDS)
