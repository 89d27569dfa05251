"""What comes before the singing: a cadence, the starting note, and the count-in."""

import math
from dataclasses import dataclass, replace

from vocaltrainer.music.cadence import CADENCE_SECONDS, cadence_for
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON, Meter, TempoMap, even_bars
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

    def without_cadence(self) -> "Cue":
        return replace(self, chords=())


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


def with_lead_in(passage: Exercise) -> tuple[Exercise, float]:
    """Return a passage to listen to, after its starting note and count-in, and their seconds.

    A recording plays on through them. If it does not reach back so far, there are none.
    """
    seconds = -(count_in(passage) if passage.meter else FREE_CLICKS)[0][0]
    lead = seconds * passage.tempo / 60

    def earlier(sound: Recording) -> Recording:
        return replace(sound, start=sound.start - seconds * sound.speed)

    led = passage.with_recordings(earlier)
    if any(sound and sound.start < 0 for sound in (led.backing, led.teacher)):
        return passage, 0.0
    held = (CONSONANT_SECONDS, min(NOTE_SECONDS, seconds - PAUSE_SECONDS))
    first = [note for note in passage.notes if note.pitched][:1]
    given = [Note(*held, note.pitch, note.lyric, spelling=note.spelling) for note in first]
    bars = [replace(bar, start=bar.start + lead) for bar in passage.bars]
    if meter := passage.meter:
        lacking = min(lead, max(0.0, meter.length - bars[0].length))
        start = round(lead - lacking, 9)
        bars[0] = replace(bars[0], start=start, length=bars[0].length + lacking)
        before = even_bars(start, meter, passage.key, pickup=start % meter.length)
        bars[:0] = [bar for bar in before if bar.start < start - EPSILON]
    opening, *changes = passage.tempos.changes
    return replace(
        led,
        notes=(*given, *(note.shifted(seconds) for note in passage.notes)),
        accompaniment=tuple(note.shifted(seconds) for note in passage.accompaniment),
        bars=tuple(bars),
        tempos=TempoMap((opening, *((start + lead, tempo) for start, tempo in changes))),
        curve=None,
    ), seconds
