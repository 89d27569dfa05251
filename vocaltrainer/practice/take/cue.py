"""What comes before a take: the starting note and the count-in."""

from dataclasses import dataclass

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON, Meter
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.scoring.targets import sounding_targets

NOTE_SECONDS = 1.1
PAUSE_SECONDS = 0.4
FEWEST_CLICKS = 3  # fewer do not give a tempo
SHORTEST_COUNT_SECONDS = 1.4  # time to breathe, and for a slow speaker's echo to come back
LONGEST_COUNT_SECONDS = 6.0
FREE_CLICKS = ((-1.7, True), (-1.2, False), (-0.7, False))  # over before the recording begins


@dataclass(frozen=True)
class Cue:
    pitch: float | None  # None if the exercise has no pitch
    clicks: tuple[tuple[float, bool], ...]  # seconds before the exercise (negative), and strong

    @property
    def seconds(self) -> float:
        """From its first sound to the start of the exercise."""
        return (0 if self.pitch is None else NOTE_SECONDS + PAUSE_SECONDS) - self.clicks[0][0]


def cue_for(exercise: Exercise, tuning: Tuning, timing: str = "strict") -> Cue:
    pitches = (note.pitch for note in sounding_targets(exercise, tuning) if note.pitched)
    return Cue(next(pitches, None), FREE_CLICKS if timing == "free" else count_in(exercise))


def count_in(exercise: Exercise) -> tuple[tuple[float, bool], ...]:
    """Return the beats before the exercise: whole bars, and the part that a pickup lacks."""
    meter = exercise.meter or Meter()
    quarter = 60 / exercise.tempo
    beat, per_bar = meter.beat * quarter, max(1, round(meter.length / meter.beat))
    lacking = max(0.0, meter.length - exercise.bars[0].length) if exercise.meter else 0.0
    first = -lacking * quarter
    while -first < max(SHORTEST_COUNT_SECONDS, (FEWEST_CLICKS - 1) * beat + EPSILON * 10):
        first -= per_bar * beat
    beats = [(first + i * beat, i % per_bar == 0) for i in range(round(-first / beat) + 1)]
    before = [click for click in beats if click[0] < -EPSILON]
    soon = [click for click in before if click[0] >= -LONGEST_COUNT_SECONDS]
    return tuple(soon if len(soon) >= FEWEST_CLICKS else before[-FEWEST_CLICKS:])
