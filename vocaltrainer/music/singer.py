"""A singer's range and preferences."""

from dataclasses import dataclass

from vocaltrainer.language import mark
from vocaltrainer.music.names import Naming
from vocaltrainer.music.tuning import Tuning


@dataclass(frozen=True)
class VoiceRange:
    """The lowest and highest pitch that a singer reaches in comfort."""

    low: int
    high: int


VOICE_TYPES = {
    mark("Bass"): VoiceRange(41, 62),
    mark("Baritone"): VoiceRange(45, 65),
    mark("Tenor"): VoiceRange(48, 68),
    mark("Alto"): VoiceRange(54, 74),
    mark("Mezzo-soprano"): VoiceRange(57, 77),
    mark("Soprano"): VoiceRange(60, 81),
    mark("Child"): VoiceRange(60, 76),
}


@dataclass(frozen=True)
class Singer:
    """A profile: each has a history of its own."""

    id: int = 0
    name: str = ""
    range: VoiceRange | None = None  # None until it is measured or chosen
    naming: Naming = Naming()
    level: str = "standard"  # beginner, standard or strict
    tuning: Tuning = Tuning()
