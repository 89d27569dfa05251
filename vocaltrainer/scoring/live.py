"""Marks and a cursor while the singer is still singing, by the same alignment as the result's."""

from bisect import bisect_left
from dataclasses import dataclass, fields, replace

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.boundaries import FRAMES_BEFORE
from vocaltrainer.notes.heard import NOISE, Heard
from vocaltrainer.notes.sounds import audible_from
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.alignment import Aligner, possible_onsets, sung_for
from vocaltrainer.scoring.marks import pitch_mark, pitch_score
from vocaltrainer.scoring.paths import LATEST, OPENING_NOTES, OTHER_NOTE
from vocaltrainer.scoring.result import NoteResult
from vocaltrainer.scoring.targets import SungKey, sounding_targets, sung_key, within_octave

LISTEN_FRAMES = {True: 18, False: 6}  # between looks, in time and where a cursor waits on them
SETTLED_FRAMES = 55  # later sound no longer changes what was heard this long ago
FEWEST_SECONDS = 0.09  # of a note that is still going, before it gets a colour
KEY_NOTES = 32  # of the take's first, which are all that can decide its key
MOVE_ON_SECONDS = 0.15  # of silence, after which the cursor shows the next note
FINISHED_SECONDS = 1.0  # of silence after the last note


@dataclass(frozen=True)
class LiveMarks:
    """How a take stands. It is replaced whole, so that another thread may read it."""

    notes: tuple[NoteResult | None, ...]  # for each target: its pitch marks, or None if unsung
    passed: int = 0  # a target before this one that is unsung was missed
    index: int = 0  # at the singer's own pace: the target being sung or waited for,
    position: float = 0.0  # and its place in seconds of the exercise
    onward: int | None = None  # while the first note is looked for: where they may have gone on to
    shift: float | None = None  # semitones to the octave or key they have chosen, once they sing
    finished: bool = False  # the last note is over


class _HeardSoFar:
    """A take's frames as they come, in arrays that grow by doubling."""

    def __init__(self, *, hears_noise: bool) -> None:
        self._hears_noise = hears_noise
        self._columns = [getattr(Track.empty(), field.name) for field in fields(Track)]
        self._rows = np.zeros((0, NOISE + 1))
        self.count = self.settled = 0

    @property
    def heard(self) -> Heard:
        return Heard(Track(*self._columns)[: self.count], self._rows[: self.count])

    def append(self, piece: Track) -> None:
        first, self.count = self.count, self.count + len(piece)
        if self.count > len(self._rows):
            arrays = (*self._columns, self._rows)
            *self._columns, self._rows = (
                np.resize(a, (2 * self.count, *a.shape[1:])) for a in arrays
            )
        for column, field in zip(self._columns, fields(Track), strict=True):
            column[first : self.count] = getattr(piece, field.name)

    def listen(self) -> tuple[np.ndarray, np.ndarray]:
        """Hear again all that had not settled, and return the possible onsets in it."""
        track, unsettled = self.heard.track, self.settled
        first = max(0, unsettled - FRAMES_BEFORE)
        recent = Heard.of(
            track[first:], audible=audible_from(track.level) if self._hears_noise else None
        )
        self._rows[unsettled : self.count] = recent.rows[unsettled - first :]
        self.settled = max(0, self.count - SETTLED_FRAMES)
        frames, odds = possible_onsets(recent, first)
        return frames[frames >= unsettled], odds[frames >= unsettled]


class _Standing:
    """The attempts that count, in order. A restart wipes those from there on."""

    def __init__(self) -> None:
        self.attempts: list[tuple[int, Note]] = []
        self._stretches: list[int] = []  # from which they came
        self._restart = -1  # the last stretch that wiped any

    def follow(self, stretches: list[tuple[int, Note | None]], kept: int) -> int:
        """Take in the stretches after the first `kept`, and return how many attempts stayed."""
        attempts = self.attempts
        if kept <= self._restart:  # it may have been no restart after all
            kept, self._restart = 0, -1
        stayed = bisect_left(self._stretches, kept)
        del attempts[stayed:], self._stretches[stayed:]
        for stretch, (index, note) in enumerate(stretches[kept:], kept):
            if note:
                while attempts and attempts[-1][0] >= index:
                    del attempts[-1], self._stretches[-1]
                    stayed, self._restart = min(stayed, len(attempts)), stretch
                attempts.append((index, note))
                self._stretches.append(stretch)
        return stayed


