"""Make the pictures in docs/images from the real window: python -m tools.screenshots

A generated voice sings into a stand-in microphone, and the history is generated too.
"""

import os
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from scipy.ndimage import gaussian_filter1d

from testing.at_the_lesson import Pupil
from testing.lesson_learners import HABITS, Learner
from testing.long_history import fill
from testing.rig.fake import FakeRoom
from testing.rig.stepped import SteppedRoom
from testing.voices import RATE, tone
from testing.waiting import settle, wait_until
from vocaltrainer.audio.devices import clock
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.store.lessons import LessonPlace, save_lesson
from vocaltrainer.store.settings import Settings, save_settings
from vocaltrainer.ui.app import create_application, open_window
from vocaltrainer.ui.translation import LANGUAGES
from vocaltrainer.ui.window import Window

IMAGES = Path(__file__).parents[1] / "docs" / "images"
SIZE = (1360, 780)
SCALE = 2
COLOURS = 192  # a PNG with a palette is a third of the size
TAKES = 700  # about two months of practice
EXERCISE = "dona-nobis-pacem"
SLIPS = {5: -0.36, 11: -0.4, 17: -0.65}  # semitones, by note
CAUGHT_ON = 16  # the note in the middle of which the stage is pictured
PHRASE = ((55, 0.6), (60, 1.2), (64, 0.3), (62, 0.3), (60, 0.6), (64, 1.2), (65, 0.6), (67, 3.0))
LESSON_PLACES = {
    "light": LessonPlace("slide", 0, 2),
    "dark": LessonPlace("tune", 1, 2, ear="fine"),
}
LESSON_TRAIL_FRAMES, LESSON_SEMITONES = 110, 1.7  # sung so far, and still to go
CURVE_RATE = 200  # Hz
GLIDE_SECONDS = 0.028
VIBRATO_HZ = 5.6
VIBRATO_SEMITONES = 0.3


def voice(notes: Sequence[Note]) -> np.ndarray:
    """Return a voice that scoops, glides, wanders and swells, with vibrato on its long notes."""
    random = np.random.default_rng(3)
    times = np.arange(0, notes[-1].offset + 0.5, 1 / CURVE_RATE)
    onsets, offsets, pitches = np.array([(n.onset, n.offset, n.pitch) for n in notes]).T
    index = np.maximum(0, np.searchsorted(onsets, times, "right") - 1)
    held = times - onsets[index]
    aimed = (pitches + random.normal(0, 0.05, len(notes)))[index]
    scoop = -random.uniform(0.1, 0.9, len(notes))[index] * np.exp(-held / 0.05)
    wander = 0.3 * gaussian_filter1d(random.normal(size=len(times)), 0.05 * CURVE_RATE)
    depth = VIBRATO_SEMITONES * np.clip((held - 0.3) / 0.5, 0.1, 1)
    vibrato = depth * np.sin(2 * np.pi * VIBRATO_HZ * times + 8 * wander)
    curve = gaussian_filter1d(aimed + scoop, GLIDE_SECONDS * CURVE_RATE) + wander + vibrato
    swell = 0.55 + 0.45 * np.sin(np.pi * np.clip(held / (offsets - onsets)[index], 0, 1))
    loudness = gaussian_filter1d(swell * (times < offsets[index]), 0.015 * CURVE_RATE)
    fine = np.arange(0, times[-1], 1 / RATE)
    sound = tone(to_hz(np.interp(fine, times, curve))) * np.interp(fine, times, loudness)
    return sound.astype(np.float32)


