"""Finding the tunes in an ABC file, among its comments and free text."""

import re
from dataclasses import dataclass

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.score.abc.size import TuneSize
from vocaltrainer.formats.score.abc.words import unescaped
from vocaltrainer.formats.text import tidy
from vocaltrainer.language import tr

DIRECTIVE = "I"  # the field that means the same as a line that starts with %%
MUSIC = ""
TOO_LARGE = "!"  # no field: its text names the limit, and it stands for the rest of its tune

_FIELD = re.compile(r"(?![A-Ga-gz] ?:[|:])([A-Za-z+])[ \t]?:(.*)")
_COMMENT = re.compile(r"(?<!\\)%.*")
_KEY_LINE = re.compile(r"^[ \t]*K ?:[ \t]*(?:[A-GH]|none|clef|perc|$)", re.MULTILINE)
_TUNE_LINE = re.compile(r"^[ \t]*(?:X ?:[ \t]*\d|%abc)", re.MULTILINE)
_HISTORY = "H"  # the one field that older files carry on over several lines
_CODE_FENCE = "```"  # around a tune that was copied from a chat or a forum
_SHARED_FIELDS = "ILMU"  # those that a file's header passes on to every tune


@dataclass(frozen=True)
class Line:
    number: int
    field: str  # a letter, MUSIC or TOO_LARGE
    text: str


@dataclass(frozen=True)
class Tune:
    lines: tuple[Line, ...]

    @property
    def title(self) -> str:
        titles = (unescaped(line.text) for line in self.lines if line.field == "T")
        return next(filter(None, titles), "")

    @property
    def may_have_parts(self) -> bool:
        return any(
            line.field == "V" or (line.field == MUSIC and re.search(r"&|\[[^|\d]", line.text))
            for line in self.lines
        )


def is_abc(text: str) -> bool:
    return bool(_KEY_LINE.search(text) or _TUNE_LINE.search(text))


def _lines(text: str) -> list[Line]:
    """Return the lines without comments, each continued field joined, and free text left out."""
    lines: list[Line] = []
    after_gap = typesetting = too_large = has_key = False
    size = TuneSize()
    for number, raw in enumerate(tidy(text).split("\n"), 1):
        if too_large and "X" not in raw and "%%" not in raw:
            continue
        raw = "" if raw.startswith(_CODE_FENCE) else raw.strip()
        if raw.startswith(("%%begin", "%%end")):
            typesetting = raw.startswith("%%begin")
        line = _COMMENT.sub("", "I:" + raw[2:] if raw.startswith("%%") else raw).strip()
        field = _FIELD.fullmatch(line)
        if typesetting or not line:
            after_gap = after_gap or not raw
        elif field and field[1] == "X":
            lines.append(Line(number, "X", field[2].strip()))
            size, after_gap, too_large, has_key = TuneSize(), False, False, False
        elif too_large:
            continue
        elif field and lines and lines[-1].field and _continues(lines[-1], field[1]):
            joined = lines[-1].text.removesuffix("\\") + " " + field[2].strip()
            lines[-1] = Line(lines[-1].number, lines[-1].field, joined)
        elif field:
            lines.append(Line(number, field[1], field[2].strip()))
            after_gap = after_gap and field[1] not in "KV"
            has_key = has_key or field[1] == "K"
            if field[1] == "V":
                size.add_voice(field[2])
        elif lines and lines[-1].field == _HISTORY and "|" not in line:
            continue
        elif not after_gap or "|" in line or (lines and lines[-1].field in ("K", "V")):
            lines.append(_counted(number, line, size) if has_key else Line(number, MUSIC, line))
            after_gap, too_large = False, lines[-1].field == TOO_LARGE
    return lines


def _counted(number: int, music: str, size: TuneSize) -> Line:
    """Return a line of music, or its refusal: the other tunes of a book are still to open."""
    try:
        size.add_music(music)
    except VocalTrainerError as error:
        return Line(number, TOO_LARGE, str(error))
    return Line(number, MUSIC, music)


def _continues(line: Line, field: str) -> bool:
    return field == "+" or (field == line.field == "w" and line.text.endswith("\\"))


def find_tunes(text: str) -> list[Tune]:
    """Return the tunes. One typed with no X: line counts too."""
    groups: list[list[Line]] = [[]]
    for line in _lines(text):
        if line.field == "X":
            groups.append([])
        groups[-1].append(line)
    header, *tunes = groups
    if tunes:
        shared = [line for line in header if line.field and line.field in _SHARED_FIELDS]
        return [Tune((*shared, *lines)) for lines in tunes]
    if not any(line.field == "K" for line in header):
        raise VocalTrainerError(tr("This is not ABC: it has no key line such as K:C."))
    first_field = next(index for index, line in enumerate(header) if line.field)
    return [Tune(tuple(header[first_field:]))]
