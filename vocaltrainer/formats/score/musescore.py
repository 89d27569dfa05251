"""MuseScore's own files, which an installed MuseScore turns into MusicXML for us."""

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.archive import ZIP_MAGIC, Archive
from vocaltrainer.formats.text import read_text
from vocaltrainer.language import tr

CHOSEN_PROGRAM = "VOCALTRAINER_MUSESCORE"  # the variable that names one installed elsewhere
CONVERSION_SECONDS = 90  # its first start, or a long score on an old laptop, is slow

_ROOT = re.compile(rb"<museScore[\s>]")
_HEAD_BYTES = 1000
_COMMANDS = (
    *("mscore4portable", "musescore4portable", "mscore4", "musescore4", "MuseScore4"),
    *("org.musescore.MuseScore", "mscore", "musescore", "MuseScore"),
    *("mscore3", "musescore3", "MuseScore3"),
)
_CONFINED = ("snap", "flatpak")  # such a program has a temporary folder of its own
_OUR_QT = ("QT_PLUGIN_PATH", "QT_QPA_PLATFORM_PLUGIN_PATH", "QML2_IMPORT_PATH", "QT_QPA_PLATFORM")


def is_musescore(contents: bytes) -> bool:
    if contents.startswith(ZIP_MAGIC):
        with Archive(contents) as archive:
            return any(name.lower().endswith(".mscx") for name in archive.names)
    return bool(_ROOT.search(contents[:_HEAD_BYTES]))


def find_musescore(system: str = sys.platform) -> Path | None:
    """Return the program, and of several the one likeliest to be the newest."""
    if chosen := os.environ.get(CHOSEN_PROGRAM):
        return Path(shutil.which(chosen) or chosen).expanduser().absolute()
    installed = sorted(_installed(system), key=_version, reverse=True)
    commands = (Path(found) for command in _COMMANDS if (found := shutil.which(command)))
    return next(iter(installed), None) or next(commands, None)


def _installed(system: str) -> Iterator[Path]:
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 - Path.home() raises if there is none
    if system == "win32":
        roots = (os.environ.get(name) for name in ("PROGRAMFILES", "PROGRAMFILES(X86)"))
        folders = [*map(Path, filter(None, roots)), home / "AppData/Local/Programs"]
        patterns = ["MuseScore*/bin/MuseScore*.exe"]
    elif system == "darwin":
        folders = [Path("/Applications"), home / "Applications"]
        patterns = ["MuseScore*.app/Contents/MacOS/mscore"]
    else:
        folders = [home / ".local/bin", home / "Applications"]
        folders += [
            root / "flatpak/exports/bin" for root in (home / ".local/share", Path("/var/lib"))
        ]
        patterns = ["MuseScore*.AppImage", "org.musescore.MuseScore"]
    for folder in folders:
        for pattern in patterns:
            yield from (path for path in folder.glob(pattern) if os.access(path, os.X_OK))


def _version(program: Path) -> list[int]:
    named = re.search(r"MuseScore\D{0,10}(\d+(?:\.\d+)*)", str(program))
    return [int(number) for number in named[1].split(".")] if named else []


def as_musicxml(contents: bytes) -> str:
    program = find_musescore()
    if program is None:
        raise _refusal(
            tr("This is a MuseScore file, and MuseScore was not found on this computer.")
        )
    return _converted(contents, program)


@lru_cache(maxsize=1)  # a file is read once for its list of parts, and again for the chosen one
def _converted(contents: bytes, program: Path) -> str:
    parent = Path.home() if set(_CONFINED) & set(program.parts) else None
    try:
        with tempfile.TemporaryDirectory(
            prefix="vocaltrainer-", dir=parent, ignore_cleanup_errors=True
        ) as folder:
            source = Path(folder, "score.mscz" if contents.startswith(ZIP_MAGIC) else "score.mscx")
            target = source.with_suffix(".musicxml")
            source.write_bytes(contents)
            _run([program, "-o", target, source])
            # Its exit code says little: it may crash on leaving, with the work done.
            text = read_text(target, limit=limits.SCORE_BYTES) if _has_text(target) else ""
    except OSError as error:
        cause = error.strerror or error
        message = tr("Cannot run MuseScore at {path}: {cause}.", path=program, cause=cause)
        raise _refusal(message) from error
    if not text.rstrip().endswith("</score-partwise>"):
        raise _refusal(
            tr("MuseScore could not open this score. It may be damaged, or from a newer MuseScore.")
        )
    return text


def _has_text(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def _run(command: list[Path | str]) -> None:
    with subprocess.Popen(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=_environment(),
        start_new_session=True,
    ) as process:
        try:
            process.wait(CONVERSION_SECONDS)
        except subprocess.TimeoutExpired as error:
            message = tr(
                "MuseScore did not open this score within {seconds} s.", seconds=CONVERSION_SECONDS
            )
            raise _refusal(message) from error
        finally:
            if process.poll() is None:
                _stop(process)


def _stop(process: subprocess.Popen[bytes]) -> None:
    if sys.platform == "win32":
        process.kill()
    else:  # on Linux the command is often a script that starts the program
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)


def _environment() -> dict[str, str]:
    """Return our environment without what would make MuseScore load a desktop build's own Qt."""
    environment = {name: value for name, value in os.environ.items() if name not in _OUR_QT}
    if getattr(sys, "frozen", False):
        environment["LD_LIBRARY_PATH"] = environment.get("LD_LIBRARY_PATH_ORIG", "")
    if sys.platform == "linux" and not environment.get("DISPLAY"):
        environment["QT_QPA_PLATFORM"] = "offscreen"
    return environment


def _refusal(cause: str) -> VocalTrainerError:
    return VocalTrainerError(
        tr(
            "{cause} In MuseScore, choose File > Export, then MusicXML, and open that file here.",
            cause=cause,
        )
    )
