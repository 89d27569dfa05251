"""Takes as rows of the database."""

import zlib
from dataclasses import astuple, fields, replace
from datetime import date
from typing import Any

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_json, to_json
from vocaltrainer.language import tr
from vocaltrainer.pitch.track import Track
from vocaltrainer.store.database import Database, Statement
from vocaltrainer.store.saved_take import Take, TakeFilter, TakeRow, exercise_key
from vocaltrainer.store.summary import summarise

SHORTEST_PREFIX = 4  # letters of an id that may stand for the whole
PIECE_ID = (  # a take's exercise id, without the "#8-16" of a passage
    "CASE WHEN exercise_id GLOB '*#[0-9]*-[0-9]*' "
    "THEN substr(exercise_id, 1, length(rtrim(exercise_id, '0123456789-')) - 1) "
    "ELSE exercise_id END"
)
IS_FREE = "tempo IS NULL"  # only a take with no exercise has none
ROW_COLUMNS = ", ".join(field.name for field in fields(TakeRow))


def insertion(take: Take, track: Track) -> list[Statement]:
    """Return the statements that add a take, and do nothing if it is there already."""
    exercise, result = take.exercise, take.result
    reach, notes = summarise(take, track)
    low, high, longest = astuple(reach)
    row = {
        "singer_id": take.singer_id,
        "created": take.created,
        "id": take.id,
        "day": date.fromtimestamp(take.created).toordinal(),
        "title": take.title,
        "exercise_id": exercise_key(exercise),
        "duration": take.duration,
        "pitch_score": result and float(result.pitch_score),
        "rhythm_score": result and float(result.rhythm_score),
        "overall": result and float(result.overall),
        "tempo": exercise and float(exercise.tempo),
        "low": low,
        "high": high,
        "longest": longest,
        "counts": bool(result) and len(notes) > 0 and not (take.recovered or take.ends_early),
        "comment": take.comment,
        "recovered": take.recovered,
        "has_audio": take.has_audio,
    }
    document = {
        "id": take.id,
        "backing": exercise and exercise.backing and exercise.backing.path,
        "teacher": exercise and exercise.teacher and exercise.teacher.path,
        "take": zlib.compress(to_json(take)),
    }
    return [
        _insert("takes", row),
        _insert("take_notes", {"id": take.id, "notes": notes.tobytes()}),
        _insert("take_documents", document),
    ]


def renewal(take: Take, track: Track) -> list[Statement]:
    """Return the statements that store a take's document and summary anew."""
    reach, notes = summarise(take, track)
    return [
        (
            "UPDATE takes SET low = ?, high = ?, longest = ? WHERE id = ?",
            [*astuple(reach), take.id],
        ),
        ("UPDATE take_notes SET notes = ? WHERE id = ?", [notes.tobytes(), take.id]),
        (
            "UPDATE take_documents SET take = ? WHERE id = ?",
            [zlib.compress(to_json(take)), take.id],
        ),
    ]


def _insert(table: str, row: dict[str, Any]) -> Statement:
    places = ", ".join("?" * len(row))
    sql = f"INSERT INTO {table} ({', '.join(row)}) VALUES ({places}) ON CONFLICT DO NOTHING"
    return sql, list(row.values())


def selection(singer_id: int | None, filters: TakeFilter | None = None) -> Statement:
    """Return the condition, and its values, for the takes that pass and are not deleted."""
    filters = filters or TakeFilter()
    passages = filters.with_passages and filters.exercise_id
    tests = {
        "singer_id = ?": singer_id,
        f"{PIECE_ID if passages else 'exercise_id'} = ?": filters.exercise_id,
        "day >= ?": filters.first_day and filters.first_day.toordinal(),
        "day <= ?": filters.last_day and filters.last_day.toordinal(),
    }
    chosen = {test: value for test, value in tests.items() if value is not None}
    return " AND ".join(["deleted IS NULL", *chosen]), list(chosen.values())


def take_row(values: tuple[Any, ...]) -> TakeRow:
    row: list[Any] = [*values[:-3], *map(bool, values[-3:])]
    return TakeRow(*row)


def stored_take(database: Database, take_id: str) -> Take:
    """Return the take with that id, or the only one whose id begins so."""
    prefix = take_id.strip().lower()
    found = database.query(
        "SELECT take, singer_id, comment, has_audio FROM takes JOIN take_documents USING (id) "
        "WHERE id >= ?1 AND id < ?1 || '~' AND deleted IS NULL LIMIT 2",
        [prefix if prefix.isascii() else ""],
    )
    if len(found) != 1 or len(prefix) < SHORTEST_PREFIX or not prefix.isascii():
        raise VocalTrainerError(tr("There is no take with the id “{id}”.", id=take_id))
    document, singer_id, comment, has_audio = found[0]
    try:
        take = from_json(zlib.decompress(document), Take)
    except zlib.error as error:
        raise VocalTrainerError(tr("The contents are damaged: {cause}", cause=error)) from error
    return replace(take, singer_id=singer_id, comment=comment, has_audio=bool(has_audio))
