"""The key that the Sing screen shades, its drone and the metronome."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.key import MODES, Key
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button, Choice, Number
from vocaltrainer.ui.widgets.layout import row

LOWEST_DRONE = 48  # laptop speakers give little below C3


class KeyChoice(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.tonic = Choice(tr("Key"), {})
        self.mode = Choice(tr("Mode"), {name: tr(mode.title) for name, mode in MODES.items()})
        self.setLayout(row(self.tonic, self.mode))
        self.tonic.chosen.connect(self._change)
        self.mode.chosen.connect(self._change)
        context.settings_changed.connect(self._show)
        context.singer_changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        key, naming = self._context.settings.sing_key, self._context.singer.naming
        tonics = {step: naming.name(Key.on(step, key.mode).tonic) for step in range(12)}
        self.tonic.set_options(tonics, key.tonic.pitch_class)
        self.mode.select(key.mode)

    def _change(self) -> None:
        self._context.change_settings(sing_key=Key.on(self.tonic.value, self.mode.value))


class Accompaniment(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.drone = Button(tr("Drone"), "speaker")
        self.metronome = Button(tr("Metronome"), "metronome")
        self.tempo = Number(tr("Tempo"), 30, 240, 80, tr("bpm"))
        self.setLayout(row(self.drone, self.metronome, self.tempo))
        for button, sound in ((self.drone, self._sound_drone), (self.metronome, self._tick)):
            button.setCheckable(True)
            button.toggled.connect(sound)
        self.tempo.valueChanged.connect(self._tick)
        context.settings_changed.connect(self._sound_drone)
        context.singer_changed.connect(self._sound_drone)

    def stop(self) -> None:
        self.drone.setChecked(False)
        self.metronome.setChecked(False)

    def _sound_drone(self) -> None:
        context, pitch = self._context, None
        if self.drone.isChecked():
            tonic = LOWEST_DRONE + context.settings.sing_key.tonic.pitch_class
            pitch = tonic + context.singer.tuning.offset
        if pitch != context.live_audio.player.drone_pitch:
            context.live_audio.player.drone(pitch)

    def _tick(self) -> None:
        tempo = self.tempo.value() if self.metronome.isChecked() else None
        self._context.live_audio.player.metronome(tempo, volume=self._context.settings.click_volume)
