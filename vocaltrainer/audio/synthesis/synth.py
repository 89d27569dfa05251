"""The app's own sounds: a piano, clicks and a drone. All are mono float32."""

from functools import cache

import numpy as np

from vocaltrainer.music.pitch import to_hz

SMALL_SPEAKER_HZ = 300.0  # a laptop gives next to nothing below this
LOST_WEIGHT = 0.25  # of the power below it, so that notes are even on headphones too
BASS_HZ, BASS_LEFT = 330.0, 0.2  # partials below this fall to that share
TREBLE_HZ = 2200.0
HIGHEST_PARTIAL_HZ = 6000.0
MOST_PARTIALS = 48
CYCLE_SAMPLES = 1024  # a power of two
SPECTRUM_SECONDS = 0.02  # between the spectra that a note fades through
NOISE_BAND = (300.0, 4000.0)  # Hz
PIANO_LEVEL = 0.074  # RMS; leaves room for a chord under it
JUDGED_SECONDS = 0.2  # into a note, where it has that level
PIANO_SLOPE = 1.3  # a partial falls as this power of its number
ATTACK_SECONDS = 0.004
RELEASE_SECONDS = 0.09
HAMMER_SECONDS = 0.012
HAMMER_PEAK = 0.04
STRIKE_POINT = 1 / 7.5  # along the string; it mellows the seventh and eighth partials
# The echo of a note is told from a singer in unison by what lies between its partials.
SOUNDBOARD_NOISE = 0.025  # of the tone's level: 32 dB under it
SOUNDBOARD_SECONDS = 2  # before it repeats; longer than any echo
WANDER_CENTS = 6.0  # RMS, so that no singer can stay in phase with a slide
WANDER_HZ = (1.2, 2.0, 2.8)
WANDER_ONSET_SECONDS = 0.15
CLICK_SECONDS = 0.07
CLICK_PEAK = 0.7
BRUSH_SECONDS, BRUSH_DECAY_SECONDS = 0.35, 0.16
BRUSH_LEVEL = 0.14  # about a melody's, so that the speakers distort it as much
RUSTLE_PEAK = 0.4
DRONE_SECONDS = 4.0
DRONE_LEVEL = 0.125  # RMS
DRONE_SLOPE = 1.2
DRONE_BREATH = 0.03  # of the tone's level; a pure tone's echo could not be told from a singer


