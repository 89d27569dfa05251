"""The words of a MIDI or karaoke file, and the notes that they belong to."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace

from vocaltrainer.formats.score.midi.events import LYRIC, TEXT, MidiTrack, Timed
from vocaltrainer.music.note import Note

_REACH = 0.26  # quarters: karaoke shows a syllable up to a sixteenth before or after its note
_NEW_LINE = "/\\\r\n"
_KARAOKE_STARTS = (b"@", b"\\", b"/")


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


def words_of(events: Sequence[Timed], encoding: str) -> list[Word]:
    """Return the syllables. A file marks either where words end, or where they go on."""
    syllables: list[tuple[float, str]] = []
    for position, contents in events:
        text = contents.decode(encoding, "replace").replace("\0", "")
        if text.strip(_NEW_LINE + " -_"):
            syllables.append((position, text))
        elif syllables:
            syllables[-1] = syllables[-1][0], syllables[-1][1] + text.strip("_")
    texts = [text for _, text in syllables]
    spaced = any(text != text.strip(" ") for text in texts)
    words = []
    for (position, text), following in zip(syllables, [*texts[1:], " "], strict=False):
        ends_line = text.rstrip(" ")[-1] in _NEW_LINE or following[0] in _NEW_LINE
        bare = text.strip(_NEW_LINE + " ")
        runs_on = spaced and not ends_line and text[-1] != " " and following[0] != " "
        tidied = re.sub(r"\s+", " ", bare.strip("-"))
        words.append(Word(position, tidied, bare.endswith("-") or runs_on, ends_line))
    return words


def _nearest(onsets: Sequence[float], position: float) -> int | None:
    index = bisect_left(onsets, position)
    near = [i for i in (index - 1, index) if 0 <= i < len(onsets)]
    best = min(near, key=lambda i: abs(onsets[i] - position))
    return bisect_left(onsets, onsets[best]) if abs(onsets[best] - position) <= _REACH else None


def fit(words: Sequence[Word], notes: Sequence[Note]) -> float:
    """Return from 0 to 1 how nearly there is one note for each syllable."""
    onsets = [note.onset for note in notes]
    met = {_nearest(onsets, word.position) for word in words} - {None}
    return len(met) / len(words) * (len(met) / len(notes)) ** 0.25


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
