"""Which way a voice must go to reach its note, and in which octave that note lies. No widgets."""

import math
from collections import deque
from collections.abc import Sequence

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.octaves import OCTAVE
from vocaltrainer.scoring.kinds import FAR_CENTS
from vocaltrainer.scoring.targets import SAME_KEY, chosen_octave

OCTAVE_FRAMES = 100  # of the voice, by which its octave is shown before a take
FIRST_GUESS_FRAMES = 30
SURE_SECONDS = 0.3  # a scoop, or a change of note that is a little early or late, is over sooner
GAP_SECONDS = 0.25  # an arrow outlasts a consonant
LETTING_GO = 0.8  # of the distance that brings an arrow, so that it does not flicker


class SungOctave:
    """How many semitones, in whole octaves, a singer lies above the written notes.

    It is a guess from the voice of the moment, until a take has a note of its own to go by.
    """

    def __init__(self) -> None:
        self.semitones = 0
        self._frames: deque[tuple[float, float]] = deque(maxlen=OCTAVE_FRAMES)
        self._first_target: float | None = None

    def hear(self, pitches: np.ndarray, target: float) -> None:
        sung = pitches[np.isfinite(pitches)].tolist()
        if not sung:
            return
        self._frames.extend((pitch, target) for pitch in sung)
        voice, targets = np.array(self._frames).T
        error = float(np.median(voice - targets))
        semitones = OCTAVE * chosen_octave(error)
        if len(voice) <= FIRST_GUESS_FRAMES or self._first_target is None:
            self._first_target = target
        # A tune that climbs away from a voice comes to lie an octave from it, unchosen.
        there = np.abs(voice - targets - semitones) < SAME_KEY / 2
        follows = there.mean() > 0.5 and np.ptp(targets[there]) > SAME_KEY
        if follows or (targets == self._first_target).all() or len(voice) <= FIRST_GUESS_FRAMES:
            self.semitones = semitones


class WayToNote:
    """`way` is 1 for "Higher", -1 for "Lower", and 0 near the note or in any doubt."""

    def __init__(self) -> None:
        self.way = 0
        self.pitch: float | None = None  # of the voice, held over a short gap
        self._side, self._since, self._heard_at = 0, 0.0, -math.inf

    def follow(self, pitch: float | None, targets: Sequence[float], now: float) -> None:
        """The singer may mean any of the `targets`, so it points only where they all lie."""
        if pitch is not None:
            self.pitch, self._heard_at = pitch, now
        elif now - self._heard_at > GAP_SECONDS:
            self.pitch = None
        far = FAR_CENTS / 100 * (LETTING_GO if self.way else 1)
        gaps = [] if self.pitch is None else [target - self.pitch for target in targets]
        side = (min(gaps) >= far) - (max(gaps) <= -far) if gaps else 0
        if side != self._side:
            self._side, self._since = side, now
        self.way = side if self._heard_at - self._since >= SURE_SECONDS else 0


def aims(bars: Sequence[Note], indices: Sequence[int], shift: float) -> list[float]:
    """Return the pitches to aim at, or none unless each of those notes has a single one."""
    notes = [bars[index] for index in indices]
    held = all(note.pitched and note.end_pitch is None for note in notes)
    return [float(note.pitch + shift) for note in notes] if held else []