def piano(pitch: float, seconds: float, rate: int, end_pitch: float | None = None) -> np.ndarray:
    """Return a note held for `seconds`, with its release after that.

    The partials are exactly harmonic, unlike a real string's, since the singer tunes to them. The
    note sustains longer than a real one too, to last through a held note.
    """
    times = np.arange(round((seconds + RELEASE_SECONDS) * rate)) / rate
    step = round(SPECTRUM_SECONDS * rate)
    moments = np.arange(len(times) // step + 2) * step / rate
    seed = round(abs(pitch))
    if end_pitch is None or end_pitch == pitch:
        f0 = np.array([to_hz(float(pitch))])
        cycles = f0[0] * times
    else:
        f0 = to_hz(_slide(pitch, end_pitch, seconds, moments, seed))
        cycles = np.cumsum(np.interp(times, moments, f0)) / rate
    partials = _string(f0, moments, rate)
    tone = _waveform(partials, cycles, step)
    level = np.sqrt((partials**2).sum(axis=1) / 2)
    noise = _soundboard(rate)
    noise = np.resize(np.roll(noise, np.random.default_rng(seed).integers(len(noise))), len(tone))
    tone += SOUNDBOARD_NOISE * np.interp(times, moments, level) * noise
    hammer = _burst((200, 3000), HAMMER_SECONDS, rate, seed)[: len(tone)]
    tone[: len(hammer)] += HAMMER_PEAK * hammer
    tone *= np.interp(times, (0, ATTACK_SECONDS, seconds, times[-1]), (0, 1, 1, 0)) ** 2
    return tone


def _slide(first: float, last: float, seconds: float, times: np.ndarray, seed: int) -> np.ndarray:
    """Return the pitch of a slide, which is exact at its ends and wanders on the way."""
    random = np.random.default_rng(seed)
    hz = np.array(WANDER_HZ) + random.uniform(-0.2, 0.2, len(WANDER_HZ))
    waves = np.sin(2 * np.pi * (np.outer(times, hz) + random.random(len(hz))))
    wander = WANDER_CENTS / 100 * np.sqrt(2 / len(hz)) * waves.sum(axis=1)
    room = np.clip(np.minimum(times, seconds - times) / WANDER_ONSET_SECONDS, 0, 1)
    pitches: np.ndarray = np.interp(times, (0, seconds), (first, last)) + room * wander
    return pitches


def _string(f0: np.ndarray, times: np.ndarray, rate: int) -> np.ndarray:
    """Return the amplitude of each partial at each time. `f0` is one value, or one for each."""
    numbers, hz, weights = _partials(f0, rate)
    weights *= np.abs(np.sin(np.pi * numbers * STRIKE_POINT)) / numbers**PIANO_SLOPE

    def left(seconds: np.ndarray | float) -> np.ndarray:
        prompt, lasting = 4 + hz / 350, 0.2 + hz / 1500  # the two rates of a string's decay
        share: np.ndarray = 0.55 * np.exp(-prompt * seconds) + 0.45 * np.exp(-lasting * seconds)
        return share

    weights *= PIANO_LEVEL / _loudness(weights * left(JUDGED_SECONDS), hz)
    amplitudes: np.ndarray = weights * left(times[:, None])
    return amplitudes


def _partials(f0: np.ndarray, rate: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the partials' numbers; and for each `f0`, their Hz and how well they radiate.

    Like a real soundboard, ours gives little in the bass: a low note is heard by its overtones.
    """
    highest = min(max(HIGHEST_PARTIAL_HZ, 2 * f0.max()), 0.45 * rate)
    numbers = np.arange(1, np.clip(int(highest / f0.min()), 1, MOST_PARTIALS) + 1)
    hz = np.outer(f0, numbers)
    low_cut = BASS_LEFT + (1 - BASS_LEFT) / (1 + (BASS_HZ / hz) ** 4)
    return numbers, hz, low_cut / (1 + (hz / TREBLE_HZ) ** 2) * (hz < 0.45 * rate)


def _loudness(amplitudes: np.ndarray, hz: np.ndarray) -> np.ndarray:
    """Return the RMS of each row of partials, counting little of what a small speaker loses."""
    heard = LOST_WEIGHT + (1 - LOST_WEIGHT) / (1 + (SMALL_SPEAKER_HZ / hz) ** 8)
    power = (heard * amplitudes**2).sum(axis=1, keepdims=True) / 2
    return np.sqrt(np.where(power > 0, power, 1.0))


def _waveform(partials: np.ndarray, cycles: np.ndarray, step: int) -> np.ndarray:
    """Return the sound of partials given every `step` samples, read from one cycle of each row."""
    numbers = np.arange(partials.shape[1] + 1)
    spectra = np.pad(partials, ((0, 0), (1, 0))) * np.exp(1j * numbers**2)  # spread, for low peaks
    tables = np.fft.irfft(spectra * (CYCLE_SAMPLES / 2), CYCLE_SAMPLES).astype(np.float32)
    slopes = (np.roll(tables, -1, axis=1) - tables).ravel()
    places = np.zeros((len(tables) - 1, step))
    places.ravel()[: len(cycles)] = cycles * CYCLE_SAMPLES
    whole = places.astype(np.int64)
    between = (places - whole).astype(np.float32)
    index = (whole & (CYCLE_SAMPLES - 1)) + CYCLE_SAMPLES * np.arange(len(places))[:, None]
    this, following = (
        tables.take(i) + between * slopes.take(i) for i in (index, index + CYCLE_SAMPLES)
    )
    sound: np.ndarray = this + (following - this) * (np.arange(step, dtype=np.float32) / step)
    return sound.ravel()[: len(cycles)]


@cache
def _soundboard(rate: int) -> np.ndarray:
    """Return noise with an RMS of 1 that loops without a seam."""
    white = np.random.default_rng(0).normal(size=SOUNDBOARD_SECONDS * rate)
    noise = _band_limited(white, NOISE_BAND, rate)
    return (noise / noise.std()).astype(np.float32)


def click(rate: int, *, strong: bool = False, seed: int = 0) -> np.ndarray:
    """Return a knock with no pitch. Each seed gives another, so that echoes can be told apart."""
    band = (1200, 6000) if strong else (600, 4000)
    return _burst(band, 0.01, rate, seed) * (CLICK_PEAK if strong else 0.8 * CLICK_PEAK)


def count(rate: int, *, strong: bool = False, seed: int = 0) -> np.ndarray:
    """Return a click with the swish of a brush, which shows the room at every sung frequency."""
    times = np.arange(round(BRUSH_SECONDS * rate)) / rate
    hz = np.fft.rfftfreq(len(times), 1 / rate)
    spectrum = np.fft.rfft(np.random.default_rng([seed, 1]).normal(size=len(times)))
    noise = np.fft.irfft(spectrum * hz / (hz + 90) / np.sqrt(1 + (hz / 900) ** 2), len(times))
    envelope = np.exp(-times / BRUSH_DECAY_SECONDS) * (1 - times / BRUSH_SECONDS)
    sound = (BRUSH_LEVEL * noise / noise.std() * envelope).astype(np.float32)
    knock = click(rate, strong=strong, seed=seed)
    sound[: len(knock)] += knock
    return sound * np.float32(min(1, CLICK_PEAK / np.abs(sound).max()))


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
    numbers, hz, weights = _partials(np.array([f0]), rate)
    weights /= numbers**DRONE_SLOPE
    weights *= DRONE_LEVEL / _loudness(weights, hz)
    tone = _waveform(np.repeat(weights, 2, axis=0), periods * np.arange(count) / count, count)
    breath = _band_limited(np.random.default_rng(0).normal(size=count), NOISE_BAND, rate)
    tone += DRONE_BREATH * tone.std() * breath / breath.std()
    return tone


def _burst(band: tuple[float, float], decay: float, rate: int, seed: int) -> np.ndarray:
    """Return noise that dies away."""
    times = np.arange(round(CLICK_SECONDS * rate)) / rate
    noise = np.random.default_rng(seed).normal(size=len(times))
    envelope = np.exp(-times / decay) * (1 - times / CLICK_SECONDS)
    burst = _band_limited(noise, band, rate) * envelope
    return (burst / np.abs(burst).max()).astype(np.float32)


def _band_limited(samples: np.ndarray, band: tuple[float, float], rate: int) -> np.ndarray:
    hz = np.fft.rfftfreq(len(samples), 1 / rate)
    spectrum = np.fft.rfft(samples) * ((band[0] <= hz) & (hz <= band[1]))
    return np.fft.irfft(spectrum, len(samples))
