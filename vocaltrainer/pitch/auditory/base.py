"""What the two masking engines share: filterbank in, a rough f0 two frames late, refined out."""

from abc import abstractmethod
from collections.abc import Callable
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
TIP = LAG + 1  # frames read provisionally: those, and the next, of which 16 ms or more are heard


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

    def _undecided(self, guess: Callable[[Response], tuple[np.ndarray, np.ndarray]]) -> Track:
        """Return the TIP frames after the final ones. Silence stands in for what is still to come.

        `guess` is given the last one's response, and says what `choose` will say of them all.
        """
        held, stretch = self._framer.held, np.zeros(self.before + REACH, np.float32)
        stretch[: len(held)] = held
        octaves = split_octaves(stretch)
        f0, confidence = guess(filterbank.respond(octaves, 1))
        f0 *= confidence > self.voiced_above
        refine(octaves, self.before - LAG * HOP, f0)
        level, bands = (np.concatenate((x, x[-1:])) for x in (self._level, self._bands))
        self._mains.copy().silence(f0, confidence, level)
        return self._next_frames(f0, confidence, level, bands)

    @abstractmethod
    def choose(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        """Return rough f0 and confidence, as float64, each LAG frames late.

        Give an f0 for any clear pitch, voice or not, so that hum can be learned; else give 0.
        """
