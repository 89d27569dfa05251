"""The lesson's words. They use no term that a singer would have to be taught."""

from vocaltrainer.language import mark, tr
from vocaltrainer.practice.lesson.answer import WayToGo
from vocaltrainer.practice.lesson.ear import EarRound
from vocaltrainer.practice.lesson.ladder import LessonTask
from vocaltrainer.store.lessons import LessonRecord, LessonStage, LessonVisit

LESSON_TITLE = mark("Find the note")
STAGE_NAMES: dict[LessonStage, str] = {
    "hold": mark("Hold it"),
    "slide": mark("Slide to it"),
    "land": mark("Land on it"),
    "tune": mark("Short tunes"),
    "blind": mark("Without looking"),
}
_STAGE_AIMS: dict[LessonStage, str] = {
    "hold": mark("Sing your own note back, and keep it steady."),
    "slide": mark("Start on your own note and slide, like a slow siren, to the new one."),
    "land": mark("Hear the note in your head first. Then start right on it."),
    "tune": mark("Sing the notes one by one. Stay on each until it gets its tick."),
    "blind": mark("Sing it back by ear, then stop. The picture comes afterwards."),
}
_PRAISE = (mark("That's it!"), mark("Yes!"), mark("You found it!"), mark("Well done!"))


def stage_name(stage: LessonStage) -> str:
    return tr(STAGE_NAMES[stage])


def stage_aim(stage: LessonStage) -> str:
    return tr(_STAGE_AIMS[stage])


def praise(count: int) -> str:
    return tr(_PRAISE[count % len(_PRAISE)])


def pointing(pointer: WayToGo) -> str:
    if not pointer.way:
        return tr("There, hold it")
    if pointer.far:
        return tr("Higher") if pointer.way > 0 else tr("Lower")
    if pointer.closing:
        return tr("A little more")
    return tr("A little higher") if pointer.way > 0 else tr("A little lower")


def showing_the_way(way: int) -> str:
    if way > 0:
        return tr("From where you were, up to the note. Let your voice rise, as in a question.")
    return tr("From where you were, down to the note. Let your voice sink, as in a sigh.")


def what_was_off(task: LessonTask, sung: tuple[float, ...]) -> str:
    """Say which way an answer by ear erred. The picture shows on which notes."""
    errors = [s - target for s, target in zip(sung, task.targets, strict=False)]
    ways = {error > 0 for error in errors if abs(error) > task.tolerance}
    if ways == {True}:
        return tr("You were above it. Now find it with the picture.")
    if ways == {False}:
        return tr("You were under it. Now find it with the picture.")
    return tr("Now find it with the picture.")


def ear_verdict(ear: EarRound) -> tuple[str, str]:
    if ear.passed:
        return tr("Your ear is fine"), tr(
            "You hear which way a note goes. What is left is to steer your voice."
        )
    counted = {"right": ear.right, "asked": ear.asked}
    if ear.drills:
        return tr("{right} of {asked}", **counted), tr("More of that next time. Now let us sing.")
    return tr("Let us train your ear too"), tr(
        "You heard {right} of {asked}. Each visit will begin with a short game of higher or lower.",
        **counted,
    )


def lesson_summary(record: LessonRecord) -> str:
    """Return a line for wherever the lesson is offered."""
    if record.finished:
        return tr("Finished. Come back whenever you like.")
    if record.visits:
        return tr("Go on from “{stage}”.", stage=stage_name(record.place.stage))
    return tr("Hard to hit a note? Start here. There is no clock and no score.")


def visit_summary(visit: LessonVisit) -> str:
    if not visit.tries:
        return tr("{right} of {asked} heard", right=visit.pairs_heard, asked=visit.pairs)
    return tr("{found} of {tries} found", found=visit.found, tries=visit.tries)
