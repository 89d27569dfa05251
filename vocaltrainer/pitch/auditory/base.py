"""What the two masking engines share: filterbank in, a rough f0 two frames late, refined out."""

from abc import abstractmethod
from typing import ClassVar

import numpy as np

from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.auditory.filterbank import Response
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH, BaseEngine
from vocaltrainer.pitch.framing import HOP
from vocaltrainer.pitch.mains import HIGHEST_HUM, MainsGuard
from vocaltrainer.pitch.refine import REACH, refine
from vocaltrainer.pitch.track import BAND_EDGES, Track

LAG = 2  # frames heard after a frame before it is decided: with the filterbank's 26 ms, 46 ms


class AuditoryEngine(BaseEngine):
    voiced_above: ClassVar[float] = 0.5  # the confidence from which a frame has a pitch

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        self._mains = MainsGuard()
        self._level = np.zeros(0, np.float32)  # of the frames that are heard but not decided
        self._bands = np.zeros((0, len(BAND_EDGES) - 1), np.float32)

    def hear(self, stretch: np.ndarray, count: int) -> tuple[np.ndarray, ...]:
        octaves = split_octaves(stretch)
        response = filterbank.respond(octaves, count)
        f0, confidence = self.choose(response)
        # Only a voice, or what may be hum, is worth refining.
        f0 *= (confidence > self.voiced_above) | (f0 < HIGHEST_HUM)
        refine(octaves, self.before - LAG * HOP, f0)

        level, bands = response.loudness()
        level, bands = np.concatenate((self._level, level)), np.concatenate((self._bands, bands))
        ready = max(0, len(level) - LAG)
        self._level, self._bands = level[ready:], bands[ready:]
        f0, confidence = f0[count - ready :], confidence[count - ready :]
        self._mains.silence(f0, confidence, level[:ready])
        return f0 * (confidence > self.voiced_above), confidence, level[:ready], bands[:ready]

    def _undecided(self, f0: np.ndarray, confidence: np.ndarray) -> Track:
        """Return the LAG frames that are not final, given a guess at what `choose` will say."""
        f0 *= confidence > self.voiced_above
        if f0.any():
            # Silence stands in for what is still to come. Only a window under 80 Hz reaches it.
            stretch = np.zeros(2 * REACH + LAG * HOP, np.float32)
            heard = self._framer.held[self.before - LAG * HOP - REACH :]
            stretch[: len(heard)] = heard
            refine(split_octaves(stretch), REACH, f0)
            self._mains.copy().silence(f0, confidence, self._level)
        return self._next_frames(f0, confidence, self._level, self._bands)

    @abstractmethod
    def choose(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        """Return rough f0 and confidence, as float64, each LAG frames late.

        Give an f0 for any clear pitch, voice or not, so that hum can be learned; else give 0.
        """
