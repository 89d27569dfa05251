"""Finding the notes of free recordings that were stored without them, as by release 1.0.0."""

from collections.abc import Sequence
from dataclasses import replace

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.progress import Progress
from vocaltrainer.store.history import Store
from vocaltrainer.store.take_rows import IS_FREE, renewal, selection, stored_take


def unread_recordings(store: Store, singer_id: int) -> list[str]:
    """Return the ids of those that have a track to read, newest first."""
    condition, values = selection(singer_id)
    rows = store.database.query(
        f"SELECT id FROM takes JOIN take_notes USING (id) WHERE {condition} AND {IS_FREE} "
        "AND length(notes) = 0 ORDER BY created DESC",
        values,
    )
    return [take_id for (take_id,) in rows if store.files.analysis(take_id).exists()]


def read_recordings(store: Store, take_ids: Sequence[str], progress: Progress) -> list[str]:
    """Store their notes, and return the ids of any that failed. Slow, but it may be stopped.

    Each is given its singer's present tuning for good, in the spare record too, so that a rebuilt
    database holds the same notes.
    """
    failed = []
    for done, take_id in enumerate(take_ids):
        progress(done / len(take_ids))
        try:
            take = stored_take(store.database, take_id)
            spare, track = store.files.read_analysis(take_id)
            tuning = spare.tuning or store.singer(take.singer_id).tuning
            store.files.write_analysis(replace(spare, tuning=tuning), track)
            store.database.write(*renewal(replace(take, tuning=tuning), track))
        except (OSError, VocalTrainerError):  # History says what is wrong with it
            failed.append(take_id)
    return failed
