"""The kinds of field that class files share. Their bounds are checked when a file is read."""

import hashlib
import re
import secrets
import unicodedata
from datetime import UTC, datetime
from typing import Annotated

from msgspec import Meta

from vocaltrainer.classroom.files import bounds

ID_BYTES = 10  # 80 random bits never collide by chance, and keep a report small

_ID_PATTERN = r"\A[0-9a-f]{20}\Z"

Id = Annotated[str, Meta(pattern=_ID_PATTERN)]
Name = Annotated[str, Meta(max_length=bounds.NAME_LETTERS)]
Text = Annotated[str, Meta(max_length=bounds.TEXT_LETTERS)]
Moment = Annotated[datetime, Meta(tz=True)]


def new_id() -> str:
    return secrets.token_hex(ID_BYTES)


def is_id(text: str) -> bool:
    return re.match(_ID_PATTERN, text) is not None


def id_of(contents: bytes) -> str:
    """Return an id that is the same whenever the contents are."""
    return hashlib.sha256(contents).hexdigest()[: 2 * ID_BYTES]


def now() -> datetime:
    return datetime.now(UTC)


def tidy_name(name: str) -> str:
    """Return a name on one line, accents composed, within the length that files allow."""
    composed = unicodedata.normalize("NFC", name)
    printable = "".join(letter if letter.isprintable() else " " for letter in composed)
    return " ".join(printable.split())[: bounds.NAME_LETTERS]
