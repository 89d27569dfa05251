"""Where everything is stored, and what to say when the disk refuses."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from itertools import count
from pathlib import Path

from platformdirs import user_data_path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

SET_ASIDE = "set-aside"  # damaged and replaced files; the app never deletes from here
LOST_AND_FOUND = "lost+found"  # the system's own, if the home is a disk to itself
CACHE = ".cache"  # what can be made again; like every hidden name, it is in no backup


def home_folder() -> Path:
    """Return the folder that holds all stored data and settings. It need not exist yet."""
    chosen = os.environ.get("VOCALTRAINER_HOME")
    if chosen:
        return Path(chosen).expanduser().absolute()
    return user_data_path("vocaltrainer", appauthor=False)


def aside_folder(home: Path, reason: str) -> Path:
    """Make and return a new, empty folder for files that must not be overwritten."""
    name = f"{datetime.now():%Y-%m-%d-%H%M%S}-{reason}"
    for attempt in count(1):
        folder = home / SET_ASIDE / (name if attempt == 1 else f"{name}-{attempt}")
        try:
            folder.mkdir(parents=True)
            break
        except FileExistsError:
            if not folder.exists():
                raise
    return folder


def disk_full() -> VocalTrainerError:
    return VocalTrainerError(
        tr("The disk is full. Earlier takes are safe; free some space and try again.")
    )


@contextmanager
def disk_errors(home: Path) -> Iterator[None]:
    """Turn a failure of the disk into one line for the user."""
    try:
        yield
    except OSError as error:
        if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise disk_full() from error
        message = tr(
            "Cannot store in {folder}: {cause}", folder=home, cause=error.strerror or error
        )
        raise VocalTrainerError(message) from error
