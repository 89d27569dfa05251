"""The library page: choosing, opening, making and finding exercises."""

from vocaltrainer.ui.library.panel import LibraryPanel

__all__ = ["LibraryPanel"]
