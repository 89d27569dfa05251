"""The way from the speakers to the microphone, and the two Kalman filters that learn it.

One follows the delay, its drift between the two clocks, and the gain. The other follows the room.
Both learn from half a second at a time. At that resolution a singer fills few frequencies, and each
frequency counts by how little else is heard there, so nothing has to tell when they sing.
"""

import math

import numpy as np

from vocaltrainer.pitch.echo.finding import gain_of
from vocaltrainer.pitch.echo.kernels import REACH, interpolate
from vocaltrainer.pitch.echo.solving import TAPS, Observation, correction
from vocaltrainer.pitch.echo.spectra import TINY, blurred, hann, power, smoothed
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.ring import Ring

EARLY = 48  # taps before the direct sound
WANDER = 1e-4  # share of its power by which the room may change in a second
CLOCK_DOUBT = np.array([1.0, 150e-6 * RATE, 0.1]) ** 2  # samples, samples a second, and gain
CLOCK_WANDER = np.array([0.01, 0.003, 0.005]) ** 2  # the same, in a second
DISTORTION = 3e-4  # of the mean power: no frequency is trusted to be cleaner
YOUNG_WINDOWS, YOUNG_STEPS, STEPS = 8, 8, 2

# What any room is like: the direct sound, and a tail that dies away.
_SECONDS = np.abs(np.arange(TAPS, dtype=np.float32) - EARLY) / RATE
_SHAPE = np.exp(-_SECONDS / 0.002) + 0.015 * np.exp(-_SECONDS / 0.12)
_SHAPE /= _SHAPE.sum()
_LATER = -1j * np.linspace(0, np.pi, TAPS + 1, dtype=np.float32)  # a spectrum's change with delay
_SUNG = slice(200 * TAPS // RATE, 2000 * TAPS // RATE)
_AGO = np.arange(-TAPS, 0, dtype=np.float32) / RATE


class EchoPath:
    """Sample n of the microphone holds the played samples from n - `delay_at(n)` back."""

    def __init__(self, delay: float, now: int) -> None:
        self.taps = np.zeros(TAPS, np.float32)
        self._delay, self._at = delay, now
        self._drift = 0.0  # samples a second
        self._clock_doubt = np.diag(CLOCK_DOUBT)
        self._known = np.zeros(TAPS // 2 + 1, np.float32)  # information, by frequency
        self._heard = self._played = 0.0  # energy, in all that it has learnt from
        self._strength = np.inf  # the most power that it can pass
        self._windows = 0  # since it was last upset

    @property
    def gain(self) -> float:
        """The mean share of the power that it passes, where singing has most of its own."""
        return float(power(np.fft.rfft(self.taps)[_SUNG]).mean())

    @property
    def doubt(self) -> np.ndarray:
        """The share of the echo's power by which it may be wrong, at each frequency."""
        return 1 / (smoothed(self._known, 6) * self._power() + 1)

    def delay_at(self, sample: int) -> float:
        return self._delay + self._drift * (sample - self._at) / RATE

    def source(self, played: Ring, first: int, last: int, later: float = 0.0) -> np.ndarray:
        """Return what was played, on the microphone's clock."""
        place, step = first - self.delay_at(first) - later, 1 - self._drift / RATE
        start, out = math.floor(place) - REACH, np.empty(last - first, np.float32)
        end = math.ceil(place + step * len(out)) + REACH + 1
        interpolate(played.read(start, end), place - start, step, out)
        return out

    def echo(self, played: Ring, first: int, last: int, later: float = 0.0) -> np.ndarray:
        """Return up to TAPS samples of the echo, were it `later` by so many."""
        source = np.fft.rfft(self.source(played, last - 2 * TAPS, last, later))
        return np.fft.irfft(source * np.fft.rfft(self.taps, 2 * TAPS))[first - last :]

    def gain_in(self, played: Ring, heard: Ring, first: int, last: int, tap: float) -> float:
        """Return the share of the played power that is heard, by all the taps or by this one."""
        echo, sent = self.echo(played, first, last), self.source(played, first, last, tap)
        sound, learnt = heard.read(first, last), float(echo @ echo / (sent @ sent + TINY))
        return max(gain_of(sound, echo) ** 2 * learnt, gain_of(sound, sent) ** 2)

    def begin_again(self) -> None:
        """Count the microphone's samples from 0."""
        self._delay, self._at = 0.0, 0

    def move(self, later: float, gain: float) -> None:
        """Take it that the same room is now later and louder."""
        self._delay += later
        self.taps *= gain
        self._known /= gain**2
        self._heard *= gain**2
        self._strength *= gain**2
        self._clock_doubt = np.diag(CLOCK_DOUBT * (1, 0.1, 1))

    def upset(self, share: float) -> None:
        """Allow that the room has changed by this share of its power."""
        self._forget(share)
        self._windows = 0 if share else self._windows

    def learn(self, played: Ring, heard: Ring, first: int, last: int) -> None:
        """Learn from up to TAPS samples of the microphone."""
        self._pass_time(last)
        window = np.pad(hann(last - first), (TAPS - (last - first), 0))
        source = self.source(played, last - 2 * TAPS, last)
        pair = np.stack((heard.read(last - TAPS, last), source[TAPS - EARLY : -EARLY]))
        sound, sent = np.fft.rfft(pair * window)
        self._heard += float(power(sound).sum())
        self._played += float(power(sent).sum())
        if not (sound.any() and self._played > TINY):
            return
        self._strength = min(self._strength, self._heard / self._played)
        spectrum, floor = np.fft.rfft(source), DISTORTION * float(power(sound).mean()) + TINY
        left = self._follow_clock(sound, spectrum, window, floor) if self.taps.any() else sound
        weight = _weights(left, floor)
        seen = Observation(spectrum, window, left, weight, weight * power(sent))
        doubt = _SHAPE * self._strength + blurred(self.taps**2, 16) + TINY
        self._windows += 1
        steps = YOUNG_STEPS if self._windows < YOUNG_WINDOWS else STEPS
        change = correction(seen, self._known, doubt, steps)
        if np.isfinite(change).all():
            self.taps += change
            self._known += seen.told

    def _power(self) -> np.ndarray:
        return blurred(power(np.fft.rfft(self.taps)), 32)

    def _forget(self, share: float) -> None:
        self._known /= 1 + self._known * share * self._power()

    def _pass_time(self, now: int) -> None:
        seconds = (now - self._at) / RATE
        self._delay, self._at = self.delay_at(now), now
        onward = np.array([[1, seconds, 0], [0, 1, 0], [0, 0, 1]])
        self._clock_doubt = onward @ self._clock_doubt @ onward.T + np.diag(CLOCK_WANDER * seconds)
        self._forget(WANDER * seconds)

    def _follow_clock(
        self, sound: np.ndarray, source: np.ndarray, window: np.ndarray, floor: float
    ) -> np.ndarray:
        """Correct the delay, its drift and the gain, and return what is then left of `sound`."""
        whole = source * np.fft.rfft(self.taps, 2 * TAPS)
        echo, slope = np.fft.irfft(np.stack((whole, whole * _LATER)))[:, TAPS:]
        ways = np.fft.rfft(np.stack((slope, slope * _AGO, echo)) * window)
        left = sound - ways[2]
        weighed = ways.conj() * _weights(left, floor)
        told = (weighed @ ways.T).real.astype(float)
        doubt = np.linalg.solve(np.eye(3) + self._clock_doubt @ told, self._clock_doubt)
        self._clock_doubt = (doubt + doubt.T) / 2
        step = self._clock_doubt @ (weighed @ left).real
        self._delay += float(step[0])
        self._drift += float(step[1])
        self.taps *= 1 + float(step[2])
        return left - step.astype(np.float32) @ ways


def _weights(left: np.ndarray, floor: float) -> np.ndarray:
    return 1 / (smoothed(power(left), 4) + floor)
