"""200 pupils send 20 reports each over loopback, and the server is killed and restarted midway.

    python -m benchmarks.files.classroom [--pupils 200] [--reports 20]

Each pupil has a home and a queue of their own, and all send at once with the app's own code. Then
each sends one report a second time, as after a lost answer. What the server holds is compared byte
for byte with what was queued, and counted again in the teacher's records.

A second server takes two loads from one pupil: 20 uploads that stop just short of their end, and
removal with 490 MB of reports. Its memory is read from /proc, so that figure needs Linux.
"""

import argparse
import http.client
import sys
import tempfile
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from urllib.parse import urlsplit

import numpy as np

from benchmarks.report import Figure, report
from testing.server_process import ServerProcess
from vocaltrainer.classroom.files.curve import pack_curve
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.report import Report, pack_report
from vocaltrainer.classroom.network import links, outbox
from vocaltrainer.classroom.network.client import Unreachable
from vocaltrainer.classroom.network.links import LinkedClass
from vocaltrainer.classroom.network.sync import sync_link
from vocaltrainer.classroom.protocol import PREFIX, Entry, file_route
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.server.school import School
from vocaltrainer.formats.score.course import course
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.pitch.track import FRAME_SECONDS, Track
from vocaltrainer.scoring.result import NoteResult, Result

GIVE_UP_SECONDS = 600  # whatever is still queued by then counts as lost
RETRY_SECONDS = 0.5
WATCH_SECONDS = 0.05
UNFINISHED_UPLOADS = 20
LARGE_BYTES = 49_000_000  # of each unfinished upload, and each report of the pupil who is removed
LARGE_REPORTS = 10


@dataclass
class Pupil:
    records: Records
    joined: LinkedClass
    sent: dict[str, bytes] = field(default_factory=dict)  # by report id
    failures: int = 0

    def queue(self, report_ids: list[str]) -> None:
        link, class_id = self.joined.link, self.joined.school_class.id
        routes = {each: file_route(class_id, "report", each, link.id) for each in report_ids}
        self.records.write(
            *(outbox.queueing(link, route, "", self.sent[each]) for each, route in routes.items())
        )

    def send(self, deadline: float) -> None:
        while time.monotonic() < deadline:
            try:
                outbox.send_waiting(self.records, self.joined.link)
                return
            except Unreachable:
                self.failures += 1
                time.sleep(RETRY_SECONDS)


def model_report() -> Report:
    """Return a report of the course's first song, sung with a wavering pitch."""
    songs = next(unit for unit in course() if unit.id == "songs")
    exercise = load_exercise(songs.exercises[0])
    times = np.arange(0, exercise.duration, FRAME_SECONDS)
    playing = np.searchsorted([note.onset for note in exercise.notes], times, "right") - 1
    pitch = np.array([note.pitch for note in exercise.notes])[playing]
    track = Track.from_f0(times, to_hz(pitch + np.random.default_rng(0).normal(0, 0.1, len(times))))
    notes = tuple(NoteResult(note, note, 0.0, 100.0, 100.0) for note in exercise.notes)
    result = Result(100.0, 100.0, 100.0, notes)
    return Report(
        new_id(), new_id(), "", exercise.title, now(), pack_curve(track), exercise, result
    )


def enrol(folder: Path, taught: LinkedClass, pupils: int, reports: int) -> list[Pupil]:
    model, enrolled = model_report(), []
    for number in range(pupils):
        records, name = Records(folder / f"pupil-{number}"), f"Pupil {number}"
        joined = links.join_class(records, 1, taught.link.address, taught.school_class.code, name)
        pupil = Pupil(records, joined)
        for report_id in (new_id() for _ in range(reports)):
            own = replace(model, id=report_id, pupil_id=joined.link.id, pupil=name)
            pupil.sent[report_id] = pack_report(own)
        pupil.queue(list(pupil.sent))
        enrolled.append(pupil)
    return enrolled


def send_through_a_crash(server: ServerProcess, pupils: list[Pupil], deadline: float) -> int:
    """Let all the pupils send, and return how many reports the server had when it was killed."""
    database, half = School(server.home).database, sum(len(p.sent) for p in pupils) // 2
    threads = [threading.Thread(target=pupil.send, args=(deadline,)) for pupil in pupils]
    for thread in threads:
        thread.start()

    def stored() -> int:
        return database.query("SELECT count(*) FROM files")[0][0]

    while stored() < half and time.monotonic() < deadline:
        time.sleep(WATCH_SECONDS)
    server.kill()
    server.start()
    at_kill = stored()
    for thread in threads:
        thread.join()
    return at_kill


def listed(taught: LinkedClass) -> list[Entry]:
    entries: list[Entry] = []
    route = f"{taught.route}/files?after="
    while page := taught.link.client.ask(
        "GET", route + str(entries[-1].number if entries else 0), list[Entry]
    ):
        entries += page
    return entries


