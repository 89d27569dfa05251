"""Recording a voice check from the microphone."""

import time

import numpy as np

from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.store.voice_checks import VoiceCheck
from vocaltrainer.voice.quality import held_part, voice_quality

HOLD_SECONDS = 3.5
PATIENCE_SECONDS = 15
LOOK_BACK_SECONDS = 5  # a false start on another note is forgotten after this long


class CheckRun:
    """Listens from now on. Call `poll` until it is `ended`, then `measure` off the UI thread."""

    def __init__(self, live_audio: LiveAudio) -> None:
        self.held = 0.0  # seconds on one note so far
        self._live_audio = live_audio
        self._rate = live_audio.rate
        self._microphone = live_audio.device_names[0]
        self._frames, self._samples = live_audio.frames(), live_audio.samples()
        self._track = Track.empty()
        self._blocks = [np.zeros(0, np.float32)]

    @property
    def ended(self) -> bool:
        waited = sum(map(len, self._blocks)) / self._rate
        lost = self._live_audio.state != "listening" or self._live_audio.rate != self._rate
        return self.held >= HOLD_SECONDS or waited >= PATIENCE_SECONDS or lost

    def poll(self) -> None:
        self._blocks.append(self._samples.read())
        recent = round(LOOK_BACK_SECONDS / FRAME_SECONDS)
        self._track = Track.join([self._track, self._frames.read()])[-recent:]
        self.held = len(held_part(self._track)) * FRAME_SECONDS

    def measure(self) -> VoiceCheck:
        samples = np.concatenate(self._blocks)
        quality = voice_quality(samples, self._rate, track_pitch(samples, self._rate))
        return VoiceCheck(time.time(), quality, self._microphone)
