"""Scoring a take: a live one, if possible, while it still waits for a late note."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from vocaltrainer.formats.transcription.labels import syllables
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.plan import TakeOptions, TakePlan
from vocaltrainer.practice.take.recorder import Recorder
from vocaltrainer.practice.take.turns import Answers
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
    placing: Sequence[Span] = (),
) -> Result:
    """Return the result. `sound` is only needed if the exercise names a vowel."""
    from vocaltrainer.scoring.score import score_take

    result = score_take(
        exercise,
        track,
        "free" if options.timing == "free" else "strict",
        singer.tuning,
        start=start,
        any_key=options.any_key,
        placing=placing,
        syllables=syllables(exercise, singer.naming),
    )
    if not exercise.vowel:
        return result
    from vocaltrainer.voice.vowels import vowel_score

    return replace(result, vowel_score=vowel_score(*sound, track, result, exercise.vowel))


def judge_answers(plan: TakePlan, answers: Answers, singer: Singer, recorder: Recorder) -> Result:
    """Return one result for all the phrases of a take in turns."""
    track, sound = answers.counted(recorder.track()), (recorder.sound, recorder.capture.rate)
    return judge(plan.turn.whole, track, sound, singer, plan.options, None, answers.placing())


class Judging:
    """Scores what the recorder has heard since it was last resumed."""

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
        evidence = (recorder.sung_until, recorder.upsets()[-1:])
        if self._judged is None or self._judged[0] != evidence:
            sound, first = (recorder.sound, recorder.capture.rate), recorder.span[0]
            track = recorder.track().between(first - FRAME_SECONDS / 2, math.inf)
            start = first + recorder.clock.offset
            result = judge(plan.exercise, track, sound, self._singer, plan.options, start)
            self._judged = evidence, result
        return self._judged[1]
