"""How loud each part of a piece is played, and in which ear."""

from dataclasses import dataclass, replace

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note

# A fader is known by the number of the voice that it carries, or as one of these.
OWN = -1  # the singer's part
ACCOMPANIMENT = 0  # instruments, chords and a backing track

LEFT, RIGHT = -1, 1


@dataclass(frozen=True)
class Fader:
    number: int
    volume: float = 1.0  # times the usual
    muted: bool = False
    solo: bool = False


@dataclass(frozen=True)
class Mix:
    faders: tuple[Fader, ...] = ()  # only those that have been moved
    own_ear: int = 0  # LEFT or RIGHT, with all the rest in the other; 0 for both

    def fader(self, number: int) -> Fader:
        return next((fader for fader in self.faders if fader.number == number), Fader(number))

    def with_fader(self, fader: Fader) -> "Mix":
        others = tuple(each for each in self.faders if each.number != fader.number)
        return replace(self, faders=others if fader == Fader(fader.number) else (*others, fader))

    def after_moving(self, old: int, new: int) -> "Mix":
        """Return the mix once the singer has left one part for another. Both are heard again."""
        return self.with_fader(Fader(old)).with_fader(Fader(new))

    def gain(self, number: int) -> float:
        """While any fader is solo, only those that are can be heard, muted or not."""
        fader = self.fader(number)
        heard = fader.solo if any(each.solo for each in self.faders) else not fader.muted
        return fader.volume * heard

    def pan(self, number: int) -> float:
        return self.own_ear if number == OWN else -self.own_ear


def notes_by_fader(exercise: Exercise) -> dict[int, list[Note]]:
    """Return the accompaniment's notes: each other voice on its own, and the rest together."""
    voices = set(exercise.voices) - {exercise.part}
    shared: dict[int, list[Note]] = {}
    for note in exercise.accompaniment:
        shared.setdefault(note.part if note.part in voices else ACCOMPANIMENT, []).append(note)
    return shared
