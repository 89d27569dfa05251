"""A walk through every screen, tab, popover and dialog of the real window.

`tour(window)` yields the name of each stop, and the window, popover or dialog that shows it.
"""

import time
from dataclasses import replace
from datetime import timedelta

from PySide6.QtWidgets import QApplication, QDialog, QTabBar

from testing.long_history import fill
from testing.results import result_of
from testing.voices import RATE, ideal_track, sing
from testing.waiting import settle
from tests.classroom.people import Computer, assignment_of, report_of
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.files.report import pack_report
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.formats.score.piece import PartChoice
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.singer import Singer
from vocaltrainer.scoring.score import score
from vocaltrainer.store.lessons import LessonVisit, save_lesson
from vocaltrainer.store.library import Library
from vocaltrainer.ui.classroom.joining import SignInDialog
from vocaltrainer.ui.classroom.picker import Picker
from vocaltrainer.ui.guide.screen import STEPS
from vocaltrainer.ui.library.backing import BackingDialog
from vocaltrainer.ui.library.part_picker import PartPicker
from vocaltrainer.ui.library.shelves import GENERATOR
from vocaltrainer.ui.studio.screen import TOOLS
from vocaltrainer.ui.widgets.messages import tell
from vocaltrainer.ui.widgets.popover import PopoverButton

EXERCISE = "five-note-scale"
LONG_TITLE = "Recitative and aria from the second act, with the cadenza as it was first sung " * 2
LONG_NOTICE = "The sound device was changed while you sang, and some of the take was lost. " * 2
PARTS = [PartChoice(1, "Soprano", default=True), PartChoice(2, "Alto"), PartChoice(3, LONG_TITLE)]


def fill_home(home):
    """Give a home some weeks of takes, homework to do, and reports to read."""
    fill(home, 120)
    library, here = Library(home), Computer(home)
    save_lesson(here.store, 1, visit=LessonVisit(time.time(), 300, 24, 19, "blind", 1, 10, 9))
    here.store.save_singer(Singer(name="Second soprano of the Tuesday evening choir"))
    exercises = [library.open(EXERCISE), *library.exercises()[20:22]]
    terms = {"due": now() + timedelta(days=3), "pass_mark": 75, "instructions": LONG_NOTICE}
    week = here.set(assignment_of(*exercises, **terms)).assignment
    for number in range(12):
        pupil, place = divmod(number, 3)
        result = result_of(exercises[place], 95 - 4 * number, cents=-6 * number)
        report = report_of(f"Pupil {pupil + 1}", 0, week, place, result=result)
        markbook.receive_report(here.records, pack_report(report))
    teacher = Computer(home.parent / "teacher")
    homework = teacher.set(assignment_of(*exercises, title=LONG_TITLE[:90], **terms)).assignment
    teaching.save_assignment(teacher.records, homework, home.parent / "homework")
    here.open(home.parent / "homework")
    write_audio(home.parent / "scale.wav", sing(exercises[0].notes, vibrato=40), RATE)
    for computer in (here, teacher):
        computer.store.close()


def tour(window, filled, screens=None):
    for screen in screens or WALKS:
        window.go(screen)
        settle(window)
        for name in WALKS[screen](window, window.screens[screen], filled):
            settle(window)
            dialogs = [each for each in window.findChildren(QDialog) if each.isVisible()]
            shown = QApplication.activePopupWidget() or (dialogs[-1] if dialogs else window)
            yield f"{screen} {name}", shown
            if shown is not window:
                shown.close()


def _tabs(bar, name):
    for index in range(bar.count()):
        bar.setCurrentIndex(index)
        yield f"{name} {index + 1}"
    bar.setCurrentIndex(0)


def _popovers(screen):
    for number, button in enumerate(screen.findChildren(PopoverButton), 1):
        if not button.isHidden():
            button.click()
            yield f"popover {number}"


def _guide(window, screen, filled):
    for step in range(len(STEPS)):
        screen.show_step(step)
        yield f"step {step + 1}"


