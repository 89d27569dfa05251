"""Songs with a band as loud as the singer become exercises. Three clips make a song.

python -m benchmarks.analysis.records DATA
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from benchmarks.recordings import RATE, in_room, mix, sounds, table
from benchmarks.report import Figure, report
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.formats.sound.songs import exercise_from_song
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.voice.band import has_band

RIGHT_SEMITONES = 0.75
Clip = tuple[Path, np.ndarray]


def targets(samples: np.ndarray) -> tuple[Note, ...]:
    with TemporaryDirectory() as folder:
        write_audio(Path(folder, "song.wav"), 0.9 * samples / np.abs(samples).max(), RATE)
        return exercise_from_song(Path(folder, "song.wav"), folder).notes


def seconds_of(clips: list[Clip]) -> list[float]:
    """Return the time that is right, sung and written; then written in, and of, an interlude."""
    mixes = [mix(x[:, 1], x[:, 0], 0) for _, x in clips]
    starts = np.cumsum([0, *map(len, mixes)]) / RATE
    labels = [table(path.with_suffix(".f0.csv")) for path, _ in clips]
    times = np.concatenate([rows[:, 0] + at for rows, at in zip(labels, starts, strict=False)])
    f0 = np.concatenate(labels)[:, 1]
    truth, step = to_pitch(np.where(f0 > 0, f0, np.nan)), np.median(np.diff(times))
    notes = targets(np.concatenate(mixes))
    right = sum(
        np.sum(np.abs(truth[(times >= n.onset) & (times < n.offset)] - n.pitch) < RIGHT_SEMITONES)
        for n in notes
    )
    bands = [both - x[:, 1] for both, (_, x) in zip(mixes, clips, strict=True)]
    parts = [part for pair in zip(bands, mixes, strict=True) for part in pair]
    edges = np.cumsum([0, *map(len, parts)]) / RATE
    stray = [
        note.duration
        for note in targets(np.concatenate(parts))
        if np.searchsorted(edges, (note.onset + note.offset) / 2) % 2
    ]
    return [
        right * step,
        np.sum(f0 > 0) * step,
        sum(n.duration for n in notes),
        sum(stray),
        starts[-1],
    ]


def figures(data: Path) -> Iterator[Figure]:
    clips, rooms = list(sounds(data / "singing")), [x for _, x in sounds(data / "rooms")]
    noises, half = [x for _, x in sounds(data / "noise")], len(clips) // 2
    for name, own in (("tuning singers", clips[:half]), ("other singers", clips[half:])):
        songs = [seconds_of(own[first : first + 3]) for first in range(0, len(own), 3)]
        right, sung, written, stray, interludes = np.sum(songs, axis=0)
        yield f"{name}: sung time under a right target, %", 100 * right / sung, ">=", 70
        yield f"{name}: targets' time that is right, %", 100 * right / written, ">=", 80
        yield f"{name}: interludes' time under a target, %", 100 * stray / interludes, "<=", 5
    heard = [has_band([mix(x[:, 1], x[:, 0], 6 * (i % 2))]) for i, (_, x) in enumerate(clips)]
    yield "bands heard, 0 and 6 dB under the voice, %", 100 * np.mean(heard), ">=", 95
    alone = [
        mix(in_room(x[:, 1], rooms[i % len(rooms)]), noises[i % len(noises)], 20)
        for i, (_, x) in enumerate(clips)
    ]
    heard = [has_band([samples]) for samples in alone]
    yield "lone voices in noisy rooms taken for a band, %", 100 * np.mean(heard), "<=", 5


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds singing/, rooms/ and noise/")
    sys.exit(report(figures(parser.parse_args().data)))
