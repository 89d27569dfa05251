"""Feeding the memory from the microphone, for as long as someone asks."""

from vocaltrainer.practice.live.feeds import FrameReader
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.live.memory import SingingMemory

BATCH_SECONDS = 0.05  # taking in one frame costs as much as taking in five
UPSET_SECONDS = 0.5  # between looks for the speakers' sound, which is found about this late


class Remembering:
    """Call `listen` often. What is heard from a `pause` to the next `listen` is not remembered."""

    def __init__(self, live_audio: LiveAudio) -> None:
        self._live_audio = live_audio
        self._own = SingingMemory()
        self._demonstration: SingingMemory | None = None
        self._reader: FrameReader | None = None
        self._next_batch = self._next_look = 0.0  # on the input's clock
        self.corrections = 0  # how often frames were changed after they had been heard

    @property
    def memory(self) -> SingingMemory:
        """The singer's, or that of a demonstration while it lasts."""
        return self._demonstration or self._own

    def listen(self, *, resting: bool = True) -> None:
        """Without `resting`, silence is remembered too."""
        live_audio = self._live_audio
        if live_audio.demonstrating != (self._demonstration is not None):
            self.pause()
            self._demonstration = SingingMemory() if live_audio.demonstrating else None
        self._reader = self._reader or live_audio.frames()
        if live_audio.capture and live_audio.now < self._next_batch:
            return
        self._next_batch = live_audio.now + BATCH_SECONDS
        frames, capture, memory = self._reader.read(), live_audio.capture, self.memory
        if capture is None:
            memory.interrupt()
            return
        count = memory.count
        memory.hear(capture, frames, resting=resting)
        if memory.count > count and (memory.resting or capture.now > self._next_look):
            self._next_look = capture.now + UPSET_SECONDS
            self.corrections += memory.disown(live_audio.upsets)

    def pause(self) -> None:
        self._reader = None
        self.memory.interrupt()

    def forget(self) -> None:
        self._own, self._demonstration, self._reader = SingingMemory(), None, None
