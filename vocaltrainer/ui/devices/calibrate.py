"""Measuring the delay, or setting it by hand."""

from collections.abc import Callable

from vocaltrainer.language import tr
from vocaltrainer.practice.live.calibration import Measurement, measure_claps, measure_loop
from vocaltrainer.ui.background import Job, JobBar
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.watching import Watching
from vocaltrainer.ui.screen import keep_focus_on
from vocaltrainer.ui.widgets.controls import Button, Label, Number
from vocaltrainer.ui.widgets.layout import STRETCH, column, row

LONGEST_DELAY_MS = 1000


class Calibrator(Watching):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.by_loop = Button(tr("Calibrate with speakers"), "speaker", on_click=self.measure_loop)
        self.by_claps = Button(
            tr("Calibrate with headphones"), "headphones", on_click=self.measure_claps
        )
        self.delay = Number(tr("Delay"), 0, LONGEST_DELAY_MS, 0, tr("ms"))
        self.delay.setSingleStep(5)
        self.status = Label(role="muted", wrap=True)
        self.failure = Label(role="error", wrap=True)
        self.failure.hide()
        self._bar = JobBar()
        self._job: Job | None = None
        self._instruction = Label(role="heading", wrap=True)
        self._instruction.hide()
        self._shown_ms: int | None = None
        self.setLayout(
            column(
                row(self.by_loop, self.by_claps, STRETCH),
                row(Label(tr("Delay"), "muted"), self.delay, (self.status, 1)),
                self._instruction,
                self._bar,
                self.failure,
            )
        )
        self.delay.valueChanged.connect(self._set_by_hand)

    @property
    def measuring(self) -> bool:
        return bool(self._job and self._job.running)

    def measure_loop(self) -> None:
        self._measure(measure_loop, tr("Keep quiet for a moment while the speakers rustle."))

    def measure_claps(self) -> None:
        self._measure(
            measure_claps, tr("Listen to four clicks, then clap on each of the next eight.")
        )

    def refresh(self) -> None:
        live_audio = self.context.live_audio
        ready = (
            bool(live_audio.capture and live_audio.player.mixer) and not live_audio.demonstrating
        )
        for button in (self.by_loop, self.by_claps):
            button.setEnabled(ready and not self.measuring)
        self.delay.setEnabled(not self.measuring)
        milliseconds = round(1000 * live_audio.delay)
        if milliseconds != self._shown_ms:  # else it would undo what is being typed
            self._shown_ms = milliseconds
            self.delay.show_value(milliseconds)
        self.status.setText(self._source())
        self._instruction.setVisible(self.measuring)

    def leave(self) -> None:
        self._bar.cancel()

    def _source(self) -> str:
        calibration = self.context.live_audio.calibration
        if calibration is None:
            return tr("A guess. These devices have not been calibrated.")
        if calibration.method == "loop":
            return tr("Measured through the speakers.")
        return (
            tr("Measured from your claps.") if calibration.method == "claps" else tr("Set by hand.")
        )

    def _measure(self, measure: Callable[..., Measurement], instruction: str) -> None:
        live_audio = self.context.live_audio
        keep_focus_on(self)
        self.failure.hide()
        self._instruction.setText(instruction)
        self._job = Job(
            self, lambda progress: measure(live_audio, progress), self._keep, self._fail
        )
        self._bar.follow(self._job, tr("Calibrating"))
        self.refresh()

    def _keep(self, found: Measurement) -> None:
        context = self.context
        context.use_settings(
            context.live_audio.calibrated(
                context.settings, found.delay, found.hears_speakers, found.method
            )
        )

    def _fail(self, message: str) -> None:
        self.failure.setText(message)
        self.failure.show()

    def _set_by_hand(self, milliseconds: int) -> None:
        self.failure.hide()
        self._keep(Measurement(milliseconds / 1000, self.context.live_audio.hears_speakers, "hand"))
