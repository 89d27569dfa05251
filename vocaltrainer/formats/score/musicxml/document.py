"""From a file's bytes to the tree of a MusicXML score, with no entity expanded or fetched."""

import re
from xml.etree.ElementTree import Element, ParseError, SubElement

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.archive import Archive
from vocaltrainer.formats.files import quoted
from vocaltrainer.formats.text import decode_text, line_error
from vocaltrainer.language import tr

_CONTAINER = "META-INF/container.xml"
_FILE_NAME = re.compile(r"(?i).*\.(xml|musicxml|mxl)")  # which music21 gives as a movement's title
_PART, _BAR = re.compile(r"<part[\s>]"), re.compile(r"<measure[\s>]")
_DEEPEST = 30  # elements within elements; MusicXML needs 9


def is_xml(text: str) -> bool:
    return bool(re.match(r"\s*<[?!A-Za-z]", text))


def unpacked_score(contents: bytes) -> str:
    """Return the text of the score inside a compressed MusicXML file."""
    with Archive(contents) as archive:
        names = [n for n in archive.names if not n.startswith(("META-INF/", "__MACOSX/"))]
        scores = [name for name in names if name.lower().endswith((".musicxml", ".xml"))]
        if _CONTAINER in archive.names:
            listed = _parsed(decode_text(archive.read(_CONTAINER))).iterfind(".//{*}rootfile")
            scores = [path for file in listed if (path := file.get("full-path")) in names] + scores
        if not scores:
            raise VocalTrainerError(tr("This zip archive holds no MusicXML score."))
        return decode_text(archive.read(scores[0]))


def _parsed(text: str) -> Element:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import fromstring

    body = text.lstrip()
    try:
        root: Element = fromstring(body)
    except DefusedXmlException as error:
        raise VocalTrainerError(tr("The XML defines entities, which are not read.")) from error
    except ParseError as error:
        line = error.position[0] + text.count("\n", 0, len(text) - len(body))
        cause = tr("The XML is damaged: {cause}.", cause=str(error).partition(":")[0])
        raise line_error(line, cause) from error
    return root


def _check_size(text: str) -> None:
    """Refuse what is plainly too large from its tags alone, since parsing 50 MB takes seconds."""
    limits.check_notes(text.count("<pitch>"))
    parts = [text] if "<score-timewise" in text else _PART.split(text, limits.PARTS + 1)[1:]
    limits.check_parts(len(parts))
    limits.check_bars(max((len(_BAR.findall(part)) for part in parts), default=0))


def score_tree(text: str) -> Element:
    """Return the score with its parts outermost, whichever way the file has it."""
    _check_size(text)
    root = _parsed(text)
    level = [root]
    for _ in range(_DEEPEST):
        for element in level:
            element.tag = element.tag.rpartition("}")[2]
        level = [child for element in level for child in element]
    if level or root.tag not in ("score-partwise", "score-timewise"):
        raise VocalTrainerError(
            tr("This is XML, but not a MusicXML score: it holds “{tag}”.", tag=quoted(root.tag))
        )
    if root.tag == "score-timewise":
        _turn_partwise(root)
    parts = root.findall("part")
    limits.check_parts(len(parts))
    limits.check_bars(max(map(len, parts), default=0))
    return root


def _turn_partwise(root: Element) -> None:
    parts: dict[str, Element] = {}
    measures = root.findall("measure")
    root[:] = [child for child in root if child.tag != "measure"]
    for measure in measures:
        for bar in measure.iterfind("part"):
            name = bar.get("id", "")
            if name not in parts:
                parts[name] = SubElement(root, "part", id=name)
            SubElement(parts[name], "measure", measure.attrib).extend(bar)


def title_of(root: Element) -> str:
    places = ("movement-title", "work/work-title", "credit[credit-type='title']/credit-words")
    titles = (" ".join(root.findtext(place, "").split()) for place in places)
    return next((title for title in titles if title and not _FILE_NAME.fullmatch(title)), "")


def part_name(root: Element, part: Element, number: int) -> str:
    names = {
        e.get("id"): e.findtext("part-name", "") for e in root.iterfind("part-list/score-part")
    }
    name = " ".join(names.get(part.get("id"), "").split())
    return name if name not in ("", "MusicXML Part") else tr("Part {number}", number=number)
