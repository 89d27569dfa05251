"""What the read-out is told about each channel. No cue depends on how loud the microphone is."""

import numpy as np
from numba import njit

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


class ChannelCues:
    """Adds a memory of the last few seconds to the filterbank's response."""

    def __init__(self) -> None:
        self._past = np.zeros((4, CHANNELS), np.float32)
        self._heard = 0

    def push(self, response: Response) -> np.ndarray:
        """Return the shape (frames, CUES, CHANNELS), each cue within about 3 of zero."""
        intensity = response.intensity + QUIETEST
        amplitude, threshold = mask(intensity)
        cues = np.empty((len(intensity), CUES, CHANNELS), np.float32)
        level, strongest = np.log(intensity), np.log(intensity.max(axis=1))
        _describe(amplitude, threshold, response.detuning, response.growth, cues)
        _remember(level, strongest, amplitude, self._heard, self._past, cues)
        self._heard += len(cues)
        return cues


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
        for k in range(CHANNELS):
            now = max(level[frame, k], top - DEPTH)
            floor[k] += (now - floor[k]) * (rise if now > floor[k] else fall)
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
