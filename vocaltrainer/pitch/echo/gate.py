"""Telling a voice from what is left of the echo, which is still a clean tone, however faint.

What is left has three parts: the echo as it was taken out, only softer; the room ringing on for
longer than the filter; and distortion, at any frequency. Their sizes are measured while nobody
sings, and a frame keeps its pitch only if its harmonics stand well above their sum.
"""

from copy import copy

import numpy as np
from numba import njit

from vocaltrainer.pitch.auditory.filterbank import AFTER
from vocaltrainer.pitch.echo.canceller import Canceller, EchoState
from vocaltrainer.pitch.echo.solving import TAPS
from vocaltrainer.pitch.echo.spectra import hann, power
from vocaltrainer.pitch.framing import HOP, RATE
from vocaltrainer.pitch.track import Track

SIZE = 1024
LOWEST, BINS = 6, 257  # 94 to 4000 Hz
HARMONICS = 8
SOFTER, RINGING, DISTORTED = range(3)
USUAL = 10 ** (np.array([-22, -30, -30]) / 10)  # each part's size, until it is measured
LEAST = 10 ** (np.array([-18, -30, -18]) / 10)  # a voice must always stand above these
SAFETY = 10 ** (np.array([9, 13, 11]) / 10)  # and this far above what was measured
FALL = 0.8  # of the echo, in a frame
RINGS_AFTER, RINGS_ON = 45, 0.95  # frames, and what is left after each
RINGS_AT_ONCE = 0.3  # the filter's own errors ring too
OPENING, OPEN_FRAMES = 2.0, 30  # a voice must begin this much louder than it need go on
STRAYING = 4.0  # times the echo, while it is not known where it went
DOUBTED = 10.0  # times the filter's own doubt, while that is more than was measured
STILL_RINGING = 0.1  # of the ringing, which the doubt is about too
YOUNG_FRAMES = 200  # of measuring, in which it forgets sooner
RESTING_FRAMES = 150  # since the last sung frame, before anything is measured
MEMORY, YOUNG_MEMORY = 0.995, 0.97
SURPRISE, PITCHED_SURPRISE = 10.0, 4.0  # the most by which one frequency may exceed the guess
NOISE_STEP, NOISE_RISE, FIRST_NOISE = 0.05, 1e-3, 1e-6
SILENT_FRAMES = 500  # with no echo: by then the largest room has rung out
_SUNG, _OPEN, _MEASURED = range(3)
_WINDOW = hann(SIZE)


