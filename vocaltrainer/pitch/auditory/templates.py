"""The engine `templates`: the masking pattern against those of test tones. It needs no training."""

from functools import lru_cache

import numpy as np
from numba import njit

from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.auditory import filterbank
from vocaltrainer.pitch.auditory.base import LAG, AuditoryEngine
from vocaltrainer.pitch.auditory.decimation import split_octaves
from vocaltrainer.pitch.auditory.excess import mask
from vocaltrainer.pitch.auditory.filterbank import CHANNELS, FREQUENCIES, Response
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH
from vocaltrainer.pitch.framing import RATE

STEP = 1 / 3  # semitones between templates
HARMONICS = 12  # of equal amplitude, in a test tone
VOICED = 0.6  # the cosine between pattern and template above which a frame has a pitch
GLIDE_COST = 0.02  # in cosine, for each step that the path moves between frames
WIDEST_GLIDE = 5  # steps; further is a leap
LEAP_COST = 0.45
_TINY = np.float32(1e-12)


class TemplatesEngine(AuditoryEngine):
    limits = (21.0, 108.0)  # the whole piano

    def __init__(self, low: float = LOWEST_PITCH, high: float = HIGHEST_PITCH) -> None:
        super().__init__(low, high)
        # Templates above the range catch a voice that is too high, which would else be folded down.
        steps = np.arange(round(self.low / STEP) - 1, round((self.limits[1] + 1) / STEP))
        self._f0 = to_hz(steps * STEP) * (steps * STEP < self.high + 2 * STEP)
        self._templates = _templates(int(steps[0]), int(steps[-1]))
        self._totals = np.zeros(len(steps), np.float32)
        self._matches = np.zeros((LAG + 1, len(steps)), np.float32)
        self._origins = np.zeros((LAG + 1, len(steps)), np.int64)
        self._heard = 0

    def choose(self, response: Response) -> tuple[np.ndarray, np.ndarray]:
        amplitude, threshold = mask(response.intensity)
        matches = np.empty((len(amplitude), len(self._f0)), np.float32)
        _match(amplitude - threshold, self._templates, matches)
        best, cosine = np.empty(len(matches), np.int64), np.empty(len(matches))
        _follow(matches, self._heard, self._totals, self._matches, self._origins, best, cosine)
        self._heard += len(matches)
        confidence = np.interp(cosine, (VOICED - 0.25, VOICED + 0.25), (0, 1))
        confidence *= self._f0[best] > 0
        return self._f0[best] * (confidence > 0), confidence


@lru_cache(maxsize=4)
def _templates(first: int, last: int) -> np.ndarray:
    """Return, for each step, the excess of a test tone, weighted towards its low harmonics."""
    times = np.arange(-filterbank.BEFORE, filterbank.AFTER, dtype=np.float32) / RATE
    templates = []
    for step in range(first, last + 1):
        f0 = to_hz(step * STEP)
        numbers = np.arange(1, min(HARMONICS, int(RATE / 2 / f0)) + 1, dtype=np.float32)[:, None]
        tone = np.cos(2 * np.pi * f0 * numbers * times + numbers**2).sum(axis=0)
        amplitude, threshold = mask(filterbank.respond(split_octaves(tone), 1).intensity)
        template = (amplitude - threshold)[0] / np.sqrt(np.maximum(FREQUENCIES / f0, 1))
        templates.append(template / np.linalg.norm(template))
    return np.array(templates, np.float32)


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _match(excess: np.ndarray, templates: np.ndarray, cosines: np.ndarray) -> None:
    for frame in range(len(excess)):
        energy = _TINY
        for k in range(CHANNELS):
            energy += excess[frame, k] * excess[frame, k]
        for n in range(len(templates)):
            total = np.float32(0)
            for k in range(CHANNELS):
                total += excess[frame, k] * templates[n, k]
            cosines[frame, n] = total / np.sqrt(energy)


@njit(nogil=True, cache=True)
def _follow(
    cosines: np.ndarray,
    heard: int,
    totals: np.ndarray,
    matches: np.ndarray,
    origins: np.ndarray,
    best: np.ndarray,
    cosine: np.ndarray,
) -> None:
    """Extend the Viterbi path, and read off where it ran LAG frames ago."""
    steps, leader = len(totals), int(totals.argmax())
    for frame in range(len(cosines)):
        row, before, leap = (heard + frame) % (LAG + 1), totals.copy(), leader
        for n in range(steps):
            total, origin = before[leap] - LEAP_COST, leap
            for m in range(max(0, n - WIDEST_GLIDE), min(steps, n + WIDEST_GLIDE + 1)):
                if before[m] - GLIDE_COST * abs(n - m) > total:
                    total, origin = before[m] - GLIDE_COST * abs(n - m), m
            totals[n] = total - before[leap] + cosines[frame, n]
            matches[row, n], origins[row, n] = cosines[frame, n], origin
        step = leader = int(totals.argmax())
        for back in range(LAG):
            step = origins[(row - back) % (LAG + 1), step]
        best[frame], cosine[frame] = step, matches[(row - LAG) % (LAG + 1), step]
