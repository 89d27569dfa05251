"""Reading and writing files, with each failure as one line that names the file and the cause."""

import hashlib
import os
import secrets
import stat
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.limits import MEGABYTE
from vocaltrainer.language import tr

AnyPath = str | os.PathLike[str]

_QUOTED_CHARACTERS = 40  # enough to find the place, and short enough for one line


def quoted(text: str) -> str:
    """Return a piece of a user's file, made fit to show in a one-line message."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text.strip())
    return shown if len(shown) <= _QUOTED_CHARACTERS else shown[:_QUOTED_CHARACTERS] + "…"


@contextmanager
def naming(path: AnyPath) -> Iterator[None]:
    """Put the file's name before any error about its contents."""
    try:
        yield
    except VocalTrainerError as error:
        message = tr("{name}: {cause}", name=Path(path).name, cause=error)
        raise VocalTrainerError(message) from error


@contextmanager
def reading(path: AnyPath) -> Iterator[None]:
    """Turn the system's refusal to read `path` into our own error."""
    try:
        yield
    except FileNotFoundError as error:
        raise VocalTrainerError(tr("There is no file {path}.", path=path)) from error
    except OSError as error:
        cause = error.strerror or error
        raise VocalTrainerError(
            tr("Cannot read {path}: {cause}.", path=path, cause=cause)
        ) from error


def read_head(path: AnyPath, size: int) -> bytes:
    """Return up to `size` bytes from the start of a file that exists and is not empty."""
    path = Path(path)
    with reading(path):
        if not stat.S_ISREG(path.stat().st_mode):
            raise VocalTrainerError(tr("{path} is a folder or a device, not a file.", path=path))
        with path.open("rb") as file:
            head = file.read(size)
    if not head:
        raise VocalTrainerError(tr("{name} is empty.", name=path.name))
    return head


def read_bytes(path: AnyPath, limit: int) -> bytes:
    """Return the whole of a file that is no larger than `limit` bytes."""
    contents = read_head(path, limit + 1)
    if len(contents) > limit:
        raise VocalTrainerError(
            tr(
                "{name} is larger than the limit of {size:g} MB.",
                name=Path(path).name,
                size=limit / MEGABYTE,
            )
        )
    return contents


def native(path: Path) -> str | bytes:
    """Return a path as soundfile needs it, which refuses a name that is not UTF-8 as text."""
    return str(path) if os.name == "nt" else bytes(path)


def digest_of(path: Path) -> str:
    """Return the SHA-256 of a file's contents, in hexadecimal."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def file_beside(folder: Path, name: str) -> Path | None:
    """Return the media file that a song in `folder` names, or None if it is not there.

    Songs made on Windows have backslashes and are careless about letter case. Files
    from a Mac have accents apart from their letters.
    """
    try:
        home = folder.resolve()
        path = (home / name.replace("\\", "/")).resolve()
        if path.is_relative_to(home) and not path.is_file():
            alike = (p for p in path.parent.iterdir() if _plain(p.name) == _plain(path.name))
            path = next(alike, path).resolve()
        if path.is_relative_to(home):
            return path if path.is_file() else None
    except (OSError, ValueError, RuntimeError):
        return None
    raise VocalTrainerError(
        tr("The recording “{name}” lies outside the song's folder.", name=quoted(name))
    )


def _plain(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _is_special(path: Path) -> bool:
    """Whether it is a device or a pipe, such as /dev/stdout, to write to and not to replace."""
    with suppress(OSError):
        return not stat.S_ISREG(path.stat().st_mode)
    return False


@contextmanager
def replacing(path: AnyPath) -> Iterator[Path]:
    """Yield a path to write to, with the same suffix, which replaces `path` once it is whole."""
    path = Path(path)
    target = Path(os.path.realpath(path))
    is_special = _is_special(path)
    draft = (
        Path(tempfile.gettempdir() if is_special else target.parent)
        / f".draft-{secrets.token_hex(6)}{path.suffix}"
    )
    try:
        draft.touch(exist_ok=False)
        yield draft
        if is_special:
            path.write_bytes(draft.read_bytes())
            return
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except OSError as error:
        cause = error.strerror or error
        message = tr("Cannot write {path}: {cause}.", path=path, cause=cause)
        raise VocalTrainerError(message) from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_file(path: AnyPath, contents: bytes | str) -> None:
    """Write the whole file or leave the old one as it was. Text is written as UTF-8."""
    with replacing(path) as draft:
        draft.write_bytes(contents.encode() if isinstance(contents, str) else contents)
