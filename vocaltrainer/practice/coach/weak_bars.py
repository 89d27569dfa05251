"""The bars of a piece that went badly on an earlier day, or were mended and may have slipped."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.passage import is_tiny, piece_and_passage
from vocaltrainer.practice.coach.choices import REVIEW_DAYS, Bests, is_routine
from vocaltrainer.practice.review.standing import takes_of_piece, tried, weakest_passage
from vocaltrainer.practice.take.passages import cut_out
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import LibraryEntry, shown_title
from vocaltrainer.store.saved_take import exercise_key

RECENT_DAYS = 30  # a piece that has lain longer is no longer being learnt
MOST_PIECES = 8  # that are looked into, the latest first
SETTLED_DAYS = 3  # a passage that was sung on so many days, and is right, is let go
LONGEST_SECONDS = 30.0  # more is a run-through from some bar, and no passage to keep up


@dataclass(frozen=True)
class DuePassage:
    exercise: Exercise  # in the key and tempo in which it was last sung
    weak: bool  # otherwise it went well, and is due to be kept up


def due_passages(
    store: Store,
    singer_id: int,
    entries: Sequence[LibraryEntry],
    bests: Bests,
    level: Level,
    today: date,
) -> Iterator[DuePassage]:
    """Yield at most one passage of each piece that the singer is learning."""
    last: dict[str, date] = {}
    for key, days in bests.items():
        piece, _ = piece_and_passage(key)
        last[piece] = max(days[-1][0], last.get(piece, date.min))
    sung = [e for e in entries if (today - last.get(e.id, date.min)).days <= RECENT_DAYS]
    pieces = [e for e in sung if not is_routine(e) and (not e.bundled or "song" in e.skills)]
    for entry in sorted(pieces, key=lambda entry: last[entry.id], reverse=True)[:MOST_PIECES]:
        found = list(_passages(store, singer_id, entry, bests, level, today))
        yield from sorted(found, key=lambda due: not due.weak)[:1]


def _passages(
    store: Store, singer_id: int, entry: LibraryEntry, bests: Bests, level: Level, today: date
) -> Iterator[DuePassage]:
    """Go back through the takes. Each speaks for those of its notes not sung since."""
    known: dict[int, NoteResult] = {}
    for take, first in takes_of_piece(store, singer_id, entry.id, known):
        exercise, marks = take.exercise, dict(enumerate(tried(take), first))
        if exercise is None:
            continue
        fresh = [None if index in known else mark for index, mark in marks.items()]
        known |= marks
        waited = (today - date.fromtimestamp(take.created)).days
        key = exercise_key(exercise)
        days = len(bests.get(key, ()))  # on which it was sung
        chosen = key != entry.id and exercise.duration <= LONGEST_SECONDS
        if waited < 1 or not any(fresh) or (key == entry.id and is_tiny(exercise)):
            continue
        if notes := weakest_passage(exercise, fresh, level):
            passage = exercise if chosen else cut_out(exercise, notes, shown_title(entry))
            yield DuePassage(passage, weak=True)
        elif chosen and 0 < days <= SETTLED_DAYS and waited >= REVIEW_DAYS[days - 1]:
            yield DuePassage(exercise, weak=False)
