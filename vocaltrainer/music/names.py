"""What notes are called: letters, fixed do, movable do, German and Cyrillic names."""

import re
from dataclasses import dataclass

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import mark, tr
from vocaltrainer.music.key import MODES, STEPS, Key, Spelling

SYSTEMS = {
    "letters": mark("Letters (C D E)"),
    "movable": mark("Movable do"),
    "fixed": mark("Fixed do"),
    "german": mark("German (A H C)"),
    "cyrillic": mark("Cyrillic (до ре ми)"),
}

_FIXED = dict(zip(STEPS, ("do", "re", "mi", "fa", "sol", "la", "si"), strict=True))
_CYRILLIC = dict(zip(STEPS, ("до", "ре", "ми", "фа", "соль", "ля", "си"), strict=True))
# From six fifths below do to ten above it.
_MOVABLE = ("se", "ra", "le", "me", "te", "fa", "do", "sol", "re", "la", "mi", "ti")
_MOVABLE_RAISED = ("fi", "di", "si", "ri", "li")
_WRITTEN_PITCH = re.compile(r"([A-Ga-g])([#♯b♭]{0,2})(-?\d)")


def _signs(alter: int) -> str:
    return "♯" * alter + "♭" * -alter


def _german(spelling: Spelling) -> str:
    if spelling == Spelling("B", -1):
        return "B"
    name = spelling.step.replace("B", "H") + "is" * spelling.alter + "es" * -spelling.alter
    return name.replace("Ee", "E").replace("Ae", "A")


@dataclass(frozen=True)
class Naming:
    """A singer's choice of note names."""

    system: str = "movable"  # a key of SYSTEMS
    la_based_minor: bool = True

    def syllable(self, spelling: Spelling, key: Key) -> str:
        """Return what the singer calls this note in this key."""
        if self.system != "movable":
            return self.name(spelling)
        place = spelling.fifths - self.movable_fifths(key).start
        syllables = _MOVABLE + _MOVABLE_RAISED
        return syllables[place if 0 <= place < len(syllables) else place % 12]

    def movable_fifths(self, key: Key) -> range:
        """Return the places on the line of fifths that movable do has a syllable for."""
        do = key.signature if self.la_based_minor else key.tonic.fifths
        lowest = do - _MOVABLE.index("do")
        return range(lowest, lowest + len(_MOVABLE + _MOVABLE_RAISED))

    def name(self, spelling: Spelling) -> str:
        """Return the name that holds in every key. Movable do has none, so it uses letters."""
        if self.system == "german":
            return _german(spelling)
        names = {"fixed": _FIXED, "cyrillic": _CYRILLIC}.get(self.system, {})
        return names.get(spelling.step, spelling.step) + _signs(spelling.alter)

    def with_octave(self, pitch: float, key: Key | None = None) -> str:
        """Return the name of the nearest semitone, such as "E♭4"."""
        spelling = (key or Key()).spell(pitch)
        return f"{self.name(spelling)}{spelling.octave(round(pitch))}"

    def key_name(self, key: Key) -> str:
        return tr("{tonic} {mode}", tonic=self.name(key.tonic), mode=tr(MODES[key.mode].title))


LETTERS = Naming("letters")


def with_plain_signs(name: str) -> str:
    """Return a name as it is typed: with # and b for sharps and flats."""
    return name.replace("♯", "#").replace("♭", "b")


def parse_pitch(text: str) -> int:
    """Return the pitch of a name such as "C4", "F#3" or "Bb2"."""
    match = _WRITTEN_PITCH.fullmatch(text.strip())
    if not match:
        raise VocalTrainerError(tr("“{text}” is not a note such as C4 or F#3.", text=text))
    step, signs, octave = match.groups()
    alter = sum(1 if sign in "#♯" else -1 for sign in signs)
    return Spelling(step.upper(), alter).pitch(int(octave))
