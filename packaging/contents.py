"""What stays out of the packaged app, of all that PyInstaller finds."""

import re
import sys
from itertools import chain
from pathlib import Path, PurePath

# A file as PyInstaller lists it: its name in the app, its source, and its kind.
Entry = tuple[str, str, str]

# Optional imports of our dependencies, which the app never reaches.
UNUSED_MODULES = [
    "PIL",
    "PySide6.QtNetwork",
    "PySide6.QtTest",
    "matplotlib",
    "mpl_toolkits",
    "pkg_resources",
    "readline",
    "setuptools",
    "tkinter",
]
UNUSED_FILES = ("-asio.dll", "Liberation.css")  # with terms of their own: see NOTICES.md
UNUSED_QT = re.compile(
    r"eglfs|egldevice|evdev|linuxfb|minimalegl|qgtk3|qpdf|qvnc|tuiotouch|virtualkeyboard|vkkhr"
    r"|qt6?(network|pdf|qml|quick)",
    re.IGNORECASE,
)
# Linux's libraries for sound, graphics, fonts and C++ load plugins that belong to the user's
# system, so a copy from the build machine would hide its devices. Only these are taken: what
# Python itself needs, and small helpers of X11 that many desktops lack.
PORTABLE_LIBRARY = re.compile(
    r"lib(python|bz2|crypto|expat|ffi|lzma|mpdec|sqlite3|ssl|uuid"
    r"|xcb-(cursor|icccm|image|keysyms|render-util|shape|util|xkb))[-.\d]"
)
SYSTEM_FOLDERS = ("/lib", "/lib64", "/usr/lib", "/usr/lib64")


def is_system_library(source: str) -> bool:
    path = Path(source)
    return (
        sys.platform == "linux"
        and path.name.startswith("lib")
        and not path.is_relative_to(sys.prefix)
        and any(map(path.is_relative_to, SYSTEM_FOLDERS))
    )


def wanted(*lists: list[Entry]) -> list[list[Entry]]:
    """Return each list without what is unused, and without the links that would then dangle.

    A link's source is only its relative target. On a Mac, three of them in each of Qt's frameworks
    would stay behind as an empty framework, which `codesign` rejects.
    """
    kept = [[entry for entry in entries if _is_wanted(entry)] for entries in lists]
    links = {name: source for name, source, kind in chain(*lists) if kind == "SYMLINK"}
    files = (PurePath(name) for name, _, kind in chain(*kept) if kind != "SYMLINK")
    present = {place for file in files for place in (file, *file.parents)}
    return [
        [entry for entry in entries if _followed(PurePath(entry[0]), links) in present]
        for entries in kept
    ]


def _followed(name: PurePath, links: dict[str, str]) -> PurePath:
    """Return the place that `name` leads to through any links."""
    place = PurePath()
    for part in name.parts:
        place = place.parent if part == ".." else place / part
        if str(place) in links:
            place = _followed(place.parent / links[str(place)], links)
    return place


def _is_wanted(entry: Entry) -> bool:
    name, source, _ = entry
    if name.endswith(UNUSED_FILES):
        return False
    if "PySide6" in source and UNUSED_QT.search(name):
        return False
    return not is_system_library(source) or bool(PORTABLE_LIBRARY.match(Path(source).name))
