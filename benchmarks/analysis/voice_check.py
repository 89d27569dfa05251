"""Jitter, shimmer and harmonics-to-noise ratio against Praat's, on generated vowels."""

import sys
from itertools import product

import numpy as np

from benchmarks.report import report
from testing.rough_vowels import FORMANTS, rough_vowel
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.quality import EDGE_SECONDS, voice_quality

SECONDS = 2.5
ROOM_SECONDS, ROOM_LEVEL = 0.5, 1e-4  # a check opens with the quiet before the singer starts
PITCHES = (98, 147, 220, 330, 440)  # Hz
RATES = (16000, 44100, 48000)
# Jitter and shimmer in per cent, and dB of voice over noise: from a clear voice to a hoarse one.
VOICES = ((0.2, 1, 35), (0.5, 3, 28), (1, 5, 20), (2, 8, 14))
# Ours may differ from Praat's by the larger of so many points and this share of Praat's figure.
TOLERANCES = {"jitter": (0.05, 0.10), "shimmer": (0.4, 0.10), "harmonics to noise": (0.5, 0)}
# Jitter and shimmer depend on which peak of a cycle is followed, and two can be nearly level.
LEAST_AGREEMENT = (90, 90, 100)
TRIM_SECONDS = 0.05  # shows how far Praat agrees with itself


def praat_figures(samples: np.ndarray, rate: int) -> tuple[float, float, float]:
    """Return Praat's local jitter, local shimmer and mean harmonicity, by its usual settings."""
    import parselmouth
    from parselmouth.praat import call

    edge = round(EDGE_SECONDS * rate)
    sound = parselmouth.Sound(samples[edge:-edge].astype(float), rate)
    pulses = call(sound, "To PointProcess (periodic, cc)", 75, 600)
    jitter = call(pulses, "Get jitter (local)", 0, 0, 0.0001, 0.02, 1.3)
    shimmer = call([sound, pulses], "Get shimmer (local)", 0, 0, 0.0001, 0.02, 1.3, 1.6)
    harmonicity = call(call(sound, "To Harmonicity (cc)", 0.01, 75, 0.1, 1.0), "Get mean", 0, 0)
    return 100 * jitter, 100 * shimmer, harmonicity


def agreement(figures: np.ndarray, praat: np.ndarray) -> np.ndarray:
    """Return the per cent of vowels within the tolerance, for each of the three measures."""
    points, shares = np.transpose(list(TOLERANCES.values()))
    return 100 * np.mean(np.abs(figures - praat) <= np.maximum(points, shares * praat), axis=0)


def main() -> int:
    rows = []
    for seed, (f0, vowel, voice) in enumerate(product(PITCHES, FORMANTS, VOICES)):
        rate = RATES[seed % len(RATES)]
        samples = rough_vowel(f0, *voice, vowel=vowel, rate=rate, seconds=SECONDS, seed=seed)
        room = np.random.default_rng(seed).normal(0, ROOM_LEVEL, round(ROOM_SECONDS * rate))
        heard = np.concatenate([room.astype(np.float32), samples])
        quality = voice_quality(heard, rate, track_pitch(heard, rate))
        measured = (quality.jitter, quality.shimmer, quality.harmonicity)
        trimmed = samples[round(TRIM_SECONDS * rate) :]
        rows.append((measured, praat_figures(samples, rate), praat_figures(trimmed, rate)))
    ours, praat, again = np.transpose(rows, (1, 0, 2))
    print(f"{len(ours)} vowels; {', '.join(TOLERANCES)}")
    for name, figures in (("ours", ours), ("Praat on a slightly shorter sound", again)):
        errors = np.abs(figures - praat)
        print(
            f"{name}: median difference {np.median(errors, axis=0).round(3)},",
            f"largest {errors.max(axis=0).round(2)},",
            f"% within tolerance {agreement(figures, praat).round()}",
        )
    shares = zip(TOLERANCES, agreement(ours, praat), LEAST_AGREEMENT, strict=True)
    return report(
        (f"{name}, % within tolerance", share, ">=", least) for name, share, least in shares
    )


if __name__ == "__main__":
    sys.exit(main())
