"""An exercise engraved on one long staff, in strips of a few bars.

Strips keep each call to the engraver, and each picture to draw, as small for a ten-minute song as
for a scale. Each is engraved with a bar to spare on both sides and then cropped, so that ties,
slurs and hairpins run across the joins. Room is left for the lyrics, which may overhang a join and
so are for the caller to write. Lengths are in the engraver's units; y is 0 on the top line.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from xml.etree.ElementTree import Element, tostring

from vocaltrainer.formats.engraving.engraver import SPACE, engrave, of_class
from vocaltrainer.formats.notation.markings import clef_for, spelling_of
from vocaltrainer.formats.notation.symbols import Measure
from vocaltrainer.formats.score.musicxml.writer import ScoreWriter
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.music.syllables import shown_lyric
from vocaltrainer.progress import Progress

STRIP_SYMBOLS = 20  # notes and rests: a few milliseconds to engrave or to draw
FIRST_STRIPS = 2  # each is about a thousand pixels wide
FIRST_NOTES = 56  # enough for those strips and a bar to spare
LONGEST_BAR = 16  # quarters: a longer bar, as in chant, is cut up
HEAD_WIDTH = 1.25 * SPACE

_OPTIONS = {
    "breaks": "none",
    "adjustPageHeight": True,
    "pageMarginLeft": 0,
    "pageMarginRight": 0,
    "pageMarginTop": 0,
    "pageMarginBottom": 0,
    "spacingStaff": 0,
    "spacingLinear": 0.38,
    "spacingNonLinear": 0.55,
    "lyricWordSpace": 1.6,
    "lyricTopMinMargin": 3.0,
    "mnumInterval": 0,
}
_NOTE_ID = re.compile(r"n(\d+)-")
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
_INK = re.compile(r'color="@(\w+)"')
_one_staff = partial(ScoreWriter, tempos=False)


@dataclass(frozen=True)
class Strip:
    svg: str  # with a name in place of each colour
    left: float  # of the part to show, in the picture's own units
    width: float
    staff_top: float  # y of the top line in the picture
    height: float
    baseline: float | None  # of the lyrics
    heads: tuple[tuple[int, float], ...]  # each note head's note, and its centre from `left`
    signatures: tuple[tuple[float, int], ...]  # where each bar starts, and the sharps in its key
    bar_starts: tuple[float, ...] = ()  # the same bars' places in the exercise, in quarters

    def picture(self, colours: Mapping[int | str, str], top: float, bottom: float) -> bytes:
        """Return SVG, given the colours of "ink", of the staff's "lines" and of notes by index."""

        def colour(match: re.Match[str]) -> str:
            name = int(match[1]) if match[1].isdigit() else match[1]
            return f'color="{colours.get(name, colours["ink"])}"'

        view = f"{self.left} {self.staff_top + top} {self.width} {bottom - top}"
        return _INK.sub(colour, self.svg.replace('viewBox="@"', f'viewBox="{view}"', 1)).encode()


@dataclass(frozen=True)
class Engraving:
    exercise: Exercise  # as it is written
    strips: tuple[Strip, ...]
    openings: Mapping[int, Strip]  # the clef and key signature alone, for each number of sharps
    whole: bool = True  # False if only the start is engraved
    staves: int = 1

    @property
    def box(self) -> tuple[float, float, float]:
        """The top, lyric baseline and bottom that hold every strip."""
        baseline = max((s.baseline for s in self.strips if s.baseline is not None), default=0.0)
        bottom = max(baseline + SPACE, *(strip.height - strip.staff_top for strip in self.strips))
        return -max(strip.staff_top for strip in self.strips), baseline, bottom


def with_note_names(exercise: Exercise, naming: Naming) -> Exercise:
    """Return the exercise with its syllables as the singer names or spells them."""
    if not exercise.solfege:
        spelt = (replace(note, lyric=shown_lyric(exercise, note)) for note in exercise.notes)
        return replace(exercise, notes=tuple(spelt))
    notes = []
    for note in exercise.notes:
        key = exercise.key_at(note.onset)
        name = naming.syllable(spelling_of(note, key), key) if note.pitched else note.lyric
        notes.append(replace(note, lyric=name, joins_next=False))
    return replace(exercise, notes=tuple(notes))


def engrave_start(exercise: Exercise) -> Engraving:
    """Engrave enough to fill a window, in a time that does not grow with the exercise."""
    exercise = _with_short_bars(exercise)
    start = exercise
    if len(exercise.notes) > FIRST_NOTES:
        end = exercise.tempos.quarters(exercise.notes[FIRST_NOTES].onset)
        bars = tuple(bar for bar in exercise.bars if bar.start < end)
        start = replace(exercise, notes=exercise.notes[:FIRST_NOTES], bars=bars)
    writer = ScoreWriter(start, tempos=False, clef=clef_for(exercise))
    runs = list(_runs_of_bars(writer.measures))
    strips = tuple(_strip(writer, bars) for bars in runs[:FIRST_STRIPS])
    one_key = len({bar.key.signature for bar in exercise.bars}) <= 1
    whole = start is exercise and len(strips) == len(runs) and one_key
    return Engraving(exercise, strips, {exercise.key.signature: _opening(writer, 0)}, whole)


