"""In a four-minute song, from a click to the sound of its backing and its original voice.

Each of the two recordings holds a high tone, by which it is known in what the app plays.
"""

import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from benchmarks.app.harness import PHRASE, running_app
from benchmarks.report import Figure, report
from testing.waiting import wait, wait_until
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars
from vocaltrainer.practice.take.run import Phase
from vocaltrainer.ui.window import Window

SECONDS, RATE = 240, 44100
TONES = {"backing.mp3": 9000, "voice.flac": 12000}  # Hz
TONE_LEVEL = 0.1
HEARD_LEVEL = 0.01  # of a tone, under any usual volume
WINDOW_SECONDS = 0.02
STEP_SECONDS = 0.02
LOOKING_SECONDS = 3.0  # from opening a song to the first click
PLAYED_SECONDS = 10.0
START_MS, CHANGE_MS = 1000, 3000


def four_minutes(folder: Path) -> Exercise:
    random, times = np.random.default_rng(0), np.arange(SECONDS * RATE) / RATE
    for name, hz in TONES.items():
        samples = 0.02 * random.standard_normal((len(times), 2), np.float32)
        samples += TONE_LEVEL * np.sin(2 * np.pi * hz * times)[:, None]
        write_audio(folder / name, samples, RATE)
    backing, voice = (Recording(str(folder / name)) for name in TONES)
    sung = (index for index in range(2 * SECONDS) if index % 8 < 7)
    notes = tuple(Note(i / 2, i / 2 + 0.5, PHRASE[i % len(PHRASE)]) for i in sung)
    bars = even_bars(2 * SECONDS, Meter(), Key())
    return Exercise("A song", notes, TempoMap.steady(120), bars, backing=backing, teacher=voice)


class SongPage:
    def __init__(self, window: Window, song: Exercise) -> None:
        window.context.practise(song, fit=False)
        self.page, self.player = window.screens["practise"].page, window.context.live_audio.player

    def both_sound(self) -> bool:
        mixer, exercise = self.player.mixer, self.page.setup.exercise
        count, end = round(WINDOW_SECONDS * mixer.rate), mixer.sound.count
        samples = mixer.sound.read(end - count, end) * np.hanning(count) * 4 / count
        turns = -2j * np.pi * np.arange(count) / mixer.rate * 2 ** (exercise.backing.semitones / 12)
        return all(abs(samples @ np.exp(hz * turns)) > HEARD_LEVEL for hz in TONES.values())

    def ms_to_listen(self, change: Callable[[], object] = lambda: None) -> float:
        """Listen is pressed straight after the change."""
        clicked = time.perf_counter()
        change()
        self.page.listen_button.click()
        wait_until(self.both_sound, STEP_SECONDS)
        return 1000 * (time.perf_counter() - clicked + self.player.mixer.latency)

    def ms_to_sing(self, change: Callable[[], object] = lambda: None) -> float:
        """Return the wait for the cue, and for any part of the music that lacks a recording."""
        clicked = time.perf_counter()
        change()
        self.page.sing_button.click()
        run = self.page.performance.run
        wait_until(lambda: run.phase != Phase.PREPARING, STEP_SECONDS)
        seconds = time.perf_counter() - clicked + self.player.mixer.latency
        wait_until(self.both_sound, STEP_SECONDS)
        due = run.plan.cue.call or 0.0
        return 1000 * (seconds + max(0.0, self.page.context.live_audio.now - run.zero - due))

    def stop(self) -> None:
        if run := self.page.performance.run:
            run.cancel()
        self.page.performance.abandon()
        wait_until(lambda: not self.page.performance.busy and not self.both_sound())

    def jump(self, bar: int) -> None:
        field = self.page.place.field
        field.begin_typing(str(bar))
        field.accept_typed(always=True)

    def choose(self, timing: str) -> None:
        choice = self.page.controls.timing
        choice.select(timing)
        choice.chosen.emit(timing)


def figures(window: Window, song: Exercise) -> Iterator[Figure]:
    user = SongPage(window, song)
    controls = user.page.controls
    yield "Listen as soon as a new song opens, ms", user.ms_to_listen(), "<=", CHANGE_MS
    user.stop()
    user.choose("strict")
    wait(LOOKING_SECONDS)
    for name, measure, change, limit in (
        ("Sing", user.ms_to_sing, lambda: None, START_MS),
        ("a change of key, then Listen", user.ms_to_listen, controls.up.click, CHANGE_MS),
        ("a change of key, then Sing", user.ms_to_sing, controls.up.click, CHANGE_MS),
        ("a change of tempo, then Sing", user.ms_to_sing, controls.tempo.stepDown, CHANGE_MS),
        ("a jump, then Sing", user.ms_to_sing, lambda: user.jump(61), START_MS),
        ("a jump, then Listen", user.ms_to_listen, lambda: user.jump(100), START_MS),
        ("a jump back, then Listen", user.ms_to_listen, lambda: user.jump(22), START_MS),
    ):
        yield f"{name}, ms", measure(change), "<=", limit
        user.stop()
    user.jump(40)
    user.choose("turns")
    yield "Sing, in Listen, then sing, ms", user.ms_to_sing(), "<=", START_MS
    user.stop()
    user.ms_to_listen(lambda: controls.tempo.setValue(80))
    gaps, until = 0, time.perf_counter() + PLAYED_SECONDS
    while time.perf_counter() < until:
        gaps += not user.both_sound()
        wait(STEP_SECONDS)
    user.stop()
    yield "moments without a recording, in ten seconds of a new tempo", gaps, "<=", 0
    yield "gaps in the output", user.player.mixer.losses, "<=", 0


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        song = four_minutes(Path(folder))
        with running_app() as window:
            return report(figures(window, song))


if __name__ == "__main__":
    sys.exit(main())
