"""Taking back what a restore has lost, from the teacher's app or from a pupil's ticket.

Each step can be repeated, in any order. None undoes a removal, or changes a person who is here.
"""

from vocaltrainer.classroom.files import bounds
from vocaltrainer.classroom.files.field_types import tidy_name
from vocaltrainer.classroom.protocol import (
    Pupil,
    Removal,
    SchoolClass,
    code_letters,
    forgotten,
    retired,
)
from vocaltrainer.classroom.server.school import School, is_code, new_code
from vocaltrainer.classroom.server.tickets import read_ticket
from vocaltrainer.store.database import Statement

_REMOVED = "EXISTS (SELECT 1 FROM removals WHERE class_id = ? AND kind = ? AND id = ?)"


def admitting(class_id: str, pupil: Pupil) -> Statement:
    """Return the statement that puts a pupil back, with their token unless it was revoked."""
    ticket = None if pupil.revoked else read_ticket(pupil.ticket)
    sql = f"""INSERT OR IGNORE INTO people
              SELECT ?, ?, 'pupil', ?, CASE WHEN NOT {_REMOVED} THEN ? END
              WHERE NOT {_REMOVED} AND (SELECT count(*) FROM people WHERE class_id = ?) < ?"""
    person = [pupil.id, tidy_name(pupil.name), class_id]
    token = [class_id, "token", pupil.id, ticket.token_hash if ticket else None]
    return sql, [*person, *token, class_id, "pupil", pupil.id, class_id, bounds.CLASS_PUPILS]


def _code_for(school: School, known: SchoolClass) -> str:
    """Return the code that the teacher knows if it can be used, or else a new one."""
    code = code_letters(known.code)
    is_free = is_code(code) and school.class_with_code(code) is None
    return code if is_free and retired(code) not in school.removals(known.id) else new_code()


def reopen_class(school: School, teacher_id: str, known: SchoolClass) -> None:
    """Make a class again, unless it is here or was erased."""
    sql = f"INSERT OR IGNORE INTO classes SELECT ?, ?, ?, ? WHERE NOT {_REMOVED}"
    row = [known.id, known.name, teacher_id, _code_for(school, known)]
    school.database.write((sql, [*row, known.id, "class", known.id]))


def _repeat(school: School, class_id: str, removal: Removal) -> None:
    if removal.kind == "pupil" and school.has_pupil(class_id, removal.id):
        school.remove_pupil(removal.id)
    elif removal.kind == "token" and school.has_pupil(class_id, removal.id):
        school.revoke(removal.id)
    else:
        school.note_removal(class_id, removal)


def catch_up(school: School, known: SchoolClass) -> None:
    """Add to a class the removals, the code and the pupils that its teacher knows of."""
    for removal in forgotten(known.removals or (), school.removals(known.id)):
        if removal.kind != "class":
            _repeat(school, known.id, removal)
    if retired(school.code(known.id)) in school.removals(known.id):
        sql = "UPDATE classes SET code = ? WHERE id = ?"
        school.database.write((sql, [_code_for(school, known), known.id]))
    present = {pupil.id for pupil in school.pupils(known.id)}
    absent = [pupil for pupil in known.pupils if pupil.id not in present]
    school.database.write(*(admitting(known.id, pupil) for pupil in absent))
