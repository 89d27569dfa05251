"""The piano and the drone on a speaker that gives nothing under 300 Hz, and the time to make them.

Run with `python -m benchmarks.app.piano`.
"""

import sys
import time
from collections.abc import Callable, Iterator

import numpy as np

from benchmarks.report import Figure, report
from vocaltrainer import load_exercise, track_pitch
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.parts import piano_part
from vocaltrainer.formats.score.course import course
from vocaltrainer.music.tuning import Tuning

RATE = 48000
CUTOFF_HZ = 300
C3 = 48
PITCHES = range(40, 85)  # E2 to C6


def carried(samples: np.ndarray) -> np.ndarray:
    hz = np.fft.rfftfreq(len(samples), 1 / RATE)
    return np.fft.irfft(np.fft.rfft(samples) * (hz >= CUTOFF_HZ), len(samples))


def voicing(name: str, sound: Callable[[int], np.ndarray]) -> Iterator[Figure]:
    notes = {pitch: sound(pitch)[:RATE] for pitch in PITCHES}
    lost = 100 * (1 - carried(notes[C3]).var() / notes[C3].var())
    yield f"{name}: energy of C3 under {CUTOFF_HZ} Hz, %", float(lost), "<=", 45
    for output, heard in (("a small speaker", carried), ("headphones", np.asarray)):
        levels = [20 * np.log10(heard(note)[: RATE // 2].std()) for note in notes.values()]
        yield f"{name}: loudest to softest note on {output}, dB", float(np.ptp(levels)), "<=", 3
    errors = [track_pitch(note, RATE).between(0.1, 0.9).pitch - p for p, note in notes.items()]
    yield f"{name}: worst tracked frame, cents", 100 * float(np.abs(errors).max()), "<=", 10


def making_seconds(exercise_id: str) -> float:
    exercise = load_exercise(exercise_id)
    start = time.perf_counter()
    for notes in (exercise.notes, exercise.accompaniment):
        piano_part(notes, Tuning(), RATE)
    return time.perf_counter() - start


def figures() -> Iterator[Figure]:
    yield from voicing("piano", lambda pitch: synth.piano(pitch, 1, RATE))
    yield from voicing("drone", lambda pitch: synth.drone(pitch, RATE))
    slowest = max(making_seconds(name) for unit in course() for name in unit.exercises)
    yield "making the slowest exercise, with its chords, ms", 1000 * slowest, "<=", 200


if __name__ == "__main__":
    sys.exit(report(figures()))
