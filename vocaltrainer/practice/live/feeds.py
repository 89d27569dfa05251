"""Reading what the microphone has heard. Each reader keeps a position of its own."""

import threading
from collections import deque
from collections.abc import Callable
from itertools import islice

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.pitch.track import NO_FRAMES, Track

KEPT_PIECES = 2000  # about twenty seconds
TIP_PIECES = 50  # for which tips are still made after one was last looked at


class FrameFeed:
    """The latest frames, in the pieces that the engine gave."""

    def __init__(self) -> None:
        self.count = 0
        self._pieces: deque[Track] = deque(maxlen=KEPT_PIECES)
        self._tip, self._tips_until = NO_FRAMES, 0
        self._lock = threading.Lock()

    @property
    def wants_tips(self) -> bool:
        return self.count < self._tips_until

    def ask_for_tips(self) -> None:
        self._tips_until = self.count + TIP_PIECES

    def append(self, piece: Track, tip: Track = NO_FRAMES) -> None:
        with self._lock:
            self._pieces.append(piece)
            self._tip = tip
            self.count += 1

    def since(self, position: int) -> tuple[list[Track], Track, int]:
        """Return the pieces still held from `position`, their tip, and the position after them."""
        with self._lock:
            newest_first = list(islice(reversed(self._pieces), self.count - position))
            return newest_first[::-1], self._tip, self.count


class FrameReader:
    def __init__(self, feed: FrameFeed) -> None:
        self._feed, self._position = feed, feed.count
        self._tip = NO_FRAMES

    @property
    def tip(self) -> Track:
        """A provisional reading of the frames after those last read. Draw it; never judge by it.

        A later `read` gives the same times again, as final frames. It is empty until it has been
        looked at, and while the window is hidden.
        """
        self._feed.ask_for_tips()
        return self._tip

    def read(self) -> Track:
        """Return the frames since the last call, timed on the input's clock."""
        pieces, self._tip, self._position = self._feed.since(self._position)
        return pieces[0] if len(pieces) == 1 else Track.join(pieces)

    def read_curve(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the times and pitches of what `read` would give, and of the `tip` after it."""
        pieces, self._tip, self._position = self._feed.since(self._position)
        pieces.append(self.tip)
        f0 = np.concatenate([piece.f0 for piece in pieces])
        return np.concatenate([piece.times for piece in pieces]), to_pitch(f0)


class SampleReader:
    def __init__(self, current: Callable[[], Capture | None]) -> None:
        self._current = current
        self._capture = current()
        self._position = self._capture.voice.count if self._capture else 0

    def read(self) -> np.ndarray:
        """Return the singer's samples since the last call, at the input's present rate."""
        capture = self._current()
        if capture is not self._capture:
            self._capture, self._position = capture, 0
        if capture is None:
            return np.zeros(0, np.float32)
        last = capture.voice.count
        first, self._position = max(self._position, last - capture.voice.capacity), last
        return capture.voice.read(first, last)
