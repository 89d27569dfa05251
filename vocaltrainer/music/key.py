"""Keys, modes and the spelling of pitches, all reckoned on the line of fifths."""

from dataclasses import dataclass
from functools import cache

from vocaltrainer.language import mark

STEPS = "CDEFGAB"
MOST_SIGNS = 7  # sharps or flats in a key signature
_STEPS_BY_FIFTHS = "FCGDAEB"


@dataclass(frozen=True)
class Spelling:
    """A letter and its sharps (positive) or flats (negative). The octave comes from the pitch."""

    step: str
    alter: int = 0

    def __post_init__(self) -> None:
        if len(self.step) != 1 or self.step not in STEPS:
            raise ValueError(f"{self.step!r} is not a note letter")

    @staticmethod
    def from_fifths(fifths: int) -> "Spelling":
        alter, index = divmod(fifths + 1, 7)
        return Spelling(_STEPS_BY_FIFTHS[index], alter)

    @property
    def fifths(self) -> int:
        """Fifths above C: G is 1, F is -1, F sharp is 6."""
        return _STEPS_BY_FIFTHS.index(self.step) - 1 + 7 * self.alter

    @property
    def pitch_class(self) -> int:
        return self.fifths * 7 % 12

    @property
    def typed(self) -> str:
        """The name on a plain keyboard, such as "F#" or "Bb"."""
        return self.step + "#" * self.alter + "b" * -self.alter

    def octave(self, pitch: float) -> int:
        """Return the written octave of `pitch`: MIDI 60 is C4, and also B sharp 3."""
        natural = Spelling(self.step).pitch_class
        return round((pitch - self.alter - natural) / 12) - 1

    def pitch(self, octave: int) -> int:
        return 12 * (octave + 1) + Spelling(self.step).pitch_class + self.alter

    def moved(self, fifths: int) -> "Spelling":
        return Spelling.from_fifths(self.fifths + fifths)


@dataclass(frozen=True)
class Mode:
    title: str
    signature: int  # sharps in the key signature when the tonic is C
    degrees: tuple[int, ...]  # each note of the scale, in fifths above the tonic


MODES = {
    "major": Mode(mark("major"), 0, (0, 2, 4, -1, 1, 3, 5)),
    "minor": Mode(mark("minor"), -3, (0, 2, -3, -1, 1, -4, -2)),
    "harmonic minor": Mode(mark("harmonic minor"), -3, (0, 2, -3, -1, 1, -4, 5)),
    "melodic minor": Mode(mark("melodic minor"), -3, (0, 2, -3, -1, 1, 3, 5)),
    "dorian": Mode(mark("Dorian"), -2, (0, 2, -3, -1, 1, 3, -2)),
    "phrygian": Mode(mark("Phrygian"), -4, (0, -5, -3, -1, 1, -4, -2)),
    "lydian": Mode(mark("Lydian"), 1, (0, 2, 4, 6, 1, 3, 5)),
    "mixolydian": Mode(mark("Mixolydian"), -1, (0, 2, 4, -1, 1, 3, -2)),
    "locrian": Mode(mark("Locrian"), -5, (0, -5, -3, -1, -6, -4, -2)),
    "major pentatonic": Mode(mark("major pentatonic"), 0, (0, 2, 4, 1, 3)),
    "minor pentatonic": Mode(mark("minor pentatonic"), -3, (0, -3, -1, 1, -2)),
}


@dataclass(frozen=True)
class Key:
    tonic: Spelling = Spelling("C")
    mode: str = "major"  # a key of MODES

    def __post_init__(self) -> None:
        if self.mode not in MODES:
            raise ValueError(f"{self.mode!r} is not a mode")

    @staticmethod
    def from_signature(sharps: int, mode: str = "major") -> "Key":
        return Key(Spelling.from_fifths(sharps - MODES[mode].signature), mode)

    @staticmethod
    def on(pitch_class: int, mode: str = "major") -> "Key":
        """Return the key on that tonic with the simplest signature, from 5 flats to 6 sharps."""
        sharps = (7 * pitch_class + MODES[mode].signature + 5) % 12 - 5
        return Key.from_signature(sharps, mode)

    @property
    def signature(self) -> int:
        """Sharps in the key signature; flats are negative."""
        return self.tonic.fifths + MODES[self.mode].signature

    @property
    def scale(self) -> tuple[Spelling, ...]:
        return tuple(self.tonic.moved(fifths) for fifths in MODES[self.mode].degrees)

    @property
    def alters(self) -> dict[str, int]:
        """The sharps (positive) or flats that the key signature gives each letter."""
        return {note.step: note.alter for note in Key.from_signature(self.signature).scale}

    def holds(self, pitch: float) -> bool:
        return any(note.pitch_class == round(pitch) % 12 for note in self.scale)

    def spell(self, pitch: float) -> Spelling:
        """Return the scale's name for the nearest semitone, or else the usual chromatic one."""
        return _spelling(self, round(pitch) % 12)

    def transposed(self, semitones: int) -> "Key":
        if semitones % 12 == 0:
            return self
        return Key.on(self.tonic.pitch_class + semitones, self.mode)


@cache
def _spelling(key: Key, pitch_class: int) -> Spelling:
    for note in key.scale:
        if note.pitch_class == pitch_class:
            return note
    lowest = key.signature - 3  # E flat to G sharp when there is no signature
    return Spelling.from_fifths(lowest + (7 * pitch_class - lowest) % 12)
