"""A real server is put back to an earlier state, and its teacher and pupils make up for it."""

from dataclasses import replace
from unittest.mock import patch

import pytest

from testing.voices import RATE, sing
from tests.classroom.people import SCALE, Computer, assignment_of
from tests.classroom.restoring import (
    backed_up,
    comments_to,
    hand_in,
    homework_of,
    join,
    on_server,
    put_back,
    reports_at,
    revise,
    roster,
    set_by,
    sync,
)
from tests.classroom.test_by_server import open_class
from vocaltrainer.classroom.network import links, outbox
from vocaltrainer.classroom.network.client import Client, Refused
from vocaltrainer.classroom.network.sync import sync_link
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.teacher import markbook, removal, teaching
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording


@pytest.fixture
def server(shared_server):
    return shared_server


@pytest.fixture
def laptop(server, tmp_path):
    """The teacher's second computer."""
    computer = Computer(tmp_path / "laptop")
    links.sign_in(computer.records, server.address, server.token)
    return computer


def set_week(teacher, taught, number):
    return teacher.set(assignment_of(title=f"Week {number}"), class_id=taught.school_class.id)


@pytest.mark.parametrize("name", ["night.zip", "night.copy"])
def test_what_was_lost_is_sent_again_and_what_is_new_arrives(server, teacher, ann, tmp_path, name):
    taught, first = open_class(server, teacher, ann)
    take = hand_in(ann)
    ann.sync()
    night = backed_up(server, tmp_path / name)
    ann.send_report(take, audio=True)
    revise(teacher, first, "Week 1, revised")
    set_week(teacher, taught, 2)
    sync(ann, teacher)
    markbook.write_comment(teacher.records, *reports_at(teacher), "Lovely.")
    teacher.sync()
    hand_in(ann)
    ann.sync()

    put_back(server, night)
    ann.sync()
    assert homework_of(ann) == ["Week 1, revised", "Week 2"]
    set_week(teacher, taught, 3)
    sync(teacher, ann)
    assert homework_of(ann) == ["Week 1, revised", "Week 2", "Week 3"]
    assert len(reports_at(teacher)) == 2
    fresh = Computer(tmp_path / "fresh")
    links.sign_in(fresh.records, server.address, server.token)
    fresh.sync()
    assert set_by(fresh) == homework_of(ann)
    opened = [markbook.open_report(fresh.records, each) for each in reports_at(fresh)]
    assert sorted(bool(report.audio) for report in opened) == [False, True]
    kinds = sorted(entry.kind for entry in on_server(taught))
    assert kinds == ["assignment"] * 3 + ["comments"] + ["report"] * 2


def test_a_restore_is_noticed_though_as_many_files_have_come_since(
    server, teacher, ann, boris, tmp_path
):
    open_class(server, teacher, ann, boris)
    night = backed_up(server, tmp_path / "night")
    hand_in(ann)
    sync(ann, teacher)
    put_back(server, night)
    hand_in(boris)
    sync(boris, teacher)
    assert sorted(each.pupil for each in reports_at(teacher)) == ["Ann", "Борис"]


def test_a_second_restore_brings_files_that_are_older_than_those_fetched(
    server, teacher, ann, boris, tmp_path
):
    open_class(server, teacher, ann, boris)
    monday = backed_up(server, tmp_path / "monday")
    hand_in(ann)
    ann.sync()
    tuesday = backed_up(server, tmp_path / "tuesday")
    put_back(server, monday)
    hand_in(boris)
    sync(boris, teacher)
    put_back(server, tuesday)
    teacher.sync()
    assert sorted(each.pupil for each in reports_at(teacher)) == ["Ann", "Борис"]


def test_the_teacher_puts_back_a_class_and_a_pupil_who_came_since(server, teacher, ann, tmp_path):
    night = backed_up(server, tmp_path / "night")
    taught, _ = open_class(server, teacher, ann)
    hand_in(ann)
    sync(ann, teacher)
    markbook.write_comment(teacher.records, *reports_at(teacher), "Lovely.")
    (before,) = links.links(ann.records)
    put_back(server, night)
    ann.sync()
    assert [link.token for link in links.links(ann.records)] == [before.token]
    assert links.links(ann.records)[0].standing == "unknown"
    teacher.sync()
    assert (len(reports_at(teacher)), roster(teacher)) == (1, [("Ann", False)])
    assert links.classes(teacher.records)[0].school_class.code == taught.school_class.code
    before.client.call("GET", "/me")
    ann.sync()
    assert links.links(ann.records) == [before]
    assert (homework_of(ann), comments_to(ann)) == (["Week 1"], ["Lovely."])


@pytest.mark.parametrize("types_the_code_again", [False, True])
def test_a_pupil_of_whom_the_teacher_never_heard_comes_back(
    server, teacher, ann, tmp_path, types_the_code_again
):
    taught, _ = open_class(server, teacher)
    night = backed_up(server, tmp_path / "night")
    link = join(ann, taught)
    ann.sync()
    hand_in(ann)
    ann.sync()
    put_back(server, night)
    if types_the_code_again:
        join(ann, taught)
    sync(ann, teacher)
    assert [each.pupil_id for each in reports_at(teacher)] == [link.id]
    assert roster(teacher) == [("Ann", False)]


