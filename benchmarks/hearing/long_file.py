"""`transcribe` of three hours of singing at 192 kHz, in stereo, stays under 1 GB.

Usage: python -m benchmarks.hearing.long_file [MINUTES]. It needs 9 GB free in the temporary folder,
and Linux, whose /proc gives the peak resident memory of the command and of each of its children.
"""

import json
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
import soundfile
import soxr

from benchmarks import recordings
from benchmarks.report import Figure, report

RATE = 192_000
PHRASE = (60, 62, 64, 65, 67, 67, 69, 67, 65, 64, 62, 64, 62, 59, 60)  # two notes a second
PHRASE_SECONDS = 8
RUNS = (("RF64", "sung.wav", "notes.musicxml"), ("FLAC", "sung.flac", "notes.mid"))
LOOK_SECONDS = 0.05


def write_singing(path: Path, container: str, phrases: int) -> None:
    notes = [(n / 2, n / 2 + 0.42, pitch) for n, pitch in enumerate(PHRASE)]
    voice = soxr.resample(recordings.voice(recordings.melody(notes, 30)), recordings.RATE, RATE)
    voice = np.pad(voice, (0, PHRASE_SECONDS * RATE - len(voice)))
    phrase = (32767 * np.column_stack([voice, 0.7 * voice])).astype(np.int16)
    with soundfile.SoundFile(path, "w", RATE, 2, "PCM_16", format=container) as file:
        for _ in range(phrases):
            file.write(phrase)


def note_peaks(process: int, peaks: dict[int, float]) -> None:
    """Put into `peaks` the most MB that a process and each one under it have held so far."""
    with suppress(OSError):
        if peak := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process}/status").read_text()):
            peaks[process] = int(peak[1]) * 1024 / 1e6
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            for child in children.read_text().split():
                note_peaks(int(child), peaks)


def transcribed(sound: Path, output: Path) -> tuple[int, float]:
    """Return the number of notes, and the sum of the processes' peaks in MB."""
    command = ["-m", "vocaltrainer", "transcribe", str(sound), "--output", str(output), "--json"]
    peaks: dict[int, float] = {}
    with subprocess.Popen([sys.executable, *command], stdout=subprocess.PIPE) as process:
        while process.poll() is None:
            note_peaks(process.pid, peaks)
            time.sleep(LOOK_SECONDS)
        printed = process.communicate()[0]
    if process.returncode or not peaks:
        sys.exit(f"transcribe ended with status {process.returncode}, or could not be measured")
    return json.loads(printed)["note_count"], sum(peaks.values())


def figures(minutes: float) -> Iterator[Figure]:
    phrases = round(60 * minutes / PHRASE_SECONDS)
    for container, sound, output in RUNS:
        with tempfile.TemporaryDirectory() as folder:
            write_singing(Path(folder, sound), container, phrases)
            start = time.monotonic()
            count, peak = transcribed(Path(folder, sound), Path(folder, output))
            name = f"{minutes:g} minutes of {container} to {output}"
            yield f"{name} ({time.monotonic() - start:.0f} s), peak MB", peak, "<=", 1000
        yield (
            f"{name}, notes miscounted, %",
            abs(100 * count / len(PHRASE) / phrases - 100),
            "<=",
            1,
        )


if __name__ == "__main__":
    sys.exit(report(figures(float(sys.argv[1]) if sys.argv[1:] else 180)))
