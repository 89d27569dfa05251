"""The totals of a take and the advice drawn from it, to be read at a glance."""

from collections.abc import Sequence
from statistics import fmean

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.scoring.kinds import TakeKind, take_kind, wants_lesson
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import Result
from vocaltrainer.ui.result.words import is_near
from vocaltrainer.ui.theme import font, theme
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import STRETCH, Card, column, row
from vocaltrainer.ui.widgets.leading import LeadingButton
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
    """It offers a next step only once `earlier` is set, by a screen that answers its signals."""

    lesson_wanted = Signal()
    move_wanted = Signal(int)  # the semitones to the key in which the tune was sung
    offered = Signal()  # the result on show has a next step, which matters more than its marks

    def __init__(self) -> None:
        self.earlier: Sequence[TakeKind] | None = None  # the singer's takes before, newest first
        self.kind = TakeKind("too little")
        self._ring = _Ring()
        self.pitch, self.rhythm = _Figure(tr("Pitch")), _Figure(tr("Rhythm"))
        self.similarity, self.vowel = _Figure(tr("Similarity")), _Figure(tr("Vowel"))
        self.tune = _Figure(tr("In your key"))
        self.verdict = Label(role="heading")
        self.advice = Label(wrap=True)
        self.details = Label(role="caption", wrap=True)
        self.lesson_button = Button(tr("Find the note"), "search", kind="primary")
        self.move_button = LeadingButton(tr("Move it to my key"), "notes", on_click=self._move)
        words = column(STRETCH, self.verdict, self.advice, self.details, STRETCH, gap=2)
        figures = (self.tune, self.pitch, self.rhythm, self.similarity, self.vowel)
        offers = column(STRETCH, self.lesson_button, self.move_button, STRETCH, gap=4)
        super().__init__(row(self._ring, *figures, (words, 1), offers, gap=22), margin=10)
        self.lesson_button.clicked.connect(self.lesson_wanted)
        self._offer(lesson=False, move=False)

    @property
    def offering(self) -> bool:
        return not (self.lesson_button.isHidden() and self.move_button.isHidden())

    def show_result(self, result: Result, level: Level, notices: Sequence[str]) -> None:
        kind, earlier, passed = take_kind(result), self.earlier, level.passes(result)
        lesson = earlier is not None and wants_lesson(kind, earlier)
        self.kind = kind
        self._offer(lesson=lesson, move=earlier is not None and kind.name == "another key")
        scored = passed or not self.offering  # else the score would say less than the words do
        self._show_scores(result, passed, scored=scored)
        if passed:
            self.verdict.setText(tr("Passed"))
        elif kind.name == "another key":
            self.verdict.setText(tr("The right tune, in another key"))
        else:
            self.verdict.setText(tr("Let's find the note first") if lesson else tr("Not yet"))
        said = [*result.advice, *([_invitation(kind)] if lesson else []), *notices]
        self.advice.setText(" ".join(said))
        self.advice.setVisible(bool(said))
        overall = [] if scored else [tr("Overall score {score:.0f}", score=result.overall)]
        self.details.setText("  ·  ".join([*overall, *_details(result, level, kind)]))
        if not scored:
            self.offered.emit()

    def _show_scores(self, result: Result, passed: bool, *, scored: bool) -> None:
        self._ring.score, self._ring.passed = result.overall, passed
        self._ring.setAccessibleName(tr("Overall score {score:.0f}", score=result.overall))
        self._ring.setVisible(scored)
        self._ring.update()
        pitched = any(note.target.pitched for note in result.notes)
        self.tune.show_score(self.kind.tune_score)
        self.pitch.show_score(result.pitch_score if pitched and scored else None)
        self.rhythm.show_score(result.rhythm_score)
        self.similarity.show_score(result.similarity if scored else None)
        self.vowel.show_score(result.vowel_score)

    def _offer(self, *, lesson: bool, move: bool) -> None:
        self.lesson_button.setVisible(lesson)
        self.move_button.setVisible(move)
        self.move_button.lead(not lesson)

    def _move(self) -> None:
        self.move_wanted.emit(self.kind.semitones)

    def show_part_sung(self, result: Result, notices: Sequence[str]) -> None:
        """Say how a take went until it was stopped, since its totals count the rest as missed."""
        if self.offering:  # the part that was sung has told enough
            return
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


def _invitation(kind: TakeKind) -> str:
    if kind.astray:
        return tr("Many singers start here. A short lesson begins from your own note.")
    return tr("A short lesson teaches you to start on the note.")


def _details(result: Result, level: Level, kind: TakeKind) -> list[str]:
    details = [tr("{level}: pass mark {mark:.0f}", level=tr(level.title), mark=level.pass_mark)]
    if result.tempo:
        details.append(tr("your tempo {tempo:.0f} bpm", tempo=result.tempo))
    if kind.astray:  # such a take has no key
        return details
    offset, drift = result.offset_cents, result.drift_cents
    if abs(offset) >= NOTICEABLE_CENTS and is_near(offset):
        details.append(tr("began {cents} cents from the key", cents=signed(offset)))
    if abs(drift) >= NOTICEABLE_CENTS and is_near(drift):
        details.append(tr("drifted {cents} cents", cents=signed(drift)))
    return details
