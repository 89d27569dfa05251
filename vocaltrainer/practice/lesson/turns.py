"""Taking turns with the singer, so that the app's own sound is never taken for theirs.

A target in the singer's own voice, on the very note, is the worst thing that a loudspeaker could
play into the microphone. So nothing is heard until it has left the speakers, has come back through
the input, and has died away in the room.
"""

import math
from collections import deque
from collections.abc import Sequence
from statistics import fmean, median

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.lesson.target_voice import TargetVoice
from vocaltrainer.practice.live.live_audio import LiveAudio

MARGIN_SECONDS = 0.1  # beyond the delay, for the engine's window
QUIET_SECONDS = 0.3  # with no pitch: the room has died away
RISE_DB = 12.0  # an echo only falls, give or take its beating; this much louder is the singer
UNKNOWN_DELAY_SECONDS = 0.45  # a Bluetooth speaker may be this much later than its driver claims
LEVEL_FRAMES = 6
FALL_FRAMES = 30
FALL_DB = 2.0  # over those frames: a room falls further, even one that rings for five seconds
FAINT_DB = 24.0  # under the singer's own note: a neighbour, or the last of an echo
ABOVE_FLOOR_DB = 6.0  # a hum that never stops is no singer, however clear its pitch
FLOOR_RISE_DB = 0.5 * FRAME_SECONDS  # for each frame; any breath brings it down again
LOWEST_FLOOR_DB = -70.0
FLOOR_SECONDS, FLOOR_BLOCKS = 5, 100  # of the sound before the lesson began


class EchoTail:
    """Follows what the microphone hears once the app's sound is over, until none of it is left."""

    def __init__(self) -> None:
        self.over = False
        self._levels: deque[float] = deque(maxlen=FALL_FRAMES + LEVEL_FRAMES)
        self._lowest = math.inf
        self._seconds = self._unpitched = 0.0

    def hear(self, pitched: bool, level: float) -> None:
        self._seconds += FRAME_SECONDS
        self._unpitched = 0.0 if pitched else self._unpitched + FRAME_SECONDS
        self._levels.append(level)
        levels = list(self._levels)
        now, before = fmean(levels[-LEVEL_FRAMES:]), fmean(levels[:LEVEL_FRAMES])
        self._lowest = min(self._lowest, now)
        late = self._seconds >= UNKNOWN_DELAY_SECONDS + FALL_FRAMES * FRAME_SECONDS
        sustained = late and before - now < FALL_DB
        self.over = self._unpitched >= QUIET_SECONDS or now >= self._lowest + RISE_DB or sustained


class Turns:
    def __init__(self, live_audio: LiveAudio) -> None:
        self.voice = TargetVoice()
        self.sounding = False  # from being asked to sing until the sound has been through the input
        self._live_audio = live_audio
        self._frames = live_audio.frames()
        self._stopped = -math.inf  # when the sound last left the app
        self._tail: EchoTail | None = None
        self._faintest = -math.inf
        self._floor = _quietest(live_audio.recent(FLOOR_SECONDS))
        self._time = live_audio.now  # of the last frame
        self._levels: deque[float] = deque(maxlen=100)

    @property
    def position(self) -> float:
        """Seconds into what is being sung."""
        return self._live_audio.player.position

    def sing(self, notes: Sequence[Note]) -> None:
        self._live_audio.player.perform(self.voice.arrangement(notes))
        self.sounding, self._stopped, self._tail = True, math.inf, EchoTail()

    def stop(self) -> None:
        self._live_audio.player.stop()

    def adopt_voice(self, seconds: float) -> None:
        """Sing from now on in the voice of the last `seconds` that were read."""
        self._faintest = median(self._levels) - FAINT_DB
        self.voice = TargetVoice()
        if capture := self._live_audio.capture:
            first, last = capture.index(self._time - seconds), capture.index(self._time)
            self.voice = TargetVoice(capture.sound.read(first, last), capture.rate)

    def forget_voice(self) -> None:
        self.voice, self._faintest = TargetVoice(), -math.inf

    def read(self) -> list[float]:
        """Return the singer's pitch in each new frame, and NaN where they were not heard."""
        live_audio, frames = self._live_audio, self._frames.read()
        if self._stopped == math.inf and not live_audio.player.playing:
            self._stopped = live_audio.now
        # An echo that is being taken out would pass for the quiet after it, so go by its own delay.
        delay = max(live_audio.delay, live_audio.present_delay) if self._tail else 0.0
        deaf_until = self._stopped + delay + MARGIN_SECONDS
        heard = []
        columns = (frames.times.tolist(), frames.pitch.tolist(), frames.level.tolist())
        for self._time, pitch, level in zip(*columns, strict=True):
            self._levels.append(level)
            self._floor = max(LOWEST_FLOOR_DB, min(level, self._floor + FLOOR_RISE_DB))
            pitched = level > self._least_level and not math.isnan(pitch)
            self.sounding = self._time < deaf_until
            if self._tail and not self.sounding:
                self._tail.hear(pitched, level)
                self._tail = None if self._tail.over else self._tail
            heard.append(pitch if pitched and not self._tail else math.nan)
        return [] if live_audio.demonstrating else heard

    def tip(self) -> list[float]:
        """The same for the provisional frames that follow. They are only to be drawn."""
        tip = self._frames.tip
        if self._tail or self._live_audio.demonstrating:
            return []
        return np.where(tip.level > self._least_level, tip.pitch, np.nan).tolist()

    @property
    def _least_level(self) -> float:
        return max(self._faintest, self._floor + ABOVE_FLOOR_DB)


def _quietest(samples: np.ndarray) -> float:
    """Return the level of the quietest moment, in dB."""
    power = min(np.mean(np.square(block)) for block in np.array_split(samples, FLOOR_BLOCKS))
    return 10 * math.log10(max(power, 10 ** (LOWEST_FLOOR_DB / 10)))
