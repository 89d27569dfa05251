"""Our own fields of an exercise, as `%%vocaltrainer` lines that other programs ignore."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import file_beside, quoted
from vocaltrainer.formats.score.abc.words import escaped, unescaped
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.key import MODES, Key

PREFIX = "vocaltrainer"
VERSION = 1

_SWITCHES = ("solfege", "climbs", "dictation")
_VOWELS = ("a", "e", "i", "o", "u", "ɨ")


def apply_directive(text: str, heading: Exercise, folder: Path | None) -> Exercise:
    """Return `heading` with one directive applied. A backing file is sought only in `folder`."""
    name, _, value = unescaped(text).partition(" ")
    match name.lower():
        case "version" if value == str(VERSION):
            return heading
        case "version" if value.isdigit():
            raise VocalTrainerError(tr("This exercise needs a newer version of the app."))
        case "aim":
            return replace(heading, aim=value)
        case "skills":
            return replace(heading, skills=tuple(value.replace(",", " ").split()))
        case "vowel" if value in _VOWELS:
            return replace(heading, vowel=value)
        case "solfege" | "solfège":
            return replace(heading, solfege=True)
        case "climbs":
            return replace(heading, climbs=True)
        case "dictation":
            return replace(heading, dictation=True)
        case "mode" if value in MODES:  # applied to the keys by the reader
            return heading
        case "backing" if value:
            return replace(heading, backing=_backing(value, folder) if folder else None)
        case "backing-start" if re.fullmatch(r"\d{1,5}([.,]\d+)?", value):
            start = float(value.replace(",", "."))
            return replace(
                heading, backing=heading.backing and replace(heading.backing, start=start)
            )
    raise VocalTrainerError(tr("“{text}” is not a known directive.", text=quoted(text)))


def _backing(name: str, folder: Path) -> Recording:
    path = file_beside(folder, name)
    if path is None:
        raise VocalTrainerError(
            tr("The recording “{name}” is not in the song's folder.", name=quoted(name))
        )
    return Recording(str(path))


def named_mode(text: str) -> str | None:
    """Return the mode that a directive names, for the scales that a K: field cannot."""
    name, _, value = unescaped(text).partition(" ")
    return value if name.lower() == "mode" else None


def plain_key(key: Key) -> Key:
    """Return the key as a K: field can name it: A harmonic minor is A minor."""
    return replace(key, mode=next((m for m in ("major", "minor") if m in key.mode), key.mode))


def directive_lines(exercise: Exercise) -> Iterator[str]:
    mode = "" if plain_key(exercise.key) == exercise.key else exercise.key.mode
    values = {
        "aim": exercise.aim,
        "skills": " ".join(exercise.skills),
        "vowel": exercise.vowel,
        "mode": mode,
    }
    lines = [f"{name} {escaped(value)}" for name, value in values.items() if value.strip()]
    lines += [name for name in _SWITCHES if getattr(exercise, name)]
    for line in [f"version {VERSION}", *lines] if lines else []:
        yield f"%%{PREFIX} {line}"
