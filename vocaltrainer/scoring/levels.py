"""How demanding the app is. A level changes colours and the pass mark, never a measurement."""

from dataclasses import dataclass, replace
from typing import Literal

from vocaltrainer.language import mark
from vocaltrainer.scoring.result import NoteResult, Result

Grade = Literal["good", "close", "off", "missed"]
_BEST_FIRST: tuple[Grade, ...] = ("good", "close", "off", "missed")


@dataclass(frozen=True)
class Level:
    title: str
    pass_mark: float  # of `overall`
    in_tune_cents: float
    close_cents: float
    in_time_score: float  # a note's rhythm score
    close_time_score: float

    def grade_cents(self, cents: float | None) -> Grade:
        """Grade a pitch alone, as while the note is being sung."""
        if cents is None:
            return "missed"
        if abs(cents) <= self.in_tune_cents:
            return "good"
        return "close" if abs(cents) <= self.close_cents else "off"

    def grade_pitch(self, note: NoteResult) -> Grade:
        if note.sung is None:
            return "missed"
        return "good" if note.pitch_score is None else self.grade_cents(100 - note.pitch_score)

    def grade_rhythm(self, note: NoteResult) -> Grade:
        if note.sung is None:
            return "missed"
        if note.rhythm_score >= self.in_time_score:
            return "good"
        return "close" if note.rhythm_score >= self.close_time_score else "off"

    def grade(self, note: NoteResult) -> Grade:
        """Return the worse of the note's grades for pitch and for rhythm."""
        return max(self.grade_pitch(note), self.grade_rhythm(note), key=_BEST_FIRST.index)

    def for_homework(self, pass_mark: float) -> "Level":
        return replace(self, title=mark("This assignment"), pass_mark=pass_mark)

    def passes(self, result: Result) -> bool:
        return round(result.overall) >= self.pass_mark  # as the singer sees it


LEVELS = {
    "beginner": Level(mark("Beginner"), 55, 40, 75, 60, 25),
    "standard": Level(mark("Standard"), 70, 25, 50, 80, 40),
    "strict": Level(mark("Strict"), 85, 12, 30, 90, 65),
}
