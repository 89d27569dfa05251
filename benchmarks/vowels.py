"""Generated vowels up to 300 Hz have their formants measured, and are named.

python -m benchmarks.vowels
"""

import sys
from collections.abc import Iterator

import numpy as np

from benchmarks.report import Figure, report
from tests.voice.vowel_sounds import MAN, RATE, SONORANTS, WOMAN, sonorant, vowel
from vocaltrainer import track_pitch
from vocaltrainer.voice.vowels import SONORANT, VowelReading, read_vowels

F0S = np.linspace(90, 300, 15)
VOICES = {
    "man": (MAN, {}),
    "woman": (WOMAN, {}),
    "soft": (MAN, {"slope": 1.7, "bandwidths": (60, 70, 110)}),
    "vibrato": (WOMAN, {"vibrato": 50, "bandwidths": (110, 130, 180), "hiss_db": -40}),
}


def heard(samples: np.ndarray) -> VowelReading:
    """Return the reading in the middle of half a second, at the pitch that the tracker finds."""
    reading = read_vowels(samples, RATE, track_pitch(samples, RATE), [0.25])[0]
    return reading or VowelReading("", 0, (0, 0, 0))


def figures() -> Iterator[Figure]:
    errors, named = [], []
    for table, options in VOICES.values():
        for name, formants in table.items():
            for f0 in F0S:
                reading = heard(vowel(f0, formants, **options))
                found = reading.formants[:2] or (0, 0)
                errors.append(100 * np.abs(np.divide(found, formants[:2]) - 1))
                named.append(reading.sound == name)
    first, second = np.mean(errors, axis=0)
    within = 100 * np.mean(np.max(errors, axis=1) <= 10)
    yield "first formant, mean error %", first, "<=", 10
    yield "second formant, mean error %", second, "<=", 10
    yield f"vowels with both within 10 %, % (worst {np.max(errors):.0f} % off)", within, ">=", 90
    yield "vowels named rightly, %", 100 * np.mean(named), ">=", 90
    told = [heard(sonorant(f0, name)).sound == SONORANT for name in SONORANTS for f0 in F0S]
    yield "l, m and n told from vowels, %", 100 * np.mean(told), ">=", 90


if __name__ == "__main__":
    sys.exit(report(figures()))
