"""One teacher and two pupils in separate homes, with nothing between them but files."""

import json
import shutil
import socket
from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from tests.classroom.people import SCALE, TRIAD, Computer, assignment_of
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.files.report import unpack_report
from vocaltrainer.classroom.files.sound_coding import decode_sound
from vocaltrainer.classroom.network.sync import Syncer
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.teacher import markbook, removal, teaching
from vocaltrainer.classroom.teacher.class_table import class_table
from vocaltrainer.classroom.teacher.trouble import troubles
from vocaltrainer.cli.main import main
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.formats.sound.samples import read_audio, write_audio
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.singer import VoiceRange

DAY = timedelta(days=1)


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    """Nobody here has joined a class, so nothing may be sent."""
    attempts = []
    monkeypatch.setattr(socket.socket, "connect", lambda _, address: attempts.append(address))
    yield
    assert attempts == []


def hand_out(teacher, assignment, path, *pupils):
    setting = teacher.set(assignment)
    teaching.save_assignment(teacher.records, setting.assignment, path)
    for pupil in pupils:
        assert pupil.open(path).assignments == [setting.assignment]
    return setting


def test_homework_goes_out_and_results_and_comments_come_back(teacher, ann, boris, tmp_path):
    post = tmp_path / "post"
    post.mkdir()
    lesson = tmp_path / "lesson.wav"
    write_audio(lesson, sing(TRIAD.notes), RATE)
    week = assignment_of(SCALE, load_exercise(lesson), pass_mark=50, due=now() + DAY)
    setting = hand_out(teacher, week, tmp_path / "week", ann, boris)
    original, _ = read_audio(lesson)
    lesson.unlink()

    scale, imitation = ann.due()
    assert (scale.assignment, scale.pass_mark, scale.due) == ("Week 1", 50, week.due)
    heard, _ = read_audio(imitation.exercise.teacher.path)
    assert np.corrcoef(heard, original)[0, 1] > 0.99

    take = ann.sing(scale.exercise, {3: -0.6})
    ann.save_report(take, post / "a1")
    ann.save_report(ann.sing(imitation.exercise), post / "a2", audio=True)
    lower = boris.due()[0].exercise.transposed(-7)
    late = boris.sing(lower, {3: -0.6}, created=(now() + 2 * DAY).timestamp())
    boris.save_report(late, post / "b1")
    assert (len(ann.due()), len(boris.due())) == (0, 1)

    assert teacher.open(post).reports == 3
    table = class_table(teacher.records, setting)
    assert [(row.name, [cell.state for cell in row.cells]) for row in table.rows] == [
        ("Ann", ["on time", "on time"]),
        ("Борис", ["late", "waiting"]),
    ]
    first, second = (cell.best for cell in table.rows[0].cells)
    assert first.overall == approx(take.result.overall, abs=0.001)
    (trouble,) = troubles(table)
    assert (trouble.index, trouble.troubled, trouble.fault.kind) == (3, 2, "flat")
    assert trouble.fault.size == approx(60, abs=5)
    assert markbook.open_report(teacher.records, first).audio == b""
    assert decode_sound(markbook.open_report(teacher.records, second).audio)[1] == RATE

    markbook.write_comment(teacher.records, first, "Lift the fa.")
    markbook.save_comments(teacher.records, first.pupil_id, "Ann", tmp_path / "comments")
    assert ann.open(tmp_path / "comments").comments == 1
    assert ann.open(tmp_path / "comments").comments == 0
    (feedback,) = handing_in.feedback(ann.records, 1)
    assert (feedback.comment.text, feedback.take_id) == ("Lift the fa.", take.id)
    assert "are for Ann" in boris.open(tmp_path / "comments").problems[0]
    Syncer(ann.home).close(wait=30)


def test_importing_a_report_twice_changes_nothing_but_a_copy_may_add_the_audio(
    teacher, ann, tmp_path
):
    setting = hand_out(teacher, assignment_of(), tmp_path / "week", ann)
    take = ann.sing(ann.due()[0].exercise)
    plain = ann.save_report(take, tmp_path / "plain")
    assert teacher.open(plain).reports == 1
    before = (teacher.records.folder / "class.sqlite").read_bytes()
    assert teacher.open(plain, ann.save_report(take, tmp_path / "again")).known == 2
    assert (teacher.records.folder / "class.sqlite").read_bytes() == before

    teacher.open(ann.save_report(take, tmp_path / "heard", audio=True), plain)
    (summary,) = class_table(teacher.records, setting).rows[0].cells[0].reports
    assert markbook.open_report(teacher.records, summary).audio


