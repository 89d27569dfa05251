"""What a microphone hears besides the singer. Each function returns a clip of unit RMS."""

import numpy as np
from numba import njit
from numpy.random import Generator

from training.signals import (
    SAMPLES,
    SECONDS,
    at_audio_rate,
    chance,
    colour,
    filtered,
    gain,
    log_uniform,
    room,
    shelf,
    unit,
    wander,
    white,
)
from training.voices import voice
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.framing import RATE

SCALE = np.array([0, 2, 4, 5, 7, 9, 11])


def hiss(rng: Generator) -> np.ndarray:
    """Air, traffic and electronics: coloured noise, which may surge."""
    noise = filtered(white(rng), colour(rng, rng.uniform(0, 8), rng.uniform(-9, 1.5)))
    if chance(rng, 0.35):
        noise *= at_audio_rate(gain(rng.uniform(1, 6) * wander(rng, log_uniform(rng, 0.5, 20))))
    return unit(noise)


def mains(rng: Generator) -> np.ndarray:
    numbers = np.arange(1, rng.integers(3, 25))
    decibels = -rng.uniform(2, 9) * np.log2(numbers)
    if chance(rng, 0.7):
        decibels += rng.normal(0, 5, len(numbers))
        decibels[rng.integers(2) :: 2] -= rng.uniform(0, 25) * chance(rng, 0.5)
    hum = np.zeros(SAMPLES, np.float32)
    grid = rng.choice((50, 60)) * rng.normal(1, 0.001)
    _strike(rng, hum, 0, SECONDS, grid * numbers, gain(decibels), 0 * numbers)
    return unit(unit(hum) + hiss(rng) * gain(-rng.uniform(8, 32)))


def machine(rng: Generator) -> np.ndarray:
    """A fan or a fridge: a few steady whines that hardly stand out of their own noise."""
    count, whine = rng.integers(1, 7), np.zeros(SAMPLES, np.float32)
    hertz = 50 * 80 ** rng.random(count)
    if chance(rng, 0.5):
        hertz = log_uniform(rng, 40, 1200) * rng.choice(np.arange(1, 9), count, replace=False)
    _strike(rng, whine, 0, SECONDS, hertz, gain(rng.normal(0, 6, count)), np.zeros(count))
    whine *= at_audio_rate(gain(rng.uniform(0, 3) * wander(rng, 4)))
    return unit(hiss(rng) + unit(whine) * gain(rng.uniform(-18, 0)))


def clatter(rng: Generator) -> np.ndarray:
    """Dishes, keys, steps and clicks."""
    sound = np.zeros(SAMPLES, np.float32)
    for start in rng.uniform(0, SECONDS, int(log_uniform(rng, 4, 70))):
        size = gain(rng.normal(0, 7))
        _burst(rng, sound, start, log_uniform(rng, 0.002, 0.06), size)
        if chance(rng, 0.6):
            count = rng.integers(2, 8)
            hertz = log_uniform(rng, 70, 2500) * rng.uniform(1, 5, count)
            decays = log_uniform(rng, 10, 120) * rng.uniform(1, 2, count)
            _strike(rng, sound, start, 0.5, hertz, size * rng.random(count) ** 2, decays)
    sound = filtered(sound, room(rng, rng.uniform(-3, 12)) * colour(rng, 4))
    return unit(unit(sound) + hiss(rng) * gain(-rng.uniform(0, 25)))


def talker(rng: Generator) -> np.ndarray:
    speech = voice(rng, rng.uniform(43, 62), spoken=True).samples
    return unit(filtered(speech, shelf(300, rng.uniform(0, 15))))


def babble(rng: Generator, talkers: list[np.ndarray]) -> np.ndarray:
    crowd = np.zeros(SAMPLES, np.float32)
    for n in rng.choice(len(talkers), int(log_uniform(rng, 3, 20))):
        crowd += np.roll(talkers[n], rng.integers(SAMPLES)) * gain(rng.normal(0, 3))
    crowd = filtered(crowd, room(rng, rng.uniform(-12, 2)) * colour(rng, 3))
    rest = clatter(rng) if chance(rng, 0.5) else hiss(rng)
    return unit(unit(crowd) + rest * gain(-rng.uniform(3, 20)))


