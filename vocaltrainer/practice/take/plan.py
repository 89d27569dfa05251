"""What the app plays in a take, and when it listens. Times count from the start of the singing.

A way of practising is a function that returns a `TakePlan`. The run only follows it.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

from vocaltrainer.audio.synthesis.diction import sung_syllables
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.mix import ACCOMPANIMENT, OWN, Mix, notes_by_fader
from vocaltrainer.music.note import Note
from vocaltrainer.music.phrasing import short_phrases
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.time import EPSILON
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.cue import Cue, cue_for, cue_with_call
from vocaltrainer.scoring.targets import sounding_targets

LEAD_IN_SECONDS = 0.5  # heard before the exercise, for an early entry
TAIL_SECONDS = 0.4  # and after it, for a last note that is late or long
ANSWER_TAIL_SECONDS = 0.8  # with no guide to keep them in step, singers run later
RING_OUT_SECONDS = 0.6  # of a recording, after the last note
OTHERS_SHARE = 0.5  # several piano notes at once, under one voice
DRONE_VOLUME = 0.5
MODEL_VOLUME = 0.9  # whatever the other volumes, it must be heard
UNISON_SEMITONES = (0, 12)  # a note an octave down has all the singer's partials too


class Role(Enum):
    """What a sound is for, which is also what sets its volume."""

    MODEL = auto()  # the starting note, or the phrase to copy
    GUIDE = auto()
    CLICK = auto()
    OTHERS = auto()
    BACKING = auto()
    DRONE = auto()


@dataclass(frozen=True)
class TakeOptions:
    timing: str = "strict"  # or "free", or "turns": each phrase is heard and then sung
    any_key: bool = False
    guide_volume: float = 0.5  # 0 to 1
    click_volume: float = 0.5
    backing_volume: float = 0.8  # for the other parts too
    drone: bool = False  # hold the tonic under the exercise
    instrument: str = "voice"  # or "piano", for the melody
    mix: Mix = Mix()

    def volume(self, role: Role, fader: int | None = None) -> float:
        """The phrase to copy is heard whatever the mix."""
        gain = 1.0 if fader is None or role == Role.MODEL else self.mix.gain(fader)
        return (
            gain
            * {
                Role.MODEL: MODEL_VOLUME,
                Role.GUIDE: self.guide_volume,
                Role.CLICK: self.click_volume,
                Role.OTHERS: OTHERS_SHARE * self.backing_volume,
                Role.BACKING: self.backing_volume,
                Role.DRONE: DRONE_VOLUME,
            }[role]
        )

    def pan(self, fader: int | None) -> float:
        return 0.0 if fader is None else self.mix.pan(fader)


@dataclass(frozen=True)
class PlayedLine:
    """One thing that plays along. Pitches are as they sound, on the scale of A4 = 440."""

    role: Role
    notes: tuple[Note, ...] = ()  # played unless there is a recording that can be read
    syllables: tuple[str, ...] = ()  # one for each note of a melody; other notes are the piano's
    recording: Recording | None = None
    beats: tuple[tuple[float, bool], ...] = ()  # seconds, and whether strong
    held: float | None = None  # a pitch that sounds from the cue on
    at: float = 0.0  # when its own time begins
    in_unison: bool = False  # with the singer
    fader: int | None = None  # of the mix; with none, it stays in the centre

    @property
    def before_singing(self) -> bool:
        return self.at < 0


@dataclass(frozen=True)
class Turn:
    """Which part of an exercise a plan is for."""

    whole: Exercise
    notes: range
    origin: float = 0.0  # seconds of the exercise at the plan's zero
    speed: float = 1.0

    @staticmethod
    def of(whole: Exercise, notes: range) -> "Turn":
        return Turn(whole, notes, whole.notes[notes.start].onset)

    @property
    def again(self) -> bool:
        return self.speed != 1


@dataclass(frozen=True)
class TakePlan:
    exercise: Exercise  # what is sung now
    turn: Turn
    options: TakeOptions
    cue: Cue
    lines: tuple[PlayedLine, ...]
    listens: Span  # it ends at infinity if the singer sets the pace

    @property
    def waits_for_singer(self) -> bool:
        return math.isinf(self.listens[1])

    @property
    def in_turns(self) -> bool:
        return self.cue.call is not None

    @property
    def sounds_until(self) -> float:
        """Where recordings are cut."""
        return self.exercise.duration + RING_OUT_SECONDS

    def calling(self, seconds: float) -> bool:
        """Whether the singer is still to listen, at this time."""
        return self.in_turns and seconds < self.cue.clicks[0][0]

    def written(self, seconds: float) -> float:
        """Return the time of the whole exercise that is heard or sung at a time of the plan."""
        if self.calling(seconds):
            seconds = min(seconds - (self.cue.call or 0), self.exercise.duration)
        return self.turn.origin + seconds * self.turn.speed


def plan_take(exercise: Exercise, options: TakeOptions, singer: Singer) -> TakePlan:
    """Return the plan for singing an exercise through, or for its first phrase if in turns."""
    if options.timing == "turns":
        return plan_turn(Turn.of(exercise, short_phrases(exercise)[0]), options, singer)
    in_time, cue = options.timing == "strict", cue_for(exercise, singer.tuning, options.timing)
    lines = [*_starting_note(exercise, cue, singer), *_drone(exercise, options, singer.tuning)]
    if in_time:
        lines += _accompaniment(exercise, singer.tuning)
    if in_time and not exercise.dictation:  # the guide would give the answer away
        lines.append(_melody(Role.GUIDE, exercise, singer))
    listens = (-LEAD_IN_SECONDS, exercise.duration + TAIL_SECONDS if in_time else math.inf)
    turn = Turn(exercise, range(len(exercise.notes)))
    return TakePlan(exercise, turn, options, cue, tuple(lines), listens)


def plan_turn(turn: Turn, options: TakeOptions, singer: Singer) -> TakePlan:
    """Return the plan in which the app sings a phrase, and the singer answers without the guide."""
    phrase = excerpt(turn.whole, turn.notes)
    phrase = phrase.at_tempo(phrase.tempo * turn.speed)
    opening = turn.notes.start == 0 and not turn.again
    cue = cue_with_call(phrase, singer.tuning, turn.whole if opening else None)
    along = list(_accompaniment(phrase, singer.tuning))
    call = [
        replace(line, at=cue.call or 0) for line in (_melody(Role.MODEL, phrase, singer), *along)
    ]
    lines = (*call, *along, *_drone(turn.whole, options, singer.tuning))
    listens = (-LEAD_IN_SECONDS, phrase.duration + ANSWER_TAIL_SECONDS)
    return TakePlan(phrase, turn, replace(options, timing="turns"), cue, lines, listens)


def tuned(recording: Recording, tuning: Tuning) -> Recording:
    return replace(recording, semitones=recording.semitones + tuning.offset)


def tonic_below(exercise: Exercise) -> int:
    """Return the tonic at or under the lowest note, but high enough for small speakers."""
    lowest = max(round(exercise.compass[0]), 54)
    return lowest - (lowest - exercise.key.tonic.pitch(4)) % 12


def _starting_note(exercise: Exercise, cue: Cue, singer: Singer) -> Iterator[PlayedLine]:
    if note := cue.note:
        said = zip(exercise.notes, sung_syllables(exercise, singer), strict=True)
        syllable = next(syllable for written, syllable in said if written.pitched)
        yield PlayedLine(Role.MODEL, (note.shifted(-note.onset),), (syllable,), at=note.onset)


def _drone(exercise: Exercise, options: TakeOptions, tuning: Tuning) -> Iterator[PlayedLine]:
    if options.drone:
        yield PlayedLine(Role.DRONE, held=tonic_below(exercise) + tuning.offset, in_unison=True)


def _melody(role: Role, exercise: Exercise, singer: Singer) -> PlayedLine:
    return PlayedLine(
        role,
        tuple(sounding_targets(exercise, singer.tuning)),
        tuple(sung_syllables(exercise, singer)),
        exercise.teacher and tuned(exercise.teacher, singer.tuning),
        in_unison=True,
        fader=OWN,
    )


def _accompaniment(exercise: Exercise, tuning: Tuning) -> Iterator[PlayedLine]:
    if exercise.bars:
        yield PlayedLine(Role.CLICK, beats=tuple(exercise.beats()))
    for fader, played in notes_by_fader(exercise).items():
        doubling = [_doubles(note, exercise.notes) for note in played]
        for in_unison in sorted(set(doubling)):
            pairs = zip(played, doubling, strict=True)
            notes = [n.transposed(tuning.offset, 0) for n, doubles in pairs if doubles == in_unison]
            yield PlayedLine(Role.OTHERS, tuple(notes), in_unison=in_unison, fader=fader)
    if exercise.backing:
        yield PlayedLine(
            Role.BACKING, recording=tuned(exercise.backing, tuning), fader=ACCOMPANIMENT
        )


def _doubles(note: Note, melody: Sequence[Note]) -> bool:
    first = bisect_right(melody, note.onset + EPSILON, key=lambda sung: sung.offset)
    last = bisect_right(melody, note.offset - EPSILON, key=lambda sung: sung.onset)
    return any(round(sung.pitch - note.pitch) in UNISON_SEMITONES for sung in melody[first:last])
