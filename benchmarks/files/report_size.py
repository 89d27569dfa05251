"""The size of a report without audio, against its take as 16-bit 44.1 kHz mono WAV.

    python -m benchmarks.files.report_size DATA

Real singing is heard as in a room, cut to each length, and scored against the notes found in the
whole clean recording. So a short take is one stopped early, which still carries all its exercise.
"""

import argparse
import sys
import tempfile
from itertools import islice
from pathlib import Path

from benchmarks.recordings import RATE, labelled
from benchmarks.report import report
from vocaltrainer.classroom.files.report import pack_report
from vocaltrainer.classroom.pupil.handing_in import make_report
from vocaltrainer.classroom.records import Records
from vocaltrainer.formats.transcription import notate
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.scoring.score import score
from vocaltrainer.store.history import Store

WAV_BYTES_A_SECOND = 2 * 44100
LENGTHS = {"whole takes": None, "takes stopped after 3 s": 3, "takes stopped after 2 s": 2}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--clips", type=int, default=12)
    args = parser.parse_args()
    shares: dict[str, list[float]] = {name: [] for name in LENGTHS}
    clips = zip(labelled(args.data, "clean"), labelled(args.data, "room"), strict=True)
    with tempfile.TemporaryDirectory() as home:
        store, records = Store(Path(home)), Records(Path(home))
        for (clean, _), (heard, _) in islice(clips, args.clips):
            exercise = notate(find_notes(track_pitch(clean, RATE)), "A song")
            for name, seconds in LENGTHS.items():
                samples = heard[: seconds and seconds * RATE]
                track = track_pitch(samples, RATE)
                result = score(exercise, track, start=None)
                take = store.save_take(1, exercise, samples, RATE, track, result)
                size = len(pack_report(make_report(records, store, take)))
                shares[name].append(100 * size / (WAV_BYTES_A_SECOND * take.duration))
        store.close()
    return report((f"largest report, {name} (%)", max(shares[name]), "<=", 2) for name in shares)


if __name__ == "__main__":
    sys.exit(main())
