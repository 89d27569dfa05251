"""Scoring a take: a live one, if possible, while it still waits for a late note."""

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from vocaltrainer.formats.transcription.labels import syllables
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.plan import TakeOptions, TakePlan
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.scoring.result import Result

if TYPE_CHECKING:
    from vocaltrainer.voice.vowels import Samples

STOPPED_SECONDS = 0.08  # of silence; any more of it changes no note


def judge(
    exercise: Exercise,
    track: Track,
    sound: "tuple[Samples, int]",
    singer: Singer,
    options: TakeOptions,
    start: float | None,
) -> Result:
    """Return the result. `sound` is only needed if the exercise names a vowel."""
    from vocaltrainer.scoring.score import score_take

    result = score_take(
        exercise,
        track,
        options.timing,
        singer.tuning,
        start=start,
        any_key=options.any_key,
        syllables=syllables(exercise, singer.naming),
    )
    if not exercise.vowel:
        return result
    from vocaltrainer.voice.vowels import vowel_score

    return replace(result, vowel_score=vowel_score(*sound, track, result, exercise.vowel))


class Judging:
    def __init__(self, plan: TakePlan, singer: Singer, recorder: Recorder) -> None:
        self._plan, self._singer, self._recorder = plan, singer, recorder
        self._all_pitched = all(note.pitched for note in plan.exercise.notes)
        self._judged: tuple[object, Result] | None = None

    def anticipate(self) -> None:
        """Call when the take may be over. If the singer has stopped, it is scored now."""
        recorder = self._recorder
        if self._all_pitched and recorder.heard_until - recorder.sung_until >= STOPPED_SECONDS:
            with suppress(Exception):  # `result` meets it again, and its caller reports it
                self.result()

    def result(self) -> Result:
        plan, recorder = self._plan, self._recorder
        evidence = (recorder.sung_until, len(recorder.deaf))
        if self._judged is None or self._judged[0] != evidence:
            sound, start = (recorder.sound, recorder.capture.rate), recorder.clock.offset
            result = judge(
                plan.exercise, recorder.track(), sound, self._singer, plan.options, start
            )
            self._judged = evidence, result
        return self._judged[1]
