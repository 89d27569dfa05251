"""Today's practice: what to sing in the minutes that a singer has, and why."""

import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import islice
from typing import Literal

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.practice.coach import choices
from vocaltrainer.practice.coach.condition import Condition, condition, narrowed
from vocaltrainer.practice.coach.readiness import Readiness, readiness
from vocaltrainer.practice.coach.survey import SURVEY_ID, needs_survey, survey
from vocaltrainer.practice.coach.weak_bars import due_passages
from vocaltrainer.practice.coach.weakness import (
    WINDOW_TAKES,
    Weakness,
    find_doubts,
    find_weaknesses,
)
from vocaltrainer.practice.coach.wording import describe, tip
from vocaltrainer.scoring.kinds import TAKES_READ
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.store.history import Store
from vocaltrainer.store.lessons import lesson_record
from vocaltrainer.store.library import Library, LibraryEntry
from vocaltrainer.store.saved_take import exercise_key
from vocaltrainer.store.statistics import daily_bests, recent_kinds, recent_notes
from vocaltrainer.store.voice_checks import voice_checks

BETWEEN_SECONDS = 12  # for the count-in, and a look at the result
RETRY_ALLOWANCE = 1.25  # about one exercise in four is sung again
WARM_UP_SHARE = 0.2  # of the time
REVIEW_SHARE = 0.3
MINUTES_PER_REMEDY = 5  # each weakness gets an exercise for every so many minutes
MOST_REMEDIES = 3
MOST_PASSAGES = 3
SURVEY_DAYS = 14  # between surveys
SURVEY_TAKES = 20  # with a shorter history, a survey that was broken off is set again
MOST_TRIED = 100  # exercises that are looked at for one purpose
LESSON_SECONDS, LESSON_SHARE = 300, 0.5  # kept for Find the note: the less of the two
COOL_DOWN_MINUTES = 10  # a shorter sitting needs none

Purpose = Literal[
    "warm-up", "survey", "weakness", "homework", "bars", "review", "new", "extra", "cool-down"
]
PURPOSES: dict[Purpose, str] = {  # in the order of a sitting
    "warm-up": mark("Warm-up"),
    "survey": mark("Check-up"),
    "weakness": mark("Weak spot"),
    "homework": mark("Homework"),
    "bars": mark("Hard bars"),
    "review": mark("Review"),
    "new": mark("New step"),
    "extra": mark("Extra"),
    "cool-down": mark("Cool-down"),
}


@dataclass(frozen=True)
class PlanStep:
    purpose: Purpose
    exercise: Exercise  # in the key to be sung
    reason: str
    weakness: Weakness | None = None
    pass_mark: float | None = None  # the teacher's, in place of the level's
    timing: str = "strict"
    new: bool = False  # so it takes the time of being played first

    @property
    def seconds(self) -> float:
        duration = self.exercise.duration
        return RETRY_ALLOWANCE * (duration + BETWEEN_SECONDS) + self.new * duration


@dataclass(frozen=True)
class Plan:
    minutes: float
    steps: tuple[PlanStep, ...]
    weaknesses: tuple[Weakness, ...]
    surveyed: bool  # enough has been heard to say that there is no weakness
    condition: Condition
    voice_range: VoiceRange | None  # narrower than the singer's own when the voice is tired
    readiness: Readiness
    lesson_seconds: float  # for Find the note, before the steps; 0 if it is not planned


