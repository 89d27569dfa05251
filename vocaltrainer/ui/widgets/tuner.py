"""The note, large enough to read from across the room: a needle near it, and an arrow far off."""

import math
from itertools import takewhile

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.key import Key
from vocaltrainer.music.singer import Singer
from vocaltrainer.scoring.kinds import FAR_CENTS
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.theme import font, theme, tint
from vocaltrainer.ui.widgets.arrow import paint_arrow
from vocaltrainer.ui.widgets.numbers import signed

WIDTH = 216
HEIGHT = 250
NEEDLE_TOP = 156  # pixels; the name and the syllable lie above
GROWS_FROM = 600  # pixels of height; beyond it the whole tuner is drawn larger
LARGEST_SCALE = 1.6
FULL_SCALE_CENTS = 50
AVERAGED_FRAMES = 18  # one cycle of a 5.5 Hz vibrato, so the needle shows its centre
SAME_NOTE = 1.75  # semitones from the newest frame; older frames further away are another note
CLINGING = 0.6  # semitones: the name holds a little past the halfway point, so it does not flicker
CENTRED = Qt.AlignmentFlag.AlignCenter


def heard_pitch(pitches: np.ndarray) -> float | None:
    """Return the pitch that a listener hears at the end of a curve, or None in silence."""
    recent: list[float] = pitches[-AVERAGED_FRAMES:].tolist()  # too few for arrays to pay
    if not any(map(math.isfinite, recent[-3:])):
        return None
    back = [*filter(math.isfinite, reversed(recent))]
    note = [*takewhile(lambda pitch: abs(pitch - back[0]) <= SAME_NOTE, back)]
    return sum(note) / len(note)


