"""A take, whole and as a row of a list."""

from dataclasses import dataclass
from datetime import date

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.scoring.result import Result


@dataclass(frozen=True)
class Take:
    """Its track and its sound share one clock, which starts at the first sample."""

    id: str  # random, so unique across computers too
    singer_id: int
    created: float  # seconds since 1970, when the singing began
    title: str
    duration: float = 0.0
    exercise: Exercise | None = None  # as sung, after transposing; None for a free recording
    result: Result | None = None
    comment: str = ""
    notices: tuple[str, ...] = ()
    offset: float = 0.0  # seconds into the take at which the exercise began
    recovered: bool = False  # the app was cut off while it was sung
    has_audio: bool = True
    key: Key = Key()  # that was chosen when a free recording was sung
    tuning: Tuning | None = None  # likewise; None if it was not kept, as by release 1.0.0

    @property
    def ends_early(self) -> bool:
        """Whether it was stopped before the exercise's end, so that its score says little."""
        result = self.result
        if result is None or not result.notes or result.notes[-1].sung:
            return False
        if result.timing == "strict":
            return self.duration < result.start + result.notes[-1].target.onset
        return not any(note.sung for note in result.notes[-2:])  # one note may just be missed


@dataclass(frozen=True)
class TakeRow:
    id: str
    singer_id: int
    created: float
    title: str
    exercise_id: str  # empty for a free recording
    duration: float
    pitch_score: float | None
    rhythm_score: float | None
    overall: float | None
    tempo: float | None
    comment: str
    recovered: bool
    has_audio: bool
    counts: bool  # towards progress


@dataclass(frozen=True)
class TakeFilter:
    exercise_id: str | None = None  # empty picks the free recordings
    first_day: date | None = None
    last_day: date | None = None
    with_passages: bool = False  # of that exercise


def exercise_key(exercise: Exercise | None) -> str:
    """Return what the takes of one exercise have in common: its id, or else its title."""
    return (exercise.id or exercise.title) if exercise else ""
