"""The repeats, endings and jumps of a part. music21 misses jumps and fails on loose endings."""

import re
from xml.etree.ElementTree import Element

from vocaltrainer.formats.score.written import Route, Sign, section_named, sign_named, turns_named

_SOUND_SIGNS = {
    "segno": Sign.SEGNO,
    "coda": Sign.CODA,
    "tocoda": Sign.TO_CODA,
    "fine": Sign.FINE,
    "dacapo": Sign.DA_CAPO,
    "dalsegno": Sign.DAL_SEGNO,
}
_LETTER = re.compile(r"[A-ZА-Я]{1,2}\d?|\d{1,3}")


def routes_of(part: Element) -> list[Route]:
    """Return a route for each bar."""
    routes = [Route()]
    for measure in part.iterfind("measure"):
        route = routes[-1]
        routes.append(Route())
        route.number, route.mark = _number(measure), _mark(measure)
        _read_signs(measure, route)
        for line in measure.iterfind("barline"):
            _read_repeat(line, routes)
        closed = route.times > 0
        for ending in measure.iterfind("barline/ending"):
            if ending.get("type") == "start":
                route.endings = _turns(ending, routes[-3] if len(routes) > 2 else Route())
            else:
                closed = True
        if route.opens and measure.find("barline/ending[@type='start']") is None:
            route.endings = frozenset()
        if not closed:
            routes[-1].endings = route.endings
    _extend_first_endings(routes)
    if len(routes) > 2 and len({route.number for route in routes[:-1]}) == 1:
        for route in routes:  # some programs call every bar 0 or 1
            route.number = ""
    return routes[:-1]


def _number(measure: Element) -> str:
    """Return a bar's printed number. One that is left out of the count is called "X1" or so."""
    number = (measure.get("text") or measure.get("number", "")).strip()
    return "" if number.startswith("X") else number


def _mark(measure: Element) -> str:
    """Return a bar's rehearsal mark, or else words in a box or that name a section."""
    marks = [mark.text or "" for mark in measure.iterfind("direction/direction-type/rehearsal")]
    for words in measure.iterfind("direction/direction-type/words"):
        text = (words.text or "").strip()
        boxed = words.get("enclosure", "none") != "none" and _LETTER.fullmatch(text)
        marks.append(text if boxed else section_named(text))
    return next((" ".join(mark.split()) for mark in marks if mark.strip()), "")


def _turns(ending: Element, before: Route) -> frozenset[int]:
    """Return an ending's turns: as printed, or as numbered, or else the one after its fellow's."""
    text, number = ending.text or "", ending.get("number", "")
    turns = turns_named(text) or turns_named(number)
    turns = turns or frozenset(map(int, re.findall(r"\d{1,2}", number or text)))
    is_copy = before.times and turns == before.endings
    if (is_copy and turns) or (not turns and text.strip()):
        return frozenset({max(before.endings, default=0) + 1})
    return turns


def _read_repeat(line: Element, routes: list[Route]) -> None:
    """Read a bar line of the last bar but one. A sign may be on either side of its line."""
    on_left = line.get("location") == "left"
    for repeat in line.iterfind("repeat"):
        times = repeat.get("times", "").strip()
        if repeat.get("direction") == "forward":
            routes[-1 if line.get("location") == "right" else -2].opens = True
        else:
            closed = routes[-3 if on_left and len(routes) > 2 else -2]
            closed.times = max(1, int(times)) if re.fullmatch(r"\d{1,9}", times) else 2


def _extend_first_endings(routes: list[Route]) -> None:
    """Carry an ending on to its repeat sign, where its bracket was drawn over one bar only."""
    start = None
    for index, route in enumerate(routes[:-1]):
        if route.endings:
            start = None if route.times else index
        elif route.opens:
            start = None
        elif route.times and start is not None and routes[index + 1].endings:
            turns = routes[start].endings
            if 1 in turns or min(routes[index + 1].endings) > min(turns):
                for covered in routes[start : index + 1]:
                    covered.endings = turns
            start = None


def _signs(element: Element) -> set[Sign]:
    """Return what an element's playback says, or else its symbols and words."""
    sounds = [sound.attrib for sound in element.iter("sound")]
    played = {s for a in sounds for name, s in _SOUND_SIGNS.items() if a.get(name, "no") != "no"}
    shown = [e.tag if e.tag in ("segno", "coda") else e.text or "" for e in element.iter()]
    named = set(filter(None, map(sign_named, shown)))
    return played or (named - {Sign.SEGNO, Sign.CODA}) or named


def _read_signs(measure: Element, route: Route) -> None:
    begun = False
    for element in measure:
        begun = begun or element.tag == "note"
        if element.tag in ("direction", "sound", "barline"):
            for sign in _signs(element):
                starts = sign in (Sign.SEGNO, Sign.CODA) and not begun
                (route.signs_before if starts else route.signs_after).add(sign)
