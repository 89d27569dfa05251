"""Names that Linux, macOS and Windows can all give to files. Parts are joined by slashes."""

import hashlib
import os
import re
import unicodedata
from collections.abc import Iterable
from pathlib import PurePosixPath

from vocaltrainer.formats.text import readable_name
from vocaltrainer.store.backup.manifest import MANIFEST
from vocaltrainer.store.home import SET_ASIDE

LONGEST_BYTES = 150  # Windows takes 260 letters, with those of the home
LONG_NAMES = "long-names"  # the folder for files whose own place is longer
ON_WINDOWS = os.name == "nt"

_NOT_ON_WINDOWS = re.compile(r'[<>:"\\|?*\x00-\x1f]|[. ]\Z')
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|\Z)", re.I)
_NOT_ON_MACOS = ("Cn", "Cs")  # categories of Unicode: unassigned, and half a character


def portable_names(names: Iterable[str]) -> dict[str, str]:
    """Return a name for each file, no two alike even where case and accents' forms are ignored.

    Of names that collide, one in lower case stays, since the app's own are.
    """
    given: dict[tuple[str, ...], str] = {(): ""}
    taken = {MANIFEST, SET_ASIDE}

    def give(parts: tuple[str, ...]) -> str:
        if parts not in given:
            folder = give(parts[:-1])
            name = PurePosixPath(folder, _portable(parts[-1]))
            while _folded(str(name)) in taken:
                name = name.with_stem(f"{name.stem}~")
            taken.add(_folded(str(name)))
            given[parts] = str(name)
        return given[parts]

    def turn(name: str) -> tuple[bool, bool, str]:
        return not all(p == _portable(p) for p in name.split("/")), name != name.lower(), name

    found = {name: give(tuple(name.split("/"))) for name in sorted(names, key=turn)}
    for name, portable in found.items():
        if len(portable.encode()) > LONGEST_BYTES:
            digest = hashlib.sha256(portable.encode()).hexdigest()[:16]
            found[name] = give((LONG_NAMES, f"{digest}-{PurePosixPath(portable).name[-24:]}"))
    return found


def is_allowed_here(name: str) -> bool:
    """Return False for a name that this system would take for another place, or a device."""
    parts = name.split("/")
    if _folded(parts[0]) == SET_ASIDE:
        return False
    return not (ON_WINDOWS and any(_NOT_ON_WINDOWS.search(p) or _DEVICE.match(p) for p in parts))


def _portable(part: str) -> str:
    part = _NOT_ON_WINDOWS.sub("_", readable_name(part))
    if not part.isascii():
        part = "".join("_" if unicodedata.category(c) in _NOT_ON_MACOS else c for c in part)
    return f"_{part}" if _DEVICE.match(part) or part.startswith(".") else part


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name).upper().casefold()
