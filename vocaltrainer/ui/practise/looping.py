"""Looping the passage: its button and options, and its tries as steps to go through."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.take.loop import PassageLoop
from vocaltrainer.store.history import Take
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.sequence import Step
from vocaltrainer.ui.widgets.controls import Button, Choice, Number
from vocaltrainer.ui.widgets.layout import column, form, row
from vocaltrainer.ui.widgets.popover import PopoverButton

SHOWN_TRIES = 6


class LoopSequence:
    """Each try is of `setup`, which the page keeps up to date with the singer's changes."""

    def __init__(self, loop: PassageLoop, setup: Setup, say: Callable[[str], None]) -> None:
        self.loop, self.setup, self._say = loop, replace(setup, tempo=loop.tempo), say
        self._sung_in: int | None = None  # the last try's semitones from the written key

    @property
    def needs_cadence(self) -> bool:
        """Once the key is in the ear, the starting note is enough."""
        return self._sung_in != self.setup.semitones

    def next_step(self, last: Take | None) -> Step | None:
        if last:
            self.loop, self._sung_in = self._after(last), self.setup.semitones
            self.setup = replace(self.setup, tempo=self.loop.tempo)
        if self.loop.finished:
            return None
        caption = tr("Loop: try {number}", number=len(self.loop.tries) + 1)
        return Step(self.setup.exercise, caption, _told(self.loop), self.setup.timing)

    def verdict(self, take: Take) -> str:
        """Return what to say beside a try's result."""
        return _told(self._after(take))

    def finish(self, completed: bool) -> None:
        if completed:
            self._say(_told(self.loop))

    def _after(self, take: Take) -> PassageLoop:
        loop = replace(self.loop, tempo=self.setup.tempo)
        return loop.after(take.result) if take.result else loop


def _told(loop: PassageLoop) -> str:
    scores = " · ".join(f"{each.score}{' ✓' * each.passed}" for each in loop.tries[-SHOWN_TRIES:])
    return (
        tr("{status} Scores: {scores}", status=loop.status, scores=scores)
        if scores
        else loop.status
    )


class LoopControls(QWidget):
    """One click starts the loop. How it ends is behind the arrow beside it."""

    wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        kinds = {
            "until": tr("Until I pass it"),
            "faster": tr("Faster each time I pass it"),
            "endless": tr("Without end"),
        }
        self.kind = Choice(tr("Repeat"), kinds)
        self.goal = Number(tr("Score to pass"), 30, 100, 70)
        self._pass_mark: float | None = None
        self.button = Button(tr("Loop"), "loop", on_click=self.wanted.emit)
        start = Button(tr("Start the loop"), "loop", kind="primary", on_click=self._start)
        fields = form(*((field.accessibleName(), field) for field in (self.kind, self.goal)))
        self.options = PopoverButton("", "down", column(fields, start))
        self.options.setProperty("bare", True)
        self.options.relabel(tr("Loop options"), "down")
        self.setLayout(row(self.button, self.options, gap=2))

    def suggest_goal(self, pass_mark: float) -> None:
        """A goal that the singer chose stays, until the pass mark itself changes."""
        if pass_mark != self._pass_mark:
            self._pass_mark = pass_mark
            self.goal.setValue(round(pass_mark))

    def loop_for(self, setup: Setup) -> PassageLoop:
        goal, kind = self.goal.value(), self.kind.value
        return PassageLoop.begun(goal, kind, setup.tempo, setup.written.tempo)

    def _start(self) -> None:
        self.options.panel.hide()
        self.wanted.emit()
