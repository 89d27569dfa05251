"""Where a WAV or Ogg file holds more sound than its first header tells of."""

import mmap
import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path

from vocaltrainer.formats.files import reading

_CHUNK = struct.Struct("<4sI")
_CHUNK_NAME = re.compile(rb"[\w ]{4}")
_FIRST_CHUNK = 12
_MOST_CHUNKS = 1000  # before the sound; real files have under ten
_TAGS = (b"ID3", b"TAG", b"APETAGEX")  # which players append with no chunk around them
_PADDING_BYTES = 512  # some writers fill up the disk's last sector
_FIRST_PAGE = re.compile(rb"OggS\x00\x02\x00{8}")  # of an Ogg stream
_PAGE_HEADER = 27  # bytes, of which the last counts the sizes that follow


@contextmanager
def _mapped(path: Path) -> Iterator[mmap.mmap]:
    with (
        reading(path),
        path.open("rb") as file,
        mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as contents,
    ):
        yield contents


def has_stale_size(path: Path) -> bool:
    """Whether a WAV file's sound goes on past the size that a recorder last wrote down."""
    with _mapped(path) as contents:
        position = _FIRST_CHUNK
        for _ in range(_MOST_CHUNKS):
            if position + _CHUNK.size > len(contents):
                break
            name, size = _CHUNK.unpack_from(contents, position)
            end = position + _CHUNK.size + size
            position = end + size % 2
            if name == b"data":
                goes_on = len(contents) - position > _PADDING_BYTES
                return goes_on and not any(_is_chunk(contents, at) for at in (end, position))
    return False


def _is_chunk(contents: mmap.mmap, position: int) -> bool:
    name, size = _CHUNK.unpack_from(contents, position)
    fits = bool(_CHUNK_NAME.fullmatch(name)) and position + size <= len(contents)
    return fits or contents[position : position + _CHUNK.size].startswith(_TAGS)


def ogg_links(path: Path) -> list[tuple[int, int]]:
    """Return the first byte, and the one after the last, of each Ogg file that was joined."""
    with _mapped(path) as contents:
        starts, page_end = [0], 0
        for start in [page.start() for page in _FIRST_PAGE.finditer(contents)]:
            if start != page_end:  # streams that play together have their first pages in a row
                starts.append(start)
            sizes = start + _PAGE_HEADER
            count = sum(contents[sizes - 1 : sizes])
            page_end = sizes + count + sum(contents[sizes : sizes + count])
        return list(pairwise([*starts, len(contents)]))
