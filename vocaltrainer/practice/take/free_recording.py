"""A take with no exercise, recorded as it is sung or kept afterwards. It is not scored."""

from vocaltrainer.music.key import Key
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.live.memory import Recollection
from vocaltrainer.practice.live.packed_sound import PACKED_RATE
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.practice.take.run import Phase, TakeRun
from vocaltrainer.store.history import Store, Take

LONGEST_SECONDS = 3600.0  # a recording left running by mistake


class FreeRecording(TakeRun):
    def __init__(
        self, live_audio: LiveAudio, store: Store, singer: Singer, key: Key | None = None
    ) -> None:
        super().__init__(live_audio, store, singer)
        self._key = key

    def _perform(self) -> None:
        capture, frames = self._microphone(), self._live_audio.frames()
        self._clock = clock = TakeClock.of(capture, self._live_audio.now)
        live_audio = self._live_audio
        if live_audio.demonstrating:
            sound = self._begin_sound(capture)
        else:
            sound = self._store.begin_take(self._singer.id, None, capture.rate, key=self._key)
        recorder = Recorder(capture, frames, sound, clock, lambda: live_audio.upsets)
        self.phase = Phase.SINGING
        with self._recording(recorder):
            over = False
            while not over:
                over = self._must_stop(recorder)
                recorder.collect()
                over = over or recorder.heard_until - clock.start >= LONGEST_SECONDS
        self._save(recorder)


def keep_recollection(store: Store, singer_id: int, recollection: Recollection, key: Key) -> Take:
    """Save it whole or not at all: the memory still holds it for another try."""
    writer = store.begin_take(singer_id, None, PACKED_RATE, created=recollection.began, key=key)
    try:
        for samples in recollection.sound.seconds():
            writer.write(samples)
        return writer.finish(recollection.track)
    except BaseException:
        writer.discard()
        raise
