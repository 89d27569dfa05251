"""Whether the microphone's signal is fit to sing into: muted, clipping or very quiet."""

import math

import numpy as np

from vocaltrainer.audio.devices.system import permission_advice
from vocaltrainer.language import tr
from vocaltrainer.pitch.track import FRAME_SECONDS, SILENCE_DB, Track

CLIPPED_PEAK = 0.985
CLIPPED_SECONDS = 0.1  # of blocks at full scale; a clap or a knock is shorter
QUIET_DB = -48.0  # singing that never rises above this is lost in a cheap converter's noise
QUIET_SECONDS = 1.0  # of voice, before its level is judged
MUTED_SECONDS = 2.0  # of exact zeros from the start
GATED_SECONDS = 15.0  # of exact zeros later on: a noise gate gives them between phrases
METER_FALL_DB = 40.0  # a second


class SignalHealth:
    """Fed a stream's samples and frames. Old evidence fades over `memory` seconds."""

    def __init__(self, rate: int, *, memory: float = math.inf) -> None:
        self.level = SILENCE_DB  # RMS in dBFS; rises at once and falls like a meter's needle
        self.ever_sounded = False
        self._rate = rate
        self._memory = memory
        self._zero_seconds = self._clipped_seconds = self._quiet_seconds = 0.0
        self._seconds = 0.0
        self._last_loud = -math.inf

    def hear(self, samples: np.ndarray, frames: Track) -> None:
        seconds = len(samples) / self._rate
        self._seconds += seconds
        fade = math.exp(-seconds / self._memory)
        self._clipped_seconds *= fade
        self._quiet_seconds *= fade
        if len(samples):
            self._hear_samples(samples, seconds)
        sung = frames.level[frames.voiced]
        if len(sung) and sung.max() > QUIET_DB:
            self._last_loud, self._quiet_seconds = self._seconds, 0.0
        elif self._seconds - self._last_loud >= 3 * self._memory:
            self._quiet_seconds += len(sung) * FRAME_SECONDS

    def _hear_samples(self, samples: np.ndarray, seconds: float) -> None:
        energy = float(samples @ samples)
        level = 10 * math.log10(energy / len(samples)) if energy else SILENCE_DB
        self.level = max(level, self.level - METER_FALL_DB * seconds, SILENCE_DB)
        self.ever_sounded |= energy > 0
        self._zero_seconds = 0.0 if energy else self._zero_seconds + seconds
        if energy > CLIPPED_PEAK**2 and np.abs(samples).max() >= CLIPPED_PEAK:
            self._clipped_seconds += seconds

    @property
    def trouble(self) -> str:
        """One of "muted", "clipping" and "quiet", or empty."""
        if self._zero_seconds >= (GATED_SECONDS if self.ever_sounded else MUTED_SECONDS):
            return "muted"
        if self._clipped_seconds >= CLIPPED_SECONDS:
            return "clipping"
        return "quiet" if self._quiet_seconds >= QUIET_SECONDS else ""


def advice(trouble: str) -> str:
    """Return what to do about a `SignalHealth.trouble`."""
    if trouble == "muted":
        silent = tr(
            "The microphone is silent: it is muted, or the app has no permission to use it."
        )
        return f"{silent} {permission_advice()}"
    if trouble == "clipping":
        return tr("The microphone is overloaded. Move back from it, or turn its level down.")
    if trouble == "quiet":
        return tr("The microphone is very quiet. Move closer to it, or turn its level up.")
    return ""
