"""Synthetic vowels and sonorants with known formants: a buzz through resonators in series."""

import numpy as np
from scipy import signal

RATE = 16000

# The first three formants in Hz. A man's are textbook means; a woman's tract is shorter.
MAN = {
    "a": (730, 1150, 2500),
    "e": (460, 1850, 2500),
    "i": (270, 2290, 3010),
    "o": (500, 830, 2450),
    "u": (300, 720, 2300),
    "ɨ": (320, 1520, 2350),
}
WOMAN = {vowel: tuple(1.16 * hz for hz in formants) for vowel, formants in MAN.items()}

# Resonances with their bandwidths, and the notch that the closed mouth or the tongue adds.
SONORANTS = {
    "m": (((250, 60), (1100, 300), (2150, 300), (3300, 400)), (900, 250)),
    "n": (((260, 60), (1400, 400), (2400, 350), (3300, 400)), (1600, 350)),
    "l": (((330, 70), (1300, 300), (2850, 300), (3500, 400)), (2000, 400)),
}


def _pair(hz, bandwidth, rate):
    radius = np.exp(-np.pi * bandwidth / rate)
    pair = np.array([1, -2 * radius * np.cos(2 * np.pi * hz / rate), radius**2])
    return pair / pair.sum()


def voiced(f0, resonances, notch=None, *, seconds=0.5, slope=1.0, vibrato=0.0, hiss_db=-60):
    """Harmonics that fall as their number to the power `slope`, through the resonances."""
    times = np.arange(int(seconds * RATE)) / RATE
    phase = 2 * np.pi * np.cumsum(f0 * 2 ** (vibrato / 1200 * np.sin(11 * np.pi * times))) / RATE
    sound = sum(np.sin(h * phase) / h**slope for h in range(1, int(0.45 * RATE / f0)))
    for hz, bandwidth in resonances:
        sound = signal.lfilter([1], _pair(hz, bandwidth, RATE), sound)
    if notch:
        sound = signal.lfilter(_pair(*notch, RATE), [1], sound)
    hiss = np.random.default_rng(0).normal(0, 10 ** (hiss_db / 20), len(sound))
    return (0.08 * (sound / sound.std() + hiss)).astype(np.float32)


def vowel(f0, formants, *, bandwidths=(80, 90, 130), higher=(3600, 4600), **options):
    upper = [(max(hz, formants[2] + 500), 200) for hz in higher]
    return voiced(f0, [*zip(formants, bandwidths, strict=True), *upper], **options)


def sonorant(f0, name, **options):
    return voiced(f0, *SONORANTS[name], **{"slope": 1.3, **options})
