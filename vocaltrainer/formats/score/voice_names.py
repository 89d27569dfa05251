"""The voices of a closed score, under the names that a choir knows them by."""

import re
from collections.abc import Sequence
from dataclasses import replace
from statistics import median

from vocaltrainer.formats.score.lines import ScorePart, divided
from vocaltrainer.language import mark, tr

_VOICES = (mark("Soprano"), mark("Alto"), mark("Tenor"), mark("Bass"))
_CENTRES = ((62, 79), (56, 72), (50, 66), (41, 59))  # between which each one's middle note lies
_WORDS = tuple(
    re.compile(words)
    for words in (
        r"s|sop|sopran[oi]?s?|сопрано",
        r"a|alt[oi]?s?|contraltos?|альты?",
        r"t|ten|t[eé]nor[ei]?s?|тенора?",
        r"b|bass(es?|[oi])?|басы?",
    )
)
_BOTH = {"sa": (0, 1), "women": (0, 1), "tb": (2, 3), "men": (2, 3)}
_JOINING = {"and", "und", "et", "и"}


def named_voices(parts: Sequence[ScorePart]) -> list[ScorePart]:
    """Return the lines of all parts, with two that share a staff or track named as voices."""
    staves: list[list[ScorePart]] = []
    for part in parts:
        if part.shares_staff and staves:
            staves[-1] += divided(part)
        else:
            staves.append(divided(part))
    named = [voices_in(staff[0].name) for staff in staves]
    lines = [line for staff in staves for line in staff]
    if [len(staff) for staff in staves] == [2, 2] and _is_mixed_choir(lines, named):
        return [_named(line, voice) for voice, line in enumerate(lines)]
    offered: list[ScorePart] = []
    for staff, voices in zip(staves, named, strict=True):
        pair = _pair(voices, named) if len(staff) == 2 else ()
        offered += map(_named, staff, pair) if pair else staff
    return offered


def voices_in(name: str) -> tuple[int, ...]:
    """Return the voices of a name such as "S/A". An alto saxophone is none."""
    voices: list[int] = []
    for word in re.findall(r"[^\W_]+", name.casefold()):
        found = _BOTH.get(word) or [i for i, words in enumerate(_WORDS) if words.fullmatch(word)]
        if not found and word not in _JOINING:
            return ()
        voices += found
    return tuple(sorted(set(voices)))


def _is_mixed_choir(lines: Sequence[ScorePart], named: Sequence[tuple[int, ...]]) -> bool:
    centres = [median(note.pitch for note in line.notes) for line in lines]
    return (
        set(named[0]) <= {0, 1}
        and set(named[1]) <= {2, 3}
        and all(low <= at <= high for at, (low, high) in zip(centres, _CENTRES, strict=True))
    )


def _pair(voices: tuple[int, ...], named: Sequence[tuple[int, ...]]) -> tuple[int, ...]:
    """Return the two voices of a staff. A hymn's is often named for only one of them."""
    if len(voices) != 1:
        return voices if len(voices) == 2 else ()
    pair = (0, 1) if voices[0] < 2 else (2, 3)
    return pair if sum(bool(set(pair) & set(other)) for other in named) == 1 else ()


def _named(line: ScorePart, voice: int) -> ScorePart:
    return replace(line, name=tr(_VOICES[voice]), alias=line.name)