class Tuner(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedWidth(WIDTH)
        self.setMinimumHeight(HEIGHT)
        self.setAccessibleName(tr("Sung note"))
        self.name, self.syllable = "", ""
        self.cents: int | None = None
        self.way = 0  # 1 while it says "Higher", and -1 for "Lower"
        self.sung_name = ""  # beside an arrow
        self._sung_note: int | None = None
        self._level = LEVELS["standard"]
        self._note: int | None = None
        self._sign = ""

    def show_pitch(
        self,
        pitch: float | None,
        key: Key,
        singer: Singer,
        target: float | None = None,
        written: float | None = None,
    ) -> None:
        """Show how far `pitch` is from `target`, or else from the nearest note.

        A target that lies between two notes is named as it is `written`.
        In silence the target's name is shown, or the last one stays, faded.
        """
        before, cents_before = self._heading(), self.cents
        if target is not None:
            self._note = round(target if written is None else written)
        elif pitch is not None and (self._note is None or abs(pitch - self._note) > CLINGING):
            self._note = round(pitch)
        self._level, self._sign, self.cents = LEVELS[singer.level], "", None
        self.way = 0
        if self._note is not None:
            self.name = singer.naming.with_octave(self._note, key)
            movable = singer.naming.system == "movable"
            self.syllable = singer.naming.syllable(key.spell(self._note), key) if movable else ""
            if target is None:
                target = singer.tuning.sounding(self._note, key) - singer.tuning.offset
            if pitch is not None and abs(round(100 * (pitch - target))) < FAR_CENTS:
                self.cents = round(100 * (pitch - target))
        if before != self._heading():
            self.update()
        elif cents_before != self.cents:  # letters this large are slow to draw
            self.update(0, self._needle_top(), self.width(), self.height())

    def show_way(self, way: int, pitch: float, written: float, key: Key, singer: Singer) -> None:
        """Point from a `pitch` that is far off to the `written` note, and name them both."""
        before = self._heading()
        if self._sung_note is None or abs(pitch - self._sung_note) > CLINGING:
            self._sung_note = round(pitch)
        self.way, self._sign, self.cents = way, "", None
        self.name = singer.naming.with_octave(round(written), key)
        self.sung_name = singer.naming.with_octave(self._sung_note, key)
        if before != self._heading():
            self.update()

    def clear(self) -> None:
        """Forget the last note."""
        self.name, self.syllable, self.cents, self._note = "", "", None, None
        self.way = 0
        self.update()

    def show_sign(self, sign: str, caption: str = "") -> None:
        """Show a count or a symbol in place of a note."""
        if (sign, caption) != (self._sign, self.syllable):
            self._sign, self.syllable, self.cents, self.way = sign, caption, None, 0
            self.update()

    def _heading(self) -> object:
        return self.name, self.syllable, self.cents is None, self._sign, self.way, self.sung_name

    def _needle_top(self) -> int:
        return round(self.height() / 2 + (NEEDLE_TOP - HEIGHT / 2) * self.width() / WIDTH)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setFixedWidth(round(WIDTH * min(max(1, self.height() / GROWS_FROM), LARGEST_SCALE)))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            scale = self.width() / WIDTH
            painter.translate(0, (self.height() - HEIGHT * scale) // 2)
            painter.scale(scale, scale)
            if self.way:
                self._paint_way(painter)
                return
            if event.rect().top() < self._needle_top():
                self._paint_name(painter)
            if not self._sign:
                self._paint_needle(painter, QRectF(16, 178, WIDTH - 32, 8))

    def _paint_way(self, painter: QPainter) -> None:
        colours = theme().colours
        tail, tip = (QPointF(WIDTH / 2, y) for y in (104, 12)[:: self.way])
        paint_arrow(painter, tail, tip, colours.accent, 15)
        word = tr("Higher") if self.way > 0 else tr("Lower")
        painter.setFont(font(min(50, 330 // len(word)), bold=True))
        painter.setPen(QColor(colours.text))
        painter.drawText(QRectF(0, 118, WIDTH, 64), CENTRED, word)
        lines = (
            (tr("Aim for {note}", note=self.name), colours.text),
            (tr("You sing {note}", note=self.sung_name), colours.accent),
        )
        for row, (text, colour) in enumerate(lines[:: self.way]):  # the higher note on top
            painter.setFont(font(min(20, 380 // len(text))))
            painter.setPen(QColor(colour))
            painter.drawText(QRectF(0, 188 + 30 * row, WIDTH, 30), CENTRED, text)

    def _paint_name(self, painter: QPainter) -> None:
        colours, lit = theme().colours, self.cents is not None or self._sign
        name = self._sign or self.name or "♪"
        painter.setFont(font(88 if len(name) <= 3 else 300 // len(name), bold=True))
        painter.setPen(QColor(colours.text if lit else colours.muted))
        painter.drawText(QRectF(0, 0, WIDTH, 110), CENTRED, name)
        painter.setFont(font(30 if len(self.syllable) <= 8 else 16))
        painter.setPen(QColor(colours.accent if lit else colours.muted))
        painter.drawText(QRectF(0, 108, WIDTH, 40), CENTRED, self.syllable)

    def _paint_needle(self, painter: QPainter, scale: QRectF) -> None:
        colours, middle = theme().colours, scale.center()
        per_cent = scale.width() / 2 / FULL_SCALE_CENTS
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colours.border))
        painter.drawRoundedRect(scale, 4, 4)
        reach = self._level.in_tune_cents * per_cent
        in_tune = QRectF(middle.x() - reach, scale.top(), 2 * reach, scale.height())
        painter.fillRect(in_tune, tint(colours.good, 0.35))
        painter.fillRect(QRectF(middle.x() - 1, middle.y() - 14, 2, 28), QColor(colours.muted))
        painter.setFont(font(12))
        painter.setPen(QColor(colours.muted))
        captions = scale.adjusted(0, 20, 0, 30)
        painter.drawText(captions, Qt.AlignmentFlag.AlignLeft, tr("flat"))
        painter.drawText(captions, Qt.AlignmentFlag.AlignRight, tr("sharp"))
        if self.cents is None:
            return
        colour = QColor(colours.grade(self._level.grade_cents(self.cents)))
        painter.setFont(font(18, bold=True))
        painter.setPen(colour)
        reading = tr("{cents} cents", cents=signed(self.cents))
        painter.drawText(QRectF(0, scale.bottom() + 34, WIDTH, 28), CENTRED, reading)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        shown = min(max(self.cents, -FULL_SCALE_CENTS), FULL_SCALE_CENTS)
        painter.drawEllipse(QPointF(middle.x() + shown * per_cent, middle.y()), 10, 10)
