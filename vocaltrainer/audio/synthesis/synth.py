"""The app's own sounds: a piano, clicks and a drone. All are mono float32."""

import numpy as np

from vocaltrainer.music.pitch import to_hz

PIANO_PEAK = 0.35  # leaves room for a chord under it
PIANO_PARTIALS = 14
ATTACK_SECONDS = 0.004
RELEASE_SECONDS = 0.09
HAMMER_SECONDS = 0.012
STRIKE_POINT = 1 / 7.5  # along the string; it mellows the seventh and eighth partials
CLICK_SECONDS = 0.07
CLICK_PEAK = 0.7
TICK_BAND = (7500.0, 11000.0)  # Hz: above all that the pitch engine listens to
RUSTLE_PEAK = 0.4
DRONE_SECONDS = 4.0
DRONE_PEAK = 0.3
DRONE_BREATH = 0.03  # of the tone's level; a pure tone's echo could not be told from a singer


def piano(pitch: float, seconds: float, rate: int, end_pitch: float | None = None) -> np.ndarray:
    """Return a note held for `seconds`, with its release after that.

    The partials are exactly harmonic, unlike a real string's, since the singer tunes to them. The
    note sustains longer than a real one too, to last through a held note.
    """
    times = np.arange(round((seconds + RELEASE_SECONDS) * rate), dtype=np.float32) / rate
    last = pitch if end_pitch is None else end_pitch
    cycles = np.cumsum(to_hz(np.interp(times, (0, seconds), (pitch, last)))) / rate
    phase = (2 * np.pi * (cycles % 1)).astype(np.float32)
    f0 = to_hz(float(max(pitch, last)))
    tone, total = np.zeros_like(times), 0.0
    for number in range(1, min(PIANO_PARTIALS, int(0.45 * rate / f0)) + 1):
        hz = number * f0
        weight = abs(float(np.sin(np.pi * number * STRIKE_POINT))) / number**1.6
        weight /= 1 + (hz / 2500) ** 2
        prompt, lasting = 4 + hz / 350, 0.2 + hz / 1500  # the two rates of a string's decay
        envelope = 0.55 * np.exp(-prompt * times) + 0.45 * np.exp(-lasting * times)
        tone += weight * envelope * np.sin(number * phase + number**2)
        total += weight
    tone /= total or 1.0
    hammer = _burst((200, 3000), HAMMER_SECONDS, rate, seed=round(abs(pitch)))[: len(tone)]
    tone[: len(hammer)] += 0.12 * hammer
    fade = np.interp(times, (0, ATTACK_SECONDS, seconds, times[-1]), (0, 1, 1, 0))
    return (PIANO_PEAK * tone * fade**2).astype(np.float32)


def click(rate: int, *, strong: bool = False, seed: int = 0) -> np.ndarray:
    """Return a knock with no pitch. Each seed gives another, so that echoes can be told apart."""
    band = (1200, 6000) if strong else (600, 4000)
    return _burst(band, 0.01, rate, seed) * (CLICK_PEAK if strong else 0.8 * CLICK_PEAK)


def tick(rate: int, *, strong: bool = False) -> np.ndarray:
    """Return a click too high to split a note, or silence if `rate` cannot carry one."""
    if rate < 2 * TICK_BAND[1]:
        return np.zeros(1, np.float32)
    seconds = 0.012 if strong else 0.006
    return _burst(TICK_BAND, seconds, rate, 0, soft=True) * (0.5 if strong else 0.35)


def rustle(rate: int, seed: int) -> np.ndarray:
    """Return a second of shaken noise, whose echo can be timed to a fraction of a millisecond."""
    times = np.arange(rate) / rate
    noise = _band_limited(np.random.default_rng(seed).normal(size=rate), (300, 3800), rate)
    shaken = noise * np.sin(4 * np.pi * times) ** 2
    return (RUSTLE_PEAK * shaken / np.abs(shaken).max()).astype(np.float32)


def drone(pitch: float, rate: int) -> np.ndarray:
    """Return a reedy tone that loops without a seam."""
    f0 = to_hz(float(pitch))
    periods = round(DRONE_SECONDS * f0)
    count = round(periods / f0 * rate)
    phase = 2 * np.pi * periods * np.arange(count) / count
    numbers = [number for number in range(1, 11) if number * f0 < 0.45 * rate]
    tone = sum((np.sin(n * phase + n**2) / n**1.4 for n in numbers), np.zeros(count))
    breath = _band_limited(np.random.default_rng(0).normal(size=count), (300, 4000), rate)
    tone += DRONE_BREATH * tone.std() * breath / breath.std()
    return (DRONE_PEAK * tone / np.abs(tone).max()).astype(np.float32)


def _burst(
    band: tuple[float, float], decay: float, rate: int, seed: int, *, soft: bool = False
) -> np.ndarray:
    """Return noise that dies away. Only a soft attack keeps it wholly within its band."""
    times = np.arange(round(CLICK_SECONDS * rate)) / rate
    noise = np.random.default_rng(seed).normal(size=len(times))
    envelope = np.exp(-times / decay) * (1 - times / CLICK_SECONDS)
    if soft:
        envelope *= np.sin(np.pi / 2 * np.minimum(1, times / 0.002)) ** 2
    burst = _band_limited(noise, band, rate) * envelope
    return (burst / np.abs(burst).max()).astype(np.float32)


def _band_limited(samples: np.ndarray, band: tuple[float, float], rate: int) -> np.ndarray:
    hz = np.fft.rfftfreq(len(samples), 1 / rate)
    spectrum = np.fft.rfft(samples) * ((band[0] <= hz) & (hz <= band[1]))
    return np.fft.irfft(spectrum, len(samples))
