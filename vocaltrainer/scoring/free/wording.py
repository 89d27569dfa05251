"""What a teacher would say of a phrase, and the name and grade of each of its notes."""

from dataclasses import dataclass, replace

from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.music.key import STEPS
from vocaltrainer.music.names import Naming
from vocaltrainer.music.note import Note
from vocaltrainer.scoring.free.patterns import WRONG, Pattern
from vocaltrainer.scoring.free.phrases import FinishedNote, FreePhrase
from vocaltrainer.scoring.levels import Grade, Level

SEMITONE_CENTS = 100 * WRONG  # from here a miss is told in semitones
LEAST_SHIFT = 0.7  # of the cents that are in tune: a smaller shift fails few notes
HELD_SECONDS = 1.0
DRIFT_CENTS = 30.0  # less is the wandering of any voice
SEVERAL = 3  # notes that miss the same way are a habit

WAYS = {
    "up": mark("up"),
    "down": mark("down"),
    "up and down": mark("up and down"),
    "down and up": mark("down and up"),
}
DEGREES = (
    mark("the key note"),
    mark("the second"),
    mark("the third"),
    mark("the fourth"),
    mark("the fifth"),
    mark("the sixth"),
    mark("the seventh"),
)
INTERVALS = (
    mark("Semitone"),
    mark("Whole tone"),
    mark("Minor third"),
    mark("Major third"),
    mark("Fourth"),
    mark("Tritone"),
    mark("Fifth"),
    mark("Minor sixth"),
    mark("Major sixth"),
    mark("Minor seventh"),
    mark("Major seventh"),
    mark("Octave"),
)


@dataclass(frozen=True)
class NoteLabel:
    sung: Note  # where the grid draws it
    name: str  # in movable do, its syllable in the chosen key
    cents: int | None  # None for a slide
    grade: Grade | None  # None for a slide, and for a note that is true to a phrase between keys
    letter: str = ""  # beside a syllable, the name that holds in every key

    @property
    def meant(self) -> Note:
        """The note as it would have been in tune."""
        return self.sung.transposed(-(self.cents or 0) / 100, 0)


def note_labels(phrase: FreePhrase, naming: Naming, level: Level) -> list[NoteLabel]:
    labels, shift = [], own_shift(phrase, level)
    for note in phrase.notes:
        name = _name(note, naming)
        if note.cents is None:
            arrival = naming.with_octave(note.sung.end_pitch or note.pitch, phrase.key)
            labels.append(NoteLabel(note.sung, f"{name} → {arrival}", None, None))
            continue
        grade = level.grade_cents(round(note.cents - shift))
        label = NoteLabel(
            note.sung, name, round(note.cents), None if shift and grade == "good" else grade
        )
        if naming.system == "movable":
            syllable = naming.syllable(phrase.key.spell(note.pitch), phrase.key)
            label = replace(label, name=syllable, letter=name)
        labels.append(label)
    return labels


def own_shift(phrase: FreePhrase, level: Level) -> float:
    """Return the cents by which a phrase is true to itself but off the key; 0 if it is not."""
    cents = [note.cents for note in phrase.notes if note.cents is not None]
    if abs(phrase.shift) < LEAST_SHIFT * level.in_tune_cents:
        return 0.0
    to_key, to_itself = (sum(_is_true(c - s, level) for c in cents) for s in (0, phrase.shift))
    return phrase.shift if to_itself > to_key + 1 else 0.0


def phrase_line(phrase: FreePhrase, naming: Naming, level: Level) -> str:
    """Return one line, such as "C major scale: 7 of 8 in tune, the seventh 30 cents flat"."""
    notes = phrase.notes
    if phrase.pattern:
        what, how = _title(phrase, phrase.pattern, naming), _counted(phrase, naming, level)
    elif _is_slide(phrase):
        return _slide(phrase, naming)
    elif len(notes) == 1:
        what, how = _held(phrase, naming, level)
    elif _is_interval(phrase):
        what, how = _interval(phrase, naming, level)
    else:
        return _counted(phrase, naming, level)
    return tr("{what}: {how}", what=what, how=how)


def miss(cents: float) -> str:
    """Return how far off a note is: in cents if it is near, and otherwise in semitones."""
    if abs(cents) >= SEMITONE_CENTS:
        semitones = round(abs(cents) / 100)
        if cents < 0:
            return tr_count("{n} semitone low", "{n} semitones low", semitones)
        return tr_count("{n} semitone high", "{n} semitones high", semitones)
    if cents < 0:
        return tr_count("{n} cent flat", "{n} cents flat", round(-cents))
    return tr_count("{n} cent sharp", "{n} cents sharp", round(cents))


def _is_true(cents: float, level: Level) -> bool:
    return level.grade_cents(round(cents)) == "good"


def _name(note: FinishedNote, naming: Naming) -> str:
    return f"{naming.name(note.spelling)}{note.spelling.octave(note.pitch)}"


def _title(phrase: FreePhrase, pattern: Pattern, naming: Naming) -> str:
    key = naming.key_name(phrase.own_key)
    title = {
        "scale": tr("{key} scale", key=key),
        "five notes": tr("{key} five-note scale", key=key),
        "arpeggio": tr("{key} arpeggio", key=key),
        "chromatic": tr("Chromatic scale from {note}", note=_name(phrase.notes[0], naming)),
    }[pattern.shape]
    title = title[0].upper() + title[1:]
    return title if pattern.way == "up" else f"{title} {tr(WAYS[pattern.way])}"


