"""A take with no exercise: it is kept, and not scored."""

from vocaltrainer.language import tr
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.practice.take.run import Phase, TakeRun

LONGEST_SECONDS = 3600.0  # a recording left running by mistake


class FreeRecording(TakeRun):
    def _perform(self) -> None:
        capture, frames = self._microphone(), self._live_audio.frames()
        self._clock = clock = TakeClock.of(capture, self._live_audio.now)
        recorder = Recorder(capture, frames, self._begin_sound(capture), clock, self._deaf)
        self.phase = Phase.SINGING
        with self._recording(recorder):
            over = False
            while not over:
                self._watch_drone()
                over = self._must_stop(recorder)
                recorder.collect()
                over = over or recorder.heard_until - clock.start >= LONGEST_SECONDS
            self._watch_drone(at_once=True)
        self._save(recorder)

    def _watch_drone(self, *, at_once: bool = False) -> None:
        live_audio = self._live_audio
        droning = live_audio.player.drone_pitch is not None
        if droning and (span := self._guard.watch(at_once=at_once)):
            live_audio.player.hush("drone")
            self._deaf.append((live_audio.now, span[1]))
            self._silenced.append(
                tr(
                    "The microphone hears the speakers, so the drone is silent while you record. "
                    "Use headphones to sing over it."
                )
            )
