"""Telling whether one sound holds another, and how late, though someone sings along with it.

A singer in unison shares the partials of what is played, but never the noise between them. So
every frequency has the same say here, however loud it is.
"""

from dataclasses import dataclass

import numpy as np

from vocaltrainer.pitch.echo.spectra import TINY, hann, power, smoothed
from vocaltrainer.pitch.framing import RATE

BAND = (300.0, 3600.0)  # Hz: what a small speaker and a headset both pass
STEP = 4  # samples between the lags of a search: the band is under a quarter of the rate wide
CLEAR = 5.0  # times the usual likeness, which chance seldom reaches
LEVELLING = 6  # steps on each side
AROUND = 120  # steps on each side of a lag, which say what is usual there
FLOOR = 0.05  # of the median size; keeps empty bands from being raised to full weight
EDGE = 320  # samples that are faded at each end, since cut ends would match each other
REFLECTION = 200  # steps by which a wall, which can be louder, follows the direct sound
ARRIVAL = 4.0  # times the usual likeness
NEAR = 120  # steps on each side of no lag, in which a misfit is looked for
SURE = 6.0  # times the usual size: a few dozen partials that happen to agree do not reach it
STANDS_OUT = 3.0
WIDTH = 8  # steps, of a peak
GAIN_ROUNDS = 5
DEEPEST = 1e-4  # of the mean power: no frequency counts as emptier than this


@dataclass(frozen=True)
class Likeness:
    """How like each other two sounds are, for each lag from 0 on."""

    clarity: np.ndarray  # at every STEP samples, in times what is usual
    _cross: np.ndarray

    @property
    def best(self) -> int:
        return int(self.clarity.argmax())

    @property
    def clear(self) -> bool:
        return bool(self.clarity.max() >= CLEAR)

    @property
    def first_arrival(self) -> int:
        since = max(0, self.best - REFLECTION)
        near = self.clarity[since : self.best + 1]
        first = int((near >= min(near[-1], max(near[-1] / 2, ARRIVAL))).argmax())
        return since + first + int(near[first : first + 3].argmax())

    def lag_near(self, step: int) -> float:
        """Return the best lag within a step of this one, to an eighth of a sample."""
        size = STEP * len(self._cross)
        whole = np.fft.irfft(np.pad(self._cross, (_band(size).start, 0)), size)
        lags = STEP * step + np.arange(-STEP, STEP, 0.125)
        near = STEP * step + np.arange(-4 * STEP, 4 * STEP + 1)
        return float(lags[np.abs(np.sinc(lags[:, None] - near) @ whole[near % size]).argmax()])


def likeness(heard: np.ndarray, played: np.ndarray, taps: np.ndarray | None = None) -> Likeness:
    """Compare `heard` with each stretch of the longer `played`, as filtered by `taps`.

    At lag 0 they end together.
    """
    size, lags = 1 << (len(played) - 1).bit_length(), len(played) - len(heard)
    band = _band(size)
    source = np.fft.rfft(_faded(played), size)[band]
    if taps is not None:
        source *= np.fft.rfft(taps, size)[band]
    sound = np.fft.rfft(np.pad(_faded(heard), (lags, 0)), size)[band]
    even = np.fft.ifft(_flattened(sound), size // STEP)
    even /= np.sqrt(smoothed(power(even), LEVELLING) + TINY)  # or a clap would match a click
    even[: lags // STEP] = even[len(played) // STEP :] = 0
    cross = np.fft.fft(even)
    cross[: len(source)] *= _flattened(source).conj()
    cross[len(source) :] = 0
    sizes = np.abs(np.fft.ifft(cross)[: lags // STEP])
    total = np.cumsum(np.pad(sizes, AROUND, "reflect"), dtype=float)
    mean = np.maximum((total[2 * AROUND :] - total[: -2 * AROUND]) / (2 * AROUND), sizes.mean())
    return Likeness(sizes / (mean * 2 / np.sqrt(np.pi) + TINY), cross)


def misfit(left: np.ndarray, echo: np.ndarray) -> float:
    """Return the share of `echo`'s power that is surely still in `left`."""
    band, size = _band(len(left)), len(left)
    sound, source = np.fft.rfft(np.stack((left, echo)) * hann(size))[:, band]
    weight = 1 / (power(source) + smoothed(power(sound), 1) + TINY)
    say = weight * power(source)
    gains = np.fft.ifft(weight * sound * source.conj(), size // STEP)
    gains = power(np.concatenate((gains[-NEAR:], gains[:NEAR])))
    # A room adds nothing before the sound, and a tone that is shared adds as much there as after.
    usual = max(gains[: NEAR - WIDTH].mean(), gains.mean() / 2)
    if not gains.max() > SURE**2 * usual:
        return 0.0
    return float(gains[gains > STANDS_OUT**2 * usual].sum() * (size // STEP) / (say @ say))


def gain_of(heard: np.ndarray, echo: np.ndarray) -> float:
    """Return how loud `echo` is in `heard`, going by the frequencies that hold little else."""
    sound, source = np.fft.rfft(np.stack((heard, echo)) * hann(len(heard)))
    gain = 0.0
    for _ in range(GAIN_ROUNDS):
        weight = 1 / (smoothed(power(sound - gain * source), 3) + TINY)
        gain = float((weight @ (sound * source.conj())).real / (weight @ power(source) + TINY))
    return gain


def fullness(sounds: np.ndarray) -> np.ndarray:
    """Return the mean level in dB over the frequencies of each row, against the first row's."""
    size = sounds.shape[1]
    powers = [smoothed(row, 1) for row in power(np.fft.rfft(sounds * hann(size))[:, _band(size)])]
    levels = 10 * np.log10(np.array(powers) + DEEPEST * powers[0].mean() + TINY).mean(axis=1)
    return levels - levels[0]


def _band(size: int) -> slice:
    return slice(*(round(hz * size / RATE) for hz in BAND))


def _faded(samples: np.ndarray) -> np.ndarray:
    faded, ramp = samples.copy(), np.linspace(0, 1, EDGE, dtype=np.float32)
    faded[:EDGE] *= ramp
    faded[-EDGE:] *= ramp[::-1]
    return faded


def _flattened(spectrum: np.ndarray) -> np.ndarray:
    sizes = np.abs(spectrum)
    return spectrum / (sizes + np.float32(FLOOR * np.median(sizes[::8]) + TINY))
