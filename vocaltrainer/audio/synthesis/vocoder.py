"""The model singer's sound: harmonics and breath, both shaped by the voice's spectra.

Each frame has one period of the tone, which is read at the wanted pitch. So the formants stay
where they are, and the pitch is exact at any rate.
"""

import math
from collections.abc import Iterator
from functools import cache

import numpy as np

from vocaltrainer.audio.synthesis.articulation import Articulation, Moments
from vocaltrainer.audio.synthesis.model_voice import HZ, TOP_HZ, ModelVoice
from vocaltrainer.music.pitch import to_hz

FRAME_SECONDS = 0.005
PIECE_FRAMES = 100  # made at once, in steps so short that the output never waits long for the GIL
RMS = 0.09  # at mezzo-forte; it peaks about as high as the piano
PITCHES = (24.0, 108.0)  # whatever is written
NEPERS = math.log(10) / 20  # in a dB
FUNDAMENTAL = ((150.0, 300.0), (2.0, 1.0))  # Hz and power: easy singing has more than speech
OVERTONE_DB = 13.0  # an octave: the most that they fall on a high note, which else is a whistle
OPENED_DB = ((300.0, 520.0), (-30.0, 0.0))  # Hz, and how far under that they may lie
BREATH = 0.0015  # of the power at 1 kHz; its share grows by 6 dB an octave
BREATH_PULSE = 0.5  # air escapes while the folds are open, which binds the noise to the tone
BRIGHTENING = 0.3  # dB more at 3 kHz for each dB of effort
SPREAD_SECONDS = 0.0015  # by which the top of a pulse lags; all at once, it would buzz
# How a real voice is unsteady: the seconds over which each thing changes, and by how much.
JITTER_SEMITONES = (0.015, 0.02)
SHIMMER_DB = (0.12, 0.3)
COLOUR_DB = (0.3, 0.8)  # at 3 kHz
TRACT_SHARE = (0.4, 0.006)  # of every formant

_UPPER = np.minimum(1.3, np.log2(1 + HZ / 1000) / 2).astype(np.float32)  # 1 at 3 kHz
_WIDTHS = np.gradient(HZ).astype(np.float32)
_CHANCE = np.random.default_rng(0).normal(size=4099)


def sung_pieces(line: Articulation, rate: int) -> Iterator[tuple[float, np.ndarray]]:
    """Yield the sound as (seconds, samples), in pieces that overlap by a frame and add up."""
    hop = round(FRAME_SECONDS * rate)
    first, last = math.floor(line.start * rate / hop), math.ceil(line.end * rate / hop)
    random, cycle = np.random.default_rng(0), 0.0
    for start in range(first, last, PIECE_FRAMES):
        times = np.arange(start - 1, min(start + PIECE_FRAMES, last) + 1) * hop / rate
        moments = line.at(times)
        if not moments.effort.any():
            continue
        f0 = to_hz(np.clip(moments.pitch, *PITCHES) + _unsteady(times, *JITTER_SEMITONES))
        steps = _between(f0, hop)
        cycles = (cycle + np.cumsum(steps) / rate).reshape(steps.shape) % 1
        cycle = cycles[-2, -1]
        tone, breath, phases = _spectra(line.voice, moments, times)
        voiced = np.sqrt(_power(tone) / (_power(tone + breath) + 1e-20))
        breath *= 1 - voiced[:, None] / (1 + (HZ / f0[:, None]) ** 4)  # no rumble under the note
        tone[[0, -1]] = breath[[0, -1]] = 0  # those frames belong to the neighbouring pieces
        sound = _tone(tone, phases, f0, cycles, rate)
        opening = _between(BREATH_PULSE * voiced, hop) * np.cos(
            2 * np.pi * cycles.astype(np.float32)
        )
        sound += _noise(breath, hop, rate, random) * (1 + opening)
        yield times[0], sound.astype(np.float32).ravel()


def _between(values: np.ndarray, hop: int) -> np.ndarray:
    """Return a value for each sample from each frame to the next."""
    return values[:-1, None] + np.diff(values)[:, None] * (np.arange(hop) / hop)


def _unsteady(times: np.ndarray, seconds: float, amount: float) -> np.ndarray:
    """Return a random curve that is the same whenever it is asked for."""
    whole, share = np.divmod(times / seconds + 1000 * seconds, 1)
    before, after = (_CHANCE.take(whole.astype(int) + step, mode="wrap") for step in (0, 1))
    return amount * (before + (after - before) * (1 - np.cos(np.pi * share)) / 2)


def _power(spectra: np.ndarray) -> np.ndarray:
    return (spectra * _WIDTHS).sum(axis=1)


