"""Generated voices: glottal pulses through a moving vocal tract, and plain tones."""

from dataclasses import dataclass

import numpy as np
from numba import njit
from numpy.random import Generator

from training import phrases
from training.signals import (
    CONTROL_RATE,
    SAMPLES,
    SECONDS,
    STEP,
    TIMES,
    at_audio_rate,
    chance,
    gain,
    log_uniform,
    smooth,
    wander,
    white,
)
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.framing import RATE

AUDIBLE = -26.0  # dB under its syllable's level, down to which a voice is labelled as sounding
HIGHEST_F0 = 5000.0
_PULSE_REACH = 8  # samples on each side of a band-limited pulse


@dataclass(frozen=True, eq=False)
class Voice:
    samples: np.ndarray  # about 1 RMS where it is at its loudest
    f0: np.ndarray  # Hz for each millisecond; 0 where no pitch is to be found


def voice(rng: Generator, centre: float, *, spoken: bool, whispered: bool = False) -> Voice:
    """Return a voice of random build that sings or speaks round the pitch `centre`."""
    sounds, syllables = phrases.compose(rng, spoken=spoken)
    intonation = phrases.spoken_pitch if spoken else phrases.sung_pitch
    return utter(rng, sounds, syllables, intonation(rng, syllables, centre), whispered=whispered)


def utter(
    rng: Generator,
    sounds: list[phrases.Sound],
    syllables: list[phrases.Syllable],
    pitch: np.ndarray,
    *,
    whispered: bool = False,
) -> Voice:
    """Return those sounds on that pitch, from a voice of random build."""
    which = np.searchsorted(np.cumsum([sound.seconds for sound in sounds]), TIMES)

    def curve(name: str) -> np.ndarray:
        return np.array([getattr(sound, name) for sound in sounds], float)[which]

    f0 = to_hz(pitch).clip(30, HIGHEST_F0)
    voicing = gain(curve("voicing")) * (curve("voicing") > phrases.SILENT)
    voicing = smooth(voicing, rng.uniform(12, 40))
    voicing *= gain(rng.uniform(0.3, 2) * wander(rng, 6) + rng.uniform(0, 0.8) * wander(rng, 30))
    full = np.interp(TIMES, [s.vowel for s in syllables], [s.level for s in syllables])
    sounding = voicing > gain(full + AUDIBLE)
    sounding &= np.roll(sounding, int(CONTROL_RATE / np.median(f0)))  # one pulse has no pitch

    closed = smooth(curve("closed"), 30)
    if chance(rng, 0.08) and not whispered:  # hummed
        closed = np.maximum(closed, rng.uniform(0.7, 1))
    tract = _tract(rng, [curve(name) for name in ("first", "second", "third")], f0, whispered)
    breath = smooth(gain(curve("breath")), 15)
    if whispered:
        breath = breath + voicing * (1 - 0.8 * closed)
        voicing, sounding = np.zeros_like(voicing), np.zeros_like(sounding)
    else:
        breath = breath + np.sqrt(voicing * gain(full)) * gain(rng.triangular(-48, -32, -10))

    pulses, rough = _glottis(rng, f0, voicing / gain(full))
    flow = _flow(rng, f0, closed, voicing / gain(full))
    samples = _shaped(pulses, voicing, np.concatenate((flow, tract)), rng.uniform(0.6, 1))
    airy = tract.copy()
    airy[:, 1] += 0 if whispered else 60
    samples += _shaped(np.diff(white(rng, SAMPLES + 1)), breath * (1 - 0.8 * closed), airy, 1)
    mouth = np.array([[smooth(curve("hiss"), 10), np.full(len(TIMES), rng.uniform(500, 3000))]])
    friction = smooth(gain(curve("friction")), 12)
    samples += _shaped(np.diff(white(rng, SAMPLES + 1)), friction, mouth, 1)
    return Voice(samples, f0 * (sounding & ~rough))


