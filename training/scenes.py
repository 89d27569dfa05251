"""A voice, a room, a background and a microphone, put together at random."""

import numpy as np
from numpy.random import Generator

from training import backgrounds
from training.signals import (
    SAMPLES,
    TIMES,
    butterworth,
    chance,
    colour,
    filtered,
    gain,
    room,
    shelf,
    unit,
    white,
)
from training.voices import Voice, tones, voice
from vocaltrainer.pitch.framing import RATE

NOISES = ("hiss", "machine", "clatter", "babble", "mains")
NOISE_SHARES = (0.27, 0.18, 0.18, 0.27, 0.1)


class Stage:
    """Keeps a stock of backgrounds, which cost more to make than voices and bear repeating."""

    def __init__(self, rng: Generator, stock: int) -> None:
        self._rng = rng
        talkers = [backgrounds.talker(rng) for _ in range(stock)]
        self._noises = {"babble": [backgrounds.babble(rng, talkers) for _ in range(2 * stock)]}
        for name in ("hiss", "machine", "clatter", "mains"):
            self._noises[name] = [getattr(backgrounds, name)(rng) for _ in range(stock)]
        self._bands = [(key, backgrounds.band(rng, key)) for key in rng.uniform(0, 12, 3 * stock)]

    def scene(self) -> Voice:
        """Return what the microphone gives, with the pitch of the voice in front of it."""
        rng = self._rng
        kinds = (self._song, self._accompanied, self._speech, self._tones, self._nobody)
        heard = kinds[rng.choice(len(kinds), p=(0.42, 0.18, 0.17, 0.16, 0.07))]()
        return Voice(microphone(rng, heard.samples), heard.f0)

    def _song(self) -> Voice:
        rng = self._rng
        centre = rng.uniform(41, 71) if chance(rng, 0.7) else rng.uniform(32, 100)
        return self._in_noise(placed(rng, voice(rng, centre, spoken=False)))

    def _speech(self) -> Voice:
        rng = self._rng
        return self._in_noise(placed(rng, voice(rng, rng.uniform(41, 63), spoken=True)))

    def _accompanied(self) -> Voice:
        rng = self._rng
        key, band = self._bands[rng.integers(len(self._bands))]
        centre = rng.integers(45, 73) if chance(rng, 0.85) else rng.integers(38, 86)
        singer = placed(rng, voice(rng, centre + key % 1, spoken=False))
        band = np.roll(band, rng.integers(SAMPLES))
        return Voice(singer.samples + band * gain(-rng.triangular(0, 9, 24)), singer.f0)

    def _tones(self) -> Voice:
        rng = self._rng
        source = tones(rng, rng.uniform(28, 106) if chance(rng, 0.7) else rng.uniform(28, 60))
        samples = source.samples
        if chance(rng, 0.2):
            samples = filtered(samples, room(rng, rng.uniform(3, 18)))
        noise = self.noise_clip() if chance(rng, 0.4) else white(rng)
        return Voice(samples + noise * gain(-rng.triangular(18, 35, 80)), source.f0)

    def _nobody(self) -> Voice:
        rng = self._rng
        if chance(rng, 0.45):
            whisper = voice(rng, rng.uniform(45, 62), spoken=chance(rng, 0.5), whispered=True)
            return self._in_noise(placed(rng, whisper))
        return Voice(self.noise_clip("mains" if chance(rng, 0.3) else None), np.zeros(len(TIMES)))

    def _in_noise(self, source: Voice) -> Voice:
        rng = self._rng
        below = rng.uniform(-3, 13) if chance(rng, 0.5) else rng.uniform(13, 60)
        return Voice(source.samples + self.noise_clip() * gain(-below), source.f0)

    def noise_clip(self, name: str | None = None) -> np.ndarray:
        rng = self._rng
        clips = self._noises[name or rng.choice(NOISES, p=NOISE_SHARES)]
        return np.roll(clips[rng.integers(len(clips))], rng.integers(SAMPLES))


def placed(rng: Generator, source: Voice) -> Voice:
    response = colour(rng, rng.uniform(0, 5), rng.uniform(-2, 1.5))
    if source.f0.any() and chance(rng, 0.75):  # in most untrained voices the fundamental leads
        fundamental = np.median(source.f0[source.f0 > 0])
        reach = rng.uniform(1, 1.8) if chance(rng, 0.7) else rng.uniform(1.8, 3)
        response = response * shelf(fundamental * reach, rng.uniform(5, 26))
    if chance(rng, 0.6):
        response = response * room(rng, rng.triangular(-2, 7, 24))
    return Voice(unit(filtered(source.samples, response)), source.f0)


def microphone(rng: Generator, samples: np.ndarray) -> np.ndarray:
    if chance(rng, 0.5):
        samples = butterworth(samples, rng.integers(1, 5), rng.uniform(50, 280), "high")
    if chance(rng, 0.12):
        samples = butterworth(samples, 10, rng.uniform(3300, 6000), "low")
    samples = samples / np.abs(samples).max()
    if chance(rng, 0.06):
        samples = np.clip(samples * rng.uniform(1, 6), -1, 1)
    if chance(rng, 0.06):  # a device that opens on digital silence
        samples[: rng.integers(RATE // 25)] = 0
    samples = samples * gain(-rng.uniform(0, 40))
    if chance(rng, 0.5):
        samples = np.round(samples * 32768) / 32768
    return samples.astype(np.float32)
