"""What comes before the singing: a cadence, the starting note, and the count-in."""

import math
from dataclasses import dataclass

from vocaltrainer.music.cadence import CADENCE_SECONDS, cadence_for
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Meter
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.scoring.targets import sounding_targets

NOTE_SECONDS = 1.1
PAUSE_SECONDS = 0.4
CONSONANT_SECONDS = 0.15  # before a sung note, for its syllable to begin
FEWEST_CLICKS = 3  # fewer do not give a tempo
SHORTEST_COUNT_SECONDS = 1.4  # time to breathe, and for a slow speaker's echo to come back
LONGEST_COUNT_SECONDS = 6.0
FREE_CLICKS = ((-1.7, True), (-1.2, False), (-0.7, False))  # over before the recording begins
ANSWER_CLICKS, ANSWER_SECONDS = 2, 1.0  # at least: any longer, and the phrase is forgotten
PLAIN_BEAT_SECONDS = 0.6  # for music with no bars


@dataclass(frozen=True)
class Cue:
    """Its times are seconds before the singing, and so negative."""

    clicks: tuple[tuple[float, bool], ...]  # and whether strong
    note: Note | None = None  # the one to start on
    chords: tuple[Note, ...] = ()
    call: float | None = None  # when the phrase is sung to the singer

    @property
    def seconds(self) -> float:
        """From its first sound to the start of the singing."""
        sung = self.note.onset if self.note else self.call
        starts = [self.clicks[0][0], *(chord.onset for chord in self.chords)]
        return -min(starts if sung is None else [*starts, sung - CONSONANT_SECONDS])


def cue_for(exercise: Exercise, tuning: Tuning, timing: str = "strict") -> Cue:
    clicks = FREE_CLICKS if timing == "free" else count_in(exercise)
    first = next((note for note in sounding_targets(exercise, tuning) if note.pitched), None)
    if first is None:
        return Cue(clicks)
    end = clicks[0][0] - PAUSE_SECONDS
    note = Note(end - NOTE_SECONDS, end, first.pitch)
    return Cue(clicks, note, _chords(exercise, tuning, note.onset))


def cue_with_call(phrase: Exercise, tuning: Tuning, key_of: Exercise | None) -> Cue:
    """Leave room for the phrase, and count straight on from it. Set the key first, if asked."""
    beat = (phrase.meter or Meter()).beat * 60 / phrase.tempo if phrase.bars else PLAIN_BEAT_SECONDS
    upbeat = min((time for time, _ in phrase.beats()), default=0.0) if phrase.bars else 0.0
    first = upbeat - beat * max(ANSWER_CLICKS, math.ceil((ANSWER_SECONDS + upbeat) / beat))
    clicks = [(first + index * beat, False) for index in range(round((upbeat - first) / beat))]
    call = -beat * math.ceil((phrase.duration - first - EPSILON) / beat)
    return Cue(tuple(clicks), None, _chords(key_of, tuning, call) if key_of else (), call)


def _chords(exercise: Exercise, tuning: Tuning, before: float) -> tuple[Note, ...]:
    start = before - PAUSE_SECONDS - CADENCE_SECONDS
    return tuple(n.transposed(tuning.offset, 0).shifted(start) for n in cadence_for(exercise))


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
