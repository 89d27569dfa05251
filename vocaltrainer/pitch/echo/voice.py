"""The singer alone, as sound at the device's own rate and as frames."""

from collections.abc import Iterable, Iterator

import numpy as np
from numba import njit

from vocaltrainer.pitch.echo.canceller import AHEAD
from vocaltrainer.pitch.echo.hearing import EchoFreeEngine
from vocaltrainer.pitch.engines import make_engine
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.quick_cache import loading_quickly
from vocaltrainer.pitch.resample import Resampler, to_mono
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.upsets import without_upsets
from vocaltrainer.ring import Ring

RISE, FALL = 1 / 16, 1 / 800  # of a level, for each sample: 1 ms up and 50 ms down
SOFTENING = 2.0  # times what is left of the echo: sound this faint is halved
FAINTEST = 1e-18
ENGINE_SECONDS = 0.1  # of silence, which brings out the last frames


class VoiceFilter:
    """Above 8 kHz the echo is not taken out, but turned down as far as it was just below.

    While there is no echo, the sound comes through unchanged.
    """

    def __init__(self, rate: int, *, holds: int = 0) -> None:
        self.rate = rate
        self.engine = EchoFreeEngine(make_engine("masking"), holds=holds)
        self._down, self._up = Resampler(rate), Resampler(RATE, rate)
        self._waiting = np.zeros(0, np.float32)
        self._gains = Ring(2 * RATE)
        self._levels = np.zeros(8)
        self._given = 0

    def push(self, samples: np.ndarray) -> tuple[np.ndarray, Track]:
        """Hear up to a second. Return the voice, a few ms behind it, and the new frames."""
        canceller = self.engine.canceller
        first = canceller.heard.count
        frames = self.engine.push(self._down.push(samples), hurried=True)
        last = canceller.heard.count
        change, gains = canceller.echo.read(first, last), np.empty(last - first, np.float32)
        softening = SOFTENING * self.engine.gate.left
        _soften(canceller.heard.read(first, last), change, gains, self._levels, softening)
        self._gains.write(gains)
        change, waiting = self._up.push(change), np.concatenate((self._waiting, samples))
        given, self._waiting = self._given, waiting[len(change) :]
        self._given += len(change)
        gains = self._gains.read(given * RATE // self.rate, self._given * RATE // self.rate + 1)
        _add_turned_down(waiting, gains, given * RATE % self.rate, self.rate, change)
        return change, frames

    def flush(self) -> tuple[np.ndarray, Track]:
        owed, end = len(self._waiting), (self._given + len(self._waiting)) / self.rate
        voice, frames = self.push(np.zeros(round(ENGINE_SECONDS * self.rate), np.float32))
        return voice[:owed], frames.between(0, end)

    def through(
        self, seconds: Iterable[tuple[np.ndarray, np.ndarray]]
    ) -> Iterator[tuple[np.ndarray, Track]]:
        """Hear a whole recording, given as each of its seconds with what was played in it."""
        resampler = Resampler(self.rate)
        for heard, played in seconds:
            second = np.pad(to_mono(played), (0, self.rate - len(played)))
            self.engine.canceller.play(resampler.push(second))
            yield self.push(to_mono(heard))
        yield self.flush()


def voice_alone(samples: np.ndarray, played: np.ndarray, rate: int) -> tuple[np.ndarray, Track]:
    """Return a recording's sound and track without the echo of `played`, at the same rate."""
    voice = VoiceFilter(rate, holds=AHEAD)
    spans = (slice(first, first + rate) for first in range(0, len(samples), rate))
    sounds, frames = zip(*voice.through((samples[s], played[s]) for s in spans), strict=True)
    track = without_upsets(Track.join(frames), voice.engine.canceller.upsets)
    return np.concatenate(sounds), track


def warm_up() -> None:
    """Compile every kernel that listening needs, or load it from the cache."""
    noise = np.random.default_rng(0).normal(0, 0.1, RATE // 4).astype(np.float32)
    with loading_quickly():
        voice_alone(noise, noise, RATE // 2)


@njit(nogil=True, cache=True)
def _soften(
    heard: np.ndarray, echo: np.ndarray, gains: np.ndarray, levels: np.ndarray, softening: float
) -> None:
    """Fill in the gain for `heard`, and turn `echo` into what must be added to give the voice."""
    for n in range(len(heard)):
        left = heard[n] - echo[n]
        # A second difference keeps the top of the band.
        left_top, echo_top = left - 2 * levels[4] + levels[5], echo[n] - 2 * levels[6] + levels[7]
        levels[4], levels[5], levels[6], levels[7] = left, levels[4], echo[n], levels[6]
        for i, value in enumerate((np.float64(left), np.float64(echo[n]), left_top, echo_top)):
            step = value * value - levels[i]
            levels[i] += step * (RISE if step > 0 else FALL)
            if levels[i] < FAINTEST:
                levels[i] = 0.0
        below = levels[0] / (levels[0] + softening * levels[1]) if levels[1] else 1.0
        gains[n] = below * (levels[2] / (levels[2] + levels[3]) if levels[3] else 1.0)
        echo[n] = below * left - gains[n] * heard[n]


@njit(nogil=True, cache=True)
def _add_turned_down(
    samples: np.ndarray, gains: np.ndarray, phase: int, rate: int, out: np.ndarray
) -> None:
    """Add `samples` at `rate` to `out`, under `gains` at 16 kHz."""
    for n in range(len(out)):
        out[n] += samples[n] * gains[(phase + n * RATE) // rate]