def test_a_bad_file_is_named_and_holds_up_no_other(teacher, ann, tmp_path):
    good = ann.save_report(ann.sing(SCALE), tmp_path / "good")
    (tmp_path / "cut.vtreport").write_bytes(good.read_bytes()[:300])
    opened = teacher.open(tmp_path / "cut.vtreport", tmp_path / "absent", good)
    assert opened.reports == 1
    assert "cut.vtreport" in opened.problems[0] and "absent" in opened.problems[1]


def test_a_changed_assignment_replaces_the_old_one_and_never_the_reverse(teacher, ann, tmp_path):
    first = hand_out(teacher, assignment_of(due=now()), tmp_path / "first", ann).assignment
    hand_out(teacher, replace(first, due=first.due + DAY), tmp_path / "second", ann)
    assert ann.open(tmp_path / "first").known == 1
    assert [each.due for each in ann.due()] == [first.due + DAY]


def test_homework_stays_in_the_plan_until_a_whole_take_passes(teacher, ann, tmp_path):
    hand_out(teacher, assignment_of(due=now() + DAY), tmp_path / "week", ann)
    exercise = ann.due()[0].exercise
    ann.save_report(ann.sing(exercise, {1: 1, 2: 2, 3: -3}), tmp_path / "poor")
    ann.save_report(ann.sing(excerpt(exercise, range(1))), tmp_path / "phrase")
    assert len(ann.due()) == 1
    assert homework.due(ann.home, 2) == []
    ann.save_report(ann.sing(exercise), tmp_path / "good")
    assert ann.due() == []


def test_a_warm_up_that_climbs_through_the_pupils_range_counts_as_homework(teacher, ann, tmp_path):
    week = assignment_of(replace(TRIAD, climbs=True, skills=("warm-up",)))
    setting = hand_out(teacher, week, tmp_path / "week", ann)
    climbing = fitted(ann.due()[0].exercise, VoiceRange(55, 67))
    assert len(climbing.notes) > len(TRIAD.notes)
    flat_thirds = dict.fromkeys(range(1, len(climbing.notes), 3), -0.5)
    teacher.open(ann.save_report(ann.sing(climbing, flat_thirds), tmp_path / "report"))
    (trouble,) = troubles(class_table(teacher.records, setting))
    assert (trouble.index, trouble.fault.kind) == (1, "flat")


def test_recordings_follow_a_moved_home_and_go_with_their_assignment(teacher, ann, tmp_path):
    write_audio(tmp_path / "lesson.wav", sing(TRIAD.notes), RATE)
    week = assignment_of(load_exercise(tmp_path / "lesson.wav"))
    setting = hand_out(teacher, week, tmp_path / "week", ann)
    moved = Computer(shutil.move(ann.home, tmp_path / "moved"))
    assert read_audio(moved.due()[0].exercise.teacher.path)[1] == RATE
    homework.put_away(moved.records, 1, setting.assignment)
    assert list(moved.home.rglob("*.ogg")) == []


def test_a_removed_profile_takes_its_homework_with_it(teacher, ann, tmp_path):
    hand_out(teacher, assignment_of(), tmp_path / "week", ann)
    removal.forget_singers(ann.records, kept=[1])
    assert len(ann.due()) == 1
    removal.forget_singers(ann.records, kept=[2])
    assert ann.due() == []


def test_the_report_command_writes_a_take_and_remembers_the_name(home, tmp_path, capsys):
    take, output = Computer(home).sing(SCALE), tmp_path / "take.vtreport"
    assert main(["report", take.id, "--output", str(output), "--name", "Ann Lee", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["bytes"] == output.stat().st_size
    assert main(["report", take.id[:6], "--output", str(output), "--audio"]) == 0
    report = unpack_report(output.read_bytes())
    assert (report.pupil, bool(report.audio), len(report.result.notes)) == ("Ann Lee", True, 5)
    assert main(["report", "ffffffff", "--output", str(output)]) == 1
    assert capsys.readouterr().err.count("\n") == 1
