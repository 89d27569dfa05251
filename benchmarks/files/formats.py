"""Real files: each one opens or is refused in a line, and ABC tunes match what abc2midi plays.

A score past the limits is refused quickly.

Usage: python -m benchmarks.files.formats DATA, where DATA holds formats/. Needs abc2midi (abcmidi).
"""

import re
import shutil
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import mido

from benchmarks.report import Figure, report
from vocaltrainer import VocalTrainerError, load_exercise, read_audio
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.text import read_text

TOLERANCE = 0.02  # quarters: abc2midi starts each note a tick late
# No chord accompaniment, chords struck together, and broken rhythm as the standard gives it.
PLAIN_PLAYING = "%%MIDI gchordoff\n%%MIDI chordattack 0\n%%MIDI ratio 3 1\n"
REFUSAL_SECONDS = 3  # of the processor; most of it goes on decoding the text

Melody = list[tuple[float, float, float]]  # onset and offset in quarters, and pitch


def played_by_abc2midi(tune: str) -> Melody:
    """Return the top line of the first channel, read with mido and none of our own code."""
    plain = re.sub(r"(?m)^K:.*\n", lambda key: key[0] + PLAIN_PLAYING, tune, count=1)
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "tune.abc"), Path(folder, "tune.mid")
        source.write_text(plain, encoding="utf-8")
        options = ["-NGRA", "-NFER", "-NGUI", "-silent", "-o", str(target)]
        subprocess.run(["abc2midi", str(source), *options], capture_output=True, check=False)
        file = mido.MidiFile(target)
    now, struck, tops = 0.0, {}, {}
    for message in mido.merge_tracks(file.tracks):
        now += message.time / file.ticks_per_beat
        if message.type == "note_on" and message.velocity and message.channel == 0:
            struck[message.note] = now
        elif message.type in ("note_on", "note_off") and message.note in struck:
            onset = struck.pop(message.note)
            tops[onset] = max(tops.get(onset, (0, 0)), (message.note, now))
    return [(onset, offset, pitch) for onset, (pitch, offset) in sorted(tops.items())]


def our_melody(tune: str) -> Melody:
    exercise = read_abc(tune)
    quarters = exercise.tempos.quarters
    return [(quarters(note.onset), quarters(note.offset), note.pitch) for note in exercise.notes]


def first_difference(ours: Melody, theirs: Melody) -> str:
    for number, notes in enumerate(zip(ours, theirs, strict=False), 1):
        if any(abs(mine - other) > TOLERANCE for mine, other in zip(*notes, strict=True)):
            return f"note {number}, at quarter {notes[0][0]:g}, of {len(ours)} and {len(theirs)}"
    return "" if len(ours) == len(theirs) else f"{len(ours)} notes against {len(theirs)}"


def abc_tunes(folder: Path) -> Iterator[Figure]:
    books = (read_text(path) for path in sorted(folder.glob("*.abc")))
    tunes = [tune for book in books for tune in re.split(r"(?m)^(?=X:)", book)[1:]]
    same = 0
    for tune in tunes:
        try:
            difference = first_difference(our_melody(tune), played_by_abc2midi(tune))
        except VocalTrainerError as error:
            difference = str(error)
        same += not difference
        if difference:
            print(f"      {tune.splitlines()[1]}: {difference}")
    yield f"of {len(tunes)} ABC tunes, the same as abc2midi's, %", 100 * same / len(tunes), ">=", 95


def every_file(folder: Path) -> Iterator[Figure]:
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    opened = crashed = 0
    for path in paths:
        try:
            (read_audio if path.parent.name == "audio" else load_exercise)(path)
            opened += 1
        except VocalTrainerError as error:
            print(f"      {error}")
        except Exception as error:
            crashed += 1
            print(f"      {path.name} crashed: {error!r}")
    yield f"of {len(paths)} files ({opened} open), those that crash", crashed, "<=", 0


def oversized() -> Iterator[tuple[str, str | bytes]]:
    """Yield scores that hold more music than the limits allow, in files that are small enough."""
    head = "X:1\nL:1/8\nK:C\n"
    yield "ABC notes", head + "CDEFGABc|cBAGFEDC|\n" * 480_000
    yield "ABC chords", head + ("[CEG][DFA]" * 4 + "|\n") * 12_000
    yield "ABC bars", head + "C2D2E2F2|\n" * 21_000
    track = b"\0\x90\x3c\x40\x10\x3c\0" * 90_000
    chunk = b"MTrk" + struct.pack(">I", len(track)) + track
    yield "MIDI notes", b"MThd" + struct.pack(">IHHH", 6, 1, 14, 480) + chunk * 14
    yield "UltraStar notes", "#TITLE:Long\n#BPM:300\n" + ": 0 1 5 la\n" * 800_000
    bar = "<measure><note><rest/><duration>4</duration></note></measure>"
    for name, bars, parts in (("bars", 700_000, 1), ("parts", 2500, 300)):
        music = f'<part id="P">{bar * bars}</part>' * parts
        yield f"MusicXML {name}", f"<score-partwise>{music}</score-partwise>"


def refusals() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "score")
        for name, contents in oversized():
            path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
            start, seconds = time.process_time(), float("inf")
            try:
                load_exercise(path)
            except VocalTrainerError as error:
                if "more than" in str(error):
                    seconds = time.process_time() - start
            yield f"seconds to refuse too many {name}", seconds, "<=", REFUSAL_SECONDS


def main() -> int:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("abc2midi"):
        sys.exit("abc2midi is missing; Debian has it in the package abcmidi")
    folder = Path(sys.argv[1]) / "formats"
    return report([*every_file(folder), *abc_tunes(folder / "abc"), *refusals()])


if __name__ == "__main__":
    sys.exit(main())
