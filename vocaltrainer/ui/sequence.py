"""A run of exercises that the Practise screen goes through hands-free."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from vocaltrainer.music.exercise import Exercise

if TYPE_CHECKING:
    from vocaltrainer.store.history import Take


@dataclass(frozen=True)
class Step:
    exercise: Exercise  # sung as it is: already in the singer's key and at the right tempo
    caption: str  # such as "Step 2 of 6"
    reason: str = ""
    timing: str = "strict"
    demonstrate: bool = False  # play it through before it is sung


class Sequence(Protocol):
    def next_step(self, last: "Take | None") -> Step | None:
        """Return what to sing after `last`, which is None at the start and after a skip."""

    def finish(self, completed: bool) -> None:
        """The run is over: through to its end, or left early."""
