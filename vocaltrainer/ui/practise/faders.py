"""A row for each part of a piece: how loud it is, and whether it is muted or heard alone."""

import math
from collections.abc import Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.mix import ACCOMPANIMENT, OWN, Fader, Mix, notes_by_fader
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Volume
from vocaltrainer.ui.widgets.layout import GAP

USUAL_PLACE = 0.8  # along a slider. The volume goes as its square, so the end is 4 dB louder
SLIDER_WIDTH, NAME_WIDTHS = 140, (100, 180)  # pixels


def fader_names(exercise: Exercise) -> dict[int, str]:
    """Return the voices from the top, and then whatever else plays."""
    heard, names = notes_by_fader(exercise), {}
    for number in exercise.voices:
        name = exercise.parts[number - 1].name
        if number == exercise.part:
            names[OWN] = tr("{part} (you)", part=name)
        elif number in heard:
            names[number] = name
    if names and (ACCOMPANIMENT in heard or exercise.backing):
        names[ACCOMPANIMENT] = tr("Accompaniment")
    return names


class FaderRow:
    def __init__(self, number: int, name: str) -> None:
        self._number = number
        self.name = ElidedLabel(name)
        self.name.setMinimumWidth(NAME_WIDTHS[0])
        self.name.setMaximumWidth(NAME_WIDTHS[1])
        self.volume = Volume(tr("{part} volume", part=name), USUAL_PLACE)
        self.volume.setTracking(True)
        self.volume.setMinimumWidth(SLIDER_WIDTH)
        self.mute, self.solo = Button(tr("Mute")), Button(tr("Solo"))
        self.mute.setAccessibleName(tr("Mute {part}", part=name))
        self.solo.setAccessibleName(tr("Hear only {part}", part=name))
        for button in (self.mute, self.solo):
            button.setCheckable(True)

    @property
    def fader(self) -> Fader:
        volume = (self.volume.value() / 100 / USUAL_PLACE) ** 2
        return Fader(self._number, volume, self.mute.isChecked(), self.solo.isChecked())

    def show_mix(self, mix: Mix) -> None:
        """The name of a part that cannot be heard is greyed, whatever silences it."""
        fader = mix.fader(self._number)
        self.volume.blockSignals(True)
        self.volume.setValue(round(100 * USUAL_PLACE * math.sqrt(fader.volume)))
        self.volume.blockSignals(False)
        self.mute.setChecked(fader.muted)
        self.solo.setChecked(fader.solo)
        self.name.setEnabled(mix.gain(self._number) > 0)


class Faders(QWidget):
    moved = Signal()

    def __init__(self, names: Mapping[int, str]) -> None:
        super().__init__()
        self.names = dict(names)
        self.rows = {number: FaderRow(number, name) for number, name in names.items()}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(GAP)
        grid.setColumnStretch(1, 1)
        for line, row in enumerate(self.rows.values()):
            for place, widget in enumerate((row.name, row.volume, row.mute, row.solo)):
                grid.addWidget(widget, line, place)
            for signal in (row.volume.moved, row.mute.clicked, row.solo.clicked):
                signal.connect(self.moved)

    @property
    def controls(self) -> list[QWidget]:
        return [each for row in self.rows.values() for each in (row.volume, row.mute, row.solo)]

    def applied_to(self, mix: Mix) -> Mix:
        for row in self.rows.values():
            mix = mix.with_fader(row.fader)
        return mix

    def show_mix(self, mix: Mix) -> None:
        for row in self.rows.values():
            row.show_mix(mix)