def with_palette(image: QImage) -> QImage:
    """Return `image` in few colours, adding each time the one that is most missed."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint32)
    colours, counts = np.unique(pixels, return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    errors, nearest = np.full(len(colours), 1e6), np.zeros(len(colours), np.uint8)
    palette = []
    for place in range(COLOURS):
        missed = np.argmax(errors * counts)
        distances = ((channels - channels[missed]) ** 2).sum(axis=1)
        nearest[distances < errors] = place
        errors = np.minimum(errors, distances)
        palette.append(int(colours[missed]))
    places = nearest[np.searchsorted(colours, pixels)].tobytes()
    width, height = image.width(), image.height()
    indexed = QImage(places, width, height, width, QImage.Format.Format_Indexed8).copy()
    indexed.setColorTable(palette)
    return indexed


def save(window: Window, name: str) -> None:
    path = IMAGES / f"{name}.png"
    window.rail.buttons["sing"].setAttribute(Qt.WidgetAttribute.WA_UnderMouse, False)
    with_palette(window.grab().toImage()).save(str(path), quality=0)  # the tightest packing
    print(f"{path.name}: {path.stat().st_size // 1000} kB", flush=True)


def picture_singing(window: Window, room: FakeRoom) -> None:
    ends = np.cumsum([seconds for _, seconds in PHRASE])
    notes = [
        Note(end - seconds, end, pitch) for (pitch, seconds), end in zip(PHRASE, ends, strict=True)
    ]
    window.context.change_settings(theme="dark")
    settle(window)
    caught = room.now + ends[-1] - 1
    room.sing(voice(notes))
    wait_until(lambda: room.now >= caught)
    save(window, "sing")
    wait_until(lambda: room.now >= caught + 2)


def picture_a_take(window: Window, room: FakeRoom) -> Path:
    """Picture the stage and the result, and return a recording of what was sung."""
    context = window.context
    context.practise(context.library.open(EXERCISE))
    page = window.screens["practise"].page
    exercise = page.setup.exercise
    notes = [replace(n, pitch=n.pitch + SLIPS.get(i, 0)) for i, n in enumerate(exercise.notes)]
    sound, caught = voice(notes), notes[CAUGHT_ON]
    settle(window)
    room.sing_along(sound, exercise)
    page.toggle()
    run = page.performance.run
    wait_until(lambda: run.position >= caught.onset + 0.5 * caught.duration, 0.02)
    save(window, "practise")
    wait_until(page.result.isVisible)
    context.change_settings(theme="light")
    settle(window)
    save(window, "result")
    recording = context.home / f"{exercise.title}.wav"
    write_audio(recording, sound, RATE)
    return recording


def picture_history(window: Window) -> None:
    screen = window.go("history")
    settle(window)
    save(window, "history")
    screen.tabs.setCurrentIndex(1)
    settle(window)
    save(window, "progress")


def picture_studio(window: Window, recording: Path) -> None:
    window.context.change_settings(theme="dark")
    screen = window.go("studio")
    screen.open_path(recording)
    settle(window)
    screen.show_tool("scale")
    settle(window)
    save(window, "studio")


def picture_the_lesson(room: SteppedRoom, language: str, theme: str, place: LessonPlace) -> None:
    """Picture the last note of a task, as a learner who sings flat is led up to it."""
    with tempfile.TemporaryDirectory() as folder:
        save_settings(Path(folder), Settings(guide_seen=True, language=language, theme=theme))
        window = open_window(Path(folder))
        window.resize(*SIZE)
        context = window.context
        wait_until(lambda: context.live_audio.state == "listening")
        save_lesson(context.store, context.singer.id, place=place)
        lesson = window.go("lesson").lesson

        def is_telling() -> bool:
            scene = lesson.scene
            is_last = scene.found == len(scene.targets) - 1
            if not (is_last and scene.way > 0 and len(scene.trail) >= LESSON_TRAIL_FRAMES):
                return False
            return scene.targets[-1] - scene.voice < LESSON_SEMITONES

        Pupil(Learner(HABITS["flat"]), room, window).attend(is_telling)
        save(window, f"lesson-{language}-{theme}")
        window.close()
        context.close()


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.setdefault("QT_SCALE_FACTOR", str(SCALE))
    IMAGES.mkdir(exist_ok=True)
    room = sys.modules["sounddevice"] = SteppedRoom(speed=1.0)
    clock.wall = lambda: room.now
    create_application()
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        fill(home, TAKES)
        save_settings(home, Settings(guide_seen=True, language="en"))
        window = open_window(home)
        window.resize(*SIZE)
        live_audio = window.context.live_audio
        room.opened.append(live_audio)
        wait_until(lambda: live_audio.state == "listening")
        picture_singing(window, room)
        recording = picture_a_take(window, room)
        picture_history(window)
        picture_studio(window, recording)
        window.close()
        window.context.close()
    room.speed = 4.0
    for language in LANGUAGES:
        for theme, place in LESSON_PLACES.items():
            picture_the_lesson(room, language, theme, place)
    room.close()


if __name__ == "__main__":
    main()
