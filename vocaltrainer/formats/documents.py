"""Our own values as JSON. A document has the field names of its dataclass, and is checked against
their types when it is read. Whatever stores one records the format's version beside it.
"""

from typing import TypeVar

import msgspec
import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

Value = TypeVar("Value")


def _plain(value: object) -> object:
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    raise NotImplementedError(f"{type(value).__name__} has no JSON form")


def to_json(value: object) -> bytes:
    return msgspec.json.encode(value, enc_hook=_plain)


def from_json(document: bytes | str, kind: type[Value]) -> Value:
    try:
        return msgspec.json.decode(document, type=kind)
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise VocalTrainerError(tr("The contents are damaged: {cause}", cause=error)) from error
