"""The app's ears and voice: one microphone and one output, shared by every screen."""

import atexit
import threading
import time
from dataclasses import replace

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.connection import Connection, WantedDevices
from vocaltrainer.audio.devices.health import advice
from vocaltrainer.audio.devices.system import Devices
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.audio.player import LASTING_VOLUME, Player
from vocaltrainer.audio.synthesis.demonstration import DemonstrationVoice
from vocaltrainer.language import tr
from vocaltrainer.pitch.track import SILENCE_DB
from vocaltrainer.pitch.upsets import Upset
from vocaltrainer.practice.live import compiling
from vocaltrainer.practice.live.feeds import FrameReader, SampleReader
from vocaltrainer.practice.live.loudness import SOFTER, SpeakerEcho
from vocaltrainer.practice.live.pitch_worker import PitchWorker
from vocaltrainer.store.settings import Calibration, Settings

COMPILING_AFTER_SECONDS = 2.0  # loading the engine from its cache is quicker than this
BREATH_SECONDS = 3.0  # after the last sung note, the devices may be reopened
WATCH_SECONDS = 1.0
USUAL_RATE = 48000


class LiveAudio:
    """No method waits on a device. Times are seconds of input, and run on across devices."""

    def __init__(self, *, scores: bool = True, plays: bool = True) -> None:
        self.player = Player()
        self.voice: DemonstrationVoice | None = None
        self._scores, self._plays = scores, plays
        self._settings: Settings | None = None
        self._started = 0.0
        self._arrived, self._closed = threading.Event(), threading.Event()
        self._worker = PitchWorker(
            self._source, self._output, self._arrived, self._unhurried, lambda: self.watched
        )
        self.voice_level = self._worker.voice_level
        self._connection = Connection(
            self.player, self._arrived, self.in_use, lambda: self.hears_speakers
        )
        self.holders = self._connection.holders

    def start(self, settings: Settings) -> None:
        """Listen with these settings. Call it again when they change; that costs nothing."""
        if not self._started:
            self._started = time.monotonic()
            self._worker.start()
            threading.Thread(target=self._watch, name="vocaltrainer-watch", daemon=True).start()
            atexit.register(self.close)
        self._settings = settings
        self._worker.channel = settings.input_channel
        self._connection.use(self._choice(settings))

    def stop(self) -> None:
        """Let go of the devices until the next `start`."""
        self._settings = None
        self.demonstrate(False)
        self._connection.use(None)

    def rescan(self) -> None:
        """Look for devices that were plugged in since. It interrupts the sound for a moment."""
        if self._settings:
            self._connection.use(self._choice(self._settings), afresh=True)

    def close(self) -> None:
        atexit.unregister(self.close)
        self._closed.set()
        self._settings = None
        self.demonstrate(False)
        self.player.close()
        self._connection.close()
        self._worker.close()

    def demonstrate(self, on: bool) -> None:
        """Hear a built-in singer instead of the microphone."""
        if on and self.voice is None:
            self.voice = DemonstrationVoice(self._arrived)
        elif not on and self.voice:
            self.voice.capture.ended = True
            if unread := self._connection.capture:
                unread.ended = True
                self.rescan()
            self.voice = None

    @property
    def watched(self) -> bool:
        """Set it False while the window is hidden: frames then come in batches, for less work."""
        return self._connection.watched

    @watched.setter
    def watched(self, watched: bool) -> None:
        self._connection.watched = watched

    @property
    def demonstrating(self) -> bool:
        return self.voice is not None

    @property
    def state(self) -> str:
        """One of "stopped", "starting", "compiling", "listening" and "no-input"."""
        if self._settings is None:
            return "stopped"
        if self._worker.failure:
            return "no-input"
        if self.capture:
            return "listening"
        if not self.voice and (self._connection.input_problem or self._worker.stalled):
            return "no-input"
        slow = time.monotonic() - self._started > COMPILING_AFTER_SECONDS
        return "compiling" if slow and not self._worker.ready.is_set() else "starting"

    @property
    def connecting(self) -> bool:
        """Whether the devices are being opened just now."""
        return self._connection.busy

    @property
    def hint(self) -> str:
        """What the singer should know or do about the sound, if anything."""
        state = self.state
        if state == "compiling":
            return tr("Preparing to listen. This takes a little while, the first time only.")
        if state == "no-input":
            return self._input_problem()
        if state != "listening" or self.voice:
            return ""
        if self.player.drone_pitch is not None and not self.holders:
            if self._drowned(SOFTER * LASTING_VOLUME):
                return tr("The speakers drown your voice. Turn them down, or stop the drone.")
            if self.player.drone_share < 1:
                return tr("Playing more softly, so that you are heard over the speakers.")
        connection = self._connection
        return advice(self.trouble) or connection.stand_in_hint or connection.output_problem

    @property
    def trouble(self) -> str:
        """One of "muted", "clipping" and "quiet", or empty."""
        return self._worker.health.trouble if self.capture else ""

    @property
    def capture(self) -> Capture | None:
        """The input that is running now."""
        capture = self._worker.capture
        return capture if capture and not capture.ended and capture is self._source() else None

    @property
    def level(self) -> float:
        return self._worker.health.level if self.capture else SILENCE_DB

    @property
    def now(self) -> float:
        return self._worker.capture.now if self._worker.capture else 0.0

    @property
    def smooth_now(self) -> float:
        """`now` without the steps between blocks, for scrolling."""
        capture = self.capture
        if capture is None:
            return self.now
        return min(capture.start + capture.clock.seconds(), capture.now + 0.05)

    @property
    def rate(self) -> int:
        return self._worker.capture.rate if self._worker.capture else USUAL_RATE

    @property
    def dropouts(self) -> int:
        """How often the present input and output have lost samples."""
        return sum(run.losses for run in (self.capture, self.player.mixer) if run)

    @property
    def devices(self) -> Devices:
        return self._connection.devices

    @property
    def device_names(self) -> tuple[str | None, str | None]:
        """The input and the output that are in use."""
        microphone, output = self._connection.input, self._connection.output
        return (microphone.name if microphone else None, output.name if output else None)

    @property
    def calibration(self) -> Calibration | None:
        """That of the devices in use: "the default" is another device from day to day."""
        settings = self._settings
        if settings is None:
            return None
        chosen = None if self._connection.stand_in_hint else settings.calibration
        return self._with_devices_in_use(settings).calibration or chosen

    def calibrated(
        self, settings: Settings, delay: float, hears_speakers: bool, method: str
    ) -> Settings:
        """Return `settings` with a calibration for the devices in use."""
        known = self._with_devices_in_use(settings).calibrated(delay, hears_speakers, method)
        return replace(settings, calibrations=known.calibrations)

    @property
    def delay(self) -> float:
        """Seconds from playing a sound to hearing it: as measured, or else as drivers claim."""
        calibration = self.calibration
        return calibration.delay if calibration else self._connection.claimed_delay

    @property
    def present_delay(self) -> float:
        """Streams shift a little each time that they open, so their own echo tells best."""
        echo, calibration = self.echo, self.calibration
        by_hand = calibration and calibration.method == "hand"
        return echo.delay if echo and not by_hand else self.delay

    @property
    def echo(self) -> SpeakerEcho | None:
        """How the microphone heard the speakers when they last played; None on headphones."""
        listener = self._worker.listener
        return listener.echo if listener and self.capture else None

    @property
    def hears_speakers(self) -> bool:
        return self.echo is not None

    @property
    def upsets(self) -> list[Upset]:
        """When the speakers' sound may have been taken for singing, as was found soon after."""
        return self._worker.listener.upsets if self._worker.listener else []

    def frames(self) -> FrameReader:
        return FrameReader(self._worker.feed)

    def named_frames(self) -> FrameReader:
        """The same frames, with a pitch only where it is singing that is worth a note's name."""
        return FrameReader(self._worker.named_feed)

    def samples(self) -> SampleReader:
        return SampleReader(lambda: self._worker.capture)

    def recent(self, seconds: float) -> np.ndarray:
        """Return the last `seconds` of the singer's sound, padded in front with silence."""
        capture, count = self._worker.capture, round(seconds * self.rate)
        if capture is None:
            return np.zeros(count, np.float32)
        last = capture.voice.count
        return capture.voice.read(last - count, last)

    def _choice(self, settings: Settings) -> WantedDevices:
        return WantedDevices(settings.input_device, settings.output_device, self._plays)

    def _with_devices_in_use(self, settings: Settings) -> Settings:
        microphone, output = self.device_names
        return replace(settings, input_device=microphone, output_device=output)

    def _source(self) -> Capture | None:
        voice = self.voice
        return voice.capture if voice else self._connection.capture

    def _output(self) -> Mixer | None:
        return None if self.voice else self.player.mixer

    def _drowned(self, volume: float) -> bool:
        echo = self.echo
        return bool(echo and echo.drowns(self.voice_level.db, volume))

    def _unhurried(self) -> bool:
        return not (self.watched or self.holders)

    def in_use(self) -> bool:
        if self.capture is None:
            return False
        singing = not self.voice and self.now - self._worker.last_voiced < BREATH_SECONDS
        return bool(self.holders) or singing

    def _input_problem(self) -> str:
        if self._worker.failure:
            return tr("Listening failed: {reason}", reason=self._worker.failure)
        return self._connection.input_problem or tr(
            "The microphone stopped. Plug it in again, and listening goes on by itself."
        )

    def _watch(self) -> None:
        """Load the scoring once the engine runs, then keep the drone from drowning the singer."""
        warm, was_ready = not self._scores, False
        while not self._closed.wait(WATCH_SECONDS):
            if not warm and was_ready:  # not at once, or the first trace would wait for it
                compiling.load("scoring")
                warm = True
            was_ready = self._worker.ready.is_set()
            if self.player.drone_pitch is None or self.echo is None:
                self.player.drone_share = 1.0
            elif self._drowned(LASTING_VOLUME):
                self.player.drone_share = SOFTER
