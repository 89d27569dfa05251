"""A take on its way to the disk.

While it is sung, a take is a marker that says what it is, raw sound, and a lock that shows that
its process is alive. Finishing adds the track, then the database's rows, then the compressed
sound, and removes the marker last. Recovery can take up from any point in between.
"""

import os
import struct
import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from filelock import FileLock

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.result import Result
from vocaltrainer.store.database import Database
from vocaltrainer.store.home import disk_errors
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.store.take_rows import insertion

SYNC_SECONDS = 0.4  # a power cut must cost less than a second of sound
COMPRESSING = "compress-take"  # the name of the threads that `Store.close` waits for

# A Sun AU file may declare its length unknown, so it is valid wherever the writing stops.
_AU_HEADER = struct.Struct(">4s5I")
_AU_UNKNOWN_LENGTH = 0xFFFFFFFF
_AU_FLOAT = 6
_AU_SAMPLE = np.dtype(">f4")


def take_lock(files: TakeFiles, take_id: str) -> FileLock:
    """Return the lock held by whoever works on a take. The system frees it if they die."""
    return FileLock(files.recording / f"{take_id}.lock", timeout=0, thread_local=False)


def clear_away(files: TakeFiles, take_id: str, lock: FileLock) -> None:
    """Remove what a take kept in the recording folder, and free its lock."""
    with suppress(OSError):  # Windows keeps a file that is being read; recovery tries again
        files.raw(take_id).unlink(missing_ok=True)
        files.marker(take_id).unlink(missing_ok=True)
    lock.release()
    with suppress(OSError):
        (files.recording / f"{take_id}.lock").unlink()


def settle(files: TakeFiles, take_id: str, lock: FileLock) -> None:
    """Compress the sound of a saved take. If that fails, the raw sound stays and still plays."""
    import soundfile

    try:
        if files.raw(take_id).exists():
            files.compress(take_id)
        clear_away(files, take_id, lock)
    except (OSError, soundfile.SoundFileError, VocalTrainerError):
        lock.release()


class TakeWriter:
    """Made by `Store.begin_take`. End it with `finish`, `discard` or `abandon`."""

    def __init__(self, files: TakeFiles, database: Database, take: Take, rate: int) -> None:
        self.id = take.id
        self.rate = rate
        self._files = files
        self._database = database
        self._lock = take_lock(files, take.id)
        self._finished = False
        self._closing = threading.Event()
        self._syncer = threading.Thread(target=self._keep_synced, name="sync-take", daemon=True)
        with disk_errors(files.home):
            files.recording.mkdir(parents=True, exist_ok=True)
            self._lock.acquire(timeout=-1)
            try:
                self._open(take)
            except BaseException:
                clear_away(files, take.id, self._lock)
                raise
        self._syncer.start()

    def write(self, samples: np.ndarray) -> None:
        """Hand mono samples to the system, without waiting for the disk.

        If the disk is full this raises, and what came before can still be finished.
        """
        finite = np.nan_to_num(samples, nan=0, posinf=0, neginf=0)
        self._append(finite.astype(_AU_SAMPLE).tobytes())

    def __getitem__(self, span: slice) -> np.ndarray:
        """Read back the samples from `span.start` to `span.stop`, before the take is finished."""
        with disk_errors(self._files.home), self._files.raw(self.id).open("rb") as file:
            file.seek(_AU_HEADER.size + span.start * _AU_SAMPLE.itemsize)
            content = file.read((span.stop - span.start) * _AU_SAMPLE.itemsize)
        whole = len(content) // _AU_SAMPLE.itemsize  # a full disk may have cut the last one
        return np.frombuffer(content, _AU_SAMPLE, whole).astype(np.float32)

    def finish(
        self,
        track: Track,
        result: Result | None = None,
        *,
        offset: float | None = None,
        notices: Sequence[str] = (),
        rest: float = 0.0,
    ) -> Take:
        """Save the take. `offset` is where the exercise began, by default the result's start.

        The sound is compressed in the background, after `rest` seconds.
        If this raises, the sound stays on the disk for `Store.recover`.
        """
        self._close()
        if offset is None:
            offset = result.start if result else self._take.offset
        try:
            with disk_errors(self._files.home):
                size = self._files.raw(self.id).stat().st_size - _AU_HEADER.size
                take = replace(
                    self._take,
                    duration=size // _AU_SAMPLE.itemsize / self.rate,
                    result=result,
                    offset=float(offset),
                    notices=tuple(notices),
                )
                self._files.write_analysis(take, track)
                self._database.write(*insertion(take, track))
        except BaseException:
            self._lock.release()
            raise
        settling = threading.Timer(rest, settle, (self._files, self.id, self._lock))
        settling.name, settling.daemon = COMPRESSING, False
        settling.start()
        self._finished = True
        return self._files.located(take)

    def discard(self) -> None:
        """Throw the take away, unless it was finished."""
        self._close()
        if not self._finished:
            self._files.analysis(self.id).unlink(missing_ok=True)
            clear_away(self._files, self.id, self._lock)

    def abandon(self) -> None:
        """Stop, and leave what was sung for `Store.recover`."""
        self._close()
        if not self._finished:
            self._lock.release()

    def _open(self, take: Take) -> None:
        self._take = self._files.self_contained(take)
        self._file = self._files.raw(take.id).open("wb", buffering=0)
        try:
            header = (b".snd", _AU_HEADER.size, _AU_UNKNOWN_LENGTH, _AU_FLOAT, self.rate, 1)
            self._append(_AU_HEADER.pack(*header))
            self._files.write_marker(self._take)
        except BaseException:
            self._file.close()
            raise

    def _append(self, content: bytes) -> None:
        with disk_errors(self._files.home):
            while content:
                content = content[self._file.write(content) :]

    def _keep_synced(self) -> None:
        closing = False
        while not closing:
            closing = self._closing.wait(SYNC_SECONDS)
            with suppress(OSError):  # a full disk is reported by `write` or `finish`
                os.fsync(self._file.fileno())

    def _close(self) -> None:
        self._closing.set()
        self._syncer.join()
        self._file.close()
