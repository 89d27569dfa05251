"""The teacher's part in Find the note: what is asked next, and what is said of each try."""

import math
import time
from dataclasses import replace
from random import Random

from vocaltrainer.language import tr
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.lesson import ladder, wording
from vocaltrainer.practice.lesson.answer import GuidedAnswer, UnseenAnswer
from vocaltrainer.practice.lesson.dialogue import Dialogue, Script, TurnTaking
from vocaltrainer.practice.lesson.ear import EarRound, NotePair
from vocaltrainer.practice.lesson.ladder import LessonTask, TaskMaker
from vocaltrainer.practice.lesson.own_note import OWN_NOTE_SECONDS, OwnNoteFinder
from vocaltrainer.practice.lesson.placement import SHARED_NOTE
from vocaltrainer.practice.lesson.scene import LessonScene
from vocaltrainer.practice.lesson.target_voice import plain_notes, slide_notes
from vocaltrainer.store.lessons import LessonPlace, LessonStage, LessonVisit

PRAISE_SECONDS = 1.2
READING_SECONDS = 3.5  # for a sentence that has not been seen before
STRETCH_SECONDS = 300  # of practice, after which a rest is offered
TRIES = 3  # at one task, before an easier one takes its place
PAIR_GAP_SECONDS = 0.3
PAIR_HEIGHT = 0.3  # semitones each way, as its notes are drawn
LOST_TASKS = 2  # after so many, the ear is checked without waiting for its turn
FIRST_TRY, LATER_TRY, NEAR_MISS, GIVEN_UP = 2, 1, -1, -2  # points


