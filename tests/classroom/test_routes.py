"""The server's rules, tried on the application itself with no socket."""

import json
from dataclasses import replace

import numpy as np
import pytest

pytest.importorskip("fastapi", reason="needs the server extra")

from fastapi.testclient import TestClient

from testing.voices import RATE, sing
from tests.classroom.people import SCALE, assignment_of, report_of
from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import pack_assignment
from vocaltrainer.classroom.files.comments import Comment, Comments, pack_comments
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.report import pack_report
from vocaltrainer.classroom.files.sound_coding import encode_sound
from vocaltrainer.classroom.server.application import create_app
from vocaltrainer.classroom.server.school import School
from vocaltrainer.classroom.server.throttle import Throttle
from vocaltrainer.cli.main import main
from vocaltrainer.errors import VocalTrainerError

TOKENS = {"teacher", "pupil", "classmate", "other teacher", "other class's pupil"}
NO_TOKEN = {"nobody", "made up", "revoked"}
CLASS = {"teacher", "pupil", "classmate"}

# Who may use each route, when it names the teacher's class and the pupil's files.
ALLOWED = {
    "health": TOKENS | NO_TOKEN,
    "join": TOKENS | NO_TOKEN,
    "describe_routes": TOKENS,
    "whose_token": TOKENS,
    "revoke_own_token": TOKENS,
    "put_back_token": TOKENS,
    "transcribe": TOKENS,
    "list_classes": TOKENS,
    "create_class": {"teacher", "other teacher"},
    "put_back_class": {"teacher"},
    "remove_class": {"teacher"},
    "renew_code": {"teacher"},
    "remove_pupil": {"teacher"},
    "revoke_pupils_token": {"teacher"},
    "list_files": CLASS,
    "put_assignment": {"teacher"},
    "get_assignment": CLASS,
    "withdraw_assignment": {"teacher"},
    "put_report": {"pupil"},
    "get_report": {"teacher", "pupil"},
    "put_comments": {"teacher"},
    "get_comments": {"teacher", "pupil"},
}


class Scene:
    """Two teachers with a class each, and one pupil's report with its comment."""

    def __init__(self, home):
        self.school = School(home)
        self.http = TestClient(create_app(self.school))
        self.tokens = {name: self.school.add_teacher(name) for name in ("teacher", "other teacher")}
        self.tokens["made up"] = "vt_" + "0" * 64
        described = self.http.get("/v1/openapi.json", headers=self.headers("teacher")).json()
        self.routes = {
            operation["operationId"]: (method, path)
            for path, methods in described["paths"].items()
            for method, operation in methods.items()
        }
        self.ids, self.bodies = {}, {"create_class": b'{"name": "Choir"}'}
        self.choir = self.call("create_class", "teacher").json()
        self.other = self.call("create_class", "other teacher").json()
        self.join("other class's pupil", self.other)
        self.join("classmate", self.choir)
        self.school.revoke(self.join("revoked", self.choir))
        self.add_files(self.join("pupil", self.choir))

    def join(self, name, school_class):
        wish = json.dumps({"code": school_class["code"], "name": name}).encode()
        self.bodies["join"] = wish
        joined = self.call("join", "nobody").json()
        self.tokens[name] = joined["token"]
        return joined["pupil"]["id"]

    def add_files(self, pupil_id):
        assignment, self.report = assignment_of(), report_of(pupil_id=pupil_id)
        comment = Comment(self.report.id, "Scale", "Good.", now())
        self.ids = {
            "class_id": self.choir["id"],
            "pupil_id": pupil_id,
            "assignment_id": assignment.id,
            "report_id": self.report.id,
        }
        self.bodies |= {
            "put_back_class": json.dumps(self.choir).encode(),
            "put_assignment": pack_assignment(assignment, {}),
            "put_report": pack_report(self.report),
            "put_comments": pack_comments(Comments(pupil_id, "Ann", (comment,))),
            "transcribe": encode_sound(sing(SCALE.notes[:1]), RATE),
        }
        for name in ("put_assignment", "put_report", "put_comments"):
            assert self.call(name, *ALLOWED[name]).json() == {"changed": True}

    def headers(self, who):
        return {"Authorization": f"Bearer {self.tokens[who]}"} if who in self.tokens else {}

    def call(self, name, who, body=None, **ids):
        method, path = self.routes[name]
        body = self.bodies.get(name) if body is None else body
        url = path.format(**self.ids | ids)
        return self.http.request(method, url, content=body, headers=self.headers(who))


