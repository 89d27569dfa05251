"""What this computer remembers of classes, as a pupil and as a teacher."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Literal

from vocaltrainer.classroom.databases import class_database
from vocaltrainer.classroom.files.assignment import Assignment, with_paths
from vocaltrainer.classroom.files.comments import Comment
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.formats.files import write_file
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.store.vital import CLASS_FILE, was_made

WIPE = ("PRAGMA secure_delete = ON", ())  # deleted rows are overwritten, not only unlinked

MIGRATIONS = (
    """
    -- Servers that the user has joined or signed in to, and what waits to be sent to them.
    CREATE TABLE links (
        id TEXT PRIMARY KEY,  -- the person's id on the server
        singer_id INTEGER,  -- NULL for a teacher
        name TEXT NOT NULL,
        address TEXT NOT NULL,
        token TEXT NOT NULL,  -- empty once the server has revoked it
        certificate TEXT NOT NULL
    );
    CREATE TABLE classes (
        link_id TEXT NOT NULL REFERENCES links ON DELETE CASCADE,
        id TEXT NOT NULL,
        document BLOB NOT NULL,
        fetched INTEGER NOT NULL DEFAULT 0,  -- the number of the last file taken from the server
        PRIMARY KEY (link_id, id)
    );
    CREATE TABLE outbox (
        number INTEGER PRIMARY KEY AUTOINCREMENT,
        link_id TEXT NOT NULL REFERENCES links ON DELETE CASCADE,
        route TEXT NOT NULL,
        title TEXT NOT NULL,
        refusal TEXT NOT NULL DEFAULT '',
        contents BLOB,  -- NULL asks the server to delete the file
        UNIQUE (link_id, route)
    );

    -- A pupil's side, for each profile.
    CREATE TABLE identities (
        singer_id INTEGER PRIMARY KEY,
        pupil_id TEXT NOT NULL,
        name TEXT NOT NULL
    );
    CREATE TABLE received (
        singer_id INTEGER NOT NULL,
        id TEXT NOT NULL,
        revision REAL NOT NULL,
        link_id TEXT REFERENCES links ON DELETE CASCADE,
        document BLOB NOT NULL,
        PRIMARY KEY (singer_id, id)
    );
    CREATE TABLE handed (
        report_id TEXT PRIMARY KEY,
        singer_id INTEGER NOT NULL,
        pupil_id TEXT NOT NULL,
        take_id TEXT NOT NULL,
        task_id TEXT,
        overall REAL
    );
    CREATE TABLE feedback (
        owner INTEGER NOT NULL,  -- a singer's id
        report_id TEXT NOT NULL,
        revision REAL NOT NULL,
        document BLOB NOT NULL,
        PRIMARY KEY (owner, report_id)
    );

    -- A teacher's side.
    CREATE TABLE assignments (
        id TEXT PRIMARY KEY,
        revision REAL NOT NULL,
        class_id TEXT,  -- NULL if it goes out by file
        expected BLOB NOT NULL,  -- names, as JSON
        document BLOB NOT NULL
    );
    CREATE TABLE reports (
        pupil_id TEXT NOT NULL,
        id TEXT NOT NULL,
        class_id TEXT,  -- NULL if it came by file
        assignment_id TEXT,
        has_audio INTEGER NOT NULL,
        summary BLOB NOT NULL,
        contents BLOB NOT NULL,
        PRIMARY KEY (pupil_id, id)
    );
    CREATE INDEX reports_by_assignment ON reports (assignment_id);
    CREATE TABLE comments (
        owner TEXT NOT NULL,  -- a pupil's id
        report_id TEXT NOT NULL,
        revision REAL NOT NULL,
        document BLOB NOT NULL,
        PRIMARY KEY (owner, report_id)
    )
    """,
    """
    -- What it takes to make up for a server that is restored from a backup.
    ALTER TABLE links ADD COLUMN standing TEXT NOT NULL DEFAULT 'accepted';
    UPDATE links SET standing = 'ended' WHERE token = '';
    ALTER TABLE classes DROP COLUMN fetched;
    CREATE TABLE listed (  -- the files that the server had when it was last asked
        link_id TEXT NOT NULL,
        class_id TEXT NOT NULL,
        route TEXT NOT NULL,
        number INTEGER NOT NULL,
        revision REAL NOT NULL,
        PRIMARY KEY (link_id, class_id, route),
        FOREIGN KEY (link_id, class_id) REFERENCES classes ON DELETE CASCADE ON UPDATE CASCADE
    );
    CREATE TABLE sent (  -- a pupil's reports, as the server took them
        link_id TEXT NOT NULL REFERENCES links ON DELETE CASCADE,
        route TEXT NOT NULL,
        title TEXT NOT NULL,
        has_audio INTEGER NOT NULL,
        contents BLOB NOT NULL,
        PRIMARY KEY (link_id, route)
    );
    CREATE TABLE removals (  -- ids alone, which outlive the class and a signing out
        link_id TEXT NOT NULL,
        class_id TEXT NOT NULL,
        kind TEXT NOT NULL,
        id TEXT NOT NULL,
        moment REAL NOT NULL,
        PRIMARY KEY (link_id, class_id, kind, id)
    )
    """,
)


def has_records(home: Path) -> bool:
    return was_made(home / CLASS_FILE)


class Records:
    """Safe from any thread. It holds no path but names within its own folder."""

    def __init__(self, home: Path) -> None:
        self.folder = home.absolute() / "class"
        database = class_database(home, MIGRATIONS)
        self.query, self.write = database.query, database.write

    def keep_comment(
        self, table: Literal["feedback", "comments"], owner: int | str, comment: Comment
    ) -> bool:
        """Keep a comment unless a wording as recent is here, and return whether it was news."""
        sql = f"""INSERT OR REPLACE INTO {table} SELECT ?, ?, ?, ? WHERE NOT EXISTS
                  (SELECT 1 FROM {table} WHERE owner = ? AND report_id = ? AND revision >= ?)"""
        key = [owner, comment.report_id, comment.written.timestamp()]
        return self.write((sql, [*key, to_json(comment), *key])) > 0

    def sound_path(self, name: str) -> Path:
        return self.folder / "sounds" / Path(name).name

    def keep_sounds(self, sounds: Mapping[str, bytes]) -> None:
        for name, sound in sounds.items():
            path = self.sound_path(name)
            path.parent.mkdir(exist_ok=True)
            write_file(path, sound)

    def drop_sounds(self, assignment: Assignment) -> None:
        """Delete the sounds of a removed assignment, except those that another one uses."""
        rows = self.query("SELECT document FROM received UNION SELECT document FROM assignments")
        used = {name for (row,) in rows for name in from_json(row, Assignment).sound_names}
        for name in assignment.sound_names - used:
            self.sound_path(name).unlink(missing_ok=True)

    def playable(self, exercise: Exercise, exercise_id: str = "") -> Exercise:
        """Return an assignment's exercise with the paths of its sounds on this computer."""
        located = with_paths(exercise, lambda name: str(self.sound_path(name)))
        return replace(located, id=exercise_id)
