"""A simulated learner before the real window: ears on the speakers, and eyes on the screen."""

from dataclasses import dataclass
from itertools import groupby

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from testing.lesson_learners import OWN_NOTE_CUES, STEP_SECONDS, TURN_CUES, WAYS
from testing.rig.stepped import RATE
from testing.waiting import wait, wait_until
from vocaltrainer.language import tr
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.ui.lesson.board import Headline

PRAISE = ("That's it!", "Yes!", "You found it!", "Well done!")
NEAR_WORDS = ("A little more", "A little higher", "A little lower")
KNOWN_WORDS = ("Listen", "Listen again", *NEAR_WORDS, *OWN_NOTE_CUES, *filter(None, TURN_CUES))
SOUNDS_APART_SECONDS = 0.6
LEVEL_FRAMES, LEVEL_SEMITONES = 35, 0.35  # a stretch this long and even is heard as a note
AHEAD_SECONDS = 0.02  # the room may have run one of its own steps past where it was held
LAG_STEPS = 4  # the screen may describe the voice of this long ago


@dataclass(frozen=True)
class Glance:
    words: str
    arrow: str
    pitch: float | None  # what the learner was singing
    target: float | None  # the last pitch that they had heard


def notes_in(samples):
    """The pitches that a listener would take from a sound."""
    pitch = track_pitch(samples, RATE).pitch
    evened = sliding_window_view(pitch, 18).mean(axis=1)  # a cycle of vibrato
    windows = sliding_window_view(evened, LEVEL_FRAMES - 18)
    level = np.ptp(windows, axis=1) < LEVEL_SEMITONES
    runs = groupby(zip(level, windows.mean(axis=1), strict=True), lambda pair: pair[0])
    found = [float(np.median([mean for _, mean in run])) for is_level, run in runs if is_level]
    return [p for p, then in zip(found, [*found[1:], 0], strict=True) if abs(p - then) > 0.5]


class Pupil:
    def __init__(self, learner, room, window):
        self.learner, self._room, self._window = learner, room, window
        self.glances = []
        self._phase, self._last = 0.0, None
        self._sound = None  # the room's times at which the last sound began and ended
        room.opened.append(window.context.live_audio)

    def attend(self, until, seconds=300):
        """Take part until a condition holds. It fails if that takes more of the room's seconds."""
        room = self._room
        room.held_at = at = room.now + STEP_SECONDS
        deadline = at + seconds
        try:
            while not until():
                assert at < deadline, f"stuck at {self.glances[-1]}"
                wait_until(lambda: room.now >= room.held_at, 0.002)
                wait(0.017)  # a frame of the screen
                self._step(at)
                room.held_at = at = at + STEP_SECONDS
        finally:
            room.held_at = float("inf")

    @property
    def words(self):
        return self.glances[-1].words if self.glances else ""

    def _step(self, at):
        shown = [each for each in self._window.findChildren(Headline) if each.isVisible()]
        words, arrow = (shown[0].text(), shown[0].icon) if shown else ("Listen", "")
        words = next((english for english in KNOWN_WORDS if tr(english) == words), words)
        self._listen(at, words)
        pitch = self.learner.step(words, arrow)
        self.glances.append(Glance(words, arrow, pitch, (self.learner.heard or [None])[-1]))
        if pitch is not None or self._last is not None:
            self._room.sing(self._voice(pitch), RATE, at=at + AHEAD_SECONDS)
        self._last = pitch

    def _listen(self, at, words):
        played = self._room.played
        if played.read(round((at - STEP_SECONDS) * RATE), round(at * RATE)).any():
            is_same = self._sound and at - self._sound[1] < SOUNDS_APART_SECONDS
            self._sound = (self._sound[0] if is_same else at - STEP_SECONDS, at)
        elif self._sound and not words.startswith("Listen"):
            first, last = (round(seconds * RATE) for seconds in self._sound)
            self.learner.heard = (
                notes_in(played.read(first, last)) if last - first > RATE / 2 else []
            )
            self._sound = None

    def _voice(self, pitch):
        ends = (self._last or pitch, pitch or self._last)
        count = round(STEP_SECONDS * RATE)
        phase = self._phase + 2 * np.pi * np.cumsum(to_hz(np.linspace(*ends, count))) / RATE
        self._phase = phase[-1] % (2 * np.pi)
        fade = np.linspace(self._last is not None, pitch is not None, count)
        return 0.12 * fade * sum(np.sin(n * phase) / n for n in range(1, 11))


def tries(glances):
    """For each time that the learner answered a sound: whether it ended in praise, and rightly."""
    outcomes, sung = [], []
    for glance in glances:
        if glance.words == "Your turn" or sung:
            sung.append(glance)
        praised = glance.words in PRAISE
        if sung and (praised or glance.words.startswith(("Listen", "Good try", "Here is"))):
            errors = [g.pitch - g.target for g in sung if g.pitch is not None][-2 * LAG_STEPS :]
            if errors:
                outcomes.append(praised and bool(abs((np.median(errors) + 6) % 12 - 6) < 1))
            sung = []
    return outcomes


def pointings(glances):
    """For each glance at an arrow while singing one note: whether it pointed towards the note."""
    rightly = []
    for number, glance in enumerate(glances):
        lately = [g.pitch for g in glances[: number + 1][-LAG_STEPS:] if g.pitch is not None]
        if glance.arrow in WAYS and lately:
            rightly.append(any(WAYS[glance.arrow] * (glance.target - p) > 0 for p in lately))
    return rightly
