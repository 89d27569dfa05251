"""A song's words: plain lines, or LRC, which has a time before each line or word."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import naming
from vocaltrainer.formats.text import line_error, read_text, tidy
from vocaltrainer.language import tr
from vocaltrainer.music.words import WordsLine

MOST_LINES = 5000  # and timed words: several times the longest song's

_CLOCK = r"\s*(?:(\d{1,2}):(?=\d+:\d+[.,]))?(\d{1,3})\s*:\s*(\d{1,2})(?:[.,:](\d{1,6}))?\s*"
_TIME = re.compile(rf"[\[<]{_CLOCK}[\]>]")
_LIKE_A_TIME = re.compile(r"\[\s*-?\d+\s*[:.]\w")
_TAG = re.compile(r"\[\s*([^\W\d]+|#)\s*:(.*)\]")
_HEADING = re.compile(r"\[[^\]]*\]")  # such as [Chorus]
_SINGER = re.compile(r"^(?:[MFD]|v\d):\s")  # who sings a duet's line
_OFFSET = re.compile(r"([+-]?\d{1,7}(?:\.\d+)?)\s*(?:ms)?")


def read_words(text: str) -> list[WordsLine]:
    """Return the lines in the order in which they are sung. Either all have times, or none."""
    lines: list[WordsLine] = []
    untimed: list[tuple[int, str]] = []  # each with the count of timed lines before it
    offset = 0.0
    for number, row in enumerate(map(str.strip, tidy(text).split("\n")), 1):
        if _TIME.match(row):
            lines += _timed(row, number)
        elif _LIKE_A_TIME.match(row) or _TIME.search(row):
            raise line_error(number, tr("Start the line with its time, such as [01:23.45]."))
        elif tag := _TAG.fullmatch(row):
            offset = _offset(tag[2], number) if tag[1].lower() == "offset" else offset
        elif _sung(row) and not _HEADING.fullmatch(row) and not row.startswith("#"):
            untimed.append((len(lines), _sung(row)))
        if len(lines) + len(untimed) > MOST_LINES:
            raise VocalTrainerError(tr("These are too many words for one song."))
    if not lines:
        return [WordsLine(words) for _, words in untimed]
    for count, words in untimed:
        if count:  # a line that was wrapped; before the first time stands only a title
            lines[count - 1] = replace(
                lines[count - 1], text=f"{lines[count - 1].text} {words}".strip()
            )
    first_at: dict[float, WordsLine] = {}  # a second line at the same time is a translation
    for line in lines:
        time = line.time or 0.0
        if time not in first_at or not first_at[time].text:
            first_at[time] = line
        elif not (line.ends_line and first_at[time].ends_line):
            first_at[time] = replace(line, text=f"{first_at[time].text} {line.text}".strip())
    return [replace(first_at[time], time=max(0.0, time - offset)) for time in sorted(first_at)]


def read_words_file(path: Path) -> list[WordsLine]:
    text = read_text(path)
    with naming(path):
        lines = read_words(text)
        if not any(line.text for line in lines):
            raise VocalTrainerError(tr("There are no words in it."))
    return lines


def words_beside(sound: Path) -> Path | None:
    """Return the LRC file that has the sound's name, as music players look for it."""
    return next(filter(Path.is_file, (sound.with_suffix(end) for end in (".lrc", ".LRC"))), None)


def write_words(lines: Sequence[WordsLine]) -> str:
    text, starts_line = "", True
    for line in lines:
        if line.time is not None:
            minutes, hundredths = divmod(round(100 * line.time), 6000)
            clock = f"{minutes:02}:{hundredths / 100:05.2f}"
            text += f"[{clock}] " if starts_line else f"<{clock}> "
        text += line.text + ("\n" if line.ends_line else " ")
        starts_line = line.ends_line
    return text


def _timed(row: str, number: int) -> list[WordsLine]:
    """Read a row with one time; with several first, for a refrain; or with one for each word."""
    marks = list(_TIME.finditer(row))
    ends = [*(mark.start() for mark in marks[1:]), len(row)]
    texts = [row[mark.end() : end] for mark, end in zip(marks, ends, strict=True)]
    times = [_seconds(mark, number) for mark in marks]
    if not "".join(texts[:-1]).strip() and all(mark[0][0] == "[" for mark in marks):
        return [WordsLine(_sung(texts[-1]), time) for time in times]
    words = []
    for text, following, time in zip(texts, [*texts[1:], ""], times, strict=True):
        broken = text[-1:].isalpha() and following[:1].isalpha() and " " in row
        if _sung(text):
            words.append(WordsLine(_sung(text) + "-" * broken, time, ends_line=False))
    return [*words[:-1], replace(words[-1], ends_line=True)] if words else []


def _sung(text: str) -> str:
    """Return the words alone, or nothing for a row of notes or dots that marks an interlude."""
    words = " ".join(_SINGER.sub("", text.lstrip()).split())
    return words if re.search(r"\w", words) and not _HEADING.fullmatch(words) else ""


def _seconds(mark: re.Match[str], number: int) -> float:
    hours, minutes, seconds, fraction = mark.groups("0")
    if int(seconds) > 60:
        raise line_error(number, tr("{time} has more than 60 seconds.", time=mark[0]))
    return 3600 * int(hours) + 60 * int(minutes) + float(f"{seconds}.{fraction}")


def _offset(value: str, number: int) -> float:
    """Return the seconds by which the words come sooner than their times say."""
    found = _OFFSET.fullmatch(value.strip() or "0")
    if not found:
        raise line_error(number, tr("The offset must be a number of milliseconds."))
    return float(found[1]) / 1000
