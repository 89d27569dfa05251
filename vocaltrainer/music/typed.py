"""Music typed as plain words: keys, time signatures, and tunes as note names."""

import re
from dataclasses import dataclass, replace

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import MODES, MOST_SIGNS, STEPS, Key, Spelling
from vocaltrainer.music.names import Naming, with_plain_signs
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars

MOST_NOTES = 2000
PITCH_LIMITS = (24, 108)  # C1 to C8, well beyond any voice
FIRST_NEAR = 64  # a first note with no octave is the nearest to E4

_KEY = re.compile(r"([A-Ga-g])\s*(#|♯|b|♭|-?sharp|-?flat)?[\s-]*(.*)")
_METER = re.compile(r"([1-9]|1[0-2])\s*/\s*(2|4|8)")
_WORD = re.compile(
    r"(?P<name>[^\W\d_]+[#♯♭]*|-)(?P<octave>\d)?(?P<jumps>['’]*|,*)"
    r"(?:\*(?P<times>[1-9]\d?))?(?:/(?P<parts>[23468]))?(?P<dot>\.)?"
)
_RESTS = ("r", "z", "rest")


@dataclass(frozen=True)
class Setting:
    """What note names alone do not say."""

    key: Key = Key()
    meter: Meter = Meter()
    tempo: float = 80
    words: str = ""  # syllables, parted by spaces or hyphens; without any, the notes' own names
    naming: Naming = Naming()


def parse_key(text: str) -> Key:
    """Return the key of a name such as "Eb", "F# minor", "Am" or "D dorian"."""
    match = _KEY.fullmatch(text.strip())
    if match:
        sign = (match[2] or "").lstrip("-")
        alter = (sign in ("#", "♯", "sharp")) - (sign in ("b", "♭", "flat"))
        mode = {"": "major", "maj": "major", "m": "minor", "min": "minor"}.get(match[3], match[3])
        if mode.lower() in MODES:
            key = Key(Spelling(match[1].upper(), alter), mode.lower())
            return (
                key if abs(key.signature) <= MOST_SIGNS else Key.on(key.tonic.pitch_class, key.mode)
            )
    raise VocalTrainerError(tr("“{text}” is not a key such as G, Bb or F# minor.", text=text))


def parse_meter(text: str) -> Meter:
    match = _METER.fullmatch(text.strip())
    if not match:
        raise VocalTrainerError(tr("“{text}” is not a time signature such as 3/4.", text=text))
    return Meter(int(match[1]), int(match[2]))


def read_note_names(text: str, title: str = "", setting: Setting | None = None) -> Exercise:
    """Return a tune typed as names, such as "C E G - | fa/2 mi/2 re do".

    Each lasts a quarter and lies nearest to the one before. After a name may come an octave
    number, ' or , for an octave up or down, *3 or /2 for its length, and a dot. A hyphen holds the
    note for another quarter, and r is a rest.
    """
    setting = setting or Setting()
    names = _spellings(setting.key, setting.naming)
    tempos = TempoMap.steady(setting.tempo)
    notes: list[Note] = []
    position, resting = 0.0, True
    for line, word in _words(text):
        match = _WORD.fullmatch(word)
        name = with_plain_signs(match["name"].lower()) if match else ""
        if not match or not (name in names or name in (*_RESTS, "-")):
            raise _line_error(line, tr("“{word}” is not a note name.", word=word[:20]))
        length = int(match["times"] or 1) / int(match["parts"] or 1) * (1.5 if match["dot"] else 1)
        onset, offset = tempos.seconds(position), tempos.seconds(position + length)
        position += length
        if name in names:
            pitch = _pitch(names[name], match, notes[-1].pitch if notes else FIRST_NEAR)
            if not PITCH_LIMITS[0] <= pitch <= PITCH_LIMITS[1]:
                raise _line_error(line, tr("“{word}” is beyond any voice.", word=word))
            notes.append(Note(onset, offset, pitch, spelling=names[name]))
        elif name == "-" and not resting:
            notes[-1] = replace(notes[-1], offset=offset)
        resting = resting if name == "-" else name in _RESTS
    if not notes:
        raise VocalTrainerError(tr("There are no notes yet."))
    bars = even_bars(position, setting.meter, setting.key)
    sung = _with_words(notes, setting)
    return Exercise(title, sung, tempos, bars, solfege=not setting.words.strip())


def _words(text: str) -> list[tuple[int, str]]:
    """Return each word with its line. Bar lines, and commas between names, are only for the eye."""
    lines = [line.replace("|", " ") for line in text.splitlines()]
    words = [(number, word) for number, line in enumerate(lines, 1) for word in line.split()]
    if len(words) > MOST_NOTES:
        raise VocalTrainerError(tr("Type at most {count} notes.", count=MOST_NOTES))
    if len(words) > 2 and all(word.endswith(",") for _, word in words[:-1]):
        return [(number, word.removesuffix(",")) for number, word in words]
    return words


def _line_error(line: int, cause: str) -> VocalTrainerError:
    return VocalTrainerError(tr("Line {number}: {cause}", number=line, cause=cause))


def _spellings(key: Key, naming: Naming) -> dict[str, Spelling]:
    """Return every known name. Where systems disagree, as on "si" and "B", the singer's wins."""
    spellings = [Spelling(step, alter) for alter in (2, -2, 1, -1, 0) for step in STEPS]
    names = {}
    for system in ("german", "cyrillic", "fixed", "letters", naming.system):
        for spelling in spellings:
            names[Naming(system).name(spelling).lower()] = spelling
    if naming.system not in ("fixed", "cyrillic"):
        movable = replace(naming, system="movable")
        for spelling in map(Spelling.from_fifths, movable.movable_fifths(key)):
            names[movable.syllable(spelling, key)] = spelling
        if naming.system != "movable":
            names["si"] = names["ti"]
    names["so"] = names["sol"]
    return {with_plain_signs(name): value for name, value in names.items()}


def _pitch(spelling: Spelling, match: re.Match[str], before: float) -> int:
    if match["octave"]:
        pitch = spelling.pitch(int(match["octave"]))
    else:
        pitch = round(before) + (spelling.pitch_class - round(before) + 5) % 12 - 5
    return pitch + 12 * len(match["jumps"]) * (-1 if "," in match["jumps"] else 1)


def _with_words(notes: list[Note], setting: Setting) -> tuple[Note, ...]:
    """Put a syllable under each note. A single one is repeated, and _ holds the one before."""
    syllables = re.findall(r"(_|[^\s_-]+)(-?)", setting.words)
    if len(syllables) == 1:
        syllables *= len(notes)
    worded = []
    for index, note in enumerate(notes):
        if not syllables and note.spelling:
            note = replace(note, lyric=setting.naming.syllable(note.spelling, setting.key))
        elif index < len(syllables) and syllables[index][0] != "_":
            note = replace(note, lyric=syllables[index][0], joins_next=bool(syllables[index][1]))
        held = index + 1 < len(syllables) and syllables[index + 1][0] == "_"
        worded.append(replace(note, slurred=held))
    return tuple(worded)
