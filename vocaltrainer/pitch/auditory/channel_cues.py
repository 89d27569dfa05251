"""What the read-out is told about each channel. No cue depends on how loud the microphone is."""

import numpy as np
from numba import njit
from numpy.lib.stride_tricks import sliding_window_view

from vocaltrainer.pitch.auditory.excess import mask
from vocaltrainer.pitch.auditory.filterbank import CHANNELS, Response

CUES = 8
QUIETEST = np.float32(1e-13)  # intensity: well under the last bit of a 16-bit recording
# Levels are natural logarithms of intensity, so 1 is 4.3 dB. Rates are shares of the gap per frame.
DEPTH = np.float32(14)  # 61 dB under a frame's strongest channel, nothing more is heard
PEAK_ATTACK = np.float32(0.2)  # slow enough that a click is not taken for the singer's level
PEAK_RELEASE = np.float32(0.002)  # five seconds: outlasts a breath between phrases
FLOOR_RISE = np.float32(0.003)  # three seconds: a note does not become the background
FLOOR_FALL = np.float32(0.04)
FORWARD_MASKING = np.float32(0.18)  # 50 ms
SETTLING = 4  # frames in which the filters are still filling, and the past says nothing
OPENING = 24  # frames in which the first background is learnt
VALLEY_CHANNELS = 8  # each way from a partial, in which to look for what lies under it
STANDS_CLEAR = 10.5  # 45 dB over that: a machine's whine hardly stands out of its own noise


class ChannelCues:
    """Adds a memory of the last few seconds to the filterbank's response.

    Whatever sounds as a stream opens is taken for its background, and the read-out is trained so.
    With `spares_notes`, a clean note that is already sounding is not.
    """

    def __init__(self, *, spares_notes: bool = False) -> None:
        self._spares_notes = spares_notes
        self._past = np.zeros((4, CHANNELS), np.float32)
        self._heard = 0

    def copy(self) -> "ChannelCues":
        twin = ChannelCues(spares_notes=self._spares_notes)
        twin._past[:], twin._heard = self._past, self._heard
        return twin

    def push(self, response: Response) -> np.ndarray:
        """Return the shape (frames, CUES, CHANNELS), each cue within about 3 of zero."""
        intensity = response.intensity + QUIETEST
        amplitude, threshold = mask(intensity)
        cues = np.empty((len(intensity), CUES, CHANNELS), np.float32)
        level, strongest = np.log(intensity), np.log(intensity.max(axis=1))
        _describe(amplitude, threshold, response.detuning, response.growth, cues)
        opening = max(0, OPENING - self._heard) if self._spares_notes else 0
        background = _under_partials(level[:opening]) if opening else level[:0]
        _remember(level, background, strongest, amplitude, self._heard, self._past, cues)
        self._heard += len(cues)
        return cues


def _under_partials(level: np.ndarray) -> np.ndarray:
    """Return the levels of the valleys between partials, in frames where one stands clear."""
    padded = np.pad(level, ((0, 0), (VALLEY_CHANNELS, VALLEY_CHANNELS)), "edge")
    sides = sliding_window_view(padded, VALLEY_CHANNELS + 1, axis=1).min(axis=2)
    valley = np.maximum(sides[:, :-VALLEY_CHANNELS], sides[:, VALLEY_CHANNELS:])
    clear = (level - valley > STANDS_CLEAR).any(axis=1, keepdims=True)
    return np.where(
        clear, sliding_window_view(padded, 2 * VALLEY_CHANNELS + 1, axis=1).min(axis=2), level
    )


@njit(inline="always")
def _limit(value: float, low: float, high: float) -> np.float32:
    return min(max(np.float32(value), np.float32(low)), np.float32(high))


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _describe(
    amplitude: np.ndarray,
    threshold: np.ndarray,
    detuning: np.ndarray,
    growth: np.ndarray,
    cues: np.ndarray,
) -> None:
    """Fill in the cues of the present: excess over the masked threshold, detuning and growth."""
    for frame in range(len(cues)):
        for k in range(CHANNELS):
            heard, masked = amplitude[frame, k], threshold[frame, k]
            cues[frame, 0, k] = np.float32(5) * (heard - masked) / (heard + masked)
        for k in range(CHANNELS):
            cues[frame, 1, k] = _limit(detuning[frame, k], -2, 2)
        for k in range(CHANNELS):
            cues[frame, 2, k] = _limit(growth[frame, k] + growth[frame, k], -2, 2)


@njit(nogil=True, cache=True, fastmath=True, error_model="numpy")
def _remember(
    level: np.ndarray,
    background: np.ndarray,
    strongest: np.ndarray,
    amplitude: np.ndarray,
    heard: int,
    past: np.ndarray,
    cues: np.ndarray,
) -> None:
    """Fill in the cues that set a channel against the rest of its frame, and against its past."""
    floor, masker, detuning, peak = past[0], past[1], past[2], past[3]
    for frame in range(len(cues)):
        top, cue = strongest[frame], cues[frame]
        young = np.float32(1 / max(1, heard + frame - SETTLING))  # a plain mean, at first
        peak[0] += (top - peak[0]) * max(young, PEAK_ATTACK if top > peak[0] else PEAK_RELEASE)
        scale = np.float32(3) * np.exp(peak[0] * np.float32(-0.25))
        rise, fall = max(young * young, FLOOR_RISE), max(young, FLOOR_FALL)
        fading = max(young, FORWARD_MASKING)
        behind = background[frame] if frame < len(background) else level[frame]
        for k in range(CHANNELS):
            now = max(behind[k], top - DEPTH)
            floor[k] += (now - floor[k]) * (rise if now > floor[k] else fall)
        for k in range(CHANNELS):
            now = max(level[frame, k], top - DEPTH)
            masker[k] += (now - masker[k]) * fading
            cue[3, k] = (now - top) * np.float32(0.25) + np.float32(1.75)
        for k in range(CHANNELS):
            now = max(level[frame, k], top - DEPTH)
            cue[4, k] = _limit((now - floor[k]) * np.float32(0.35), -2, 3.5) - np.float32(0.7)
            cue[5, k] = _limit((now - masker[k]) * np.float32(0.7), -3, 3)
        for k in range(CHANNELS):
            cue[6, k] = _limit(amplitude[frame, k] * scale, 0, 4) - np.float32(0.7)
        for k in range(CHANNELS):
            cue[7, k] = _limit((cue[1, k] - detuning[k]) * np.float32(2.5), -1.5, 1.5)
            detuning[k] = cue[1, k]