def engrave_staff(
    exercise: Exercise,
    *,
    progress: Progress | None = None,
    writer_for: Callable[[Exercise], ScoreWriter] = _one_staff,
) -> Engraving:
    exercise = _with_short_bars(exercise)
    writer = writer_for(exercise)
    strips, openings = [], {}
    for bars in _runs_of_bars(writer.measures):
        if progress:
            progress(bars.start / len(writer.measures))
        strips.append(_strip(writer, bars))
        for number in bars:
            sharps = writer.measures[number].bar.key.signature
            if sharps not in openings:
                openings[sharps] = _opening(writer, number)
    return Engraving(exercise, tuple(strips), openings)


def _with_short_bars(exercise: Exercise) -> Exercise:
    """Also leave out the marks, which the caller writes beside the bar numbers."""
    bars = []
    for bar in (replace(bar, mark="") for bar in exercise.bars):
        if bar.length <= LONGEST_BAR:
            bars.append(bar)
            continue
        for start in range(0, math.ceil(bar.length), LONGEST_BAR):
            length = min(LONGEST_BAR, bar.length - start)
            bars.append(replace(bar, start=bar.start + start, length=length, meter=None))
    return replace(exercise, bars=tuple(bars))


def _runs_of_bars(measures: list[Measure]) -> Iterator[range]:
    first = count = 0
    for number, measure in enumerate(measures, 1):
        count += max(len(measure.symbols), 3)
        if count >= STRIP_SYMBOLS or number == len(measures):
            yield range(first, number)
            first, count = number, 0


def _page(document: Element) -> Element:
    return next(engrave(tostring(document, encoding="unicode"), _OPTIONS))


def _strip(writer: ScoreWriter, bars: range) -> Strip:
    wider = range(max(0, bars.start - 1), min(len(writer.measures), bars.stop + 1))
    page = _page(writer.document(wider))
    shown = of_class(page, "measure")[bars.start - wider.start :][: len(bars)]
    edges = [_top_line(measure) for measure in shown]
    left, staff_top, right = edges[0][0], edges[0][1], edges[-1][2]
    heads = tuple(
        (index, _x(of_class(note, "notehead")[0][0]) + HEAD_WIDTH / 2 - left)
        for measure in shown
        for index, note in _notes(measure)
    )
    signatures = tuple(
        (edge[0] - left, writer.measures[number].bar.key.signature)
        for edge, number in zip(edges, bars, strict=True)
    )
    texts = [text for verse in of_class(page, "verse") for text in verse.iter("text")]
    baseline = float(texts[0].attrib["y"]) - staff_top if texts else None
    height = float(page.attrib["viewBox"].split()[3])
    starts = tuple(writer.measures[number].bar.start for number in bars)
    return Strip(
        _template(page), left, right - left, staff_top, height, baseline, heads, signatures, starts
    )


def _opening(writer: ScoreWriter, number: int) -> Strip:
    document = writer.document(range(number, number + 1))
    for bar in document.findall("part/measure"):
        del bar[1:]
        bar[0][:] = [child for child in bar[0] if child.tag != "time"]
    page = _page(document)
    left, staff_top, _ = _top_line(of_class(page, "measure")[0])
    ends = [_x(clef[0]) + 3.5 * SPACE for clef in of_class(page, "clef")]
    ends += [_x(sign[0]) + 1.5 * SPACE for sign in of_class(page, "keyAccid") if len(sign)]
    for line in of_class(page, "barLine"):
        del line[:]
    return Strip(_template(page), left, max(ends) - left, staff_top, 0, None, (), ())


def _notes(root: Element) -> Iterator[tuple[int, Element]]:
    for note in of_class(root, "note"):
        if match := _NOTE_ID.match(note.get("id", "")):
            yield int(match[1]), note


def _top_line(measure: Element) -> tuple[float, float, float]:
    """Return the left, y and right of a bar's top staff line."""
    left, y, right, _ = map(float, _NUMBER.findall(of_class(measure, "staff")[0][0].attrib["d"]))
    return left, y, right


def _x(glyph: Element) -> float:
    return float(_NUMBER.findall(glyph.attrib["transform"])[0])


def _template(page: Element) -> str:
    """Return the page as text with no lyrics, and with a name in place of each colour."""
    page.set("viewBox", "@")
    page[0].set("color", "@ink")
    for index, note in _notes(page):
        note.attrib |= {"color": f"@{index}", "fill": "currentColor"}
    for staff in of_class(page, "staff"):
        for line in staff.findall("path"):
            line.set("color", "@lines")
    for text in of_class(page, "syl") + of_class(page, "mNum"):
        del text[:]
    for element in page.iter():
        element.attrib.pop("id", None)
        element.attrib.pop("class", None)
    return tostring(page, encoding="unicode")
