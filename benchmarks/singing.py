"""What the benchmarks of notes and scores share: the data folder, tunes and synthetic takes."""

import argparse
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import numpy as np
import soundfile

from benchmarks.recordings import RATE, melody, table, voice
from vocaltrainer import track_pitch
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import TempoMap
from vocaltrainer.pitch.track import Track


def data_folder(description: str, name: str) -> Path:
    """Return the folder of that name in the data folder given on the command line."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help=f"holds {name}")
    folder = parser.parse_args().data / name
    if not folder.is_dir():
        parser.error(f"there is no folder {folder}")
    return folder


def halves(takes: list, figure: Callable[[list], float]) -> tuple[str, float]:
    """Return the figure on each half, in words, and on the whole. Tune on the first half only."""
    return f"halves {figure(takes[::2]):.1f} and {figure(takes[1::2]):.1f}", figure(takes)


def exercise_of(pitches: Iterable[float], seconds: float = 1.0) -> Exercise:
    """Return one beat of that length for each pitch."""
    notes = tuple(Note(i * seconds, (i + 1) * seconds, float(p)) for i, p in enumerate(pitches))
    return Exercise("Tune", notes, TempoMap.steady(60 / seconds))


def sung(notes: list[tuple[float, float, float]], vibrato: float = 0) -> Track:
    return track_pitch(voice(melody(notes, vibrato)), RATE)


def takes_with_scores(folder: Path) -> Iterator[tuple[np.ndarray, np.ndarray, dict[float, float]]]:
    """Yield samples, rows of (onset, written index, pitch), and the pitch at each index."""
    for path in sorted(folder.glob("*.score.csv")):
        rows = table(path)
        sound = path.with_name(path.name.replace(".score.csv", ".flac"))
        written = dict(sorted(zip(rows[:, 1], rows[:, 2], strict=True)))
        yield soundfile.read(sound, dtype="float32")[0], rows, written
