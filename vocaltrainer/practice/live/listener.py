"""Hearing one run of input without the app's own sound."""

import math
from dataclasses import dataclass

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.mixer import Mixer
from vocaltrainer.pitch.echo.canceller import LOOK
from vocaltrainer.pitch.echo.voice import VoiceFilter
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.resample import Resampler
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.upsets import Upset
from vocaltrainer.practice.live.loudness import SpeakerEcho
from vocaltrainer.ring import Ring

JOINING_SECONDS = 1.0  # of what an output has played already, which may still be in the air
LATE_CALLBACK = RATE // 20  # samples


@dataclass
class _Feed:
    """An output, on its way to the canceller."""

    mixer: Mixer
    resampler: Resampler
    position: int  # in the mixer's sound
    origin: float  # the canceller's count at the mixer's first sample


class Listener:
    """It carries on what the `earlier` one has learnt of the room."""

    def __init__(self, capture: Capture, earlier: "Listener | None" = None) -> None:
        self.capture = capture
        self._filter = VoiceFilter(capture.rate)
        self._canceller, self._gate = self._filter.engine.canceller, self._filter.engine.gate
        self.echo: SpeakerEcho | None = None
        self._measured_at = 0
        self._feed: _Feed | None = None
        if earlier:
            self._canceller.remember(earlier._canceller)

    @property
    def upsets(self) -> list[Upset]:
        """On the input's clock."""
        return [upset.shifted(self.capture.start) for upset in tuple(self._canceller.upsets)]

    def hear(self, samples: np.ndarray, mixer: Mixer | None) -> Track:
        """Add the singer's part of `samples` to the capture's voice, and return the new frames."""
        capture, pieces = self.capture, []
        if mixer and math.isfinite(mixer.clock.origin):
            self._follow(mixer)
        for first in range(0, len(samples), capture.rate):
            pieces.append(
                _keep(capture.voice, *self._filter.push(samples[first : first + capture.rate]))
            )
        return pieces[0] if len(pieces) == 1 else Track.join(pieces)

    def reflect(self) -> None:
        """Do the canceller's slow work. Call it once the frames are on their way."""
        self._canceller.look()
        if self._canceller.heard.count >= self._measured_at + LOOK:
            self._measured_at, self.echo = self._canceller.heard.count, self._measured()

    def flush(self) -> Track:
        return _keep(self.capture.voice, *self._filter.flush())

    def _measured(self) -> SpeakerEcho | None:
        delay, gain = self._canceller.delay, self._canceller.gain
        if delay is None or not gain:
            return None
        return SpeakerEcho(delay, 10 * math.log10(gain), 10 * math.log10(self._gate.needed))

    def _follow(self, mixer: Mixer) -> None:
        """Give the canceller all that has been played, and tell it how the two clocks stand."""
        canceller, feed, count = self._canceller, self._feed, mixer.sound.count
        began = (mixer.clock.origin - self.capture.clock.origin) * RATE
        if feed is None or feed.mixer is not mixer or count - feed.position > mixer.sound.capacity:
            position = max(0, count - round(JOINING_SECONDS * mixer.rate))
            since = position * RATE / mixer.rate
            canceller.played.skip(max(0, round(began + since) - canceller.played.count))
            feed = self._feed = _Feed(
                mixer, Resampler(mixer.rate), position, canceller.played.count - since
            )
        if (skipped := mixer.skipped) and feed.position <= skipped.start < count:
            canceller.play(feed.resampler.push(mixer.sound.read(feed.position, skipped.start)))
            feed.position, count = skipped.stop, max(count, skipped.stop)  # never in the air
            feed.origin -= len(skipped) * RATE / mixer.rate
        if count > feed.position:
            canceller.play(feed.resampler.push(mixer.sound.read(feed.position, count)))
        # After a gap in the output, its clock takes most of a second to show it.
        handed = canceller.played.count - canceller.heard.count + LATE_CALLBACK
        feed.position, canceller.lead = count, min(round(feed.origin - began), handed)


def _keep(voice: Ring, samples: np.ndarray, frames: Track) -> Track:
    voice.write(samples)
    return frames
