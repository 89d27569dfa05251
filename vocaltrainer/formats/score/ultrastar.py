"""UltraStar karaoke songs: a beat is a quarter of the file's own beat, counted from its gap."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from statistics import median

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats import limits
from vocaltrainer.formats.files import file_beside, quoted
from vocaltrainer.formats.score.lines import ScorePart
from vocaltrainer.formats.score.piece import Piece, likely_key
from vocaltrainer.formats.text import line_error
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Meter, TempoMap, even_bars

_MIDDLE_C = 60  # the file's pitch 0
_SINGABLE = range(36, 89)  # a song centred outside C2 to E6 was entered in the wrong octave
_FASTEST_TEMPO = 160  # authors double the tempo, or more, to get a finer grid
_BOTH_SINGERS = 3
_DUET_CLASHES = 2  # notes that sound over others: one is a mistyped beat
_SOUND_HEADERS = ("INSTRUMENTAL", "AUDIO", "MP3")  # best first

_KNOWN_HEADER = re.compile(r"^[ \t]*#[ \t]*(TITLE|ARTIST|BPM|MP3|GAP)[ \t]*:", re.I | re.MULTILINE)
_BEAT = r"[ \t]*(-?\d{1,7})(?!\d)"
_NOTE = re.compile(rf"([:*RGF]){_BEAT}{_BEAT}{_BEAT}(?:[ \t](.*))?")
_BREAK = re.compile(rf"-(?:{_BEAT})?(?:{_BEAT})?\s*")
_SINGER = re.compile(r"P\s*([1-9])[:\s]*")

Headers = dict[str, tuple[int, str]]  # by name, the line's number and its value


@dataclass
class _Syllable:
    beat: int
    length: int
    pitch: int
    text: str
    pitched: bool
    ends_phrase: bool = False


def is_ultrastar(text: str) -> bool:
    return bool(_KNOWN_HEADER.search(text))


def read_ultrastar(text: str, folder: Path | None = None) -> Piece:
    """Return the song, with a part for each singer. Its backing is sought in `folder`."""
    headers, body = _sections(text)
    if "BPM" not in headers:
        raise VocalTrainerError(tr("The song has no #BPM line to give its speed."))
    bpm = _number(headers["BPM"], lowest=1)
    tempo = bpm / 2 ** max(0, math.ceil(math.log2(bpm / _FASTEST_TEMPO)))
    gap = _number(headers.get("GAP", (0, "0")), lowest=-math.inf) / 1000 * tempo / 60
    relative = headers.get("RELATIVE", (0, ""))[1].lower() == "yes"
    singers = {
        singer: _notes(syllables, gap, tempo / (4 * bpm))
        for singer, syllables in sorted(_singers(body, relative).items())
    }
    notes = [note for sung in singers.values() for note in sung]
    length = max((note.offset for note in notes), default=0.0)
    limits.check_bars(length / Meter().length)
    pickup = gap % Meter().length
    bars = even_bars(length, Meter(), likely_key(notes), pickup=pickup if pickup > EPSILON else 0)
    parts = tuple(ScorePart(_name(headers, singer), sung, bars) for singer, sung in singers.items())
    title = headers.get("TITLE", (0, ""))[1]
    backing = _backing(headers, folder) if folder else None
    heading = Exercise(title, (), TempoMap.steady(tempo), backing=backing, performed=True)
    return Piece(heading, parts)


def _sections(text: str) -> tuple[Headers, list[tuple[int, str]]]:
    headers: Headers = {}
    body = []
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() in ("E", "e", "END"):
            break
        if line.lstrip().startswith("#"):
            name, _, value = line.lstrip()[1:].partition(":")
            if value.strip():
                headers[name.strip().upper()] = number, value.strip()
        elif line.strip():
            body.append((number, line.lstrip()))
    number, version = headers.get("VERSION", (0, "1"))
    if not re.match(r"v?[01]\b", version):
        cause = tr("UltraStar version {version} is not supported.", version=quoted(version))
        raise line_error(number, cause)
    return headers, body


def _number(header: tuple[int, str], *, lowest: float) -> float:
    line, text = header
    if re.fullmatch(r"[+-]?\d{0,9}[.,]?\d{1,20}", text):
        value = float(text.replace(",", "."))
        if value >= lowest:
            return value
    raise line_error(line, tr("“{text}” is not a usable number.", text=quoted(text)))


def _singers(body: Sequence[tuple[int, str]], relative: bool) -> dict[int, list[_Syllable]]:
    singers: dict[int, list[_Syllable]] = {}
    singing, origin = [1], 0
    limits.check_notes(len(body))
    for number, line in body:
        if note := _NOTE.fullmatch(line):
            beat, length, pitch = map(int, note.group(2, 3, 4))
            for singer in singing:
                syllable = _Syllable(origin + beat, length, pitch, note[5] or "", note[1] in ":*")
                singers.setdefault(singer, []).append(syllable)
        elif ending := _BREAK.fullmatch(line):
            origin += int(ending[2] or ending[1] or 0) if relative else 0
            for singer in singers.keys() & singing:
                singers[singer][-1].ends_phrase = True
        elif turn := _SINGER.fullmatch(line):
            singing, origin = [1, 2] if int(turn[1]) == _BOTH_SINGERS else [int(turn[1])], 0
        else:
            cause = tr("“{text}” is not an UltraStar note or phrase end.", text=quoted(line))
            raise line_error(number, cause)
    if any(_SINGER.fullmatch(line) for _, line in body) or not singers:
        return singers
    return dict(enumerate(_unmarked_duet(singers[1]), 1))


def _unmarked_duet(syllables: list[_Syllable]) -> list[list[_Syllable]]:
    """Return two singers if the song goes back in time and sings other notes over its own."""
    steps = [after.beat - before.beat for before, after in pairwise(syllables)]
    if min(steps, default=0) >= 0:
        return [syllables]
    turn = steps.index(min(steps)) + 1
    first, second = syllables[:turn], syllables[turn:]
    is_duet = min(_clashes(first, second), _clashes(second, first)) >= _DUET_CLASHES
    return [first, second] if is_duet else [syllables]


def _clashes(syllables: Sequence[_Syllable], others: Sequence[_Syllable]) -> int:
    """Count the syllables during which one of `others` sounds that is no copy of them."""
    others = sorted(others, key=lambda other: other.beat)
    count = 0
    for own in syllables:
        index = bisect_left(others, own.beat + own.length, key=lambda other: other.beat)
        if index and (other := others[index - 1]).beat + other.length > own.beat:
            count += (other.beat, other.pitch, other.text) != (own.beat, own.pitch, own.text)
    return count


def _notes(syllables: list[_Syllable], gap: float, beat: float) -> tuple[Note, ...]:
    """Return the notes timed in quarters, where `beat` is the length of the file's beat."""
    syllables = sorted(syllables, key=lambda syllable: syllable.beat)
    centre = round(median([s.pitch for s in syllables if s.pitched] or [0]))
    origin = _MIDDLE_C if _MIDDLE_C + centre in _SINGABLE else _MIDDLE_C - 12 * round(centre / 12)
    following = [syllable.beat for syllable in syllables[1:]] + [math.inf]
    notes: list[Note] = []
    for syllable, limit, worded in zip(syllables, following, _words(syllables), strict=True):
        end = min(syllable.beat + max(1, syllable.length), limit)
        is_placed = syllable.pitched or abs(syllable.pitch - centre) <= 12
        note = replace(
            worded,
            onset=max(0.0, gap + syllable.beat * beat),
            offset=gap + end * beat,
            pitch=origin + (syllable.pitch if is_placed else centre),
        )
        if note.offset > note.onset:
            notes.append(note)
    return tuple(notes)


