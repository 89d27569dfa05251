"""Naming a note or a passage so that a singer can find it: by its words and its printed bars."""

from collections.abc import Sequence

from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import PICKUP, bar_at, goes_on, has_bar_lines, numbered
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import LETTERS
from vocaltrainer.music.time import EPSILON

LONGEST_SYLLABLE = 24  # letters
MELISMA_NOTES = 32  # the most that one syllable is looked for behind
OPENING_WORDS, OPENING_LETTERS = 5, 40  # by which a phrase is known


class Places:
    """Without `syllables`, a note goes by its lyric, or else by its letter."""

    def __init__(self, exercise: Exercise, syllables: Sequence[str] = ()) -> None:
        self._exercise = exercise
        self._syllables = syllables or [note.lyric for note in exercise.notes]
        self._bars = numbered(exercise.bars) if has_bar_lines(exercise) else ()

    def name(self, index: int) -> str:
        syllable = self._syllable(index)
        if not self._bars:
            return tr("“{syllable}” at {time}", syllable=syllable, time=self._time(index))
        bar = self._bar(index)
        if self._bars[bar].number == PICKUP:
            return tr("“{syllable}” before bar 1", syllable=syllable)
        number, beat = self._with_pass(self._bars[bar].number, bar), self._beat(index)
        if any(self._syllable(other) == syllable for other in self._others_in_bar(index)):
            text = tr("“{syllable}” in bar {bar} (beat {beat})")
            return text.format(syllable=syllable, bar=number, beat=beat)
        return tr("“{syllable}” in bar {bar}", syllable=syllable, bar=number)

    def passage(self, notes: range) -> str:
        """Return such as "bars 9–12", or with no bars "1:05–1:20"."""
        if not self._bars:
            return f"{self._time(notes[0])}–{self._time(notes[-1])}"
        start, end = self._bar(notes[0]), self._bar(notes[-1])
        start += self._bars[start].number == PICKUP and end > start
        first, last = self._bars[start].number, self._bars[end].number
        if first == last == PICKUP:
            return tr("before bar 1")
        if first == last and end - start <= 1:
            return tr("bar {bar}", bar=self._with_pass(first, start))
        return tr("bars {bars}", bars=self._with_pass(f"{first}–{last}", start))

    def words(self, notes: range) -> str:
        """Return the words with which a passage opens, if it has any to show."""
        exercise = self._exercise
        if exercise.solfege or exercise.dictation:
            return ""
        sung = (note for note in exercise.notes[notes.start : notes.stop] if note.lyric)
        words = "".join(note.lyric + " " * (not note.joins_next) for note in sung).split()
        opening = " ".join(words[:OPENING_WORDS])[:OPENING_LETTERS]
        return opening.rstrip(",;:. ") + "…" * (opening != " ".join(words))

    def _syllable(self, index: int) -> str:
        """A note within a melisma goes by the syllable that is being held."""
        held = reversed(self._syllables[max(0, index - MELISMA_NOTES) : index + 1])
        if syllable := next((text for text in held if text.strip("- ")), ""):
            return " ".join(syllable.split())[:LONGEST_SYLLABLE]
        note = self._exercise.notes[index]
        return LETTERS.with_octave(note.pitch, self._exercise.key_at(note.onset))

    def _time(self, index: int) -> str:
        minutes, seconds = divmod(int(self._exercise.notes[index].onset + EPSILON), 60)
        return f"{minutes}:{seconds:02}"

    def _bar(self, index: int) -> int:
        return bar_at(self._exercise, self._exercise.notes[index].onset)

    def _beat(self, index: int) -> int:
        exercise, place = self._exercise, self._bar(index)
        bar = self._bars[place]
        into = exercise.tempos.quarters(exercise.notes[index].onset) - bar.start
        if bar.meter and (place == 0 or goes_on(self._bars, place)):
            into += max(0.0, bar.meter.length - bar.length)
        return int(max(0.0, into + EPSILON) / (bar.meter.beat if bar.meter else 1)) + 1

    def _with_pass(self, text: str, place: int) -> str:
        """Say which time through it is, if the bar has been sung before."""
        bars, number = self._bars, self._bars[place].number
        times = sum(bars[i].number == number and not goes_on(bars, i) for i in range(place + 1))
        if times <= 2:
            return text if times < 2 else tr("{bars}, second time", bars=text)
        return tr("{bars}, time {times}", bars=text, times=times)

    def _others_in_bar(self, index: int) -> list[int]:
        near = range(
            max(0, index - MELISMA_NOTES), min(len(self._syllables), index + MELISMA_NOTES)
        )
        bar = self._bar(index)
        return [other for other in near if other != index and self._bar(other) == bar]


def passage_name(exercise: Exercise, notes: range) -> str:
    """Return such as "bars 9–12", to follow a title or to stand in a sentence."""
    return Places(exercise).passage(notes)
