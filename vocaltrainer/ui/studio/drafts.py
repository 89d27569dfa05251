"""Corrected notes, kept as they change, so that they are there when the recording is reopened."""

import threading
from dataclasses import dataclass
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import from_versioned_json, to_json
from vocaltrainer.formats.files import naming, read_bytes, write_file
from vocaltrainer.formats.limits import MEGABYTE
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.ui.studio.corrections import Notes

VERSION = 1
DRAFT_BYTES = 20 * MEGABYTE  # several times the notes of the longest recording


@dataclass(frozen=True)
class _Draft:
    version: int
    notes: Notes


class Drafts:
    """`stage` is instant. `flush` and `read` use the disk, and may be called from any thread."""

    def __init__(self, home: Path) -> None:
        self._files = TakeFiles(home)
        self._staged: dict[str, Notes | None] = {}
        self._writing = threading.Lock()

    def stage(self, key: str, notes: Notes | None) -> None:
        """Note what to keep for a recording. None keeps nothing."""
        self._staged[key] = notes

    def flush(self) -> None:
        with self._writing:
            while self._staged:
                key, notes = self._staged.popitem()
                path = self._files.corrections(key)
                if notes is None:
                    path.unlink(missing_ok=True)
                else:
                    path.parent.mkdir(exist_ok=True)
                    write_file(path, to_json(_Draft(VERSION, notes)))

    def read(self, key: str) -> Notes | None:
        self.flush()
        path = self._files.corrections(key)
        if not path.is_file():
            return None
        try:
            return _read(path)
        except VocalTrainerError:
            path.replace(path.with_suffix(".unread"))  # so that new corrections do not erase it
            raise


def _read(path: Path) -> Notes:
    document = read_bytes(path, DRAFT_BYTES)
    with naming(path):
        return from_versioned_json(document, _Draft, VERSION).notes
