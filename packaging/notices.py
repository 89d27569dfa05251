"""The licences of all that went into a build, taken from the packages themselves."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

from contents import is_system_library

LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
NOT_TEXT = {".py", ".pyc", ".pyi", ".so", ".pyd"}
LONGEST_NAME = 60  # characters: some packages put their whole licence in the field for its name


def write_notices(sources: Iterable[str], overview: Path, target: Path) -> None:
    """Write the overview, then the terms of each package that owns one of the `sources`."""
    paths = {Path(source) for source in sources}
    packages = sorted(
        (package for package in distributions() if _is_used(package, paths)),
        key=lambda package: package.name.casefold(),
    )
    listing = [f"{package.name} {package.version}: {_licence(package)}" for package in packages]
    libraries = {path.name for path in paths if path.parent.name.endswith((".libs", ".dylibs"))}
    sections = [
        ("Vocal Trainer", overview.read_text("utf-8")),
        ("Python packages in this build", "\n".join(listing)),
        ("Libraries that those packages bring", "\n".join(sorted(libraries))),
        (f"Python {platform.python_version()}", _python_licence()),
        *(section for package in packages for section in _licence_texts(package)),
        *_system_licences(sorted(path for path in paths if is_system_library(str(path)))),
    ]
    rule = "=" * 79
    text = "\n".join(f"{rule}\n{title}\n{rule}\n\n{body.strip()}\n" for title, body in sections)
    target.write_text(text, "utf-8")


def _is_used(package: Distribution, paths: set[Path]) -> bool:
    return any(Path(str(file.locate())) in paths for file in package.files or ())


def _licence(package: Distribution) -> str:
    fields = package.metadata
    named = fields.get("License-Expression") or fields.get("License") or ""
    if 0 < len(named) <= LONGEST_NAME or fields.get("License-Expression"):
        return named
    classes = [line for line in fields.get_all("Classifier", []) if line.startswith("License")]
    return ", ".join(line.split(" :: ")[-1] for line in classes) or "see its text below"


def _licence_texts(package: Distribution) -> Iterator[tuple[str, str]]:
    for file in package.files or ():
        is_text = LICENCE_FILE.search(str(file)) and file.suffix not in NOT_TEXT
        if is_text and "corpus" not in file.parts:  # music21's scores are left out
            yield f"{package.name}: {file}", file.read_binary().decode(errors="replace")


def _python_licence() -> str:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(folder, "LICENSE.txt")).exists():
            return path.read_text("utf-8")
    raise SystemExit("This Python has no LICENSE.txt to pass on. Build with another.")


def _system_licences(libraries: list[Path]) -> Iterator[tuple[str, str]]:
    for library in libraries:
        text = _debian_copyright(library)
        if text is None:
            print(f"Add the licence of {library} before passing this build on.", file=sys.stderr)
        yield library.name, text or "From the build machine, which gave no licence text for it."


def _debian_copyright(library: Path) -> str | None:
    if not shutil.which("dpkg-query"):
        return None
    search = ["dpkg-query", "--search", f"*/{library.parent.name}/{library.name}"]
    owner = subprocess.run(search, capture_output=True, text=True, check=False).stdout
    path = Path("/usr/share/doc", owner.partition(":")[0], "copyright")
    return path.read_text("utf-8") if path.exists() else None
