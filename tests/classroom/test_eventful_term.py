"""A teacher and three pupils, with a real server, through events that come in a seeded order.

VOCALTRAINER_TERMS=200 runs more seeds than the suite has time for.
"""

import os
import random
from contextlib import suppress
from unittest.mock import patch

import pytest

from tests.classroom.people import Computer, assignment_of
from tests.classroom.restoring import (
    backed_up,
    comments_to,
    homework_of,
    join,
    on_server,
    put_back,
    reports_at,
    revise,
    set_by,
    sync,
    take_of,
)
from vocaltrainer.classroom.network import links, outbox
from vocaltrainer.classroom.network.client import Client, Refused, Unreachable
from vocaltrainer.classroom.pupil import homework
from vocaltrainer.classroom.teacher import markbook, removal, teaching
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.store.backup import restore

EVENTS = 80
WEIGHTS = {
    "set": 4,
    "revise": 3,
    "withdraw": 1.5,
    "hand_in": 9,
    "add_audio": 1,
    "comment": 5,
    "join": 6,
    "revoke": 0.7,
    "remove": 0.7,
    "renew_code": 1,
    "sync": 22,
    "kill_app": 5,
    "go_offline_or_return": 2,
    "back_up": 4,
    "restore": 4,
    "restore_during_a_sync": 1.5,
}


class Killed(BaseException):
    pass


class Term:
    """Makes things happen, and keeps its own account of what should then exist."""

    def __init__(self, server, folder, seed):
        self.server, self.folder, self.random = server, folder, random.Random(seed)
        self.teacher = Computer(folder / "teacher")
        self.pupils = [Computer(folder / name, name) for name in ("Ann", "Boris", "Vera")]
        self.offline, self.count = None, 0
        self.backups = [backed_up(server, folder / "before-the-class")]
        link = links.sign_in(self.teacher.records, server.address, server.token)
        self.opened = links.create_class(self.teacher.records, link, "Choir")
        self.code = self.opened.school_class.code
        self.assignments, self.takes = {}, []
        self.reports, self.comments = {}, {}  # by pupil's id and report's: has audio; the text
        self.marked = set()  # the reports that the teacher has held at any time
        self.members, self.revoked, self.removed = {}, set(), set()
        self.set()
        self.join()
        sync(self.teacher, *self.pupils)
        self.backups.append(backed_up(server, folder / "first-night.zip"))

    @property
    def taught(self):
        return next(iter(links.classes(self.teacher.records)), self.opened)

    def run(self):
        events = self.random.choices(list(WEIGHTS), list(WEIGHTS.values()), k=EVENTS)
        killed = self.random.randrange(EVENTS - 6)
        for self.count, event in enumerate(events, 1):
            if self.count == killed + 1:
                self.server.kill()
                self.restore()
            with suppress(Unreachable, Refused):  # the user is told, and may try again
                getattr(self, event)()
            if self.count == killed + 6:
                self.server.start()
            self.marked |= {(each.pupil_id, each.id) for each in reports_at(self.teacher)}

    def one_of(self, choices):
        """Return a list of one, or of none if there is nothing to choose from."""
        choices = list(choices)
        return self.random.sample(choices, min(1, len(choices)))

    def someone_online(self):
        everyone = [self.teacher, self.teacher, *self.pupils]
        return self.random.choice([each for each in everyone if each is not self.offline])

    def set(self):
        draft = assignment_of(title=f"Set at {self.count}")
        self.assignments[draft.id] = self.teacher.set(draft, class_id=self.opened.school_class.id)

    def revise(self):
        for key in self.one_of(self.assignments):
            title = f"Revised at {self.count}"
            self.assignments[key] = revise(self.teacher, self.assignments[key], title)

    def withdraw(self):
        for key in self.one_of(self.assignments):
            teaching.remove_assignment(self.teacher.records, self.assignments.pop(key))

    def send(self, pupil, take, audio):
        report = pupil.report(take)
        if report.pupil_id in self.members:  # not if its assignment has been withdrawn
            pupil.send_report(take, audio=audio)
            self.reports[report.pupil_id, report.id] = audio

    def hand_in(self):
        pupil = self.random.choice(self.pupils)
        for received in self.one_of(homework.received(pupil.records, 1)):
            take = take_of(pupil, received.assignment)
            self.takes.append((pupil, take))
            self.send(pupil, take, audio=False)

    def add_audio(self):
        for pupil, take in self.one_of(self.takes):
            self.send(pupil, take, audio=True)

    def comment(self):
        held = {(each.pupil_id, each.id): each for each in reports_at(self.teacher)}
        for key in self.one_of(key for key in self.reports if key in held):
            self.comments[key] = f"Written at {self.count}"
            markbook.write_comment(self.teacher.records, held[key], self.comments[key])

    def join(self):
        """Anyone may type the code, even a pupil who is in the class or was put out of it."""
        for pupil in self.one_of(each for each in self.pupils if each is not self.offline):
            with suppress(VocalTrainerError):  # a restore may have lost the class, or its code
                link = join(pupil, self.taught)
                self.members[link.id] = (pupil, link)

    def in_the_roster(self):
        return [] if self.teacher is self.offline else self.one_of(self.taught.school_class.pupils)

    def revoke(self):
        for pupil in self.in_the_roster():
            removal.revoke_pupil(self.teacher.records, self.taught, pupil.id)
            self.revoked.add(pupil.id)

    def remove(self):
        for pupil in self.in_the_roster():
            removal.remove_pupil(self.teacher.records, pupil.id, pupil.name)
            self.removed.add(pupil.id)

    def renew_code(self):
        if self.teacher is not self.offline:
            self.code = links.renew_code(self.teacher.records, self.taught).school_class.code

    def sync(self):
        self.someone_online().sync()

    def sync_with(self, step):
        """Sync, and call `step` before and after each request and each write."""
        computer = self.someone_online()

        def stepping(work):
            def stepped(*arguments):
                step()
                outcome = work(*arguments)
                step()
                return outcome

            return stepped

        with (
            patch.object(Client, "call", stepping(Client.call)),
            patch.object(computer.records, "write", stepping(computer.records.write)),
        ):
            computer.sync()

    def kill_app(self):
        steps = iter(range(self.random.randrange(20)))

        def step():
            if next(steps, None) is None:
                raise Killed

        with suppress(Killed):
            self.sync_with(step)

    def restore_during_a_sync(self):
        steps = iter([False] * self.random.randrange(12) + [True])
        self.sync_with(lambda: next(steps, False) and self.restore())

    def go_offline_or_return(self):
        self.offline = None if self.offline else self.someone_online()

    def back_up(self):
        name = f"{self.count}.{self.random.choice(['zip', 'copy'])}"
        self.backups.append(backed_up(self.server, self.folder / name))

    def restore(self):
        backup = self.random.choice(self.backups)
        if backup.suffix == ".zip" and self.server.is_running:  # a new start would take seconds
            restore(self.folder / "spare", backup)
            backup = self.folder / "spare" / "server" / "server.sqlite"
        put_back(self.server, backup)


