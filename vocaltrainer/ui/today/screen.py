"""The Today screen: a plan for the minutes at hand, and one button that sings it through."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout

from vocaltrainer.language import tr, tr_count
from vocaltrainer.practice.coach.condition import usual_pitch
from vocaltrainer.practice.coach.daily_plan import PURPOSES, Coach, Plan, PlanStep, Purpose
from vocaltrainer.practice.coach.weakness import JUDGED_TAKES
from vocaltrainer.practice.coach.wording import describe, describe_readiness, describe_wrong_notes
from vocaltrainer.practice.coach.workout import ENDINGS, Workout
from vocaltrainer.store.library import shown_title
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import length_of_time
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.settings.profile_panel import SingerChoice
from vocaltrainer.ui.today.check import VoiceCheckCard
from vocaltrainer.ui.today.run import PlanRun, homework_steps
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, Label, Picture
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, Card, boxed, column, row, scrolling
from vocaltrainer.ui.widgets.messages import Banner

MINUTES = (5, 10, 15, 20, 30, 45)
SIDE_WIDTH = 330
PURPOSE_WIDTH = 136
PLAN_WIDTH = 860  # pixels: any wider, and the eye cannot follow a title to its length
ICONS = {
    "warm-up": "sun",
    "survey": "search",
    "weakness": "chart",
    "homework": "people",
    "bars": "scissors",
    "review": "loop",
    "new": "plus",
    "extra": "notes",
    "cool-down": "wave",
}


class TodayScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.plan: Plan | None = None
        self._coach: Coach | None = None
        self._job: Job | None = None
        self._active = False
        self._under_way: Workout | None = None  # it is paused whenever this screen shows
        choices = {minutes: tr("{minutes} min", minutes=minutes) for minutes in MINUTES}
        self.minutes = Choice(tr("Minutes to practise"), choices, context.settings.practice_minutes)
        self.minutes.chosen.connect(self._choose_minutes)
        self.start_button = Button(tr("Start"), "play", kind="primary", on_click=self.start)
        self._summary = ElidedLabel(tr("Making your plan…"), "muted")
        self.banner, self._range_banner = Banner(closable=True), Banner()
        self._steps = scrolling(column(STRETCH))
        self._steps.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._steps.setAccessibleName(tr("Today's plan"))
        self.findings = Label(wrap=True)
        self.check = VoiceCheckCard(context)
        self.check.checked.connect(self._replan)
        side = scrolling(
            column(Card(self.findings, title=tr("What the coach hears")), self.check, STRETCH)
        )
        side.setFixedWidth(SIDE_WIDTH)
        heading = column(Label(tr("Today's practice"), "title"), self._summary, gap=2)
        tools = row((heading, 1), SingerChoice(context), self.minutes, self.start_button)
        body = row((Card((self._steps, 1), margin=8), 1), side)
        self.setLayout(column(tools, self.banner, self._range_banner, (body, 1), margin=PADDING))
        context.singer_changed.connect(self._change_singer)

    def activate(self) -> None:
        self._active = True
        if self._under_way:
            number, count = self._under_way.index + 1, len(self._under_way.steps)
            self._summary.setText(
                tr(
                    "Paused at step {number} of {count}. Press Space to go on.",
                    number=number,
                    count=count,
                )
            )
            self.start_button.relabel(tr("Go on"), "play")
        else:
            self._replan()

    def deactivate(self) -> None:
        self._active = False
        self.check.stop()

    def toggle(self) -> None:
        if self.check.running:
            self.check.stop()
        else:
            self.start()

    def start(self) -> None:
        if self._under_way:
            self.context.resume_wanted.emit()
        elif self.plan and self.plan.lesson_seconds and self.start_button.isEnabled():
            self.context.lesson_wanted.emit()
        else:
            self._sing()

    def _sing(self) -> None:
        if self._coach and self.plan and self.start_button.isEnabled():
            self._under_way = Workout(self._coach, self.plan)
            self.context.practise_sequence(PlanRun(self._under_way, self._ended))
            self.banner.clear()

    def _choose_minutes(self, minutes: int) -> None:
        self.context.change_settings(practice_minutes=minutes)
        self._replan()

    def _change_singer(self) -> None:
        self.banner.clear()
        self.check.stop()
        self._replan()

    def _replan(self) -> None:
        if not self._active:
            return
        self._under_way = None
        self.start_button.relabel(tr("Start"), "play")
        store, library, singer = self.context.store, self.context.library, self.context.singer
        minutes = self.minutes.value

        def make(_: object) -> tuple[Coach, Plan]:
            coach = Coach(store, library, singer)
            return coach, coach.plan(minutes, homework_steps(store.home, singer))

        self.start_button.setEnabled(False)
        if self._job:
            self._job.cancel()
        self._job = Job(self, make, lambda made: self._show(*made), self.banner.say)

    def _show(self, coach: Coach, plan: Plan) -> None:
        self._coach, self.plan = coach, plan
        self.start_button.setEnabled(bool(plan.steps or plan.lesson_seconds))
        self._summary.setText(_summary(plan))
        purposes = groupby(plan.steps, lambda step: step.purpose)
        sections = (_section(purpose, list(steps)) for purpose, steps in purposes)
        lesson = [self._lesson_section(plan)] if plan.lesson_seconds else []
        page = boxed(column(*lesson, *sections, STRETCH, gap=24, margin=12))
        page.setObjectName("page")
        page.setMaximumWidth(PLAN_WIDTH)
        self._steps.setWidget(page)
        self.findings.setText(_findings(coach, plan))
        self.check.show_condition(plan.condition, usual_pitch(coach.checks))
        self._warn(plan)

    def _lesson_section(self, plan: Plan) -> QLayout:
        reason = tr("It begins from your own note, with no clock and no score.")
        skip = Button(tr("Go straight to the exercises"), on_click=self._sing)
        title = _exercise_row(tr("Find the note"), [plan.lesson_seconds])
        lines = column(title, Label(reason, "caption", wrap=True), gap=3)
        return _headed("person", tr("Lesson"), column(lines, row(skip, STRETCH)))

    def _warn(self, plan: Plan) -> None:
        if plan.condition.state == "rest":
            self._range_banner.say(plan.condition.advice)
        elif plan.voice_range is None:
            text = tr("Set your range, and each exercise will come in a key that suits you.")
            show_range = self.context.range_test_wanted.emit
            self._range_banner.say(text, tr("Set my range"), show_range)
        else:
            self._range_banner.clear()

    def _ended(self, workout: Workout, completed: bool) -> None:
        if workout is self._under_way:
            self._under_way = None
        if workout.ending == "lesson":
            self.context.lesson_wanted.emit()
            self.context.announced.emit(tr(ENDINGS["lesson"]))
            return
        scores = [take.result.overall for take in workout.takes if take.result]
        said = [tr(ENDINGS[workout.ending])] if workout.ending else []
        if scores:
            said.append(
                tr_count(
                    "You sang {n} take, and scored {mean:.0f}.",
                    "You sang {n} takes, with an average score of {mean:.0f}.",
                    len(scores),
                    mean=sum(scores) / len(scores),
                )
            )
        self.banner.say(
            " ".join(said),
            tr("See the takes") if scores else "",
            partial(self.context.show, "history"),
        )
        if completed:
            self.context.show("today")


def _summary(plan: Plan) -> str:
    if plan.lesson_seconds:
        return tr("A lesson first, and then the exercises. Press Space to start.")
    return tr_count(
        "{n} exercise, hands-free. Press Space to start.",
        "{n} exercises, hands-free. Press Space to start.",
        len(plan.steps),
    )


def _headed(icon: str, title: str, lines: QLayout) -> QLayout:
    heading = Label(title, "heading", wrap=True)
    heading.setFixedWidth(PURPOSE_WIDTH)
    heading.setAlignment(Qt.AlignmentFlag.AlignTop)
    return row(column(Picture(icon), STRETCH), heading, (lines, 1))


def _section(purpose: Purpose, steps: Sequence[PlanStep]) -> QLayout:
    """Return the steps that share a purpose. Those that also share a reason give it once."""
    lines = []
    for reason, alike in groupby(steps, lambda step: step.reason):
        lengths = defaultdict(list)
        for step in alike:
            lengths[shown_title(step.exercise)].append(step.exercise.duration)
        titles = [_exercise_row(title, seconds) for title, seconds in lengths.items()]
        lines.append(column(*titles, Label(reason, "caption", wrap=True), gap=3))
    return _headed(ICONS[purpose], tr(PURPOSES[purpose]), column(*lines))


def _exercise_row(title: str, seconds: Sequence[float]) -> QLayout:
    """Return the line of an exercise that is sung once for each of these lengths."""
    name = f"{title} × {len(seconds)}" if len(seconds) > 1 else title
    return row((ElidedLabel(name), 1), Label(length_of_time(sum(seconds)), "caption"))


def _findings(coach: Coach, plan: Plan) -> str:
    first = describe_readiness(plan.readiness)
    if not plan.readiness.matches:  # finer faults mean nothing yet
        return first
    wrong = first or describe_wrong_notes(coach.sung.latest(JUDGED_TAKES).wrong_notes())
    if wrong or plan.weaknesses:
        habits = (describe(weakness, coach.singer.naming) for weakness in plan.weaknesses)
        return "\n\n".join([wrong, *habits]).strip()
    if plan.surveyed:
        return tr("No weak spot stands out in your recent takes.")
    return tr("Nothing so far. After a few takes, any habit that keeps coming back is named here.")
