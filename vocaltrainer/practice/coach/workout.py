"""Going through a plan: slowing down, moving on or easing off as the results come in."""

import time
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np

from vocaltrainer.language import mark, tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.coach import choices
from vocaltrainer.practice.coach.condition import narrowed, top_sags
from vocaltrainer.practice.coach.daily_plan import Coach, Plan, PlanStep
from vocaltrainer.practice.coach.readiness import readiness
from vocaltrainer.practice.coach.weakness import (
    WINDOW_TAKES,
    Weakness,
    find_doubts,
    find_weaknesses,
)
from vocaltrainer.practice.take.loop import is_wrong
from vocaltrainer.scoring.kinds import cannot_match, take_kind
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.saved_take import Take, exercise_key
from vocaltrainer.store.statistics import SungNotes
from vocaltrainer.store.summary import sung_notes

SLOWER = 0.8  # of the tempo, for each further try
SLOWEST_TEMPO = 40
MOST_TRIES = 3
MOST_PROBES = 3
SILENT_TAKES = 2  # in a row; then the singer has gone, or the microphone has
GRACE_SHARE = 0.1  # of the minutes, by which a sitting may run over

ENDINGS = {
    "done": mark("That is today's practice done."),
    "time": mark("Your time is up. What is left will come round again."),
    "rest": mark("Your top notes are sagging again. Stop here and rest your voice."),
    "silence": mark("No singing was heard, so the practice has stopped."),
    "lesson": mark("These exercises can wait. Find the note comes first."),
}
_SUNG_ONCE = ("warm-up", "survey", "cool-down")  # their score is not the point
_BREATH_SKILLS = {"hold", "breath", "dynamics"}  # slower would make these harder


