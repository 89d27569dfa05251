"""The worker: listens to whatever arrives, and notices when nothing does."""

import logging
import threading
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.health import SignalHealth
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.pitch.naming import NamingGate
from vocaltrainer.pitch.track import NO_FRAMES, Track
from vocaltrainer.practice.live import compiling
from vocaltrainer.practice.live.feeds import FrameFeed
from vocaltrainer.practice.live.loudness import VoiceLevel

if TYPE_CHECKING:
    from vocaltrainer.practice.live.listener import Listener

# A suspended device stops calling back without any error. The watchdog counts empty waits rather
# than seconds, so that a pause of the whole program is not blamed on the microphone.
WAIT_SECONDS = 0.1
STALLED_WAITS = 7
OPENING_WAITS = 30  # a Bluetooth headset takes seconds to change its profile
HEALTH_MEMORY_SECONDS = 3.0
BATCH_SECONDS = 0.25  # waking for every block costs several times the arithmetic itself

log = logging.getLogger(__name__)


class PitchWorker:
    def __init__(
        self,
        source: Callable[[], Capture | None],
        output: Callable[[], Mixer | None],
        arrived: threading.Event,
        may_batch: Callable[[], bool],
        watched: Callable[[], bool],
    ) -> None:
        self.feed, self.named_feed = FrameFeed(), FrameFeed()
        self._naming = NamingGate()
        self.capture: Capture | None = None  # the latest that delivered any sound
        self.health = SignalHealth(1)
        self.listener: Listener | None = None
        self.voice_level = VoiceLevel()
        self.channel: int | None = None
        self.ready = threading.Event()  # the engine is compiled
        self.stalled = False
        self.last_voiced = -float("inf")
        self.failure: Exception | None = None
        self._source, self._arrived, self._may_batch = source, arrived, may_batch
        self._output, self._watched = output, watched
        self._closing = False
        self._thread = threading.Thread(target=self._run, name="vocaltrainer-pitch", daemon=True)

    def start(self) -> None:
        if self._thread.ident is None:
            self._thread.start()

    def close(self) -> None:
        self._closing = True
        self._arrived.set()
        if self.ready.is_set():
            self._thread.join(1.0)

    def _run(self) -> None:
        try:
            from vocaltrainer.pitch.quick_cache import loading_quickly

            with loading_quickly():  # held for the kernels that any thread loads later, too
                compiling.load("pitch")
                self.ready.set()
                self._listen()
        except Exception as error:
            log.exception("The pitch engine stopped")
            self.failure = error
            if self.capture:
                self.capture.ended = True

    def _listen(self) -> None:
        watched, empty_waits = None, 0
        while not self._closing:
            woken = self._arrived.wait(WAIT_SECONDS)
            self._arrived.clear()
            capture = self._source()
            if capture is not watched:
                watched, empty_waits = capture, 0
            if capture is None or capture.ended:
                continue
            if capture.received > capture.sound.count:
                empty_waits = 0
                self._hear(capture)
                if self._may_batch():
                    time.sleep(BATCH_SECONDS)
            elif not woken:
                empty_waits += 1
                if empty_waits >= (STALLED_WAITS if capture.received else OPENING_WAITS):
                    self._give_up(capture)

    def _hear(self, capture: Capture) -> None:
        capture.channel = self.channel
        if capture is not self.capture or self.listener is None:
            self.listener = self._begin(capture)
        samples = capture.drain()
        frames = self.listener.hear(samples, self._output())
        self.voice_level.hear(frames)
        self.health.hear(samples, frames)
        wanted = self.feed.wants_tips or self.named_feed.wants_tips
        drawn = wanted and len(frames) and self._watched()
        self._publish(frames, capture, self.listener.tip() if drawn else NO_FRAMES)
        self.listener.reflect()

    def _begin(self, capture: Capture) -> "Listener":
        from vocaltrainer.practice.live.listener import Listener

        capture.start = self.capture.now if self.capture else 0.0
        capture.losses = 0
        self.health = SignalHealth(capture.rate, memory=HEALTH_MEMORY_SECONDS)
        self.capture, self.stalled, self._naming = capture, False, NamingGate()
        return Listener(capture, self.listener)

    def _give_up(self, capture: Capture) -> None:
        if capture is self.capture and self.listener:
            self._publish(self.listener.flush(), capture)
        self.stalled = capture.ended = True

    def _publish(self, frames: Track, capture: Capture, tip: Track = NO_FRAMES) -> None:
        if len(frames):
            if capture.start:
                frames, tip = frames.shifted(capture.start), tip.shifted(capture.start)
            self.feed.append(frames, tip)
            self.named_feed.append(self._naming.hear(frames), self._naming.foresee(tip))
            if frames.f0[-1] > 0:
                self.last_voiced = capture.now
