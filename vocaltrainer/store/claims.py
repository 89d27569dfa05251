"""Telling the work of a living process from what a killed one left behind.

A claim is a lock file, and any folder of the same name. The system frees the lock however its
process ends.
"""

import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

_TOKEN_BYTES = 6


@contextmanager
def claim(folder: Path, prefix: str) -> Iterator[Path]:
    """Yield a new private folder within `folder`, which is removed afterwards."""
    while True:
        place = folder / f"{prefix}{secrets.token_hex(_TOKEN_BYTES)}"
        _lock_file(place).touch(exist_ok=False)
        lock = FileLock(_lock_file(place))
        with suppress(OSError, NotImplementedError):  # where nobody can lock, nobody clears it
            lock.acquire()
        if _lock_file(place).exists():  # unless it was cleared before it could be locked
            break
        lock.release()
    try:
        place.mkdir(mode=0o700)
        yield place
    finally:
        _remove(place, lock)


def claims(folder: Path, prefix: str) -> list[Path]:
    """Return the places of all the claims in a folder, living or not."""
    pattern = prefix + "[0-9a-f]" * 2 * _TOKEN_BYTES
    with suppress(OSError):
        locks = (path.with_suffix("") for path in folder.glob(f"{pattern}.lock"))
        return sorted({*folder.glob(pattern), *locks})
    return []


def clear_claims(folder: Path, prefix: str) -> list[Path]:
    """Remove the claims whose processes have ended, and return the others."""
    held = []
    for place in claims(folder, prefix):
        lock = FileLock(_lock_file(place))
        try:
            lock.acquire(timeout=0)
        except (Timeout, OSError, NotImplementedError):
            held.append(place)
        else:
            _remove(place, lock)
    return held


def _lock_file(place: Path) -> Path:
    return place.with_name(f"{place.name}.lock")


def _remove(place: Path, lock: FileLock) -> None:
    shutil.rmtree(place, ignore_errors=True)
    with suppress(OSError):
        _lock_file(place).unlink()
    lock.release()
    with suppress(OSError):  # Windows deletes no file that is open
        _lock_file(place).unlink()
