"""How a teacher wants an exercise sung, and whether a take was sung so."""

from dataclasses import dataclass
from statistics import median
from typing import Literal

from vocaltrainer.classroom.files.field_types import Name
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.fit import comfortable
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.scoring.result import Result

TEMPO_SLACK = 1.0  # quarters a minute: the tempo's field shows whole numbers

Timing = Literal["turns", "strict", "free"]


@dataclass(frozen=True)
class SetPassage:
    first: int  # the index of its first note in the whole piece
    stop: int  # and of the note after its last
    typed: Name = ""  # as the teacher gave it


@dataclass(frozen=True)
class Terms:
    """Whatever is None is left to the pupil. In a key that is set, each takes their own octave."""

    semitones: int | None = None  # from the written key
    tempo: float | None = None
    passage: SetPassage | None = None
    timing: Timing | None = None

    def applied(self, piece: Exercise) -> Exercise:
        if passage := self.passage:
            piece = excerpt(piece, range(passage.first, passage.stop))
        return piece.transposed(self.semitones or 0).at_tempo(self.tempo or piece.tempo)

    def shift(self, exercise: Exercise, voice: VoiceRange | None) -> int:
        """Return the semitones by which a pupil's voice moves the exercise as it was set."""
        easiest = comfortable(exercise, voice)
        return easiest if self.semitones is None else 12 * round(easiest / 12)


@dataclass(frozen=True)
class Manner:
    """How a take was sung, as far as terms go."""

    pitch: int  # of the first note, in the key that the singer was marked in
    tempo: float
    in_time: bool  # a take in turns is not

    @staticmethod
    def of(exercise: Exercise, result: Result) -> "Manner":
        keys = [
            note.sung.pitch - note.cents / 100 - result.tuning.offset - written.pitch
            for note, written in zip(result.notes, exercise.notes, strict=False)
            if note.sung and note.cents is not None and written.end_pitch is None
        ]
        pitch = round(exercise.notes[0].pitch) + round(median(keys or [0]))
        return Manner(pitch, exercise.tempo, result.timing == "strict")

    def keeps_to(self, terms: Terms, exercise: Exercise) -> bool:
        """Singing in time is the hardest way, so it does for any that was set."""
        in_key = (self.pitch - round(exercise.notes[0].pitch)) % 12 == 0
        return (
            (terms.semitones is None or in_key)
            and (terms.tempo is None or abs(self.tempo - exercise.tempo) < TEMPO_SLACK)
            and (terms.timing != "strict" or self.in_time)
        )