def _tract(
    rng: Generator, formants: list[np.ndarray], f0: np.ndarray, whispered: bool
) -> np.ndarray:
    """Return (resonances, 2, milliseconds): the centre and the bandwidth of each."""
    size = np.clip(np.median(f0) / 130, 0.9, 3) ** 0.25 * rng.uniform(0.9, 1.1)
    glide = rng.uniform(30, 80)
    centres = [size * smooth(formant, glide) for formant in formants]
    centres += [np.full(len(f0), size * rng.normal(hertz, 150)) for hertz in (3400, 4400)]
    if whispered:
        centres[0] = centres[0] + rng.uniform(50, 250)
    elif chance(rng, 0.8):  # high voices raise the first formant to meet the fundamental
        centres[0] = np.maximum(centres[0], f0 * rng.uniform(0.95, 1.2))
    widths = [hertz * log_uniform(rng, 0.6, 2.2) for hertz in (80, 100, 150, 220, 300)]
    return np.array([(c, w + 0.06 * f0) for c, w in zip(centres, widths, strict=True)])


def _flow(rng: Generator, f0: np.ndarray, closed: np.ndarray, effort: np.ndarray) -> np.ndarray:
    """Return the two low-pass resonances that turn bare pulses into a pressed or a soft voice."""
    softness = np.clip(effort, 0.05, 1) ** rng.uniform(0, 0.5)
    peak = f0 * np.maximum(log_uniform(rng, 0.7, 3) * softness * 2 ** (0.2 * wander(rng, 3)), 0.7)
    edge = log_uniform(rng, 900, 12000) * softness
    edge = np.minimum(edge ** (1 - closed) * rng.uniform(250, 600) ** closed, 6000)
    return np.array([(peak, peak * log_uniform(rng, 0.6, 2)), (edge, 2.2 * edge)])


