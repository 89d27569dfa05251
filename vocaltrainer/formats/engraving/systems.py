"""An exercise engraved with the staves of the other voices, in the strips of `strips.py`.

The engraver sets the staves of each strip only as far apart as its own notes need. They are moved
to the widest spacing of all, so that their lines meet at the joins.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from xml.etree.ElementTree import Element, SubElement, fromstring, tostring

from vocaltrainer.formats.engraving.engraver import SPACE
from vocaltrainer.formats.engraving.strips import Engraving, Strip, engrave_staff
from vocaltrainer.formats.score.choosing import in_part
from vocaltrainer.formats.score.musicxml.writer import ScoreWriter
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.progress import Progress

MOST_STAVES = 8  # with more, none could be read in a window
LEAST_DISTANCE = 9.5 * SPACE  # between top lines: a staff, and room for the next one's name
UNDER_WORDS = 3.5 * SPACE  # from their baseline to the next staff
NAME_SIZE, NAME_RISE = 1.5 * SPACE, 1.9 * SPACE

_SVG = "http://www.w3.org/2000/svg"
_FIRST_POINT = re.compile(r"-?[\d.]+[ ,]+(-?[\d.]+)")


def shown_voices(exercise: Exercise) -> list[int]:
    """Return the numbers of the voices that get a staff: of very many, the singer's neighbours."""
    return sorted(sorted(exercise.voices, key=lambda n: abs(n - exercise.part))[:MOST_STAVES])


def engrave_system(exercise: Exercise, *, progress: Progress | None = None) -> Engraving:
    """Only the singer's own staff has words, and notes that can be coloured."""
    engraving = engrave_staff(exercise, progress=progress, writer_for=_SystemWriter)
    voices = shown_voices(exercise)
    own, names = voices.index(exercise.part), [exercise.parts[n - 1].name for n in voices]
    found = [_tops(_parsed(strip)) for strip in engraving.strips]
    gaps = [[lower - upper for upper, lower in pairwise(tops)] for tops in found]
    distances = [max(LEAST_DISTANCE, *same) for same in zip(*gaps, strict=True)]
    for strip, tops in zip(engraving.strips, found, strict=True):
        if strip.baseline is not None and own < len(distances):
            words = strip.staff_top + strip.baseline - tops[own]
            distances[own] = max(distances[own], words + UNDER_WORDS)
    places = list(accumulate(distances, initial=0.0))
    first, *later = engraving.strips
    return replace(
        engraving,
        staves=len(voices),
        strips=(_spaced(first, places, own, names), *(_spaced(s, places, own) for s in later)),
        openings={key: _spaced(s, places, own, names) for key, s in engraving.openings.items()},
    )


class _SystemWriter(ScoreWriter):
    def __init__(self, exercise: Exercise) -> None:
        super().__init__(exercise, tempos=False)
        voices = shown_voices(exercise)
        self._others = {
            place: ScoreWriter(_bare_voice(exercise, number), tempos=False)
            for place, number in enumerate(voices)
            if number != exercise.part
        }

    def document(self, bars: range) -> Element:
        root = super().document(bars)
        listed = root.findall("part-list")[0]
        first_part = list(root).index(listed) + 1
        for place, writer in self._others.items():
            other = writer.document(range(bars.start, min(bars.stop, len(writer.measures))))
            entry, part = other.findall("part-list/score-part")[0], other.findall("part")[0]
            entry.attrib["id"] = part.attrib["id"] = f"V{place}"
            for note in part.iter("note"):
                note.attrib.pop("id", None)
            listed.insert(place, entry)
            root.insert(first_part + place, part)
        return root


def _bare_voice(exercise: Exercise, number: int) -> Exercise:
    notes = in_part(exercise, number).notes if number in exercise.singable else ()
    bare = (replace(note, lyric="", velocity=None, hairpin=0) for note in notes)
    return replace(exercise, notes=tuple(bare))


def _parsed(strip: Strip) -> Element:
    return fromstring(strip.svg.replace(f' xmlns="{_SVG}"', "", 1))


def _is_staff(element: Element) -> bool:
    return any(child.get("color") == "@lines" for child in element)


def _y(element: Element) -> float | None:
    """Return the height at which a staff, a shape, a sign or a text begins; None for a group."""
    if _is_staff(element):
        return _y(element[0])
    if "y" in element.attrib:
        return float(element.attrib["y"])
    outline = element.get("transform") or element.get("d") or element.get("points") or ""
    point = _FIRST_POINT.search(outline)
    return float(point[1]) if point else None


def _tops(page: Element) -> list[float]:
    return sorted({_y(group) or 0.0 for group in page.iter("g") if _is_staff(group)})


def _drawn(group: Element) -> Iterator[tuple[Element, float]]:
    for child in group:
        if (y := _y(child)) is None:
            yield from _drawn(child)
        else:
            yield child, y


def _spaced(strip: Strip, places: Sequence[float], own: int, names: Sequence[str] = ()) -> Strip:
    """Return the strip with its staves at `places` under the first, and the others paler."""
    page = _parsed(strip)
    tops = _tops(page)
    shifts = [tops[0] + place - top for place, top in zip(places, tops, strict=False)]
    music = next(group for group in page[0] if "transform" in group.attrib)
    for system in list(music):  # the line that joins the staves would no longer reach them
        system[:] = [child for child in system if child.tag != "path"]
    for element, y in list(_drawn(music)):
        staff = min(range(len(tops)), key=lambda index: abs(tops[index] + 2 * SPACE - y))
        element.set("transform", f"translate(0, {shifts[staff]}) {element.get('transform', '')}")
        if staff != own:
            element.attrib |= {"color": "@lines", "fill": "currentColor"}
    for staff, name in enumerate(names):
        label = SubElement(music, "text", x=f"{strip.left + SPACE / 4}", fill="currentColor")
        label.text = "".join(filter(str.isprintable, name))
        label.attrib |= {
            "y": f"{tops[0] + places[staff] - NAME_RISE}",
            "color": "@ink" if staff == own else "@lines",
            "font-family": "sans-serif",
            "font-size": f"{NAME_SIZE}",
        }
    page.set("xmlns", _SVG)
    room = max(0.0, NAME_RISE + NAME_SIZE - strip.staff_top)
    music.set("transform", f"translate(0, {room})")
    return replace(
        strip,
        svg=tostring(page, encoding="unicode"),
        staff_top=strip.staff_top + room,
        height=strip.height + shifts[-1] + room + SPACE,
        baseline=None if strip.baseline is None else strip.baseline + shifts[own],
    )