def peak_megabytes(server: ServerProcess) -> float:
    status = Path(f"/proc/{server.pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def growth_from_unfinished_uploads(server: ServerProcess, joined: LinkedClass) -> float:
    """Return the megabytes by which they raise the server's peak memory."""
    before, body = peak_megabytes(server), bytes(LARGE_BYTES - 1)
    all_sent = threading.Barrier(UNFINISHED_UPLOADS)
    headers = {"Authorization": f"Bearer {joined.link.token}", "Content-Length": str(LARGE_BYTES)}

    def upload(_: int) -> None:
        route = file_route(joined.school_class.id, "report", new_id(), joined.link.id)
        with closing(http.client.HTTPConnection(urlsplit(server.address).netloc)) as connection:
            with suppress(OSError):  # the server may hang up
                connection.request("PUT", PREFIX + route, body, headers)
            all_sent.wait()

    with ThreadPoolExecutor(UNFINISHED_UPLOADS) as pool:
        list(pool.map(upload, range(UNFINISHED_UPLOADS)))
    after = peak_megabytes(server)
    print(f"{UNFINISHED_UPLOADS} unfinished uploads: from {before:.0f} to {after:.0f} MB")
    return after - before


def hand_in(joined: LinkedClass, model: Report) -> None:
    own = replace(model, id=new_id(), pupil_id=joined.link.id)
    route = file_route(joined.school_class.id, "report", own.id, own.pupil_id)
    joined.link.client.call("PUT", route, pack_report(own))


def longest_wait_in_a_removal(
    server: ServerProcess, taught: LinkedClass, leaving: LinkedClass, staying: LinkedClass
) -> float:
    """Return the seconds that the slowest of another pupil's small reports took meanwhile."""
    model, waits = model_report(), []
    audio = b"OggS" + np.random.default_rng(0).bytes(LARGE_BYTES)
    for _ in range(LARGE_REPORTS):
        hand_in(leaving, replace(model, audio=audio))
    database, began = School(server.home).database, time.monotonic()
    with ThreadPoolExecutor(1) as pool:
        route = f"{taught.route}/pupils/{leaving.link.id}"
        removal = pool.submit(taught.link.client.call, "DELETE", route)
        left = True
        while left and time.monotonic() < began + GIVE_UP_SECONDS:
            asked = time.monotonic()
            hand_in(staying, model)
            left = database.query("SELECT 1 FROM files WHERE pupil_id = ?", [leaving.link.id])
            waits.append(time.monotonic() - asked)
            time.sleep(WATCH_SECONDS)
        removal.result()
    seconds, usual = time.monotonic() - began, np.median(waits)
    print(f"erased in {seconds:.1f} s, while {len(waits)} reports took {usual:.2f} s at the median")
    return max(waits)


def loads_from_one_pupil() -> list[Figure]:
    figures: list[Figure] = []
    with tempfile.TemporaryDirectory() as scratch, ServerProcess(Path(scratch)) as server:
        teacher = Records(Path(scratch) / "teacher")
        link = links.sign_in(teacher, server.address, server.token)
        taught = links.create_class(teacher, link, "Everyone")
        heavy, other = (pupil.joined for pupil in enrol(Path(scratch), taught, 2, 0))
        if sys.platform == "linux":
            growth = growth_from_unfinished_uploads(server, heavy)
            figures.append(("memory for 20 unfinished uploads, MB", growth, "<=", 30))
        wait = longest_wait_in_a_removal(server, taught, heavy, other)
    return [*figures, ("longest wait while 490 MB are erased, s", wait, "<=", 1)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pupils", type=int, default=200)
    parser.add_argument("--reports", type=int, default=20)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, ServerProcess(Path(scratch)) as server:
        teacher = Records(Path(scratch) / "teacher")
        link = links.sign_in(teacher, server.address, server.token)
        taught = links.create_class(teacher, link, "Everyone")
        pupils = enrol(Path(scratch), taught, args.pupils, args.reports)
        began = time.monotonic()
        at_kill = send_through_a_crash(server, pupils, began + GIVE_UP_SECONDS)
        seconds = time.monotonic() - began
        for pupil in pupils:
            pupil.queue(list(pupil.sent)[:1])
            pupil.send(began + GIVE_UP_SECONDS)
        on_server = Counter(entry.id for entry in listed(taught))
        sync_link(teacher, link)
        fetched = teacher.query("SELECT id, contents FROM reports")

    sent = {key: contents for pupil in pupils for key, contents in pupil.sent.items()}
    whole = {key for key, contents in fetched if sent.get(key) == contents}
    doubled = on_server.total() - len(on_server) + len(fetched) - len(dict(fetched))
    print(f"{len(sent)} reports from {len(pupils)} pupils in {seconds:.1f} s")
    print(f"killed with {at_kill} stored")
    return report(
        [
            ("requests cut off by the kill", sum(pupil.failures for pupil in pupils), ">=", 1),
            ("reports lost or altered", len(sent) - len(whole), "<=", 0),
            ("reports doubled", doubled, "<=", 0),
            *loads_from_one_pupil(),
        ]
    )


if __name__ == "__main__":
    sys.exit(main())
