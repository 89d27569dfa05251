"""The engine `masking`: a small network reads pitch and voicing off the masking pattern."""

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.base import TIP, AuditoryEngine
from vocaltrainer.pitch.auditory.channel_cues import ChannelCues
from vocaltrainer.pitch.auditory.filterbank import FREQUENCIES, PER_OCTAVE, Response
from vocaltrainer.pitch.auditory.network import Network
from vocaltrainer.pitch.auditory.weights import CANDIDATES, load_weights
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH
from vocaltrainer.pitch.track import NO_FRAMES, Track

LEEWAY = 1.5  # candidates beyond each end of the range that are still searched
PEAK = 2  # candidates on each side of the best that belong to the same pitch


class MaskingEngine(AuditoryEngine):
    voiced_above = 0.65  # better than even: to a singer a wrong pitch is worse than a short gap

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        self._cues, self._network = ChannelCues(spares_notes=True), Network(load_weights())
        lowest, highest = PER_OCTAVE * np.log2(
            np.array([self.low_hz, self.high_hz]) / FREQUENCIES[0]
        )
        self._first, self._last = int(np.ceil(lowest - LEEWAY)), int(highest + LEEWAY)

    def choose(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        return self._read(self._network, self._cues.push(response))

    def tip(self) -> Track:
        return self._undecided(self._guess) if self._frames else NO_FRAMES

    def _guess(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        """A copy of the network hears this frame go on for as long as it would wait."""
        cues = self._cues.copy().push(response)
        return self._read(self._network.copy(), cues.repeat(TIP, axis=0))

    def _read(self, network: Network, cues: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        shares, confidence = network.push(cues)
        f0 = np.empty(len(shares))
        _pick(shares, self._first, self._last, f0, confidence)
        return f0, confidence


@njit(nogil=True, cache=True, error_model="numpy")
def _pick(
    shares: np.ndarray, first: int, last: int, f0: np.ndarray, confidence: np.ndarray
) -> None:
    """Take the centre of the best peak in range, and scale `confidence` by that peak's share."""
    for frame in range(len(shares)):
        best, most = first, np.float32(0)
        for k, candidate in enumerate(shares[frame, first : last + 1]):
            if candidate > most:
                best, most = first + k, candidate
        share = place = 0.0
        for k in range(max(0, best - PEAK), min(CANDIDATES, best + PEAK + 1)):
            share += shares[frame, k]
            place += shares[frame, k] * k
        confidence[frame] *= min(share, 1.0)
        f0[frame] = FREQUENCIES[0] * 2 ** (place / share / PER_OCTAVE) if share > 0.5 else 0
