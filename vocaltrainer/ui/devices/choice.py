"""Choosing the microphone, its channel and the output."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox

from vocaltrainer.audio.devices.system import Device, choose, named, usable_channels
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.watching import Watching
from vocaltrainer.ui.widgets.controls import Button, Choice, Label
from vocaltrainer.ui.widgets.layout import PADDING, column, form, row
from vocaltrainer.ui.widgets.meter import LevelMeter

TEST_NOTES = tuple(Note(0.18 * i, 1.2, pitch) for i, pitch in enumerate((60, 64, 67)))


class DeviceChoice(Watching):
    def __init__(self, context: Context, *, side_by_side: bool = False) -> None:
        super().__init__(context)
        self.input = _narrow(Choice(tr("Microphone"), {}))
        self.channel = _narrow(Choice(tr("Channel"), {}))
        self.output = _narrow(Choice(tr("Output"), {}))
        self.meter = LevelMeter()
        self.look = Button(tr("Look for devices"), "search", bare=True, on_click=self._rescan)
        self.test = Button(tr("Play a test sound"), "speaker", bare=True, on_click=self._sound)

        fields = (
            (tr("Microphone"), row((self.input, 1), self.look)),
            (tr("Channel"), row((self.channel, 1), self.meter)),
            (tr("Output"), row((self.output, 1), self.test)),
        )
        if side_by_side:
            columns = (column(Label(name, "muted"), field, gap=4) for name, field in fields)
            self.setLayout(row(*((each, 1) for each in columns), gap=PADDING))
        else:
            self.setLayout(form(*fields))
        self._shown: object = None
        self.input.chosen.connect(self._choose_input)
        self.channel.chosen.connect(self._choose_channel)
        self.output.chosen.connect(self._choose_output)

    def refresh(self) -> None:
        live_audio, settings = self.context.live_audio, self.context.settings
        self.meter.set_level(live_audio.level)
        self.test.setEnabled(live_audio.player.mixer is not None)
        devices = live_audio.devices
        state = (devices, settings.input_device, settings.input_channel, settings.output_device)
        if state == self._shown:
            return
        self._shown = state
        _offer(self.input, devices.inputs, settings.input_device)
        _offer(self.output, devices.outputs, settings.output_device)
        microphone = choose(devices.inputs, settings.input_device)
        count = usable_channels(microphone) if microphone else 0
        channels = {index: tr("Channel {number}", number=index + 1) for index in range(count)}
        self.channel.set_options({None: tr("Automatic"), **channels}, settings.input_channel)
        self.channel.setEnabled(count > 1)

    def _choose_input(self, name: str | None) -> None:
        self.context.change_settings(input_device=name, input_channel=None)

    def _choose_channel(self, channel: int | None) -> None:
        self.context.change_settings(input_channel=channel)

    def _choose_output(self, name: str | None) -> None:
        self.context.change_settings(output_device=name)

    def _rescan(self) -> None:
        self.context.live_audio.rescan()

    def _sound(self) -> None:
        self.context.live_audio.player.play_notes(TEST_NOTES, self.context.singer.tuning)


def _narrow(choice: Choice) -> Choice:
    """Keep a device's long name from widening the window."""
    choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    choice.setMinimumContentsLength(10)
    return choice


def _offer(choice: Choice, devices: Sequence[Device], chosen: str | None) -> None:
    options: dict[str | None, str] = {None: tr("System default") if devices else tr("None found")}
    options |= {device.name: device.name for device in devices}
    present = named(devices, chosen) if chosen else None
    if chosen and not present:
        options[chosen] = tr("{name} (not connected)", name=chosen)
    choice.set_options(options, present.name if present else chosen)
