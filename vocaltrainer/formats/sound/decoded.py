"""A recording decoded once, at 48 kHz or less, so that any part of it can be read at once.

It is kept in a folder of bounded size if the app has named one, and otherwise in memory.
"""

import hashlib
import io
import os
import struct
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath, reading
from vocaltrainer.formats.limits import MEGABYTE
from vocaltrainer.formats.sound.samples import AudioBlocks, channel_weights
from vocaltrainer.formats.sound.streams import FULL_RATE, at_rate
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress

VERSION = 1  # it is part of a file's name, so other versions' files just age out
KEPT_BYTES = 500 * MEGABYTE  # about 45 minutes of stereo
IN_USE = 2  # recordings, a backing and a voice: never evicted, however long

_SAMPLE = np.dtype("<f2")  # holds what passes full scale, with an error 66 dB under each sample
_HEADER = struct.Struct("<QII3f")  # frames, rate, channels, peak, and each channel's weight in mono

_folder: Path | None = None
_in_memory: dict[str, bytes] = {}
_decoding = threading.Lock()


@dataclass(frozen=True)
class Decoded:
    file: BinaryIO
    frames: int
    rate: int
    channels: int
    peak: float
    left: float
    right: float

    @property
    def stereo(self) -> bool:
        """Two channels are mixed to one if either is unused or wired backwards."""
        return self.channels == 2 and self.left == self.right

    def read(self, first: int, count: int) -> np.ndarray:
        """Return frames by channels, with silence before the start and after the end."""
        samples = np.zeros((count, self.channels), np.float32)
        low, high = max(first, 0), min(first + count, self.frames)
        if low < high:
            size = self.channels * _SAMPLE.itemsize
            self.file.seek(_HEADER.size + low * size)
            stored = np.frombuffer(self.file.read((high - low) * size), _SAMPLE)
            samples[low - first : high - first] = stored.reshape(-1, self.channels)
        if self.channels == 1 or self.stereo:
            return samples
        return samples @ np.array([[self.left], [self.right]], np.float32)


def keep_decoded_in(folder: Path | None) -> None:
    global _folder
    _folder = folder


def fingerprint(path: AnyPath) -> str:
    """Return a name for a file, which changes when the file does."""
    path = Path(path)
    with reading(path):
        status = path.stat()
    facts = (VERSION, str(path.absolute()), status.st_size, status.st_mtime_ns)
    return hashlib.sha256(ascii(facts).encode()).hexdigest()[:32]


@contextmanager
def decoded(path: AnyPath, progress: Progress | None = None) -> Iterator[Decoded]:
    """Yield a recording in mono or stereo. Only the first time is slow."""
    name = fingerprint(path)
    file = _kept(name)
    if file is None:
        with _decoding:
            file = _kept(name) or _to_disk(path, name, progress) or _to_memory(path, name, progress)
    with file:
        file.seek(0)
        yield Decoded(file, *_HEADER.unpack(file.read(_HEADER.size)))


def _kept(name: str) -> BinaryIO | None:
    if (contents := _in_memory.get(name)) is not None:
        return io.BytesIO(contents)
    if folder := _folder:
        with suppress(OSError, struct.error):
            with (folder / name).open("rb") as file:
                frames, _, channels, *_ = _HEADER.unpack(file.read(_HEADER.size))
                size = file.seek(0, os.SEEK_END)
            if frames and size == _HEADER.size + frames * channels * _SAMPLE.itemsize:
                os.utime(folder / name)
                return (folder / name).open("rb")
    return None


def _to_disk(path: AnyPath, name: str, progress: Progress | None) -> BinaryIO | None:
    """Return None if the disk refuses: the song is still to be heard."""
    if (folder := _folder) is None:
        return None
    draft = folder / f"{name}-{os.getpid()}.part"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            _decode(path, file, progress)
        draft.replace(folder / name)
        _evict(folder)
        return (folder / name).open("rb")
    except OSError:
        return None
    finally:
        with suppress(OSError):
            draft.unlink()


def _to_memory(path: AnyPath, name: str, progress: Progress | None) -> BinaryIO:
    file = io.BytesIO()
    _decode(path, file, progress, in_memory=True)
    _in_memory[name] = file.getvalue()
    for old in list(_in_memory)[:-IN_USE]:
        del _in_memory[old]
    return file


def _decode(
    path: AnyPath, file: BinaryIO, progress: Progress | None, *, in_memory: bool = False
) -> None:
    sound = AudioBlocks(path, progress)
    channels, rate = 2 if sound.channels == 2 else 1, min(sound.rate, FULL_RATE)
    most_seconds = KEPT_BYTES / (rate * channels * _SAMPLE.itemsize)
    if in_memory and sound.length() > most_seconds:
        message = tr(
            "There is no room on the disk to get {name} ready. Without it, the limit is "
            "{minutes} minutes.",
            name=Path(path).name,
            minutes=int(most_seconds / 60),
        )
        raise VocalTrainerError(message)
    blocks = sound.unmixed() if channels == 2 else (block[:, None] for block in sound)
    frames, peak, covariance = 0, 0.0, np.zeros((channels, channels))
    file.write(bytes(_HEADER.size))
    for block in at_rate(blocks, sound.rate, rate):
        frames, peak = frames + len(block), max(peak, float(np.abs(block).max(initial=0)))
        rows = np.ascontiguousarray(block.T)
        rows = rows - rows.mean(axis=1, keepdims=True)
        covariance += np.einsum("it,jt->ij", rows, rows)
        file.write(block.astype(_SAMPLE).tobytes())
    weights = channel_weights(covariance)
    file.seek(0)
    file.write(_HEADER.pack(frames, rate, channels, peak, weights[0], weights[-1]))


def _evict(folder: Path) -> None:
    """Remove what was used longest ago, until the rest is within the bound."""
    total = 0
    files = sorted(folder.iterdir(), key=lambda file: file.stat().st_mtime_ns, reverse=True)
    for index, file in enumerate(files):
        with suppress(OSError):
            total += file.stat().st_size
            if total > KEPT_BYTES and index >= IN_USE:
                file.unlink()
