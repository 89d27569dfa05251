"""Listen, then sing: which phrase comes next, and how the answers make one take."""

from dataclasses import dataclass, replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.music.phrasing import short_phrases
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.plan import TakePlan, Turn, plan_turn
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.live import LiveMarks
from vocaltrainer.scoring.result import NoteResult, Result

SLOWER = 0.75  # of the tempo, for the second try; a third would only tire
WRONG_CENTS = 100  # a note this far off was another note
UNSUNG_SECONDS = 5.0  # after the take's end, where phrases that never came are laid


@dataclass(frozen=True)
class _Answer:
    turn: Turn
    span: Span  # in the take
    result: Result


class Answers:
    """Of a phrase that was sung twice, the better try counts."""

    def __init__(self, first: TakePlan, singer: Singer) -> None:
        self._first, self._singer = first, singer
        self._whole = first.turn.whole
        self._counted: list[_Answer] = []
        self._dropped: list[_Answer] = []

    def after(self, turn: Turn, span: Span, result: Result) -> TakePlan | None:
        """Keep an answer, and return the plan for what follows it."""
        answer = _Answer(turn, span, result)
        if turn.again:
            tries = sorted((self._counted.pop(), answer), key=lambda one: one.result.overall)
            self._dropped.append(tries[0])
            answer = tries[1]
        self._counted.append(answer)
        if not turn.again and self._missed(result):
            following = replace(turn, speed=SLOWER)
        elif turn.notes.stop < len(self._whole.notes) and any(n.sung for n in answer.result.notes):
            notes = next(p for p in short_phrases(self._whole) if p.start == turn.notes.stop)
            following = Turn.of(self._whole, notes)
        else:
            return None  # the end, or the singer has left
        return plan_turn(following, self._first.options, self._singer)

    def marks(self, turn: Turn, live: LiveMarks) -> LiveMarks:
        """Return the marks of a phrase as those of the whole exercise."""
        done: list[NoteResult | None] = [
            note if note.sung else None for one in self._counted for note in one.result.notes
        ]
        first, rest = turn.notes.start, len(self._whole.notes) - turn.notes.stop
        notes = (*done[:first], *live.notes, *[None] * rest)
        return LiveMarks(notes, first + live.passed, first + live.index, shift=live.shift)

    def placing(self) -> list[Span]:
        """Return when each note of the exercise was due, in the take."""

        def placed(note: Note, turn: Turn, zero: float) -> Span:
            onset, offset = (
                zero + (t - turn.origin) / turn.speed for t in (note.onset, note.offset)
            )
            return onset, offset

        notes, spans = self._whole.notes, []
        for answer in self._counted:
            spans += [placed(notes[i], answer.turn, answer.result.start) for i in answer.turn.notes]
        if unsung := range(len(spans), len(notes)):
            end = max(answer.span[1] for answer in self._counted + self._dropped) + UNSUNG_SECONDS
            spans += [placed(notes[i], Turn.of(self._whole, unsung), end) for i in unsung]
        return spans

    def counted(self, track: Track) -> Track:
        """Return the take's track without the tries that do not count."""
        drop = np.zeros(len(track), bool)
        for answer in self._dropped:
            drop[slice(*np.searchsorted(track.times, answer.span))] = True
        return track.unvoiced(drop)

    def _missed(self, result: Result) -> bool:
        wrong = any(n.sung is None or abs(n.cents or 0) >= WRONG_CENTS for n in result.notes)
        return wrong or not LEVELS[self._singer.level].passes(result)
