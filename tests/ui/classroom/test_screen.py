from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QLabel, QPushButton, QTableView

from testing.results import result_of
from testing.server_process import ServerProcess
from testing.voices import RATE, ideal_track, sing
from tests.classroom.people import SCALE, TRIAD, Computer, assignment_of, report_of
from tests.classroom.restoring import backed_up, put_back
from tests.classroom.test_by_server import open_class
from tests.ui.classroom.user import PATIENCE_MS, User
from vocaltrainer.classroom.files.assignment import unpack_assignment
from vocaltrainer.classroom.files.comments import unpack_comments
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.files.report import pack_report, unpack_report
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.pupil import handing_in
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.ui.classroom.assignment_editor import AssignmentDialog
from vocaltrainer.ui.classroom.hand_in import HandInDialog
from vocaltrainer.ui.classroom.joining import JoinDialog, NewClassDialog, SignInDialog
from vocaltrainer.ui.classroom.picker import Picker
from vocaltrainer.ui.classroom.screen import HOMEWORK, SERVER, TEACHING, ClassScreen
from vocaltrainer.ui.result.result_view import ResultView


@pytest.fixture
def user(qtbot, context):
    screen = ClassScreen(context)
    qtbot.addWidget(screen)
    screen.resize(930, 640)
    screen.show()
    screen.activate()
    user = User(qtbot, screen)
    user.until(lambda: screen.teacher.overview)
    yield user
    screen.desk.close(wait=30)


@pytest.fixture
def server(tmp_path):
    pytest.importorskip("fastapi", reason="needs the server extra")
    with ServerProcess(tmp_path / "school") as process:
        yield process


def test_a_teacher_makes_an_assignment_from_the_library_a_file_and_a_take(user, context, saved):
    write_audio(saved / "lesson.wav", sing(TRIAD.notes), RATE)
    context.store.save_take(
        1, None, sing(SCALE.notes), RATE, ideal_track(SCALE.notes), title="Mine"
    )
    user.screen.tabs.setCurrentIndex(TEACHING)
    user.press("New assignment…")
    dialog = user.shown(AssignmentDialog)
    dialog.title.setText("Week 1")
    user.press("Save")
    user.sees("Add at least one exercise.")
    for count, source in enumerate(("Library…", "My recordings…"), 1):
        user.press(source)
        next(iter(user.shown(Picker).items.values())).setCheckState(Qt.CheckState.Checked)
        user.press("Add")
        user.until(lambda count=count: len(dialog.tasks.tasks) == count)
    dialog.tasks.add_path(saved / "lesson.wav")
    user.until(lambda: len(dialog.tasks.tasks) == 3)
    user.press("Move up")
    dialog.pass_mark.setFocus()
    dialog.pass_mark.selectAll()
    user.qtbot.keyClicks(dialog.pass_mark, "80")
    user.press("Rename")
    dialog.tasks.rows.indexWidget(dialog.tasks.rows.currentIndex()).setText("Lesson")
    dialog.expected.setText("Ann, Bob")
    user.press("Save")
    user.sees("Send that file to your pupils")
    first, sounds = unpack_assignment((saved / "Week 1.vtassignment").read_bytes())
    assert [task.exercise.title for task in first.tasks][1:] == ["Lesson", "Mine"]
    assert (first.pass_mark, len(sounds)) == (80, 2)
    assert timedelta(days=6) < first.due - now() < timedelta(days=9)
    user.until(
        lambda: [row[:2] for row in user.cells()] == [["Ann", "Not yet"], ["Bob", "Not yet"]]
    )

    (saved / "lesson.wav").unlink()
    user.press("Edit")
    user.shown(AssignmentDialog).title.setText("Week one")
    user.press("Save")
    user.sees("Saved Week one")
    second, kept = unpack_assignment((saved / "Week one.vtassignment").read_bytes())
    assert (second.id, second.tasks, kept) == (first.id, first.tasks, sounds)


def test_a_pupil_opens_an_assignment_sings_it_and_saves_a_report(user, context, home, saved):
    teacher = Computer(saved / "teacher")
    week = teacher.set(assignment_of(instructions="<b>Softly</b>")).assignment
    teaching.save_assignment(teacher.records, week, saved / "week")
    user.sees("No homework yet")
    user.screen.open_paths([saved / "week"])
    assert user.sees("<b>Softly</b>").textFormat() == Qt.TextFormat.PlainText
    with user.qtbot.waitSignal(context.exercise_wanted) as request:
        user.press("Sing Five notes")
    Computer(home).sing(request.args[0])
    context.takes_changed.emit()
    user.press("Hand in Five notes")
    user.press("Save the report…")
    user.sees("Give your name")
    user.shown(HandInDialog).name.setText("Ann")
    user.press("Save the report…")
    user.sees("and handed in")
    report = unpack_report((saved / "Ann - Five notes.vtreport").read_bytes())
    assert (report.pupil, report.task_id, report.audio) == ("Ann", week.tasks[0].id, b"")


