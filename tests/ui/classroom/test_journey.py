"""The steps of docs/teaching.md, by file, in a teacher's window and a pupil's."""

import pytest
from PySide6.QtCore import Qt

from testing import voices
from testing.results import add_take
from tests.classroom.people import Computer, assignment_of
from tests.ui.classroom.user import User
from tests.ui.live import App
from vocaltrainer.classroom.teacher.teaching import save_assignment
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.ui.classroom.assignment_editor import AssignmentDialog
from vocaltrainer.ui.classroom.hand_in import HandInDialog
from vocaltrainer.ui.classroom.picker import Picker
from vocaltrainer.ui.classroom.reminder import reminder_for
from vocaltrainer.ui.classroom.screen import TEACHING

PHRASE = voices.tune([60, 64, 67, 64], tempo=100)


@pytest.fixture
def teacher(qtbot, tmp_path):
    app = App(qtbot, tmp_path / "teacher")
    yield app
    app.quit()


def at_class(app):
    return User(app.qtbot, app.start().go("class"))


def set_homework(teacher):
    user = at_class(teacher)
    sound, track = voices.sing(PHRASE.notes), voices.ideal_track(PHRASE.notes)
    teacher.context.store.save_take(1, None, sound, voices.RATE, track, title="After me")
    user.screen.tabs.setCurrentIndex(TEACHING)
    user.until(lambda: user.screen.teacher.overview)
    user.press("New assignment…")
    dialog = user.shown(AssignmentDialog)
    dialog.title.setText("Week 1")
    user.press("My recordings…")
    next(iter(user.shown(Picker).items.values())).setCheckState(Qt.CheckState.Checked)
    user.press("Add")
    user.until(lambda: dialog.tasks.tasks)
    user.press("Save")
    user.sees("Send that file to your pupils")
    teacher.quit()


def sing_homework(pupil, room, assignment):
    user = at_class(pupil)
    pupil.context.change_singer(range=VoiceRange(45, 65))
    pupil.window.open_paths([assignment])
    user.sees("Not sung yet")
    today = pupil.window.go("today")
    pupil.until(lambda: today.plan)
    planned = [step.exercise.title for step in today.plan.steps if step.purpose == "homework"]
    assert planned == ["After me"]

    pupil.window.go("class")
    user.press("Sing After me")
    page = pupil.window.screens["practise"].page
    page.listen_button.click()
    pupil.until(lambda: page.performance.state == "waiting")
    room.wait(0.5)
    room.sing_along(voices.sing(page.setup.exercise.notes), page.setup.exercise, page.setup.timing)
    assert pupil.sing_through(page).overall > 80
    pupil.until(lambda: "hand it in" in pupil.window.banner.text)
    return user


def hand_in(pupil, user):
    User(user.qtbot, pupil.window.banner).press("Hand in…")
    dialog = user.shown(HandInDialog)
    dialog.name.setText("Pupil")
    dialog.audio.setChecked(True)
    user.press("Save the report…")
    user.sees("and handed in")
    assert pupil.window.banner.text == ""
    pupil.quit()


def comment(teacher, report):
    user = at_class(teacher)
    teacher.window.open_paths([report])
    ((name, score, _),) = user.until(user.cells)
    assert name == "Pupil" and int(score) > 80
    reading = user.open_cell(0, 1)
    assert "With the recording" in reading.conditions.text()
    reading.comment.setPlainText("Well tuned.")
    user.press("Save comments…")
    user.sees("Send that file to Pupil")
    teacher.quit()


def test_a_recording_goes_out_as_homework_and_a_comment_comes_back(room, teacher, app, saved):
    set_homework(teacher)
    hand_in(app, sing_homework(app, room, saved / "Week 1.vtassignment"))
    comment(teacher, saved / "Pupil - After me.vtreport")
    user = at_class(app)
    app.window.open_paths([saved / "Comments for Pupil.vtcomments"])
    user.sees("Well tuned.")


def test_a_pupil_is_reminded_of_a_pass_until_it_is_handed_in(home, tmp_path):
    teacher, pupil = Computer(tmp_path / "teacher"), Computer(home, "Pupil")
    week = teacher.set(assignment_of(PHRASE, pass_mark=90)).assignment
    save_assignment(teacher.records, week, tmp_path / "week")
    pupil.open(tmp_path / "week")
    near, passed = (add_take(pupil.store, pupil.due()[0].exercise, score) for score in (80, 95))
    pupil.store.close()
    assert reminder_for(pupil.store, near) == ""
    assert "hand it in" in reminder_for(pupil.store, passed)
    pupil.save_report(passed, tmp_path / "report")
    assert reminder_for(pupil.store, passed) == ""
