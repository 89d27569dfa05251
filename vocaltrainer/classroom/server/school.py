"""The server's people and classes. A token is shown once, and only its hash is kept."""

import hashlib
import secrets
import time
from dataclasses import replace
from pathlib import Path

from vocaltrainer.classroom.databases import server_database
from vocaltrainer.classroom.files.field_types import new_id
from vocaltrainer.classroom.protocol import (
    Person,
    Pupil,
    Removal,
    SchoolClass,
    code_letters,
    retired,
)
from vocaltrainer.classroom.records import WIPE
from vocaltrainer.classroom.server.erasing import Eraser
from vocaltrainer.classroom.server.tickets import Ticket
from vocaltrainer.store.database import Statement

TOKEN_BYTES = 32  # too many to guess, so a plain hash protects a token as well as a slow one
CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that reads like another: no 0, O, 1, I, L
CODE_HALF = 4  # two groups of four give 850 billion codes

MIGRATIONS = (
    """
    CREATE TABLE people (
        id TEXT PRIMARY KEY,
        name TEXT NOT NULL,
        role TEXT NOT NULL,
        class_id TEXT REFERENCES classes ON DELETE CASCADE,
        token_hash TEXT UNIQUE
    );
    CREATE INDEX people_by_class ON people (class_id);
    CREATE TABLE classes (
        id TEXT PRIMARY KEY,
        name TEXT NOT NULL,
        teacher_id TEXT NOT NULL REFERENCES people,
        code TEXT NOT NULL UNIQUE
    );
    CREATE TABLE files (
        number INTEGER PRIMARY KEY AUTOINCREMENT,
        class_id TEXT NOT NULL REFERENCES classes ON DELETE CASCADE,
        pupil_id TEXT REFERENCES people ON DELETE CASCADE,
        kind TEXT NOT NULL,
        id TEXT NOT NULL,
        revision REAL NOT NULL,
        contents BLOB NOT NULL
    );
    CREATE UNIQUE INDEX files_by_name ON files (class_id, kind, id, coalesce(pupil_id, ''));
    CREATE INDEX files_by_pupil ON files (pupil_id)
    """,
    """
    -- Ids alone. They tell a client what was removed from what a restore has lost.
    CREATE TABLE removals (
        class_id TEXT NOT NULL,
        kind TEXT NOT NULL,
        id TEXT NOT NULL,
        moment REAL NOT NULL DEFAULT 0,
        PRIMARY KEY (class_id, kind, id)
    );
    INSERT INTO removals (class_id, kind, id)
        SELECT class_id, 'token', id FROM people WHERE role = 'pupil' AND token_hash IS NULL
    """,
    """
    -- With an expression in any index, SQLite will not overwrite a file a piece at a time.
    DROP INDEX files_by_name;
    CREATE UNIQUE INDEX files_by_name ON files (class_id, kind, id, pupil_id);
    CREATE UNIQUE INDEX assignments_by_name ON files (class_id, kind, id) WHERE pupil_id IS NULL
    """,
)


def hash_of(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _new_token() -> str:
    return f"vt_{secrets.token_hex(TOKEN_BYTES)}"


def new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(2 * CODE_HALF))


def is_code(letters: str) -> bool:
    return len(letters) == 2 * CODE_HALF and set(letters) <= set(CODE_LETTERS)


def _noting_pupil(kind: str, person_id: str) -> Statement:
    sql = """INSERT OR IGNORE INTO removals (class_id, kind, id)
             SELECT class_id, ?, id FROM people WHERE id = ? AND role = 'pupil'"""
    return sql, [kind, person_id]


def _noting(class_id: str, removal: Removal) -> Statement:
    sql = """INSERT INTO removals VALUES (?, ?, ?, ?)
             ON CONFLICT DO UPDATE SET moment = max(moment, excluded.moment)"""
    return sql, [class_id, removal.kind, removal.id, removal.moment]


