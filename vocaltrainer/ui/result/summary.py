"""The totals of a take and the advice drawn from it, to be read at a glance."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import Result
from vocaltrainer.ui.controls import Label
from vocaltrainer.ui.layout import STRETCH, Card, column, row
from vocaltrainer.ui.theme import font, theme
from vocaltrainer.ui.tuner import signed

RING_PIXELS = 84
RING_WIDTH = 7
NOTICEABLE_CENTS = 10  # of offset or drift


class _Ring(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(RING_PIXELS, RING_PIXELS)
        self.score, self.passed = 0.0, False

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, inset = theme().colours, RING_WIDTH / 2 + 1
        circle = QRectF(self.rect()).adjusted(inset, inset, -inset, -inset)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(colours.border), RING_WIDTH))
            painter.drawEllipse(circle)
            pen = QPen(QColor(colours.good if self.passed else colours.close), RING_WIDTH)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            painter.setPen(pen)
            painter.drawArc(circle, 90 * 16, -round(self.score / 100 * 360 * 16))
            painter.setPen(QColor(colours.text))
            painter.setFont(font(30, bold=True))
            painter.drawText(circle, Qt.AlignmentFlag.AlignCenter, str(round(self.score)))


class Summary(Card):
    def __init__(self) -> None:
        self._ring = _Ring()
        self.verdict = Label(role="heading")
        self.totals = Label()
        self.advice = Label(wrap=True)
        self.details = Label(role="caption", wrap=True)
        scores = column(STRETCH, self.verdict, self.totals, STRETCH, gap=2)
        words = column(STRETCH, self.advice, self.details, STRETCH, gap=3)
        super().__init__(row(self._ring, scores, (words, 1), gap=20), margin=10)

    def show_result(self, result: Result, level: Level, notices: Sequence[str]) -> None:
        self._ring.score, self._ring.passed = result.overall, level.passes(result)
        self._ring.setAccessibleName(tr("Overall score {score:.0f}", score=result.overall))
        self._ring.update()
        self.verdict.setText(tr("Passed") if level.passes(result) else tr("Not yet"))
        self.totals.setText("\n".join(_totals(result)))
        self.advice.setText("\n".join([*notices, *result.advice]))
        self.advice.setVisible(bool(notices or result.advice))
        self.details.setText("  ·  ".join(_details(result, level)))


def _totals(result: Result) -> list[str]:
    totals = [
        tr("Pitch {score:.0f}", score=result.pitch_score),
        tr("Rhythm {score:.0f}", score=result.rhythm_score),
    ]
    if result.similarity is not None:
        totals.append(tr("Similarity {score:.0f}", score=result.similarity))
    if result.vowel_score is not None:
        totals.append(tr("Vowel {score:.0f}", score=result.vowel_score))
    return totals


def _details(result: Result, level: Level) -> list[str]:
    details = [tr("{level}: pass mark {mark:.0f}", level=tr(level.title), mark=level.pass_mark)]
    if result.tempo:
        details.append(tr("your tempo {tempo:.0f} bpm", tempo=result.tempo))
    if abs(result.offset_cents) >= NOTICEABLE_CENTS:
        details.append(tr("began {cents} cents from the key", cents=signed(result.offset_cents)))
    if abs(result.drift_cents) >= NOTICEABLE_CENTS:
        details.append(tr("drifted {cents} cents", cents=signed(result.drift_cents)))
    return details
