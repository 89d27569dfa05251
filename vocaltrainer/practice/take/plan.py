"""What the app plays in a take, and when it listens. Times count from the exercise's start.

A way of practising is a function that returns a `TakePlan`. The run only follows it.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, Flag, auto
from itertools import pairwise

from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import EPSILON
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.cue import Cue, cue_for
from vocaltrainer.scoring.targets import sounding_targets

LEAD_IN_SECONDS = 0.5  # heard before the exercise, for an early entry
TAIL_SECONDS = 0.4  # and after it, for a last note that is late or long
RING_OUT_SECONDS = 0.6  # of a recording, after the last note
OTHERS_SHARE = 0.5  # several piano notes at once, under one voice
DRONE_VOLUME = 0.5
DIES_AWAY_SECONDS = 0.45  # a chord must end this long before the singer comes in
SHORTEST_CHORD_SECONDS = 0.15
EARLY_SECONDS = 0.12  # a singer may come in this much before the beat
KNOCK_SECONDS = 0.03  # holds a click or the piano's hammer


class Role(Enum):
    """What a sound is for, which is also what sets its volume."""

    GUIDE = auto()
    CLICK = auto()
    OTHERS = auto()
    BACKING = auto()
    DRONE = auto()


class Output(Flag):
    HEADPHONES = auto()
    SPEAKERS = auto()  # which the microphone hears


@dataclass(frozen=True)
class TakeOptions:
    timing: str = "strict"  # or "free"
    any_key: bool = False
    guide_volume: float = 0.5  # 0 to 1
    click_volume: float = 0.5
    backing_volume: float = 0.8  # for the other parts too
    drone: bool = False  # hold the tonic under the exercise

    def volume(self, role: Role) -> float:
        return {
            Role.GUIDE: self.guide_volume,
            Role.CLICK: self.click_volume,
            Role.OTHERS: OTHERS_SHARE * self.backing_volume,
            Role.BACKING: self.backing_volume,
            Role.DRONE: DRONE_VOLUME,
        }[role]


@dataclass(frozen=True)
class PlayedLine:
    """One thing that plays along. Pitches are as they sound, on the scale of A4 = 440."""

    role: Role
    outputs: Output = Output.HEADPHONES  # those on which it is played
    notes: tuple[Note, ...] = ()  # on the piano, unless there is a recording that can be read
    recording: Recording | None = None
    beats: tuple[tuple[float, bool], ...] = ()  # seconds, and whether strong
    held: float | None = None  # a pitch that sounds from the cue on
    deafens: tuple[Span, ...] = ()  # if it is played, nothing heard in these counts as singing
    slides: tuple[Span, ...] = ()  # in these, a singer who follows it well would pass for its echo


@dataclass(frozen=True)
class TakePlan:
    exercise: Exercise
    options: TakeOptions
    cue: Cue
    lines: tuple[PlayedLine, ...]
    listens: Span  # it ends at infinity if the singer sets the pace
    sounds_until: float  # where recordings are cut

    @property
    def waits_for_singer(self) -> bool:
        return math.isinf(self.listens[1])


def plan_take(exercise: Exercise, options: TakeOptions, tuning: Tuning) -> TakePlan:
    """Return the plan for singing an exercise through, in time or at the singer's own pace."""
    in_time = options.timing == "strict"
    lines = list(_lines_in_time(exercise, tuning)) if in_time else []
    if options.drone:
        lines.append(PlayedLine(Role.DRONE, held=tonic_below(exercise) + tuning.offset))
    listens = (-LEAD_IN_SECONDS, exercise.duration + TAIL_SECONDS if in_time else math.inf)
    cue = cue_for(exercise, tuning, options.timing)
    return TakePlan(
        exercise, options, cue, tuple(lines), listens, exercise.duration + RING_OUT_SECONDS
    )


def tuned(recording: Recording, tuning: Tuning) -> Recording:
    return replace(recording, semitones=recording.semitones + tuning.offset)


def _lines_in_time(exercise: Exercise, tuning: Tuning) -> Iterator[PlayedLine]:
    """A singer in unison with the guide cannot be told from it, so speakers get very little."""

    def on_piano(notes: Sequence[Note]) -> tuple[Note, ...]:
        return tuple(note.transposed(tuning.offset, 0) for note in notes)

    if exercise.bars:
        for output in Output:
            yield PlayedLine(Role.CLICK, output, beats=tuple(exercise.beats()))
    if not exercise.dictation:  # the guide would give the answer away
        yield PlayedLine(
            Role.GUIDE,
            notes=tuple(sounding_targets(exercise, tuning)),
            recording=exercise.teacher and tuned(exercise.teacher, tuning),
            slides=tuple(_slides(exercise)),
        )
    if exercise.accompaniment:
        yield PlayedLine(Role.OTHERS, notes=on_piano(exercise.accompaniment))
        chords = in_rests(exercise.accompaniment, exercise.notes)
        ringing = {
            (
                note.onset - KNOCK_SECONDS,
                min(note.offset + 2 * DIES_AWAY_SECONDS, entry - EARLY_SECONDS),
            )
            for note, entry in chords
        }
        notes = on_piano([note for note, _ in chords])
        yield PlayedLine(Role.OTHERS, Output.SPEAKERS, notes, deafens=tuple(sorted(ringing)))
    if exercise.backing:
        yield PlayedLine(Role.BACKING, recording=tuned(exercise.backing, tuning))


def _slides(exercise: Exercise) -> Iterator[Span]:
    """Yield the times in which the guide sweeps the band, but for the clicks on the way."""
    sliding = [note for note in exercise.notes if note.end_pitch is not None]
    beats = [time for time, _ in exercise.beats()] if sliding else []
    for note in sliding:
        knocks = [note.onset, *(beat for beat in beats if note.onset < beat < note.offset)]
        for start, end in pairwise([*knocks, note.offset]):
            yield start + KNOCK_SECONDS, end


def tonic_below(exercise: Exercise) -> int:
    """Return the tonic at or under the lowest note, but high enough for small speakers."""
    lowest = max(round(exercise.compass[0]), 54)
    return lowest - (lowest - exercise.key.tonic.pitch(4)) % 12


def in_rests(notes: Sequence[Note], targets: Sequence[Note]) -> list[tuple[Note, float]]:
    """Return the notes that fit in the singer's rests, each with the time of the next entry."""
    onsets = [target.onset for target in targets]
    fitting = []
    for note in notes:
        following = bisect_right(onsets, note.onset + EPSILON)
        if following == len(targets):
            continue
        resting = following == 0 or targets[following - 1].offset <= note.onset + EPSILON
        end = min(note.offset, onsets[following] - DIES_AWAY_SECONDS)
        if resting and end - note.onset >= SHORTEST_CHORD_SECONDS:
            fitting.append((replace(note, offset=end), onsets[following]))
    return fitting
