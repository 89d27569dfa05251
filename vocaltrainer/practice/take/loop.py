"""Singing one passage again and again: until it is passed, ever faster, or without end."""

from dataclasses import dataclass, replace
from typing import Literal

from vocaltrainer.language import tr
from vocaltrainer.scoring.advice import WRONG_CENTS
from vocaltrainer.scoring.result import NoteResult, Result

MOST_TRIES = 10  # in a row without passing: a tired voice learns nothing more
SILENT_TRIES = 2  # in a row; then the singer has gone, or the microphone has
SLOW_SHARE, STEP_SHARE = 0.7, 0.1  # of the full tempo: where speeding up begins, and each step

LoopKind = Literal["until", "faster", "endless"]


def is_wrong(note: NoteResult) -> bool:
    """Whether it was another note, or was left out."""
    return note.sung is None or abs(note.cents or 0) >= WRONG_CENTS


@dataclass(frozen=True)
class LoopTry:
    score: int  # as the singer sees it
    wrong: bool  # some note was
    heard: bool
    passed: bool


@dataclass(frozen=True)
class PassageLoop:
    goal: int  # the overall score that passes, if no note is wrong
    kind: LoopKind
    tempo: float  # of the next try
    full_tempo: float  # up to which it speeds
    tries: tuple[LoopTry, ...] = ()
    reached: bool = False

    @staticmethod
    def begun(goal: int, kind: LoopKind, tempo: float, written_tempo: float) -> "PassageLoop":
        """One that speeds up starts from the singer's tempo if that is slow, and else below it."""
        full = max(tempo, written_tempo)
        slowed = kind == "faster" and round(tempo) >= round(full)
        return PassageLoop(goal, kind, round(SLOW_SHARE * full) if slowed else tempo, full)

    def after(self, result: Result) -> "PassageLoop":
        score, wrong = round(result.overall), any(map(is_wrong, result.notes))
        passed = score >= self.goal and not wrong
        sung = LoopTry(score, wrong, any(note.sung for note in result.notes), passed)
        loop = replace(self, tries=(*self.tries, sung))
        if not passed or self.kind == "endless":
            return loop
        if self.kind == "until" or round(self.tempo) >= round(self.full_tempo):
            return replace(loop, reached=True)
        faster = round(self.tempo + max(1, STEP_SHARE * self.full_tempo))
        return replace(loop, tempo=min(faster, self.full_tempo))

    @property
    def finished(self) -> bool:
        return self.reached or self._deserted or self._tired

    @property
    def status(self) -> str:
        goal, tempo, count = self.goal, round(self.tempo), len(self.tries)
        if not self.tries:
            return {
                "until": tr("It repeats until you reach {goal} with no wrong note.", goal=goal),
                "faster": tr("It gets faster each time that you reach {goal}.", goal=goal),
                "endless": tr("It repeats until you end it."),
            }[self.kind]
        last = self.tries[-1]
        if self.reached and self.kind == "faster":
            return tr("You passed it at the full tempo, {tempo} bpm.", tempo=tempo)
        if self.reached:
            return tr("You reached {goal} on try {tries}.", goal=goal, tries=count)
        if self._deserted:
            return tr("No singing was heard, so the loop has stopped.")
        if self._tired:
            best = max(each.score for each in self.tries[-MOST_TRIES:])
            return tr("Your best was {best}. Rest a moment, then try it slower.", best=best)
        if last.passed and self.kind == "faster":
            return tr("Passed. Now a little faster: {tempo} bpm.", tempo=tempo)
        if last.passed:
            return tr("Passed. Once more.")
        if last.wrong and last.score >= goal:
            return tr("Nearly: a note was wrong or left out. Once more.")
        return tr("Once more, to reach {goal}.", goal=goal)

    @property
    def _deserted(self) -> bool:
        return sum(not each.heard for each in self.tries[-SILENT_TRIES:]) == SILENT_TRIES

    @property
    def _tired(self) -> bool:
        failed = sum(not each.passed for each in self.tries[-MOST_TRIES:])
        return self.kind != "endless" and failed == MOST_TRIES
