"""Numbers that a user or a program hands to us."""

import math
import sys
from typing import TypeVar

_Given = TypeVar("_Given")


def tamed(value: _Given) -> _Given | float:
    """Return infinity for an integer too large to be made a float or printed; else `value`."""
    if isinstance(value, int) and abs(value) > sys.float_info.max:
        return math.inf if value > 0 else -math.inf
    return value
