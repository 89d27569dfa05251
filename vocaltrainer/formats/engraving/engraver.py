"""Verovio, and its pictures rewritten in the small part of SVG that Qt can draw."""

import locale
import sys
import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import cache
from importlib.resources import files
from locale import LC_CTYPE
from typing import Any
from xml.etree.ElementTree import Element, fromstring

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

SPACE = 180  # units of a picture between two staff lines
TEXT_FONT = "Times New Roman"  # Verovio spaces lyrics by its widths, which Liberation Serif shares

_HREF = "{http://www.w3.org/1999/xlink}href"
_STROKED = {"path", "polygon", "polyline", "rect", "ellipse"}
_SIGNS = {0xECA5: "♩", 0xECA7: "♪", 0xECB7: ".", 0xE260: "♭", 0xE261: "♮", 0xE262: "♯"}
_lock = threading.Lock()


@cache
def _toolkit() -> Any:
    import verovio

    verovio.setDefaultResourcePath(str(files("verovio") / "data"))  # it is kept for each thread
    verovio.enableLog(verovio.LOG_OFF)
    return verovio.toolkit()


@contextmanager
def _turn() -> Iterator[Any]:
    """Yield Verovio, to one thread at a time, able to open its fonts in any folder.

    It hands their paths to C as UTF-8, which Windows reads in a code page unless told otherwise.
    """
    with _lock, ExitStack() as afterwards:
        if sys.platform == "win32":
            afterwards.callback(locale.setlocale, LC_CTYPE, locale.setlocale(LC_CTYPE))
            locale.setlocale(LC_CTYPE, ".UTF-8")
        yield _toolkit()


def warm_up() -> None:
    """Load the engraver and its fonts, so that the first exercise need not wait for them."""
    with _turn():
        pass


def engrave(musicxml: str, options: Mapping[str, object]) -> Iterator[Element]:
    """Return each page as an `svg` element whose ink is `currentColor`.

    Pages come one at a time, since a page's tree takes many times the memory of its text.
    Verovio holds Python's lock while it works, for about a third of a millisecond a note.
    """
    with _turn() as toolkit:
        toolkit.resetOptions()
        toolkit.setOptions(
            {"header": "none", "footer": "none", "smuflTextFont": "none", "svgFormatRaw": True}
            | dict(options)
        )
        if not toolkit.loadData(musicxml):
            raise VocalTrainerError(tr("This music cannot be written on a staff."))
        pages = [toolkit.renderToSVG(page + 1) for page in range(toolkit.getPageCount())]
    return (_simplified(fromstring(page)) for page in pages)


def of_class(root: Element, name: str) -> list[Element]:
    return [group for group in root.iter("g") if name in group.get("class", "").split()]


def _simplified(page: Element) -> Element:
    for element in page.iter():
        element.tag = element.tag.rpartition("}")[2]
    drawing = next(child for child in page if child.tag == "svg")
    glyphs = {f"#{glyph.get('id')}": glyph for defs in page.findall("defs") for glyph in defs}
    root = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=drawing.attrib["viewBox"])
    drawing.tag = "g"
    drawing.attrib = {"fill": "currentColor", "font-family": TEXT_FONT}
    root.append(drawing)
    for element in list(drawing.iter()):
        if "placeholder" in element.get("class", ""):
            del element[:]
        elif element.tag in _STROKED and not element.get("stroke"):
            element.set("stroke", "currentColor")
        elif element.tag == "text":
            _flatten(element)
        elif element.tag == "use":
            element.tag = "g"
            element.extend(glyphs.get(element.attrib.pop(_HREF), ()))
    return root


def _flatten(text: Element) -> None:
    """Join the nested spans of a text, which Qt would leave blank."""
    sizes = [float(s.attrib["font-size"].rstrip("px")) for s in text.iter() if s.get("font-size")]
    text.text = "".join(text.itertext()).translate(_SIGNS)
    text.set("font-size", f"{min(filter(None, sizes), default=SPACE):g}")
    del text[:]
