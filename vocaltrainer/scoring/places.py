"""Naming a note so that a singer can find it: by its syllable and its bar."""

from bisect import bisect_right
from collections.abc import Sequence

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import LETTERS
from vocaltrainer.music.time import EPSILON

LONGEST_SYLLABLE = 24  # letters
MELISMA_NOTES = 32  # the most that one syllable is looked for behind


class Places:
    """Without `syllables`, a note goes by its lyric, or else by its letter."""

    def __init__(self, exercise: Exercise, syllables: Sequence[str] = ()) -> None:
        self._exercise = exercise
        self._syllables = syllables or [note.lyric for note in exercise.notes]

    def name(self, index: int) -> str:
        exercise, syllable = self._exercise, self._syllable(index)
        if exercise.meter is None:
            minutes, seconds = divmod(round(exercise.notes[index].onset), 60)
            return tr("“{syllable}” at {time}", syllable=syllable, time=f"{minutes}:{seconds:02}")
        number, beat = self._position(index)
        if number == 0:
            return tr("“{syllable}” before bar 1", syllable=syllable)
        if any(self._syllable(other) == syllable for other in self._others_in_bar(index)):
            text = tr("“{syllable}” in bar {bar} (beat {beat})")
            return text.format(syllable=syllable, bar=number, beat=beat)
        return tr("“{syllable}” in bar {bar}", syllable=syllable, bar=number)

    def _syllable(self, index: int) -> str:
        """A note within a melisma goes by the syllable that is being held."""
        held = reversed(self._syllables[max(0, index - MELISMA_NOTES) : index + 1])
        if syllable := next((text for text in held if text.strip("- ")), ""):
            return " ".join(syllable.split())[:LONGEST_SYLLABLE]
        note = self._exercise.notes[index]
        return LETTERS.with_octave(note.pitch, self._exercise.key_at(note.onset))

    def _position(self, index: int) -> tuple[int, int]:
        """Return the bar, which is 0 for a pickup, and the beat in it."""
        exercise = self._exercise
        bars = exercise.bars
        quarters = exercise.tempos.quarters(exercise.notes[index].onset) + EPSILON
        count = max(1, bisect_right(bars, quarters, key=lambda bar: bar.start))
        bar, opening = bars[count - 1], bars[0]
        pickup = opening.meter is not None and opening.length < opening.meter.length - EPSILON
        beats = (quarters - bar.start) / (bar.meter.beat if bar.meter else 1)
        return count - pickup, int(beats) + 1

    def _others_in_bar(self, index: int) -> list[int]:
        near = range(
            max(0, index - MELISMA_NOTES), min(len(self._syllables), index + MELISMA_NOTES)
        )
        bar = self._position(index)[0]
        return [other for other in near if other != index and self._position(other)[0] == bar]
