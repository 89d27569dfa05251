"""Correcting a recording's notes, with undo. The notes stay in order and never overlap."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.music.words import with_words_of
from vocaltrainer.notes.centre import held_pitch
from vocaltrainer.pitch.engines import HIGHEST_PITCH, LOWEST_PITCH
from vocaltrainer.pitch.track import Track

SHORTEST_SECONDS = 0.03
TOUCHING_SECONDS = 0.005  # notes this close share a boundary, which moves for both

Notes = tuple[Note, ...]


class Corrections:
    """`current` is the index of the chosen note, on which the changes act."""

    def __init__(self, notes: Sequence[Note], track: Track, duration: float) -> None:
        self.notes: Notes = tuple(notes)
        self.current: int | None = None
        self.track, self._duration = track, duration
        self._past: list[tuple[Notes, int | None]] = []
        self._future: list[tuple[Notes, int | None]] = []

    @property
    def note(self) -> Note | None:
        return None if self.current is None else self.notes[self.current]

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def undo(self) -> None:
        if self._past:
            self._future.append((self.notes, self.current))
            self.notes, self.current = self._past.pop()

    def redo(self) -> None:
        if self._future:
            self._past.append((self.notes, self.current))
            self.notes, self.current = self._future.pop()

    def use(self, notes: Sequence[Note], current: int | None = None) -> None:
        """Replace all the notes, as one step that can be undone."""
        if tuple(notes) != self.notes:
            self._past.append((self.notes, self.current))
            self._future.clear()
            self.notes, self.current = tuple(notes), current

    def index_near(self, seconds: float) -> int | None:
        """Return the note that sounds at this time, or else the next, or else the last."""
        index = bisect_right(self.notes, seconds, key=lambda note: note.offset)
        return min(index, len(self.notes) - 1) if self.notes else None

    def dragged(self, part: str, seconds: float, semitones: float = 0.0) -> Notes:
        """Return the notes with the chosen one's "onset", "offset" or "whole" moved."""
        if self.current is None:
            return self.notes
        notes = list(self.notes)
        if part == "whole":
            notes[self.current] = self._moved(self.current, seconds, semitones)
        else:
            self._move_edge(notes, self.current, part, seconds)
        return tuple(notes)

    def drag(self, part: str, seconds: float, semitones: float = 0.0) -> None:
        self.use(self.dragged(part, seconds, semitones), self.current)

    def split(self, seconds: float | None = None) -> None:
        """Divide the chosen note at this time if it lies inside, or else in the middle."""
        note, index = self.note, self.current
        if note is None or index is None or note.duration < 2 * SHORTEST_SECONDS:
            return
        first, last = note.onset + SHORTEST_SECONDS, note.offset - SHORTEST_SECONDS
        if seconds is None or not first <= seconds <= last:
            seconds = (first + last) / 2
        head = replace(self._sung(note, note.onset, seconds), ends_phrase=False)
        tail = replace(self._sung(note, seconds, note.offset), lyric="", joins_next=False)
        self._splice(index, 1, head, tail)

    def merge(self) -> None:
        """Join the chosen note and the next, at the pitch of the longer."""
        if self.current is not None and self.current + 1 < len(self.notes):
            first, second = self.notes[self.current : self.current + 2]
            longer = max(first, second, key=lambda note: note.duration)
            words = with_words_of(first, second)
            joined = replace(
                longer,
                onset=first.onset,
                offset=second.offset,
                lyric=words.lyric,
                joins_next=words.joins_next,
                ends_phrase=second.ends_phrase,
            )
            self._splice(self.current, 2, joined)

    def delete(self) -> None:
        """Remove the chosen note. Its words pass to a neighbour in the same line."""
        index, note = self.current, self.note
        if index is None or note is None:
            return
        notes = list(self.notes)
        del notes[index]
        if index and not notes[index - 1].ends_phrase:
            before = with_words_of(notes[index - 1], note)
            notes[index - 1] = replace(before, ends_phrase=note.ends_phrase)
        elif index < len(notes) and not note.ends_phrase:
            words = with_words_of(note, notes[index])
            notes[index] = replace(notes[index], lyric=words.lyric, joins_next=words.joins_next)
        self.use(notes, min(index, len(notes) - 1) if notes else None)

    def add(self, start: float, end: float) -> bool:
        """Make a note of the first gap between these times, if anything is sung in it."""
        index = bisect_right(self.notes, start, key=lambda note: note.offset)
        while index < len(self.notes) and self.notes[index].onset < start + SHORTEST_SECONDS:
            start, index = self.notes[index].offset, index + 1
        end = min(end, self._room(index - 1, index)[1])
        if end - start < SHORTEST_SECONDS or not self.track.between(start, end).voiced.any():
            return False
        self._splice(index, 0, self._sung(Note(start, end, 0), start, end))
        return True

    def _splice(self, index: int, removed: int, *added: Note) -> None:
        notes = (*self.notes[:index], *added, *self.notes[index + removed :])
        self.use(notes, min(index, len(notes) - 1) if notes else None)

    def _sung(self, note: Note, onset: float, offset: float) -> Note:
        """Return `note` between these times, at the pitch that was sung there."""
        part = self.track.between(onset, offset)
        pitch = held_pitch(part.pitch) if part.voiced.any() else note.pitch
        return replace(note, onset=onset, offset=offset, pitch=pitch, end_pitch=None)

    def _room(self, before: int, after: int) -> tuple[float, float]:
        """Return the free time between two notes, either of which may lie beyond the ends."""
        start = self.notes[before].offset if before >= 0 else 0.0
        return start, self.notes[after].onset if after < len(self.notes) else self._duration

    def _moved(self, index: int, seconds: float, semitones: float) -> Note:
        note, (start, end) = self.notes[index], self._room(index - 1, index + 1)
        seconds = float(np.clip(seconds, min(0, start - note.onset), max(0, end - note.offset)))
        rise = float(np.clip(semitones, LOWEST_PITCH - note.pitch, HIGHEST_PITCH - note.pitch))
        return note.shifted(seconds).transposed(rise, 0)

    def _move_edge(self, notes: list[Note], index: int, part: str, seconds: float) -> None:
        before = index - 1 if part == "onset" else index
        start, end = self._room(before, before + 1)
        shared = 0 <= before < len(notes) - 1 and end - start < TOUCHING_SECONDS
        moves_offset, moves_onset = shared or part == "offset", shared or part == "onset"
        if moves_offset:
            start = notes[before].onset + SHORTEST_SECONDS
        if moves_onset:
            end = notes[before + 1].offset - SHORTEST_SECONDS
        time = float(np.clip(getattr(notes[index], part) + seconds, start, end))
        if moves_offset:
            notes[before] = replace(notes[before], offset=time)
        if moves_onset:
            notes[before + 1] = replace(notes[before + 1], onset=time)
