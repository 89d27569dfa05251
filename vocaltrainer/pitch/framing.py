"""The engines' clock, and the buffer that turns blocks of any size into whole frames."""

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS

RATE = 16000  # Hz: every engine hears this rate
HOP = round(FRAME_SECONDS * RATE)  # samples; frame n is centred on sample n * HOP


class Framer:
    """Holds samples until a frame has `before` of them behind its centre and `after` from it on."""

    def __init__(self, before: int, after: int) -> None:
        self._length = before + after
        self._held = np.zeros(before, np.float32)

    @property
    def held(self) -> np.ndarray:
        """The samples from the start of the next frame on."""
        return self._held

    def push(self, samples: np.ndarray) -> tuple[np.ndarray, int]:
        """Return a stretch and its count of new frames. Frame n starts at its sample n * HOP."""
        stretch = np.concatenate((self._held, samples))
        count = max(0, (len(stretch) - self._length) // HOP + 1)
        self._held = stretch[count * HOP :]
        return stretch, count