class Workout:
    """Call `advance` for the first step, and again after each take. It never reads the store."""

    def __init__(
        self, coach: Coach, plan: Plan, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.plan = plan
        self.steps = list(plan.steps)
        self.index = -1
        self.takes: list[Take] = []
        self.weaknesses = list(plan.weaknesses)
        self.ending = ""  # a key of ENDINGS, once it is over
        self._coach = coach
        self._clock = clock
        self._deadline = clock() + 60 * plan.minutes * (1 + GRACE_SHARE)
        self._voice_range = plan.voice_range
        self._current: PlanStep | None = None
        self._tries = self._silent = self._probes = 0
        self._sung, self._kinds, self._readiness = coach.sung, coach.kinds, plan.readiness
        self._since_easing = 0  # takes since the start, or since the range was narrowed
        self._eased = plan.condition.strained

    def advance(self, take: Take | None = None) -> PlanStep | None:
        """Return what to sing after `take`, or None at the end. With no take, move on."""
        self._current = self._after(take) if take and self._current else self._move_on()
        return self._current

    def is_new(self, exercise: Exercise) -> bool:
        """Return whether the singer has never sung it, in this sitting or before."""
        sung = {exercise_key(take.exercise) for take in self.takes}
        return self._coach.is_new(exercise) and exercise_key(exercise) not in sung

    def allow_for(self, seconds: float) -> None:
        """Keep a pause of that length out of the sitting's minutes."""
        self._deadline += seconds

    def _after(self, take: Take) -> PlanStep | None:
        assert self._current
        notes = sung_notes(take)
        if take.result is None or not len(notes):
            self._silent += 1
            if self._silent >= SILENT_TAKES:
                return self._end("silence")
            return replace(self._current, reason=tr("Nothing was heard. Here it is once more."))
        self._silent = 0
        self._hear(take, notes)
        self._kinds = [take_kind(take.result), *self._kinds]
        if self._kinds[0].missed and cannot_match(self._kinds) and not self._coach.had_lesson:
            return self._end("lesson")
        self._hold_back()
        if self._readiness.matches and self._sags():
            return self._ease_off()
        self._follow_up()
        as_sung = replace(self._current, exercise=take.exercise or self._current.exercise)
        return self._retry(as_sung, take.result) or self._move_on()

    def _hold_back(self) -> None:
        """Drop what the singer turns out not to be ready for. Others chose homework and bars."""
        ready = self._readiness = readiness(
            self._kinds, self._sung, in_lesson=self._coach.in_lesson
        )
        ahead = self.steps[self.index + 1 :]
        self.steps[self.index + 1 :] = [
            step
            for step in ahead
            if step.purpose in ("homework", "bars") or ready.allows(step.exercise)
        ]

    def _hear(self, take: Take, notes: np.ndarray) -> None:
        self.takes.append(take)
        self._since_easing += 1
        ages = np.concatenate([np.zeros(len(notes), int), self._sung.take + 1])
        self._sung = SungNotes(np.concatenate([notes, self._sung.notes]), ages).latest(WINDOW_TAKES)

    def _sags(self) -> bool:
        recent = self._sung.latest(self._since_easing)
        return self._voice_range is not None and top_sags(recent, self._voice_range)

    def _ease_off(self) -> PlanStep | None:
        if self._eased or self._voice_range is None:
            return self._end("rest")
        self._eased, self._since_easing = True, 0
        self._voice_range = lower = narrowed(self._voice_range)
        ahead = (_lowered(step, lower) for step in self.steps[self.index + 1 :])
        self.steps[self.index + 1 :] = [step for step in ahead if step]
        step = self._move_on()
        reason = tr("Your top notes have begun to sag, so the rest of today's practice is lower.")
        return step and replace(step, reason=reason)

    def _follow_up(self) -> None:
        """Add an exercise for a fault that has just shown itself, or to settle a doubt."""
        self.weaknesses = find_weaknesses(self._sung)
        trained = {_family(step.weakness) for step in self.steps if step.weakness}
        for weakness in self.weaknesses:
            if _family(weakness) not in trained:
                self._put_next(self._coach.remedies(weakness))
        surveying = any(step.purpose == "survey" for step in self.steps[self.index + 1 :])
        if not surveying and self._probes < MOST_PROBES:
            for doubt in find_doubts(self._sung)[:1]:
                self._probes += 1
                self._put_next(self._coach.probes(doubt))

    def _put_next(self, candidates: Iterable[PlanStep]) -> None:
        """Put next the first that is unsung and in range, in place of itself or of an extra."""
        sung = {step.exercise.id for step in self.steps[: self.index + 1]}
        fresh = (step for step in candidates if step.exercise.id not in sung)
        ready = (step for step in fresh if self._readiness.allows(step.exercise))
        chosen = next((s for s in ready if choices.fits(s.exercise, self._voice_range)), None)
        if chosen:
            ahead = self.steps[self.index + 1 :]
            same = [step for step in ahead if step.exercise.id == chosen.exercise.id]
            dropped = same or [step for step in ahead if step.purpose == "extra"][-1:]
            self.steps[self.index + 1 :] = [chosen, *(s for s in ahead if s not in dropped)]

    def _retry(self, step: PlanStep, result: Result) -> PlanStep | None:
        overall = result.overall
        wrong = step.purpose == "bars" and any(map(is_wrong, result.notes))
        needed = self._coach.pass_mark if step.pass_mark is None else step.pass_mark
        settled = (round(overall) >= needed and not wrong) or step.purpose in _SUNG_ONCE
        if settled or self._tries >= MOST_TRIES or not self._has_time(step):
            return None
        self._tries += 1
        exercise = step.exercise
        tempo = max(SLOWEST_TEMPO, round(exercise.tempo * SLOWER))
        as_set = step.purpose == "homework" or _BREATH_SKILLS & set(exercise.skills)
        if as_set or tempo >= exercise.tempo:
            reason = tr("That scored {score:.0f}. Try once more.", score=overall)
            return replace(step, reason=reason)
        reason = tr("That scored {score:.0f}. Try it again, more slowly.", score=overall)
        return replace(step, exercise=exercise.at_tempo(tempo), reason=reason)

    def _move_on(self) -> PlanStep | None:
        """Go to the next step. When time is short, the extras go first."""
        self._tries = 1
        self.index += 1
        cut = False
        while self.index < len(self.steps):
            step, *later = self.steps[self.index :]
            needed = [s for s in later if s.purpose != "extra"] if step.purpose == "extra" else []
            if not self.index or step.purpose == "cool-down" or self._has_time(step, *needed):
                return step
            cut = cut or step.purpose != "extra"
            del self.steps[self.index]
        return self._end("time" if cut else "done")

    def _has_time(self, *steps: PlanStep) -> bool:
        return self._clock() + sum(step.exercise.duration for step in steps) <= self._deadline

    def _end(self, ending: str) -> PlanStep | None:
        self.ending = ending
        return None


def _family(weakness: Weakness) -> tuple[str, int]:
    """Return what stays the same while the edge of a weak register is still being found."""
    return weakness.kind, weakness.where if weakness.kind in ("interval", "degree") else 0


def _lowered(step: PlanStep, voice_range: VoiceRange) -> PlanStep | None:
    """Return the step within the range, or None if it cannot be or would lose its point."""
    if choices.fits(step.exercise, voice_range):
        return step
    exercise = step.exercise.transposed(voice_range.high - round(step.exercise.compass[1]))
    pointless = step.weakness and not choices.trains(exercise, step.weakness)
    if pointless or step.purpose == "homework" or not choices.fits(exercise, voice_range):
        return None
    return replace(step, exercise=exercise)
