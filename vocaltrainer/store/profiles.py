"""Singers, with the history of their range and their voice checks."""

import json
import time
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import (
    NewerVersionError,
    from_json,
    from_versioned_json,
    to_json,
)
from vocaltrainer.formats.files import write_file
from vocaltrainer.language import tr
from vocaltrainer.music.singer import Singer
from vocaltrainer.store.database import Database, Statement

SPARE_FILE = "profiles.json"
VERSION = 1


@dataclass(frozen=True)
class _Spare:
    """A copy of the three small tables. Takes have their spare copies beside their tracks."""

    version: int = VERSION
    singers: tuple[tuple[int, str], ...] = ()
    ranges: tuple[tuple[int, float, int, int], ...] = ()
    checks: tuple[tuple[int, float, str], ...] = ()


def _read_spare(path: Path) -> _Spare:
    """Return the spare copy, or an empty one if it is missing or damaged."""
    try:
        return from_versioned_json(path.read_bytes(), _Spare, VERSION)
    except NewerVersionError as error:
        message = tr("{name} is from a newer version of the app.", name=path)
        raise VocalTrainerError(message) from error
    except (OSError, VocalTrainerError):
        return _Spare()


def first_rows(home: Path) -> list[Statement]:
    """Return the profiles of a new database: those of the spare copy, or else one singer."""
    spare = _read_spare(home / SPARE_FILE)
    singers = spare.singers or ((1, _profile(Singer(name=tr("Me")))),)
    return [
        *(("INSERT INTO singers VALUES (?, ?)", row) for row in singers),
        *(("INSERT INTO ranges VALUES (?, ?, ?, ?)", row) for row in spare.ranges),
        *(("INSERT INTO checks VALUES (?, ?, ?)", row) for row in spare.checks),
    ]


def keep_spare(database: Database) -> None:
    tables = {
        name: database.query(f"SELECT * FROM {name}") for name in ("singers", "ranges", "checks")
    }
    path = database.path.with_name(SPARE_FILE)
    with suppress(OSError, VocalTrainerError):  # the database already has the change
        _read_spare(path)  # refuses a newer one, which must not be written over
        write_file(path, json.dumps({"version": VERSION, **tables}))


def singers(database: Database) -> list[Singer]:
    rows = database.query("SELECT id, profile FROM singers ORDER BY id")
    return [replace(from_json(profile, Singer), id=singer_id) for singer_id, profile in rows]


def save_singer(database: Database, singer: Singer) -> Singer:
    before = next((known for known in singers(database) if known.id == singer.id), None)
    if before:
        database.write(
            ("UPDATE singers SET profile = ? WHERE id = ?", [_profile(singer), singer.id])
        )
    else:
        added = database.write(
            ("INSERT INTO singers VALUES (?, ?)", [singer.id or None, _profile(singer)])
        )
        singer = replace(singer, id=added)
    if singer.range and singer.range != (before and before.range):
        row = [singer.id, time.time(), int(singer.range.low), int(singer.range.high)]
        database.write(("INSERT INTO ranges VALUES (?, ?, ?, ?)", row))
    keep_spare(database)
    return singer


def _profile(singer: Singer) -> str:
    return to_json(singer).decode()
