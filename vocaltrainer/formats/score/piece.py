"""A piece in several parts, and the exercise that comes of singing one while the others play."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.files import quoted
from vocaltrainer.formats.score.lines import (
    ScorePart,
    melody_index,
    top_line,
    with_shared_words,
)
from vocaltrainer.formats.score.voice_names import named_voices
from vocaltrainer.formats.score.voices import are_voices
from vocaltrainer.formats.transcription.pitches import find_key
from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.comping import ChordChange, comped
from vocaltrainer.music.exercise import Exercise, NamedPart
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import TempoMap
from vocaltrainer.quantities import tamed

DEFAULT_TEMPO = 120.0  # what MIDI, and most programs that play ABC or MusicXML, assume

_SHORTEST_SECONDS = 1e-4  # anything briefer is a slip in the file
_LISTED_CHOICES = 8
_STRAY_SHARE = 0.25  # of the tune's length: other notes that last less are no accompaniment


@dataclass(frozen=True)
class Piece:
    heading: Exercise  # all that the parts share, with no notes
    parts: tuple[ScorePart, ...]
    melody_first: bool = True  # the top staff usually has the tune; a MIDI file has no such order
    together: bool = True  # False when the parts are separate pieces
    chords: tuple[ChordChange, ...] = ()  # its chord symbols, timed in quarters


@dataclass(frozen=True)
class PartChoice:
    """Something in a file that can be sung. Its number or its title chooses it."""

    number: int
    title: str
    default: bool = False
    alias: str = field(default="", compare=False)  # another name that chooses it


def tempo_map(marks: Mapping[float, float]) -> TempoMap:
    """Return the tempos from marks by position, leaving out those that change nothing."""
    ordered = sorted(({0.0: DEFAULT_TEMPO} | dict(marks)).items())
    return TempoMap(tuple(next(same) for _, same in groupby(ordered, key=lambda mark: mark[1])))


def likely_key(notes: Iterable[Note]) -> Key:
    """Return the key of music whose file names none. It ends on its last and lowest note."""
    pitched = sorted((n for n in notes if n.pitched), key=lambda note: (note.offset, -note.pitch))
    return find_key(pitched, [round(note.pitch) for note in pitched]) if pitched else Key()


def singable_parts(piece: Piece) -> list[ScorePart]:
    parts = named_voices([part for part in piece.parts if part.notes])
    if not parts:
        raise VocalTrainerError(tr("There is nothing to sing: the music has no notes."))
    return parts


def part_choices(piece: Piece) -> list[PartChoice]:
    parts = singable_parts(piece)
    melody = melody_index(parts, melody_first=piece.melody_first)
    seen: Counter[str] = Counter()
    choices = []
    for index, part in enumerate(parts):
        seen[part.name] += 1
        title = part.name if seen[part.name] == 1 else f"{part.name} ({seen[part.name]})"
        choices.append(PartChoice(index + 1, title, index == melody, part.alias))
    return choices


def chosen(choices: Sequence[PartChoice], wanted: int | str | None) -> PartChoice:
    """Return the choice with that number or title, or the first whose title has those words."""
    if wanted is None:
        return next(choice for choice in choices if choice.default)
    words = str(tamed(wanted)).strip().casefold()
    found = [choice for choice in choices if words == str(choice.number)]
    found += [choice for choice in choices if words == choice.title.casefold()]
    if isinstance(wanted, str) and not words.lstrip("-").isdigit():
        found += [choice for choice in choices if words in choice.title.casefold()]
        found += [choice for choice in choices if words in choice.alias.casefold()]
    if found:
        return found[0]
    listed = [f"{choice.number} {quoted(choice.title)}" for choice in choices[:_LISTED_CHOICES]]
    raise VocalTrainerError(
        tr_count(
            "There is no part or tune “{wanted}”. There is {n}: {choices}",
            "There is no part or tune “{wanted}”. There are {n}: {choices}",
            len(choices),
            wanted=quoted(str(tamed(wanted))),
            choices="; ".join(listed + ["…"] * (len(choices) > _LISTED_CHOICES)),
        )
    )


def exercise_of(piece: Piece, part: int | str | None = None) -> Exercise:
    """Return one part to sing, by default the melody, with the rest as its accompaniment.

    Chord symbols play only where the piece has no accompaniment written out.
    """
    parts = singable_parts(piece)
    limits.check_notes(sum(len(each.notes) for each in piece.parts))
    choices = part_choices(piece)
    choice = chosen(choices, part)
    named = _named(parts, choices) if piece.together and len(parts) > 1 else ()
    own = choice.number if named else 0
    numbers = [each.number for each in choices if each != choice]
    sung = parts.pop(choice.number - 1)
    line, under = top_line(sung.notes)
    parts = parts if piece.together else []
    line = with_shared_words(line, parts)
    others = [replace(note, part=own) for note in under]
    for number, other in zip(numbers, parts, strict=False):
        others += [replace(note, part=number) for note in other.notes]
    tempos = piece.heading.tempos
    ends = [note.offset for note in line + others] + [bar.start for bar in sung.bars[-1:]]
    limits.check_duration(tempos.seconds(max(ends)))
    played = [n for n in others if n.pitched and round(n.pitch) in limits.PITCHES]
    if sum(n.duration for n in played) < _STRAY_SHARE * sum(n.duration for n in line):
        played += comped(piece.chords, line, sung.bars, tempos)
    played.sort(key=lambda note: (note.onset, note.pitch))
    exercise = replace(
        piece.heading,
        title=part_title(piece.heading.title, choice),
        notes=_timed(line, tempos),
        accompaniment=_timed(played, tempos),
        bars=sung.bars,
        parts=named,
        part=own,
    )
    if not exercise.notes:
        raise VocalTrainerError(tr("There is nothing to sing: the notes are too short to hear."))
    check_compass(exercise)
    return exercise


def _named(parts: Sequence[ScorePart], choices: Sequence[PartChoice]) -> tuple[NamedPart, ...]:
    pairs = zip(choices, are_voices(parts), strict=True)
    return tuple(NamedPart(choice.title, voice, choice.default) for choice, voice in pairs)


def part_title(title: str, choice: PartChoice) -> str:
    """Name any part but the melody, so that two parts of one piece can be told apart."""
    if choice.default:
        return title
    return tr("{tune}: {part}", tune=title, part=choice.title) if title else choice.title


def check_compass(exercise: Exercise) -> None:
    if any(round(note.pitch) not in limits.WRITTEN_PITCHES for note in exercise.notes):
        raise VocalTrainerError(tr("A note lies far beyond the range of any voice."))


def _timed(notes: Iterable[Note], tempos: TempoMap) -> tuple[Note, ...]:
    """Return the notes timed in seconds, as they sound."""
    timed = []
    for note in notes:
        onset, offset = tempos.seconds(note.onset), tempos.seconds(note.offset)
        full = replace(note, onset=onset, offset=offset, staccato=False)
        if full.duration >= _SHORTEST_SECONDS:
            timed.append(full.as_staccato() if note.staccato else full)
    return tuple(timed)