@pytest.mark.parametrize("seed", range(int(os.environ.get("VOCALTRAINER_TERMS", 3))))
def test_everyone_ends_with_all_that_was_not_removed_and_has_it_once(shared_server, tmp_path, seed):
    term = Term(shared_server, tmp_path, seed)
    term.run()
    teacher, fresh = term.teacher, Computer(tmp_path / "fresh")
    links.sign_in(fresh.records, shared_server.address, shared_server.token)
    sync(teacher, *term.pupils, teacher, *term.pupils, fresh)

    staying = term.members.keys() - term.revoked - term.removed
    titles = sorted(each.assignment.title for each in term.assignments.values())
    due = {key: audio for key, audio in term.reports.items() if key[0] in staying}
    for computer in (teacher, fresh):
        assert set_by(computer) == titles
        assert outbox.waiting(computer.records) == []
        (taught,) = links.classes(computer.records)
        assert taught.school_class.code == term.code
        assert {pupil.id: pupil.revoked for pupil in taught.school_class.pupils} == {
            key: key in term.revoked for key in term.members if key not in term.removed
        }
        opened = [markbook.open_report(computer.records, each) for each in reports_at(computer)]
        held = sorted(((each.pupil_id, each.id), bool(each.audio)) for each in opened)
        assert [each for each in held if each[0][0] not in term.revoked] == sorted(due.items())
    kept = {(each.pupil_id, each.id) for each in reports_at(teacher)}
    assert kept >= {key for key in term.marked if key[0] not in term.removed}
    assert not any(key[0] in term.removed for key in kept)
    entries = [(each.kind, each.id) for each in on_server(term.taught)]
    assert len(entries) == len(set(entries))

    for key, (pupil, link) in term.members.items():
        if key not in staying:
            with pytest.raises(Refused):
                link.client.call("GET", "/me")
            continue
        assert links.links(pupil.records) == [link]
        assert homework_of(pupil) == titles
        assert outbox.waiting(pupil.records) == []
        own = {text for (owner, _), text in term.comments.items() if owner == key}
        received = comments_to(pupil)
        assert len(received) == len(set(received)) and own <= set(received)
        if sum(each is pupil for each, _ in term.members.values()) == 1:
            assert set(received) == own