def _words(syllables: Sequence[_Syllable]) -> Iterator[Note]:
    """Yield each syllable as a note with no time or pitch. Spaces part words, and ~ holds."""
    notes = []
    runs_on, next_holds = False, False  # of what follows, working backwards
    # Where spaces before words part them, a space after every syllable is only padding.
    padded = all(s.text[-1:].isspace() for s in syllables) and any(
        s.text.startswith(" ") for s in syllables
    )
    for syllable in reversed(syllables):
        text = (syllable.text.rstrip() if padded else syllable.text).replace("~", "")
        runs_on = runs_on and not syllable.ends_phrase and text == text.rstrip()
        lyric = text.strip().strip("-")
        note = Note(0, 0, 0, lyric, joins_next=runs_on and bool(lyric), pitched=syllable.pitched)
        slurred = next_holds and not syllable.ends_phrase
        notes.append(replace(note, slurred=slurred, ends_phrase=syllable.ends_phrase))
        runs_on = (runs_on or bool(lyric)) and text == text.lstrip()
        next_holds = syllable.text.strip().startswith("~")
    return reversed(notes)


def _name(headers: Headers, singer: int) -> str:
    named = headers.get(f"P{singer}") or headers.get(f"DUETSINGERP{singer}")
    return named[1] if named else tr("Singer {number}", number=singer)


def _backing(headers: Headers, folder: Path) -> Recording | None:
    for number, name in (headers[header] for header in _SOUND_HEADERS if header in headers):
        try:
            if path := file_beside(folder, name):
                return Recording(str(path))
        except VocalTrainerError as error:
            raise line_error(number, error) from error
    return None
