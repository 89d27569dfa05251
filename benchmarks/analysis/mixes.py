"""Voices with a band as loud as they are: real ones at 16 kHz, and generated ones at 44.1 kHz."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import signal

from benchmarks.recordings import RATE, mix, sounds, table
from testing.model_singing import MARGIN_SECONDS, model_sound
from vocaltrainer.audio.synthesis.synth import piano
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch

FULL_RATE = 44100
SONGS = 24
MAJOR = np.array([0, 2, 4, 5, 7, 9, 11])
SYLLABLES = ("la", "mi", "so", "nu", "re", "ta", "do", "fa")
BEATS = 12
CYMBAL_HZ = (7000, 18000)
CYMBAL_DB = (12, 24)  # under the piano


@dataclass(frozen=True)
class Mix:
    voice: np.ndarray
    both: np.ndarray
    rate: int
    truth: Track


def real_mixes(data: Path) -> Iterator[Mix]:
    """Yield the karaoke clips in order of singer, so that their halves share no singer."""
    for path, channels in sounds(data / "singing"):
        voice, labels = channels[:, 1], table(path.with_suffix(".f0.csv"))
        yield Mix(voice, mix(voice, channels[:, 0], 0), RATE, Track.from_f0(*labels.T))


def generated_mix(seed: int) -> Mix:
    """Return the model singer over piano chords, a bass and, in every other pair, cymbals.

    The truth is the default engine's track of the voice alone.
    """
    random = np.random.default_rng(seed)
    beat, tonic = random.uniform(0.4, 0.6), int(random.integers(45, 53)) + 12 * (seed % 2)
    tune = _pitches(tonic, np.abs(3 + np.cumsum(random.integers(-2, 3, BEATS))) % 10)
    notes = [Note(n * beat, (n + 1) * beat, float(p)) for n, p in enumerate(tune) if n % 6 != 5]
    voice = model_sound(notes, list(random.choice(SYLLABLES, len(notes))), FULL_RATE)
    band = np.zeros(len(voice) + 2 * FULL_RATE)
    for count in range(0, BEATS, 2):
        start, root = round((MARGIN_SECONDS + count * beat) * FULL_RATE), random.integers(6)
        chord = _pitches(48 + tonic % 12, root + np.array([0, 2, 4]))
        for pitch in (36 + chord[0] % 12, *chord):
            sound = piano(pitch, 2 * beat, FULL_RATE)
            band[start : start + len(sound)] += sound
    if seed // 2 % 2:
        ringing = np.exp(-(np.arange(len(band)) / FULL_RATE % (beat / 2)) / 0.06)
        bright = signal.butter(4, CYMBAL_HZ, "band", fs=FULL_RATE, output="sos")
        cymbals = signal.sosfilt(bright, random.normal(size=len(band))) * ringing
        band = mix(band, cymbals, random.uniform(*CYMBAL_DB))
    both = mix(voice, band, 0).astype(np.float32)
    return Mix(voice, both, FULL_RATE, track_pitch(voice, FULL_RATE))


def _pitches(tonic: int, degrees: np.ndarray) -> np.ndarray:
    return tonic + 12 * (degrees // 7) + MAJOR[degrees % 7]
