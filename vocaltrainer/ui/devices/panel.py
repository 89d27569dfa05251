"""The sound settings: devices, level and delay."""

from vocaltrainer.language import tr
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.devices.calibrate import Calibrator
from vocaltrainer.ui.devices.choice import DeviceChoice
from vocaltrainer.ui.devices.watching import Watching
from vocaltrainer.ui.layout import column
from vocaltrainer.ui.microphone import MicrophoneBanner


class DevicePanel(Watching):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.banner = MicrophoneBanner(context, (tr("Look again"), context.listener.rescan))
        self.choice = DeviceChoice(context)
        self.calibrator = Calibrator(context)
        self.setLayout(column(self.banner, self.choice, self.calibrator))

    def refresh(self) -> None:
        self.banner.refresh()