def test_a_teacher_reads_reports_hears_one_and_comments(user, context, home, saved, monkeypatch):
    week = Computer(home).set(assignment_of(SCALE, TRIAD, due=now(), pass_mark=95)).assignment
    late = report_of("Ann", 90, week, created=now() + timedelta(days=1))
    (saved / "report").write_bytes(pack_report(late))
    (saved / "junk.vtreport").write_text("junk")
    user.screen.open_paths([saved / "report", saved / "report", saved / "junk.vtreport"])
    user.sees("1 new report. 1 file was here already. junk.vtreport: ")
    user.until(lambda: user.cells() == [["Ann", "90 · Late", "Overdue", "90"]])
    user.press("Export CSV…")
    user.sees("Saved Week 1.csv")

    reading, played = user.open_cell(0, 1), []
    assert reading.view.staff.isVisible() and reading.view.summary.verdict.text() == "Not yet"
    monkeypatch.setattr(context.live_audio.player, "play", lambda *sound, **_: played.append(sound))
    user.screen.toggle()
    ((samples, rate),) = user.until(lambda: played)
    assert abs(samples[: int(SCALE.duration * rate)]).max() > 0.1
    reading.send.click()
    user.sees("Type a comment first.")
    reading.comment.setPlainText("Nearly there.")
    user.press("Save comments…")
    user.sees("Send that file to Ann")
    comments = unpack_comments((saved / "Comments for Ann.vtcomments").read_bytes())
    assert [(each.report_id, each.text) for each in comments.comments] == [
        (late.id, "Nearly there.")
    ]

    user.press("Back")
    monkeypatch.setattr("vocaltrainer.ui.classroom.server_page.confirm", lambda *_: True)
    user.press("Remove the pupil")
    user.sees("No reports yet")


def test_a_pupil_joins_and_homework_and_comments_travel_by_themselves(user, home, server, saved):
    teacher = Computer(saved / "teacher")
    link = links.sign_in(teacher.records, server.address, server.token)
    choir = links.create_class(teacher.records, link, "Choir").school_class
    week = teacher.set(assignment_of(), class_id=choir.id).assignment
    teacher.sync()
    assert user.screen.tabs.currentIndex() == HOMEWORK
    user.press("Join a class…")
    dialog = user.shown(JoinDialog)
    for field, text in ((dialog.address, server.address), (dialog.name, "Ann"), (dialog.code, "X")):
        field.setText(text)
    user.press("Join")
    user.sees("No class has this code")
    dialog.code.setText(choir.code)
    user.press("Join")
    user.sees("Week 1")

    me = Computer(home)
    me.sing(me.due()[0].exercise)
    user.screen.refresh()
    server.kill()
    user.press("Hand in Five notes")
    user.press("Send")
    user.sees("1 file waits to be sent.")
    server.start()
    user.press("Sync now")
    user.sees("Up to date.")
    teacher.sync()
    markbook.write_comment(
        teacher.records, *markbook.summaries(teacher.records, week.id), "Lovely."
    )
    teacher.sync()
    user.press("Sync now")
    user.sees("Lovely.")


def test_a_teacher_signs_in_sets_homework_and_answers_a_report(user, home, server, saved):
    user.screen.tabs.setCurrentIndex(SERVER)
    user.press("Sign in as a teacher…")
    dialog = user.shown(SignInDialog)
    dialog.address.setText(server.address)
    dialog.token.setText(server.token)
    user.press("Sign in")
    user.press("New class…")
    user.shown(NewClassDialog).name.setText("Choir")
    user.press("Create")
    code = user.shown(QLabel, lambda label: label.property("role") == "figure").text()
    ann = Computer(saved / "ann", "Ann")
    links.join_class(ann.records, 1, server.address, code, "Ann")

    user.screen.tabs.setCurrentIndex(TEACHING)
    user.press("New assignment…")
    editor = user.shown(AssignmentDialog)
    editor.title.setText("Week 1")
    editor.tasks.add([SCALE])
    user.press("Send to the class")
    user.until(lambda: ann.sync() or ann.due())
    ann.send_report(ann.sing(ann.due()[0].exercise))
    ann.sync()
    user.screen.desk.sync_now()
    user.until(lambda: user.cells() and user.cells()[0][1].isdigit())
    user.open_cell(0, 1).comment.setPlainText("Lovely.")
    user.press("Send")
    (feedback,) = user.until(lambda: ann.sync() or handing_in.feedback(ann.records, 1))
    assert feedback.comment.text == "Lovely."


def test_a_token_that_the_server_does_not_know_is_explained_and_kept(user, home, server, saved):
    me, empty = Computer(home, "Ann"), School(saved / "empty").database.path
    open_class(server, me, me)
    night = backed_up(server, saved / "night")
    put_back(server, empty)
    user.screen.desk.sync_now()
    user.sees("The server does not know you just now")
    user.sees("Week 1")
    user.screen.tabs.setCurrentIndex(SERVER)
    user.sees("The server does not accept your token")
    put_back(server, night)
    user.press("Sync now")
    user.sees("Up to date.")
    user.screen.tabs.setCurrentIndex(HOMEWORK)
    user.sees("Up to date.")


