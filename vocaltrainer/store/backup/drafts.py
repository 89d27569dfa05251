"""Where a backup is put together, so that what a killed one leaves is cleared by the next."""

import os
import shutil
import stat
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import AnyPath
from vocaltrainer.language import tr
from vocaltrainer.store.backup.manifest import OWNER_ONLY
from vocaltrainer.store.claims import claim, claims, clear_claims

PREFIX = ".vocaltrainer-backup-"
ABANDONED_SECONDS = 24 * 3600  # release 1.0.0 did not lock its drafts

_NOTE = "target"  # in a scratch folder: where its backup is going, since the next may go elsewhere
_OLD_DRAFTS = f".draft-{'[0-9a-f]' * 12}.zip"


@contextmanager
def drafting(path: AnyPath) -> Iterator[tuple[Path, Path]]:
    """Yield a file that replaces `path` once it is whole, and a folder for snapshots."""
    target, temporary = Path(os.path.realpath(path)), Path(tempfile.gettempdir())
    try:
        is_device = Path(path).exists() and not Path(path).is_file()
        _clear(temporary, target.parent)
        with ExitStack() as stack:
            scratch = stack.enter_context(claim(temporary, PREFIX))
            (scratch / _NOTE).write_bytes(bytes(target.parent))
            folder = scratch if is_device else stack.enter_context(claim(target.parent, PREFIX))
            draft = folder / "draft"
            draft.touch(OWNER_ONLY)  # it holds the keys to any class
            yield draft, scratch
            if is_device:
                with draft.open("rb") as file, Path(path).open("wb") as device:
                    shutil.copyfileobj(file, device)
            else:
                _put_in_place(draft, target)
    except OSError as error:
        message = tr("Cannot write {path}: {cause}.", path=path, cause=error.strerror or error)
        raise VocalTrainerError(message) from error


def _put_in_place(draft: Path, target: Path) -> None:
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    with suppress(OSError):  # there may be no earlier backup, or no modes on this disk
        draft.chmod(stat.S_IMODE(target.stat().st_mode))
    draft.replace(target)


def _clear(temporary: Path, beside: Path) -> None:
    folders = {beside}
    for scratch in claims(temporary, PREFIX):
        with suppress(OSError, ValueError):
            folders.add(Path(os.fsdecode((scratch / _NOTE).read_bytes())))
    for folder in (*folders, temporary):
        clear_claims(folder, PREFIX)
    with suppress(OSError):
        for draft in beside.glob(_OLD_DRAFTS):
            if draft.stat().st_mtime < time.time() - ABANDONED_SECONDS:
                draft.unlink()
