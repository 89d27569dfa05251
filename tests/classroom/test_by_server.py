"""One teacher and two pupils in separate homes, through a real server process on loopback."""

import shutil
import subprocess
import time
from contextlib import nullcontext
from dataclasses import replace
from importlib import import_module

import pytest

from testing.server_process import ServerProcess
from testing.voices import RATE, sing
from tests.classroom.people import SCALE, TRIAD, Computer, assignment_of
from vocaltrainer.classroom.network import links, outbox
from vocaltrainer.classroom.network.client import Unreachable, full_address, is_exposed
from vocaltrainer.classroom.network.sync import Syncer
from vocaltrainer.classroom.protocol import Transcription
from vocaltrainer.classroom.pupil import handing_in
from vocaltrainer.classroom.teacher import markbook, removal, teaching
from vocaltrainer.classroom.teacher.class_table import class_table
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.sound.samples import write_audio


def open_class(server, teacher, *pupils):
    link = links.sign_in(teacher.records, server.address, server.token)
    taught = links.create_class(teacher.records, link, "Choir")
    setting = teacher.set(assignment_of(SCALE, TRIAD), class_id=taught.school_class.id)
    for pupil in pupils:
        typed = taught.school_class.code.lower().replace("-", " ")
        links.join_class(pupil.records, 1, server.address, typed, pupil.name)
    for computer in (teacher, *pupils):
        computer.sync()
    return taught, setting


def eventually(holds):
    deadline = time.monotonic() + 120
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_homework_goes_out_and_results_and_comments_come_back(server, teacher, ann, boris):
    assert server.address.startswith("http://127.0.0.1:")
    _, setting = open_class(server, teacher, ann, boris)
    assert [each.exercise.title for each in boris.due()] == ["Five notes", "Triad"]
    ann.send_report(ann.sing(ann.due()[0].exercise))
    ann.sync()

    server.kill()
    boris.send_report(boris.sing(boris.due()[1].exercise, {1: -1}), audio=True)
    with pytest.raises(Unreachable):
        boris.sync()
    assert len(outbox.waiting(boris.records)) == 1
    server.start()
    assert server.announced["token"] is None
    boris.sync()
    assert outbox.waiting(boris.records) == []

    teacher.sync()
    rows = class_table(teacher.records, setting).rows
    passed = [(row.name, [cell.passed for cell in row.cells]) for row in rows]
    assert passed == [("Ann", [True, None]), ("Борис", [None, False])]
    markbook.write_comment(teacher.records, rows[1].cells[1].best, "The third is major.")
    for computer in (teacher, ann, boris):
        computer.sync()
    assert [each.comment.text for each in handing_in.feedback(boris.records, 1)] == [
        "The third is major."
    ]
    assert handing_in.feedback(ann.records, 1) == []

    removal.remove_pupil(teacher.records, rows[1].pupil_id, "Борис")
    for computer in (teacher, boris):
        computer.sync()
    assert [row.name for row in class_table(teacher.records, setting).rows] == ["Ann"]
    assert [link.standing for link in links.links(boris.records)] == ["ended"]
    for folder in (server.home, teacher.home):
        stored = b"".join(path.read_bytes() for path in folder.rglob("*") if path.is_file())
        assert "Борис".encode() not in stored and b"OggS" not in stored
    assert server.token.encode() not in (server.home / "server" / "server.sqlite").read_bytes()


def test_the_background_sync_sends_the_queue_when_the_server_returns(server, teacher, ann):
    open_class(server, teacher, ann)
    server.kill()
    ann.send_report(ann.sing(ann.due()[0].exercise))
    syncer = Syncer(ann.home)
    try:
        eventually(lambda: syncer.state.problems)
        server.start()
        eventually(lambda: syncer.state.changes and not syncer.state.problems)
    finally:
        syncer.close(wait=30)
    assert outbox.waiting(ann.records) == []


