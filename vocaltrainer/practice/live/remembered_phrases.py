"""The named notes and phrases of what is remembered, read a little at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from vocaltrainer.music.key import Key
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.live import compiling
from vocaltrainer.practice.live.memory import SingingMemory
from vocaltrainer.scoring.free.following import phrases_so_far
from vocaltrainer.scoring.free.phrases import (
    LONGEST_SECONDS,
    PAUSE_SECONDS,
    FreePhrase,
    find_phrases,
)

READING_SECONDS = 0.5  # of new singing, before it is read again, ...
READING_SHARE = 0.07  # ... or this share of all that must be read, so that the cost stays level
WINDOW_SECONDS = 3 * LONGEST_SECONDS  # read at once; all ten minutes would need tens of megabytes
BREATH_SECONDS, RING_SECONDS = 0.3, 0.5  # belong to a phrase, before and after its notes


@dataclass(frozen=True)
class PhraseReading:
    start: float
    over: list[FreePhrase]
    open: list[FreePhrase]
    resume: float


class RememberedPhrases:
    """Run what `due` returns on any thread, and hand the outcome to `accept`, one at a time."""

    def __init__(self, memory: SingingMemory) -> None:
        self.memory = memory
        self.over: list[FreePhrase] = []
        self.open: list[FreePhrase] = []  # with the notes that are finished so far
        self.all: list[FreePhrase] = []
        self._last: tuple[float, float] | None = None
        self._against: tuple[Key, Tuning] | None = None
        self._resume = self._read_to = 0.0
        self._rested = True

    def due(self, key: Key, tuning: Tuning) -> Callable[[], PhraseReading] | None:
        """Return the reading that is wanted now, if any is. Another key renames everything."""
        memory = self.memory
        end, resting = memory.end, memory.resting
        if (key, tuning) != self._against:
            self._against, self._resume = (key, tuning), 0.0
        elif resting:
            if self._rested and end == self._read_to:
                return None
        elif end - self._read_to < max(READING_SECONDS, READING_SHARE * (end - self._resume)):
            return None
        self._read_to, self._rested = end, resting
        if not memory.count:
            return None
        track = memory.track(self._resume, end)
        return partial(_read, track, key, tuning, self._resume, end if resting else None)

    def accept(self, reading: PhraseReading) -> None:
        earlier = [old for old in self.over if self.memory.start < old.offset <= reading.start]
        self.over, self.open, self._resume = earlier + reading.over, reading.open, reading.resume
        self.all = phrases = self.over + self.open
        first = len(phrases) - 1
        while first > 0 and phrases[first].onset - phrases[first - 1].offset < PAUSE_SECONDS:
            first -= 1
        self._last = self.span_of(phrases[first], phrases[-1]) if phrases else None

    def span_of(self, first: FreePhrase, last: FreePhrase | None = None) -> tuple[float, float]:
        """Return the seconds from `first` to `last` with some air, short of their neighbours."""
        onset, offset, memory = first.onset, (last or first).offset, self.memory
        before = [phrase.offset for phrase in self.all if phrase.offset <= onset]
        after = [phrase.onset for phrase in self.all if phrase.onset >= offset]
        start = max(onset - BREATH_SECONDS, memory.stretch_at(onset).span[0], memory.start, *before)
        return start, min(offset + RING_SECONDS, memory.end, *after)

    def latest(self) -> tuple[float, float] | None:
        """Return the seconds of the last singing, back to the last real pause in it."""
        memory = self.memory
        if memory.stretches and self._resume < memory.end:  # not read to its end yet
            return max(memory.stretches[-1].span[0], memory.start), memory.end
        return self._last

    def nearest(self, seconds: float) -> FreePhrase | None:
        return min(self.all, key=lambda p: max(p.onset - seconds, seconds - p.offset), default=None)


@cache
def _load_kernels() -> None:
    compiling.load("scoring")


def _read(
    track: Track, key: Key, tuning: Tuning, start: float, rest: float | None
) -> PhraseReading:
    """Read from `start`. If the singer came to `rest` at the end, no phrase is left open."""
    _load_kernels()
    over, resume = [], start
    while len(track) and track.times[-1] - track.times[0] > WINDOW_SECONDS:
        begins = float(track.times[0])
        window = track.between(begins, begins + WINDOW_SECONDS)
        found, _, resume = phrases_so_far(window, key, tuning)
        over += found
        resume = max(resume, begins + PAUSE_SECONDS)
        track = track.between(resume, float("inf"))
    if rest is not None:
        return PhraseReading(start, over + find_phrases(track, key, tuning), [], rest)
    found, still_open, later = phrases_so_far(track, key, tuning)
    return PhraseReading(start, over + found, still_open, max(resume, later))