def test_revocations_removals_and_a_new_code_are_repeated(
    server, teacher, laptop, ann, boris, tmp_path
):
    taught, first = open_class(server, teacher, ann, boris)
    vera = Computer(tmp_path / "vera", "Vera")
    join(vera, taught)
    hand_in(boris)
    sync(boris, vera, teacher)
    night = backed_up(server, tmp_path / "night")
    second = set_week(teacher, taught, 2)
    sync(teacher, laptop, vera)
    (anns,), (boriss,) = links.links(ann.records), links.links(boris.records)
    removal.revoke_pupil(teacher.records, taught, anns.id)
    removal.remove_pupil(teacher.records, boriss.id, "Борис")
    code = links.renew_code(teacher.records, taught).school_class.code
    teaching.remove_assignment(teacher.records, first)
    teaching.remove_assignment(teacher.records, second)
    sync(teacher, vera)

    put_back(server, night)
    sync(laptop, vera)  # the laptop knows of none of it, and sends Week 2 again
    assert homework_of(vera) == []
    teacher.sync()
    for link in (anns, boriss):
        with pytest.raises(Refused, match="revoked"):
            link.client.call("GET", "/me")
    sync(ann, boris, vera, laptop)
    assert {links.links(each.records)[0].standing for each in (ann, boris)} == {"ended"}
    assert on_server(taught) == []
    for computer in (teacher, laptop):
        assert roster(computer) == [("Ann", True), ("Vera", False)]
        assert reports_at(computer) == set_by(computer) == []
        assert links.classes(computer.records)[0].school_class.code == code
    with pytest.raises(VocalTrainerError, match="No class has this code"):
        join(boris, taught)


def test_a_deleted_class_stays_deleted(server, teacher, laptop, ann, tmp_path):
    taught, _ = open_class(server, teacher, ann)
    laptop.sync()
    night = backed_up(server, tmp_path / "night")
    removal.remove_class(teacher.records, taught)
    put_back(server, night)
    sync(teacher, laptop, ann)
    assert taught.link.client.call("GET", "/classes") == b"[]"
    assert links.classes(teacher.records) == links.classes(laptop.records) == []
    assert links.links(ann.records)[0].standing == "ended"


def test_tokens_outlast_a_server_that_knows_nobody(server, teacher, ann, tmp_path):
    open_class(server, teacher, ann)
    night = backed_up(server, tmp_path / "night")
    put_back(server, School(tmp_path / "empty").database.path)
    hand_in(ann)
    sync(ann, teacher)
    assert all(links.links(each.records)[0].token for each in (ann, teacher))
    put_back(server, night)
    sync(ann, teacher)
    assert (len(reports_at(teacher)), outbox.waiting(ann.records)) == (1, [])


def test_a_teacher_who_is_added_again_brings_their_classes(server, teacher, ann, tmp_path):
    open_class(server, teacher, ann)
    hand_in(ann)
    ann.sync()
    put_back(server, School(tmp_path / "empty").database.path)
    sync(teacher, ann)
    token = School(server.home).add_teacher("Teacher")
    link = links.sign_in(teacher.records, server.address, token)
    sync(teacher, ann, teacher)
    assert links.links(teacher.records) == [link]
    assert (roster(teacher), len(reports_at(teacher))) == ([("Ann", False)], 1)


def test_an_assignment_whose_sound_is_missing_holds_up_no_other(server, teacher, ann, tmp_path):
    taught, _ = open_class(server, teacher, ann)
    night = backed_up(server, tmp_path / "night")
    write_audio(tmp_path / "piano.wav", sing(SCALE.notes), RATE)
    backed = replace(SCALE, backing=Recording(str(tmp_path / "piano.wav")))
    teacher.set(assignment_of(backed, title="Week 2"), class_id=taught.school_class.id)
    set_week(teacher, taught, 3)
    teacher.sync()
    put_back(server, night)
    sounds = (teacher.records.folder / "sounds").rename(tmp_path / "sounds")
    with pytest.raises(VocalTrainerError, match="ogg"):
        teacher.sync()
    ann.sync()
    assert homework_of(ann) == ["Week 1", "Week 3"]
    sounds.rename(teacher.records.folder / "sounds")
    sync(teacher, ann)
    assert homework_of(ann) == ["Week 1", "Week 2", "Week 3"]


def test_a_sync_with_no_news_is_two_requests_and_changes_nothing(server, teacher, ann):
    open_class(server, teacher, ann)
    hand_in(ann)
    sync(ann, teacher, ann)
    for computer in (teacher, ann):
        with patch.object(Client, "call", autospec=True, side_effect=Client.call) as call:
            assert not sync_link(computer.records, *links.links(computer.records))
        assert [each.args[1] for each in call.call_args_list] == ["GET", "GET"]
