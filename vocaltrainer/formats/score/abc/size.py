"""A quick count of a tune's music, so that one past the limits is refused before it is read."""

import re

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.abc.tokens import DECORATION

# One that is never closed takes the rest of its line, so that no line is searched over and over.
_NOT_NOTES = re.compile(rf'"[^"]*"?|[“„][^”“]*[”“]?|\{{[^}}]*|\[[A-Za-z]:[^\]]*|{DECORATION}')
_VOICE = re.compile(r"\[V:\s*([^\s\]]*)")
_FILLED_BAR = re.compile(r"[A-Ga-gzx][^A-Ga-gzx|]*\|")
_WITHOUT_NOTES = str.maketrans("", "", "ABCDEFGabcdefg")


class TuneSize:
    """It may count too few, and leaves repeats to the reader, but never counts too many."""

    def __init__(self) -> None:
        self._notes = self._rests = self._bars = 0
        self._voices = {""}

    def add_voice(self, declaration: str) -> None:
        self._voices.update(declaration.split()[:1])

    def add_music(self, line: str) -> None:
        """Count a line, and raise if the tune is now too large."""
        self._voices.update(_VOICE.findall(line))
        music = _NOT_NOTES.sub("", line)
        self._notes += len(music) - len(music.translate(_WITHOUT_NOTES))
        self._rests += music.count("z") + music.count("x")
        limits.check_notes(max(self._notes, self._rests))
        self._bars += len(_FILLED_BAR.findall(music))
        limits.check_bars(self._bars / len(self._voices))