def _spectra(
    voice: ModelVoice, moments: Moments, times: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return for each frame, at HZ: the power a hertz of the tone and of the breath; and phases."""
    earlier = moments.places.astype(int)
    rows = moments.rows[earlier], moments.rows[np.minimum(earlier + 1, len(moments.rows) - 1)]
    share = (moments.places - earlier).astype(np.float32)[:, None]

    def blend(one: np.ndarray, other: np.ndarray) -> np.ndarray:
        return one + (other - one) * share

    shape = blend(*(voice.spectra[row] for row in rows))
    shape = _read(shape, HZ * (1 + _unsteady(times, *TRACT_SHARE))[:, None])
    phases = np.einsum("fh,hp->fp", shape, _least_phase())
    effort = np.log(np.maximum(moments.effort, 0.05)) / NEPERS
    shape += (BRIGHTENING * effort + _unsteady(times, *COLOUR_DB))[:, None] * _UPPER
    power = np.exp(2 * NEPERS * shape)
    level = blend(*(voice.levels[row, None] for row in rows))[:, 0] + _unsteady(times, *SHIMMER_DB)
    power *= ((RMS * moments.effort * np.exp(NEPERS * level)) ** 2 / _power(power))[:, None]
    pure = blend(*(_periodic_share(voice.voiced_to[row, None]) for row in rows))
    return power * pure, power * (1 - pure), phases


def _periodic_share(voiced_to: np.ndarray) -> np.ndarray:
    return 1 / (1 + BREATH * (HZ / 1000) ** 2 + (np.maximum(HZ, 200) / voiced_to) ** 4)


def _tone(
    power: np.ndarray, phases: np.ndarray, f0: np.ndarray, cycles: np.ndarray, rate: int
) -> np.ndarray:
    """Return the harmonics from each frame to the next, which are at `cycles` of their period."""
    top = min(TOP_HZ, 0.45 * rate)
    numbers = np.arange(1, max(1, int(top / f0.min())) + 1)
    hz = f0[:, None] * numbers
    heard = np.exp(_read(np.log(power + 1e-30), hz))
    # Above its first formant, a singer opens the mouth to keep that on the fundamental.
    passed = _read(np.maximum.accumulate(power, axis=1), hz[:, :1])
    heard[:, :1] = passed * np.interp(hz[:, :1], *FUNDAMENTAL)
    least = np.interp(hz[:, :1], *OPENED_DB) - OVERTONE_DB * np.log2(numbers)
    heard = np.maximum(heard, heard[:, :1] * np.exp(2 * NEPERS * least))
    heard *= (2 * _power(power) / heard.sum(axis=1))[:, None] * (hz < top)
    turned = _read(phases, hz) - np.pi * SPREAD_SECONDS * hz**2 / TOP_HZ
    # A moving formant turns the phases, which would bend the pitch; take out their common delay.
    weights = np.sqrt(heard) / numbers
    turned -= (
        numbers
        * ((weights * turned).sum(axis=1) / ((weights * numbers).sum(axis=1) + 1e-20))[:, None]
    )
    size = max(512, 1 << (6 * hz.shape[1]).bit_length())
    harmonics = np.pad(np.sqrt(heard) * np.exp(1j * turned), ((0, 0), (1, 0)))
    periods = np.fft.irfft(harmonics * size / 2, size).astype(np.float32)
    periods = np.hstack([periods, periods[:, :1]]).ravel()
    whole = (cycles * size).astype(np.intp)
    share = (cycles * size - whole).astype(np.float32)
    whole += (size + 1) * np.arange(len(cycles))[:, None]
    now, then = (
        periods[at] * (1 - share) + periods[at + 1] * share for at in (whole, whole + size + 1)
    )
    return now + (then - now) * np.linspace(0, 1, cycles.shape[1], endpoint=False, dtype=np.float32)


def _noise(power: np.ndarray, hop: int, rate: int, random: np.random.Generator) -> np.ndarray:
    """Return noise from each frame to the next."""
    hz = np.fft.rfftfreq(2 * hop, 1 / rate)
    hz = hz[hz < TOP_HZ]
    heights = np.sqrt(_read(power, np.broadcast_to(hz, (len(power), len(hz)))) * rate * hop / 2)
    chance = random.standard_normal((len(power), 2 * len(hz))).view(complex)
    grains = np.fft.irfft(heights * chance * (hz > 0), 2 * hop)
    grains *= np.sin(np.pi / 2 * np.sin(np.pi * np.arange(2 * hop) / (2 * hop)) ** 2)
    return grains[:-1, hop:] + grains[1:, :hop]


def _read(spectra: np.ndarray, hz: np.ndarray) -> np.ndarray:
    """Return each row of `spectra`, which is known at HZ, at its own row of `hz`."""
    places = np.interp(hz, HZ, np.arange(len(HZ)))
    lower = np.minimum(places.astype(np.intp), len(HZ) - 2)
    below, above = (np.take_along_axis(spectra, lower + step, axis=1) for step in (0, 1))
    return below + (above - below) * (places - lower).astype(np.float32)


@cache
def _least_phase() -> np.ndarray:
    """Return the matrix from a spectrum's dB to the phases of a tract that rings as it says."""
    even = np.linspace(0, TOP_HZ, 513)
    cepstra = np.fft.irfft(_read(NEPERS * np.eye(len(HZ)), np.tile(even, (len(HZ), 1))))
    phases = np.fft.rfft(2 * cepstra[:, : len(even) - 1], cepstra.shape[1]).imag
    return np.array([np.interp(HZ, even, row) for row in phases], np.float32)
