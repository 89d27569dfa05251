"""A pitch engine that hears only what the speakers did not play."""

import numpy as np

from vocaltrainer.pitch.echo.canceller import Canceller
from vocaltrainer.pitch.echo.gate import EchoGate
from vocaltrainer.pitch.engines import BaseEngine
from vocaltrainer.pitch.track import Track

SHORT_BLOCK = 1024  # samples


class EchoFreeEngine:
    """Hears 16 kHz like `engine`, which has had `origin` samples. Give `canceller` what is played.

    It holds back `holds` samples, for played sound that comes no sooner than its echo.
    """

    def __init__(self, engine: BaseEngine, *, origin: int = 0, holds: int = 0) -> None:
        self.canceller, self.gate = Canceller(), EchoGate()
        self._engine, self._origin, self._holds = engine, origin, holds
        self._held = np.zeros(0, np.float32)

    def push(self, samples: np.ndarray, *, hurried: bool = False) -> Track:
        """If `hurried`, a short block's frames do not wait for the canceller's `look`: call it."""
        if self._holds:
            samples = np.concatenate((self._held, samples))
            samples, self._held = samples[: -self._holds], samples[-self._holds :]
        pieces, canceller = [], self.canceller
        while len(samples):
            canceller.look()
            size = len(samples) if hurried and len(samples) <= SHORT_BLOCK else canceller.room
            piece, samples = samples[:size], samples[size:]
            frames = self._engine.push(canceller.cancel(np.ascontiguousarray(piece)))
            pieces.append(self.gate.judge(frames, canceller, self._origin))
        return pieces[0] if len(pieces) == 1 else Track.join(pieces)

    def tip(self) -> Track:
        """Return the engine's provisional frames, without the echo's pitches."""
        return self.gate.judge_tip(self._engine.tip(), self.canceller, self._origin)