class EchoGate:
    def __init__(self) -> None:
        self._sizes = np.stack((USUAL, np.zeros(3), np.zeros(3)))  # and the two sums behind them
        self._parts = np.zeros((3, BINS))
        self._earlier = np.zeros((RINGS_AFTER, BINS))
        self._noise = np.full(BINS, FIRST_NOISE)
        self._marks = np.array([-SILENT_FRAMES, -SILENT_FRAMES, 0])  # last sung, last passed, count
        self._echoed = -SILENT_FRAMES

    @property
    def left(self) -> float:
        """The measured share of the echo's power that is not taken out."""
        return float(self._sizes[0].sum())

    @property
    def needed(self) -> float:
        """The share of the echo's power that a voice in unison with it must have."""
        return float(_bars(self._sizes[0]).max())

    def judge(self, frames: Track, canceller: Canceller, origin: int) -> Track:
        """Return `frames` without the echo's pitches. The canceller began at sample `origin`."""
        if not len(frames):
            return frames
        number = round(frames.times[0] * RATE / HOP)
        first = number * HOP + AFTER - SIZE - origin
        last = first + SIZE + (len(frames) - 1) * HOP
        echo, straying = canceller.echo.read(first, last), canceller.state == EchoState.STRAYING
        if echo.any():
            self._echoed = number + len(frames)
        elif number > self._echoed + SILENT_FRAMES:
            return frames
        windows = np.empty((len(frames), 2, SIZE), np.float32)
        _cut(canceller.heard.read(first, last), echo, windows)
        spectra = power(np.fft.rfft(windows)[..., :BINS])
        drop = np.zeros(len(frames), np.bool_)
        doubt = canceller.doubt[:: TAPS // SIZE][:BINS] * np.float32(DOUBTED)
        _judge(spectra, frames.f0, number, straying, doubt, *self._state, drop)
        return frames.unvoiced(drop)

    def judge_tip(self, tip: Track, canceller: Canceller, origin: int) -> Track:
        """Judge provisional frames, and remember nothing. Only a final frame opens the gate."""
        voiced = tip.voiced
        if not voiced.any():
            return tip
        number = round(tip.times[0] * RATE / HOP)
        if self._marks[_OPEN] + OPEN_FRAMES < number <= self._echoed + SILENT_FRAMES:
            return tip.unvoiced(voiced)
        twin = copy(self)
        twin._sizes, twin._parts, twin._earlier, twin._noise, twin._marks = (
            part.copy() for part in self._state
        )
        return twin.judge(tip, canceller, origin)

    @property
    def _state(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        return self._sizes, self._parts, self._earlier, self._noise, self._marks


@njit(nogil=True, cache=True)
def _cut(heard: np.ndarray, echo: np.ndarray, windows: np.ndarray) -> None:
    for frame in range(len(windows)):
        for i in range(SIZE):
            at = frame * HOP + i
            windows[frame, 0, i] = (heard[at] - echo[at]) * _WINDOW[i]
            windows[frame, 1, i] = echo[at] * _WINDOW[i]


@njit(nogil=True, cache=True)
def _bars(sizes: np.ndarray) -> np.ndarray:
    bars = np.empty(3)
    for part in range(3):
        bars[part] = min(max(sizes[part] * SAFETY[part], LEAST[part]), STRAYING)
    return bars


@njit(nogil=True, cache=True, error_model="numpy")
def _judge(
    spectra: np.ndarray,
    f0: np.ndarray,
    number: int,
    straying: bool,
    doubt: np.ndarray,
    sizes: np.ndarray,
    parts: np.ndarray,
    earlier: np.ndarray,
    noise: np.ndarray,
    marks: np.ndarray,
    drop: np.ndarray,
) -> None:
    for index in range(len(f0)):
        frame, left, echo = number + index, spectra[index, 0], spectra[index, 1]
        sounding = _ring_on(echo, parts, earlier[frame % RINGS_AFTER])
        if f0[index] > 0:
            bars = _bars(sizes[0])
            voice = bar = doubted = hiss = 0.0
            for harmonic in range(1, HARMONICS + 1):
                k = int(harmonic * f0[index] * SIZE / RATE + 0.5)
                if k < BINS:
                    voice += left[k]
                    hiss += min(noise[k], parts[SOFTER, k])  # which may carry a faint echo over
                    share = STRAYING if straying else min(doubt[k], STRAYING)
                    doubted += share * (parts[SOFTER, k] + STILL_RINGING * parts[RINGING, k])
                    for part in range(3):
                        bar += bars[part] * parts[part, k]
            opening = OPENING if frame > marks[_OPEN] + OPEN_FRAMES else 1.0
            drop[index] = voice < opening * (max(bar, doubted) + hiss)
            if not drop[index]:
                marks[_OPEN] = frame
            if voice > OPENING * bar:
                marks[_SUNG] = frame
        resting = frame > marks[_SUNG] + RESTING_FRAMES
        if sounding and resting and not straying and _learnt(doubt, parts[SOFTER]):
            marks[_MEASURED] += 1
            memory = MEMORY if marks[_MEASURED] > YOUNG_FRAMES else YOUNG_MEMORY
            _measure(
                left, parts, noise, sizes, memory, PITCHED_SURPRISE if f0[index] > 0 else SURPRISE
            )


@njit(nogil=True, cache=True)
def _learnt(doubt: np.ndarray, echo: np.ndarray) -> bool:
    """Whether what is left is the lasting part, and not what the filter is about to learn."""
    doubted = whole = 0.0
    for k in range(BINS):
        doubted += doubt[k] * echo[k]
        whole += echo[k]
    return doubted <= whole


@njit(nogil=True, cache=True)
def _ring_on(echo: np.ndarray, parts: np.ndarray, earlier: np.ndarray) -> bool:
    """Bring the three parts' shapes up to this frame, and return whether any is left."""
    total = ringing = 0.0
    for k in range(BINS):
        parts[SOFTER, k] = max(FALL * parts[SOFTER, k], echo[k])
        parts[RINGING, k] += (1 - RINGS_ON) * (
            max(earlier[k], RINGS_AT_ONCE * echo[k]) - parts[RINGING, k]
        )
        earlier[k] = echo[k]
        total += parts[SOFTER, k]
        ringing += parts[RINGING, k]
    parts[DISTORTED] = total / BINS
    return total + ringing > FIRST_NOISE


@njit(nogil=True, cache=True, error_model="numpy")
def _measure(
    left: np.ndarray,
    parts: np.ndarray,
    noise: np.ndarray,
    sizes: np.ndarray,
    memory: float,
    most: float,
) -> None:
    """Share out each frequency among the parts and the room's noise, as they would predict it."""
    size, explained, total = sizes[0], sizes[1], sizes[2]
    for part in range(3):
        explained[part] *= memory
        total[part] *= memory
    for k in range(LOWEST, BINS):
        guess = noise[k] + size[0] * parts[0, k] + size[1] * parts[1, k] + size[2] * parts[2, k]
        surprise = min(left[k] / guess, most)
        noise[k] *= 1 + NOISE_STEP * (surprise - 1) * noise[k] / guess + NOISE_RISE
        for part in range(3):
            explained[part] += surprise * size[part] * parts[part, k]
            total[part] += parts[part, k]
    for part in range(3):
        if total[part] > FIRST_NOISE:
            size[part] = max(explained[part] / total[part], LEAST[RINGING] / 10)
