"""Reading a zip archive that someone else made, within limits."""

import io
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Self

from vocaltrainer.errors import OverLimitError, VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.files import AnyPath, quoted, read_head, replacing
from vocaltrainer.language import tr

ZIP_MAGIC = b"PK\x03\x04"

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
    OverflowError,
)
_ENCRYPTED = 0x1  # a member's flag
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # others unpack with no ceiling


@contextmanager
def _unpacking() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise VocalTrainerError(tr("The archive is damaged or cut short.")) from error


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise OverLimitError(
            tr(
                "The archive unpacks to more than the limit of {size:g} MB.",
                size=limit / limits.MEGABYTE,
            )
        )


class Archive:
    """An open zip file. A member's name is only a key: it never chooses where a file lands."""

    def __init__(
        self,
        source: AnyPath | bytes,
        *,
        limit: int = limits.UNPACKED_BYTES,
        members: int = limits.ARCHIVE_MEMBERS,
    ) -> None:
        head = source if isinstance(source, bytes) else read_head(source, len(ZIP_MAGIC))
        if not head.startswith(b"PK"):
            raise VocalTrainerError(tr("This is not a zip archive."))
        with _unpacking():
            self._zip = zipfile.ZipFile(io.BytesIO(source) if isinstance(source, bytes) else source)
        self._members = {m.filename: m for m in self._zip.infolist() if m.filename[-1:] != "/"}
        try:
            self._check(limit, members)
        except VocalTrainerError:
            self.close()
            raise

    def _check(self, limit: int, members: int) -> None:
        if len(self._members) > members:
            raise OverLimitError(tr("The archive has more than {limit} files.", limit=members))
        _check_size(sum(member.file_size for member in self._members.values()), limit)
        for member in self._members.values():
            if member.flag_bits & _ENCRYPTED:
                raise VocalTrainerError(tr("The archive is locked with a password."))
            if member.compress_type not in _BOUNDED_METHODS:
                raise VocalTrainerError(tr("The archive uses an unusual kind of compression."))

    @property
    def names(self) -> list[str]:
        return list(self._members)

    def _member(self, name: str) -> zipfile.ZipInfo:
        if name not in self._members:
            raise VocalTrainerError(tr("The archive lacks “{name}”.", name=quoted(name)))
        return self._members[name]

    def read(self, name: str, *, limit: int = limits.SCORE_BYTES) -> bytes:
        """Return a member that unpacks to no more than `limit` bytes."""
        member = self._member(name)
        _check_size(member.file_size, limit)
        with _unpacking(), self._zip.open(member) as packed:
            return packed.read(member.file_size + 1)

    def extract(self, name: str, target: Path) -> None:
        """Copy a member to the file `target`, in little memory."""
        member = self._member(name)
        with (
            _unpacking(),
            self._zip.open(member) as packed,
            replacing(target) as draft,
            draft.open("wb") as file,
        ):
            shutil.copyfileobj(packed, file)

    def close(self) -> None:
        self._zip.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
