"""The first start's three notes, and the level and first step that follow from them."""

from dataclasses import dataclass
from statistics import fmean
from typing import Literal

from vocaltrainer.language import tr
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.lesson.answer import UnseenAnswer
from vocaltrainer.practice.lesson.dialogue import Dialogue, Script, TurnTaking
from vocaltrainer.practice.lesson.ladder import LessonTask
from vocaltrainer.practice.lesson.scene import LessonScene
from vocaltrainer.practice.lesson.target_voice import plain_notes

Experience = Literal["none", "some", "trained"]

CHECK_STEPS = (0, 5, -3)  # semitones: far enough apart to show a voice that hardly moves
SHARED_NOTE = 58  # with those steps, within the reach of low and high voices alike
MATCHED_SEMITONES = 1.0  # on average; research calls a singer beyond it a poor matcher
IN_TUNE_SEMITONES = 0.5
PAUSE_SECONDS = 1.5
FIRST_EXERCISE = "five-note-scale"
FIRST_SONG = "ode-to-joy"


@dataclass(frozen=True)
class Placement:
    level: str
    exercise_id: str | None  # the first step; None for the lesson


def can_match(errors: tuple[float, ...]) -> bool:
    """Judge errors in semitones. One slip among notes that are in tune is forgiven."""
    slips = sum(abs(error) > IN_TUNE_SEMITONES for error in errors)
    return slips <= 1 or fmean(map(abs, errors)) < MATCHED_SEMITONES


def placed(experience: Experience | None, errors: tuple[float, ...], level: str) -> Placement:
    """What was sung outweighs what was said. With neither, `level` stays as it is."""
    if errors and not can_match(errors):
        return Placement("beginner", None)
    rough = bool(errors) and sorted(map(abs, errors))[len(errors) // 2] > IN_TUNE_SEMITONES
    if rough or experience == "none":
        return Placement("beginner", FIRST_EXERCISE)
    if experience is None and not errors:
        return Placement(level, FIRST_EXERCISE)
    kept = level if level == "strict" else "standard"
    return Placement(kept, FIRST_SONG if experience == "trained" else FIRST_EXERCISE)


class ThreeNotes(Dialogue):
    """The model sings a note and the singer answers, with no picture to steer by."""

    def __init__(self, turns: TurnTaking, voice: VoiceRange | None) -> None:
        super().__init__(turns)
        self.errors: tuple[float, ...] = ()  # semitones, once all three are sung
        first = SHARED_NOTE
        if voice:  # the lower part of a range is the easy one
            spare = voice.high - voice.low - (max(CHECK_STEPS) - min(CHECK_STEPS))
            first = voice.low - min(CHECK_STEPS) + round(spare / 3)
        self._run(self._check(tuple(float(first + step) for step in CHECK_STEPS)))

    def _check(self, targets: tuple[float, ...]) -> Script[None]:
        errors: list[float] = []
        self.scene = LessonScene(tolerance=IN_TUNE_SEMITONES, veiled=True)
        while len(errors) < len(targets):
            target = targets[len(errors)]
            detail = tr("Sing it back on “ah”, then stop.")
            self._show(words=tr("Listen"), detail=detail, turn="listen", found=len(errors))
            self._show(targets=targets[: len(errors) + 1])
            yield from self._wait(PAUSE_SECONDS / (1 + len(errors)))
            yield from self._sound(plain_notes([target]))
            answer = UnseenAnswer(LessonTask("blind", (target,), IN_TUNE_SEMITONES, 0))
            self._show(turn="sing")
            yield from self._listen(answer)
            errors += [sung - target for sung in answer.sung]
        self.errors = tuple(errors)
        sung = tuple(target + error for target, error in zip(targets, errors, strict=True))
        if can_match(self.errors):
            words, detail = tr("You can match a note"), tr("That is all you need to begin.")
        else:
            words = tr("Now we know where to begin")
            detail = tr("Many people miss notes at first. There is a lesson for just that.")
        self._show(words=words, detail=detail, turn="", good=can_match(self.errors))
        self._show(veiled=False, sung=sung, found=0)
