"""A chord as its symbol names it: a root, a quality such as "m7", and perhaps another bass."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from vocaltrainer.music.key import Spelling

# Each degree in fifths above the root, as a ninth or thirteenth chord has it.
_DEGREES = {1: 0, 2: 2, 3: 4, 4: -1, 5: 1, 6: 3, 7: -2, 9: 2, 11: -1, 13: 3}
_SHARP = 7  # fifths
_SIGNS = {"": 0, "#": _SHARP, "+": _SHARP, "b": -_SHARP, "-": -_SHARP}
_MAJOR = r"(?:[Mm]aj(?:or)?|MAJ|[Mm]a(?=\d)|M(?![Ii])|[Δ∆△^]|j(?=7))"
_QUALITY = re.compile(
    rf"(?:-?[Dd]ur|dom|(?P<minor>-?[Mm]oll|[Mm]in(?:or)?|MIN|mi|m(?!a(?!dd|ug))|[-–−])"
    r"|(?P<diminished>[Dd]im|[°ºo]|d$)|(?P<half>[øØ])|(?P<augmented>[Aa]ug|\+|a$))?"
    rf"(?:/?(?P<major>{_MAJOR}))?(?P<size>6/?9|13|11|[245679])?(?P<major_after>(?<=7)(?:M|maj)$)?"
)
_CHANGE = re.compile(
    r"/?(?:(?P<sus>[Ss]us(?P<suspended>[24])?)|(?:no|omit)(?P<omitted>[135]|7|9|11)"
    rf"|(?P<major>{_MAJOR}[79])|(?P<altered>alt)|(?P<augmented>aug|\+$)"
    r"|(?:[Aa]dd)?(?P<sign>[#b+-]?)(?P<degree>13|11|[2-79])(?P<sign_after>[+-]$)?)"
)


@dataclass(frozen=True)
class Chord:
    root: Spelling
    quality: str = ""  # as it was written; `degrees_of` must know it
    bass: Spelling | None = None
    optional: bool = False  # it stands in brackets
    alternative: "Chord | None" = None  # printed beside it, and not played

    @property
    def lowest(self) -> Spelling:
        return self.bass or self.root

    @property
    def tones(self) -> dict[int, Spelling]:
        """Its notes by degree: 1 is the root, 3 the third."""
        degrees = degrees_of(self.quality) or ()
        return {degree: self.root.moved(fifths) for degree, fifths in degrees}

    @property
    def symbol(self) -> str:
        quality = f"({self.quality})" if self.quality.startswith(("b", "#")) else self.quality
        name = self.root.typed + quality + (f"/{self.bass.typed}" if self.bass else "")
        name = f"({name})" if self.optional else name
        return f"{name}({self.alternative.symbol})" if self.alternative else name

    def moved(self, fifths: int) -> "Chord":
        """Return the chord transposed. A name that would need a double sign is respelled."""
        root = self.root.moved(fifths)
        return replace(
            self,
            root=_plain(root),
            bass=self.bass and _plain(self.bass.moved(_plain(root).fifths - self.root.fifths)),
            alternative=self.alternative and self.alternative.moved(fifths),
        )


def _plain(name: Spelling) -> Spelling:
    return name if abs(name.alter) < 2 else Spelling.from_fifths((name.fifths + 5) % 12 - 5)


@lru_cache(maxsize=256)
def degrees_of(quality: str) -> tuple[tuple[int, int], ...] | None:
    """Return each degree of a quality with its fifths above the root, or None if it is none."""
    if quality.count("(") != quality.count(")"):
        return None
    head, *asides = re.split(r"[(),]", quality.replace(" ", ""))
    opening = _QUALITY.match(head)
    assert opening  # every part of it is optional
    degrees = _stacked(opening)
    for text in (head[opening.end() :], *asides):
        position = 0
        while position < len(text):
            change = _CHANGE.match(text, position)
            if change is None:
                return None
            _apply(change, degrees)
            position = change.end()
    return tuple(sorted(degrees.items()))


def _stacked(opening: re.Match[str]) -> dict[int, int]:
    """Return the triad, and the thirds that a figure piles on it."""
    size = opening["size"] or ""
    if not size and (opening["half"] or opening["major"] in tuple("Δ∆△^")):
        size = "7"
    if opening["minor"] and size == "5":
        size = ""
    sizes = {
        "": (1, 3, 5),
        "2": (1, 2, 3, 5),
        "4": (1, 4, 5),
        "5": (1, 3, 5) if opening["augmented"] or opening["diminished"] else (1, 5),
        "6": (1, 3, 5, 6),
        "69": (1, 3, 5, 6, 9),
        "7": (1, 3, 5, 7),
        "9": (1, 3, 5, 7, 9),
        "11": (1, 3, 5, 7, 11) if opening["minor"] else (1, 5, 7, 9, 11),  # a major third clashes
        "13": (1, 3, 5, 7, 13),
    }
    narrow = bool(opening["diminished"] or opening["half"])
    sharps = {
        3: -bool(narrow or opening["minor"]),
        5: bool(opening["augmented"]) - narrow,
        7: 1 if opening["major"] or opening["major_after"] else -bool(opening["diminished"]),
    }
    return {n: _DEGREES[n] + _SHARP * sharps.get(n, 0) for n in sizes[size.replace("/", "")]}


def _apply(change: re.Match[str], degrees: dict[int, int]) -> None:
    if change["sus"]:
        degree = int(change["suspended"] or 4)
        degrees.pop(3, None)
        degrees[degree] = _DEGREES[degree]
    elif change["omitted"]:
        degrees.pop(int(change["omitted"]), None)
    elif change["major"]:
        degrees[7] = _DEGREES[7] + _SHARP
        degrees.update({9: _DEGREES[9]} if change["major"].endswith("9") else {})
    elif change["altered"]:
        degrees.update({5: _DEGREES[5] + _SHARP, 7: _DEGREES[7], 9: _DEGREES[9] - _SHARP})
    elif change["augmented"]:
        degrees[5] = _DEGREES[5] + _SHARP
    else:
        degree = int(change["degree"])
        degrees[degree] = _DEGREES[degree] + _SIGNS[change["sign"] or change["sign_after"] or ""]
