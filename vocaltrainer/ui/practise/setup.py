"""An exercise as the singer has set it up: its key, tempo, passage and way of practising."""

from dataclasses import dataclass, replace
from functools import cached_property

from vocaltrainer.formats.score.later_verses import in_verse
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.fit import comfortable, fitted
from vocaltrainer.music.mix import Mix
from vocaltrainer.music.passage import notes_within, span_of
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.take.passages import cut_out
from vocaltrainer.practice.take.plan import TakeOptions
from vocaltrainer.store.settings import Settings

SUNG_PITCHES = (29, 96)  # F1 to C7: all that the engine hears
LONGEST_SILENCE_SECONDS = 4.0  # before the first note; by then the starting note is forgotten


@dataclass(frozen=True)
class Setup:
    written: Exercise
    voice: VoiceRange | None
    semitones: int
    tempo: float
    timing: str = "strict"
    any_key: bool = False
    drone: bool = False
    hides_trace: bool = False
    span: tuple[float, float] | None = None  # the passage, in quarters: it holds for any part
    verse: int = 1
    mix: Mix = Mix()
    all_staves: bool = False

    @staticmethod
    def of(exercise: Exercise, voice: VoiceRange | None, *, fit: bool = True) -> "Setup":
        """Start in a comfortable key, and at the singer's own pace if there is no beat to keep."""
        semitones = comfortable(exercise, voice) if fit else 0
        timing = "free" if exercise.from_recording and not exercise.is_record else "strict"
        return Setup(exercise, voice, semitones, exercise.tempo, timing)

    @cached_property
    def notated(self) -> Exercise:
        """The whole piece in its key. No change of tempo alters its staff."""
        written = _without_silent_introduction(in_verse(self.written, self.verse))
        return fitted(written, self.voice, self.semitones)

    @cached_property
    def whole(self) -> Exercise:
        return self.notated.at_tempo(self.tempo)

    @cached_property
    def passage(self) -> range:
        """The notes of the whole that are to be sung."""
        everything = range(len(self.notated.notes))
        if self.span is None:
            return everything
        return notes_within(self.notated, *(at - self._skipped for at in self.span)) or everything

    @cached_property
    def exercise(self) -> Exercise:
        """What is sung."""
        return cut_out(self.whole, self.passage)

    def within(self, passage: range) -> "Setup":
        start, end = (at + self._skipped for at in span_of(self.notated, passage))
        setup = replace(self, span=(start, end) if len(passage) < len(self.whole.notes) else None)
        vars(setup).update(notated=self.notated, whole=self.whole)  # slow to make, and the same
        return setup

    @property
    def _skipped(self) -> float:
        """The quarters of a silent introduction."""
        written, sung = (e.tempos.quarters(e.notes[0].onset) for e in (self.written, self.notated))
        return written - sung

    def for_level(self, level: str) -> "Setup":
        """A beginner hears each phrase before singing it. A dictation or a record is kept whole."""
        in_turns = level == "beginner" and not (self.written.dictation or self.written.is_record)
        pitched = any(note.pitched for note in self.written.notes)
        return replace(self, timing="turns") if in_turns and pitched else self

    def transposed(self, semitones: int) -> "Setup":
        """Move the key, unless that takes notes further out of hearing."""
        low, high = (pitch + self.semitones + semitones for pitch in self.written.compass)
        beyond = high > SUNG_PITCHES[1] if semitones > 0 else low < SUNG_PITCHES[0]
        return self if beyond else replace(self, semitones=self.semitones + semitones)

    def in_part(self, written: Exercise) -> "Setup":
        """Go on to another part of the same piece. An ensemble keeps the key that it was in."""
        semitones = self.semitones if written.for_ensemble else comfortable(written, self.voice)
        mix = self.mix.after_moving(self.written.part, written.part)
        return replace(self, written=written, semitones=semitones, mix=mix)

    def in_the_way_of(self, other: "Setup | None") -> "Setup":
        """Keep the aids that the singer chose for the exercise before, and one part's mix."""
        if other is None:
            return self
        same = (self.written.parts, self.written.part) == (other.written.parts, other.written.part)
        mixed = replace(self, mix=other.mix, all_staves=other.all_staves) if same else self
        return replace(
            mixed, any_key=other.any_key, drone=other.drone, hides_trace=other.hides_trace
        )

    def options(self, settings: Settings) -> TakeOptions:
        return TakeOptions(
            timing=self.timing,
            any_key=self.any_key,
            guide_volume=settings.guide_volume,
            click_volume=settings.click_volume,
            backing_volume=settings.backing_volume,
            drone=self.drone,
            instrument=settings.instrument,
            mix=self.mix,
        )


def _without_silent_introduction(exercise: Exercise) -> Exercise:
    """Begin at the first note, if there is a long wait for it with nothing to listen to."""
    entry = exercise.notes[0].onset
    accompanied = any(note.onset < entry for note in exercise.accompaniment)
    if entry <= LONGEST_SILENCE_SECONDS or accompanied or exercise.backing or exercise.teacher:
        return exercise
    return replace(excerpt(exercise, range(len(exercise.notes))), climbs=exercise.climbs)
