"""The totals of a take and the advice drawn from it, to be read at a glance."""

from collections.abc import Sequence
from statistics import fmean

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.scoring.advice import could_be_drift
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import Result
from vocaltrainer.ui.theme import font, theme
from vocaltrainer.ui.widgets.controls import Label
from vocaltrainer.ui.widgets.layout import STRETCH, Card, column, row
from vocaltrainer.ui.widgets.numbers import signed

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


class _Figure(QWidget):
    def __init__(self, caption: str) -> None:
        super().__init__()
        self.value = Label(role="figure")
        self.setLayout(column(STRETCH, self.value, Label(caption, "muted"), STRETCH, gap=0))

    def show_score(self, score: float | None) -> None:
        self.value.setText("" if score is None else str(round(score)))
        self.setVisible(score is not None)


class Totals(Card):
    def __init__(self) -> None:
        self._ring = _Ring()
        self.pitch, self.rhythm = _Figure(tr("Pitch")), _Figure(tr("Rhythm"))
        self.similarity, self.vowel = _Figure(tr("Similarity")), _Figure(tr("Vowel"))
        self.verdict = Label(role="heading")
        self.advice = Label(wrap=True)
        self.details = Label(role="caption", wrap=True)
        words = column(STRETCH, self.verdict, self.advice, self.details, STRETCH, gap=2)
        figures = (self.pitch, self.rhythm, self.similarity, self.vowel)
        super().__init__(row(self._ring, *figures, (words, 1), gap=22), margin=10)

    def show_result(self, result: Result, level: Level, notices: Sequence[str]) -> None:
        self._ring.score, self._ring.passed = result.overall, level.passes(result)
        self._ring.setAccessibleName(tr("Overall score {score:.0f}", score=result.overall))
        self._ring.update()
        pitched = any(note.target.pitched for note in result.notes)
        self.pitch.show_score(result.pitch_score if pitched else None)
        self.rhythm.show_score(result.rhythm_score)
        self.similarity.show_score(result.similarity)
        self.vowel.show_score(result.vowel_score)
        self.verdict.setText(tr("Passed") if level.passes(result) else tr("Not yet"))
        self.advice.setText(" ".join([*result.advice, *notices]))
        self.advice.setVisible(bool(notices or result.advice))
        self.details.setText("  ·  ".join(_details(result, level)))

    def show_part_sung(self, result: Result, notices: Sequence[str]) -> None:
        """Say how a take went until it was stopped, since its totals count the rest as missed."""
        reached = max((n for n, note in enumerate(result.notes, 1) if note.sung), default=1)
        notes = result.notes[: reached - 1]  # the stop may have cut the last one short
        pitches = [note.pitch_score for note in notes if note.pitch_score is not None]
        said = [tr("This take does not count towards your progress."), *notices]
        if pitches:
            scores = tr(
                "Up to there you scored {pitch:.0f} for pitch and {rhythm:.0f} for rhythm.",
                pitch=fmean(pitches),
                rhythm=fmean(note.rhythm_score for note in notes),
            )
            said.insert(0, scores)
        self.verdict.setText(
            tr(
                "Stopped at note {number} of {count}",
                number=reached,
                count=len(result.notes),
            )
        )
        self.advice.setText(" ".join(said))
        self.advice.show()


def _details(result: Result, level: Level) -> list[str]:
    details = [tr("{level}: pass mark {mark:.0f}", level=tr(level.title), mark=level.pass_mark)]
    if result.tempo:
        details.append(tr("your tempo {tempo:.0f} bpm", tempo=result.tempo))
    if abs(result.offset_cents) >= NOTICEABLE_CENTS:
        details.append(tr("began {cents} cents from the key", cents=signed(result.offset_cents)))
    drift = result.drift_cents
    if abs(drift) >= NOTICEABLE_CENTS and could_be_drift(drift, len(result.notes)):
        details.append(tr("drifted {cents} cents", cents=signed(drift)))
    return details
