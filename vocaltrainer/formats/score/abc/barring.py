"""The bars of one ABC voice, with the repeats and signs that its bar lines and marks give them."""

from dataclasses import dataclass, field
from fractions import Fraction
from itertools import groupby, islice

from vocaltrainer.formats import limits
from vocaltrainer.formats.score.numbering import count_bars
from vocaltrainer.formats.score.written import Route, Sign, WrittenBar, turns_named

_SHORTEST_SECTION = 3  # bars
_STARTING_SIGNS = (Sign.SEGNO, Sign.CODA)


@dataclass
class Barring:
    bars: list[WrittenBar] = field(default_factory=list)  # those that are finished
    route: Route = field(default_factory=Route)  # of the bar being read
    signs: list[tuple[Fraction, Sign]] = field(default_factory=list)
    repeat_is_open: bool = False
    # With no opening sign, the first repeat goes back to the start and later ones to a double bar.
    has_repeated: bool = False

    def finish(self, bar: WrittenBar) -> None:
        """Add a bar. A sign goes to the bar line that it is meant for."""
        for position, sign in self.signs:
            starts = sign in _STARTING_SIGNS and position < bar.length / 2
            (self.route.signs_before if starts else self.route.signs_after).add(sign)
        bar.route = self.route
        self.bars.append(bar)
        limits.check_bars(len(self.bars))
        self.route = Route(endings=self.route.endings)
        self.signs = []

    def bar_line(self, lines: str) -> None:
        self._settle_signs()
        lines = lines.removeprefix("[|]").removeprefix(".") or "|"  # invisible, or dotted
        closing = len(lines) - len(lines.lstrip(":"))
        opening = len(lines) - len(lines.rstrip(":"))
        if not lines.strip(":"):
            closing = opening = 1
        double = len(lines.strip(":")) > 1
        if closing and self.bars:
            self.bars[-1].route.times = max(closing + 1, self.bars[-1].route.times)
            self._trim_last_ending()
        if closing or opening or double:
            self.repeat_is_open &= not (closing or self.route.endings)
            self.route.endings = frozenset()
        if opening:
            self.route.opens = self.repeat_is_open = True
        elif double and self.has_repeated and not self.repeat_is_open:
            self.route.opens = True
        self.has_repeated |= bool(closing)

    def ending(self, turns: frozenset[int]) -> None:
        self.route.endings = turns
        self.route.opens = False

    def named_ending(self, name: str) -> None:
        """Start an ending such as "1st time". One that names no turn follows its fellow."""
        before = self.bars[-1].route.endings if self.bars else frozenset()
        self.ending(turns_named(name) or frozenset({max(before, default=0) + 1}))

    def end(self) -> list[WrittenBar]:
        self._settle_signs()
        count_bars(self.bars)
        return self.bars

    def _trim_last_ending(self) -> None:
        """End a second ending that ran on, unclosed, into a section with a repeat of its own."""
        backwards = groupby((bar.route for bar in reversed(self.bars)), lambda route: route.endings)
        if self.route.endings and 1 not in self.route.endings:
            last, *before = (list(routes) for _, routes in islice(backwards, 2))
            if before and before[0][0].endings and len(last) >= len(before[0]) + _SHORTEST_SECTION:
                for route in last[: -len(before[0])]:
                    route.endings = frozenset()

    def _settle_signs(self) -> None:
        """Give signs that stand between two bar lines to the bar before."""
        self.route.signs_before.update(sign for _, sign in self.signs if not self.bars)
        if self.bars:
            self.bars[-1].route.signs_after.update(sign for _, sign in self.signs)
        self.signs = []