@pytest.fixture
def scene(home):
    return Scene(home)


def test_each_route_lets_in_exactly_whom_it_should(scene):
    assert set(scene.routes) == set(ALLOWED)
    assert all(path.startswith("/v1/") for _, path in scene.routes.values())
    database = scene.school.database.path
    before = database.read_bytes()
    for name in scene.routes:
        for who in sorted(TOKENS | NO_TOKEN):
            status = scene.call(name, who).status_code
            if who in ALLOWED[name]:
                assert 200 <= status < 300, (name, who)
                database.write_bytes(before)
            else:
                assert status in ((401,) if who in NO_TOKEN else (403, 404)), (name, who)
                assert database.read_bytes() == before, (name, who)


@pytest.mark.parametrize("path", ["/", "/docs", "/redoc", "/openapi.json"])
def test_nothing_is_served_outside_the_described_routes(scene, path):
    assert scene.http.get(path).status_code == 404


def test_naming_ones_own_class_opens_no_way_to_anothers_pupil(scene):
    for name, (_, path) in scene.routes.items():
        if "{pupil_id}" in path:
            for who in ("other teacher", "other class's pupil"):
                assert scene.call(name, who, class_id=scene.other["id"]).status_code == 404


def test_lists_show_a_pupil_only_their_own_and_a_teacher_only_their_classes(scene):
    def kinds(who):
        return [entry["kind"] for entry in scene.call("list_files", who).json()]

    assert kinds("pupil") == kinds("teacher") == ["assignment", "report", "comments"]
    assert kinds("classmate") == ["assignment"]
    (seen,) = scene.call("list_classes", "classmate").json()
    assert (seen["code"], seen["pupils"]) == ("", [])
    assert [c["id"] for c in scene.call("list_classes", "other teacher").json()] == [
        scene.other["id"]
    ]


def test_a_pupil_cannot_hand_in_under_anothers_name(scene):
    own = scene.call("whose_token", "classmate").json()["id"]
    assert scene.call("put_report", "classmate", pupil_id=own).status_code == 422


def test_a_report_sent_twice_is_stored_once_and_comes_back_byte_for_byte(scene):
    assert scene.call("put_report", "pupil").json() == {"changed": False}
    assert scene.call("get_report", "teacher").content == scene.bodies["put_report"]
    assert len(scene.call("list_files", "teacher").json()) == 3


def test_tokens_are_stored_hashed_and_stop_working_when_revoked(scene):
    stored = scene.school.database.path.read_bytes()
    assert not any(token.encode() in stored for token in scene.tokens.values())
    scene.call("revoke_pupils_token", "teacher")
    assert scene.call("whose_token", "pupil").status_code == 401
    assert scene.call("get_report", "teacher").status_code == 200


def test_guessing_codes_is_stopped_whatever_address_the_guesser_claims(scene):
    wrong = {"code": "AAAA-AAAA", "name": "Guesser"}
    statuses = [
        scene.http.post("/v1/join", json=wrong, headers={"X-Forwarded-For": f"192.0.2.{n}"})
        for n in range(bounds.WRONG_CODES + 1)
    ]
    assert [each.status_code for each in statuses] == [404] * bounds.WRONG_CODES + [429]
    assert 0 < int(statuses[-1].headers["Retry-After"]) <= bounds.WRONG_CODE_SECONDS
    assert scene.call("join", "nobody").status_code == 429