class Lesson(Dialogue):
    """One visit. It begins with the singer's own note, since that differs from day to day."""

    def __init__(
        self,
        turns: TurnTaking,
        place: LessonPlace,
        voice_range: VoiceRange | None = None,
        random: Random | None = None,
    ) -> None:
        super().__init__(turns)
        self.place = place
        self._visit = LessonVisit(time.time())
        self._bounds = (voice_range.low, voice_range.high) if voice_range else None
        self._random = random or Random()
        self._tasks: TaskMaker | None = None
        self._ear: EarRound | None = None
        self._ear_wanted, self._ear_offered = False, False
        self._lost_tasks = 0
        self._reply = 0
        self._explained: LessonStage | None = None
        self.resume()

    @property
    def visit(self) -> LessonVisit:
        place = self.place
        return replace(self._visit, seconds=self.seconds, stage=place.stage, step=place.step)

    @property
    def paused(self) -> bool:
        return self._script is None

    @property
    def checking_ear(self) -> bool:
        return self._ear is not None

    def resume(self) -> None:
        self._run(self._teach())

    def pause(self) -> None:
        self._run(None)
        self.scene = LessonScene(tr("Paused"), tr("Press Space to go on."))

    def go_to(self, stage: LessonStage) -> None:
        if stage != self.place.stage:
            self.place = replace(self.place, stage=stage, step=0, points=0)
        self.check_ear(False)

    def choose_another_note(self) -> None:
        self._tasks = self._ear = None
        self.resume()

    def check_ear(self, wanted: bool = True) -> None:
        """Begin higher-or-lower, or leave it."""
        self._ear, self._ear_wanted = None, wanted
        self.resume()

    def reply(self, way: int) -> None:
        """Say that the second note of a pair was higher (1) or lower (-1)."""
        if self.scene.turn == "choose":
            self._reply, self._idle = way, 0.0

    def _teach(self) -> Script[None]:
        rest_at = (self.seconds // STRETCH_SECONDS + 1) * STRETCH_SECONDS
        while True:
            if self._ear:
                yield from self._play_higher_or_lower(self._ear)
            elif self._ear_wanted or (self._tasks and self._ear_is_due()):
                home = self._tasks.home if self._tasks else SHARED_NOTE
                self._ear = EarRound(self.place, home, self._random)
                self._ear_wanted, self._ear_offered = False, True
            elif self._tasks is None:
                yield from self._find_own_note()
            else:
                points, passed = yield from self._set_task(self._tasks)
                if passed or (points > 0 and self.seconds >= rest_at):  # always end on a success
                    break
        if passed:
            words = tr("You can find the note!")
            detail = tr("You sang them back by ear alone. You are ready for exercises and songs.")
        else:
            words = tr("Good work")
            detail = tr("This is a good place to stop. Your place is kept for next time.")
        self.scene = LessonScene(words, detail, "done", good=True)

    def _ear_is_due(self) -> bool:
        """It is checked before landing, the first stage in which the picture cannot stand in."""
        if self._ear_offered or self.place.ear == "fine":
            return False
        is_sliding = self.place.stage in ("hold", "slide") and self._lost_tasks < LOST_TASKS
        return self.place.ear == "drilling" or not is_sliding

    def _find_own_note(self) -> Script[None]:
        self._turns.forget_voice()
        self._trail.clear()
        finder, asking = OwnNoteFinder(), tr("Sing any easy note")
        detail = tr("Sing “ah” at the height at which you speak, and hold it.")
        self.scene = LessonScene(asking, detail, "sing", trail=self._trail)
        while finder.note is None:
            finder.hear((yield))
            voice = finder.line.pitch
            self._trail.append(math.nan if voice is None else voice)
            words = asking if voice is None else tr("Keep it steady")
            self._show(words=words, voice=voice, held=finder.held)
        self._turns.adopt_voice(OWN_NOTE_SECONDS)
        self._tasks = TaskMaker(finder.note, self._random, self._bounds)
        words, detail = tr("That is your note"), tr("Now listen: I will sing it back to you.")
        self.scene = LessonScene(words, detail, good=True, targets=(finder.note,), found=1)
        yield from self._wait(2 * PRAISE_SECONDS)
        if self.place.stage == "hold" and not self._ear_is_due():
            self._explained = "hold"  # its first task is the singing back
        else:
            yield from self._sound(plain_notes([finder.note]))

    def _set_task(self, tasks: TaskMaker) -> Script[tuple[int, bool]]:
        """Teach a task of the present step. Return its points, and whether it ended the lesson."""
        rung = ladder.rung_of(self.place)
        task = tasks.task(rung)
        if task.stage != self._explained:
            self._explained = task.stage
            self._set_scene(task, tasks.home, wording.stage_name(task.stage))
            self._show(turn="")
            yield from self._wait(READING_SECONDS)
        answer = yield from self._ask(task, tasks.home)
        points = yield from self._respond(answer, tasks)
        is_last = rung == ladder.RUNGS[-1] and self.place.points + points >= ladder.STEP_POINTS
        self.place = ladder.moved_on(self.place, points)
        yield from self._wait(PRAISE_SECONDS)
        if points == GIVEN_UP and self._tasks:  # a note that they are sure of, before the next
            if missed := (yield from self._find(tasks.task(ladder.RUNGS[0]), tasks.home, None)):
                self._give_up(missed, tasks)
            yield from self._wait(PRAISE_SECONDS)
        return points, is_last

    def _respond(self, answer: GuidedAnswer | UnseenAnswer, tasks: TaskMaker) -> Script[int]:
        """Help until the task is done or is better left, and return the points for it."""
        task, home = answer.task, tasks.home
        needs_aim = task.stage in ("land", "blind")
        if answer.outcome == "straight" or (answer.outcome == "search" and not needs_aim):
            self._praise(answer)
            return LATER_TRY if task.stage == "tune" and answer.outcome == "search" else FIRST_TRY
        if isinstance(answer, UnseenAnswer):
            self._reveal(answer)
            yield from self._wait(READING_SECONDS)
        if answer.outcome == "lost":
            earlier = answer if isinstance(answer, GuidedAnswer) else None
            if missed := (yield from self._find(task, home, earlier)):
                self._give_up(missed, tasks)
                return GIVEN_UP
            if not needs_aim:
                return LATER_TRY
        detail = tr("Once more, now that you know the way.")
        self._show(words=tr("You found it!"), detail=detail, good=True, way=0, turn="")
        yield from self._wait(2 * PRAISE_SECONDS)
        again = yield from self._ask(task, home)
        if again.outcome == "straight":
            self._praise(again)
            return LATER_TRY
        if isinstance(again, UnseenAnswer):
            self._reveal(again)
        found = again.outcome == "search"
        words = tr("You found it!") if found else tr("Good try")
        self._show(words=words, detail=tr("Let us take another."), good=found, way=0, turn="")
        return 0 if found else NEAR_MISS

    def _find(
        self, task: LessonTask, home: float, lost: GuidedAnswer | None
    ) -> Script[GuidedAnswer | None]:
        """Sound a task again until it is found with the picture. If it is not, return the try."""
        for _ in range(TRIES - bool(lost)):
            answer = GuidedAnswer(task)
            start = lost.last_pitch if lost and len(task.targets) == 1 else None
            while not (yield from self._try(answer, home, start, again=lost is not None)):
                answer = GuidedAnswer(task)
            if answer.outcome != "lost":
                self._praise(answer)
                return None
            lost = answer
        return lost

    def _ask(self, task: LessonTask, home: float) -> Script[GuidedAnswer | UnseenAnswer]:
        while True:
            answer = UnseenAnswer(task) if task.stage == "blind" else GuidedAnswer(task)
            if (yield from self._try(answer, home)):
                return answer

    def _try(
        self,
        answer: GuidedAnswer | UnseenAnswer,
        home: float,
        lost_at: float | None = None,
        *,
        again: bool = False,
    ) -> Script[bool]:
        """Sound the task and hear one try. Return False if it is only to be sounded again."""
        task, notes = answer.task, plain_notes(answer.task.targets)
        self._set_scene(task, home, tr("Listen again") if again else tr("Listen"))
        if isinstance(answer, GuidedAnswer) and task.stage == "blind":
            self._show(veiled=False, detail=tr("Now find it with the picture."))
        if lost_at is not None and abs(lost_at - task.targets[0]) > task.tolerance:
            way = 1 if task.targets[0] > lost_at else -1
            start = min(max(lost_at, home - ladder.SCALE[-1]), home + ladder.SCALE[-1])
            notes = slide_notes(start, task.targets[0])
            self._show(detail=wording.showing_the_way(way))
        elif task.stage == "slide":
            notes = slide_notes(home, task.targets[0])
        yield from self._sound(notes)
        self._show(turn="sing")
        yield from self._listen(answer)
        if answer.outcome:
            visit, found = self._visit, answer.outcome != "lost"
            self._visit = replace(visit, tries=visit.tries + 1, found=visit.found + found)
        return answer.outcome is not None

    def _set_scene(self, task: LessonTask, home: float, words: str) -> None:
        self.scene = LessonScene(
            words,
            wording.stage_aim(task.stage),
            "listen",
            targets=task.targets,
            tolerance=task.tolerance,
            home=home,
            veiled=task.stage == "blind",
        )

    def _praise(self, answer: GuidedAnswer | UnseenAnswer) -> None:
        for target in answer.task.targets:
            if self._tasks:
                self._tasks.found(target)
        if isinstance(answer, UnseenAnswer):
            self._reveal(answer)
        words, count = wording.praise(self._visit.found - 1), len(answer.task.targets)
        self._show(words=words, detail=tr("Rest, and breathe."), good=True, found=count, turn="")

    def _reveal(self, answer: UnseenAnswer) -> None:
        detail = wording.what_was_off(answer.task, answer.sung)
        self._show(words=tr("Here is what you sang"), detail=detail, turn="")
        self._show(veiled=False, sung=answer.sung)

    def _give_up(self, answer: GuidedAnswer, tasks: TaskMaker) -> None:
        """Bring the note to the singer: a nearer one, or a new note of their own."""
        self._lost_tasks += 1
        tasks.missed(answer.task.targets[answer.found])
        if answer.task.stage == "hold":
            self._tasks = None
        words, detail = tr("Good try"), tr("Let us take an easier one.")
        self._show(words=words, detail=detail, good=False, voice=None, way=0, turn="")

    def _play_higher_or_lower(self, ear: EarRound) -> Script[None]:
        detail = tr("No singing now. You hear two notes: say which way the second one goes.")
        self.scene = LessonScene(tr("Higher or lower?"), detail, veiled=True, targets=(0, 0))
        yield from self._wait(READING_SECONDS)
        while not ear.over:
            pair = ear.pair
            detail = tr("Pair {number} of {count}", number=ear.asked + 1, count=ear.count)
            yield from self._ask_the_way(pair, detail)
            right, visit = self._reply == pair.way, self._visit
            ear.answer(self._reply)
            self.place = ear.applied_to(self.place)
            self._visit = replace(
                visit, pairs=visit.pairs + 1, pairs_heard=visit.pairs_heard + right
            )
            went = tr("It went up") if pair.way > 0 else tr("It went down")
            self._show(words=tr("Yes!") if right else went, good=right, veiled=False, turn="")
            yield from self._wait(PRAISE_SECONDS)
            if not right:  # a slide is far easier to follow than a step
                yield from self._sound(slide_notes(pair.first, pair.second))
        self._ear = None
        self.scene = LessonScene(*wording.ear_verdict(ear), good=ear.passed)
        yield from self._wait(2 * READING_SECONDS)

    def _ask_the_way(self, pair: NotePair, detail: str) -> Script[None]:
        pitches, self._reply = (pair.first, pair.second), 0
        self.scene = LessonScene(
            tr("Is the second note higher or lower?"), detail, "choose", targets=pitches
        )
        self._show(veiled=True, tolerance=PAIR_HEIGHT)
        while not self._reply:
            yield from self._sound(plain_notes(pitches, PAIR_GAP_SECONDS))
            while not (self._reply or self._repeating):
                yield
