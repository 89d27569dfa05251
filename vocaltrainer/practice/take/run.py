"""What every take shares: its thread, its phases, and its way to the store."""

import logging
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.system import no_microphone
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.clock import TakeClock
from vocaltrainer.practice.take.recorder import Recorder, UnsavedTake
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.history import Store, Take, TakeWriter

STEP_SECONDS = 0.03
SHOWING_SECONDS = 0.25  # in which the result is drawn, before the sound is compressed

log = logging.getLogger(__name__)


class Phase(StrEnum):
    PREPARING = "preparing"
    COUNT_IN = "count-in"
    SINGING = "singing"
    SCORING = "scoring"
    DONE = "done"  # see `take` and `track`
    FAILED = "failed"  # see `error`
    CANCELLED = "cancelled"


class _Cancelled(Exception):
    pass


class TakeRun(ABC):
    """The owner of one take, on a thread of its own. No method waits, except `wait`."""

    def __init__(self, live_audio: LiveAudio, store: Store, singer: Singer) -> None:
        self.phase = Phase.PREPARING
        self.error = ""
        self.take: Take | None = None
        self.track = Track.empty()
        self.saved = False  # a demonstration is not
        self._live_audio, self._store, self._singer = live_audio, store, singer
        self._clock = TakeClock(0.0, 0.0)  # set as the take leaves PREPARING
        self._begun = False  # there is something to keep
        self._mishaps: list[str] = []  # of the microphone, the disk and the computer
        self._unsaved = np.zeros(0, np.float32), live_audio.rate
        self._stopping, self._cancelling = threading.Event(), False
        self._thread = threading.Thread(target=self._run, name="vocaltrainer-take", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        """Keep and score what was sung. Before the singing has begun, this cancels."""
        self._stopping.set()

    def cancel(self) -> None:
        self._cancelling = True
        self._stopping.set()

    def wait(self, seconds: float | None = None) -> bool:
        """Wait for the end, and return whether it came. Call `stop` and this before quitting."""
        if self._thread.is_alive():
            self._thread.join(seconds)
        return self.ended

    @property
    def ended(self) -> bool:
        return self.phase in (Phase.DONE, Phase.FAILED, Phase.CANCELLED)

    @property
    def zero(self) -> float:
        """The input's time at which the singing is due to begin."""
        return self._clock.zero

    @property
    def position(self) -> float:
        """Seconds since the clock's zero; negative before it."""
        if self.phase in (Phase.PREPARING, Phase.CANCELLED):
            return self._first_position
        return self._live_audio.smooth_now - self._clock.zero

    @property
    def notices(self) -> list[str]:
        return list(self._mishaps)

    def audio(self) -> tuple[np.ndarray, int]:
        """Return the sound of the finished take. May read the disk."""
        return self._store.audio(self.take.id) if self.take and self.saved else self._unsaved

    @property
    def _first_position(self) -> float:
        return 0.0

    @abstractmethod
    def _perform(self) -> None:
        """Run the take, from `_microphone` to `_save`."""

    def _run(self) -> None:
        phase = Phase.FAILED
        self._live_audio.holders.add(self)
        try:
            self._perform()
            phase = Phase.DONE
        except _Cancelled:
            phase = Phase.CANCELLED
        except VocalTrainerError as error:
            self.error = str(error)
        except Exception as error:
            log.exception("The take failed")
            self.error = tr("The take failed unexpectedly: {reason}", reason=error)
        finally:
            self._live_audio.player.hush()
            self._live_audio.holders.discard(self)
            self.phase = phase

    def _microphone(self) -> Capture:
        """Wait for the input, and stop whatever music was playing."""
        live_audio = self._live_audio
        while live_audio.state in ("starting", "compiling") or (
            live_audio.capture and live_audio.connecting
        ):
            self._pause()
        capture = live_audio.capture
        if capture is None:
            raise VocalTrainerError(live_audio.hint or no_microphone())
        live_audio.player.stop()
        return capture

    def _begin_sound(
        self, capture: Capture, exercise: Exercise | None = None, start: float | None = None
    ) -> TakeWriter | UnsavedTake:
        if self._live_audio.demonstrating:
            return UnsavedTake(self._singer.id, exercise, capture.rate)
        return self._store.begin_take(self._singer.id, exercise, capture.rate, start=start)

    @contextmanager
    def _recording(self, recorder: Recorder) -> Iterator[None]:
        """Keep what came before any mishap in the block, unless the take is not wanted."""
        try:
            yield
            if recorder.capture.ended:
                self._mishaps.append(microphone_stopped())
        except _Cancelled:  # between two phrases
            pass
        except VocalTrainerError as error:  # a full disk
            self._mishaps.append(str(error))
        except Exception:
            log.exception("The take was cut short")
            self._mishaps.append(tr("The take was cut short by an unexpected error."))
        if self._cancelling or (not self._begun and self._stopping.is_set()):
            recorder.sound.discard()
            raise _Cancelled
        self.phase = Phase.SCORING
        self.track = recorder.track()
        self._mishaps += recorder.notices()

    def _must_stop(self, recorder: Recorder, after: float = STEP_SECONDS) -> bool:
        """Wait a step, and return whether the singer or the microphone has ended the take."""
        if self._live_audio.now >= self._clock.zero:
            self.phase, self._begun = Phase.SINGING, True
        return self._stopping.wait(after) or recorder.capture.ended

    def _save(self, recorder: Recorder, result: Result | None = None) -> None:
        sound, on_speakers = recorder.sound, self._live_audio.hears_speakers
        if refusal := recorder.refusal(self.track, result, on_speakers=on_speakers):
            if on_speakers:
                self._live_audio.voice_level.doubt()
            sound.discard()
            raise VocalTrainerError(refusal)
        offset = result.start if result else 0.0
        self.take = sound.finish(
            self.track, result, offset=offset, notices=self.notices, rest=SHOWING_SECONDS
        )
        if isinstance(sound, UnsavedTake):
            self._unsaved = sound[:], recorder.capture.rate
        else:
            self.saved = True

    def _pause(self) -> None:
        if self._stopping.wait(STEP_SECONDS):
            raise _Cancelled


def microphone_stopped() -> str:
    return tr("The microphone stopped during the take. Anything sung until then is kept.")
