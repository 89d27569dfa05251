"""Opening a recording of any length and rate for analysis, a block at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import chain, repeat

import numpy as np

from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.sound.samples import AudioBlocks
from vocaltrainer.formats.sound.streams import at_rate, gathered, in_lengths
from vocaltrainer.pitch.echo.canceller import AHEAD
from vocaltrainer.pitch.echo.voice import VoiceFilter
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.resample import checked_rate
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import PitchTracker
from vocaltrainer.pitch.upsets import without_faint_echo, without_upsets
from vocaltrainer.progress import Progress


@dataclass(frozen=True, eq=False)
class FileTake:
    """A recording, ready to be scored and saved."""

    samples: np.ndarray  # empty unless they were asked for
    rate: int
    track: Track
    seconds: float
    silent: bool


class _Frames:
    """A track that grows in place, where joining its pieces would hold every frame twice."""

    def __init__(self) -> None:
        self._empty = {field.name: getattr(Track.empty(), field.name) for field in fields(Track)}
        self._columns = {name: bytearray() for name in self._empty}

    def add(self, piece: Track) -> None:
        for name, column in self._columns.items():
            column.extend(np.asarray(getattr(piece, name), self._empty[name].dtype).tobytes())

    def whole(self) -> Track:
        columns = (
            np.frombuffer(self._columns[name], like.dtype).reshape(-1, *like.shape[1:])
            for name, like in self._empty.items()
        )
        return Track(*columns)


class _Hearing:
    """The voice in a file as blocks. Once they have all gone by, `track` has their frames."""

    def __init__(self, file: AudioBlocks, engine: str, played: AnyPath | None = None) -> None:
        self._file, self._engine, self._played = file, engine, played
        self.track, self.seconds, self.silent = Track.empty(), 0.0, True

    def __iter__(self) -> Iterator[np.ndarray]:
        return self._without_echo(AudioBlocks(self._played)) if self._played else self._as_it_is()

    def finish(self) -> Track:
        """Hear the whole file and keep none of its sound."""
        for _ in self:
            pass
        return self.track

    def _recorded(self) -> Iterator[np.ndarray]:
        count = 0
        for block in self._file:
            count += len(block)
            self.silent = self.silent and not block.any()
            yield block
        self.seconds = count / self._file.rate

    def _as_it_is(self) -> Iterator[np.ndarray]:
        tracker, frames = PitchTracker(self._file.rate, engine=self._engine), _Frames()
        for block in self._recorded():
            frames.add(tracker.push(block))
            yield block
        frames.add(tracker.flush())
        self.track = frames.whole()

    def _without_echo(self, played: AudioBlocks) -> Iterator[np.ndarray]:
        rate = checked_rate(self._file.rate)
        voice, frames = VoiceFilter(rate, holds=AHEAD), _Frames()
        sounded = in_lengths(at_rate(played, played.rate, rate), rate)
        silence = repeat(np.zeros(0, np.float32))
        seconds = zip(in_lengths(self._recorded(), rate), chain(sounded, silence), strict=False)
        for block, piece in voice.through(seconds):
            frames.add(piece)
            if len(block):
                yield block
        upsets = voice.engine.canceller.upsets
        self.track = without_upsets(without_faint_echo(frames.whole(), upsets), upsets)


def track_file(
    path: AnyPath, *, engine: str = "masking", progress: Progress | None = None
) -> Track:
    """Return a file's pitch track without ever holding its sound."""
    return _Hearing(AudioBlocks(path, progress), engine).finish()


def open_recording(
    path: AnyPath, *, engine: str = "masking", progress: Progress | None = None
) -> tuple[np.ndarray, Track]:
    """Return a file's sound at 16 kHz, which holds all that is measured, and its pitch track.

    An hour takes 260 MB, whatever the file's own rate.
    """
    file = AudioBlocks(path, progress)
    hearing = _Hearing(file, engine)
    return gathered(at_rate(hearing, file.rate, RATE)), hearing.track


def open_take(
    path: AnyPath,
    *,
    with_sound: bool,
    played: AnyPath | None = None,
    progress: Progress | None = None,
) -> FileTake:
    """Return a recording without the echo of the file `played`, which starts with it."""
    file = AudioBlocks(path, progress)
    hearing = _Hearing(file, "masking", played)
    if with_sound:
        rate = file.held_rate()
        samples = gathered(at_rate(hearing, file.rate, rate))
    else:
        samples, rate = np.zeros(0, np.float32), file.rate
        hearing.finish()
    return FileTake(samples, rate, hearing.track, hearing.seconds, hearing.silent)
