"""Release 1.0.0 on one side of the wire, and this one on the other."""

import json
import shutil
from unittest.mock import patch

import pytest

from tests.classroom.people import Computer, assignment_of
from tests.classroom.restoring import (
    backed_up,
    hand_in,
    homework_of,
    join,
    on_server,
    put_back,
    reports_at,
    roster,
    set_by,
    sync,
)
from tests.classroom.test_by_server import open_class
from tests.test_released_formats import V1
from vocaltrainer.classroom.files.assignment import unpack_assignment
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.client import Client, Refused
from vocaltrainer.classroom.overview import pupil_overview
from vocaltrainer.classroom.protocol import file_route
from vocaltrainer.classroom.records import MIGRATIONS
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.teacher import removal, teaching
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.database import connect, schema_version

TEACHERS_TOKEN, PUPILS_TOKEN = "teacher-token-of-the-fixture", "pupil-token-of-the-fixture"
ADDED_FIELDS = {"removals", "ticket", "revision"}


@pytest.fixture
def server(shared_server):
    return shared_server


def restore_the_released_school(server):
    put_back(server, V1 / "school" / "server" / "server.sqlite")
    School(server.home)  # as the server does when it starts


class OldPupil:
    """Asks what 1.0.0 asks: the files after the last number that it saw, whatever has happened."""

    def __init__(self, address):
        self.client, self.fetched, self.files = Client(address, PUPILS_TOKEN), 0, {}

    def ask(self, route):
        return json.loads(self.client.call("GET", route))

    def sync(self):
        assert self.ask("/me")["role"] == "pupil"
        (choir,) = self.ask("/classes")
        while entries := self.ask(f"/classes/{choir['id']}/files?after={self.fetched}"):
            for entry in entries:
                route = file_route(choir["id"], entry["kind"], entry["id"], entry["pupil_id"])
                self.files[entry["kind"], entry["id"]] = self.client.call("GET", route)
                self.fetched = entry["number"]
        assert isinstance(self.fetched, int)
        listed = (self.files["assignment", key] for key in choir["assignments"])
        return sorted(unpack_assignment(contents)[0].title for contents in listed)


def test_an_old_app_gets_its_homework_even_after_its_server_is_restored(server, teacher):
    restore_the_released_school(server)
    pupil = OldPupil(server.address)
    assert pupil.sync() == ["Week 1"]
    links.sign_in(teacher.records, server.address, TEACHERS_TOKEN)
    teacher.sync()
    class_id = links.classes(teacher.records)[0].school_class.id
    teacher.set(assignment_of(title="Week 2"), class_id=class_id)
    teacher.sync()
    assert pupil.sync() == ["Week 1", "Week 2"]
    restore_the_released_school(server)
    teacher.set(assignment_of(title="Week 3"), class_id=class_id)
    teacher.sync()
    assert pupil.sync() == ["Week 1", "Week 2", "Week 3"]


def test_an_update_leaves_no_copy_in_which_a_removed_pupil_would_stay(tmp_path):
    shutil.copytree(V1 / "school", tmp_path / "school")
    assert School(tmp_path / "school").teachers()
    assert len(list(tmp_path.rglob("*.sqlite"))) == 1


def test_a_ticket_is_good_on_a_backup_from_before_there_were_any(server, ann):
    restore_the_released_school(server)
    link = links.join_class(ann.records, 1, server.address, "ABCD-2345", "Ann").link
    restore_the_released_school(server)
    ann.sync()
    assert (links.links(ann.records), homework_of(ann)) == ([link], ["Week 1"])


