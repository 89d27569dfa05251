"""Running one take, from the starting note to the saved result, on a thread of its own."""

import logging
import threading
import time
from typing import TYPE_CHECKING

import numpy as np

from vocaltrainer.audio.capture import Capture
from vocaltrainer.audio.devices import no_microphone
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice import kernels
from vocaltrainer.practice.bleed import BleedGuard
from vocaltrainer.practice.conductor import Conductor
from vocaltrainer.practice.feeds import FrameReader
from vocaltrainer.practice.judging import Judging
from vocaltrainer.practice.listening import Listener
from vocaltrainer.practice.options import TakeOptions
from vocaltrainer.practice.recorder import Recorder
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.takes import Store, Take, TakeWriter

if TYPE_CHECKING:
    from vocaltrainer.scoring.live import Follower

STEP_SECONDS = 0.03
LAST_SECONDS, LAST_STEP_SECONDS = 0.08, 0.005  # quicker steps: the singer waits for the result
SHOWING_SECONDS = 0.25  # in which the result is drawn, before the sound is compressed
LEAD_IN_SECONDS = 0.5  # recorded before the exercise, for an early entry
LONGEST_SECONDS = 3600.0  # a recording left running by mistake
ENDED = ("done", "failed", "cancelled")

log = logging.getLogger(__name__)


class _Cancelled(Exception):
    pass


