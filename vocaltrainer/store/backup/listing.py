"""Finding the files of a home that belong in a backup."""

import stat
from collections.abc import Iterator
from pathlib import Path

from vocaltrainer.language import tr
from vocaltrainer.store.home import LOST_AND_FOUND, SET_ASIDE
from vocaltrainer.store.vital import VITAL_FILES

_PASSING_ENDINGS = (".lock", ".part", "-journal", "-wal", "-shm")
_PASSED_OVER = {
    SET_ASIDE,
    LOST_AND_FOUND,
    *(Path(name).with_name(SET_ASIDE).as_posix() for name in VITAL_FILES),
}


def unreadable(path: Path, cause: object) -> str:
    cause = getattr(cause, "strerror", None) or cause
    return tr("Cannot read {path}: {cause}.", path=path, cause=cause)


def stored_files(home: Path, faults: dict[str, str]) -> list[str]:
    """Return the files' places in the home, through any link. Note the unreadable in `faults`."""

    def walk(folder: Path, above: frozenset[Path]) -> Iterator[str]:
        for path in sorted(folder.iterdir()):
            name = path.relative_to(home).as_posix()
            if path.name.startswith(".") or name in _PASSED_OVER:
                continue
            try:
                mode = path.stat().st_mode
                if stat.S_ISREG(mode) and not name.endswith(_PASSING_ENDINGS):
                    yield name
                elif stat.S_ISDIR(mode) and (real := path.resolve()) not in above:
                    if real in home.resolve().parents:
                        faults[name] = unreadable(path, tr("it leads to a folder around the home"))
                    else:
                        yield from walk(path, above | {real})
            except OSError as error:
                if not isinstance(error, FileNotFoundError) or path.is_symlink():
                    faults[name] = unreadable(path, error)

    return list(walk(home, frozenset([home.resolve()]))) if home.exists() else []
