"""Going from one step of a sequence to the next, with time to read in between."""

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFrame

from vocaltrainer.language import tr
from vocaltrainer.store.history import Take
from vocaltrainer.ui.sequence import Sequence, Step
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.layout import row

READING_MS = 3500  # to read the reason for a step, or the result of one
OFFER_READINGS = 3  # a result that offers a next step waits so many times as long
AGAIN_MS = 500  # before the same exercise once more


class HandsFree(QFrame):
    """A strip that says which step this is and why, for as long as a sequence runs."""

    step_shown = Signal(Step)
    due = Signal()  # the step is to be sung now
    interrupted = Signal()  # whatever is sounding must stop
    ended = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._sequence: Sequence | None = None
        self._loops = False
        self._step: Step | None = None
        self._last: Take | None = None
        self.caption, self.reason = Label(role="heading"), Label(wrap=True)
        self.pause_button = Button(tr("Pause"), on_click=self._hold)
        self.skip = Button(tr("Skip"), on_click=self._skip)
        self.end = Button(tr("End"), on_click=self.leave)
        layout = row(self.caption, (self.reason, 1), self.pause_button, self.skip, self.end, gap=12)
        layout.setContentsMargins(12, 6, 8, 6)
        self.setLayout(layout)
        self._before_singing = QTimer(self, singleShot=True)
        self._before_singing.timeout.connect(self.due)
        self._after_result = QTimer(self, singleShot=True)
        self._after_result.timeout.connect(self.advance)
        self.hide()

    @property
    def running(self) -> bool:
        return self._sequence is not None

    @property
    def has_result(self) -> bool:
        return self._last is not None

    @property
    def counting_down(self) -> bool:
        return self._before_singing.isActive() or self._after_result.isActive()

    def begin(self, sequence: Sequence, *, loop: bool = False) -> None:
        """A `loop` has nothing to skip to, and nothing new to read before each step."""
        self.leave()
        self._sequence, self._loops = sequence, loop
        self.skip.setVisible(not loop)
        self.advance()

    def sung(self, take: Take, *, stopped: bool, offered: bool = False) -> None:
        """A take that was stopped short is a pause and no failure: its step is still to sing."""
        if not stopped or (take.result and take.result.notes[-1].sung):
            self._last = take
        if not stopped:
            self._after_result.start(READING_MS * (OFFER_READINGS if offered else 1))

    def stay(self) -> None:
        """Set the result aside: its step is to be sung again."""
        self.pause()
        self._last = None

    def show_moving(self, moving: bool) -> None:
        if moving != self.pause_button.isEnabled():
            self.pause_button.setEnabled(moving)
            self.pause_button.relabel(tr("Pause") if moving else tr("Paused"))

    def pause(self) -> None:
        self._before_singing.stop()
        self._after_result.stop()

    def advance(self) -> None:
        self.pause()
        last, self._last = self._last, None
        step = self._sequence.next_step(last) if self._sequence else None
        if step is None:
            self._finish(completed=True)
            return
        again = self._step is not None and step.exercise == self._step.exercise
        self._step = step
        self.caption.setText(step.caption)
        self.reason.setText(step.reason)
        self.show()
        self.step_shown.emit(step)
        self._before_singing.start(AGAIN_MS if again or self._loops else READING_MS)

    def leave(self) -> None:
        if self._sequence:
            self.interrupted.emit()
            self._finish(completed=False)

    def _hold(self) -> None:
        self.pause()
        self.interrupted.emit()

    def _skip(self) -> None:
        self.interrupted.emit()
        self.advance()

    def _finish(self, *, completed: bool) -> None:
        sequence, self._sequence, self._step, self._last = self._sequence, None, None, None
        self.pause()
        self.hide()
        if sequence:
            self.ended.emit()
            sequence.finish(completed)