def band(rng: Generator, key: float) -> np.ndarray:
    """An accompaniment in the major key on the pitch `key`: chords, and perhaps more parts."""
    beat = rng.uniform(0.35, 0.9)
    roots = np.repeat(rng.integers(0, 7, 16), rng.choice((4, 8)))  # a degree for each half beat
    parts = [_part(rng, key + 48, roots, beat, rng.choice((2, 4, 8)), rng.integers(3, 6))]
    for share, octave, halves, notes in ((0.8, 24, 4, 0), (0.6, 48, 1, 1), (0.4, 60, 2, 1)):
        if chance(rng, share):
            parts.append(
                _part(rng, key + octave + 12 * chance(rng, 0.3), roots, beat, halves, notes)
            )
    if chance(rng, 0.6):
        parts.append(_drums(rng, beat))
    mix = sum(unit(part) * gain(rng.normal(0, 4)) for part in parts)
    return unit(filtered(mix, room(rng, rng.uniform(0, 15)) * colour(rng, 3)))


def _part(
    rng: Generator, tonic: float, roots: np.ndarray, beat: float, halves: int, notes: int
) -> np.ndarray:
    """Play `notes` of the chord at once, or its root for 0, every `halves` half beats."""
    sound, numbers = np.zeros(SAMPLES, np.float32), np.arange(1, rng.integers(5, 18))
    timbre = gain(-rng.uniform(3, 10) * np.log2(numbers) + rng.normal(0, 4, len(numbers)))
    partials = numbers * np.sqrt(1 + rng.uniform(0, 4e-4) * chance(rng, 0.5) * numbers**2)
    struck = chance(rng, 0.65)
    decays = log_uniform(rng, 0.7, 5) * numbers**0.6 * struck
    attack = 0.003 if struck else log_uniform(rng, 0.015, 0.2)
    chorus = rng.normal(0, 0.004, 1 if chance(rng, 0.6) else 3) * chance(rng, 0.6)
    length = halves * beat / 2 * rng.uniform(0.9, 3 if struck and notes == 1 else 1.1)
    for n in range(0, int(2 * SECONDS / beat), halves):
        degrees = (
            roots[n] + rng.choice((0, 2, 4, 7, 9, 1), notes, replace=False) if notes else roots[n]
        )
        for degree in np.atleast_1d(degrees):
            f0 = to_hz(tonic + SCALE[degree % 7] + 12 * (degree // 7 % 2))
            for detuning in chorus:
                sizes = timbre * gain(rng.normal(0, 2.5, len(numbers)) + rng.normal(0, 2))
                hertz, start = f0 * partials * (1 + detuning), n * beat / 2 + 0.02 * rng.random()
                _strike(rng, sound, start, length, hertz, sizes, decays, attack)
    return sound


def _drums(rng: Generator, beat: float) -> np.ndarray:
    sound, kick = np.zeros(SAMPLES, np.float32), rng.uniform(45, 90) * np.array([1, 1.6, 2.3])
    for n in range(int(2 * SECONDS / beat)):
        start = n * beat / 2
        _burst(rng, sound, start, 0.02, 0.1)
        if n % 4 == 0 or chance(rng, 0.15):
            _strike(rng, sound, start, 0.3, kick, np.array([2, 0.7, 0.3]), np.array([15, 30, 40]))
        if n % 4 == 2:
            _burst(rng, sound, start, 0.06, 0.5)
            _strike(rng, sound, start, 0.2, 3 * kick, np.full(3, 0.4), np.full(3, 30))
    return sound


def _burst(rng: Generator, sound: np.ndarray, start: float, seconds: float, size: float) -> None:
    near = sound[int(start * RATE) :][: int(5 * seconds * RATE)]
    near += size * white(rng, len(near)) * np.exp(-np.arange(len(near)) / (seconds * RATE))


def _strike(
    rng: Generator,
    sound: np.ndarray,
    start: float,
    seconds: float,
    hertz: np.ndarray,
    sizes: np.ndarray,
    decays: np.ndarray,
    attack: float = 0.002,
) -> None:
    """Add partials that each die away at `decays` nepers a second."""
    turns = np.exp((2j * np.pi * hertz - decays) / RATE)
    waves = sizes * (hertz < 0.48 * RATE) * np.exp(2j * np.pi * rng.random(len(hertz)))
    _ring(sound[int(start * RATE) :][: int(seconds * RATE)], waves, turns, attack * RATE)


@njit(cache=True, fastmath=True)
def _ring(out: np.ndarray, waves: np.ndarray, turns: np.ndarray, attack: float) -> None:
    for i in range(len(out)):
        total = 0.0
        for n in range(len(waves)):
            waves[n] *= turns[n]
            total += waves[n].real
        out[i] += total * min(1, i / attack, (len(out) - i) / 400)
