"""The drone and the metronome."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.controls import Button, Number
from vocaltrainer.ui.layout import row

LOWEST_DRONE = 48  # laptop speakers give little below C3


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
        if pitch != context.listener.player.drone_pitch:
            context.listener.player.drone(pitch)

    def _tick(self) -> None:
        tempo = self.tempo.value() if self.metronome.isChecked() else None
        self._context.listener.player.metronome(tempo, volume=self._context.settings.click_volume)
