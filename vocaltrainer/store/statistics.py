"""Sums over a singer's history. They read only the light rows, so they stay quick."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from math import inf
from typing import NamedTuple

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.scoring.kinds import TakeKind, take_kind
from vocaltrainer.store.history import Store
from vocaltrainer.store.saved_take import TakeFilter
from vocaltrainer.store.summary import SUNG_NOTE
from vocaltrainer.store.take_rows import IS_FREE, PIECE_ID, selection, stored_take

WRONG_NOTE_CENTS = 150  # further than any fault of tuning goes
END_TAKES = 500  # at each end of a history: enough to compare them by, and quick to read
TAKE_COLUMNS = {
    "title": "title",
    "exercise": "exercise_id",
    "seconds": "duration",
    "tempo": "tempo",
    "pitch_score": "pitch_score",
    "rhythm_score": "rhythm_score",
    "overall": "overall",
    "lowest_pitch": "low",
    "highest_pitch": "high",
    "longest_note_seconds": "longest",
    "note": "comment",
}


@dataclass(frozen=True)
class Day:
    date: date
    takes: int
    seconds: float  # of singing
    pitch_score: float | None  # the mean; None if no take was scored
    rhythm_score: float | None
    low: float | None
    high: float | None
    longest: float | None


@dataclass(frozen=True)
class SungExercise:
    id: str
    title: str
    takes: int
    last: float  # when it was last sung, in seconds since 1970


class ScoredTake(NamedTuple):
    created: float
    title: str
    pitch_score: float
    rhythm_score: float
    task: tuple[str, int, bool]  # the exercise's id, its tempo, and whether it was sung in time


@dataclass(frozen=True)
class WrongNotes:
    count: int
    of: int  # pitched notes that were sung

    @property
    def share(self) -> float:
        return self.count / self.of if self.of else 0.0


@dataclass(frozen=True)
class SungNotes:
    """The notes of several takes."""

    notes: np.ndarray  # of SUNG_NOTE, in the order sung within each take
    take: np.ndarray  # for each note, which take: 0 is the newest

    def __len__(self) -> int:
        return len(self.notes)

    def latest(self, takes: int) -> "SungNotes":
        return SungNotes(self.notes[self.take < takes], self.take[self.take < takes])

    def column(self, name: str) -> np.ndarray:
        """A wrong note has no "cents", and no interval to or from it has a "stretch"."""
        values = self.notes[name].astype(float)
        if name in ("cents", "stretch"):
            values[self.wrong | (np.roll(self.wrong, 1) & (name == "stretch"))] = np.nan
        return values

    def on_the_tune(self) -> "SungNotes":
        """Leave out takes of mostly wrong notes: they show an unknown tune, and no habit."""
        pitched = np.isfinite(self.notes["cents"])
        known = 2 * np.bincount(self.take, self.wrong) <= np.bincount(self.take, pitched)
        kept = known[self.take]
        return SungNotes(self.notes[kept], self.take[kept])

    @property
    def wrong(self) -> np.ndarray:
        return np.abs(self.notes["cents"]) > WRONG_NOTE_CENTS

    def wrong_notes(self) -> WrongNotes:
        cents = self.notes["cents"]
        return WrongNotes(int(self.wrong.sum()), int(np.isfinite(cents).sum()))


def days(store: Store, singer_id: int, filters: TakeFilter | None = None) -> list[Day]:
    """Return each day of practice, oldest first."""
    condition, values = selection(singer_id, filters)
    rows = store.database.query(
        "SELECT day, count(*), sum(duration), "
        "avg(CASE WHEN counts THEN pitch_score END), avg(CASE WHEN counts THEN rhythm_score END), "
        f"min(low), max(high), max(longest) FROM takes WHERE {condition} GROUP BY day ORDER BY day",
        values,
    )
    return [Day(date.fromordinal(day), *rest) for day, *rest in rows]


def sung_exercises(store: Store, singer_id: int) -> list[SungExercise]:
    """Return what the singer has sung, most recent first. Free recordings have an empty id."""
    rows = store.database.query(
        f"SELECT {PIECE_ID}, exercise_id, title, count(*), max(created) AS last FROM takes "
        "WHERE singer_id = ? AND deleted IS NULL GROUP BY exercise_id ORDER BY last DESC",
        [singer_id],
    )
    pieces: dict[str, SungExercise] = {}
    for piece, exercise_id, title, takes, last in rows:
        known = pieces.get(piece, SungExercise(piece, _piece_title(title), 0, last))
        title = title if exercise_id == piece else known.title
        pieces[piece] = SungExercise(piece, title, known.takes + takes, known.last)
    return list(pieces.values())


def _piece_title(title: str) -> str:
    """Return a passage's title without its bars, which are the last clause or two with a digit."""
    return re.sub(r"(?s)(.*), [^,]*\d[^,]*(, [^,]*)?$", r"\1", title)


