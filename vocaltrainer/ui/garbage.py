"""Giving memory back: Python's garbage, and what the C library keeps after it is freed."""

import ctypes
import gc
import sys

from PySide6.QtCore import QObject, QTimer

INTERVAL_SECONDS = 0.5  # the timer also gives Python a moment in which to notice Ctrl+C
TRIM_MS = 5000
# Unless told a size, glibc puts ever larger arrays in its heaps, which seldom shrink again.
M_MMAP_THRESHOLD = -3
OWN_PAGES_BYTES = 1024 * 1024
# It also gives each thread a heap, whose gaps no other can fill.
M_ARENA_MAX = -8


def _glibc() -> ctypes.CDLL | None:
    library = ctypes.CDLL(None) if sys.platform == "linux" else None
    return library if hasattr(library, "malloc_trim") else None


class Collector(QObject):
    """Collects on the UI thread alone, from `start`: Qt crashes if another destroys a widget."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        self._libc = _glibc()
        if self._libc:
            self._libc.mallopt(M_MMAP_THRESHOLD, OWN_PAGES_BYTES)
            self._libc.mallopt(M_ARENA_MAX, 1)

    def start(self) -> None:
        from pyqtgraph.util.garbage_collector import GarbageCollector

        gc.freeze()  # what the launch loaded lives for ever, and searching it would drop frames
        self._collector = GarbageCollector(INTERVAL_SECONDS)
        trimming = QTimer(self, interval=TRIM_MS)
        trimming.timeout.connect(self._trim)
        trimming.start()

    def _trim(self) -> None:
        if self._libc:
            self._libc.malloc_trim(0)
