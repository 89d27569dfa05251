"""Marks and a cursor while the singer is still singing. Both are cheap enough for every frame."""

import math
from bisect import bisect_right
from collections import defaultdict

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.centre import centre_line, held_pitch
from vocaltrainer.notes.find import find_notes
from vocaltrainer.notes.sounds import with_unpitched
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.alignment import Aligner, Readings
from vocaltrainer.scoring.targets import (
    OCTAVE,
    OPENING_NOTES,
    sounding_targets,
    sung_key,
    usual_octave,
)

FEWEST_FRAMES = 6  # of a note, before it gets a colour
LISTEN_SECONDS = 0.04  # how often the cursor looks for notes
SETTLED_SECONDS = 0.6  # later sound no longer changes a note that ended this long ago
LEAD_IN_SECONDS = 0.3  # kept before the notes still in doubt, to show how they began
MOVE_ON_SECONDS = 0.15  # of silence, after which the cursor shows the next note
FINISHED_SECONDS = 1.0  # of silence after the last note


class _Marks:
    """The error of each target so far, in the octave or the key that the singer has taken."""

    def __init__(self, exercise: Exercise, tuning: Tuning, any_key: bool) -> None:
        self._targets = sounding_targets(exercise, tuning)
        self._any_key = any_key
        self._errors: dict[int, float] = {}  # semitones
        self.index = 0
        self.cents: list[float | None] = [None] * len(self._targets)

    def _show(self, errors: dict[int, float]) -> None:
        pitched = [error for index, error in errors.items() if self._targets[index].pitched]
        shift = float(OCTAVE * usual_octave(pitched))
        if self._any_key:
            key = sung_key(pitched[: 4 * OPENING_NOTES[1]])
            shift = OCTAVE * key.octaves + key.offset
        self.cents = [None] * len(self._targets)
        for index, error in errors.items():
            self.cents[index] = 100 * (error - shift) if self._targets[index].pitched else 0.0


class LiveMarks(_Marks):
    """Colours for a take in strict time: `cents` for each target, and the current `index`."""

    def __init__(
        self, exercise: Exercise, tuning: Tuning | None = None, *, any_key: bool = False
    ) -> None:
        super().__init__(exercise, tuning or Tuning(), any_key)
        self._onsets = [target.onset for target in self._targets]
        self._pitches: dict[int, list[float]] = defaultdict(list)

    def push(self, piece: Track) -> None:
        """Take in new frames, timed from the start of the exercise."""
        touched = set()
        for time, pitch in zip(piece.times.tolist(), piece.pitch.tolist(), strict=True):
            index = bisect_right(self._onsets, time) - 1
            self.index = max(0, index)
            if index >= 0 and time < self._targets[index].offset and math.isfinite(pitch):
                self._pitches[index].append(pitch)
                touched.add(index)
        for index in sorted(touched):
            if len(self._pitches[index]) >= FEWEST_FRAMES:
                self._errors[index] = self._error(self._targets[index], self._pitches[index])
        if touched:
            self._show(self._errors)

    @staticmethod
    def _error(target: Note, pitches: list[float]) -> float:
        if target.end_pitch is not None:  # until it is over, only its start can be judged
            return float(np.median(pitches[: FEWEST_FRAMES // 2])) - target.pitch
        return held_pitch(centre_line(np.array(pitches))) - target.pitch


class Follower(_Marks):
    """A cursor that follows a singer at their own pace, and waits for them.

    `index` is the target being sung or waited for, and `position` its place in seconds of the
    exercise. `finished` is true once the last note is over.
    """

    def __init__(
        self, exercise: Exercise, tuning: Tuning | None = None, *, any_key: bool = False
    ) -> None:
        super().__init__(exercise, tuning or Tuning(), any_key)
        self.position = self._targets[0].onset if self._targets else 0.0
        self.finished = not self._targets
        self._unpitched = not all(target.pitched for target in self._targets)
        self._aligner = Aligner(self._targets)
        self._settled = self._aligner.opening()
        self._settled_until = -math.inf
        self._trails: list[dict[int, float]] = [{}]  # for each settled reading, its errors
        self._recent: list[Track] = []
        self._listened = -math.inf

    def push(self, piece: Track) -> None:
        """Take in new frames."""
        if not len(piece) or not self._targets:
            return
        self._recent.append(piece)
        now = float(piece.times[-1])
        if now - self._listened >= LISTEN_SECONDS:
            self._listened = now
            self._listen(Track.join(self._recent), now)

    def _listen(self, recent: Track, now: float) -> None:
        readings, trails, until = self._settled, self._trails, self._settled_until
        needed_from = now - SETTLED_SECONDS
        for note in self._new_notes(recent):
            readings = self._aligner.hear(readings, note, note.onset - until)
            trails, until = _extended(trails, readings), note.offset
            if now - note.offset >= SETTLED_SECONDS:
                self._settled, self._trails, self._settled_until = readings, trails, until
            else:
                needed_from = min(needed_from, note.onset)
        self._recent = [recent.between(needed_from - LEAD_IN_SECONDS, math.inf)]
        silence = now - until
        way = self._aligner.closing(readings) if silence >= FINISHED_SECONDS else 0
        if readings.last[way] < len(self._targets) - 1:
            way = 0
        self._show(trails[way])
        self._place(readings, way, now, silence)

    def _new_notes(self, recent: Track) -> list[Note]:
        notes = find_notes(recent)
        if self._unpitched:
            notes = with_unpitched(recent, notes)
        return [note for note in notes if (note.onset + note.offset) / 2 > self._settled_until]

    def _place(self, readings: Readings, way: int, now: float, silence: float) -> None:
        first, last = int(readings.first[way]), int(readings.last[way])
        if last < 0:
            return
        final = last == len(self._targets) - 1
        self.finished = final and silence >= FINISHED_SECONDS
        limit = self._targets[last].offset if final else self._targets[last + 1].onset
        elapsed = (now - readings.onset[way]) / 2 ** readings.stretch[way]
        self.position = float(min(self._targets[first].onset + elapsed, limit))
        if silence >= MOVE_ON_SECONDS and not final:
            self.index = last + 1
        else:
            begun = (i for i in range(first, last + 1) if self._targets[i].onset <= self.position)
            self.index = max(begun, default=first)


def _extended(trails: list[dict[int, float]], readings: Readings) -> list[dict[int, float]]:
    """Return the errors of each new reading. A restart wipes the marks from there on."""
    extended = []
    for way, parent in enumerate(readings.parent.tolist()):
        trail = trails[parent]
        if readings.moved[way]:
            first, last = int(readings.first[way]), int(readings.last[way])
            if trail and first <= next(reversed(trail)):
                trail = {index: error for index, error in trail.items() if index < first}
            trail = trail | dict.fromkeys(range(first, last + 1), float(readings.error[way]))
        extended.append(trail)
    return extended
