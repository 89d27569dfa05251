"""Looping a phrase until it reaches a score."""

from collections.abc import Callable

from PySide6.QtCore import Signal

from vocaltrainer.formats.transcription.labels import syllables
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.practice.take.loop import PhraseLoop, weakest_phrase
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import Take
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.sequence import Step
from vocaltrainer.ui.widgets.controls import Button, Choice, Number
from vocaltrainer.ui.widgets.layout import column, form
from vocaltrainer.ui.widgets.popover import PopoverButton

OPENING_SYLLABLES = 4


class LoopSequence:
    """A phrase loop, as steps to go through hands-free."""

    def __init__(self, loop: PhraseLoop, timing: str, say: Callable[[str], None]) -> None:
        self.loop, self._timing, self._say = loop, timing, say

    def next_step(self, last: Take | None) -> Step | None:
        if last and last.result:
            self.loop = self.loop.after(last.result)
        if self.loop.finished:
            return None
        return Step(self.loop.exercise, tr("Loop"), self.loop.status, self._timing)

    def finish(self, completed: bool) -> None:
        if completed:
            self._say(self.loop.status)


class LoopButton(PopoverButton):
    chosen = Signal(PhraseLoop)

    def __init__(self, context: Context) -> None:
        self._context = context
        self._exercise: Exercise | None = None
        self.phrase = Choice(tr("Phrase"), {})
        self.first = Number(tr("From note"), 1, 1, 1)
        self.last = Number(tr("To note"), 1, 1, 1)
        self.goal = Number(tr("Until the score is"), 50, 100, 85)
        self.start = Button(tr("Start the loop"), "loop", kind="primary", on_click=self._start)
        fields = (self.phrase, self.first, self.last, self.goal)
        captioned = form(*((field.accessibleName(), field) for field in fields))
        super().__init__(tr("Loop"), "loop", column(captioned, self.start))
        self.phrase.chosen.connect(self._show_phrase)
        self.first.valueChanged.connect(self.last.setMinimum)

    def set_exercise(self, exercise: Exercise, result: Result | None = None) -> None:
        """Offer the phrases of `exercise`, and first the one that went worst in `result`."""
        self._exercise = exercise
        labels = syllables(exercise, self._context.singer.naming)
        phrases = {range(len(labels)): tr("The whole exercise")}
        for number, phrase in enumerate(exercise.phrases(), 1):
            opening = " ".join(labels[phrase.start : phrase.stop][:OPENING_SYLLABLES])
            phrases.setdefault(
                phrase, f"{number}." if exercise.dictation else f"{number}. {opening}…"
            )
        self.phrase.set_options(phrases, result and weakest_phrase(exercise, result))
        self.first.setMaximum(len(labels))
        self.last.setMaximum(len(labels))
        self._show_phrase(self.phrase.value)

    def _show_phrase(self, phrase: range) -> None:
        self.first.setValue(phrase.start + 1)
        self.last.setValue(phrase.stop)

    def _start(self) -> None:
        self.panel.hide()
        if self._exercise:
            indices = range(self.first.value() - 1, self.last.value())
            self.chosen.emit(PhraseLoop(self._exercise, indices, self.goal.value()))