def daily_bests(store: Store, singer_id: int) -> dict[str, list[tuple[date, float]]]:
    """Return each exercise's best overall score on each day that it was sung, oldest first."""
    rows = store.database.query(
        "SELECT exercise_id, day, max(overall) FROM takes WHERE singer_id = ? "
        "AND deleted IS NULL AND counts GROUP BY exercise_id, day ORDER BY exercise_id, day",
        [singer_id],
    )
    bests: dict[str, list[tuple[date, float]]] = {}
    for exercise_id, day, overall in rows:
        bests.setdefault(exercise_id, []).append((date.fromordinal(day), overall))
    return bests


def recent_notes(
    store: Store,
    singer_id: int,
    takes: int,
    filters: TakeFilter | None = None,
    *,
    with_free: bool = False,
) -> SungNotes:
    """Return the notes of the latest scored takes, and of free recordings if they are asked for."""
    condition, values = selection(singer_id, filters)
    kinds = f"(counts OR {IS_FREE})" if with_free else "counts"
    rows = store.database.query(
        f"SELECT notes FROM takes JOIN take_notes USING (id) WHERE {condition} AND {kinds} "
        "ORDER BY created DESC LIMIT ?",
        [*values, takes],
    )
    counts = [len(notes) // SUNG_NOTE.itemsize for (notes,) in rows]
    joined = np.frombuffer(b"".join(notes for (notes,) in rows), SUNG_NOTE)
    return SungNotes(joined, np.repeat(np.arange(len(rows)), np.array(counts, int)))


def recent_kinds(
    store: Store, singer_id: int, takes: int, *, before: float = inf
) -> list[TakeKind]:
    """Return the kinds of the latest scored takes, newest first. It opens each, so ask for few."""
    rows = store.database.query(
        "SELECT id FROM takes WHERE singer_id = ? AND deleted IS NULL AND counts AND created < ? "
        "ORDER BY created DESC LIMIT ?",
        [singer_id, before, takes],
    )
    kinds = []
    for (take_id,) in rows:
        with suppress(VocalTrainerError):  # History says what is wrong with it
            if result := stored_take(store.database, take_id).result:
                kinds.append(take_kind(result))
    return kinds


def ranges(store: Store, singer_id: int) -> list[tuple[date, VoiceRange]]:
    """Return each range that was measured or chosen for the profile, oldest first."""
    rows = store.database.query(
        "SELECT created, low, high FROM ranges WHERE singer_id = ? ORDER BY created", [singer_id]
    )
    return [(date.fromtimestamp(created), VoiceRange(low, high)) for created, low, high in rows]


def scores(store: Store, singer_id: int, filters: TakeFilter | None = None) -> list[ScoredTake]:
    """Return the scored takes, oldest first: of a long history, those at its two ends."""
    condition, values = selection(singer_id, filters)
    ends = " UNION ".join(
        f"SELECT * FROM (SELECT id FROM takes WHERE {condition} AND counts "
        f"ORDER BY created {order} LIMIT {END_TAKES})"
        for order in ("ASC", "DESC")
    )
    rows = store.database.query(
        "SELECT created, title, pitch_score, rhythm_score, exercise_id, tempo, substr(notes, 1, ?) "
        f"FROM takes JOIN take_notes USING (id) WHERE id IN ({ends}) ORDER BY created",
        [SUNG_NOTE.itemsize, *values, *values],
    )
    first_notes = np.frombuffer(b"".join(row[-1] for row in rows), SUNG_NOTE)
    timed = np.isfinite(first_notes["late"]).tolist()
    return [
        ScoredTake(created, title, pitch, rhythm, (exercise_id, round(tempo), in_time))
        for (created, title, pitch, rhythm, exercise_id, tempo, _), in_time in zip(
            rows, timed, strict=True
        )
    ]


def take_table(store: Store, singer_id: int, filters: TakeFilter | None = None) -> list[tuple]:
    """Return the time of each take and its TAKE_COLUMNS, oldest first."""
    condition, values = selection(singer_id, filters)
    columns = ", ".join(TAKE_COLUMNS.values())
    return store.database.query(
        f"SELECT created, {columns} FROM takes WHERE {condition} ORDER BY created", values
    )
