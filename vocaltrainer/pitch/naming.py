"""Which frames are singing that is worth a note's name.

The engine hears a pitch in a neighbour's talk or a fridge's whine too, at any gain. A sound that
stands well clear of the room is named at once. The fainter it is, the longer it must hold a note:
talk does not, and a machine holds it too well. A singer who has been heard need not prove it again.
"""

import math
from collections import deque
from collections.abc import Iterator
from copy import copy

import numpy as np

from vocaltrainer.pitch.track import BREAK_SEMITONES, Track

# The room's level is the lowest decile of the last frames that had no name.
ROOM_FRAMES, ROOM_STEP = 400, 10  # over which it is taken, and how often
QUIETEST_ROOM_DB = -70.0  # a microphone that mutes itself between sounds shows no room at all
LOUDEST_ROOM_DB = -45.0  # what is loud is not faint, whatever lies behind it
LEAST_DB, FAINT_DB, PLAIN_DB = 6.0, 18.0, 32.0  # over the room: never named; slowly; at once
FAINT_FRAMES, PLAIN_FRAMES = 40, 3  # for which such a sound must hold its note
SURE = 0.97  # the engine's confidence: over this in singing, and seldom in a murmur
SMOOTHING = 0.1  # per frame: evens out vibrato, and what noise does to a machine's pitch
HELD_SEMITONES = 0.4  # from the smoothed pitch
GLIDING = 0.2  # what a frame counts for that is further off: a soft slide is named in the end
STILL_SEMITONES = 0.04  # no voice stays so near to one pitch for long
STILL_FRAMES, MACHINE_FRAMES = 20, 150  # after which a faint sound gains no name, and loses it
WHINE_DB = 25.0  # over the room; a louder steady tone is a keyboard or a tuning fork
CARRIED = 0.8  # of a short note's proof, to the next: soft staccato is named after a few notes
MOSTLY, REST_FRAMES = 0.7, 60  # if that share of it was held, and the next comes so soon
GAP_FRAMES = 2  # with no pitch, which do not end a sound
KNOWN_FRAMES = 300  # for which a singer is remembered: longer than a breath
FOLLOWING = 0.02  # per frame, of their level
SOFTER_DB = 15.0  # under their own level, down to which a sound is still taken for theirs


class NamingGate:
    """Is given a stream's frames in order. Any division into pieces gives the same answers."""

    def __init__(self) -> None:
        self._unnamed: deque[float] = deque(maxlen=ROOM_FRAMES)  # levels
        self._room, self._counted = LOUDEST_ROOM_DB, 0
        self._singer, self._unproved = 0.0, KNOWN_FRAMES  # their level, and frames since
        self._gap = self._age = self._held = 0
        self._proof = 0.0  # that this sound is singing; 1 is enough
        self._begin(math.nan)

    def hear(self, frames: Track) -> Track:
        """Return `frames` with a pitch only where it is worth naming, by what came before."""
        named = []
        for pitch, confidence, level in _rows(frames):
            named.append(self._judge(pitch, confidence, level))
            if not named[-1]:
                self._note_room(level)
        return _only(frames, named)

    def foresee(self, tip: Track) -> Track:
        """The same for provisional frames, of which nothing is remembered."""
        twin = copy(self)
        return _only(tip, [twin._judge(*row) for row in _rows(tip)])

    def _begin(self, pitch: float) -> None:
        self._last = self._smoothed = self._anchor = pitch
        follows_note = self._gap < REST_FRAMES and self._held > MOSTLY * self._age
        self._proof = CARRIED * min(self._proof, 1.0) if follows_note else 0.0
        self._age = self._still = self._sure = self._held = 0
        self._named = False

    def _judge(self, pitch: float, confidence: float, level: float) -> bool:
        self._unproved += 1
        clear = level - self._room
        if math.isnan(pitch) or clear < LEAST_DB:
            self._gap += 1
            return False
        if self._gap > GAP_FRAMES or not abs(pitch - self._last) < BREAK_SEMITONES:
            self._begin(pitch)
        self._follow(pitch)
        if clear < WHINE_DB and self._still >= (MACHINE_FRAMES if self._named else STILL_FRAMES):
            self._proof, self._named = 0.0, False
        elif confidence > SURE or clear >= PLAIN_DB:
            self._weigh(abs(pitch - self._smoothed) < HELD_SEMITONES, clear, level)
        return self._named

    def _follow(self, pitch: float) -> None:
        self._gap, self._last, self._age = 0, pitch, self._age + 1
        self._smoothed += (pitch - self._smoothed) * max(SMOOTHING, 1 / self._age)
        self._still += 1
        if abs(self._smoothed - self._anchor) > STILL_SEMITONES:
            self._anchor, self._still = self._smoothed, 0

    def _weigh(self, held: bool, clear: float, level: float) -> None:
        faintness = min(max((PLAIN_DB - clear) / (PLAIN_DB - FAINT_DB), 0.0), 1.0)
        needed = PLAIN_FRAMES + faintness * (FAINT_FRAMES - PLAIN_FRAMES)
        self._proof += (1.0 if held else GLIDING) / needed
        self._sure += 1
        self._held += held
        known = self._unproved < KNOWN_FRAMES
        if self._proof >= 1:
            self._singer += (level - self._singer) * (FOLLOWING if known else 1.0)
            self._named, self._unproved = True, 0
        elif known and self._sure >= PLAIN_FRAMES and level > self._singer - SOFTER_DB:
            self._named = True

    def _note_room(self, level: float) -> None:
        self._unnamed.append(level)
        self._counted += 1
        if self._counted % ROOM_STEP == 0:
            quiet = sorted(self._unnamed)[len(self._unnamed) // 10]
            self._room = min(max(quiet, QUIETEST_ROOM_DB), LOUDEST_ROOM_DB)


def worth_naming(track: Track) -> np.ndarray:
    """Return which frames of a recording are named. Name a finished note if any of its frames is.

    Give it the seconds before the singing too, from which it learns the room.
    """
    return NamingGate().hear(track).voiced


def _only(frames: Track, named: list[bool]) -> Track:
    return frames if all(named) else frames.unvoiced(frames.voiced & ~np.array(named))


def _rows(frames: Track) -> Iterator[tuple[float, float, float]]:
    columns = frames.pitch.tolist(), frames.confidence.tolist(), frames.level.tolist()
    return zip(*columns, strict=True)
