"""Up to three plain sentences about a take. Each states something that was measured in it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.scoring.kinds import TakeKind, take_kind
from vocaltrainer.scoring.places import Places
from vocaltrainer.scoring.result import NoteResult, Result

MOST_SENTENCES = 3
HEARD_CENTS = 18.0  # a habit smaller than this is not worth a singer's attention
LONE_CENTS = 38.0  # any professional has a note this far off now and then
LONE_SCATTERS = 4.0  # times the take's usual error, or one note is no worse than the rest
PASSING_SECONDS = 0.25  # nobody hears the fine tuning of a shorter note
WRONG_CENTS = 75.0  # nearer to another note than to its own, by a margin
DRIFT_CENTS = 35.0
WIDEST_DRIFT_CENTS = (200.0, 10.0)  # in a take, or for each note of a long one
HEARD_SECONDS = 0.06
LONE_SECONDS = 0.12
HABIT_SHARE = 0.7  # of the notes, which must show a fault for it to be a habit
WEAK_MARK = 50.0
NAMED_NOTES = 3  # more than this are counted, not listed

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


def advise(
    result: Result, places: Places, *, any_key: bool, heard_singing: bool
) -> tuple[str, ...]:
    """Return the sentences that matter most. A clean take gets none."""
    notes = result.notes
    if not heard_singing:
        return (tr("No singing was heard. Come closer to the microphone, or sing louder."),)
    if not any(note.sung for note in notes):
        return (tr("The singing did not fall on any note. Listen to the exercise once more."),)
    kind = take_kind(result)
    if kind.astray:  # its single notes and its timing are not what to work on
        return tuple(_astray(kind))
    if kind.name == "another key":
        rest = [*_missed(notes, places), *_timing(result, places, [])]
        return (_right_tune(kind.semitones), *rest)[:MOST_SENTENCES]
    # A note that was wrong or is missing has one fault, and says nothing of tuning or timing.
    wrong = _wrong(result)
    pitch, timing = (
        list(_pitch(result, places, wrong, any_key)),
        list(_timing(result, places, wrong)),
    )
    octave = () if 2 * len(wrong) > len(notes) else _octave(result)
    first = [*octave, *pitch[:1], *_missed(notes, places), *timing[:1], *_expression(notes, places)]
    return tuple((first + pitch[1:] + timing[1:])[:MOST_SENTENCES])


def _astray(kind: TakeKind) -> Iterator[str]:
    if kind.name == "one note":
        yield tr("You held one note while the tune moved.")
    elif kind.name == "squeezed":
        yield tr("You went up and down with the tune, but in smaller steps than it takes.")
    else:
        yield tr("Your voice has not found this tune's notes yet.")
    if kind.semitones <= -2:
        yield tr("It lies higher than you sang.")
    elif kind.semitones >= 2:
        yield tr("It lies lower than you sang.")


def _right_tune(semitones: int) -> str:
    if semitones < 0:
        return tr_count(
            "You kept the tune's shape, about a semitone below where it was played.",
            "You kept the tune's shape, about {n} semitones below where it was played.",
            -semitones,
        )
    return tr_count(
        "You kept the tune's shape, about a semitone above where it was played.",
        "You kept the tune's shape, about {n} semitones above where it was played.",
        semitones,
    )


def _about(value: float, step: int = 5) -> int:
    return step * round(abs(value) / step)


def _listed(places: Places, indices: Sequence[int]) -> str:
    return ", ".join(map(places.name, indices))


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


def _missed(notes: Sequence[NoteResult], places: Places) -> Iterator[str]:
    missed = [index for index, note in enumerate(notes) if note.sung is None]
    if len(missed) > NAMED_NOTES:
        yield tr(
            "Notes not heard: {count} of {total}, the first being {place}.",
            count=len(missed),
            total=len(notes),
            place=places.name(missed[0]),
        )
    elif missed:
        yield tr("Not heard: {places}.", places=_listed(places, missed))


def _cents(result: Result) -> dict[int, float]:
    return {index: note.cents for index, note in enumerate(result.notes) if note.cents is not None}


def _wrong(result: Result) -> list[int]:
    """Return the wrong notes. One that only leans a little further than the rest is not."""
    cents = _cents(result)
    lean = _habit(list(cents.values()), HEARD_CENTS)
    lean = lean if abs(lean) < WRONG_CENTS else 0.0
    return [n for n, error in cents.items() if min(abs(error), abs(error - lean)) >= WRONG_CENTS]


def _pitch(result: Result, places: Places, wrong: list[int], any_key: bool) -> Iterator[str]:
    cents = _cents(result)
    lean = _habit(list(cents.values()), HEARD_CENTS)
    drifted = _drifted(list(cents.values()), result.drift_cents)
    kept_to_it = abs(lean) >= WRONG_CENTS and lean * result.offset_cents > 0
    if _in_another_key(result) and kept_to_it and not any_key:
        yield _other_key(round(result.offset_cents / 100))
    elif not drifted:
        yield from _wrong_notes(places, wrong)
    if drifted:
        yield _drift(result.drift_cents)
    elif 0 < abs(lean) < WRONG_CENTS:
        flat = mark("Most of your notes are about {cents} cents flat.")
        sharp = mark("Most of your notes are about {cents} cents sharp.")
        yield tr(flat if lean < 0 else sharp, cents=_about(lean))
    elif not lean and 2 * len(wrong) <= len(cents):
        near = {index: error for index, error in cents.items() if abs(error) < WRONG_CENTS}
        yield from _intervals(result.notes) or _furthest(result, places, near)


def _could_be_drift(cents: float, notes: int) -> bool:
    """A key slips slowly. A steeper trend is another tune, or one pitch held through a scale."""
    in_a_take, for_each_note = WIDEST_DRIFT_CENTS
    return abs(cents) <= max(in_a_take, for_each_note * notes)


def _drifted(cents: list[float], drift: float) -> bool:
    """Whether the first, middle and last thirds of the take all bear the drift out."""
    third = len(cents) // 3
    if third < 2 or abs(drift) < DRIFT_CENTS or not _could_be_drift(drift, len(cents)):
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


def _wrong_notes(places: Places, indices: list[int]) -> Iterator[str]:
    if len(indices) == 1:
        place = places.name(indices[0])
        yield tr("{place} was a wrong note. Listen to it, then try again.", place=place)
    elif len(indices) > NAMED_NOTES:
        yield tr(
            "Wrong notes: {count}, the first being {place}. Try one phrase at a time, slowly.",
            count=len(indices),
            place=places.name(indices[0]),
        )
    elif indices:
        yield tr("Wrong notes: {places}. Listen, then try again.", places=_listed(places, indices))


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
        usual = _habit([widening for widening, _ in sung], HEARD_CENTS)
        if usual and median(landed for _, landed in sung) >= HEARD_CENTS:
            sentence = tr(kind[2 * falling + (usual > 0)], cents=_about(usual))
            habits.append((abs(usual) * len(sung), sentence))
    return [max(habits)[1]] if habits else []


def _furthest(result: Result, places: Places, cents: dict[int, float]) -> Iterator[str]:
    held = [n for n in cents if result.notes[n].target.duration >= PASSING_SECONDS]
    if not held:
        return
    index = max(held, key=lambda n: abs(cents[n]))
    others = [abs(error) for n, error in cents.items() if n != index] or [0.0]
    if abs(error := cents[index]) >= max(LONE_CENTS, LONE_SCATTERS * median(others)):
        flat = mark("{place} was about {cents} cents flat.")
        sharp = mark("{place} was about {cents} cents sharp.")
        yield tr(flat if error < 0 else sharp, place=places.name(index), cents=_about(error))


def _timing(result: Result, places: Places, wrong: list[int]) -> Iterator[str]:
    onsets = {n: note.onset_error or 0.0 for n, note in enumerate(result.notes) if note.sung}
    index = max(onsets.keys() - wrong, key=lambda n: abs(onsets[n]), default=None)
    if usual := _habit(list(onsets.values()), HEARD_SECONDS):
        early = mark("You come in about {ms} ms early on most notes.")
        late = mark("You come in about {ms} ms late on most notes.")
        yield tr(early if usual < 0 else late, ms=_about(1000 * usual, 10))
    elif index is not None and abs(furthest := onsets[index]) >= LONE_SECONDS:
        early = mark("{place} came about {ms} ms early.")
        late = mark("{place} came about {ms} ms late.")
        ms = _about(1000 * furthest, 10)
        yield tr(early if furthest < 0 else late, place=places.name(index), ms=ms)
    sung = [note for note in result.notes if note.sung]
    ends = [(note.onset_error or 0.0) + (note.length_error or 0.0) for note in sung]
    length = _habit([note.length_error or 0.0 for note in sung], LONE_SECONDS, fewest=1)
    if length * _habit(ends, HEARD_SECONDS, fewest=1) > 0:
        short = mark("Your notes are about {ms} ms too short. Hold each to its end.")
        long = mark("Your notes are about {ms} ms too long.")
        yield tr(short if length < 0 else long, ms=_about(1000 * length, 10))


def _expression(notes: Sequence[NoteResult], places: Places) -> Iterator[str]:
    sung = [(index, note) for index, note in enumerate(notes) if note.sung]
    for index, note in sung:
        if note.glide is not None and 100 * note.glide < WEAK_MARK:
            yield tr("Slide from {place} through every pitch on the way.", place=places.name(index))
            break
    for index, note in sung:
        if note.dynamics_score is not None and note.dynamics_score < WEAK_MARK:
            louder = mark("Grow louder through the crescendo from {place}.")
            softer = mark("Grow softer through the decrescendo from {place}.")
            yield tr(louder if note.target.hairpin > 0 else softer, place=places.name(index))
            break
