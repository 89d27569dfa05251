"""The lesson's one large picture: a band for each note, and a ball for the voice."""

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.lesson.scene import LessonScene, sounding_at
from vocaltrainer.ui.theme import font, theme, tint

EVEN_SHARE = 0.72  # of the height, in which semitones are evenly spaced
EVEN_MARGIN, LEAST_EVEN = 0.7, 2.6  # semitones beyond the notes, and each way from the middle
WIDEST_COLUMN, COLUMN_GAP = 620, 18  # pixels
BALL = 25  # pixels of radius
TRAIL_PIXELS = 1.3  # for each frame
LABEL_PIXELS = 22
CENTRED = Qt.AlignmentFlag.AlignCenter


@dataclass(frozen=True)
class Heights:
    """Pitch to pixels. Far from the notes it is squeezed, so the voice never leaves the picture."""

    box: QRectF
    middle: float
    even: float  # semitones each way

    def y(self, pitch: float) -> float:
        away = abs(pitch - self.middle) / self.even * EVEN_SHARE
        if away > EVEN_SHARE:
            beyond = away - EVEN_SHARE
            away = EVEN_SHARE + beyond / (1 + beyond / (1 - EVEN_SHARE))
        reach = self.box.height() / 2 - BALL / 2
        return self.box.center().y() - math.copysign(away * reach, pitch - self.middle)


class LessonPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Your voice and the note"))
        self.setMinimumHeight(160)
        self.scene, self._position = LessonScene(), 0.0
        theme().changed.connect(self.update)

    def show_scene(self, scene: LessonScene, position: float) -> None:
        """`position` is the seconds into what the app is singing."""
        if scene is not self.scene or (scene.sounding and position != self._position):
            self.scene, self._position = scene, position
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        scene, box = self.scene, QRectF(self.rect()).adjusted(8, 8, -8, -8)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if scene.veiled:
                self._paint_veil(painter, box)
            elif scene.targets:
                self._paint_task(painter, box)
            elif scene.turn == "sing":
                self._paint_own_note(painter, box)
            elif scene.good:
                _disc(painter, box.center(), 3 * BALL, theme().colours.good)
                _tick(painter, box.center(), 1.5 * BALL, theme().colours.surface)

    def _paint_veil(self, painter: QPainter, box: QRectF) -> None:
        """Show how many notes there are, and which is sounding, but not how high."""
        scene, colours = self.scene, theme().colours
        sounding = sounding_at(scene.sounding, self._position)
        radius = min(3.2 * BALL, box.height() / 2.4)
        painter.setFont(font(round(radius), bold=True))
        for number in range(len(scene.targets)):
            across = (number - (len(scene.targets) - 1) / 2) * 2.8 * radius
            centre = box.center() + QPointF(across, 0)
            is_lit = sounding is not None and sounding[0] + scene.found == number
            is_done = number < scene.found
            ground = colours.raised if is_done else colours.accent_soft
            _disc(painter, centre, radius, colours.accent if is_lit else ground)
            ink = colours.muted if is_done else colours.accent
            painter.setPen(QColor(colours.on_accent if is_lit else ink))
            text = str(number + 1) if len(scene.targets) > 1 or scene.home is None else "?"
            painter.drawText(_around(centre, radius), CENTRED, text)

    def _paint_own_note(self, painter: QPainter, box: QRectF) -> None:
        """A ring closes around the ball as the note is held."""
        scene, colours = self.scene, theme().colours
        centre, radius = box.center(), min(3.6 * BALL, box.height() / 2.3)
        ring = _around(centre, radius)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(_pen(colours.accent_soft, 16))
        painter.drawEllipse(ring)
        if scene.voice is None:
            _disc(painter, centre, BALL, colours.accent_soft)
            return
        painter.setPen(_pen(colours.good, 16))
        painter.drawArc(ring, 90 * 16, -round(360 * 16 * scene.held))
        heights = Heights(box, float(np.nanmedian(scene.trail)), 3 * LEAST_EVEN)
        _disc(painter, QPointF(centre.x(), heights.y(scene.voice)), BALL, colours.accent)

    def _paint_task(self, painter: QPainter, box: QRectF) -> None:
        scene = self.scene
        shown = (*scene.targets, *(() if scene.home is None else (scene.home,)))
        low, high = min(shown), max(shown)
        heights = Heights(box, (low + high) / 2, max(LEAST_EVEN, (high - low) / 2 + EVEN_MARGIN))
        bands = self._bands(box, heights)
        if scene.home is not None and scene.home not in scene.targets:
            _paint_home(painter, box, heights.y(scene.home))
        for number, band in enumerate(bands):
            self._paint_band(painter, band, number)
        for band, target, sung in zip(bands, scene.targets, scene.sung, strict=False):
            way = 0 if abs(sung - target) <= scene.tolerance else 1 if sung < target else -1
            _paint_ball(painter, QPointF(band.center().x(), heights.y(sung)), way, not way)
        if scene.voice is not None and scene.found < len(bands):
            band = bands[scene.found]
            centre = QPointF(band.center().x(), heights.y(scene.voice))
            self._paint_trail(painter, heights, centre.x(), band.left())
            _paint_ball(painter, centre, scene.way, scene.good)
        if sounding := sounding_at(scene.sounding, self._position):
            self._paint_model(painter, bands, heights, *sounding)

    def _bands(self, box: QRectF, heights: Heights) -> list[QRectF]:
        targets, tolerance = self.scene.targets, self.scene.tolerance
        width = min(WIDEST_COLUMN, 0.9 * box.width() / len(targets), 0.62 * box.width())
        left = box.center().x() - width * len(targets) / 2
        return [
            QRectF(
                QPointF(left + number * width + COLUMN_GAP / 2, heights.y(target + tolerance)),
                QPointF(
                    left + (number + 1) * width - COLUMN_GAP / 2, heights.y(target - tolerance)
                ),
            )
            for number, target in enumerate(targets)
        ]

    def _paint_band(self, painter: QPainter, band: QRectF, number: int) -> None:
        scene, colours = self.scene, theme().colours
        shape = QPainterPath()
        shape.addRoundedRect(band, min(20, band.height() / 2), min(20, band.height() / 2))
        if number < scene.found:
            painter.fillPath(shape, QColor(colours.good))
            if band.height() < 1.4 * BALL:  # too thin to hold the tick
                _disc(painter, band.center(), BALL, colours.good)
            _tick(painter, band.center(), 0.62 * BALL, colours.surface)
            return
        is_next = number == scene.found and scene.turn == "sing"
        painter.fillPath(shape, QColor(colours.accent_soft))
        if is_next and scene.held:
            painter.save()
            painter.setClipRect(band.adjusted(0, 0, -band.width() * (1 - scene.held), 0))
            painter.fillPath(shape, tint(colours.good, 0.45))
            painter.restore()
        edge = colours.good if is_next and scene.good else colours.accent
        is_waiting = scene.turn == "sing" and not is_next
        painter.strokePath(shape, _pen(tint(edge, 0.35 if is_waiting else 1), 4 if is_next else 2))

    def _paint_trail(self, painter: QPainter, heights: Heights, x: float, left: float) -> None:
        points = []
        for pitch in reversed(self.scene.trail):
            if math.isnan(pitch) or x < left:
                break
            points.append(QPointF(x, heights.y(pitch)))
            x -= TRAIL_PIXELS
        painter.setPen(_pen(theme().colours.muted, 5))
        painter.drawPolyline(QPolygonF(points[::3]))

    def _paint_model(
        self, painter: QPainter, bands: list[QRectF], heights: Heights, number: int, pitch: float
    ) -> None:
        """A ring moves along the notes as the app sings them."""
        notes = self.scene.sounding
        if len(notes) == len(bands):
            band, start, end = bands[number], notes[number].onset, notes[number].offset
        else:  # a slide, across all of them
            band, start, end = bands[0].united(bands[-1]), 0.0, notes[-1].offset
        share = (self._position - start) / (end - start)
        x = band.left() + BALL + share * (band.width() - 2 * BALL)
        painter.setPen(_pen(theme().colours.accent, 8))
        painter.setBrush(QColor(theme().colours.surface))
        painter.drawEllipse(_around(QPointF(x, heights.y(pitch)), BALL - 4))


