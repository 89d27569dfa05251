"""The last ten minutes of free singing, without its long pauses. Nothing here touches the disk."""

import time
from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.pitch.naming import NamingGate
from vocaltrainer.pitch.track import BAND_EDGES, FRAME_SECONDS, NO_FRAMES, Track
from vocaltrainer.pitch.upsets import Upset, without_upsets
from vocaltrainer.practice.live.packed_sound import PACKED_RATE, PackedClip, PackedSound

REMEMBERED_SECONDS = 600
CAPACITY = round(REMEMBERED_SECONDS / FRAME_SECONDS)
FRAME_SAMPLES = round(PACKED_RATE * FRAME_SECONDS)
WAKING_FRAMES = 6  # voiced in a row: a click or a knock is shorter
LEAD_FRAMES = 30  # kept before a phrase, for its breath and its first consonant
DOUBTED_FRAMES = 150  # for which a soft note may have sounded before it is known for singing
REST_FRAMES = 100  # of silence end a phrase; a breath within one is shorter
COPIED_FRAMES = 25  # of sound at a time, which costs less than a frame at a time
HEARING_SECONDS = 0.05  # from a sound to its frame


@dataclass
class Stretch:
    """What was heard without a break. It holds one phrase, with a little silence on each side."""

    first: int  # frames on the memory's clock
    stop: int
    began: float  # seconds since 1970
    lag: float  # the input's time less the memory's

    @property
    def span(self) -> tuple[float, float]:
        return self.first * FRAME_SECONDS, self.stop * FRAME_SECONDS

    def time_of_day(self, seconds: float) -> float:
        """Return when that moment of the memory was sung, in seconds since 1970."""
        return self.began + seconds - self.span[0]


@dataclass(frozen=True)
class Recollection:
    """A piece of the memory, timed from its own start."""

    sound: PackedClip
    track: Track
    began: float  # seconds since 1970


class _Copier:
    """Carries the voice of one stretch from a capture into the memory's sound."""

    def __init__(self, capture: Capture, start: float, sound: PackedSound) -> None:
        import soxr

        self._capture, self._sound = capture, sound
        self._position = capture.index(start)
        self._resampler = soxr.ResampleStream(capture.rate, PACKED_RATE, 1)

    def copy(self, until: float, count: int, *, last: bool = False) -> None:
        """Copy up to that time of the input, at which the sound is to hold `count` samples."""
        first, voice = self._position, self._capture.voice
        self._position = max(first, min(self._capture.index(until), voice.count))
        samples = self._resampler.resample_chunk(voice.read(first, self._position), last)
        self._sound.write(samples[: count - self._sound.count])
        if last:
            self._sound.write(np.zeros(count - self._sound.count, np.float32))


