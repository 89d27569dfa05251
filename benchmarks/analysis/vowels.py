"""Generated vowels up to 300 Hz have their formants measured, and are named.

python -m benchmarks.analysis.vowels [DATA]

With DATA, which holds solfege/, it also prints how real pupils' syllables are named.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soundfile

from benchmarks.recordings import table
from benchmarks.report import Figure, report
from testing.vowel_sounds import MAN, RATE, SONORANTS, WOMAN, sonorant, vowel
from vocaltrainer import track_pitch
from vocaltrainer.music.note import Note
from vocaltrainer.voice.vowels import SONORANT, VowelReading, note_vowel, read_vowels

F0S = np.linspace(90, 300, 15)
FIXED_DO = {0: "o", 2: "e", 4: "i", 5: "a", 7: "o", 9: "a", 11: "i"}  # by pitch class
VOICES = {
    "man": (MAN, {}),
    "woman": (WOMAN, {}),
    "soft": (MAN, {"slope": 1.7, "bandwidths": (60, 70, 110)}),
    "vibrato": (WOMAN, {"vibrato": 50, "bandwidths": (110, 130, 180), "hiss_db": -40}),
}


def heard(samples: np.ndarray) -> VowelReading:
    """Return the reading in the middle of half a second, at the pitch that the tracker finds."""
    samples = np.pad(samples, RATE // 4)
    reading = read_vowels(samples, RATE, track_pitch(samples, RATE), [0.5])[0]
    return reading or VowelReading("", 0, (0, 0, 0))


def figures() -> Iterator[Figure]:
    errors, named = [], []
    for voice, options in VOICES.values():
        for name, formants in voice.items():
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


def print_real_names(data: Path) -> None:
    """The pupils sing fixed do, so the written note says which vowel was meant."""
    names = {meant: Counter() for meant in "aeio"}
    for path in sorted(data.glob("solfege/*.score.csv")):
        stem = str(path).removesuffix(".score.csv")
        samples = soundfile.read(f"{stem}.flac", dtype="float32")[0]
        track, written = track_pitch(samples, RATE), dict(table(path)[:, [0, 2]])
        for row in table(Path(f"{stem}.notes.csv")):
            meant = FIXED_DO.get(written.get(row[0], np.nan) % 12)
            if meant and (reading := note_vowel(samples, RATE, track, Note(*row))):
                names[meant][reading.sound] += bool(reading.formants)
    for meant, counts in names.items():
        shares = (f"{name} {n / counts.total():.0%}" for name, n in counts.most_common(3))
        print(f"      real {meant}, {counts.total()} notes low enough to tell:", ", ".join(shares))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, nargs="?")
    if data := parser.parse_args().data:
        print_real_names(data)
    sys.exit(report(figures()))
