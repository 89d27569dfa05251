"""Up to three plain sentences about a take. Each states something that was measured in it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.scoring.result import NoteResult, Result

MOST_SENTENCES = 3
HEARD_CENTS = 18.0  # a habit smaller than this is not worth a singer's attention
LONE_CENTS = 28.0  # one note must be further off than a habit
WRONG_CENTS = 75.0  # nearer to another note than to its own, by a margin
DRIFT_CENTS = 35.0
WIDEST_DRIFT_CENTS = (200.0, 10.0)  # in a take, or for each note of a long one
HEARD_SECONDS = 0.06
LONE_SECONDS = 0.12
HABIT_SHARE = 0.7  # of the notes, which must show a fault for it to be a habit
WEAK_MARK = 50.0
NAMED_NOTES = 4  # more than this are counted, not listed

# Semitones in the interval -> what to say when it is narrow or wide, rising and then falling.
_STEPS = (
    mark("Your rising steps are about {cents} cents narrow."),
    mark("Your rising steps are about {cents} cents wide."),
    mark("Your falling steps are about {cents} cents narrow."),
    mark("Your falling steps are about {cents} cents wide."),
)
_THIRDS = (
    mark("Your rising thirds are about {cents} cents narrow."),
    mark("Your rising thirds are about {cents} cents wide."),
    mark("Your falling thirds are about {cents} cents narrow."),
    mark("Your falling thirds are about {cents} cents wide."),
)
_LEAPS = (
    mark("Your leaps up fall short by about {cents} cents."),
    mark("Your leaps up overshoot by about {cents} cents."),
    mark("Your leaps down fall short by about {cents} cents."),
    mark("Your leaps down overshoot by about {cents} cents."),
)


def advise(result: Result, *, any_key: bool, heard_singing: bool) -> tuple[str, ...]:
    """Return the sentences that matter most. A clean take gets none."""
    notes = result.notes
    if not heard_singing:
        return (tr("No singing was heard. Come closer to the microphone, or sing louder."),)
    if not any(note.sung for note in notes):
        return (tr("The singing did not fall on any note. Listen to the exercise once more."),)
    pitch, timing = list(_pitch(result, any_key)), list(_timing(result))
    first = [*_octave(result), *pitch[:1], *_missed(notes), *timing[:1], *_expression(notes)]
    return tuple((first + pitch[1:] + timing[1:])[:MOST_SENTENCES])


def _about(value: float, step: int = 5) -> int:
    return step * round(abs(value) / step)


def _listed(numbers: Sequence[int]) -> str:
    return ", ".join(map(str, numbers))


def _habit(errors: Sequence[float], heard: float, fewest: int = 3) -> float:
    """Return the usual error if most notes share it and it can be heard, or else 0."""
    if len(errors) < fewest or abs(usual := median(errors)) < heard:
        return 0.0
    sharing = sum(error / usual > 0.5 for error in errors)
    return usual if sharing >= HABIT_SHARE * len(errors) else 0.0


def _in_another_key(result: Result) -> bool:
    return abs(result.offset_cents) >= WRONG_CENTS


def _octave(result: Result) -> Iterator[str]:
    if _in_another_key(result):
        return
    if result.octaves < 0:
        yield tr_count(
            "You sang an octave below the written pitch, which costs nothing.",
            "You sang {n} octaves below the written pitch, which costs nothing.",
            -result.octaves,
        )
    elif result.octaves > 0:
        yield tr_count(
            "You sang an octave above the written pitch, which costs nothing.",
            "You sang {n} octaves above the written pitch, which costs nothing.",
            result.octaves,
        )


def _missed(notes: Sequence[NoteResult]) -> Iterator[str]:
    missed = [number for number, note in enumerate(notes, 1) if note.sung is None]
    if len(missed) == 1:
        yield tr("Note {number} was not heard.", number=missed[0])
    elif len(missed) > NAMED_NOTES:
        yield tr("Notes not heard: {count} of {total}.", count=len(missed), total=len(notes))
    elif missed:
        yield tr("Notes {numbers} were not heard.", numbers=_listed(missed))


def _pitch(result: Result, any_key: bool) -> Iterator[str]:
    cents = {n: note.cents for n, note in enumerate(result.notes, 1) if note.cents is not None}
    lean = _habit(list(cents.values()), HEARD_CENTS)
    drifted = _drifted(list(cents.values()), result.drift_cents)
    if _in_another_key(result) and not any_key and abs(lean) >= WRONG_CENTS:
        yield _other_key(round(12 * result.octaves + result.offset_cents / 100))
    elif not drifted:
        yield from _wrong_notes([n for n, error in cents.items() if abs(error) >= WRONG_CENTS])
    near = {number: error for number, error in cents.items() if abs(error) < WRONG_CENTS}
    if drifted:
        yield _drift(result.drift_cents)
    elif 0 < abs(lean) < WRONG_CENTS:
        flat = mark("Most of your notes are about {cents} cents flat.")
        sharp = mark("Most of your notes are about {cents} cents sharp.")
        yield tr(flat if lean < 0 else sharp, cents=_about(lean))
    elif not lean:
        yield from _intervals(result.notes) or _furthest(near)


def could_be_drift(cents: float, notes: int) -> bool:
    """A key slips slowly. A steeper trend is another tune, or one pitch held through a scale."""
    in_a_take, for_each_note = WIDEST_DRIFT_CENTS
    return abs(cents) <= max(in_a_take, for_each_note * notes)


def _drifted(cents: list[float], drift: float) -> bool:
    """Whether the first, middle and last thirds of the take all bear the drift out."""
    third = len(cents) // 3
    if third < 2 or abs(drift) < DRIFT_CENTS or not could_be_drift(drift, len(cents)):
        return False
    early, mid, late = map(median, (cents[:third], cents[third:-third], cents[-third:]))
    return min((mid - early) / drift, (late - mid) / drift) > 0.1


def _drift(cents: float) -> str:
    if cents < 0:
        return tr("Your key sank by about {cents} cents from start to end.", cents=_about(cents))
    return tr("Your key rose by about {cents} cents from start to end.", cents=_about(cents))


def _other_key(semitones: int) -> str:
    if semitones < 0:
        return tr_count(
            "You began about a semitone below the written key. Match the starting note.",
            "You began about {n} semitones below the written key. Match the starting note.",
            -semitones,
        )
    return tr_count(
        "You began about a semitone above the written key. Match the starting note.",
        "You began about {n} semitones above the written key. Match the starting note.",
        semitones,
    )


def _wrong_notes(numbers: list[int]) -> Iterator[str]:
    if len(numbers) == 1:
        yield tr("Note {number} was a wrong note. Listen to it, then try again.", number=numbers[0])
    elif len(numbers) > NAMED_NOTES:
        yield tr("Wrong notes: {count}. Try one phrase at a time, slowly.", count=len(numbers))
    elif numbers:
        yield tr(
            "Notes {numbers} were wrong notes. Listen, then try again.", numbers=_listed(numbers)
        )


def _intervals(notes: Sequence[NoteResult]) -> list[str]:
    """The kind of interval that most often takes the singer away from the right pitch."""
    errors = defaultdict(list)
    for one, other in pairwise(notes):
        size = round(other.target.pitch - one.target.pitch)
        if size and one.cents is not None and other.cents is not None and other.glide is None:
            kind = _STEPS if abs(size) <= 2 else _THIRDS if abs(size) <= 4 else _LEAPS
            if max(abs(one.cents), abs(other.cents)) < WRONG_CENTS:
                widening = (other.cents - one.cents) * (1 if size > 0 else -1)
                errors[kind, size < 0].append((widening, abs(other.cents)))
    habits = []
    for (kind, falling), sung in errors.items():
        usual = _habit([widening for widening, _ in sung], HEARD_CENTS, fewest=2)
        if usual and median(landed for _, landed in sung) >= HEARD_CENTS:
            sentence = tr(kind[2 * falling + (usual > 0)], cents=_about(usual))
            habits.append((abs(usual) * len(sung), sentence))
    return [max(habits)[1]] if habits else []


def _furthest(cents: dict[int, float]) -> Iterator[str]:
    number, error = max(cents.items(), key=lambda entry: abs(entry[1]), default=(0, 0.0))
    if abs(error) >= LONE_CENTS:
        flat = mark("Note {number} was about {cents} cents flat.")
        sharp = mark("Note {number} was about {cents} cents sharp.")
        yield tr(flat if error < 0 else sharp, number=number, cents=_about(error))


def _timing(result: Result) -> Iterator[str]:
    onsets = {n: note.onset_error or 0.0 for n, note in enumerate(result.notes, 1) if note.sung}
    number, furthest = max(onsets.items(), key=lambda entry: abs(entry[1]))
    if usual := _habit(list(onsets.values()), HEARD_SECONDS):
        early = mark("You come in about {ms} ms early on most notes.")
        late = mark("You come in about {ms} ms late on most notes.")
        yield tr(early if usual < 0 else late, ms=_about(1000 * usual, 10))
    elif abs(furthest) >= LONE_SECONDS:
        early = mark("Note {number} came about {ms} ms early.")
        late = mark("Note {number} came about {ms} ms late.")
        yield tr(early if furthest < 0 else late, number=number, ms=_about(1000 * furthest, 10))
    sung = [note for note in result.notes if note.sung]
    ends = [(note.onset_error or 0.0) + (note.length_error or 0.0) for note in sung]
    length = _habit([note.length_error or 0.0 for note in sung], LONE_SECONDS, fewest=1)
    if length * _habit(ends, HEARD_SECONDS, fewest=1) > 0:
        short = mark("Your notes are about {ms} ms too short. Hold each to its end.")
        long = mark("Your notes are about {ms} ms too long.")
        yield tr(short if length < 0 else long, ms=_about(1000 * length, 10))


def _expression(notes: Sequence[NoteResult]) -> Iterator[str]:
    numbered = [(number, note) for number, note in enumerate(notes, 1) if note.sung]
    for number, note in numbered:
        if note.glide is not None and 100 * note.glide < WEAK_MARK:
            yield tr("Slide from note {number} through every pitch on the way.", number=number)
            break
    for number, note in numbered:
        if note.dynamics_score is not None and note.dynamics_score < WEAK_MARK:
            louder = mark("Grow louder through the crescendo from note {number}.")
            softer = mark("Grow softer through the decrescendo from note {number}.")
            yield tr(louder if note.target.hairpin > 0 else softer, number=number)
            break