def _glottis(rng: Generator, f0: np.ndarray, effort: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the pulses, and where they are too irregular to have a pitch."""
    cycles = np.cumsum(f0) / CONTROL_RATE
    instants = np.interp(np.arange(1, cycles[-1]), cycles, TIMES + 0.5 / CONTROL_RATE)
    when = np.minimum(instants * CONTROL_RATE, len(f0) - 1).astype(int)
    creak = np.zeros(len(f0))
    if chance(rng, 0.35) and np.median(f0) < 450:
        creak = np.clip(wander(rng, 5) - 1.1 + 1.3 * np.clip(1 - effort, 0, 1) ** 2, 0, 1)
    jitter = (
        log_uniform(rng, 0.001, 0.012) * np.minimum(1, 200 / f0[when]) + 0.12 * creak[when] ** 2
    )
    instants += rng.standard_normal(len(when)) * jitter / f0[when]
    shimmer = log_uniform(rng, 0.01, 0.1) + 0.25 * creak[when]
    doubling = np.clip(wander(rng, 4) - 0.7, 0, 1) * (rng.uniform(0, 0.35) * chance(rng, 0.3))
    heights = np.exp(shimmer * rng.standard_normal(len(when)))
    heights *= 1 + doubling[when] * (-1) ** np.arange(len(when))
    pulses = np.zeros(SAMPLES + 1, np.float32)
    _place(instants * RATE, heights, _pulse_shapes(), pulses)
    return np.diff(pulses), creak > 0.75


def _pulse_shapes(phases: int = 512) -> np.ndarray:
    distance = np.arange(1 - _PULSE_REACH, _PULSE_REACH + 1) - np.arange(phases)[:, None] / phases
    return np.sinc(0.8 * distance) * np.cos(np.pi / 2 * distance / _PULSE_REACH) ** 2


@njit(cache=True)
def _place(instants: np.ndarray, heights: np.ndarray, shapes: np.ndarray, out: np.ndarray) -> None:
    for n in range(len(instants)):
        first, shape = int(instants[n]) + 1 - _PULSE_REACH, int(instants[n] % 1 * len(shapes))
        if 0 <= first < len(out) - 2 * _PULSE_REACH:
            for i in range(2 * _PULSE_REACH):
                out[first + i] += heights[n] * shapes[shape, i]


def _shaped(
    source: np.ndarray, level: np.ndarray, resonances: np.ndarray, evenness: float
) -> np.ndarray:
    """Return `source` through `resonances`, with about the RMS `level`."""
    radius = np.exp(-np.pi / RATE * resonances[:, 1].astype(np.float32))
    angle = (2 * np.pi / RATE * np.minimum(resonances[:, 0], 7500)).astype(np.float32)
    poles = np.stack((2 * radius * np.cos(angle), -radius * radius)).T.copy()
    steady, shaped = _resonate(source, at_audio_rate(level), poles)
    size = np.sqrt(smooth((steady.reshape(-1, STEP) ** 2).mean(axis=1), 60)) + 1e-9
    return shaped * at_audio_rate(1 / (size**evenness * size.mean() ** (1 - evenness)))


@njit(cache=True, fastmath=True)
def _resonate(source: np.ndarray, level: np.ndarray, poles: np.ndarray) -> np.ndarray:
    """Filter the source as it is, to learn the filter's gain, and under its envelope."""
    out, state = np.empty((2, len(source)), np.float32), np.zeros((poles.shape[1], 4))
    for i in range(len(source)):
        steady, shaped = np.float64(source[i]), np.float64(source[i]) * (level[i] + 1e-7)
        for n in range(len(state)):
            a, b = poles[i // STEP, n, 0], poles[i // STEP, n, 1]
            steady = (1.0 - a - b) * steady + a * state[n, 0] + b * state[n, 1]
            shaped = (1.0 - a - b) * shaped + a * state[n, 2] + b * state[n, 3]
            state[n, 1], state[n, 3] = state[n, 0], state[n, 2]
            state[n, 0], state[n, 2] = steady, shaped
        out[0, i], out[1, i] = steady, shaped
    return out


def tones(rng: Generator, centre: float) -> Voice:
    """Return a melody, or one long note, from an oscillator, a whistle or a struck string."""
    pitch, level = np.full(len(TIMES), centre), np.zeros(len(TIMES))
    pace, gaps = log_uniform(rng, 0.2, 10), rng.random()
    decay = log_uniform(rng, 4, 30) if pace < 1.2 and chance(rng, 0.3) else 0  # dB a second
    now = 0 if chance(rng, 0.55) else rng.uniform(0, 1.5)
    while now < SECONDS:
        end = now + pace * rng.lognormal(0, 0.4)
        first, last = int(now * CONTROL_RATE), int(end * CONTROL_RATE)
        pitch[first:] = centre + round(rng.normal(0, 4))
        if chance(rng, 0.1):
            pitch[first:last] += rng.normal(0, 7) * (TIMES[first:last] - now) / (end - now)
        level[first:last] = gain(-decay * (TIMES[first:last] - now))
        now = end + (log_uniform(rng, 0.03, 1) if chance(rng, gaps) else 0)
    if chance(rng, 0.3):
        pitch += rng.uniform(0.1, 1.2) * np.sin(2 * np.pi * rng.uniform(4, 7.5) * TIMES)
    if chance(rng, 0.25):
        pitch = smooth(pitch, rng.uniform(10, 100)) + 0.08 * wander(rng, 8)
    f0, level = to_hz(pitch).clip(38, HIGHEST_F0), smooth(level, rng.uniform(4, 20))
    return Voice(oscillate(rng, f0, level), f0 * (level > (0.06 if decay else 0.3)))


def oscillate(rng: Generator, f0: np.ndarray, level: np.ndarray) -> np.ndarray:
    phases = rng.uniform(0, 2 * np.pi, 30) * chance(rng, 0.5)
    amplitudes = _timbre(rng)
    samples = _harmonics(at_audio_rate(f0), amplitudes * np.exp(1j * phases[: len(amplitudes)]))
    return samples * at_audio_rate(level)


def _timbre(rng: Generator) -> np.ndarray:
    count = rng.choice((1, 3, rng.integers(2, 14), rng.integers(10, 30)), p=(0.2, 0.1, 0.45, 0.25))
    decibels = -rng.triangular(0, 5, 12) * np.log2(np.arange(1, count + 1))
    decibels += rng.normal(0, 5, count) * chance(rng, 0.5)
    if count > 4 and chance(rng, 0.25):
        decibels[0] -= rng.uniform(10, 35)
    elif count > 4 and chance(rng, 0.25):
        decibels[1] += rng.uniform(8, 25)
    elif chance(rng, 0.1):
        decibels[1::2] -= 40
    return gain(decibels) * np.sqrt(2) / np.linalg.norm(gain(decibels))


@njit(cache=True, fastmath=True)
def _harmonics(f0: np.ndarray, amplitudes: np.ndarray) -> np.ndarray:
    out, phase = np.empty(len(f0), np.float32), 0.0
    for i in range(len(f0)):
        phase += 2 * np.pi * f0[i] / RATE
        turn, total = complex(np.cos(phase), np.sin(phase)), 0j
        for n in range(min(len(amplitudes), int(0.48 * RATE / f0[i])) - 1, -1, -1):
            total = (total + amplitudes[n]) * turn
        out[i] = total.imag
    return out
