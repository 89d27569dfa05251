"""A dialogue with the singer, written as a script that is handed one frame at a time."""

import math
from collections import deque
from collections.abc import Generator, Iterable, Sequence
from dataclasses import replace
from typing import Any, Protocol, TypeVar

from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.practice.lesson import wording
from vocaltrainer.practice.lesson.answer import GuidedAnswer, UnseenAnswer
from vocaltrainer.practice.lesson.scene import LessonScene
from vocaltrainer.practice.lesson.sung_line import SungLine

Value = TypeVar("Value")
Script = Generator[None, float, Value]  # each `yield` waits for a frame, and gives its pitch

BREATH_SECONDS = 0.4  # of silence before the app sings, so that it is not sung over
PATIENCE_SECONDS = 4.0  # after which it sings all the same: the sound may be no singer
REMINDING_SECONDS = 7.0  # of silence, after which the note is sounded again, once
AWAY_SECONDS = 10.0  # with no singing and no answer, after which it is not practice
TRAIL_FRAMES = 250


class TurnTaking(Protocol):
    sounding: bool

    def sing(self, notes: Sequence[Note]) -> None: ...
    def stop(self) -> None: ...
    def adopt_voice(self, seconds: float) -> None: ...
    def forget_voice(self) -> None: ...


class Dialogue:
    def __init__(self, turns: TurnTaking) -> None:
        self.scene = LessonScene()
        self.seconds = 0.0  # of practice
        self._turns = turns
        self._line = SungLine()
        self._trail: deque[float] = deque(maxlen=TRAIL_FRAMES)
        self._idle = math.inf
        self._repeating = self._reminded = False
        self._script: Script[None] | None = None

    def hear(self, pitches: Iterable[float]) -> None:
        for pitch in pitches:
            self._line.hear(pitch)
            if self._script:
                self._idle = self._idle + FRAME_SECONDS if self._line.pitch is None else 0.0
                self.seconds += FRAME_SECONDS * (self._idle < AWAY_SECONDS)
                try:
                    self._script.send(pitch)
                except StopIteration:
                    self._script = None

    def scene_with(self, tip: Iterable[float]) -> LessonScene:
        """Return the scene with the voice moved on by provisional frames, which decide nothing."""
        scene = self.scene
        if scene.voice is None or scene.turn != "sing":
            return scene
        ahead = [scene.voice + move for move in self._line.foresee(tip)]
        return replace(scene, voice=ahead[-1], trail=[*scene.trail, *ahead]) if ahead else scene

    def repeat(self) -> None:
        """Sound the note again, if the singer is being waited for."""
        self._repeating = True

    def _run(self, script: Script[None] | None) -> None:
        """Break off what is being said, and go on with `script`."""
        self._turns.stop()
        self._script = script
        if script:
            next(script)

    def _show(self, **changes: Any) -> None:
        self.scene = replace(self.scene, **changes)

    def _wait(self, seconds: float) -> Script[None]:
        for _ in range(round(seconds / FRAME_SECONDS)):
            yield

    def _breath(self) -> Script[None]:
        for _ in range(round(PATIENCE_SECONDS / FRAME_SECONDS)):
            if self._line.silent >= BREATH_SECONDS:
                break
            yield

    def _sound(self, notes: Sequence[Note]) -> Script[None]:
        yield from self._breath()
        self._turns.sing(notes)
        self._show(sounding=notes)
        while self._turns.sounding:
            yield
        self._show(sounding=())
        self._repeating = False

    def _listen(self, answer: GuidedAnswer | UnseenAnswer) -> Script[None]:
        """Follow an answer until it has an outcome, or until the note should be sounded again."""
        self._trail.clear()
        waited = 0.0
        while not (answer.outcome or self._repeating):
            answer.hear((yield))
            self._show_answer(answer)
            waited += FRAME_SECONDS
            if waited >= REMINDING_SECONDS and not answer.begun and self._line.pitch is None:
                if not self._reminded:
                    self._reminded = True
                    return
                self._show(detail=tr("Take your time. There is no clock."))
        self._reminded = False

    def _show_answer(self, answer: GuidedAnswer | UnseenAnswer) -> None:
        if isinstance(answer, UnseenAnswer):
            self._show(words=tr("I am listening…") if answer.singing else tr("Your turn"))
            return
        if self.scene.found != answer.found:
            self._trail.clear()
        self._trail.append(math.nan if answer.pitch is None else answer.pitch)
        pointer = answer.pointer
        if pointer:
            words = wording.pointing(pointer)
        elif answer.pitch is None:
            words = tr("Breathe, and go on") if answer.begun else tr("Your turn")
        else:
            words = ""
        self._show(
            words=words,
            good=pointer is not None and not pointer.way,
            way=pointer.way if pointer else 0,
            voice=answer.pitch,
            trail=self._trail,
            found=answer.found,
            held=answer.held,
        )
