"""A recording as a part for the mixer, made a little ahead of the ear."""

import threading
import time
from collections.abc import Callable, Iterable

import numpy as np

from vocaltrainer.audio.mixer import Part
from vocaltrainer.audio.synthesis.stretching import fitted_between
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Recording

HEAD_SECONDS = 1  # made before it is ready
LEAD_SECONDS = 8  # kept made while it plays, to ride out a busy computer
STEP_SECONDS = 0.05
IDLE_SECONDS = 0.5  # with nobody playing it, its thread ends

_starting: set["RecordedPart"] = set()  # not yet ready; no other runs far ahead meanwhile


class RecordedPart(Part):
    """`seconds` of a recording, from the time `at`. Playing it never waits, and holds few samples.

    Wherever the recording is not made in time, or cannot be, `meanwhile` is heard. `failed` is
    called with the reason, from another thread.
    """

    def __init__(
        self,
        recording: Recording,
        seconds: float,
        rate: int,
        volume: float = 1.0,
        *,
        at: float = 0.0,
        meanwhile: Part | None = None,
        failed: Callable[[str], object] = lambda reason: None,
    ) -> None:
        super().__init__((), rate, volume)
        self._recording, self._seconds, self._rate = recording, seconds, rate
        self._meanwhile, self._failed = meanwhile, failed
        self._origin, self._longest = round(at * rate), rate
        self.length = self._origin + round(seconds * rate)
        self._made: dict[int, np.ndarray] = {}  # by the second
        self._ear: int | None = None  # the sample that was last played
        self._ready, self._broken = threading.Event(), False
        self._working = self._muted = False
        _starting.add(self)
        self._wake()

    def wait(self, seconds: float | None = None) -> bool:
        """Wait until it can be played from its start, or has failed; return whether it can."""
        return self._ready.wait(seconds) and not self._broken

    @property
    def silent(self) -> bool:
        return super().silent and (self._meanwhile is None or self._meanwhile.silent)

    def add_to(
        self, mix: np.ndarray, first: int, *, muted: bool = False, side: np.ndarray | None = None
    ) -> None:
        self._ear, self._muted = first, muted
        if not (self._working or self._broken or muted) and first < self.length:
            self._wake()
        low, high = max(first, self._origin), min(first + len(mix), self.length)
        due = range(self._second(low), self._second(high - 1) + 1) if low < high else range(0)
        found = [(second, self._made.get(second)) for second in due]
        self._sounds = [(self._origin + s * self._rate, x) for s, x in found if x is not None]
        self._starts = [start for start, _ in self._sounds]
        missing = len(self._sounds) < len(due)
        super().add_to(mix, first, muted=muted or missing, side=side)  # it fades in when it comes
        if self._meanwhile:
            self._meanwhile.add_to(mix, first, muted=muted or not missing, side=side)

    def _second(self, sample: int) -> int:
        return max(0, sample - self._origin) // self._rate

    def _wake(self) -> None:
        self._working = True
        threading.Thread(target=self._work, name="vocaltrainer-part", daemon=True).start()

    def _work(self) -> None:
        try:
            ear, moved = self._ear, time.monotonic()
            while time.monotonic() - moved < IDLE_SECONDS and not self._muted:
                busy = self._make_next()
                if not busy:
                    time.sleep(STEP_SECONDS)
                if busy or ear != self._ear:
                    ear, moved = self._ear, time.monotonic()
        except VocalTrainerError as error:
            self._broken = True
            self._failed(str(error))
        except Exception:
            self._broken = True
            raise
        finally:
            self._be_ready()
            self._working = False

    def _make_next(self) -> bool:
        """Make the next second that is wanted, and return whether there was one."""
        ear, rate = self._ear, self._rate
        now, end = self._second(ear or 0), self._second(self.length - 1) + 1
        for second in [second for second in self._made if second < now]:
            del self._made[second]
        second = next((s for s in range(now, end) if s not in self._made), now + LEAD_SECONDS)
        if second >= now + HEAD_SECONDS:
            self._be_ready()
        lead = HEAD_SECONDS + (ear is not None) if _starting or ear is None else LEAD_SECONDS
        if second >= now + lead:
            return False
        span = (second * rate, (second + 1) * rate)
        self._made[second] = fitted_between(self._recording, self._seconds, rate, *span)
        return True

    def _be_ready(self) -> None:
        _starting.discard(self)
        self._ready.set()


def wait_for_recordings(parts: Iterable[Part], seconds: float | None) -> None:
    """Wait until the recordings among `parts` can be played, for at most so long in all."""
    began = time.monotonic()
    for part in parts:
        if isinstance(part, RecordedPart):
            part.wait(None if seconds is None else max(0.0, began + seconds - time.monotonic()))
