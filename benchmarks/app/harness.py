"""The real window, on a real PortAudio stream, with a generated voice in the virtual microphone.

Benchmarks that use it run inside the rig:

    testing/rig/virtual-audio xvfb-run -a -s "-screen 0 1920x1080x24" python -m benchmarks.NAME
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import soundfile
from PySide6.QtWidgets import QApplication

from testing.voices import RATE, sing
from testing.waiting import wait_until
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.app import create_application, open_window
from vocaltrainer.ui.window import Window

PHRASE = (57, 59, 61, 62, 64, 66, 68, 69, 64, 61, 57, 52)
WORDS = "the long road winds down to the sea and we sing as we go"


def a_minute() -> Exercise:
    """Return what `singing` sings, as an exercise of two notes a second."""
    return _in_bars("A minute", 120, [""])


def four_minutes() -> Exercise:
    """Return the same as a song with words."""
    return _in_bars("Four minutes", 480, WORDS.split())


def _in_bars(title: str, count: int, words: list[str]) -> Exercise:
    notes = tuple(
        Note(i / 2, i / 2 + 0.5, PHRASE[i % len(PHRASE)], lyric=words[i % len(words)])
        for i in range(count)
    )
    return Exercise(title, notes, TempoMap.steady(120), even_bars(count, Meter(), Key()))


def scales(noise: float = 0.0, breath: float = 0.5) -> np.ndarray:
    """Return one phrase with vibrato and the seconds of a breath, over a hiss of that RMS."""
    notes = [(i / 2, i / 2 + 0.5, pitch) for i, pitch in enumerate(PHRASE)]
    phrase = sing(notes, vibrato=30, tail=breath)
    return (phrase + np.random.default_rng(0).normal(0, noise, len(phrase))).astype(np.float32)


@contextmanager
def singing(
    seconds: float,
    noise: float = 0.0,
    *,
    breath: float = 0.5,
    cue: Callable[[], object] = lambda: None,
) -> Iterator[None]:
    """Sing scales into the microphone, for at least this long, from when `cue` returns."""
    if "VIRTUAL_AUDIO_PID" not in os.environ:
        sys.exit(__doc__)
    phrase = scales(noise, breath)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "voice.wav")
        with soundfile.SoundFile(path, "w", RATE, 1) as file:
            for _ in range(int(np.ceil(seconds * RATE / len(phrase)))):
                file.write(phrase)
        cue()
        player = subprocess.Popen(["paplay", "-d", "mic", "--latency-msec=500", path])
        try:
            yield
        finally:
            player.kill()
            player.wait()


@contextmanager
def used_home() -> Iterator[Path]:
    """Yield the home of a singer who has seen the first-minute guide."""
    with tempfile.TemporaryDirectory() as folder:
        save_settings(Path(folder), Settings(guide_seen=True, language="en"))
        yield Path(folder)


@contextmanager
def running_app() -> Iterator[Window]:
    """Yield the window at 1280x720, once it is listening."""
    if QApplication.instance() is None:
        create_application()
    with used_home() as home:
        window = open_window(home)
        window.resize(1280, 720)
        wait_until(lambda: window.context.live_audio.state == "listening")
        try:
            yield window
        finally:
            window.close()
            window.context.close()
