"""A part's lines of words, numbered from 1 whatever the file calls them."""

import re
from xml.etree.ElementTree import Element

_VERSE = re.compile(r"(?i)(?:verse\D?(\d{1,4})|(\d{1,4})$)")


def number_verses(part: Element) -> None:
    """Give each lyric its verse's number. Lines with no figure follow in the order they stand."""
    notes = [note.findall("lyric") for note in part.iterfind("measure/note")]
    lines: list[tuple[Element, tuple[int, int]]] = []
    names: dict[str, int] = {}
    for lyrics in sorted(notes, key=len, reverse=True):
        for place, lyric in enumerate(lyrics, 1):
            name = (lyric.get("number") or lyric.get("name") or str(place)).strip()
            if found := _VERSE.search(name):
                lines.append((lyric, (0, int(found[1] or found[2]))))
            else:
                name = name if lyric.get("number") else f"{name} {place}"
                lines.append((lyric, (1, names.setdefault(name, len(names)))))
    numbers = {line: n for n, line in enumerate(sorted({line for _, line in lines}), 1)}
    for lyric, line in lines:
        lyric.attrib = {"number": str(numbers[line])}


def sung_verses(element: Element) -> set[str]:
    """Return the numbers of the verses that have a syllable within an element."""
    lyrics = (lyric for lyric in element.iter("lyric") if lyric.findtext("text", "").strip())
    return {lyric.get("number", "") for lyric in lyrics}
