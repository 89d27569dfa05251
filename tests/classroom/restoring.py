"""Backing a school's server up and putting it back, and reading what each computer then holds."""

import shutil
from dataclasses import replace

from testing.results import result_of
from testing.voices import RATE, ideal_track, sing
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.protocol import Entry
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.store.backup import back_up, restore
from vocaltrainer.store.history import Store


def backed_up(server, path):
    """A path that ends in .zip gets the app's own backup, and any other a plain copy."""
    if path.suffix == ".zip":
        back_up(Store(server.home), path)
    else:
        shutil.copyfile(server.home / "server" / "server.sqlite", path)
    return path


def put_back(server, path):
    """The app's own restore needs the server stopped. A copy is slipped in under it."""
    if path.suffix != ".zip":
        draft = shutil.copyfile(path, server.home / ".copy")
        draft.replace(server.home / "server" / "server.sqlite")
    elif server.is_running:
        server.kill()
        restore(server.home, path)
        server.start()
    else:
        restore(server.home, path)


def sync(*computers):
    for computer in computers:
        computer.sync()


def join(pupil, taught):
    code = taught.school_class.code
    return links.join_class(pupil.records, 1, taught.link.address, code, pupil.name).link


def take_of(pupil, received):
    """A take of an assignment's first task, with no tracking or scoring to wait for."""
    exercise = homework.task_exercise(pupil.records, received, received.tasks[0])
    notes = exercise.notes
    result = result_of(exercise, 50)
    take = pupil.store.save_take(1, exercise, sing(notes[:1]), RATE, ideal_track(notes), result)
    pupil.store.close()
    return take


def hand_in(pupil, **options):
    take = take_of(pupil, homework.received(pupil.records, 1)[0].assignment)
    pupil.send_report(take, **options)
    return take


def revise(teacher, setting, title):
    return teacher.set(replace(setting.assignment, title=title), class_id=setting.class_id)


def homework_of(pupil):
    return sorted(each.assignment.title for each in homework.received(pupil.records, 1))


def comments_to(pupil):
    return sorted(each.comment.text for each in handing_in.feedback(pupil.records, 1))


def set_by(teacher):
    settings = teaching.settings(teacher.records)
    return sorted(each.assignment.title for each in settings if each.class_id)


def reports_at(teacher):
    ids = [None, *(each.assignment.id for each in teaching.settings(teacher.records))]
    return [report for each in ids for report in markbook.summaries(teacher.records, each)]


def roster(teacher):
    pupils = [
        pupil for each in links.classes(teacher.records) for pupil in each.school_class.pupils
    ]
    return sorted((pupil.name, pupil.revoked) for pupil in pupils)


def on_server(taught):
    return taught.link.client.ask("GET", f"{taught.route}/files", list[Entry])
