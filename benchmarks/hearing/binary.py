"""The masking method as published: on sines and on real singing, and with its note rule."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.hearing import trackers
from benchmarks.recordings import RATE, frame_scores, labelled
from benchmarks.report import Figure, report
from benchmarks.scoring.notes import note_scores
from benchmarks.singing import data_folder
from vocaltrainer import track_pitch
from vocaltrainer.notes.minimum_length import semitone_notes
from vocaltrainer.pitch.auditory.binary_pattern import FREQUENCIES

# What a first trial of the method reached, with untuned constants.
FLOORS = {"clean": 74.8, "noise": 62.1, "room": 78.0, "backing": 48.5, "speech": 67.1}
TUNED_CLIPS = 30  # of singing: the first five singers' clips chose the engine's constants
ONSET_FLOOR = 60  # a tenth under what the tuning half gives; no F-measure was published

binary = partial(trackers.whole, engine="binary")


def sine_errors(hertz: float) -> np.ndarray:
    """Return the error in % of the frames amid a 16-bit sine. An unvoiced frame is 100 % out."""
    sine = 0.5 * np.sin(2 * np.pi * hertz * np.arange(RATE // 2) / RATE)
    f0 = binary(np.round(sine * 32767).astype(np.int16))[1][20:30]
    return 100 * np.abs(f0 / hertz - 1)


def sines() -> Iterator[Figure]:
    centres = FREQUENCIES[(FREQUENCIES >= 70) & (FREQUENCIES <= 800)]
    for name, frequencies in {
        "at the channels' centres": centres,
        "midway between them": np.sqrt(centres[1:] * centres[:-1]),
        "anywhere": np.geomspace(70, 800, 301),
    }.items():
        errors = np.array([sine_errors(hertz) for hertz in frequencies])
        about = f"{len(errors)} sines {name}, worst error % (mean {errors.mean():.2f})"
        yield about, errors.max(), "<=", 1


def singing(data: Path) -> Iterator[Figure]:
    for condition, floor in FLOORS.items():
        clips = [(binary(samples), labels) for samples, labels in labelled(data, condition)]
        score = partial(frame_scores, tracker=lambda track: track)
        whole, gross = score(clips if condition == "speech" else clips[TUNED_CLIPS:])
        about = f"gross errors {gross:.2f} %"
        if condition != "speech":
            about += f"; tuning half {score(clips[:TUNED_CLIPS])[0]:.1f}, all {score(clips)[0]:.1f}"
        yield f"{condition}, F % on voices not tuned on ({about})", whole, ">=", floor


def speed(data: Path) -> Iterator[Figure]:
    clip = next(labelled(data, "clean"))[0]
    yield "times real time", 1000 / trackers.cost(binary, clip), ">=", 10


def notes(folder: Path) -> Iterator[Figure]:
    def finder(samples: np.ndarray) -> np.ndarray:
        found = semitone_notes(track_pitch(samples, RATE, "binary"))
        return np.array([(n.onset, n.offset, n.pitch) for n in found]).reshape(-1, 3)

    scores = note_scores(folder, finder)
    onset, with_pitch, whole = scores[1::2].mean(axis=0)
    about = f"and pitch {with_pitch:.1f}, whole note {whole:.1f}"
    about += f"; onset on the tuning half {scores[::2, 0].mean():.1f}"
    yield f"notes, onset F % on takes not tuned on ({about})", onset, ">=", ONSET_FLOOR


if __name__ == "__main__":
    solfege = data_folder(__doc__, "solfege")
    sections = (sines(), singing(solfege.parent), speed(solfege.parent), notes(solfege))
    sys.exit(report(figure for section in sections for figure in section))
