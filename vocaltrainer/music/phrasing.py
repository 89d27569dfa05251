"""Cutting an exercise into phrases that a beginner can hold in the ear."""

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.time import EPSILON

MOST_NOTES, MOST_SECONDS = 8, 7.0
FEWEST_NOTES, FEWEST_SECONDS = 3, 1.5  # a scrap that has neither joins a neighbour
NEAR_SECONDS = 1.5  # but not across a longer rest
BAR_LINE, WITHIN_WORD, OFF_CENTRE = 0.6, 2.0, 3.0  # against a long note, in choosing a cut


def short_phrases(exercise: Exercise) -> list[range]:
    """Return the indices of the notes, in written phrases where those are short enough."""
    notes, phrases = exercise.notes, list[range]()
    for phrase in (part for whole in exercise.phrases() for part in _halved(exercise, whole)):
        if phrases and (_scrap(exercise, phrases[-1]) or _scrap(exercise, phrase)):
            joined = range(phrases[-1].start, phrase.stop)
            rest = notes[phrase.start].onset - notes[phrase.start - 1].written_offset
            if rest <= NEAR_SECONDS and not _too_long(exercise, joined):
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


def _halved(exercise: Exercise, phrase: range) -> list[range]:
    """Cut near the middle: after a long note, at a bar line, and not within a word."""
    if not _too_long(exercise, phrase):
        return [phrase]
    notes, seconds = exercise.notes, _seconds(exercise, phrase)
    bar_lines = {round(bar.start, 3) for bar in exercise.bars}

    def merit(cut: int) -> float:
        last, following = notes[cut - 1], notes[cut]
        length = (following.onset - last.onset) * len(phrase) / (seconds + EPSILON)
        on_bar_line = round(exercise.tempos.quarters(following.onset), 3) in bar_lines
        bound = last.joins_next or last.slurred or bool(last.lyric and not following.lyric)
        off_centre = abs((cut - phrase.start - 0.25) / len(phrase) - 0.5)
        return (
            min(length, 3)
            + BAR_LINE * on_bar_line
            - WITHIN_WORD * bound
            - OFF_CENTRE * 2 * off_centre
        )

    cut = max(range(phrase.start + 2, phrase.stop - 1), key=merit)
    return _halved(exercise, range(phrase.start, cut)) + _halved(exercise, range(cut, phrase.stop))
