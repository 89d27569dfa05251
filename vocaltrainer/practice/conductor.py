"""The time of a take: counting the singer in, and knowing when they have finished."""

from vocaltrainer.audio.capture import Capture
from vocaltrainer.audio.echo import input_time
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.bleed import BleedGuard
from vocaltrainer.practice.cue import cue_for
from vocaltrainer.practice.ensemble import Ensemble
from vocaltrainer.practice.listening import Listener
from vocaltrainer.practice.options import TakeOptions

DECIDE_SECONDS = 0.25  # before the output reaches the first note
MARGIN_SECONDS = 0.1
TAIL_SECONDS = 0.4  # of sound, for a last note that is late or long
ENGINE_SECONDS = 0.05  # by which the frames trail the sound
GIVEN_UP_SECONDS = 8.0  # of silence, in free timing
NEVER_BEGAN_SECONDS = 20.0
FREE_SLOWEST = 5  # times the written length; only a noise that sounds like singing lasts longer
VOICE_FRAMES = 10  # in a row; a stray voiced frame is not the singer


class Conductor:
    """Making one is slow. `zero` is the listener's time at which the exercise is heard to begin."""

    def __init__(
        self,
        listener: Listener,
        capture: Capture,
        exercise: Exercise,
        options: TakeOptions,
        tuning: Tuning,
    ) -> None:
        from vocaltrainer.scoring.live import Follower

        self.cue = cue_for(exercise, tuning, options.timing)
        self.mixer = mixer = listener.player.mixer
        self.ensemble = Ensemble(exercise, self.cue, options, tuning, mixer.rate) if mixer else None
        self.guard = BleedGuard(listener, self.ensemble)
        free = options.timing == "free"
        self.follower = Follower(exercise, tuning, any_key=options.any_key) if free else None
        self.zero = float("inf")
        self._listener, self._capture, self._exercise = listener, capture, exercise
        self._last_voiced: float | None = None
        self._voiced_run = 0

    def begin(self) -> None:
        self.zero = self._listener.now + self.cue.seconds + self._listener.delay
        if self.mixer and self.ensemble:
            self.ensemble.begin(self.mixer)

    def counted_in(self) -> bool:
        """Call often in the count-in. Once it is true, `zero` is final and the parts may play."""
        mixer = self.mixer
        first = self.ensemble.playback.first if self.ensemble else None
        if mixer is None or mixer.ended or first is None:
            return self._listener.now >= self.zero - DECIDE_SECONDS
        entry = first + round(self.cue.seconds * mixer.rate)
        played_at = input_time(self._capture, mixer, entry)
        self.zero = played_at + self._listener.delay
        if mixer.sound.count < entry - DECIDE_SECONDS * mixer.rate:
            return False
        first_click = played_at + self.cue.clicks[0][0]
        echo = self.guard.test_cue(self._listener.now - first_click + MARGIN_SECONDS)
        calibration = self._listener.calibration
        if echo and not (calibration and calibration.method == "hand"):
            self.zero = played_at + echo.delay  # streams shift a little each time that they open
        return True

    def follow(self, piece: Track) -> None:
        """Take in new frames, in the exercise's time."""
        if self.follower is None:
            return
        self.follower.push(piece)
        for time, voiced in zip(piece.times.tolist(), piece.voiced.tolist(), strict=True):
            self._voiced_run = self._voiced_run + 1 if voiced else 0
            if self._voiced_run >= VOICE_FRAMES:
                self._last_voiced = time

    def seconds_left(self, heard_until: float) -> float:
        """Return how long the take goes on after this frame; infinite in free timing."""
        if self.follower:
            return float("inf")
        return self._exercise.duration + TAIL_SECONDS - ENGINE_SECONDS - heard_until

    def may_be_over(self, heard_until: float) -> bool:
        """Whether the singer has come to the end, though the take still waits for more."""
        if self.follower:
            return self.follower.position >= self._exercise.duration - EPSILON
        return heard_until >= self._exercise.duration

    def is_over(self, heard_until: float) -> bool:
        duration = self._exercise.duration
        if self.follower is None:
            return self.seconds_left(heard_until) <= 0
        if self.follower.finished or heard_until > FREE_SLOWEST * duration + NEVER_BEGAN_SECONDS:
            return True
        if self._last_voiced is None:
            return heard_until > NEVER_BEGAN_SECONDS and self.follower.index == 0
        return heard_until - self._last_voiced > GIVEN_UP_SECONDS

    def stop(self) -> None:
        if self.ensemble:
            self.ensemble.stop()
