"""Where a WAV or Ogg file holds more sound than its first header tells of."""

import io
import re
import struct
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import IO, Any

from vocaltrainer.formats.files import reading
from vocaltrainer.formats.limits import MEGABYTE

_CHUNK = struct.Struct("<4sI")
_CHUNK_NAME = re.compile(rb"[\w ]{4}")
_FIRST_CHUNK = 12
_MOST_CHUNKS = 1000  # before the sound; real files have under ten
_TAGS = (b"ID3", b"TAG", b"APETAGEX")  # which players append with no chunk around them
_PADDING_BYTES = 512  # some writers fill up the disk's last sector
_FIRST_PAGE = b"OggS\0\2" + bytes(8)  # of an Ogg stream
_PAGE_HEADER = 27  # bytes, of which the last counts the sizes that follow


class FileSpan(io.RawIOBase):
    """Some bytes of an open file, read as though they were a whole one."""

    def __init__(self, file: IO[bytes], start: int, end: int) -> None:
        self._file, self._start, self._length, self._position = file, start, end - start, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._position = max(0, offset + (0, self._position, self._length)[whence])
        return self._position

    def readinto(self, buffer: Any) -> int:
        size = max(0, min(len(buffer), self._length - self._position))
        content = _read(self._file, self._start + self._position, size)
        buffer[: len(content)] = content
        self._position += len(content)
        return len(content)


def has_stale_size(path: Path) -> bool:
    """Whether a WAV file's sound goes on past the size that a recorder last wrote down."""
    with reading(path), path.open("rb") as file:
        position, length = _FIRST_CHUNK, path.stat().st_size
        for _ in range(_MOST_CHUNKS):
            if length - position <= _PADDING_BYTES:
                break
            name, size = _CHUNK.unpack(_read(file, position, _CHUNK.size))
            end = position + _CHUNK.size + size
            position = end + size % 2  # though some writers leave out the byte that pads it
            if name == b"data" and length - position > _PADDING_BYTES:
                return not any(_is_chunk(file, at, length) for at in (end, position))
    return False


def _read(file: IO[bytes], position: int, size: int) -> bytes:
    file.seek(position)
    return file.read(size)


def _is_chunk(file: IO[bytes], position: int, length: int) -> bool:
    head = _read(file, position, _CHUNK.size)
    name, size = _CHUNK.unpack(head)
    return head.startswith(_TAGS) or (
        bool(_CHUNK_NAME.fullmatch(name)) and position + size <= length
    )


def ogg_links(path: Path) -> list[tuple[int, int]]:
    """Return the first byte, and the one after the last, of each Ogg file that was joined."""
    with reading(path), path.open("rb") as file:
        starts, page_end, length = [0], 0, path.stat().st_size
        for start in _first_pages(file, length):
            if start != page_end:  # streams that play together have their first pages in a row
                starts.append(start)
            count = sum(_read(file, start + _PAGE_HEADER - 1, 1))
            page_end = start + _PAGE_HEADER + count + sum(file.read(count))
        return list(pairwise([*starts, length]))


def _first_pages(file: IO[bytes], length: int) -> Iterator[int]:
    for position in range(0, length, MEGABYTE):
        block = _read(file, position, MEGABYTE + len(_FIRST_PAGE) - 1)
        yield from (position + page.start() for page in re.finditer(_FIRST_PAGE, block))
