"""The choice of what gives the melody to copy."""

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Choice


class InstrumentChoice(Choice):
    def __init__(self, context: Context) -> None:
        options = {"voice": tr("Sung by a voice"), "piano": tr("Played on a piano")}
        super().__init__(tr("Melody"), options, context.settings.instrument)
        self._context = context
        self.chosen.connect(self._change)
        context.settings_changed.connect(self._show)

    def _show(self) -> None:
        self.select(self._context.settings.instrument)

    def _change(self, instrument: str) -> None:
        self._context.change_settings(instrument=instrument)