def _counted(phrase: FreePhrase, naming: Naming, level: Level) -> str:
    shift = own_shift(phrase, level)
    errors = {
        n: note.cents - shift for n, note in enumerate(phrase.notes) if note.cents is not None
    }
    off = {index: cents for index, cents in errors.items() if not _is_true(cents, level)}
    counts = {"good": len(errors) - len(off), "all": len(errors)}
    if shift:
        parts = [tr("{good} of {all} in tune with each other", **counts)]
    elif phrase.pattern:
        parts = [tr("{good} of {all} in tune", **counts)]
    else:
        parts = [tr("{good} of {all} notes in tune", **counts)]
    if len(off) >= SEVERAL and not shift and len({cents < 0 for cents in off.values()}) == 1:
        flat = min(off.values()) < 0
        parts.append(tr("the others flat") if flat else tr("the others sharp"))
    elif off and phrase.pattern:
        worst = max(off, key=lambda index: abs(off[index]))
        parts.append(_fault(phrase, phrase.pattern, worst, off[worst], naming))
    line = ", ".join(parts)
    if shift and phrase.is_between_keys:
        return tr("{line}; all of it {miss}, between two keys", line=line, miss=miss(shift))
    return tr("{line}; all of it {miss}", line=line, miss=miss(shift)) if shift else line


def _fault(phrase: FreePhrase, pattern: Pattern, index: int, cents: float, naming: Naming) -> str:
    note, pitches = phrase.notes[index], [note.pitch for note in phrase.notes]
    degree = (STEPS.index(note.spelling.step) - STEPS.index(phrase.own_key.tonic.step)) % len(STEPS)
    if pattern.shape == "chromatic":
        which = _name(note, naming)
    elif note.pitch == max(pitches):
        which = tr("the top note")
    else:
        which = tr(DEGREES[degree])
    fault = f"{which} {miss(cents)}"
    if pattern.way in ("up", "down") or note.pitch in (min(pitches), max(pitches)):
        return fault
    before = next(pitch for pitch in reversed(pitches[:index]) if pitch != note.pitch)
    if before < note.pitch:
        return tr("{fault} on the way up", fault=fault)
    return tr("{fault} on the way down", fault=fault)


def _held(phrase: FreePhrase, naming: Naming, level: Level) -> tuple[str, str]:
    note = phrase.notes[0]
    what, cents = _name(note, naming), note.cents or 0.0
    how = tr("in tune") if _is_true(cents, level) else miss(cents)
    if note.sung.duration < HELD_SECONDS:
        return what, how
    if abs(phrase.drift) >= max(DRIFT_CENTS, level.in_tune_cents):
        moved = round(abs(phrase.drift))
        sank = tr_count("sinking by {n} cent", "sinking by {n} cents", moved)
        rose = tr_count("rising by {n} cent", "rising by {n} cents", moved)
        how = f"{how}, {sank if phrase.drift < 0 else rose}"
    return tr("{note} held for {seconds:.0f} s", note=what, seconds=note.sung.duration), how


def _is_interval(phrase: FreePhrase) -> bool:
    first, second, *rest = notes = phrase.notes
    held = all(note.cents is not None for note in notes)
    back = [note.pitch for note in rest] in ([], [first.pitch])
    return held and back and 1 <= abs(second.pitch - first.pitch) <= len(INTERVALS)


def _interval(phrase: FreePhrase, naming: Naming, level: Level) -> tuple[str, str]:
    first, second, *back = phrase.notes
    semitones = second.pitch - first.pitch
    what = tr(
        "{interval} {way}, {first} to {second}",
        interval=tr(INTERVALS[abs(semitones) - 1]),
        way=_way(semitones > 0, bool(back)),
        first=_name(first, naming),
        second=_name(second, naming),
    )
    wide = ((second.cents or 0) - (first.cents or 0)) * (1 if semitones > 0 else -1)
    if not _is_true(wide, level):
        if wide < 0:
            return what, tr_count("{n} cent too narrow", "{n} cents too narrow", round(-wide))
        return what, tr_count("{n} cent too wide", "{n} cents too wide", round(wide))
    worst = max(phrase.notes, key=lambda note: abs(note.cents or 0))
    if _is_true(worst.cents or 0, level):
        return what, tr("in tune")
    fault = f"{_name(worst, naming)} {miss(worst.cents or 0)}"
    return what, tr("the right distance, with {fault}", fault=fault)


def _way(rising: bool, and_back: bool) -> str:
    ways = ("up", "up and down") if rising else ("down", "down and up")
    return tr(WAYS[ways[and_back]])


def _is_slide(phrase: FreePhrase) -> bool:
    """Whether it holds no note but where a slide starts, turns or ends."""
    slides = sum(note.cents is None for note in phrase.notes)
    sliding = sum(note.sung.duration for note in phrase.notes if note.cents is None)
    return slides > 0 and len(phrase.notes) <= 2 * slides + 1 and sliding >= HELD_SECONDS / 2


def _slide(phrase: FreePhrase, naming: Naming) -> str:
    moves = [(n.sung.pitch, n.sung.end_pitch) for n in phrase.notes if n.sung.end_pitch is not None]
    rising = moves[0][1] > moves[0][0]
    reached = [note.sung.pitch for note in phrase.notes] + [end for _, end in moves]
    low, high = (naming.with_octave(pick(reached), phrase.key) for pick in (min, max))
    return tr(
        "Slide {way}, {first} to {second}",
        way=_way(rising, any((end > start) != rising for start, end in moves)),
        first=low if rising else high,
        second=high if rising else low,
    )
