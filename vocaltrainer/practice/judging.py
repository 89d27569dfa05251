"""Scoring a live take, if possible while it still waits for a late note that does not come."""

from contextlib import suppress

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.options import TakeOptions
from vocaltrainer.practice.recorder import Recorder
from vocaltrainer.practice.recordings import judge
from vocaltrainer.scoring.result import Result

STOPPED_SECONDS = 0.08  # of silence; any more of it changes no note


class Judging:
    """The exercise begins `start` seconds into the recorder's take."""

    def __init__(
        self,
        exercise: Exercise,
        singer: Singer,
        options: TakeOptions,
        recorder: Recorder,
        start: float,
    ) -> None:
        self._exercise, self._singer, self._options = exercise, singer, options
        self._recorder, self._start = recorder, start
        self._all_pitched = all(note.pitched for note in exercise.notes)
        self._judged: tuple[object, Result] | None = None

    def anticipate(self) -> None:
        """Call when the take may be over. If the singer has stopped, it is scored now."""
        recorder = self._recorder
        if self._all_pitched and recorder.heard_until - recorder.sung_until >= STOPPED_SECONDS:
            with suppress(Exception):  # `result` meets it again, and its caller reports it
                self.result()

    def result(self) -> Result:
        recorder = self._recorder
        evidence = (recorder.sung_until, len(recorder.deaf_spans))
        if self._judged is None or self._judged[0] != evidence:
            track, sound = recorder.track(), (recorder.sound(), recorder.rate)
            result = judge(self._exercise, track, sound, self._singer, self._options, self._start)
            self._judged = evidence, result
        return self._judged[1]
