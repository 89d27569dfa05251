"""What can be wrong inside a well-formed score, and how to say so."""

import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import quoted
from vocaltrainer.language import tr

# music21 builds an object for each beat, staff or sharp, so an absurd figure takes it minutes.
_LARGEST = {
    "beats": 256,
    "beat-type": 1024,
    "staves": 32,
    "staff": 32,
    "fifths": 24,
    "alter": 12,
    "octave": 12,
    "actual-notes": 10_000,
    "normal-notes": 10_000,
}
_LONGEST_NOTE = 1024  # quarters
_FIGURE = re.compile(r"\d+(?:\.\d*)?(?:[eE]\d+)?")


@dataclass(frozen=True)
class ScoreFault:
    """Why a part cannot be read. It is put into words in the process that knows the language."""

    bar: str
    cause: str

    def error(self, part: str) -> VocalTrainerError:
        fields = {"part": quoted(part), "bar": quoted(self.bar), "cause": quoted(self.cause)}
        if self.bar:
            return VocalTrainerError(tr("Bar {bar} of “{part}” is damaged: {cause}", **fields))
        return VocalTrainerError(tr("The music of “{part}” is damaged: {cause}", **fields))


def check_figures(part: Element, name: str) -> None:
    largest: dict[str, float] = dict(_LARGEST)
    for measure in part.iterfind("measure"):
        for element in measure.iter():
            if element.tag == "divisions":
                largest["duration"] = _LONGEST_NOTE * _size(element)
            elif element.tag in largest and _size(element) > largest[element.tag]:
                cause = tr("<{tag}> is {value}", tag=element.tag, value=element.text)
                raise ScoreFault(measure.get("number", ""), cause).error(name)


def _size(element: Element) -> float:
    """Return an element's number without its sign, adding up a meter such as 3+2."""
    return sum(map(float, _FIGURE.findall(element.text or "")))