class SingingMemory:
    """Its clock runs only while someone sings. One thread uses it."""

    def __init__(self) -> None:
        self.count = 0  # frames so far
        self.stretches: deque[Stretch] = deque()
        self.sound = PackedSound(REMEMBERED_SECONDS)
        self._f0, self._confidence, self._level = np.zeros((3, CAPACITY), np.float32)
        self._bands = np.zeros((CAPACITY, len(BAND_EDGES) - 1), np.float16)
        self._capture: Capture | None = None
        self._gate = NamingGate()  # faint noise does not keep the clock running
        self._copier: _Copier | None = None  # while a phrase lasts
        self._waiting = NO_FRAMES  # the latest frames of a rest
        self._due = -np.inf  # the input's time of the next frame
        self._sung = self._copied = 0  # the count after the last sung frame, and the last copy

    @property
    def start(self) -> float:
        return max(0, self.count - CAPACITY) * FRAME_SECONDS

    @property
    def end(self) -> float:
        return self.count * FRAME_SECONDS

    @property
    def sung(self) -> float:
        """When the last singing ended."""
        return self._sung * FRAME_SECONDS

    @property
    def resting(self) -> bool:
        return self._copier is None

    def present(self, now: float) -> float:
        """Return where the input's `now` lies. In a rest, that is where the next phrase will be."""
        running = now - self.stretches[-1].lag if self.stretches else np.inf
        if not self.resting:
            return running
        next_phrase = self.end + (LEAD_FRAMES + WAKING_FRAMES) * FRAME_SECONDS + HEARING_SECONDS
        return min(max(running, self.end), next_phrase)

    def hear(self, capture: Capture, frames: Track, *, resting: bool = True) -> None:
        """Take the input's newest frames, and their sound from the capture's voice.

        Without `resting`, they are remembered whether or not anyone sings.
        """
        if len(frames) and frames.times[0] < capture.start:  # the last of another device
            frames = frames.between(capture.start, np.inf)
        if not len(frames):
            return
        if capture is not self._capture or abs(frames.times[0] - self._due) > FRAME_SECONDS / 2:
            self.interrupt()
        if capture is not self._capture:
            self._capture, self._gate = capture, NamingGate()
        self._due, named = frames.times[-1] + FRAME_SECONDS, self._gate.hear(frames).voiced
        while True:
            if self.resting:
                used = self._wait(capture, frames, named if resting else None)
            else:
                used = self._follow(frames, named, resting=resting)
            if used == len(frames):
                return
            frames, named = frames[used:], named[used:]

    def interrupt(self) -> None:
        """End the phrase here: what is heard next does not follow on from it."""
        self._waiting = NO_FRAMES
        if not self.resting:
            self._rest()
            gap = np.zeros(self._sung + REST_FRAMES - self.count)
            self._append(Track.from_f0(gap, gap))
            self.sound.write(np.zeros(len(gap) * FRAME_SAMPLES, np.float32))

    def disown(self, upsets: Iterable[Upset]) -> bool:
        """Take the speakers' sound out of the last phrase, and return whether there was any."""
        if not self.stretches:
            return False
        stretch = self.stretches[-1]
        shifted = [upset.shifted(-stretch.lag) for upset in upsets]
        start = min((upset.start for upset in shifted), default=np.inf)
        if start >= self.end:
            return False
        heard = self.track(max(start, stretch.span[0]), self.end)
        kept = without_upsets(heard, shifted)
        self._f0[np.arange(self.count - len(kept), self.count) % CAPACITY] = kept.f0
        return bool(kept.voiced.sum() < heard.voiced.sum())

    def track(self, start: float, end: float) -> Track:
        frames = np.arange(*self._held(start, end))
        places = frames % CAPACITY
        return Track(
            frames * FRAME_SECONDS,
            self._f0[places].astype(float),
            self._confidence[places],
            self._level[places],
            self._bands[places].astype(np.float32),
        )

    def curve(self, start: float, end: float, stride: int = 1) -> tuple[np.ndarray, np.ndarray]:
        """Return the times and pitches of each frame whose number `stride` divides."""
        first, stop = self._held(start, end)
        frames = np.arange(first + -first % stride, stop, stride)
        return frames * FRAME_SECONDS, to_pitch(self._f0[frames % CAPACITY])

    def recall(self, start: float, end: float) -> Recollection:
        first, stop = self._held(start, end)
        sound = self.sound.clip(first * FRAME_SAMPLES, stop * FRAME_SAMPLES)
        start = first * FRAME_SECONDS
        began = self.stretch_at(start).time_of_day(start)
        return Recollection(sound, self.track(start, end).shifted(-start), began)

    def stretch_at(self, seconds: float) -> Stretch:
        """Return the last stretch that began by then, or else the first. There must be one."""
        frame = round(seconds / FRAME_SECONDS)
        begun = (stretch for stretch in reversed(self.stretches) if stretch.first <= frame)
        return next(begun, self.stretches[0])

    def _held(self, start: float, end: float) -> tuple[int, int]:
        first, stop = (min(max(time, self.start), self.end) for time in (start, max(start, end)))
        return round(first / FRAME_SECONDS), round(stop / FRAME_SECONDS)

    def _wait(self, capture: Capture, frames: Track, named: np.ndarray | None) -> int:
        """Begin a stretch at the first singing, or with no `named` at once.

        Return how many of the frames come before that.
        """
        heard, waited = Track.join([self._waiting, frames]), len(self._waiting)
        woken = onset = waited
        if named is not None:
            silent = np.flatnonzero(np.append(True, ~heard.voiced))  # each is a frame further on
            sure = waited + np.flatnonzero(named)
            onsets = silent[silent.searchsorted(sure, "right") - 1]
            lasting = np.flatnonzero(sure - onsets + 1 >= WAKING_FRAMES)
            if not len(lasting):
                self._waiting = heard[-LEAD_FRAMES - DOUBTED_FRAMES :]
                return len(frames)
            woken = int(sure[lasting[0]])
            onset = max(int(onsets[lasting[0]]), woken - DOUBTED_FRAMES)
        first = max(0, onset - LEAD_FRAMES)
        start = float(heard.times[first])
        began = time.time() - (capture.now - start)
        self.stretches.append(Stretch(self.count, self.count + 1, began, start - self.end))
        self._copier, self._waiting = _Copier(capture, start, self.sound), NO_FRAMES
        self._append(heard[first:woken])
        self._sung = self._copied = self.count
        return woken - waited

    def _follow(self, frames: Track, named: np.ndarray, *, resting: bool) -> int:
        """Add frames up to the earliest that the phrase could end, and return how many."""
        piece, stretch = frames[: self._sung + REST_FRAMES - self.count], self.stretches[-1]
        named = named[: len(piece)]
        if not resting:
            self._sung = self.count + len(piece)
        elif named.any():
            self._sung = self.count + int(np.flatnonzero(named)[-1]) + 1
        stretch.stop = self.count + len(piece)
        self._append(piece)
        if self.count == self._sung + REST_FRAMES:
            self._rest()
        elif self._copier and self.count >= self._copied + COPIED_FRAMES:
            self._copier.copy(self.end + stretch.lag, self.count * FRAME_SAMPLES)
            self._copied = self.count
        return len(piece)

    def _rest(self) -> None:
        if self._copier:
            until = self.end + self.stretches[-1].lag
            self._copier.copy(until, self.count * FRAME_SAMPLES, last=True)
        self._copier = None

    def _append(self, frames: Track) -> None:
        places = np.arange(self.count, self.count + len(frames)) % CAPACITY
        self._f0[places], self._confidence[places] = frames.f0, frames.confidence
        self._level[places], self._bands[places] = frames.level, frames.bands
        self.count += len(frames)
        while self.stretches[0].stop <= self.count - CAPACITY:
            self.stretches.popleft()
