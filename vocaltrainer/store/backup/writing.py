"""Writing a backup of all that is healthy in a home."""

import sqlite3
import stat
import zipfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.documents import NewerVersionError, to_json
from vocaltrainer.formats.files import AnyPath, naming, reading
from vocaltrainer.formats.text import readable_name
from vocaltrainer.language import tr, tr_count
from vocaltrainer.progress import Progress
from vocaltrainer.store import swap
from vocaltrainer.store.backup.drafts import drafting
from vocaltrainer.store.backup.listing import stored_files, unreadable
from vocaltrainer.store.backup.manifest import MANIFEST, MOST_FILES, OWNER_ONLY, VERSION, Manifest
from vocaltrainer.store.backup.names import portable_names
from vocaltrainer.store.backup.snapshots import completed_history, count_takes, snapshot
from vocaltrainer.store.history import Store
from vocaltrainer.store.home import disk_errors
from vocaltrainer.store.schema import HISTORY_FILE
from vocaltrainer.store.take_files import TakeFiles
from vocaltrainer.store.vital import VITAL_FILES, fault_of, was_made

BLOCK_BYTES = 1 << 20
FAULTS_SHOWN = 5  # in one message; a failing disk may have thousands

_SQLITE_MAGIC = b"SQLite format 3\0"
_PACKED_SUFFIXES = (".flac", ".npz", ".mp3", ".ogg", ".opus", ".m4a", ".zip")


@dataclass(frozen=True)
class BackedUp:
    takes: int
    left_out: dict[str, str]  # why, in a sentence, by the place in the home
    notice: str  # of damage to the history, which the backup makes good


def back_up(store: Store, path: AnyPath, *, progress: Progress | None = None) -> int:
    """Back up an open store, and return the count of takes.

    A damaged history is rebuilt, and joins the store's notices. If anything else is damaged,
    the rest is written and the error says what is not.
    """
    done = back_up_home(store.home, path, progress=progress)
    if done.notice:
        with suppress(VocalTrainerError):  # the backup is good, even if the home cannot be mended
            store.database.check()
            store.rebuild()
    if faults := list(done.left_out.values()):
        said = [tr("{name} was written, but not everything is in it.", name=Path(path).name)]
        said += faults[:FAULTS_SHOWN]
        if more := len(faults[FAULTS_SHOWN:]):
            said.append(
                tr_count("{n} more file is left out.", "{n} more files are left out.", more)
            )
        raise VocalTrainerError(" ".join([*said, tr("Keep your earlier backups.")]))
    return done.takes


def back_up_home(home: Path, path: AnyPath, *, progress: Progress | None = None) -> BackedUp:
    """Write all that is healthy to `path`. The home is only read, and may be in use."""
    if Path(path).resolve().is_relative_to(home.resolve()):
        raise VocalTrainerError(tr("Choose a place outside {folder} for the backup.", folder=home))
    with disk_errors(home):
        swap.resume(home)
    with drafting(path) as (draft, scratch), zipfile.ZipFile(draft, "w") as archive:
        packer = _Packer(home, archive, scratch)
        # The history first, then raw sound, then the rest: a take saved meanwhile stays whole.
        takes, notice = packer.add_history()
        packer.add_files(progress)
        packer.add_manifest()
    left_out = {readable_name(name): fault for name, fault in sorted(packer.faults.items())}
    return BackedUp(takes, left_out, notice)


