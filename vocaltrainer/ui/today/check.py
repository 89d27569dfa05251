"""The voice check: hold a vowel, and see it beside this singer's usual."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QProgressBar

from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.practice.coach.check_run import HOLD_SECONDS, CheckRun
from vocaltrainer.practice.coach.condition import MEASURES, Condition
from vocaltrainer.store.voice_checks import save_check
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.screen import frame_timer
from vocaltrainer.ui.widgets.controls import Button, Label, named, plain_tip
from vocaltrainer.ui.widgets.layout import STRETCH, Card, boxed, row
from vocaltrainer.voice.quality import VoiceQuality

CUE_SECONDS = 1.0


class VoiceCheckCard(Card):
    checked = Signal()

    def __init__(self, context: Context) -> None:
        self.status = Label(wrap=True)
        self._bar = named(QProgressBar(maximum=100, textVisible=False), tr("Time held"))
        self.cells = {name: (Label(), Label(role="muted")) for name in MEASURES}
        self._table = boxed(self._grid())
        self.button = Button(tr("Check my voice"), "wave", on_click=self.toggle)
        small_print = Label(tr("A guide for practice, not a medical test."), "caption", wrap=True)
        parts = (self.status, self._bar, self._table, row(self.button, STRETCH), small_print)
        super().__init__(*parts, title=tr("Voice check"))
        self.context = context
        self._condition = Condition()
        self._pitch: int | None = None
        self._run: CheckRun | None = None
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._listen)
        self.stop()

    @property
    def running(self) -> bool:
        return self._timer.isActive()

    def show_condition(self, condition: Condition, usual_pitch: int | None) -> None:
        self._condition, self._pitch = condition, usual_pitch
        for name, (now, usual) in self.cells.items():
            now.setText(
                _figure(condition.quality, name) + (" !" if name in condition.worse else "")
            )
            now.setToolTip(plain_tip(tr("Worse than usual") if name in condition.worse else ""))
            usual.setText(_figure(condition.baseline, name))
        if not self.running:
            self.stop()

    def toggle(self) -> None:
        live_audio = self.context.live_audio
        if self.running:
            self.stop()
        elif live_audio.state != "listening" or live_audio.demonstrating:
            self.status.setText(live_audio.hint or tr("The voice check needs a microphone."))
        else:
            if self._pitch is not None:
                live_audio.player.play_notes([Note(0, CUE_SECONDS, self._pitch)])
            self.status.setText(self._instruction())
            self.button.relabel(tr("Stop"), "stop")
            self._table.hide()
            self._bar.setValue(0)
            self._bar.show()
            self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._run = None
        self._bar.hide()
        self._table.setVisible(self._condition.quality is not None)
        self.status.setText(self._condition.advice)
        self.button.relabel(tr("Check my voice"), "wave")

    def _grid(self) -> QGridLayout:
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(Label(tr("Now"), "caption"), 0, 1)
        grid.addWidget(Label(tr("Usual"), "caption"), 0, 2)
        for line, (name, cells) in enumerate(self.cells.items(), 1):
            for place, cell in enumerate(
                (Label(tr(MEASURES[name].title), "muted", wrap=True), *cells)
            ):
                grid.addWidget(cell, line, place)
        grid.setColumnStretch(0, 1)
        grid.setHorizontalSpacing(12)
        return grid

    def _instruction(self) -> str:
        if self._pitch is None:
            return tr("Hold “ah” on an easy note, without vibrato, until the bar fills.")
        note = self.context.singer.naming.with_octave(self._pitch)
        return tr(
            "After the piano, hold “ah” on {note}, your usual note, until the bar fills.", note=note
        )

    def _listen(self) -> None:
        live_audio = self.context.live_audio
        if self._run is None:
            if not live_audio.player.playing:  # or the piano would be taken for the voice
                self._run = CheckRun(live_audio)
            return
        run, store, singer_id = self._run, self.context.store, self.context.singer.id
        run.poll()
        self._bar.setValue(min(100, round(100 * run.held / HOLD_SECONDS)))
        if run.ended:
            self.stop()
            self.status.setText(tr("Measuring…"))
            Job(
                self,
                lambda _: save_check(store, singer_id, run.measure()),
                lambda _: self.checked.emit(),
                self._failed,
            )

    def _failed(self, message: str) -> None:
        self.status.setText(self.context.live_audio.hint or message)


def _figure(quality: VoiceQuality | None, name: str) -> str:
    return tr(MEASURES[name].unit, value=getattr(quality, name)) if quality else "–"