def _sing(window, screen, filled):
    yield "live"
    yield from _popovers(screen)
    tell(window, LONG_NOTICE)
    yield "message"


def _today(window, screen, filled):
    yield "plan"
    screen.start()
    window.screens["practise"].page.hands_free.pause()
    yield "hands-free"
    window.banner.say(LONG_NOTICE)
    window.screens["practise"].page._say(LONG_NOTICE)
    yield "crowded stage"
    window.banner.clear()
    window.screens["practise"].show_library()


def _library(window, library):
    yield "library"
    library.units.select(GENERATOR)
    yield "generator"
    library.search.setText("no such words")
    yield "no match"
    library.search.clear()
    exercise = window.context.library.open(EXERCISE)
    library.edit(exercise)
    yield "editor"
    library.find_by_singing()
    yield "finder"
    PartPicker("Chorale.musicxml", PARTS, library).open()
    yield "parts"
    BackingDialog(window.context, exercise, library).open()
    yield "backing"


def _show_result(page):
    exercise = page.setup.exercise
    sung = [note.transposed(-0.12 * (i % 7), 0) for i, note in enumerate(exercise.notes)]
    track = ideal_track(sung, vibrato=20)
    result, context = score(exercise, track), page.context
    take = context.store.save_take(context.singer.id, exercise, sing(sung), RATE, track, result)
    page._show_result(take, track)
    page._show_state()
    return exercise, result, track


def _practise(window, screen, filled):
    yield from _library(window, screen.library)
    exercise, page = window.context.library.open(EXERCISE), screen.page
    screen.open_exercise(exercise)
    yield "stage"
    page.controls.up.click()
    yield "another key"
    yield from _popovers(page)
    if not filled:
        return
    _show_result(page)
    yield from _tabs(page.result.findChild(QTabBar), "result")
    screen.open_exercise(replace(exercise, id="long", title=LONG_TITLE, aim=LONG_NOTICE))
    exercise, result, track = _show_result(page)
    crowded = replace(result, similarity=71.0, tempo=96.0, drift_cents=-35.0, offset_cents=20.0)
    page.result.show_result(exercise, crowded, track, notices=[LONG_NOTICE])
    window.banner.say(LONG_NOTICE)
    page._say(LONG_NOTICE)
    yield "crowded result"
    window.banner.clear()


def _history(window, screen, filled):
    yield from _tabs(screen.tabs, "tab")
    if filled:
        screen.takes.list.setCurrentIndex(
            screen.takes.takes.index_of(screen.takes.takes.takes[0].id)
        )
        yield "take"


def _lesson(window, screen, filled):
    yield "own note"
    screen.ear.click()
    yield "ear"
    screen.toggle()
    yield "paused"


def _studio(window, screen, filled):
    yield "empty"
    if not filled:
        return
    screen.open_path(window.context.home.parent / "scale.wav")
    settle(window)
    for tool in TOOLS:
        screen.show_tool(tool)
        yield tool
    screen.write_down()
    yield "sheet music"


def _class(window, screen, filled):
    yield from _tabs(screen.tabs, "tab")
    screen.pupil.join()
    yield "join"
    SignInDialog(screen, screen.desk).open()
    yield "sign in"
    if not filled:
        return
    screen.pupil.hand_in_any()
    yield "hand in"
    screen.tabs.setCurrentIndex(1)
    screen.teacher.edit()
    yield "assignment"
    Picker(screen, "Library", {"long": LONG_TITLE}).open()
    yield "picker"
    marks = screen.teacher.marks
    marks.activated.emit(marks.model().index(2, 1))
    yield "report"
    screen.close_reading()


def _settings(window, screen, filled):
    yield from _tabs(screen.tabs.tabBar(), "tab")


WALKS = {
    "guide": _guide,
    "sing": _sing,
    "today": _today,
    "practise": _practise,
    "lesson": _lesson,
    "history": _history,
    "studio": _studio,
    "class": _class,
    "settings": _settings,
}
