"""How each note of a piece went when it was last sung, and which passage needs work most."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.passage import piece_and_passage
from vocaltrainer.music.phrasing import short_phrases
from vocaltrainer.practice.take.loop import is_wrong
from vocaltrainer.scoring.levels import Level
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.store.history import Store
from vocaltrainer.store.saved_take import Take, exercise_key

MOST_ROWS, MOST_OPENED = 500, 30  # takes of one piece that are listed, and that are read
FAULTS = {"good": 0.0, "close": 0.25, "off": 0.6, "missed": 1.0}  # a wrong note is 1 as well
WEAK = 0.6  # of faults in a phrase: one bad note, or three doubtful ones
NEIGHBOUR_SHARE = 0.5  # of the weakest phrase's faults, for the one beside it to be taken in
CLOSE_SHARE = 1 / 3  # of a bar's notes, for the bar to be called close
SAME_SEMITONES = 0.01

Marks = Sequence[NoteResult | None]  # None for a note that has not been tried


def latest_marks(store: Store, singer_id: int, whole: Exercise) -> list[NoteResult | None]:
    """Return each note's latest mark, from takes of the whole or of a passage, in any key."""
    piece, own = piece_and_passage(exercise_key(whole))
    skipped = own.start if own else 0
    marks: dict[int, NoteResult] = {}
    for take, first in takes_of_piece(store, singer_id, piece, marks):
        if take.exercise and agree(whole.notes, skipped, take.exercise.notes, first):
            marks |= {i: mark for i, mark in enumerate(tried(take), first) if i not in marks}
        if len(marks) >= len(whole.notes) and not own:
            break
    return [marks.get(skipped + index) for index in range(len(whole.notes))]


def takes_of_piece(
    store: Store, singer_id: int, piece: str, known: dict[int, NoteResult]
) -> Iterator[tuple[Take, int]]:
    """Yield scored takes, newest first, each with the index of its first note in the piece.

    Takes of a passage are passed over once all its notes are `known`.
    """
    rows = store.database.query(
        "SELECT id, exercise_id FROM takes WHERE singer_id = ?1 AND deleted IS NULL "
        "AND overall IS NOT NULL AND (exercise_id = ?2 OR exercise_id BETWEEN ?2 || '#0' "
        "AND ?2 || '#:') ORDER BY created DESC LIMIT ?3",
        [singer_id, piece, MOST_ROWS],
    )
    opened = 0
    for take_id, exercise_id in rows:
        _, notes = piece_and_passage(exercise_id)
        if opened < MOST_OPENED and not (notes and all(index in known for index in notes)):
            opened += 1
            with suppress(VocalTrainerError):  # History says what is wrong with it
                yield store.take(take_id), notes.start if notes else 0


def tried(take: Take) -> Sequence[NoteResult]:
    """Return its marks, without those of notes that the singer never came to."""
    notes = take.result.notes if take.result else ()
    sung = [index for index, note in enumerate(notes) if note.sung]
    return notes[: sung[-1] + 1 if take.ends_early else None] if sung else ()


def agree(one: Sequence[Note], one_first: int, other: Sequence[Note], other_first: int) -> bool:
    """Whether two runs of a piece's notes have one tune where they overlap, as two parts do not."""
    first = max(one_first, other_first)
    pairs = zip(one[first - one_first :], other[first - other_first :], strict=False)
    apart = [a.pitch - b.pitch for a, b in pairs]
    return not apart or max(apart) - min(apart) < SAME_SEMITONES


def grade_of(marks: Marks, level: Level) -> str | None:
    """Return one grade for the notes of a bar, or None if they have not been tried."""
    grades = [level.grade(mark) for mark in marks if mark]
    if not grades:
        return None
    if "off" in grades or "missed" in grades:
        return "off"
    return "close" if grades.count("close") >= CLOSE_SHARE * len(grades) else "good"


def weakest_passage(exercise: Exercise, marks: Marks, level: Level) -> range | None:
    """Return the phrase with most faults, with a neighbour that is nearly as weak; or None."""

    def fault(mark: NoteResult | None) -> float:
        return 0.0 if mark is None else 1.0 if is_wrong(mark) else FAULTS[level.grade(mark)]

    phrases = short_phrases(exercise)
    faults = [sum(map(fault, marks[phrase.start : phrase.stop])) for phrase in phrases]
    worst = faults.index(max(faults))
    if faults[worst] < WEAK:
        return None
    beside = [index for index in (worst - 1, worst + 1) if 0 <= index < len(phrases)]
    other = max(beside, key=faults.__getitem__, default=worst)
    if faults[other] < max(WEAK, NEIGHBOUR_SHARE * faults[worst]):
        other = worst
    return range(phrases[min(worst, other)].start, phrases[max(worst, other)].stop)