def test_changes_reach_pupils_and_the_teachers_other_computer(server, teacher, ann, tmp_path):
    taught, setting = open_class(server, teacher, ann)
    links.join_class(ann.records, 1, server.address, taught.school_class.code, "Ann again")
    ann.send_report(ann.sing(ann.due()[0].exercise))
    teacher.set(replace(setting.assignment, title="Week 1, revised"), class_id=setting.class_id)
    laptop = Computer(tmp_path / "laptop")
    links.sign_in(laptop.records, server.address, f" {server.token}\n")
    for computer in (teacher, ann, laptop):
        computer.sync()
    assert [each.assignment for each in ann.due()] == ["Week 1, revised"]
    (row,) = class_table(laptop.records, teaching.settings(laptop.records)[0]).rows
    assert (row.name, row.cells[0].passed) == ("Ann", True)

    teaching.remove_assignment(teacher.records, setting)
    for computer in (teacher, ann, laptop):
        computer.sync()
    assert ann.due() == []
    assert [each.class_id for each in teaching.settings(laptop.records)] == [None]
    removal.remove_class(teacher.records, links.classes(teacher.records)[0])
    laptop.sync()
    assert links.classes(laptop.records) == []
    assert markbook.summaries(teacher.records, None) == []


def test_a_refused_file_is_kept_with_its_reason_and_holds_up_no_other(server, teacher, ann):
    taught, _ = open_class(server, teacher, ann)
    (link,) = links.links(ann.records)
    route = f"{taught.route}/pupils/{link.id}/reports/{'0' * 20}"
    ann.records.write(outbox.queueing(link, route, "Spoilt", b"not a report"))
    ann.send_report(ann.sing(ann.due()[0].exercise))
    ann.sync()
    (left,) = outbox.waiting(ann.records)
    assert left.title == "Spoilt" and "refused" in left.refusal
    with pytest.raises(VocalTrainerError, match="No class has this code"):
        links.join_class(ann.records, 1, server.address, "AAAA-AAAA", "Ann")
    with pytest.raises(VocalTrainerError, match="pupil’s"):
        links.sign_in(ann.records, server.address, link.token)


def test_a_recording_comes_back_as_abc(server, teacher, tmp_path):
    write_audio(tmp_path / "sung.flac", sing(SCALE.notes), RATE)
    client = links.sign_in(teacher.records, server.address, server.token).client
    recording = (tmp_path / "sung.flac").read_bytes()
    answer = client.ask("POST", "/transcriptions", Transcription, recording)
    assert [note.pitch for note in read_abc(answer.abc).notes] == [60, 62, 64, 65, 67]
    assert [round(note.pitch) for note in answer.notes] == [60, 62, 64, 65, 67]


@pytest.fixture
def secure_server(tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("needs openssl to make a certificate")
    pytest.importorskip("fastapi", reason="needs the server extra")
    certificate, key = tmp_path / "school.pem", tmp_path / "school.key"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=school"
    names = ["-addext", "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*request.split(), *names, "-keyout", key, "-out", certificate], check=True)
    options = ("--certificate", str(certificate), "--key", str(key))
    with ServerProcess(tmp_path / "school", *options) as server:
        yield server, certificate


def test_a_schools_own_certificate_is_trusted_only_when_chosen(teacher, secure_server):
    server, certificate = secure_server
    with pytest.raises(VocalTrainerError, match="not trusted"):
        links.sign_in(teacher.records, server.address, server.token)
    link = links.sign_in(teacher.records, server.address, server.token, certificate)
    assert link.address.startswith("https://")
    assert links.create_class(teacher.records, link, "Choir").school_class.name == "Choir"


def test_an_authority_that_only_the_system_knows_is_trusted(teacher, secure_server, monkeypatch):
    """As in the Mac app, whose OpenSSL finds no authorities. A file stands in for the keychain."""
    server, certificate = secure_server
    system = import_module("truststore._api")
    monkeypatch.setattr(system, "_verify_peercerts", lambda *_, **__: None)
    monkeypatch.setattr(
        system,
        "_configure_context",
        lambda tls: nullcontext(tls.load_verify_locations(certificate)),
    )
    assert links.sign_in(teacher.records, server.address, server.token).address == server.address


@pytest.mark.parametrize(
    ("typed", "address", "exposed"),
    [
        (" school.example ", "https://school.example:8750", False),
        ("localhost:9000/", "http://localhost:9000", False),
        ("https://school.example/singing/v1/", "https://school.example/singing", False),
        ("http://school.example:8750", "http://school.example:8750", True),
    ],
)
def test_an_address_gets_tls_unless_it_is_this_computer_or_says_otherwise(typed, address, exposed):
    assert (full_address(typed), is_exposed(address)) == (address, exposed)


@pytest.mark.parametrize("typed", ["", "file:///notes", "two words", "school:port", "http://[1"])
def test_what_is_no_address_is_refused(typed):
    with pytest.raises(VocalTrainerError, match="not a server’s address"):
        full_address(typed)
