"""A spectrogram or a masking pattern behind the trace."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.theme import theme

DENSEST = 190  # of 255: the rows still show through the strongest partial


class Backdrop(pg.ImageItem):
    def __init__(self, grid: NoteGrid) -> None:
        super().__init__()
        grid.box.addItem(self, ignoreBounds=True)
        theme().changed.connect(self._colour)
        self._colour()

    def show_strengths(
        self, strengths: np.ndarray, times: tuple[float, float], pitches: tuple[float, float]
    ) -> None:
        """Draw values from 0 to 1, of shape (frames, rows), evenly spread between those edges."""
        self.setImage((255 * strengths.clip(0, 1)).astype(np.uint8), autoLevels=False)
        self.setRect(QRectF(times[0], pitches[0], times[1] - times[0], pitches[1] - pitches[0]))

    def _colour(self) -> None:
        ink = QColor(theme().colours.series[1])
        table = np.empty((256, 4), np.uint8)
        table[:, :3] = ink.red(), ink.green(), ink.blue()
        table[:, 3] = np.linspace(0, DENSEST, 256)
        self.setLookupTable(table)