def _paint_home(painter: QPainter, box: QRectF, y: float) -> None:
    colours, text = theme().colours, tr("Your note")
    painter.setFont(font(LABEL_PIXELS))
    painter.setPen(QColor(colours.muted))
    place = QRectF(box.left(), y - 2 * LABEL_PIXELS, box.width(), 2 * LABEL_PIXELS - 6)
    painter.drawText(place, Qt.AlignmentFlag.AlignBottom, text)
    painter.setPen(QPen(QColor(colours.outline), 3, Qt.PenStyle.DashLine))
    painter.drawLine(QPointF(box.left(), y), QPointF(box.right(), y))


def _paint_ball(painter: QPainter, centre: QPointF, way: int, is_there: bool) -> None:
    colours = theme().colours
    _disc(painter, centre, BALL + 4, colours.surface)
    _disc(painter, centre, BALL, colours.good if is_there else colours.text)
    if way:
        corners = ((-0.45, -0.18), (0, 0.3), (0.45, -0.18))
        painter.setPen(_pen(colours.surface, 6))
        painter.drawPolyline([centre + QPointF(x, -way * y) * BALL for x, y in corners])


def _tick(painter: QPainter, centre: QPointF, size: float, colour: str) -> None:
    painter.setPen(_pen(colour, size / 3.2))
    corners = ((-0.8, 0.05), (-0.25, 0.6), (0.85, -0.55))
    painter.drawPolyline([centre + QPointF(x, y) * size for x, y in corners])


def _disc(painter: QPainter, centre: QPointF, radius: float, colour: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    painter.drawEllipse(centre, radius, radius)


def _around(centre: QPointF, radius: float) -> QRectF:
    return QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius)


def _pen(colour: str | QColor, width: float) -> QPen:
    cap, join = Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
    return QPen(QColor(colour), width, Qt.PenStyle.SolidLine, cap, join)
