"""Each limit of a class file: the writer keeps to it, and the server names it."""

from dataclasses import replace

import numpy as np
import pytest

pytest.importorskip("fastapi", reason="needs the server extra")

from testing.results import result_of
from testing.voices import RATE, ideal_track
from tests.classroom.people import SCALE, assignment_of, edited, members_of
from tests.classroom.test_routes import Scene
from tests.formats.scores import zipped
from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import pack_assignment
from vocaltrainer.classroom.files.comments import Comment, Comments, pack_comments
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.sound_coding import encode_sound
from vocaltrainer.cli.main import main
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.store.history import Store

EXERCISE = ("tasks", 0, "exercise")
NOTE = {"onset": 0, "offset": 1, "pitch": 60}
TASK = {"id": "0" * 20, "exercise": {"title": "", "notes": [NOTE]}}
LONG = replace(SCALE, notes=(*SCALE.notes[:-1], replace(SCALE.notes[-1], offset=7300)))


@pytest.fixture(scope="module")
def scene(tmp_path_factory):
    return Scene(tmp_path_factory.mktemp("school"))


def with_value(*keys, to):
    return lambda contents: edited(contents, *keys, to=to)


def with_members(count, size):
    return lambda old: zipped(members_of(old) | {str(n): bytes(size) for n in range(count)})


@pytest.mark.parametrize(
    ("route", "change", "limit"),
    [
        ("put_report", lambda _: bytes(bounds.FILE_BYTES + 1), "50 MB"),
        ("put_report", with_members(1, bounds.FILE_BYTES), "50 MB"),
        ("put_report", with_members(bounds.MEMBERS, 1), "201 files"),
        ("put_report", with_value("padding", to=" " * bounds.DOCUMENT_BYTES), "8 MB"),
        ("put_report", with_value("pupil", to="a" * 201), "200 characters"),
        ("put_report", with_value("curve", "step", to=100), "2 hours"),
        ("put_report", with_value("result", "start", to=-8000), "2 hours"),
        ("put_assignment", with_value("tasks", to=[TASK] * 101), "100 items"),
        ("put_assignment", with_value(*EXERCISE, "notes", to=[NOTE] * 20_001), "20000 notes"),
        ("put_assignment", with_value(*EXERCISE, "notes", 4, "offset", to=7201), "2 hours"),
        ("put_assignment", with_value("title", to="a" * 201), "200 characters"),
        ("put_assignment", with_value("instructions", to="a" * 10_001), "10000 characters"),
        ("put_comments", with_value("comments", 0, "text", to="a" * 10_001), "10000 characters"),
        ("create_class", lambda _: b'{"name": "%s"}' % (b"a" * 201), "200 characters"),
        ("create_class", lambda _: bytes(4097), "4096 bytes"),
        ("transcribe", lambda _: bytes(bounds.RECORDING_BYTES + 1), "30 MB"),
    ],
)
def test_a_body_over_a_limit_gets_413_and_the_limit(scene, route, change, limit):
    who = "pupil" if route == "put_report" else "teacher"
    answer = scene.call(route, who, change(scene.bodies[route]))
    assert answer.status_code == 413 and limit in answer.json()["detail"]


def test_a_recording_too_long_even_for_the_app_is_told_the_servers_limit(scene, monkeypatch):
    monkeypatch.setattr(limits, "AUDIO_SECONDS", 1)
    answer = scene.call("transcribe", "pupil", encode_sound(np.zeros(16_000, np.float32), 8000))
    assert answer.status_code == 413 and "5 minutes" in answer.json()["detail"]


@pytest.mark.parametrize(
    ("exercise", "start", "cause"), [(LONG, 0, "“notes” reaches 7300"), (SCALE, -8000, "“start”")]
)
def test_report_writes_nothing_that_a_teacher_could_not_open(
    home, tmp_path, capsys, exercise, start, cause
):
    store, result = Store(home), replace(result_of(exercise), start=start)
    take = store.save_take(1, exercise, np.zeros(RATE), RATE, ideal_track(SCALE.notes), result)
    store.close()
    assert main(["report", take.id, "--output", str(tmp_path / "take.vtreport")]) == 1
    said = capsys.readouterr().err
    assert cause in said and "2 hours" in said and "damaged" not in said
    assert not (tmp_path / "take.vtreport").exists()


def test_assignments_and_comments_are_held_to_their_readers_too():
    with pytest.raises(VocalTrainerError, match="2 hours"):
        pack_assignment(assignment_of(LONG), {})
    comment = Comment(new_id(), "Scale", "Good.", now().replace(year=1970, day=1))
    with pytest.raises(VocalTrainerError, match=r"file\. “written” has an impossible value"):
        pack_comments(Comments(new_id(), "Ann", (comment,)))