def test_a_stored_membership_goes_on_and_gets_a_copy_of_its_reports(server, tmp_path):
    restore_the_released_school(server)
    client = Client(server.address, PUPILS_TOKEN)
    pupil_id = json.loads(client.call("GET", "/me"))["id"]
    (choir,) = json.loads(client.call("GET", "/classes"))
    stored = json.dumps({key: choir[key] for key in choir.keys() - ADDED_FIELDS}).encode()
    path = shutil.copytree(V1 / "home", tmp_path / "old") / "class" / "class.sqlite"
    with connect(path) as database:
        database.execute("DELETE FROM links")
        rows = [(pupil_id, 1, server.address, PUPILS_TOKEN), ("0" * 20, 2, server.address, "")]
        database.executemany("INSERT INTO links VALUES (?, ?, 'Pupil', ?, ?, '')", rows)
        database.execute("INSERT INTO classes VALUES (?, ?, ?, 3)", [pupil_id, choir["id"], stored])
    pupil = Computer(tmp_path / "old")
    assert schema_version(path) == len(MIGRATIONS)
    assert [link.standing for link in links.links(pupil.records)] == ["accepted", "ended"]
    links.unlink(pupil.records, links.links(pupil.records)[1])
    pupil.sync()
    School(server.home).database.write(("DELETE FROM files WHERE kind != 'assignment'", ()))
    pupil.sync()
    (joined,) = links.classes(pupil.records, 1)
    (report,) = (each for each in on_server(joined) if each.kind == "report")
    route = file_route(choir["id"], "report", report.id, pupil_id)
    assert client.call("GET", route) == (V1 / "triad.vtreport").read_bytes()


def test_a_lost_report_of_which_no_copy_was_kept_is_made_again(server, teacher, ann, tmp_path):
    open_class(server, teacher, ann)
    night = backed_up(server, tmp_path / "night")
    take = hand_in(ann)
    ann.sync()
    ann.records.write(("DELETE FROM sent", ()))
    put_back(server, night)
    sync(ann, teacher)
    assert [each.id for each in reports_at(teacher)] == [ann.report(take).id]


@pytest.fixture
def old_server(server):
    """The server with none of the routes, fields or parameters that came after 1.0.0."""
    call = Client.call

    def stripped(fields):
        return {key: value for key, value in fields.items() if key not in ADDED_FIELDS}

    def old_call(client, method, route, contents=None):
        if (method, route.count("/")) == ("PUT", 2) or (method, route) == ("POST", "/me/token"):
            raise Refused(405, "Method Not Allowed")
        body = call(client, method, route.removesuffix("?unless_withdrawn=true"), contents)
        if body.startswith((b"[", b"{")):
            return json.dumps(json.loads(body, object_hook=stripped)).encode()
        return body

    with patch.object(Client, "call", old_call):
        yield server


def test_an_old_server_that_is_restored_erases_nothing(old_server, teacher, ann, boris, tmp_path):
    taught, first = open_class(old_server, teacher, ann)
    night = backed_up(old_server, tmp_path / "night")
    link = join(boris, taught)
    teacher.set(assignment_of(title="Week 2"), class_id=first.class_id)
    sync(teacher, ann, boris)
    hand_in(ann)
    hand_in(boris)
    sync(ann, boris, teacher)
    put_back(old_server, night)
    sync(ann, boris, teacher)
    assert homework_of(ann) == homework_of(boris) == ["Week 1", "Week 2"]
    assert len(reports_at(teacher)) == len(teaching.settings(teacher.records)) == 2
    assert links.links(boris.records)[0].token == link.token
    assert [entry.kind for entry in on_server(taught)] == ["assignment", "report"]
    shown = pupil_overview(ann.records, ann.store, 1).assignments
    assert [(each.assignment.title, each.by_server) for each in shown] == [
        ("Week 2", False),  # so that she can remove it herself
        ("Week 1", True),
    ]


def test_removals_are_repeated_to_an_old_server(old_server, teacher, ann, boris, tmp_path):
    before = backed_up(old_server, tmp_path / "before")
    taught, first = open_class(old_server, teacher, ann, boris)
    night = backed_up(old_server, tmp_path / "night")
    removal.revoke_pupil(teacher.records, taught, links.links(ann.records)[0].id)
    teacher.sync()
    removal.remove_pupil(teacher.records, links.links(boris.records)[0].id, "Борис")
    teaching.remove_assignment(teacher.records, first)
    teacher.sync()
    put_back(old_server, night)
    teacher.sync()
    assert (roster(teacher), set_by(teacher), on_server(taught)) == ([("Ann", True)], [], [])
    put_back(old_server, before)
    with pytest.raises(VocalTrainerError, match="no longer has “Choir”"):
        teacher.sync()
    assert roster(teacher) == [("Ann", True)]
