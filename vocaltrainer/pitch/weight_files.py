"""Reading the weights that a network ships with."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar
from zipfile import BadZipFile

import numpy as np

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

Built = TypeVar("Built")


def read_weights(
    path: Path, version: int, build: Callable[[Mapping[str, np.ndarray]], Built]
) -> Built:
    """Return what `build` makes of the file's arrays, which can be read only while it runs."""
    try:
        with path.open("rb") as file, np.load(file) as arrays:
            if arrays["format"] == version:
                return build(arrays)
    except (OSError, ValueError, KeyError, EOFError, BadZipFile):
        pass
    text = tr("{path} is missing, damaged or from another version. Install again.", path=path)
    raise VocalTrainerError(text)
