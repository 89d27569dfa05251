"""A melogram as a picture to print or publish: pitch tracks over a grid, on white."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QLineF, QMarginsF, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPageSize, QPainter, QPdfWriter, QPen
from PySide6.QtSvg import QSvgGenerator

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.engraving.offscreen import start_qt
from vocaltrainer.formats.files import AnyPath, write_file
from vocaltrainer.formats.text import plain_line
from vocaltrainer.language import tr
from vocaltrainer.music.names import LETTERS
from vocaltrainer.music.pitch import cents_off
from vocaltrainer.pitch.track import Track, joins
from vocaltrainer.voice.grids import Grid, equal_grid

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg", ".pdf")
WIDTH, HEIGHT = 1280, 640
PLOT = QRectF(76, 60, WIDTH - 106, HEIGHT - 116)
SHARPNESS = 2  # pixels to a unit, in a bitmap
LABEL_HEIGHT = 15
SMALLEST_SPAN = 12  # semitones
MOST_TICKS = 14
TICK_SECONDS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1200)
INK, MUTED, RULE, STRONG_RULE = "#1a1d29", "#5d6577", "#e6e8ef", "#b4bacb"
TRACES = ("#5149d8", "#b85400", "#087a6b", "#c2255c", "#1971c2", "#5d6577")


@dataclass(frozen=True)
class _View:
    start: float
    end: float
    low: float
    high: float

    def x(self, times: np.ndarray) -> np.ndarray:
        return PLOT.left() + PLOT.width() * (times - self.start) / (self.end - self.start)

    def y(self, pitches: np.ndarray) -> np.ndarray:
        return PLOT.bottom() - PLOT.height() * (pitches - self.low) / (self.high - self.low)


def write_melogram(
    path: AnyPath, tracks: Mapping[str, Track], *, title: str = "", grid: Grid | None = None
) -> None:
    """Write PNG, JPEG, SVG or PDF, as the suffix says. The keys of `tracks` make the legend."""
    suffix = Path(path).suffix.lower()
    if suffix not in PICTURE_SUFFIXES:
        raise VocalTrainerError(
            tr("The name {name} must end in .png, .jpg, .svg or .pdf.", name=Path(path).name)
        )
    start_qt()
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    page = _page(suffix, buffer)
    with QPainter(page) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(0, 0, WIDTH, HEIGHT, QColor("white"))
        view = _view(list(tracks.values()))
        _draw_heading(painter, plain_line(title), [plain_line(name) for name in tracks])
        _draw_times(painter, view)
        _draw_grid(painter, view, grid or equal_grid(12, -900))  # its strong lines are the Cs
        for index, track in reversed(list(enumerate(tracks.values()))):
            _draw_trace(painter, view, track, TRACES[index % len(TRACES)])
    if isinstance(page, QImage):
        page.save(buffer, suffix[1:].upper())  # type: ignore[call-overload]
    write_file(path, bytes(buffer.data().data()))


def _page(suffix: str, buffer: QBuffer) -> QImage | QSvgGenerator | QPdfWriter:
    if suffix == ".svg":
        drawing = QSvgGenerator()
        drawing.setOutputDevice(buffer)
        drawing.setSize(QSize(WIDTH, HEIGHT))
        drawing.setViewBox(QRectF(0, 0, WIDTH, HEIGHT))
        return drawing
    if suffix == ".pdf":
        document = QPdfWriter(buffer)
        document.setPageSize(QPageSize(QSizeF(WIDTH, HEIGHT), QPageSize.Unit.Point))
        document.setPageMargins(QMarginsF())
        document.setResolution(72)
        return document
    image = QImage(SHARPNESS * WIDTH, SHARPNESS * HEIGHT, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(SHARPNESS)
    return image


def _view(tracks: list[Track]) -> _View:
    whole = Track.join(tracks)
    start, end = (whole.times.min(), whole.times.max()) if len(whole) else (0.0, 1.0)
    sung = whole.pitch[whole.voiced]
    low, high = np.percentile(sung, (0.2, 99.8)) if len(sung) else (60, 60)
    margin = max(1.5, (SMALLEST_SPAN - (high - low)) / 2)
    return _View(start, max(end, start + 0.1), low - margin, high + margin)


def _use_font(painter: QPainter, colour: str, pixels: int, *, bold: bool = False) -> None:
    font = QFont(painter.font())
    font.setPixelSize(pixels)
    font.setBold(bold)
    painter.setFont(font)
    painter.setPen(QColor(colour))


def _draw_heading(painter: QPainter, title: str, names: list[str]) -> None:
    right, baseline = PLOT.right(), PLOT.top() - 20
    for index, name in reversed(list(enumerate(names))):
        _use_font(painter, TRACES[index % len(TRACES)], 14)
        right -= painter.fontMetrics().horizontalAdvance(name)
        painter.drawText(QPointF(right, baseline), name)
        painter.fillRect(QRectF(right - 24, baseline - 6, 18, 3), painter.pen().color())
        right -= 44
    _use_font(painter, INK, 18, bold=True)
    room = int(right - PLOT.left())
    shown = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, room)
    painter.drawText(QPointF(PLOT.left(), baseline), shown)


def _draw_times(painter: QPainter, view: _View) -> None:
    wanted = (view.end - view.start) / MOST_TICKS
    step = next((step for step in TICK_SECONDS if step >= wanted), math.ceil(wanted))
    times = step * np.arange(math.ceil(view.start / step), math.floor(view.end / step) + 1)
    for time, x in zip(times, view.x(times), strict=True):
        painter.setPen(QPen(QColor(RULE), 1))
        painter.drawLine(QLineF(x, PLOT.top(), x, PLOT.bottom()))
        _use_font(painter, MUTED, 12)
        box = QRectF(x - 40, PLOT.bottom() + 4, 80, 20)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, f"{time:g}")
    box = QRectF(PLOT.left(), PLOT.bottom() + 26, PLOT.width(), 20)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, tr("Time in seconds"))


def _draw_grid(painter: QPainter, view: _View, grid: Grid) -> None:
    lines = grid.lines(view.low, view.high)
    labelled = math.inf
    for line, y in zip(lines, view.y(np.array([line.pitch for line in lines])), strict=True):
        painter.setPen(QPen(QColor(RULE if line.degree else STRONG_RULE), 1))
        painter.drawLine(QLineF(PLOT.left(), y, PLOT.right(), y))
        if labelled - y >= LABEL_HEIGHT:
            labelled, cents = y, cents_off(line.pitch)
            name = LETTERS.with_octave(line.pitch) + (f" {cents:+d}" if cents else "")
            _use_font(painter, MUTED, 12)
            side = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(QRectF(0, y - 10, PLOT.left() - 8, 20), side, name)


def _draw_trace(painter: QPainter, view: _View, track: Track, colour: str) -> None:
    stride = len(track) // (8 * WIDTH) + 1  # more points than this cannot be seen
    shown = track[::stride]
    pitch = np.where((shown.pitch >= view.low) & (shown.pitch <= view.high), shown.pitch, np.nan)
    points = np.column_stack([view.x(shown.times), view.y(pitch)])
    breaks = np.flatnonzero(~joins(pitch, stride)) + 1
    pen = QPen(QColor(colour), 2, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    for run in np.split(points, breaks):
        if len(run) > 1:
            painter.drawPolyline([QPointF(x, y) for x, y in run.tolist()])
        elif len(run) and np.isfinite(run[0, 1]):
            painter.drawPoint(QPointF(*run[0]))