class _Packer:
    def __init__(self, home: Path, archive: zipfile.ZipFile, scratch: Path) -> None:
        self.faults: dict[str, str] = {}
        self._home, self._archive, self._scratch = home, archive, scratch
        self._files = TakeFiles(home)
        self._private: list[str] = []
        self._originals: dict[str, str] = {}

    def add_history(self) -> tuple[int, str]:
        """Add the history, rebuilt if need be, and return its count of takes and any notice."""
        source, copy = self._home / HISTORY_FILE, self._scratch / HISTORY_FILE
        fault = self._snapshot(source, copy) if source.exists() else ""
        if not source.exists() and any(self._files.analysed()):
            fault = fault_of(source)
        with naming(source):
            history = completed_history(self._home, copy)
        known = {take_id for (take_id,) in history.query("SELECT id FROM takes")}
        for take_id in set(self._files.analysed()) - known:
            self._check_unlisted(take_id)
        self._copy(copy, HISTORY_FILE)
        rebuilt = tr("The backup has a history rebuilt from the takes on the disk.")
        return count_takes(history), fault and f"{fault} {rebuilt}"

    def add_files(self, progress: Progress | None) -> None:
        with reading(self._home):
            found = stored_files(self._home, self.faults)
        if len(found) > MOST_FILES // 2:  # the rest is room for takes that end meanwhile
            message = tr("A backup can hold no more than {limit} files.", limit=MOST_FILES // 2)
            raise VocalTrainerError(message)
        for name in VITAL_FILES:
            if name not in found and was_made(self._home / name):
                self.faults.setdefault(name, fault_of(self._home / name))
        members = portable_names({*found, HISTORY_FILE})
        names = [name for name in found if name != HISTORY_FILE and name not in self.faults]
        names.sort(key=lambda name: (self._home / name).parent != self._files.recording)
        for done, name in enumerate(names, 1):
            source = self._home / name
            if not self._add(name, members[name]) and source == self._files.raw(source.stem):
                flac = self._files.flac(source.stem).relative_to(self._home).as_posix()
                if flac not in members:  # compressed since the listing
                    members[flac] = flac
                    names.append(flac)
            if progress:
                progress(done / len(names))

    def add_manifest(self) -> None:
        left_out = tuple(sorted(map(readable_name, self.faults)))
        manifest = Manifest(VERSION, tuple(self._private), self._originals, left_out)
        self._archive.writestr(MANIFEST, to_json(manifest), zipfile.ZIP_DEFLATED)

    def _check_unlisted(self, take_id: str) -> None:
        """Name a take that the history could not be given, unless it is only new."""
        path = self._files.analysis(take_id)
        try:
            self._files.read_analysis(take_id)
        except VocalTrainerError as error:
            if path.exists() and not isinstance(error, NewerVersionError):
                self.faults[path.relative_to(self._home).as_posix()] = fault_of(path)

    def _add(self, name: str, member: str) -> bool:
        """Add a file or note its fault, and return whether it was still there."""
        source, copy = self._home / name, self._scratch / "snapshot"
        try:
            is_private = stat.S_IMODE(source.stat().st_mode) == OWNER_ONLY
            is_database = name in VITAL_FILES or _is_database(source)
        except FileNotFoundError:
            return False
        except OSError as error:
            self.faults[name] = unreadable(source, error)
            return True
        if is_database:
            fault = self._snapshot(source, copy) or self._copy(copy, member)
            copy.unlink(missing_ok=True)
        else:
            fault = self._copy(source, member)
        if fault and not source.exists():
            return False
        if fault:
            self.faults[name] = fault
            return True
        if is_private:
            self._private.append(member)
        if member != name:
            self._originals[member] = quote(name, errors="surrogatepass")
        return True

    def _snapshot(self, source: Path, copy: Path) -> str:
        """Copy a database, or return why not."""
        ours = source.relative_to(self._home).as_posix() in (HISTORY_FILE, *VITAL_FILES)
        try:
            return "" if snapshot(source, copy, ours=ours) else fault_of(source)
        except (sqlite3.Error, OSError) as error:
            copy.unlink(missing_ok=True)
            if getattr(error, "sqlite_errorcode", 0) == sqlite3.SQLITE_FULL:
                message = tr("Cannot write {path}: {cause}.", path=self._scratch, cause=error)
                raise VocalTrainerError(message) from error
            return unreadable(source, error)

    def _copy(self, source: Path, member: str) -> str:
        """Add a file's bytes, or return why they cannot be read. Failing to write is an error."""
        try:
            entry = zipfile.ZipInfo.from_file(source, member, strict_timestamps=False)
            file = source.open("rb")
        except OSError as error:
            return unreadable(source, error)
        if source.suffix not in _PACKED_SUFFIXES:
            entry.compress_type = zipfile.ZIP_DEFLATED
        with file, self._archive.open(entry, "w") as packed:
            while True:
                try:
                    block = file.read(BLOCK_BYTES)
                except OSError as error:
                    fault = unreadable(source, error)
                    break
                if not block:
                    return ""
                packed.write(block)
        self._archive.filelist.remove(self._archive.NameToInfo.pop(member))  # only half of it
        return fault


def _is_database(source: Path) -> bool:
    """Not for our own: closing a file drops the locks that SQLite holds on it in other threads."""
    if source.suffix in _PACKED_SUFFIXES:
        return False
    with source.open("rb") as file:
        return file.read(len(_SQLITE_MAGIC)) == _SQLITE_MAGIC
