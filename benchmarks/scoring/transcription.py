"""How often real sight-singers' notes are written down as they were meant.

`python -m benchmarks.scoring.transcription DATA` takes the data folder that holds `solfege/`.
"""

import argparse
import sys
from collections import Counter
from pathlib import Path

import numpy as np

import vocaltrainer
from benchmarks.recordings import table
from benchmarks.report import report
from vocaltrainer.formats.transcription import notate, transcribe
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning

SAME_ONSET_SECONDS = 0.12
PLAIN_VALUES = (0.5, 1, 1.5, 2, 3, 4)  # quarters


def share_as_written(sung: tuple[Note, ...], pitches: list[float], score: np.ndarray) -> float:
    """Return the share of labelled notes that have the score's pitch, in the singer's own key."""
    distances = np.abs(np.array([note.onset for note in sung]) - score[:, :1])
    intervals = np.array(pitches)[distances.argmin(axis=1)] - score[:, 2]
    found = intervals[distances.min(axis=1) < SAME_ONSET_SECONDS]
    return Counter(found).most_common(1)[0][1] / len(score)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    ours, rounded, plain, retuned = [], [], [], []
    for labels in sorted((parser.parse_args().data / "solfege").glob("*.score.csv")):
        audio = labels.with_name(labels.name.replace(".score.csv", ".flac"))
        notes = vocaltrainer.find_notes(vocaltrainer.track_pitch(*vocaltrainer.read_audio(audio)))
        transcript = transcribe(notes)
        written, sung = transcript.exercise, transcript.sung
        pitches = [note.pitch for note in written.notes]
        ours.append(share_as_written(sung, pitches, table(labels)))
        rounded.append(share_as_written(sung, [round(n.pitch) for n in sung], table(labels)))
        values = np.diff([written.tempos.quarters(note.onset) for note in written.notes])
        plain += np.isin(values.round(3), PLAIN_VALUES).tolist()
        lowered = notate([note.transposed(Tuning(432).offset, 0) for note in notes])
        retuned.append([note.pitch for note in lowered.notes] == pitches)
    print(f"{sum(retuned)} of {len(retuned)} takes keep every note when lowered to A4 = 432 Hz")
    print(f"{100 * np.mean(plain):.1f} % of notes are an eighth, or a plain or dotted longer value")
    name = "notes as in the score, against rounding to the nearest semitone, %"
    return report([(name, 100 * np.mean(ours), ">=", 100 * np.mean(rounded))])


if __name__ == "__main__":
    sys.exit(main())
