"""Takes in the real window while the microphone hears the guide, the click and a backing."""

import argparse
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.app import harness
from benchmarks.report import Figure, report
from testing import voices
from testing.loudspeaker import band
from testing.rig.virtual import VirtualRoom
from testing.waiting import wait_until
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.practice.live.loudness import USUAL_VOICE_DB
from vocaltrainer.practice.take.exercise_run import ExerciseRun
from vocaltrainer.ui.window import Window

SCALE = voices.tune([60, 62, 64, 65, 67, 65, 64, 62, 60], tempo=100)
BLEED = 1.0
VOICE_LEVEL = 0.15  # its peak: about as loud as the echo


def sung(window: Window, room: VirtualRoom, exercise: Exercise, cents: float | None) -> ExerciseRun:
    window.context.practise(exercise)
    page = window.screens["practise"].page
    if cents is not None:
        notes = [note.transposed(cents / 100, 0) for note in exercise.notes]
        room.sing_along(voices.sing(notes, vibrato=15, level=VOICE_LEVEL), exercise)
    page.toggle()
    run = page.performance.run
    wait_until(lambda: page.performance.run is None)
    return run


def figures(room: VirtualRoom, folder: Path, runs: int) -> Iterator[Figure]:
    write_audio(folder / "band.wav", band(SCALE.duration + 1), voices.RATE)
    exercise = replace(SCALE, backing=Recording(str(folder / "band.wav")))
    with harness.running_app() as window:
        context = window.context
        context.use_settings(room.calibrate(context.live_audio, context.settings))
        worn = sung(window, room, exercise, 0).take.result.overall
        room.bleed(BLEED)
        loud, flat = sung(window, room, exercise, 0), sung(window, room, exercise, -60)
        yield "steps down in those takes", max(loud.restraint, flat.restraint), "<=", 0
        name = f"in tune on speakers, overall (headphones {worn:.1f})"
        yield name, loud.take.result.overall, ">=", worn - 3
        errors = [abs((note.cents or 0) + 60) for note in flat.take.result.notes]
        yield "60 cents flat, worst note's cents from that", max(errors), "<=", 5
        alone = []
        for _ in range(runs):
            context.live_audio.voice_level.db = USUAL_VOICE_DB  # or the guide would be softened
            alone.append(sung(window, room, exercise, None))
        scores = [run.take.result.overall if run.take else 0 for run in alone]
        held_back = np.count_nonzero([run.restraint for run in alone])
        yield f"nobody singing, best of {runs} ({held_back} stepped down)", max(scores), "<=", 10


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=20)
    if "VIRTUAL_AUDIO_PID" not in os.environ:
        sys.exit(harness.__doc__)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        closing(VirtualRoom(Path(folder))) as room,
    ):
        status = report(figures(room, Path(folder), parser.parse_args().runs))
    sys.exit(status)