class Coach:
    """What is known of one singer at one moment, and the steps that follow from it."""

    def __init__(
        self, store: Store, library: Library, singer: Singer, now: float | None = None
    ) -> None:
        now = time.time() if now is None else now
        self.library, self.singer = library, singer
        self.today = date.fromtimestamp(now)
        self.entries = library.entries()
        self.bests = daily_bests(store, singer.id)
        self.sung = recent_notes(store, singer.id, WINDOW_TAKES)
        self.weaknesses = find_weaknesses(self.sung)
        self.kinds = recent_kinds(store, singer.id, TAKES_READ)
        lesson = lesson_record(store, singer.id)
        self.in_lesson = lesson.under_way
        self.had_lesson = any(visit.tries and visit.day == self.today for visit in lesson.visits)
        self.readiness = readiness(self.kinds, self.sung, in_lesson=self.in_lesson)
        self.checks = voice_checks(store, singer.id)
        self.condition = condition(self.checks, now)
        self.voice_range = singer.range
        if singer.range and self.condition.strained:
            self.voice_range = narrowed(singer.range)
        level = LEVELS[singer.level]
        self.pass_mark = level.pass_mark
        self.passages = list(
            due_passages(store, singer.id, self.entries, self.bests, level, self.today)
        )
        passed = (entry.grade for entry in self.entries if self._has_passed(entry))
        self.grade = max(passed, default=1)

    def plan(self, minutes: float, homework: Sequence[PlanStep] = ()) -> Plan:
        """Fill the minutes, with what matters most chosen first."""
        wanted = not (self.readiness.matches or self.had_lesson)
        lesson_seconds = min(LESSON_SECONDS, LESSON_SHARE * 60 * minutes) if wanted else 0
        budget = _Budget(60 * minutes - lesson_seconds)
        gentle = self._routine("warm-up", tr("To wake the voice gently."))
        budget.spend(gentle, most=1, at_least=1)
        climbing = self._routine(
            "warm-up", tr("To open up your range, a step at a time."), climbs=True
        )
        budget.spend(climbing, most=1, share=WARM_UP_SHARE)
        budget.spend(homework, at_least=1)
        budget.spend(self._hard_bars(), most=MOST_PASSAGES, share=REVIEW_SHARE)
        for weakness in self.weaknesses:
            budget.spend(self.remedies(weakness), most=1)
        budget.spend(self._new_steps(), most=1, at_least=1)
        budget.steps += [step for step in self._survey() if budget.afford(step)]
        for doubt in [] if self.condition.strained else find_doubts(self.sung)[:1]:
            budget.spend(self.probes(doubt), most=1)
        budget.spend(self._reviews(), share=REVIEW_SHARE)
        if minutes >= COOL_DOWN_MINUTES:
            budget.spend(self._routine("cool-down", tr("To let the voice settle.")), most=1)
        for weakness in self.weaknesses:
            more = min(MOST_REMEDIES, int(minutes // MINUTES_PER_REMEDY)) - 1
            budget.spend(self.remedies(weakness), most=max(0, more))
        budget.spend(self._reviews())
        budget.spend(self._extras())
        steps = sorted(budget.steps, key=lambda step: list(PURPOSES).index(step.purpose))
        return Plan(
            minutes,
            tuple(steps),
            tuple(self.weaknesses),
            not needs_survey(self.sung),
            self.condition,
            self.voice_range,
            self.readiness,
            lesson_seconds,
        )

    def remedies(self, weakness: Weakness) -> Iterator[PlanStep]:
        if weakness.kind == "above" and self.condition.strained:
            return  # a tired voice is not the one to train its top notes with
        reason = f"{describe(weakness, self.singer.naming)} {tip(weakness)}"
        for entry in choices.remedies(weakness, self.entries, self.bests, self.grade):
            placed = choices.placed(self.library.open(entry.id), weakness, self.voice_range)
            if choices.trains(placed, weakness) and self._suits(placed):
                yield PlanStep("weakness", placed, reason, weakness, new=self.is_new(placed))

    def probes(self, doubt: Weakness) -> Iterator[PlanStep]:
        """Yield exercises that would settle a doubt. They name no fault."""
        reason = tr("To listen more closely to something that the last takes left open.")
        return (PlanStep("survey", step.exercise, reason) for step in self.remedies(doubt))

    def is_new(self, exercise: Exercise) -> bool:
        return exercise_key(exercise) not in self.bests

    def _suits(self, exercise: Exercise) -> bool:
        return choices.fits(exercise, self.voice_range) and self.readiness.allows(exercise)

    def _has_passed(self, entry: LibraryEntry) -> bool:
        return any(round(score) >= self.pass_mark for _, score in self.bests.get(entry.id, ()))

    def _steps(
        self, purpose: Purpose, entries: Iterable[LibraryEntry], reason: str
    ) -> Iterator[PlanStep]:
        for entry in entries:
            try:
                exercise = fitted(self.library.open(entry.id), self.voice_range)
            except VocalTrainerError:
                continue  # the library says what is wrong with it
            if self._suits(exercise):
                yield PlanStep(purpose, exercise, reason, new=self.is_new(exercise))

    def _routine(
        self, purpose: Purpose, reason: str, *, climbs: bool = False
    ) -> Iterator[PlanStep]:
        """Yield the course's warm-ups or cool-downs that have a pitch, taken in turns."""
        entries = [entry for entry in self.entries if purpose in entry.skills and entry.bundled]
        for entry in choices.least_recent(entries, self.bests):
            exercise = self.library.open(entry.id)
            if exercise.climbs == climbs and any(note.pitched for note in exercise.notes):
                yield from self._steps(purpose, [entry], reason)

    def _survey(self) -> list[PlanStep]:
        """Return the survey, if the coach knows too little and has not asked lately."""
        asked = self.bests.get(SURVEY_ID)
        lately = asked and (self.today - asked[-1][0]).days < SURVEY_DAYS
        if self.condition.strained or not self.readiness.leaps or not needs_survey(self.sung):
            return []
        if lately and self.sung.take.max() >= SURVEY_TAKES:
            return []
        reason = tr("To hear how you manage leaps, and both ends of your range.")
        return [PlanStep("survey", tune, reason) for tune in survey(self.voice_range)]

    def _hard_bars(self) -> Iterator[PlanStep]:
        """They are the singer's own choice of music, so only a tired voice is spared them."""
        for due in sorted(self.passages, key=lambda due: not due.weak):
            if not self.condition.strained or choices.fits(due.exercise, self.voice_range):
                reason = (
                    tr("This was the weakest passage when you last sang the piece.")
                    if due.weak
                    else tr("You have rehearsed this passage. Singing it again makes it stay.")
                )
                yield PlanStep("bars", due.exercise, reason, new=self.is_new(due.exercise))

    def _reviews(self) -> Iterator[PlanStep]:
        for entry in choices.due_reviews(self.entries, self.bests, self.pass_mark, self.today):
            day, score = self.bests[entry.id][-1]
            if round(score) < self.pass_mark:
                text = mark("Last time you scored {score:.0f}, and the pass mark is {mark:.0f}.")
                reason = tr(text, score=score, mark=self.pass_mark)
            else:
                reason = tr_count(
                    "You passed it {n} day ago. Singing it again makes it stay.",
                    "You passed it {n} days ago. Singing it again makes it stay.",
                    (self.today - day).days,
                )
            yield from self._steps("review", [entry], reason)

    def _course(self) -> list[LibraryEntry]:
        return [entry for entry in self.entries if entry.bundled and not choices.is_routine(entry)]

    def _new_steps(self) -> Iterator[PlanStep]:
        """Yield what was never sung, from the singer's grade on, and then any that was skipped."""
        unsung = [entry for entry in self._course() if entry.id not in self.bests]
        for entry in sorted(unsung, key=lambda entry: entry.grade < self.grade):
            reason = tr("The next step of the course, in “{unit}”.", unit=tr(entry.unit_title))
            yield from self._steps("new", [entry], reason)

    def _extras(self) -> Iterator[PlanStep]:
        """Yield familiar exercises first, so that the new step stays the one thing to learn."""
        course = choices.least_recent(self._course(), self.bests)
        known = [e for e in course if e.id in self.bests and self.bests[e.id][-1][0] < self.today]
        yield from self._steps("extra", known, tr("One that you know, to keep it fresh."))
        easy = [entry for entry in course if entry.grade <= self.grade + 1]
        yield from self._steps("extra", easy, tr("There is time for more at your level."))


class _Budget:
    def __init__(self, seconds: float) -> None:
        self.steps: list[PlanStep] = []
        self._whole = self._left = seconds

    def afford(self, step: PlanStep) -> bool:
        """Take the step's time from what is left, if there is enough."""
        enough = step.seconds <= self._left
        self._left -= step.seconds if enough else 0
        return enough

    def spend(
        self,
        steps: Iterable[PlanStep],
        *,
        most: int | None = None,
        share: float = 1,
        at_least: int = 0,
    ) -> None:
        """Add steps that are not in the plan yet, within a share of the whole time."""
        allowed, added = share * self._whole, 0
        for step in islice(steps, MOST_TRIED):
            if added == most:
                break
            planned = any(
                exercise_key(s.exercise) == exercise_key(step.exercise) for s in self.steps
            )
            if not planned and (added < at_least or step.seconds <= min(allowed, self._left)):
                self.steps.append(step)
                self._left -= step.seconds
                allowed -= step.seconds
                added += 1
