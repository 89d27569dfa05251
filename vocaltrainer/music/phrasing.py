"""Cutting an exercise into phrases to rehearse, or that a beginner can hold in the ear."""

from collections.abc import Callable, Iterable

from vocaltrainer.music.bar_numbers import EARLY_QUARTERS, bar_at
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON

MOST_NOTES, MOST_SECONDS = 8, 7.0
FEWEST_NOTES, FEWEST_SECONDS = 3, 1.5  # a scrap that has neither joins a neighbour
REHEARSED_SECONDS = 20.0  # a longer phrase has breaths that are not written
NEAR_SECONDS = 1.5  # but not across a longer rest
BAR_LINE, WITHIN_WORD, OFF_CENTRE = 0.6, 2.0, 3.0  # against a long note, in choosing a cut

Limit = Callable[[Exercise, range], bool]


def short_phrases(exercise: Exercise) -> list[range]:
    """Return the indices of the notes, in written phrases where those are short enough."""
    parts = (part for whole in exercise.phrases() for part in _halved(exercise, whole, _too_long))
    return _without_scraps(exercise, parts, _too_long)


def rehearsal_phrases(exercise: Exercise) -> list[range]:
    """Return the phrases to choose from: as written, unless they are scraps or run on and on."""
    parts = (part for whole in exercise.phrases() for part in _halved(exercise, whole, _runs_on))
    return _without_scraps(exercise, parts, _runs_on)


def _without_scraps(exercise: Exercise, parts: Iterable[range], too_long: Limit) -> list[range]:
    notes, phrases = exercise.notes, list[range]()
    for phrase in parts:
        if phrases and (_scrap(exercise, phrases[-1]) or _scrap(exercise, phrase)):
            joined = range(phrases[-1].start, phrase.stop)
            rest = notes[phrase.start].onset - notes[phrase.start - 1].written_offset
            if rest <= NEAR_SECONDS and not too_long(exercise, joined):
                phrases[-1] = joined
                continue
        phrases.append(phrase)
    return phrases


def _seconds(exercise: Exercise, phrase: range) -> float:
    return exercise.notes[phrase[-1]].written_offset - exercise.notes[phrase.start].onset


def _scrap(exercise: Exercise, phrase: range) -> bool:
    return len(phrase) < FEWEST_NOTES and _seconds(exercise, phrase) < FEWEST_SECONDS


def _too_long(exercise: Exercise, phrase: range) -> bool:
    seconds = _seconds(exercise, phrase)
    many = len(phrase) > MOST_NOTES and seconds > 2 * FEWEST_SECONDS
    return many or (len(phrase) > FEWEST_NOTES and seconds > MOST_SECONDS)


def _runs_on(exercise: Exercise, phrase: range) -> bool:
    return len(phrase) > MOST_NOTES and _seconds(exercise, phrase) > REHEARSED_SECONDS


def _halved(exercise: Exercise, phrase: range, too_long: Limit) -> list[range]:
    """Cut near the middle: after a long note, at a bar line, and not within a word."""
    if not too_long(exercise, phrase):
        return [phrase]
    notes, seconds = exercise.notes, _seconds(exercise, phrase)

    def merit(cut: int) -> float:
        last, following = notes[cut - 1], notes[cut]
        length = (following.onset - last.onset) * len(phrase) / (seconds + EPSILON)
        on_bar_line = _on_bar_line(exercise, following.onset)
        bound = last.joins_next or last.slurred or bool(last.lyric and not following.lyric)
        off_centre = abs((cut - phrase.start - 0.25) / len(phrase) - 0.5)
        return (
            min(length, 3)
            + BAR_LINE * on_bar_line
            - WITHIN_WORD * bound
            - OFF_CENTRE * 2 * off_centre
        )

    cut = max(range(phrase.start + 2, phrase.stop - 1), key=merit)
    halves = range(phrase.start, cut), range(cut, phrase.stop)
    return [part for half in halves for part in _halved(exercise, half, too_long)]


def _on_bar_line(exercise: Exercise, seconds: float) -> bool:
    if not exercise.bars:
        return False
    start = exercise.bars[bar_at(exercise, seconds)].start
    return abs(exercise.tempos.quarters(seconds) - start) < EARLY_QUARTERS