class Follower:
    """Give it the frames, timed from the start of the exercise, and read `marks`."""

    def __init__(
        self,
        exercise: Exercise,
        tuning: Tuning | None = None,
        *,
        in_time: bool,
        any_key: bool = False,
    ) -> None:
        self._written, self._in_time, self._any_key = exercise.notes, in_time, any_key
        self._targets = targets = sounding_targets(exercise, tuning or Tuning())
        self._due_by = np.array([max(t.onset + LATEST, t.offset) for t in targets])
        self._frames = _HeardSoFar(hears_noise=not all(target.pitched for target in targets))
        self._aligner = Aligner(targets, in_time=in_time)
        self._listened = 0
        self._path = np.zeros((0, 3), np.int64)  # the likeliest at the last look
        self._attempts: list[tuple[int, Note | None]] = []  # a target and its note for each stretch
        self._standing = _Standing()
        self._marked: dict[int, NoteResult] = {}
        self._notes: list[NoteResult | None] = [None] * len(targets)
        self._counted = 0  # of the standing attempts, whose marks are in those notes
        self._key, self._shift = SungKey(), 0.0
        self.marks = LiveMarks((None,) * len(targets), position=targets[0].onset)

    @property
    def frames_wanted(self) -> int:
        """How many more it takes for the marks to change."""
        return self._listened + LISTEN_FRAMES[self._in_time] - self._frames.count

    def push(self, piece: Track) -> None:
        frames = self._frames
        frames.append(piece)
        if self.frames_wanted > 0:
            return
        self._listened, unsettled = frames.count, frames.settled
        onsets, odds = frames.listen()
        heard, settled = frames.heard, onsets < frames.settled
        rows, times = heard.rows, heard.track.times
        self._aligner.advance(rows, times, onsets[settled], odds[settled])
        trial = self._aligner.trial()
        trial.advance(rows, times, onsets[~settled], odds[~settled])
        path, pace = trial.likeliest(rows, times, over=False)
        unchanged = self._standing.follow(self._attempts, self._measure(heard, path, unsettled))
        self.marks = self._marks(heard, unchanged, pace)

    def _measure(self, heard: Heard, path: np.ndarray, unsettled: int) -> int:
        """Measure again each stretch that has changed, or that holds frames which have.

        Return how many stretches lie before those.
        """
        shared = min(len(path), len(self._path))
        same = (path[:shared] == self._path[:shared]).all(axis=1) & (path[:shared, 2] < unsettled)
        kept = shared if same.all() else int(same.argmin())
        self._path = path
        del self._attempts[kept:]
        for index, first, end in path[kept:].tolist():
            note = sung_for(heard, self._targets[index], first, end) if index >= 0 else None
            self._attempts.append((index, note))
        return kept

    def _marks(self, heard: Heard, unchanged: int, pace: float) -> LiveMarks:
        """Only the attempts after the `unchanged` are looked at, so a song's end costs no more."""
        now, attempts = float(heard.track.times[-1]), self._standing.attempts
        if attempts and now - attempts[-1][1].onset < FEWEST_SECONDS:
            attempts = attempts[:-1]
        unchanged, self._counted = min(unchanged, self._counted, len(attempts)), len(attempts)
        if unchanged < KEY_NOTES:
            opening = attempts[:KEY_NOTES]
            self._key = sung_key([self._targets[i] for i, _ in opening], [n for _, n in opening])
        key, notes = self._key, self._notes
        shift = key.allowed(self._any_key)
        if shift != self._shift:
            self._marked, self._shift, unchanged = {}, shift, 0
        first = attempts[unchanged - 1][0] + 1 if unchanged else 0
        notes[first:] = [None] * (len(notes) - first)
        for index, note in attempts[unchanged:]:
            if index not in self._marked or self._marked[index].sung is not note:
                self._marked[index] = self._mark(heard, index, note, now)
            notes[index] = self._marked[index]
        marks = LiveMarks(tuple(notes), shift=shift if attempts else None)
        reached = attempts[-1][0] if attempts else 0
        if self._in_time:
            return replace(marks, passed=max(reached, int(self._due_by.searchsorted(now))))
        return self._with_cursor(replace(marks, passed=reached), attempts, key, now, 2**pace)

    def _mark(self, heard: Heard, index: int, note: Note, now: float) -> NoteResult:
        target = self._targets[index]
        if target.pitched and target.end_pitch is not None and now - note.offset < MOVE_ON_SECONDS:
            cents = 100 * (note.pitch - target.pitch - self._shift)  # it has only begun to slide
            return NoteResult(self._written[index], note, cents, pitch_score(cents))
        return pitch_mark(heard, self._written[index], target, note, self._shift)

    def _with_cursor(
        self,
        marks: LiveMarks,
        attempts: list[tuple[int, Note]],
        key: SungKey,
        now: float,
        stretch: float,
    ) -> LiveMarks:
        """The cursor moves on after a note, unless the singer is still looking for the first."""
        targets = self._targets
        if not attempts:
            return replace(marks, position=targets[0].onset)
        lost = abs(within_octave(np.array(key.offset))) > OTHER_NOTE and not self._any_key
        searching = lost and len(attempts) < OPENING_NOTES
        index, note = attempts[0 if searching else -1]
        target, silence, final = targets[index], now - note.offset, index == len(targets) - 1
        limit = target.offset if final or searching else targets[index + 1].onset
        position = min(target.onset + (now - note.onset) / stretch, limit)
        if searching:
            return replace(marks, passed=0, index=index, onward=attempts[-1][0], position=position)
        moves_on = silence >= MOVE_ON_SECONDS and not final
        finished = final and silence >= FINISHED_SECONDS
        return replace(marks, index=index + moves_on, position=position, finished=finished)