def test_the_limit_on_guesses_is_for_one_network_and_runs_out():
    clock = [0.0]
    throttle = Throttle(lambda: clock[0])
    for number in range(bounds.WRONG_CODES):
        throttle.count(f"2001:db8::{number}")
    clock[0] = 100
    assert throttle.wait("2001:db8::ffff") == bounds.WRONG_CODE_SECONDS - 100
    assert throttle.wait("2001:db8:1::1") == throttle.wait("192.0.2.1") == 0
    clock[0] = bounds.WRONG_CODE_SECONDS
    assert throttle.wait("2001:db8::1") == 0


def test_an_old_code_stops_working_when_renewed(scene):
    assert scene.call("renew_code", "teacher").json()["code"] != scene.choir["code"]
    assert scene.call("join", "nobody").status_code == 404


def test_bodies_over_their_limits_are_refused_with_or_without_a_stated_length(scene):
    assert scene.call("join", "nobody", bytes(bounds.REQUEST_BYTES + 1)).status_code == 413
    assert scene.call("join", "nobody", iter([bytes(3000)] * 2)).status_code == 413
    assert scene.call("put_report", "pupil", bytes(bounds.FILE_BYTES + 1)).status_code == 413
    assert scene.call("transcribe", "pupil", bytes(bounds.RECORDING_BYTES + 1)).status_code == 413
    long = encode_sound(np.zeros(8000 * (bounds.RECORDING_SECONDS + 1), np.float32), 8000)
    assert scene.call("transcribe", "pupil", long).status_code == 413


def test_a_pupil_cannot_fill_the_disk(scene, monkeypatch):
    monkeypatch.setattr(bounds, "PUPIL_BYTES", len(scene.bodies["put_report"]) + 100)
    second = replace(scene.report, id=new_id())
    assert (
        scene.call("put_report", "pupil", pack_report(second), report_id=second.id).status_code
        == 413
    )
    assert scene.call("put_report", "pupil").status_code == 200


@pytest.mark.parametrize("body", [b"", b"{}", b"\xff\xfe", b"PK\3\4cut", b"#EXTM3U\nsong.wav\n"])
def test_a_body_that_cannot_be_read_is_refused_with_the_cause(scene, body):
    for name in scene.bodies:
        answer = scene.call(name, min(ALLOWED[name] & TOKENS), body)
        assert answer.status_code == 422 and answer.json()["detail"], name


def test_a_full_disk_asks_the_client_to_try_again(scene, monkeypatch):
    def fail(*_):
        raise VocalTrainerError("The disk is full.")

    monkeypatch.setattr(scene.school.database, "write", fail)
    assert scene.call("put_report", "pupil").status_code == 503


def test_teachers_are_added_revoked_and_given_new_tokens_by_the_command(scene, capsys):
    def serve(*options):
        assert main(["serve", "--json", *options]) == 0
        return json.loads(capsys.readouterr().out)

    scene.tokens["new"] = serve("--add-teacher", "Ms Ray")["token"]
    assert scene.call("whose_token", "new").json()["name"] == "Ms Ray"
    assert {"teacher": "teacher", "revoked": True} in serve("--revoke", "teacher")
    assert scene.call("list_classes", "teacher").status_code == 401
    scene.tokens["teacher"] = serve("--new-token", "teacher")["token"]
    assert scene.call("list_classes", "teacher").json()[0]["id"] == scene.choir["id"]


def test_without_the_extra_the_command_says_how_to_get_it(monkeypatch, capsys):
    monkeypatch.setattr("vocaltrainer.cli.serve.find_spec", lambda _: None)
    assert main(["serve", "--port", "0"]) == 1
    assert "vocaltrainer[server]" in capsys.readouterr().err


