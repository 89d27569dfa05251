"""Our own values as JSON. A document has the field names of its dataclass, and is checked against
their types when it is read. Whatever stores one records the format's version beside it.
"""

from dataclasses import dataclass
from typing import TypeVar

import msgspec
import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

Value = TypeVar("Value")


class NewerVersionError(VocalTrainerError):
    """A later version of the app wrote the file. It is not damaged, and must be left as it is."""

    def __init__(self) -> None:
        super().__init__(tr("This file is from a newer version. Update the app to open it."))


@dataclass(frozen=True)
class _Versioned:
    version: int


def _plain(value: object) -> object:
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    raise NotImplementedError(f"{type(value).__name__} has no JSON form")


def to_json(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=_plain)


def to_builtins(value: object) -> object:
    return msgspec.to_builtins(value, enc_hook=_plain)


def from_json(document: bytes | str, kind: type[Value]) -> Value:
    try:
        return msgspec.json.decode(document, type=kind)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise VocalTrainerError(tr("The contents are damaged: {cause}", cause=error)) from error


def from_versioned_json(document: bytes, kind: type[Value], newest: int) -> Value:
    """Read a document's `version` before the rest, which a newer one may lay out in any way."""
    if from_json(document, _Versioned).version > newest:
        raise NewerVersionError
    return from_json(document, kind)
