"""Terms, from the teacher's dialog to the pupil's stage."""

from dataclasses import replace

from testing.chorale import chorale
from tests.classroom.people import Computer, assignment_of
from tests.ui import reach
from tests.ui.classroom.user import User
from vocaltrainer.classroom.files.assignment import unpack_assignment
from vocaltrainer.classroom.files.terms import SetPassage, Terms
from vocaltrainer.classroom.teacher.teaching import save_assignment
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.ui.classroom.assignment_editor import AssignmentDialog
from vocaltrainer.ui.classroom.screen import TEACHING

TERMS = Terms(-2, 60, SetPassage(22, 33, "9-12"), "strict")


def choose(choice, value):
    choice.select(value)
    choice.activated.emit(choice.currentIndex())


def test_a_teacher_sets_each_exercise_its_own_terms(app, saved):
    user = User(app.qtbot, app.start().go("class"))
    user.screen.tabs.setCurrentIndex(TEACHING)
    user.until(lambda: user.screen.teacher.overview)
    user.press("New assignment…")
    dialog = user.shown(AssignmentDialog)
    dialog.title.setText("Week 1")
    dialog.tasks.add([chorale("Soprano"), chorale("Alto")])
    fields = dialog.tasks.terms
    choose(fields.key, -2)
    choose(fields.timing, "strict")
    fields.any_tempo.click()
    fields.tempo.setValue(60)
    fields.passage.setText("9-40")
    user.press("Save")
    user.sees("There is no bar “40”")
    fields.passage.setText("9-12")
    fields.finish()
    checks = (reach.unnamed, reach.unreachable, reach.oversized, reach.clipped, reach.overlapping)
    assert [fault for check in checks for fault in check(dialog)] == []
    dialog.tasks.rows.setCurrentRow(0)
    assert (fields.passage.text(), fields.key.value, fields.tempo.value()) == ("", None, 120)
    user.press("Save")
    user.sees("Send that file to your pupils")
    soprano, alto = unpack_assignment((saved / "Week 1.vtassignment").read_bytes())[0].tasks
    assert (soprano.terms, alto.terms) == (Terms(), TERMS)


def test_a_beginners_homework_opens_as_it_was_set(app, tmp_path):
    teacher, week = Computer(tmp_path / "teacher"), assignment_of(chorale("Alto"))
    week = teacher.set(replace(week, tasks=(week.tasks[0].on_terms(TERMS),))).assignment
    save_assignment(teacher.records, week, tmp_path / "week")
    user = User(app.qtbot, app.start().go("class"))
    app.context.change_singer(level="beginner", range=VoiceRange(55, 76))
    user.screen.open_paths([tmp_path / "week"])
    user.sees("bars 9–12  ·  F major  ·  60 bpm  ·  In time")
    user.press("Sing Chorale: Alto")
    setup = app.window.screens["practise"].page.setup
    assert (setup.timing, setup.tempo, len(setup.exercise.notes)) == ("strict", 60, 11)
    assert setup.exercise.notes[0].pitch == 64  # F sharp, a tone lower
