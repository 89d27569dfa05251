"""The Sing screen."""

import numpy as np

from vocaltrainer.language import tr
from vocaltrainer.practice.live.remembering import Remembering
from vocaltrainer.practice.take.free_recording import FreeRecording
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.screen import Screen, frame_timer
from vocaltrainer.ui.sing.key_and_beat import Accompaniment, KeyChoice
from vocaltrainer.ui.sing.live_trace import LiveTrace
from vocaltrainer.ui.widgets import preferences
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, form, row
from vocaltrainer.ui.widgets.meter import LevelMeter
from vocaltrainer.ui.widgets.microphone import MicrophoneBanner
from vocaltrainer.ui.widgets.popover import PopoverButton


class SingScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.run: FreeRecording | None = None  # the recording under way
        self._recorded: FreeRecording | None = None
        self._replaying = False
        self.remembering, self._singer_id = Remembering(context.live_audio), context.singer.id
        context.singer_changed.connect(self._change_singer)
        self.live, self.meter = LiveTrace(context), LevelMeter()
        self.key, self.accompaniment = KeyChoice(context), Accompaniment(context)
        self.banner = MicrophoneBanner(
            context, (tr("See a demonstration"), lambda: context.live_audio.demonstrate(True))
        )
        self.record_button = Button(tr("Record"), "record", kind="primary", on_click=self.toggle)
        self.play_button = Button(tr("Play back"), "play", on_click=self._toggle_replay)
        self.play_button.setEnabled(False)
        self.status = ElidedLabel(tr("Sing to see your pitch."), "muted")
        top = row(self.key, preferences.note_names(context), self._options(), STRETCH, self.meter)
        bottom = row(self.record_button, self.play_button, (self.status, 1), self.accompaniment)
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
        self._stop_replay()
        self.remembering.pause()
        self.accompaniment.stop()
        self.live.set_backdrop("")
        if self.run:
            self.run.stop()  # the timer goes on until the take is saved
        else:
            self._timer.stop()

    def toggle(self) -> None:
        if self.run:
            self.run.stop()
        elif self._replaying:
            self._stop_replay()
        else:
            self.run = FreeRecording(
                self.context.live_audio, self.context.store, self.context.singer
            )
            self.run.start()
            self.record_button.relabel(tr("Stop"), "stop")
            self.play_button.setEnabled(False)

    def _tick(self) -> None:
        live_audio = self.context.live_audio
        if self.run:
            self._watch_recording(self.run)
        elif not self.isVisible():
            self._timer.stop()
        if self._replaying and not live_audio.player.playing:
            self._stop_replay()
        if self.isVisible() and live_audio.watched and not self._replaying:
            self.remembering.listen()
        else:
            self.remembering.pause()
        if self._replaying and self._recorded:
            self.live.show_recorded(self._recorded.track, live_audio.player.position)
        else:
            self.live.show_live()
        self.meter.set_level(live_audio.level)
        self.banner.refresh(" ".join(self.run.notices) if self.run else "")

    def _change_singer(self) -> None:
        if self.context.singer.id != self._singer_id:
            self._singer_id = self.context.singer.id
            self.remembering.forget()

    def _watch_recording(self, run: FreeRecording) -> None:
        if not run.ended:
            self.status.setText(tr("Recording  {time}", time=clock(max(0.0, run.position))))
            return
        self.run = None
        self.record_button.relabel(tr("Record"), "record")
        self.status.setText(tr("Saved in History.") if run.saved else "")
        if run.take:
            self._recorded = run
            self.context.takes_changed.emit()
        error = (
            "" if run.error == self.context.live_audio.hint else run.error
        )  # it is shown already
        if error or run.notices:
            self.context.announced.emit(" ".join([error, *run.notices]).strip())
        self.play_button.setEnabled(self._recorded is not None)

    def _toggle_replay(self) -> None:
        recorded = self._recorded
        if self._replaying:
            self._stop_replay()
        elif recorded:
            Job(self, lambda _: recorded.audio(), self._replay)

    def _replay(self, sound: tuple[np.ndarray, int]) -> None:
        if self.run is None and self.isVisible():
            self.context.live_audio.player.play(*sound)
            self._replaying = True
            self.play_button.relabel(tr("Stop"), "stop")
            self.record_button.setEnabled(False)

    def _stop_replay(self) -> None:
        if self._replaying:
            self._replaying = False
            self.context.live_audio.player.stop()
            self.play_button.relabel(tr("Play back"), "play")
            self.record_button.setEnabled(True)
