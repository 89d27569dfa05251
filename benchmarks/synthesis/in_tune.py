"""Real sight-singing takes, moved into tune as the result view does it, and measured by Praat.

The notes' edges and what each was meant as are the data set's, so a note that the app places or
pairs wrongly counts against it.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soundfile

from benchmarks.recordings import RATE, table
from benchmarks.report import Figure, report
from benchmarks.singing import data_folder, exercise_of, halves
from vocaltrainer import score, track_pitch
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.take.renditions import Rendition, SungTake

WITHIN_CENTS = 15
FLAT = (0, 4)  # semitones: these singers are near the note, and a beginner may not be
MIDDLE = np.array([0.2, 0.8])  # of a note: clear of its consonant
HIGHEST_FORMANT_PITCH = 62  # above it, Praat's formants follow the harmonics


def praat_notes(samples: np.ndarray, spans: np.ndarray, ceiling: float) -> np.ndarray:
    """Return the median pitch and first three formants within each span."""
    import parselmouth

    sound = parselmouth.Sound(samples.astype(float), RATE)
    pitch = sound.to_pitch_ac(0.01, 65, pitch_ceiling=1100)
    formants = sound.to_formant_burg(0.01, maximum_formant=ceiling)
    times, f0 = pitch.xs(), pitch.selected_array["frequency"]
    rows = np.full((len(spans), 4), np.nan)
    for row, (start, end) in zip(rows, spans, strict=True):
        within = (start <= times) & (times <= end) & (f0 > 0)
        if within.any():
            row[0] = to_pitch(np.median(f0[within]))
            row[1:] = [
                np.median([formants.get_value_at_time(n, time) for time in times[within]])
                for n in (1, 2, 3)
            ]
    return rows


def measured(path: Path, flat: int) -> tuple[np.ndarray, np.ndarray, np.ndarray, float]:
    """Return each note's cents out before and after, its formants' ratios, and the lengths'."""
    rows, labels = table(path), table(Path(str(path).replace(".score.", ".notes.")))
    samples = soundfile.read(str(path).replace(".score.csv", ".flac"), dtype="float32")[0]
    rows[:, 2] += flat
    exercise = exercise_of(dict(sorted(zip(rows[:, 1], rows[:, 2], strict=True))).values())
    track = track_pitch(samples, RATE)
    result = score(exercise, track, "free")
    take = SungTake(exercise, result, track)
    tuned, _ = take.rendered(Rendition.IN_TUNE, (samples, RATE), Singer(), "voice")
    edges = labels[np.abs(labels[:, 0] - rows[:, :1]).argmin(axis=1), :2]
    spans = edges[:, :1] + MIDDLE * np.diff(edges)
    ceiling = 5000 if np.nanmedian(track.pitch) < 57 else 5500
    before, after = (praat_notes(sound, spans, ceiling) for sound in (samples, tuned))
    cents = [
        100 * np.abs(notes[:, 0] - rows[:, 2] - 12 * result.octaves) for notes in (before, after)
    ]
    low = np.maximum(before[:, 0], after[:, 0]) <= HIGHEST_FORMANT_PITCH
    return cents[0], cents[1], (after / before)[low, 1:], len(tuned) / len(samples)


def figures(folder: Path, flat: int) -> Iterator[Figure]:
    print(f"Against the score, raised by {flat} semitones:")
    takes = [measured(path, flat) for path in sorted(folder.glob("*.score.csv"))]
    before, after, ratios, lengths = zip(*takes, strict=True)

    def in_tune(part: list) -> float:
        return 100 * float(np.mean(np.concatenate(part) <= WITHIN_CENTS))

    parts, whole = halves(list(after), in_tune)
    name = f"% of {sum(map(len, after))} notes within {WITHIN_CENTS} cents"
    yield f"{name} ({parts}; {in_tune(list(before)):.1f} as sung)", whole, ">=", 90
    yield "worst change of length, %", 100 * max(abs(ratio - 1) for ratio in lengths), "<=", 5
    for number, changes in enumerate(100 * np.abs(np.concatenate(ratios) - 1).T, 1):
        kept = 100 * np.mean(changes[np.isfinite(changes)] <= 5)
        name = f"median change of formant {number}, % ({kept:.0f} % of notes within 5)"
        yield name, float(np.nanmedian(changes)), "<=", 5


if __name__ == "__main__":
    solfege = data_folder(__doc__, "solfege")
    sys.exit(report(figure for flat in FLAT for figure in figures(solfege, flat)))
