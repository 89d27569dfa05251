"""Choosing the key that the Sing screen shades."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.key import MODES, Key
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.controls import Choice
from vocaltrainer.ui.layout import row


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
