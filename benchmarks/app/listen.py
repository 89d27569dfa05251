"""From the click on Listen to the start of the music at the speakers."""

import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from benchmarks.app.harness import running_app
from benchmarks.report import Figure, report
from testing.waiting import settle, wait, wait_until
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars
from vocaltrainer.resources import EXERCISES
from vocaltrainer.ui.window import Window

MOST_MS = 300
STEP_SECONDS = 0.02  # the figure does not depend on it, and polling takes the interpreter
HASTY_SECONDS = 1.0  # from opening a song to the click
STARTING_SECONDS = 3.0  # to find an exercise
SONG_SECONDS = 600
HEARD_SECONDS = 8  # of a song, while the rest of it is being made
RATE = 44100


def long_song() -> Exercise:
    """Return ten minutes with no rest, over piano notes of which hardly two are alike."""
    random = np.random.default_rng(0)
    pitches = random.integers(55, 67, 4 * SONG_SECONDS).tolist()
    notes = tuple(Note(i / 4, i / 4 + 0.25, pitch) for i, pitch in enumerate(pitches))
    piano = tuple(
        Note(i / 8, i / 8 + random.uniform(0.2, 1), int(random.integers(40, 80)))
        for i in range(8 * SONG_SECONDS)
    )
    bars = even_bars(2 * SONG_SECONDS, Meter(), Key())
    return Exercise("A long song", notes, TempoMap.steady(120), bars, accompaniment=piano)


def ms_to_sound(
    window: Window, exercise: Exercise, heard: float = 0.0, *, hasty: bool = False
) -> float:
    window.context.practise(exercise, fit=False)
    page, player = window.screens["practise"].page, window.context.live_audio.player
    if hasty:
        wait(HASTY_SECONDS)
    else:
        settle(window)
    clicked = time.perf_counter()
    page.listen_button.click()
    wait_until(lambda: player.position > 0, STEP_SECONDS)
    ms = 1000 * (time.perf_counter() - player.position - clicked)
    wait_until(lambda: player.position > heard)
    page.performance.stop()
    return ms


def figures() -> Iterator[Figure]:
    with running_app() as window, tempfile.TemporaryDirectory() as folder:
        wait(STARTING_SECONDS)
        bundled = [load_exercise(path) for path in sorted(EXERCISES.glob("*.abc"))]
        first, *others = (ms_to_sound(window, exercise) for exercise in bundled)
        yield "the first Listen after starting, ms", first, "<=", MOST_MS
        name = f"the slowest of {len(others)} more exercises (median {np.median(others):.0f}), ms"
        yield name, max(others), "<=", MOST_MS
        song, path = long_song(), Path(folder, "recording.flac")
        write_audio(path, np.random.default_rng(0).normal(0, 0.05, 180 * RATE), RATE)
        recording = Recording(str(path), semitones=2)
        for name, exercise, instrument in (
            ("a ten-minute song with piano", song, "voice"),
            ("the same, all on the piano", song, "piano"),
            ("with a backing to transpose", replace(song, backing=recording), "voice"),
            (
                "with a teacher to transpose",
                replace(song, teacher=replace(recording, speed=0.9)),
                "voice",
            ),
        ):
            window.context.change_settings(instrument=instrument)
            yield f"{name}, ms", ms_to_sound(window, exercise, HEARD_SECONDS), "<=", MOST_MS
        hasty = ms_to_sound(window, song.transposed(1), hasty=True)
        yield "the song, while its staff is still being engraved, ms", hasty, "<=", MOST_MS
        yield "gaps in the output", window.context.live_audio.player.mixer.losses, "<=", 0


if __name__ == "__main__":
    sys.exit(report(figures()))
