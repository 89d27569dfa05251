"""Syllables under a staff, in the app's own type, with their hyphens and extender lines."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from vocaltrainer.music.note import Note
from vocaltrainer.ui.theme import font

# In staff spaces.
TYPE_SIZE = 1.55  # narrower than the type for which the engraver leaves room
WORD_GAP = 0.6
HYPHEN_GAP = 1.0


@dataclass(frozen=True)
class _Syllable:
    index: int
    text: str
    left: float
    right: float
    held_to: float  # the last note head that it is sung on
    joins_next: bool


class Lyrics:
    """`spans` holds the x of each note's first and last head, and `space` is in pixels."""

    def __init__(
        self,
        notes: Sequence[Note],
        spans: Mapping[int, tuple[float, float]],
        space: float,
        baseline: float,
    ) -> None:
        self._font = font(max(10, round(TYPE_SIZE * space)))
        self._space, self._baseline = space, baseline
        self._syllables: list[_Syllable] = []
        metrics, free_from = QFontMetricsF(self._font), 0.0
        for index, note in enumerate(notes):
            if note.lyric and index in spans:
                text = " ".join(note.lyric.split())
                width = metrics.horizontalAdvance(text)
                left = max(spans[index][0] - width / 2, free_from)
                last = index
                while notes[last].slurred and last + 1 in spans and not notes[last + 1].lyric:
                    last += 1
                self._syllables.append(
                    _Syllable(index, text, left, left + width, spans[last][1], note.joins_next)
                )
                free_from = left + width + space * (HYPHEN_GAP if note.joins_next else WORD_GAP)

    def ends_of(self, index: int) -> list[float]:
        """Return places that enclose any syllable of a note, with its hyphen or line."""
        place = bisect_left(self._syllables, index, key=lambda syllable: syllable.index)
        own, following = self._syllables[place : place + 1], self._syllables[place + 1 : place + 2]
        if not own or own[0].index != index:
            return []
        return [own[0].left, own[0].right, own[0].held_to, *(each.left for each in following)]

    def paint(
        self, painter: QPainter, left: float, right: float, colour_of: Callable[[int], str]
    ) -> None:
        first, last = (bisect_left(self._syllables, x, key=lambda s: s.left) for x in (left, right))
        painter.setFont(self._font)
        for place in range(max(0, first - 1), last):
            syllable = self._syllables[place]
            painter.setPen(QPen(QColor(colour_of(syllable.index)), 1))
            painter.drawText(QPointF(syllable.left, self._baseline), syllable.text)
            if syllable.joins_next and place + 1 < len(self._syllables):
                middle = (syllable.right + self._syllables[place + 1].left) / 2
                reach = self._space / 4
                self._line(painter, middle - reach, middle + reach, rise=0.45 * self._space)
            elif syllable.held_to > syllable.right + self._space:
                self._line(painter, syllable.right + 3, syllable.held_to, rise=0)

    def _line(self, painter: QPainter, start: float, end: float, rise: float) -> None:
        y = round(self._baseline - rise) + 0.5
        painter.drawLine(QPointF(start, y), QPointF(end, y))
