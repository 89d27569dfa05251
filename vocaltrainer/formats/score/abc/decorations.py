"""Slurs, dynamics and articulation, which ABC writes before the notes that they belong to."""

from dataclasses import dataclass, field, replace

from vocaltrainer.formats.notation.symbols import DYNAMICS
from vocaltrainer.formats.score.written import WrittenNote

# The letters that stand for a decoration until a U: field says otherwise.
SHORTHANDS = dict.fromkeys("~JLMPRTuv", "") | {
    ".": "staccato",
    "H": "fermata",
    "O": "coda",
    "S": "segno",
}

_VELOCITIES = DYNAMICS | {"pppp": DYNAMICS["ppp"], "ffff": DYNAMICS["fff"]}
_HAIRPINS = {"<": 1, "crescendo": 1, ">": -1, "diminuendo": -1, "decrescendo": -1}
_STACCATOS = ("staccato", "wedge", "staccatissimo")
_SLIDES = ("glissando(", "~(", "-(")
_BREATHS = ("breath", "shortphrase", "mediumphrase", "longphrase", "caesura")
_FERMATAS = ("fermata", "invertedfermata")


@dataclass
class Marks:
    """The marks in force in one voice, and those that wait for its next note."""

    velocity: int | None = None
    hairpin: int = 0
    slurs: int = 0
    waiting: set[str] = field(default_factory=set)
    next_hairpin: int = 0  # one that has opened since the last note covers at least one

    def decorate(self, name: str, before: list[WrittenNote] | None) -> None:
        """Take in a decoration. `before` is the last note, if no note follows at once."""
        if name in _VELOCITIES:
            self.velocity = _VELOCITIES[name]
        elif name[:-1] in _HAIRPINS and name[-1] == "(":
            self.hairpin = self.next_hairpin = _HAIRPINS[name[:-1]]
        elif name[:-1] in _HAIRPINS and self.hairpin == _HAIRPINS[name[:-1]]:
            self.hairpin = 0
        elif name in _BREATHS and before is not None:
            for written in before:
                written.note = replace(written.note, ends_phrase=True)
        else:
            self.waiting.add(name)

    def end_bar(self, before: list[WrittenNote]) -> None:
        """Give a fermata over the bar line to the note before it."""
        if not self.waiting.isdisjoint(_FERMATAS):
            self.waiting.difference_update(_FERMATAS)
            self.decorate("breath", before)

    def end_slur(self, before: list[WrittenNote]) -> None:
        self.slurs = max(0, self.slurs - 1)
        for written in before:
            written.note = replace(written.note, slurred=self.slurs > 0)

    def put_on(self, chord: list[WrittenNote]) -> None:
        for written in chord:
            written.slides = not self.waiting.isdisjoint(_SLIDES)
            written.note = replace(
                written.note,
                velocity=self.velocity,
                hairpin=self.hairpin or self.next_hairpin,
                slurred=self.slurs > 0,
                staccato=not self.waiting.isdisjoint(_STACCATOS),
                ends_phrase=not self.waiting.isdisjoint(_BREATHS + _FERMATAS),
            )
        self.waiting.clear()
        self.next_hairpin = 0
