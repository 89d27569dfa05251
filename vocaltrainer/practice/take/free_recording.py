"""A take with no exercise: it is kept, and not scored."""

from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.practice.take.run import Phase, TakeRun

LONGEST_SECONDS = 3600.0  # a recording left running by mistake


class FreeRecording(TakeRun):
    def _perform(self) -> None:
        capture, frames = self._microphone(), self._live_audio.frames()
        self._clock = clock = TakeClock.of(capture, self._live_audio.now)
        sound, live_audio = self._begin_sound(capture), self._live_audio
        recorder = Recorder(capture, frames, sound, clock, lambda: live_audio.upsets)
        self.phase = Phase.SINGING
        with self._recording(recorder):
            over = False
            while not over:
                over = self._must_stop(recorder)
                recorder.collect()
                over = over or recorder.heard_until - clock.start >= LONGEST_SECONDS
        self._save(recorder)
