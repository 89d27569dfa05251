"""The Sing screen."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from vocaltrainer.language import tr
from vocaltrainer.practice.take.free_recording import FreeRecording
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.screen import Screen, frame_timer
from vocaltrainer.ui.sing.key_and_beat import Accompaniment, KeyChoice
from vocaltrainer.ui.sing.memory_trace import MemoryTrace
from vocaltrainer.ui.sing.phrase_bar import PhraseBar
from vocaltrainer.ui.widgets import preferences
from vocaltrainer.ui.widgets.controls import Choice, ElidedLabel
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, form, row
from vocaltrainer.ui.widgets.leading import LeadingButton
from vocaltrainer.ui.widgets.meter import LevelMeter
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner
from vocaltrainer.ui.widgets.popover import PopoverButton


class SingScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.run: FreeRecording | None = None  # the recording under way
        self._recorded_from = 0.0  # on the memory's clock
        self.live, self.meter = MemoryTrace(context), LevelMeter()
        self.bar = PhraseBar(context, self.live)
        self.live.body.addWidget(self.bar)
        self.live.body.setStretch(0, 1)
        self.key, self.accompaniment = KeyChoice(context), Accompaniment(context)
        self.banner = MicrophoneBanner(
            context, (tr("See a demonstration"), lambda: context.live_audio.demonstrate(True))
        )
        self.record_button = LeadingButton(
            tr("Record"), "record", kind="primary", on_click=self._toggle_recording
        )
        self.play_button = self.bar.play_button
        self.status = ElidedLabel(_unsaved(), "muted")
        top = row(self.key, preferences.note_names(context), self._options(), STRETCH, self.meter)
        bottom = row(self.record_button, (self.status, 1), self.accompaniment)
        self.setLayout(column(top, self.banner, (self.live, 1), bottom, gap=12, margin=PADDING))
        self._timer = frame_timer(self)
        self._timer.timeout.connect(self._tick)

    def _options(self) -> PopoverButton:
        pictures = {
            "": tr("Nothing"),
            "spectrogram": tr("Spectrogram"),
            "masking": tr("Masking pattern"),
        }
        self.backdrop = Choice(tr("Behind the trace"), pictures)
        self.backdrop.chosen.connect(self.live.set_backdrop)
        fields = form(
            (tr("Concert pitch A4"), preferences.ConcertPitch(self.context)),
            (tr("Tuning"), preferences.temperament(self.context)),
            (tr("Minor keys"), preferences.minor_keys(self.context)),
            (tr("Behind the trace"), self.backdrop),
        )
        return PopoverButton(tr("Options"), "sliders", fields)

    def activate(self) -> None:
        self.live.set_backdrop(self.backdrop.value)
        self._timer.start()

    def deactivate(self) -> None:
        self.live.leave()
        self.accompaniment.stop()
        self.live.set_backdrop("")
        if self.run:
            self.run.stop()  # the timer goes on until the take is saved
        else:
            self.bar.mark_kept(None)  # it may be deleted from History meanwhile
            self._timer.stop()

    def toggle(self) -> None:
        """Space plays and stops what is looked back at, and otherwise records."""
        if self.live.looking.view and not self.run:
            self.live.toggle_playing()
        else:
            self._toggle_recording()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_End):
            self.live.to_now()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.play_button.click()
        elif not self.live.handling.press_key(event):
            super().keyPressEvent(event)

    def _toggle_recording(self) -> None:
        context = self.context
        if self.run:
            self.run.stop()
            return
        self.live.to_now()
        self.live.remembering.pause()
        self._recorded_from = self.live.looking.memory.end
        self.run = FreeRecording(
            context.live_audio, context.store, context.singer, context.settings.sing_key
        )
        self.run.start()
        self.record_button.relabel(tr("Stop"), "stop")
        self.bar.refresh(recording=True)

    def _tick(self) -> None:
        if self.run:
            self._watch_recording(self.run)
        elif not self.isVisible():
            self._timer.stop()
        self.live.refresh(recording=self.run is not None)
        self.bar.refresh(recording=self.run is not None)
        self._lead()
        self.meter.set_level(self.context.live_audio.level)
        self.banner.refresh(" ".join(self.run.notices) if self.run else "")

    def _lead(self) -> None:
        """One button stands out: Keep that while looking back, and otherwise Record."""
        keeping = bool(self.live.looking.view) and self.bar.keep_button.isEnabled()
        self.bar.keep_button.lead(keeping)
        self.record_button.lead(not keeping)

    def _watch_recording(self, run: FreeRecording) -> None:
        if not run.ended:
            self.status.setText(tr("Recording  {time}", time=clock(max(0.0, run.position))))
            return
        self.run = None
        self.record_button.relabel(tr("Record"), "record")
        self.status.setText(_unsaved())
        if run.take:
            self._choose_recording(run)
            self.context.takes_changed.emit()
        error = (
            "" if run.error == self.context.live_audio.hint else run.error
        )  # it is shown already
        if error or run.notices:
            self.context.announced.emit(" ".join([error, *run.notices]).strip())

    def _choose_recording(self, run: FreeRecording) -> None:
        """Have Play back play all of it, until the next phrase is sung."""
        looking = self.live.looking
        if looking.memory.end > self._recorded_from:
            looking.selection = self._recorded_from, looking.memory.end
            self.live.remembering.pause()
            self.bar.mark_kept(looking.selection if run.saved else None)


def _unsaved() -> str:
    return tr("Nothing is written to disk until you keep or record it.")
