"""What was explicitly removed from a class, remembered in case its server forgets."""

from vocaltrainer.classroom.protocol import Removal
from vocaltrainer.classroom.records import Records
from vocaltrainer.store.database import Statement


def remembering(link_id: str, class_id: str, removal: Removal) -> Statement:
    sql = """INSERT INTO removals VALUES (?, ?, ?, ?, ?)
             ON CONFLICT DO UPDATE SET moment = max(moment, excluded.moment)"""
    return sql, [link_id, class_id, removal.kind, removal.id, removal.moment]


def remembered(records: Records, link_id: str, class_id: str) -> tuple[Removal, ...]:
    sql = "SELECT kind, id, moment FROM removals WHERE link_id = ? AND class_id = ?"
    return tuple(Removal(*row) for row in records.query(sql, [link_id, class_id]))