@pytest.fixture
def lost(scene):
    """The choir as its teacher knew it, and the pupil's ticket, on a server that has lost both."""
    (known,) = scene.call("list_classes", "teacher").json()
    (seen,) = scene.call("list_classes", "pupil").json()
    scene.school.database.write(("DELETE FROM classes WHERE id = ?", [known["id"]]))
    return known, seen["ticket"]


def put_back(scene, who, known, **changes):
    body = json.dumps(known | changes).encode()
    return scene.call("put_back_class", who, body, class_id=known["id"])


def show(scene, who, ticket):
    return scene.call("put_back_token", who, json.dumps({"ticket": ticket}).encode())


def test_a_ticket_lets_in_only_its_own_pupil_as_they_were(scene, lost):
    known, ticket = lost
    assert show(scene, "pupil", ticket).status_code == 401
    put_back(scene, "teacher", known, pupils=[])
    for who in ("classmate", "made up", "nobody"):
        assert show(scene, who, ticket).status_code == 401
    for old, new in ((scene.ids["pupil_id"], new_id()), (known["id"], scene.other["id"])):
        assert show(scene, "pupil", ticket.replace(old, new)).status_code == 401
    for spoilt in (ticket + "é", ticket[1:], ticket[:70], "", "...."):
        assert show(scene, "pupil", spoilt).status_code == 401
    assert scene.school.pupils(known["id"]) == ()
    assert show(scene, "pupil", ticket).json() == {
        "id": scene.ids["pupil_id"],
        "name": "pupil",
        "role": "pupil",
        "class_id": known["id"],
    }
    assert scene.school.teacher_id(known["id"]) not in scene.call("list_classes", "pupil").text


@pytest.mark.parametrize("route", ["remove_pupil", "revoke_pupils_token", "remove_class"])
def test_no_ticket_and_no_stale_list_undoes_a_removal(scene, route):
    (known,) = scene.call("list_classes", "teacher").json()
    (seen,) = scene.call("list_classes", "pupil").json()
    scene.call(route, "teacher")
    assert show(scene, "pupil", seen["ticket"]).status_code == 410
    assert put_back(scene, "teacher", known).status_code == (410 if "class" in route else 200)
    assert scene.call("whose_token", "pupil").status_code == 401


def test_a_ticket_is_no_good_in_a_class_that_another_teacher_made_under_its_id(scene, lost):
    known, ticket = lost
    put_back(scene, "other teacher", known, pupils=[])
    assert show(scene, "pupil", ticket).status_code == 401


def test_putting_a_class_back_changes_nobody_outside_it_and_makes_no_teacher(scene, lost):
    known, ticket = lost
    others = ("teacher", "other teacher", "other class's pupil")
    people = [scene.call("whose_token", who).json() for who in others]
    pupils = [{"id": each["id"], "name": "X", "ticket": ticket} for each in people]
    removals = [{"kind": kind, "id": each["id"]} for each in people for kind in ("pupil", "token")]
    for changes in ({"pupils": pupils, "code": scene.other["code"]}, {"removals": removals}):
        assert put_back(scene, "teacher", known, **changes).json()["code"] != scene.other["code"]
    assert [scene.call("whose_token", who).json() for who in others] == people
    assert scene.call("whose_token", "pupil").json()["role"] == "pupil"
    assert set(scene.school.teachers()) == {"teacher", "other teacher"}


def test_a_withdrawn_assignment_can_be_set_again_but_not_by_a_client_that_is_behind(scene):
    scene.call("withdraw_assignment", "teacher")
    path = scene.routes["put_assignment"][1].format(**scene.ids) + "?unless_withdrawn=true"
    body, headers = scene.bodies["put_assignment"], scene.headers("teacher")
    assert scene.http.put(path, content=body, headers=headers).json() == {"changed": False}
    (known,) = scene.call("list_classes", "teacher").json()
    assert scene.call("put_assignment", "teacher").json() == {"changed": True}
    assert put_back(scene, "teacher", known).json()["assignments"] == [scene.ids["assignment_id"]]
