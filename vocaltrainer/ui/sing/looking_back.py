"""Which part of the memory is in view, and which is chosen. It holds no widget."""

from vocaltrainer.practice.live.remembered_phrases import RememberedPhrases
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.scoring.free.phrases import FreePhrase
from vocaltrainer.ui.sing.live_trace import AHEAD_SECONDS, PAST_SECONDS

LIVE_SECONDS = PAST_SECONDS + AHEAD_SECONDS
CLOSEST_SECONDS = 1.0  # in view
LEAST_SELECTION = 0.2  # seconds
MARGIN = 0.05  # of the view, between its edge and what is brought into it
ATTACK_SECONDS = 0.05  # played before a note's onset


class LookingBack:
    """Times are the memory's. With no `view`, the grid shows the present."""

    def __init__(self, phrases: RememberedPhrases) -> None:
        self.phrases, self.memory = phrases, phrases.memory
        self.view: Span | None = None
        self.selection: Span | None = None
        self.present = 0.0  # where the live cursor stands

    @property
    def shown(self) -> Span:
        return self.view or (self.present - PAST_SECONDS, self.present + AHEAD_SECONDS)

    @property
    def chosen(self) -> Span | None:
        """What would be played or kept: the selection, or else the last phrase in view."""
        if self.selection and self.selection[1] - self.memory.start >= LEAST_SELECTION:
            return max(self.selection[0], self.memory.start), self.selection[1]
        passed = self._passed
        return self.phrases.span_of(passed) if passed else self.phrases.latest()

    @property
    def phrase(self) -> FreePhrase | None:
        """The last finished phrase, of those that are mostly in the selection if there is one."""
        if not self.selection and (passed := self._passed):
            return passed
        start, end = self.selection or (0.0, float("inf"))
        newest_first = reversed(self.phrases.over)
        return next((p for p in newest_first if start <= (p.onset + p.offset) / 2 <= end), None)

    @property
    def _passed(self) -> FreePhrase | None:
        """The last phrase to begin before the view ends, once the newest singing is beyond it."""
        latest = self.phrases.latest()
        if self.view is None or latest is None or latest[0] < self.view[1]:
            return None
        return next((p for p in reversed(self.phrases.over) if p.onset < self.view[1]), None)

    def to_now(self) -> None:
        self.view = self.selection = None

    def move_on(self) -> None:
        """In the present, a selection lasts until a later phrase is sung."""
        newest = self.phrases.all[-1:]
        if self.selection and not self.view and newest and newest[0].onset >= self.selection[1]:
            self.selection = None

    def pan(self, seconds: float) -> None:
        """Move the view. Going on past the newest singing returns to the present."""
        start, end = self.shown
        plain = self.selection is None and abs(end - start - LIVE_SECONDS) < ATTACK_SECONDS
        if seconds > 0 and plain and end + seconds >= self.present + AHEAD_SECONDS:
            self.view = None
        elif seconds:
            self._show(start + seconds, end - start)

    def zoom(self, factor: float, around: float | None = None) -> None:
        """Show `factor` times as many seconds, keeping the time `around` in its place."""
        start, end = self.shown
        around = (start + end) / 2 if around is None else around
        widest = max(LIVE_SECONDS, self.present - self.memory.start + 2 * AHEAD_SECONDS)
        length = min(max((end - start) * factor, CLOSEST_SECONDS), widest)
        self._show(around - (around - start) * length / (end - start), length)

    def reveal(self, start: float, end: float) -> None:
        """Move as little as brings these seconds into view, or else their start."""
        left, right = self.shown
        margin = MARGIN * (right - left)
        shift = min(max(0.0, end + margin - right), start - margin - left)
        self._show(left + shift, right - left)

    def select(self, one: float, other: float) -> None:
        memory = self.memory
        start, end = sorted(min(max(time, memory.start), memory.end) for time in (one, other))
        self.selection = (start, end) if end - start >= LEAST_SELECTION else None
        self._hold()

    def move_edge(self, edge: int, seconds: float) -> None:
        """Move the start (0) or the end (1) of what is chosen."""
        if chosen := self.chosen:
            start, end = chosen
            if edge:
                end = max(end + seconds, start + 1.01 * LEAST_SELECTION)
            else:
                start = min(start + seconds, end - 1.01 * LEAST_SELECTION)
            self.select(start, end)
            self.reveal(*[(start, end)[edge]] * 2)

    def step(self, way: int, *, extend: bool = False) -> None:
        """Select the phrase before (-1) or after (1) what is chosen, or add it to that."""
        start, end = self.chosen or self.shown
        if way < 0:
            found = [p for p in self.phrases.all if (p.onset + p.offset) / 2 < start][-1:]
        else:
            found = [p for p in self.phrases.all if (p.onset + p.offset) / 2 > end][:1]
        if found:
            span = self.phrases.span_of(found[0])
            self.select(*((min(start, span[0]), max(end, span[1])) if extend else span))
            self.reveal(*span)

    def point_at(self, seconds: float) -> Span | None:
        """Select the phrase there, unless it is selected, and return the rest of it to be heard."""
        if not self.memory.stretches:
            return None
        phrase, stretch = self.phrases.nearest(seconds), self.memory.stretch_at(seconds)
        if not (self.selection and self.selection[0] <= seconds <= self.selection[1]):
            named = phrase and phrase.offset > stretch.span[0] and phrase.onset < stretch.span[1]
            self.select(*(self.phrases.span_of(phrase) if phrase and named else stretch.span))
        self._hold()
        if self.selection is None:
            return None
        start, end = self.selection
        for note in phrase.notes if phrase else ():
            if note.sung.onset <= seconds <= note.sung.offset:
                return max(start, note.sung.onset - ATTACK_SECONDS), end
        return (seconds if start < seconds < end - LEAST_SELECTION else start), end

    def _hold(self) -> None:
        if self.memory.count:
            self.view = self.shown

    def _show(self, start: float, length: float) -> None:
        if self.memory.count:
            latest = self.present + AHEAD_SECONDS - length
            start = min(max(start, self.memory.start - AHEAD_SECONDS), latest)
            self.view = start, start + length
