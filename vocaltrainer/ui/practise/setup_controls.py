"""The row of controls above an exercise."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QLayout, QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.calibrate import LONGEST_DELAY_MS
from vocaltrainer.ui.practise.instrument_choice import InstrumentChoice
from vocaltrainer.ui.practise.parts_button import PartsButton
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.widgets import preferences
from vocaltrainer.ui.widgets.controls import Button, Choice, Label, Number, Volume
from vocaltrainer.ui.widgets.layout import column, form, row
from vocaltrainer.ui.widgets.numbers import signed
from vocaltrainer.ui.widgets.popover import PopoverButton

TEMPOS = (20, 400)  # quarter notes a minute
KEY_WIDTH = 104  # pixels: the buttons beside it stay put for all but the longest names


class SetupControls(QWidget):
    changed = Signal(Setup)
    adjusted = Signal(Setup)  # in a way that lets the music play on

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._setup: Setup | None = None
        self.lower_button = Button(tr("A semitone lower"), "minus", bare=True)
        self.up = Button(tr("A semitone higher"), "plus", bare=True)
        self.key = Label()
        self.key.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.tempo = Number(tr("Tempo"), *TEMPOS, 80, tr("bpm"))
        ways = {
            "turns": tr("Listen, then sing"),
            "strict": tr("In time"),
            "free": tr("At your own pace"),
        }
        self.timing = Choice(tr("Way of practising"), ways)
        self.aids = {
            "hides_trace": QCheckBox(tr("Hide the trace until the end")),
            "any_key": QCheckBox(tr("Sing in any key")),
            "drone": QCheckBox(tr("Sing over a tonic drone")),
        }
        self.delay = Number(tr("Input delay"), 0, LONGEST_DELAY_MS, 0, tr("ms"))
        self.options = PopoverButton(tr("Options"), "sliders", self._option_fields())
        self.parts = PartsButton(context)
        keys = row(self.lower_button, self.key, self.up, gap=4)
        self.setLayout(row(keys, self.tempo, self.timing, self.parts, self.options))
        self.parts.changed.connect(self.changed)
        self.parts.adjusted.connect(self._adjust)
        self.lower_button.clicked.connect(partial(self._transpose, -1))
        self.up.clicked.connect(partial(self._transpose, 1))
        self.tempo.valueChanged.connect(partial(self._change, "tempo"))
        self.timing.chosen.connect(partial(self._change, "timing"))
        for field, box in self.aids.items():
            box.toggled.connect(partial(self._change, field))
        self.delay.valueChanged.connect(self._set_delay)
        self.options.pressed.connect(self._show_delay)
        self.options.pressed.connect(self._show_volumes)

    def _option_fields(self) -> QLayout:
        volumes = []
        self._volumes: dict[str, Volume] = {}
        for field, name in (
            ("guide_volume", tr("Guide")),
            ("click_volume", tr("Click")),
            ("backing_volume", tr("Backing")),
        ):
            slider = Volume(tr("{part} volume", part=name), getattr(self._context.settings, field))
            slider.moved.connect(partial(self._set_volume, field))
            self._volumes[field] = slider
            volumes.append((name, slider))
        fields = form(
            (tr("Melody"), InstrumentChoice(self._context)),
            *volumes,
            (tr("Input delay"), self.delay),
            (tr("Level"), preferences.level(self._context)),
            (tr("Tuning"), preferences.temperament(self._context)),
        )
        return column(*self.aids.values(), fields, gap=8)

    def show_setup(self, setup: Setup) -> None:
        self._setup = None  # so that showing is not taken for a change
        exercise, moved = setup.exercise, signed(setup.semitones)
        key = self._context.singer.naming.key_name(exercise.key)
        self.key.setText(key if exercise.bars else tr("Shift {semitones}", semitones=moved))
        width = self.key.fontMetrics().horizontalAdvance(self.key.text()) + 8
        self.key.setMinimumWidth(max(KEY_WIDTH, width))
        self.key.setToolTip(tr("Semitones from the written key: {semitones}", semitones=moved))
        self.tempo.show_value(round(setup.tempo))
        self.timing.select(setup.timing)
        for field, box in self.aids.items():
            box.setChecked(getattr(setup, field))
        self.options.show_in_force([box.text() for box in self.aids.values() if box.isChecked()])
        self.parts.show_setup(setup)
        self._setup = setup

    def set_busy(self, busy: bool) -> None:
        """During a take only the volumes may change."""
        for control in (
            self.lower_button,
            self.up,
            self.tempo,
            self.timing,
            *self.aids.values(),
        ):
            control.setEnabled(not busy)

    def _adjust(self, setup: Setup) -> None:
        self._setup = setup
        self.parts.show_setup(setup)
        self.adjusted.emit(setup)

    def _change(self, field: str, value: Any) -> None:
        if self._setup:
            self.changed.emit(replace(self._setup, **{field: value}))

    def _transpose(self, semitones: int, checked: bool = False) -> None:
        if self._setup:
            self.changed.emit(self._setup.transposed(semitones))

    def _set_volume(self, field: str, volume: float) -> None:
        self._context.change_settings(**{field: volume})

    def _show_volumes(self) -> None:
        for field, slider in self._volumes.items():
            slider.setValue(round(100 * getattr(self._context.settings, field)))

    def _show_delay(self) -> None:
        self.delay.show_value(round(1000 * self._context.live_audio.delay))

    def _set_delay(self, ms: int) -> None:
        context, live_audio = self._context, self._context.live_audio
        context.use_settings(
            live_audio.calibrated(context.settings, ms / 1000, live_audio.hears_speakers, "hand")
        )