class TakeRun:
    """No method waits, except `wait`. With no exercise it is a free recording.

    `phase` goes through "preparing", "count-in", "singing" and "scoring" to "done" (see `take` and
    `track`), "failed" (see `error`) or "cancelled".
    """

    def __init__(
        self,
        listener: Listener,
        store: Store,
        singer: Singer,
        exercise: Exercise | None,
        options: TakeOptions | None = None,
    ) -> None:
        self.exercise, self.options = exercise, options or TakeOptions()
        self.phase = "preparing"
        self.error = ""
        self.take: Take | None = None
        self.track = Track.empty()
        self.saved = False  # a demonstration is not
        self._listener, self._store, self._singer = listener, store, singer
        self._own_notices: list[str] = []
        self._conductor: Conductor | None = None
        self._guard = BleedGuard(listener, None)
        self._recorder: Recorder | None = None
        self._judging: Judging | None = None
        self._writer: TakeWriter | None = None
        self._zero = float("inf")
        self._shown = listener.frames()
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

    def adjust(self, options: TakeOptions) -> None:
        """Follow the volumes of `options` from now on."""
        if self._conductor and self._conductor.ensemble:
            self._conductor.ensemble.adjust(options)

    @property
    def ended(self) -> bool:
        return self.phase in ENDED

    @property
    def position(self) -> float:
        """Seconds since the exercise began, on the clock of the frames; negative before it."""
        conductor = self._conductor
        if self.phase in ("preparing", "cancelled"):
            return -conductor.cue.seconds if conductor else 0.0
        zero = conductor.zero if conductor else self._zero
        return self._listener.smooth_now - zero if np.isfinite(zero) else 0.0

    @property
    def count(self) -> int:
        """In the count-in, how many clicks are left with the last one heard; else 0."""
        if self.phase != "count-in" or self._conductor is None:
            return 0
        clicks = self._conductor.cue.clicks
        heard = sum(seconds <= self.position for seconds, _ in clicks)
        return len(clicks) - heard + 1 if heard else 0

    @property
    def follower(self) -> "Follower | None":
        """In free timing, the cursor. It is fed already."""
        return self._conductor.follower if self._conductor else None

    @property
    def notices(self) -> list[str]:
        ensemble = self._conductor.ensemble if self._conductor else None
        return [*self._own_notices, *self._guard.notices, *(ensemble.notices if ensemble else ())]

    def poll(self) -> Track:
        """Return the new frames, in the exercise's time."""
        recorder = self._recorder
        if recorder is None or self.ended:
            return Track.empty()
        return recorder.own(self._shown.read()).shifted(recorder.start - self._zero)

    def audio(self) -> tuple[np.ndarray, int]:
        """Return the sound of the finished take. May read the disk."""
        if self.take and self.saved:
            return self._store.audio(self.take.id)
        recorder = self._recorder
        if recorder is None:
            return np.zeros(0, np.float32), 16000
        return recorder.unwritten_sound(), recorder.rate

    def _run(self) -> None:
        phase = "failed"
        try:
            self._perform()
            phase = "done"
        except _Cancelled:
            phase = "cancelled"
        except VocalTrainerError as error:
            self.error = str(error)
        except Exception as error:
            log.exception("The take failed")
            self.error = tr("The take failed unexpectedly: {reason}", reason=error)
        finally:
            self._silence()
            self._listener.holders.discard(self)
            self.phase = phase

    def _perform(self) -> None:
        try:
            capture, frames = self._prepare()
            self._count_in(capture)
        except BaseException:
            self._discard()
            raise
        recorder = self._begin_recording(capture, frames)
        try:
            self._record(capture, recorder)
        except VocalTrainerError as error:  # a full disk: what came before is kept
            self._own_notices.append(str(error))
        except Exception:
            log.exception("The take was cut short")
            self._own_notices.append(tr("The take was cut short by an unexpected error."))
        self._silence()
        self._finish(recorder)

    def _prepare(self) -> tuple[Capture, FrameReader]:
        listener = self._listener
        listener.holders.add(self)
        while (
            listener.state in ("starting", "compiling")
            or (listener.capture and listener.connecting)
            or (self.exercise and kernels.compiling())
        ):
            self._pause()
        capture = listener.capture
        if capture is None:
            raise VocalTrainerError(listener.hint or no_microphone())
        frames, self._zero = listener.frames(), listener.now
        listener.player.stop()
        if self.exercise:
            listener.player.hush("drone", "metronome")
            self._conductor = Conductor(
                listener, capture, self.exercise, self.options, self._singer.tuning
            )
            self._guard = self._conductor.guard
        if not listener.demonstrating:
            start = LEAD_IN_SECONDS if self.exercise else None
            self._writer = self._store.begin_take(
                self._singer.id, self.exercise, capture.rate, start=start
            )
        return capture, frames

    def _count_in(self, capture: Capture) -> None:
        conductor = self._conductor
        if conductor is None or self.exercise is None:
            return
        self._pause()
        conductor.begin()
        self.phase = "count-in"
        voice = self._listener.voice
        if voice:
            voice.sing(())
        while not conductor.counted_in():
            if capture.ended:
                raise VocalTrainerError(self._listener.hint or _microphone_stopped())
            self._pause()
        self._zero = conductor.zero
        if voice:
            voice.sing([note.shifted(self._zero) for note in self.exercise.notes])

    def _begin_recording(self, capture: Capture, frames: FrameReader) -> Recorder:
        exercise, conductor = self.exercise, self._conductor
        start = self._zero - (LEAD_IN_SECONDS if exercise else 0)
        recorder = Recorder(capture, frames, self._writer, start)
        if exercise and conductor:
            offset = self._zero - recorder.start
            self._judging = Judging(exercise, self._singer, self.options, recorder, offset)
        else:
            self._zero = recorder.start
        self._recorder = recorder
        self._note_deaf_spans(recorder)
        return recorder

    def _record(self, capture: Capture, recorder: Recorder) -> None:
        conductor, offset = self._conductor, self._zero - recorder.start
        over, step = False, STEP_SECONDS
        while not over:
            if self._listener.now >= self._zero:
                self.phase = "singing"
            self._watch_bleed(recorder)
            over = self._stopping.wait(step) or capture.ended
            piece = recorder.collect()
            if conductor:
                conductor.follow(piece.shifted(-offset))
                heard_until = recorder.heard_until - offset
                over = over or conductor.is_over(heard_until)
                if self._judging and not over and conductor.may_be_over(heard_until):
                    self._judging.anticipate()
                if step > LAST_STEP_SECONDS and conductor.seconds_left(heard_until) < LAST_SECONDS:
                    step = LAST_STEP_SECONDS
                    self._watch_bleed(recorder, at_once=True)
            else:
                over = over or recorder.heard_until >= LONGEST_SECONDS
        if capture.ended:
            self._own_notices.append(_microphone_stopped())
        self._watch_bleed(recorder, at_once=step > LAST_STEP_SECONDS)

    def _watch_bleed(self, recorder: Recorder, *, at_once: bool = False) -> None:
        if span := self._guard.watch(at_once=at_once):
            start = span[0] if self.exercise else self._listener.now
            recorder.deaf_spans.append((start - recorder.start, span[1] - recorder.start))
            self._note_deaf_spans(recorder)

    def _note_deaf_spans(self, recorder: Recorder) -> None:
        ensemble = self._conductor.ensemble if self._conductor else None
        if ensemble and ensemble.on_speakers:
            offset = self._zero - recorder.start
            recorder.deaf_spans += [(a + offset, b + offset) for a, b in ensemble.deaf_spans()]

    def _finish(self, recorder: Recorder) -> None:
        unwanted = self._cancelling or (self.phase != "singing" and self._stopping.is_set())
        if unwanted:
            self._discard()
            raise _Cancelled
        self.phase = "scoring"
        self.track = recorder.track()
        self._own_notices += recorder.notices()
        result = self._judge()
        if refusal := recorder.refusal(self.track, result, on_speakers=self._guard.heard):
            self._discard()
            raise VocalTrainerError(refusal)
        offset = result.start if result else 0.0
        if self._writer:
            self.take = self._writer.finish(
                self.track, result, offset=offset, notices=self.notices, rest=SHOWING_SECONDS
            )
            self.saved = True
        else:
            title = self.exercise.title if self.exercise else tr("Free recording")
            self.take = Take(
                "",
                self._singer.id,
                time.time(),
                title,
                recorder.heard_until,
                self.exercise,
                result,
                offset=offset,
                has_audio=False,
            )

    def _judge(self) -> Result | None:
        try:
            return self._judging.result() if self._judging else None
        except Exception as error:
            log.exception("The take could not be scored")
            self._own_notices.append(
                tr("The take is kept, but could not be scored: {reason}", reason=error)
            )
            return None

    def _pause(self) -> None:
        if self._stopping.wait(STEP_SECONDS):
            raise _Cancelled

    def _discard(self) -> None:
        if self._writer:
            self._writer.discard()

    def _silence(self) -> None:
        if self._conductor:
            self._conductor.stop()
        if voice := self._listener.voice:
            voice.sing(None)
        self._listener.player.hush()


def _microphone_stopped() -> str:
    return tr("The microphone stopped during the take. Anything sung until then is kept.")
