"""ABC notation, after version 2.1 of its standard."""

from vocaltrainer.formats.score.abc.reader import abc_choices, read_abc
from vocaltrainer.formats.score.abc.tunes import is_abc
from vocaltrainer.formats.score.abc.writer import write_abc

__all__ = ["abc_choices", "is_abc", "read_abc", "write_abc"]
