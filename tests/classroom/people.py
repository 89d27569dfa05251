"""Teachers and pupils, each with a home of their own, and the files that they make."""

import io
import json
import zipfile
from dataclasses import replace

from testing.results import result_of
from testing.voices import RATE, ideal_track, sing, tune
from tests.formats.scores import zipped
from vocaltrainer.classroom.files.assignment import Assignment, Task
from vocaltrainer.classroom.files.curve import pack_curve
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.report import Report
from vocaltrainer.classroom.inbox import open_files
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.sync import sync_link
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import teaching
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.scoring.score import score
from vocaltrainer.store.history import Store

SCALE = tune([60, 62, 64, 65, 67], tempo=120, title="Five notes")
TRIAD = tune([60, 64, 67], tempo=120, title="Triad")


class Computer:
    def __init__(self, home, name=""):
        self.home, self.name = home, name
        self.store = Store(home)
        self.records = Records(home)

    def open(self, *paths):
        return open_files(self.records, 1, paths)

    def sync(self):
        for link in links.links(self.records):
            sync_link(self.records, link)

    def set(self, assignment, **fields):
        return teaching.set_assignment(self.records, teaching.SetAssignment(assignment, **fields))

    def due(self):
        return homework.due(self.home, 1)

    def sing(self, exercise, errors=None, *, created=None):
        """Sing with these errors in semitones by note, then track, score and save the take."""
        errors = errors or {}
        notes = [n.transposed(errors.get(i, 0), 0) for i, n in enumerate(exercise.notes)]
        samples = sing(notes)
        track = track_pitch(samples, RATE)
        result = score(exercise, track)
        take = self.store.save_take(1, exercise, samples, RATE, track, result, created=created)
        self.store.close()
        return take

    def report(self, take, **options):
        return handing_in.make_report(self.records, self.store, take, name=self.name, **options)

    def save_report(self, take, path, **options):
        handing_in.save_report(self.records, self.report(take, **options), take, path)
        return path

    def send_report(self, take, **options):
        joined = handing_in.class_for(self.records, take)
        handing_in.queue_report(self.records, self.report(take, **options), take, joined)


def assignment_of(*exercises, title="Week 1", **fields):
    tasks = tuple(Task(new_id(), exercise) for exercise in exercises or (SCALE,))
    return Assignment(title, tasks, **fields)


def report_of(pupil="Ann", overall=90.0, assignment=None, column=0, *, result=None, **fields):
    """A report with known scores. Pupils of one name have one id, unless `pupil_id` is given."""
    exercise = assignment.tasks[column].exercise if assignment else SCALE
    report = Report(
        id=new_id(),
        pupil_id=pupil.encode().hex().ljust(20, "0")[:20],
        pupil=pupil,
        title=exercise.title,
        created=now(),
        curve=pack_curve(ideal_track(exercise.notes)),
        exercise=exercise,
        result=result or result_of(exercise, overall),
        assignment_id=assignment and assignment.id,
        task_id=assignment and assignment.tasks[column].id,
    )
    return replace(report, **fields)


def members_of(contents):
    with zipfile.ZipFile(io.BytesIO(contents)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(contents, *keys, to):
    """The file with one value of its document changed."""
    members = members_of(contents)
    name = next(name for name in members if name.endswith(".json"))
    place = document = json.loads(members[name])
    for key in keys[:-1]:
        place = place[key]
    place[keys[-1]] = to
    return zipped({**members, name: json.dumps(document)})
