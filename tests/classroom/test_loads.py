"""Uploads that stall, crowd or are refused, on a real socket, and the removal of large files."""

import http.client
import socket
import threading
import tracemalloc
from contextlib import ExitStack, closing
from dataclasses import replace

import pytest

pytest.importorskip("fastapi", reason="needs the server extra")

from tests.classroom.test_routes import Scene
from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.field_types import new_id
from vocaltrainer.classroom.files.report import pack_report
from vocaltrainer.classroom.server import erasing, uploads
from vocaltrainer.classroom.server.pacing import patience_after
from vocaltrainer.classroom.server.serving import create_server, open_socket
from vocaltrainer.classroom.server.shelf import Place, Shelf

PATIENCE_SECONDS = 120
LARGE = 20_000_000  # bytes; more than sockets buffer
VOICE = b"the pupil's voice "


class Served(Scene):
    """Connections may be made before `start`, so that no clock runs until they have spoken."""

    def __init__(self, home, stack):
        super().__init__(home)
        self._stack, self._connections = stack, ExitStack()
        self._listener = stack.enter_context(open_socket("127.0.0.1", 0))
        self._address = self._listener.getsockname()

    def start(self):
        server = create_server(self.school, None, None)
        await_erasing()
        thread = threading.Thread(target=server.run, args=([self._listener],))
        thread.start()
        self._stack.callback(thread.join)
        self._stack.callback(setattr, server, "should_exit", True)
        self._stack.push(self._connections)

    def connect(self, sent=b""):
        connection = socket.create_connection(self._address, PATIENCE_SECONDS)
        self._connections.enter_context(connection).sendall(sent)
        return connection

    def begin(self, name, who, size, extra=""):
        method, path = self.routes[name]
        head = (
            f"{method.upper()} {path.format(**self.ids)} HTTP/1.1\r\nHost: school\r\n{extra}"
            f"Authorization: Bearer {self.tokens[who]}\r\nContent-Length: {size}\r\n\r\n"
        )
        return self.connect(head.encode())

    def admitted(self, name, who, size):
        """Begin an upload, and wait until the server asks for its body."""
        connection = self.begin(name, who, size, "Expect: 100-continue\r\n")
        assert connection.recv(1000).startswith(b"HTTP/1.1 100")
        return connection


def await_erasing():
    for thread in threading.enumerate():
        if thread.name == "erasing":
            thread.join()


def answer_on(connection):
    with closing(http.client.HTTPResponse(connection)) as answer:
        answer.begin()
        return answer.status, answer.read().decode()


@pytest.fixture
def served(home):
    with ExitStack() as stack:
        yield Served(home, stack)


def test_stalled_headers_and_bodies_are_hung_up_on(served, monkeypatch):
    monkeypatch.setattr(bounds, "STALL_SECONDS", 0.2)
    heads = [served.connect(), served.connect(b"GET /v1/health HTTP/1.1\r\nHo")]
    second = served.connect(b"GET /v1/health HTTP/1.1\r\nHost: school\r\n\r\nGET /v1/he")
    bodies = [served.begin(name, "pupil", 100) for name in ("put_report", "transcribe", "join")]
    served.start()
    assert [answer_on(each)[0] for each in (second, *bodies)] == [200, 408, 408, 408]
    assert {each.recv(1) for each in (*heads, second, *bodies)} == {b""}


def test_a_slow_link_is_waited_for_and_a_trickle_is_not():
    slow = trickle = bounds.STALL_SECONDS
    for _ in range(100):
        slow = patience_after(slow, 10, 10 * bounds.SLOWEST_BYTES)
        trickle = patience_after(trickle, 10, 1)
    assert slow == bounds.STALL_SECONDS and trickle < 0
    assert patience_after(slow, 0, LARGE) == bounds.STALL_SECONDS


def test_a_refusal_comes_before_the_body_and_is_heard_after_it(served, monkeypatch):
    monkeypatch.setattr(bounds, "PUPIL_BYTES", 1_000_000)
    served.start()
    status, said = answer_on(served.begin("put_report", "pupil", LARGE))
    assert status == 413 and "limit of 1 MB" in said
    for who, status in (("pupil", 413), ("revoked", 401)):
        connection = served.begin("put_report", who, LARGE, "Connection: close\r\n")
        connection.sendall(bytes(LARGE))  # as release 1.0.0 does, before it listens
        assert answer_on(connection)[0] == status


