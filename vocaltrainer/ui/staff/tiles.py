"""An engraving laid out in pixels, and drawn as tiles that are kept until their colours change."""

import math
from bisect import bisect_right
from collections import OrderedDict
from collections.abc import Callable
from itertools import accumulate, pairwise

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from vocaltrainer.formats.engraving.engraver import SPACE
from vocaltrainer.formats.engraving.strips import Engraving, Strip
from vocaltrainer.ui.staff.syllables import Lyrics
from vocaltrainer.ui.theme import theme

LARGEST_SPACE = 10  # pixels between staff lines
KEPT_TILES = 12  # a few windows' width


class StaffTiles:
    """x is in pixels from the start of the staff."""

    def __init__(self, engraving: Engraving, room: int, pixel_ratio: float) -> None:
        top, baseline, bottom = engraving.box
        self._engraving = engraving
        self._ratio = pixel_ratio
        self._scale = min(LARGEST_SPACE / SPACE, max(room, 20) / (bottom - top))
        self._top, self._bottom = top, bottom
        self._tiles: OrderedDict[int, tuple[object, QPixmap]] = OrderedDict()
        self.height = round((bottom - top) * self._scale)
        widths = [round(strip.width * self._scale) for strip in engraving.strips]
        self._edges = list(accumulate(widths, initial=0))
        self.width = self._edges[-1]
        columns = (round(edge * pixel_ratio) for edge in self._edges)  # so that tiles meet exactly
        self._columns = {
            id(strip): end - first
            for strip, (first, end) in zip(engraving.strips, pairwise(columns), strict=True)
        }
        self.spans: dict[int, tuple[float, float]] = {}  # each note's first and last head
        self.bar_lines: list[tuple[float, float]] = []  # x, and the bar's start in quarters
        self._keys: list[tuple[float, int]] = []
        for edge, strip in zip(self._edges, engraving.strips, strict=False):
            self._keys += [(edge + x * self._scale, sharps) for x, sharps in strip.signatures]
            lines = (edge + x * self._scale for x, _ in strip.signatures)
            self.bar_lines += zip(lines, strip.bar_starts, strict=True)
            for index, x in strip.heads:
                centre = edge + x * self._scale
                self.spans[index] = (self.spans.get(index, (centre,))[0], centre)
        self.lyrics = Lyrics(
            engraving.exercise.notes,
            self.spans,
            SPACE * self._scale,
            (baseline - top) * self._scale,
        )

    def between(self, left: float, right: float) -> list[tuple[int, Strip]]:
        """Return the strips that show between two places, each with its own x."""
        first = max(0, bisect_right(self._edges, left) - 1)
        last = bisect_right(self._edges, right)
        return list(zip(self._edges[first:last], self._engraving.strips[first:last], strict=False))

    def note_near(self, x: float) -> tuple[int, float]:
        """Return the nearest note, and how far away it is."""
        distances = {i: max(first - x, x - last) for i, (first, last) in self.spans.items()}
        return min(distances.items(), key=lambda pair: pair[1], default=(0, math.inf))

    def edges_of(self, notes: range, reach: float) -> tuple[float, float]:
        """Return where a passage begins and ends: at a bar line, or else between two notes."""

        def before(index: int) -> float:
            if index - 1 not in self.spans or index not in self.spans:
                return math.inf if index else -math.inf
            last, head = self.spans[index - 1][1], self.spans[index][0]
            line = self.bar_lines[bisect_right(self.bar_lines, (head,)) - 1][0]
            return line if line > last else max((last + head) / 2, head - reach)

        return before(notes.start), before(notes.stop)

    def reach_of(self, index: int) -> tuple[float, float]:
        """Return the ends of all that has a note's colour: in its strips, and in its syllable."""
        first, last = (bisect_right(self._edges, x) for x in self.spans[index])
        ends = (self._edges[first - 1], self._edges[min(last, len(self._edges) - 1)])
        places = (*ends, *self.lyrics.ends_of(index))
        return min(places), max(places)

    def snapped(self, place: float) -> float:
        """Return the nearest edge of one of the screen's pixels."""
        return round(place * self._ratio) / self._ratio

    def opening(self, x: float) -> Strip:
        """Return the clef and key signature that are in force at `x`."""
        bar = max(0, bisect_right(self._keys, x, key=lambda start: start[0]) - 1)
        openings = self._engraving.openings
        return openings.get(self._keys[bar][1]) or next(iter(openings.values()))

    def tile(self, strip: Strip, colour_of: Callable[[int], str]) -> QPixmap:
        colours = {index: colour_of(index) for index, _ in strip.heads}
        look = (colours, theme().colours)
        kept = self._tiles.get(id(strip))
        if kept is None or kept[0] != look:
            kept = self._tiles[id(strip)] = (look, self._drawn(strip, colours))
        self._tiles.move_to_end(id(strip))
        if len(self._tiles) > KEPT_TILES:
            self._tiles.popitem(last=False)
        return kept[1]

    def _drawn(self, strip: Strip, colours: dict[int, str]) -> QPixmap:
        palette = theme().colours
        inks: dict[int | str, str] = {"ink": palette.text, "lines": palette.muted}
        svg = strip.picture(inks | colours, self._top, self._bottom)
        width = self._columns.get(id(strip), round(strip.width * self._scale * self._ratio))
        tile = QPixmap(width, round(self.height * self._ratio))
        tile.fill(Qt.GlobalColor.transparent)
        with QPainter(tile) as painter:
            QSvgRenderer(QByteArray(svg)).render(painter)
        tile.setDevicePixelRatio(self._ratio)
        return tile
