"""The server's people and classes. A token is shown once, and only its hash is kept."""

import hashlib
import secrets
from pathlib import Path

from vocaltrainer.classroom.databases import server_database
from vocaltrainer.classroom.files.field_types import new_id
from vocaltrainer.classroom.protocol import Person, Pupil, SchoolClass
from vocaltrainer.classroom.server.erasing import Eraser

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
    -- With an expression in any index, SQLite will not overwrite a file a piece at a time.
    DROP INDEX files_by_name;
    CREATE UNIQUE INDEX files_by_name ON files (class_id, kind, id, pupil_id);
    CREATE UNIQUE INDEX assignments_by_name ON files (class_id, kind, id) WHERE pupil_id IS NULL
    """,
)


def _hash(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def _new_token() -> str:
    return f"vt_{secrets.token_hex(TOKEN_BYTES)}"


def _new_code() -> str:
    return "".join(secrets.choice(CODE_LETTERS) for _ in range(2 * CODE_HALF))


class School:
    def __init__(self, home: Path) -> None:
        self.database = server_database(home, MIGRATIONS)
        self.eraser = Eraser(self.database)

    def person(self, token: str) -> Person | None:
        sql = "SELECT id, name, role, class_id FROM people WHERE token_hash = ?"
        rows = self.database.query(sql, [_hash(token)])
        return Person(*rows[0]) if rows else None

    def revoke(self, person_id: str) -> None:
        self.database.write(("UPDATE people SET token_hash = NULL WHERE id = ?", [person_id]))

    def teachers(self) -> dict[str, tuple[str, bool]]:
        """Return, by name, each teacher's id and whether their token is revoked."""
        sql = "SELECT name, id, token_hash IS NULL FROM people WHERE role = 'teacher' ORDER BY name"
        return {name: (id, bool(revoked)) for name, id, revoked in self.database.query(sql)}

    def add_teacher(self, name: str) -> str:
        """Return the new teacher's token."""
        token = _new_token()
        sql = "INSERT INTO people VALUES (?, ?, 'teacher', NULL, ?)"
        self.database.write((sql, [new_id(), name, _hash(token)]))
        return token

    def renew_token(self, person_id: str) -> str:
        token = _new_token()
        sql = "UPDATE people SET token_hash = ? WHERE id = ?"
        self.database.write((sql, [_hash(token), person_id]))
        return token

    def add_pupil(self, class_id: str, name: str) -> tuple[Person, str]:
        pupil, token = Person(new_id(), name, "pupil", class_id), _new_token()
        sql = "INSERT INTO people VALUES (?, ?, 'pupil', ?, ?)"
        self.database.write((sql, [pupil.id, name, class_id, _hash(token)]))
        return pupil, token

    def pupils(self, class_id: str) -> tuple[Pupil, ...]:
        sql = "SELECT id, name, token_hash IS NULL FROM people WHERE class_id = ? ORDER BY rowid"
        rows = self.database.query(sql, [class_id])
        return tuple(Pupil(id, name, bool(revoked)) for id, name, revoked in rows)

    def has_pupil(self, class_id: str, pupil_id: str) -> bool:
        sql = "SELECT 1 FROM people WHERE id = ? AND class_id = ?"
        return bool(self.database.query(sql, [pupil_id, class_id]))

    def remove_pupil(self, pupil_id: str) -> None:
        self.eraser.remove(("DELETE FROM people WHERE id = ?", [pupil_id]))

    def add_class(self, teacher_id: str, name: str) -> str:
        class_id = new_id()
        sql = "INSERT INTO classes VALUES (?, ?, ?, ?)"
        self.database.write((sql, [class_id, name, teacher_id, _new_code()]))
        return class_id

    def renew_code(self, class_id: str) -> None:
        self.database.write(("UPDATE classes SET code = ? WHERE id = ?", [_new_code(), class_id]))

    def remove_class(self, class_id: str) -> None:
        self.eraser.remove(
            ("DELETE FROM people WHERE class_id = ?", [class_id]),
            ("DELETE FROM classes WHERE id = ?", [class_id]),
        )

    def class_with_code(self, code: str) -> str | None:
        """Return the id of a class, from its code in any case, with or without the hyphen."""
        letters = "".join(filter(str.isalnum, code.upper()))
        rows = self.database.query("SELECT id FROM classes WHERE code = ?", [letters])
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
        if reader.role == "pupil":
            return SchoolClass(class_id, name, teacher, assignments)
        shown = f"{code[:CODE_HALF]}-{code[CODE_HALF:]}"
        return SchoolClass(class_id, name, teacher, assignments, shown, self.pupils(class_id))
