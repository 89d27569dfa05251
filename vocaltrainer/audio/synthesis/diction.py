"""What the model singer can pronounce, and which of it goes with each note of an exercise."""

import re
from dataclasses import dataclass

from vocaltrainer.formats.transcription.labels import naming_for, syllables
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer

VOWELS = ("a", "e", "i", "o", "u", "ɨ")  # as in Italian, and the Russian ы
# As in English, with g as in "go", j as in "jam" and y as in "yes".
CONSONANTS = ("b", "d", "f", "g", "h", "j", "l", "m", "n", "r", "s", "t", "ts", "v", "y")
ENDINGS = ("f", "l", "m", "n", "s")
HUMS = ("mm", "ng", "brr", "sss", "vvv")  # held with no vowel
ANY_WORD = "la"

_SYLLABLE = re.compile(f"({'|'.join(CONSONANTS)})?({'|'.join(VOWELS)})({'|'.join(ENDINGS)})?")
_RESPELT = {"ah": "a", "eh": "e", "ee": "i", "oh": "o", "oo": "u", "ля": "la"}
_CYRILLIC = str.maketrans(
    dict(zip("абвгдеилмнорстуфхэы", "abvgdeilmnorstufheɨ", strict=True))
    | {"ц": "ts", "я": "ya", "ю": "yu", "ё": "yo", "ь": ""}
)
_LETTERS = {
    "letters": dict(zip("ABCDEFG", ("e", "bi", "si", "di", "i", "ef", "ji"), strict=True)),
    "german": dict(zip("ABCDEFGH", ("a", "be", "tse", "de", "e", "ef", "ge", "ha"), strict=True)),
}


@dataclass(frozen=True)
class SungSyllable:
    consonant: str
    held: str  # one of VOWELS or HUMS
    ending: str = ""


def pronounced(text: str) -> SungSyllable | None:
    """Return the sounds of a syllable such as "sol", "moo", "mm" or "фа"; None for other words."""
    text = "".join(filter(str.isalpha, text.lower()))
    for written, said in _RESPELT.items():
        text = text.replace(written, said)
    text = text.translate(_CYRILLIC)
    if hum := next((hum for hum in HUMS if set(hum) == set(text.removeprefix("h"))), None):
        return SungSyllable("", hum)
    match = _SYLLABLE.fullmatch(text)
    return SungSyllable(match[1] or "", match[2], match[3] or "") if match else None


def sung_syllables(exercise: Exercise, singer: Singer) -> list[str]:
    """Return what the model sings on each note; empty where it holds the syllable before.

    Words are all sung as "la", unless it can pronounce every one of them.
    """
    lyrics = [note.lyric for note in exercise.notes]
    if any(lyrics) and not exercise.solfege:
        if all(pronounced(lyric) for lyric in set(lyrics) if lyric):
            return lyrics
        return [lyric and ANY_WORD for lyric in lyrics]
    if exercise.vowel:
        return [exercise.vowel] * len(lyrics)
    letters = _LETTERS.get(naming_for(exercise, singer.naming).system, {})
    names = zip(exercise.notes, syllables(exercise, singer.naming), strict=True)
    return [_said(name, letters) if note.pitched else "ta" for note, name in names]


def _said(name: str, letters: dict[str, str]) -> str:
    """Return a note's name as one syllable. Only German has room in it for a sharp or a flat."""
    name = name.rstrip("♯♭")
    if not letters:
        return name
    altered = name[:3].lower().replace("c", "ts")
    return altered if len(name) > 1 and pronounced(altered) else letters[name[0]]