@pytest.fixture
def picker(user):
    picker = Picker(
        user.screen, "Add", {"a": "Major scale", "b": "Minor scale", "c": "Minor third"}
    )
    picker.open()
    return picker


def test_a_search_the_arrows_and_enter_pick_an_exercise(qtbot, picker):
    qtbot.keyClicks(picker.search, "none")
    qtbot.keyClick(picker.search, Qt.Key.Key_Return)
    assert picker.isVisible()
    picker.search.setText("minor")
    qtbot.keyClick(picker.search, Qt.Key.Key_Down)
    with qtbot.waitSignal(picker.chosen) as signal:
        qtbot.keyClick(picker.search, Qt.Key.Key_Return)
    assert signal.args == [["c"]]


def test_a_click_on_a_name_or_on_its_box_ticks_it(qtbot, picker):
    for key, x in (("a", 200), ("c", 16)):
        point = QPoint(x, picker.rows.visualItemRect(picker.items[key]).center().y())
        qtbot.mouseClick(picker.rows.viewport(), Qt.MouseButton.LeftButton, pos=point)
    with qtbot.waitSignal(picker.chosen) as signal:
        picker.add()
    assert signal.args == [["a", "c"]]


def test_homework_is_judged_by_the_teachers_pass_mark(user, context, home, saved):
    teacher = Computer(saved / "teacher")
    week = teacher.set(assignment_of(pass_mark=90)).assignment
    teaching.save_assignment(teacher.records, week, saved / "week")
    user.screen.open_paths([saved / "week"])
    user.until(lambda: context.pass_marks)
    view = ResultView(context)
    user.qtbot.addWidget(view)
    for exercise, verdict in ((Computer(home).due()[0].exercise, "Not yet"), (SCALE, "Passed")):
        view.show_result(exercise, result_of(exercise, 80), ideal_track(exercise.notes))
        assert view.summary.verdict.text() == verdict


def test_the_focus_keeps_its_place_when_the_cards_change(user, context, home, saved):
    teacher = Computer(saved / "teacher")
    teaching.save_assignment(teacher.records, teacher.set(assignment_of()).assignment, saved / "w")
    user.screen.open_paths([saved / "w"])
    user.shown(QPushButton, lambda b: b.accessibleName() == "Sing Five notes").setFocus()
    me = Computer(home)
    me.sing(me.due()[0].exercise)
    context.takes_changed.emit()
    user.sees("Not handed in yet")
    focused = user.screen.focusWidget()
    assert focused.isVisible() and focused.accessibleName() == "Sing Five notes"


def test_next_goes_through_the_reports_and_keeps_each_comment(user, home, saved):
    me = Computer(home)
    week = me.set(assignment_of(SCALE, TRIAD)).assignment
    reports = [report_of("Ann", 90, week), report_of("Bob", 60, week, 1)]
    for report in reports:
        markbook.receive_report(me.records, pack_report(report))
    user.screen.refresh()
    user.until(lambda: len(user.cells()) == 2)
    reading = user.open_cell(0, 1)
    reading.comment.setPlainText("Good.")
    user.press("Next report")
    user.until(lambda: reading.summary and reading.summary.id == reports[1].id)
    assert not reading.next.isEnabled() and reading.comment.toPlainText() == ""
    kept = user.until(lambda: markbook.comments_for(me.records, reports[0].pupil_id))
    assert kept[reports[0].id].text == "Good."


def test_homework_from_a_server_is_announced_on_other_screens(user, context, home, server, saved):
    teacher = Computer(saved / "teacher")
    link = links.sign_in(teacher.records, server.address, server.token)
    choir = links.create_class(teacher.records, link, "Choir").school_class
    teacher.set(assignment_of(), class_id=choir.id)
    teacher.sync()
    user.screen.deactivate()
    links.join_class(Computer(home).records, 1, server.address, choir.code, "Ann")
    with user.qtbot.waitSignal(context.offered, timeout=PATIENCE_MS) as offer:
        user.screen.desk.sync_now()
    assert offer.args[0] == "“Week 1” is now in your daily plan."


def test_the_calendar_shows_the_whole_month(user):
    user.screen.tabs.setCurrentIndex(TEACHING)
    user.press("New assignment…")
    due = user.shown(AssignmentDialog).due
    arrow = QPoint(due.width() - 10, due.height() // 2)
    user.qtbot.mouseClick(due, Qt.MouseButton.LeftButton, pos=arrow)
    days, popup = due.findChild(QTableView), due.calendarWidget().window()
    assert popup.isVisible() and popup.rect().contains(days.mapTo(popup, days.rect().bottomRight()))
    assert days.columnWidth(0) >= days.fontMetrics().horizontalAdvance("Wed") + 8
    popup.close()
