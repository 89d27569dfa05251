"""The words of a MIDI or karaoke file, and the notes that they belong to."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from vocaltrainer.formats.score.midi.events import LYRIC, TEXT, MidiTrack, Timed
from vocaltrainer.music.note import Note

_REACH = 0.26  # quarters: karaoke shows a syllable up to a sixteenth before or after its note
_NEW_LINE = "/\\\r\n"
_KARAOKE_STARTS = (b"@", b"\\", b"/")
_SAME_MOMENT = 0.1  # quarters
_HOLDS = "_+~"  # what programs write under a note that carries on a syllable
_VERSE_NUMBER = re.compile(r"^([\s/\\]*)\d{1,2}[.)](?!\d)\s*")
_SPACED_SHARE = 0.15  # of the syllables: with fewer, a space is a slip and does not part words
_STACKED_SHARE = 0.25  # of the places: with more that have several syllables, those are verses
_REFRAIN_SYLLABLES = 3  # fewer in a verse's gap are another verse's upbeat or extra syllable
_ENDING_SYLLABLES = 2  # after a verse's end, as in "A-men"


@dataclass(frozen=True)
class Word:
    position: float
    text: str
    joins_next: bool
    ends_phrase: bool


def lyric_events(track: MidiTrack) -> list[Timed]:
    """Return a track's syllables: lyric events, or the text events of a karaoke file."""
    if track.metas[LYRIC]:
        return track.metas[LYRIC]
    texts = track.metas[TEXT]
    if any(text.startswith(_KARAOKE_STARTS) for _, text in texts):
        return [(position, text) for position, text in texts if not text.startswith(b"@")]
    return []


def words_of(events: Sequence[Timed], encoding: str, onsets: Sequence[float]) -> list[Word]:
    """Return the syllables. A file marks either where words end, or where they go on.

    `onsets` are those of the file's notes, in order.
    """
    syllables = _first_verse(_syllables(events, encoding, onsets))
    texts = [text for _, text in syllables]
    spaced = sum(text != text.strip(" ") for text in texts) >= _SPACED_SHARE * len(texts)
    bare = [text.strip(_NEW_LINE + " ") for text in texts]
    # In "rain -" the dash draws out a whole word, unless the file has no other kind of hyphen.
    if any(re.search(r"\S-$", each) for each in bare) or "".join(bare[-1:]).endswith("-"):
        texts = [re.sub(r" -+(?=\s*$)", " ", text) for text in texts]
    words = []
    for (position, _), text, following in zip(syllables, texts, [*texts[1:], " "], strict=False):
        ends_line = text.rstrip(" ")[-1] in _NEW_LINE or following[0] in _NEW_LINE
        stripped = text.strip(_NEW_LINE + " ")
        runs_on = spaced and not ends_line and text[-1] != " " and following[0] != " "
        joins = stripped.endswith("-") or following.startswith("-") or runs_on
        tidied = " ".join(stripped.strip("-_").split())
        words.append(Word(position, tidied, joins, ends_line))
    return words


def _syllables(
    events: Sequence[Timed], encoding: str, onsets: Sequence[float]
) -> list[tuple[float, str]]:
    """Return each syllable once, with the spaces, hyphens and line ends that were sent after it."""
    texts = [
        (position, _VERSE_NUMBER.sub(r"\1", contents.decode(encoding, "replace").replace("\0", "")))
        for position, contents in dict.fromkeys(events)
    ]
    signs = _NEW_LINE + _HOLDS + " -"
    places = [position for position, text in texts if text.strip(signs)]
    syllables: list[tuple[float, str]] = []
    for position, text in texts:
        if text.strip(signs):
            syllables.append((position, text))
        elif syllables:
            is_held_note = _is_at(onsets, position) and not _is_at(places, position)
            ending = text.strip(_HOLDS + " " * is_held_note)
            syllables[-1] = syllables[-1][0], syllables[-1][1] + ending
    return syllables


def _is_at(places: Sequence[float], position: float) -> bool:
    return bisect_left(places, position - _SAME_MOMENT) < bisect_right(
        places, position + _SAME_MOMENT
    )


def _first_verse(syllables: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """Some programs send the syllables of every verse at once, one after another."""
    stacks = [list(stack) for _, stack in groupby(syllables, key=lambda syllable: syllable[0])]
    if sum(len(stack) > 1 for stack in stacks) > max(1, _STACKED_SHARE * len(stacks)):
        return [stack[0] for stack in stacks]
    return [
        syllable
        for stack in stacks
        for syllable in {text.strip(): (at, text) for at, text in stack}.values()
    ]


def with_refrain(verse: Sequence[Word], other: Sequence[Word]) -> list[Word]:
    """Return a verse with what another has where it is silent: a refrain is written only once."""
    places = [word.position for word in verse]
    apart = (word for word in other if not _is_at(places, word.position))
    words = list(verse)
    for gap, run in groupby(apart, key=lambda word: bisect_left(places, word.position)):
        refrain = list(run)
        least = _ENDING_SYLLABLES if gap == len(verse) else _REFRAIN_SYLLABLES
        if len(refrain) >= least and not (0 < gap < len(verse) and verse[gap - 1].joins_next):
            words += refrain
    return sorted(words, key=lambda word: word.position)


def _nearest(onsets: Sequence[float], position: float) -> int | None:
    index = bisect_left(onsets, position)
    near = [i for i in (index - 1, index) if 0 <= i < len(onsets)]
    best = min(near, key=lambda i: abs(onsets[i] - position))
    return bisect_left(onsets, onsets[best]) if abs(onsets[best] - position) <= _REACH else None


def fit(words: Sequence[Word], notes: Sequence[Note]) -> float:
    """Return from 0 to 1 how nearly there is one note for each syllable."""
    onsets = [note.onset for note in notes]
    met = {_nearest(onsets, word.position) for word in words} - {None}
    return len(met) / len(words) * (len(met) / len(set(onsets))) ** 0.25


def with_words(notes: Sequence[Note], words: Sequence[Word]) -> tuple[Note, ...]:
    """Return the notes, which are in order and top first, each with the syllable nearest it."""
    onsets = [note.onset for note in notes]
    worded = list(notes)
    for word in words:
        index = _nearest(onsets, word.position)
        if index is not None:
            before = worded[index]
            space = " " if before.lyric and not before.joins_next else ""
            worded[index] = replace(
                before,
                lyric=before.lyric + space + word.text,
                joins_next=word.joins_next,
                ends_phrase=word.ends_phrase,
            )
    return tuple(worded)
