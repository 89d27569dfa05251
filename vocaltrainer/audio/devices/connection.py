"""Keeping a microphone and an output open, whatever is plugged in or pulled out."""

import logging
import threading
from collections.abc import Callable
from dataclasses import dataclass

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.stream import Stream
from vocaltrainer.audio.devices.system import (
    Device,
    DeviceError,
    Devices,
    SoundSystem,
    choose,
    named,
    no_microphone,
    no_speakers,
)
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.audio.player import Player
from vocaltrainer.language import tr

LOOK_SECONDS = 0.1
STALLED_LOOKS = 20  # with no call for output; the input has a quicker watchdog of its own
RETRY_LOOKS = (5, 10, 20, 40)  # before each try to reopen; the last pause repeats
STAND_IN_RETRIES = 30  # looking for the chosen device interrupts the one that stands in for it
UNWATCHED_SLACK = 6  # times the usual input blocks: a call costs the same whatever its size
CLOSE_SECONDS = 1.0  # a frozen sound server never lets a stream close

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class WantedDevices:
    """Devices by name; None is the system's default."""

    input: str | None = None
    output: str | None = None
    plays: bool = True


class Connection:
    """Makes every call to PortAudio, on a thread of its own that nobody waits for."""

    def __init__(
        self,
        player: Player,
        arrived: threading.Event,
        in_use: Callable[[], bool],
        on_speakers: Callable[[], bool] = lambda: False,
    ) -> None:
        self.devices = Devices()
        self.input: Device | None = None
        self.output: Device | None = None
        self.capture: Capture | None = None
        self.input_problem = self.output_problem = ""
        self.claimed_delay = 0.0
        self.watched = True  # whether anyone looks at the input as it comes
        self.holders: set[object] = set()  # takes under way, which reopening would break
        self.busy = False  # opening or closing
        self._slack = 1
        self._player, self._arrived, self._in_use = player, arrived, in_use
        self._on_speakers = on_speakers
        self._system = SoundSystem()
        self._streams: list[Stream] = []
        self._choice: WantedDevices | None = None
        self._asked = threading.Event()
        self._closing = False
        self._retries = self._looks = self._stalled_looks = self._played = 0
        self._thread = threading.Thread(target=self._run, name="vocaltrainer-devices", daemon=True)

    def use(self, choice: WantedDevices | None, *, afresh: bool = False) -> None:
        """Open these devices, or close all with None."""
        if self._closing or (choice == self._choice and not afresh):
            return
        self._choice = choice
        self._asked.set()
        if self._thread.ident is None:
            self._thread.start()

    def close(self) -> None:
        self._closing = True
        self._asked.set()
        if self._thread.is_alive():
            self._thread.join(CLOSE_SECONDS)

    @property
    def stand_in_hint(self) -> str:
        """Says so if a chosen device is missing and the default is used instead."""
        choice = self._choice or WantedDevices()
        for name, device in ((choice.input, self.input), (choice.output, self.output)):
            if name and device and not named([device], name) and not self._asked.is_set():
                return tr(
                    "“{chosen}” is not connected, so “{other}” is used.",
                    chosen=name,
                    other=device.name,
                )
        return ""

    def _run(self) -> None:
        while not self._closing:
            if self._asked.wait(LOOK_SECONDS):
                self._asked.clear()
                self._retries = 0
                self._reconnect()
            elif self._choice and self._retry_is_due(self._choice):
                self._retries += 1
                self._reconnect()
            elif self._slack != self._wanted_slack() and self.capture and not self._held():
                self._reconnect()
        self._disconnect()

    def _wanted_slack(self) -> int:
        return 1 if self.watched else UNWATCHED_SLACK

    def _held(self) -> bool:
        return bool(self.holders) or self._player.playing or self._player.accompanying

    def _retry_is_due(self, choice: WantedDevices) -> bool:
        self._watch_output()
        self._looks += 1
        capture, mixer = self.capture, self._player.mixer
        deaf = capture is None or capture.ended
        mute = choice.plays and (mixer is None or mixer.ended)
        if not (deaf or mute or self.stand_in_hint):
            if capture and capture.received:
                self._retries = 0
            self._looks = 0
            return False
        pause = RETRY_LOOKS[min(self._retries, len(RETRY_LOOKS) - 1)]
        return self._looks >= pause and self._may_scan(deaf=deaf, mute=mute)

    def _may_scan(self, *, deaf: bool, mute: bool) -> bool:
        """A scan closes both streams, so it waits for whichever works to be free."""
        if self._in_use() or (not mute and self._player.playing):
            return False
        if deaf:
            return True
        return self._retries < STAND_IN_RETRIES and (mute or not self._player.accompanying)

    def _watch_output(self) -> None:
        mixer = self._player.mixer
        if mixer is None:
            return
        moving, self._played = mixer.sound.count != self._played, mixer.sound.count
        self._stalled_looks = 0 if moving else self._stalled_looks + 1
        if self._stalled_looks >= STALLED_LOOKS:
            mixer.ended = True
            self.output_problem = tr("The speakers or headphones stopped playing.")
            self._player.connect(None)

    def _reconnect(self) -> None:
        self.busy = True
        self._disconnect()
        choice, mixer = self._choice, None
        self._looks = self._stalled_looks = 0
        self._slack, self.claimed_delay = self._wanted_slack(), 0.0
        try:
            if choice and not self._closing:
                self.devices = self._system.scan()
                self._open_input(choose(self.devices.inputs, choice.input))
                if choice.plays:
                    mixer = self._open_output(choose(self.devices.outputs, choice.output))
        except Exception as error:  # this thread must outlive any driver's fault
            if not isinstance(error, DeviceError):
                log.exception("The sound devices could not be opened")
            self.input_problem = self.output_problem = str(error)
        self._player.connect(mixer)
        self.busy = False

    def _open_input(self, device: Device | None) -> None:
        self.input = device
        try:
            if device is None:
                raise DeviceError(no_microphone())
            stream = self._system.open(
                device, "input", lambda *call: capture.receive(*call), slack=self._slack
            )
            holds = stream.unreported_buffer
            capture = Capture(stream.rate, stream.channels, self._arrived, holds=holds)
            self._system.start(stream, device, "input")
        except DeviceError as error:
            self.input_problem = str(error)
            return
        self._streams.append(stream)
        self.claimed_delay += stream.delay
        self.capture, self.input_problem = capture, ""

    def _open_output(self, device: Device | None) -> Mixer | None:
        self.output = device
        try:
            if device is None:
                raise DeviceError(no_speakers())
            stream = self._system.open(device, "output", lambda *call: mixer.fill(*call))
            holds = stream.unreported_buffer
            mixer = Mixer(stream.rate, stream.delay, holds=holds, on_speakers=self._on_speakers)
            self._system.start(stream, device, "output")
        except DeviceError as error:
            self.output_problem = str(error)
            return None
        self._streams.append(stream)
        self.claimed_delay += stream.delay
        self.output_problem = ""
        return mixer

    def _disconnect(self) -> None:
        for run in (self.capture, self._player.mixer):
            if run:
                run.ended = True
        self.capture = None
        while self._streams:
            self._streams.pop().close()
