"""The assignments that a teacher sets."""

from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.assignment import (
    Assignment,
    pack_assignment,
    sound_name,
    unpack_assignment,
    with_paths,
)
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.files.sound_coding import encode_file
from vocaltrainer.classroom.network import removals
from vocaltrainer.classroom.network.links import taught_class
from vocaltrainer.classroom.network.outbox import queueing
from vocaltrainer.classroom.protocol import Removal, SchoolClass, file_route, withdraws
from vocaltrainer.classroom.records import WIPE, Records
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.files import read_bytes, write_file
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.progress import Progress
from vocaltrainer.store.database import Statement


@dataclass(frozen=True)
class SetAssignment:
    """An assignment, with what only its teacher knows."""

    assignment: Assignment
    class_id: str | None = None  # the class on a server; None if it goes out by file
    expected: tuple[str, ...] = ()  # names of pupils who should report


def settings(records: Records) -> list[SetAssignment]:
    """Return the teacher's assignments, the latest first."""
    rows = records.query("SELECT document, class_id, expected FROM assignments ORDER BY rowid DESC")
    return [
        SetAssignment(
            from_json(document, Assignment), class_id, from_json(expected, tuple[str, ...])
        )
        for document, class_id, expected in rows
    ]


def _keeping(setting: SetAssignment) -> Statement:
    assignment = setting.assignment
    sql = """INSERT INTO assignments VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
             revision = excluded.revision, class_id = excluded.class_id,
             expected = excluded.expected, document = excluded.document"""
    revision, expected = assignment.saved.timestamp(), to_json(setting.expected)
    return sql, [assignment.id, revision, setting.class_id, expected, to_json(assignment)]


def _with_sounds(
    records: Records, draft: Assignment, progress: Progress | None
) -> tuple[Assignment, dict[str, bytes]]:
    """Return a draft that names its recordings by their contents, and those contents."""
    names: dict[str, str] = {}
    sounds: dict[str, bytes] = {}
    for path in sorted(draft.sound_names):
        kept = records.sound_path(path)
        if path in (f"sounds/{kept.name}", str(kept)) and kept.is_file():  # encoded already
            sound = read_bytes(kept, bounds.FILE_BYTES)
        else:
            sound = encode_file(path, progress)
        names[path] = sound_name(sound)
        sounds[names[path]] = sound

    def packed(exercise: Exercise) -> Exercise:
        return replace(with_paths(exercise, names.__getitem__), id="")

    tasks = tuple(task.with_exercises(packed) for task in draft.tasks)
    return replace(draft, tasks=tasks), sounds


def _last_word(records: Records, assignment: Assignment) -> datetime:
    """Return when it was last saved or withdrawn. A new edition must be later, by any clock."""
    sql = "SELECT moment FROM removals WHERE kind = 'assignment' AND id = ?"
    withdrawn = (datetime.fromtimestamp(row[0], UTC) for row in records.query(sql, [assignment.id]))
    return max([assignment.saved, *withdrawn])


def set_assignment(
    records: Records, draft: SetAssignment, progress: Progress | None = None
) -> SetAssignment:
    """Keep a new or changed assignment, and queue it for its class if that is on a server.

    The draft's recordings are paths on this computer, or names from an earlier saving.
    """
    assignment, sounds = _with_sounds(records, draft.assignment, progress)
    saved = max(now(), _last_word(records, assignment) + timedelta(milliseconds=1))
    contents = pack_assignment(replace(assignment, saved=saved), sounds)
    assignment, _ = unpack_assignment(contents)  # what a pupil could not open is refused now
    setting = replace(draft, assignment=assignment)
    records.keep_sounds(sounds)
    records.write(_keeping(setting), *_telling_class(records, setting, contents))
    return setting


def _telling_class(
    records: Records, setting: SetAssignment, contents: bytes | None
) -> list[Statement]:
    if (taught := taught_class(records, setting.class_id)) is None:
        return []
    route = file_route(taught.school_class.id, "assignment", setting.assignment.id)
    statements = [queueing(taught.link, route, setting.assignment.title, contents)]
    if contents is None:
        moment = max(now(), setting.assignment.saved).timestamp()
        withdrawal = Removal("assignment", setting.assignment.id, moment)
        statements.append(removals.remembering(taught.link.id, taught.school_class.id, withdrawal))
    return statements


def adopt_assignment(records: Records, contents: bytes, class_id: str) -> bool:
    """Keep an assignment that was set from another computer, and return whether it was news."""
    assignment, sounds = unpack_assignment(contents)
    known = records.query("SELECT revision FROM assignments WHERE id = ?", [assignment.id])
    if known and known[0][0] >= assignment.saved.timestamp():
        return False
    records.keep_sounds(sounds)
    records.write(_keeping(SetAssignment(assignment, class_id)))
    return True


def detach_withdrawn(records: Records, school_class: SchoolClass) -> int:
    """Keep, as assignments by file, those that another computer withdrew, and count them.

    A server of release 1.0.0 does not say which those are, so there it is any that it lacks.
    """
    sql = """SELECT id, revision FROM assignments WHERE class_id = ?
             AND NOT EXISTS (SELECT 1 FROM outbox WHERE instr(route, assignments.id))"""
    noted = school_class.removals
    withdrawn = [
        (key, revision)
        for key, revision in records.query(sql, [school_class.id])
        if key not in school_class.assignments
        and (noted is None or withdraws(noted, key, revision))
    ]
    for edition in withdrawn:
        sql = "UPDATE assignments SET class_id = NULL WHERE id = ? AND revision = ?"
        records.write((sql, edition))
    return len(withdrawn)


def assignment_file(records: Records, assignment: Assignment) -> bytes:
    names = sorted(assignment.sound_names)
    sounds = {name: read_bytes(records.sound_path(name), bounds.FILE_BYTES) for name in names}
    return pack_assignment(assignment, sounds)


def save_assignment(records: Records, assignment: Assignment, path: Path) -> None:
    write_file(path, assignment_file(records, assignment))


def remove_assignment(records: Records, setting: SetAssignment) -> None:
    """Delete an assignment, and withdraw it from its class. Its reports stay, as other takes."""
    deletion = ("DELETE FROM assignments WHERE id = ?", [setting.assignment.id])
    records.write(WIPE, deletion, *_telling_class(records, setting, None))
    records.drop_sounds(setting.assignment)