def test_uploads_are_bounded_for_each_person_and_in_all(served, monkeypatch):
    monkeypatch.setattr(uploads, "QUEUE_SECONDS", 0)
    monkeypatch.setattr(bounds, "UPLOADS", 3)
    served.start()
    served.admitted("put_report", "pupil", LARGE)
    served.admitted("transcribe", "pupil", LARGE)
    status, said = answer_on(served.begin("put_report", "pupil", 100))
    assert status == 429 and "2 uploads at once for one person" in said
    served.admitted("transcribe", "classmate", LARGE)
    status, said = answer_on(served.begin("put_assignment", "teacher", LARGE))
    assert status == 429 and "3 uploads at once" in said
    small = served.admitted("put_comments", "teacher", len(served.bodies["put_comments"]))
    small.sendall(served.bodies["put_comments"])
    assert answer_on(small)[0] == 200


def test_an_upload_that_is_dropped_gives_its_turn_to_the_next(served, monkeypatch):
    monkeypatch.setattr(uploads, "QUEUE_SECONDS", PATIENCE_SECONDS)
    served.start()
    held = [served.admitted("put_report", "pupil", LARGE) for _ in range(bounds.PERSON_UPLOADS)]
    waiting = served.begin("put_report", "pupil", len(served.bodies["put_report"]))
    waiting.sendall(served.bodies["put_report"])
    held[0].close()
    assert answer_on(waiting)[0] == 200


def test_an_unfinished_upload_waits_outside_memory_and_can_be_finished(served):
    contents = pack_report(replace(served.report, audio=b"OggS" + bytes(2 * LARGE)))
    served.start()
    connection = served.admitted("put_report", "pupil", len(contents))
    tracemalloc.start()
    try:
        connection.sendall(memoryview(contents)[:-1])
        assert tracemalloc.get_traced_memory()[1] < LARGE / 4
    finally:
        tracemalloc.stop()
    connection.sendall(contents[-1:])
    assert answer_on(connection)[0] == 200
    assert served.call("get_report", "teacher").content == contents


@pytest.fixture
def heavy(served, monkeypatch):
    """The pupil has files both larger and smaller than one step of erasing."""
    monkeypatch.setattr(erasing, "STEP_BYTES", 1000 * len(VOICE))
    for count in (4500, 600, 600, 600):
        place = Place(served.choir["id"], "report", new_id(), served.ids["pupil_id"])
        Shelf(served.school.database).put(place, 0, VOICE * count)
    return served


def voice_left(scene):
    return scene.school.database.path.read_bytes().count(VOICE)


def kinds_stored(scene):
    return [kind for (kind,) in scene.school.database.query("SELECT kind FROM files")]


@pytest.mark.parametrize(
    ("route", "kept"), [("remove_pupil", ["assignment"]), ("remove_class", [])]
)
def test_a_removal_overwrites_every_file(heavy, monkeypatch, route, kept):
    monkeypatch.setattr(erasing, "ANSWER_SECONDS", PATIENCE_SECONDS)
    assert heavy.call(route, "teacher").status_code == 204
    assert (voice_left(heavy), kinds_stored(heavy)) == (0, kept)
    assert heavy.school.database.query("PRAGMA foreign_key_check") == []


def test_a_removal_goes_in_short_steps_and_is_finished_after_a_kill(heavy, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(erasing.Eraser, "steps", lambda _: ())
        heavy.call("remove_pupil", "teacher")
    steps = heavy.school.eraser.steps()
    for _ in range(3):
        before = voice_left(heavy)
        next(steps)
        assert 0 < before - voice_left(heavy) <= 1001
        assert [each["kind"] for each in heavy.call("list_files", "teacher").json()] == [
            "assignment"
        ]
        assert heavy.call("get_report", "teacher").status_code == 404
    create_server(heavy.school, None, None)
    await_erasing()
    assert (voice_left(heavy), kinds_stored(heavy)) == (0, ["assignment"])
