"""ABC notation, after version 2.1 of its standard."""

from vocaltrainer.formats.abc.reader import abc_choices, read_abc
from vocaltrainer.formats.abc.tunes import is_abc
from vocaltrainer.formats.abc.writer import write_abc

__all__ = ["abc_choices", "is_abc", "read_abc", "write_abc"]