class School:
    def __init__(self, home: Path) -> None:
        self.database = server_database(home, MIGRATIONS)
        self.eraser = Eraser(self.database)

    def person(self, token: str) -> Person | None:
        sql = "SELECT id, name, role, class_id FROM people WHERE token_hash = ?"
        rows = self.database.query(sql, [hash_of(token)])
        return Person(*rows[0]) if rows else None

    def revoke(self, person_id: str) -> None:
        sql = "UPDATE people SET token_hash = NULL WHERE id = ?"
        self.database.write(_noting_pupil("token", person_id), (sql, [person_id]))

    def teachers(self) -> dict[str, tuple[str, bool]]:
        """Return, by name, each teacher's id and whether their token is revoked."""
        sql = "SELECT name, id, token_hash IS NULL FROM people WHERE role = 'teacher' ORDER BY name"
        return {name: (id, bool(revoked)) for name, id, revoked in self.database.query(sql)}

    def add_teacher(self, name: str) -> str:
        """Return the new teacher's token."""
        token = _new_token()
        sql = "INSERT INTO people VALUES (?, ?, 'teacher', NULL, ?)"
        self.database.write((sql, [new_id(), name, hash_of(token)]))
        return token

    def renew_token(self, person_id: str) -> str:
        token = _new_token()
        sql = "UPDATE people SET token_hash = ? WHERE id = ?"
        self.database.write((sql, [hash_of(token), person_id]))
        return token

    def add_pupil(self, class_id: str, name: str) -> tuple[Person, str]:
        pupil, token = Person(new_id(), name, "pupil", class_id), _new_token()
        sql = "INSERT INTO people VALUES (?, ?, 'pupil', ?, ?)"
        self.database.write((sql, [pupil.id, name, class_id, hash_of(token)]))
        return pupil, token

    def pupils(self, class_id: str, only: str | None = None) -> tuple[Pupil, ...]:
        sql = """SELECT people.id, people.name, token_hash, teacher_id FROM people
                 JOIN classes ON classes.id = class_id
                 WHERE class_id = ? AND people.id = coalesce(?, people.id) ORDER BY people.rowid"""
        return tuple(
            Pupil(id, name, ticket=Ticket(class_id, id, token_hash, name).sealed(teacher_id))
            if token_hash
            else Pupil(id, name, revoked=True)
            for id, name, token_hash, teacher_id in self.database.query(sql, [class_id, only])
        )

    def has_pupil(self, class_id: str, pupil_id: str) -> bool:
        sql = "SELECT 1 FROM people WHERE id = ? AND class_id = ?"
        return bool(self.database.query(sql, [pupil_id, class_id]))

    def remove_pupil(self, pupil_id: str) -> None:
        deletion = ("DELETE FROM people WHERE id = ?", [pupil_id])
        self.eraser.remove(_noting_pupil("pupil", pupil_id), deletion)

    def add_class(self, teacher_id: str, name: str) -> str:
        class_id = new_id()
        sql = "INSERT INTO classes VALUES (?, ?, ?, ?)"
        self.database.write((sql, [class_id, name, teacher_id, new_code()]))
        return class_id

    def teacher_id(self, class_id: str) -> str | None:
        rows = self.database.query("SELECT teacher_id FROM classes WHERE id = ?", [class_id])
        return rows[0][0] if rows else None

    def code(self, class_id: str) -> str:
        return self.database.query("SELECT code FROM classes WHERE id = ?", [class_id])[0][0]

    def renew_code(self, class_id: str) -> None:
        renewal = ("UPDATE classes SET code = ? WHERE id = ?", [new_code(), class_id])
        self.database.write(_noting(class_id, retired(self.code(class_id))), renewal)

    def remove_class(self, class_id: str) -> None:
        self.eraser.remove(
            _noting(class_id, Removal("class", class_id)),
            ("DELETE FROM people WHERE class_id = ?", [class_id]),
            ("DELETE FROM classes WHERE id = ?", [class_id]),
        )

    def removals(self, class_id: str) -> tuple[Removal, ...]:
        sql = "SELECT kind, id, moment FROM removals WHERE class_id = ? ORDER BY rowid"
        return tuple(Removal(*row) for row in self.database.query(sql, [class_id]))

    def withdraw(self, class_id: str, assignment_id: str) -> None:
        """Withdraw an assignment in all its editions so far, whatever the teacher's clock said."""
        sql = "SELECT revision FROM files WHERE class_id = ? AND kind = 'assignment' AND id = ?"
        saved = [row[0] for row in self.database.query(sql, [class_id, assignment_id])]
        moment = max([time.time(), *saved])
        self.note_removal(class_id, Removal("assignment", assignment_id, moment))

    def note_removal(self, class_id: str, removal: Removal) -> None:
        """Keep a note of a removal, and erase the edition of an assignment that it covers."""
        sql = """DELETE FROM files WHERE kind = 'assignment'
                 AND class_id = ? AND kind = ? AND id = ? AND revision <= ?"""
        deletion = (sql, [class_id, removal.kind, removal.id, removal.moment])
        self.database.write(WIPE, _noting(class_id, removal), deletion)

    def class_with_code(self, code: str) -> str | None:
        rows = self.database.query("SELECT id FROM classes WHERE code = ?", [code_letters(code)])
        return rows[0][0] if rows else None

    def class_ids(self, person: Person) -> list[str]:
        if person.class_id:
            return [person.class_id]
        sql = "SELECT id FROM classes WHERE teacher_id = ? ORDER BY rowid"
        return [id for (id,) in self.database.query(sql, [person.id])]

    def describe(self, class_id: str, reader: Person) -> SchoolClass:
        """Return a class as `reader` may see it."""
        sql = """SELECT classes.name, people.name, code FROM classes
                 JOIN people ON people.id = teacher_id WHERE classes.id = ?"""
        ((name, teacher, code),) = self.database.query(sql, [class_id])
        sql = "SELECT id FROM files WHERE class_id = ? AND kind = 'assignment'"
        assignments = tuple(id for (id,) in self.database.query(sql, [class_id]))
        seen, removals = SchoolClass(class_id, name, teacher, assignments), self.removals(class_id)
        if reader.role == "pupil":
            withdrawn = tuple(each for each in removals if each.kind == "assignment")
            ticket = "".join(own.ticket for own in self.pupils(class_id, reader.id))
            return replace(seen, removals=withdrawn, ticket=ticket)
        shown = f"{code[:CODE_HALF]}-{code[CODE_HALF:]}"
        return replace(seen, code=shown, pupils=self.pupils(class_id), removals=removals)
