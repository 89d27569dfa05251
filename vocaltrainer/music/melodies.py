"""Endless melodies for sight-singing and dictation.

A melody is a period: a phrase that pauses on the dominant, and an answer that opens in the same
way and closes on the keynote. Its id holds its recipe and seed, so that it can be made again.
"""

import random
import re
from dataclasses import dataclass, replace
from itertools import accumulate

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import mark, tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import MODES, Key, Spelling
from vocaltrainer.music.melody_line import Slot, compose_line
from vocaltrainer.music.names import Naming
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars

RHYTHM_LEVELS = {
    1: mark("Beats and long notes"),
    2: mark("With half beats"),
    3: mark("Dotted rhythms"),
    4: mark("Quick notes and six-eight"),
    5: mark("Syncopation and triplets"),
}
LEAPS = {  # in semitones
    2: mark("Steps only"),
    4: mark("A third"),
    5: mark("A fourth"),
    7: mark("A fifth"),
    9: mark("A sixth"),
    12: mark("An octave"),
}
LENGTHS = (2, 4, 8, 16)  # bars
SEEDS = 10**6

_T = 1 / 3
# The rhythms of a bar that each level brings in, as lengths in quarters.
_BARS: dict[Meter, dict[int, list[tuple[float, ...]]]] = {
    Meter(4, 4): {
        1: [(1, 1, 1, 1), (2, 1, 1), (1, 1, 2)],
        2: [(1, 0.5, 0.5, 1, 1), (0.5, 0.5, 0.5, 0.5, 1, 1), (1, 1, 0.5, 0.5, 1)],
        3: [(1.5, 0.5, 1, 1), (1, 1, 1.5, 0.5), (1.5, 0.5, 0.5, 0.5, 1)],
        4: [(0.75, 0.25, 1, 1, 1), (1, 0.25, 0.25, 0.5, 1, 1), (0.5, 0.25, 0.25, 1, 1.5, 0.5)],
        5: [(0.5, 1, 0.5, 1, 1), (1, _T, _T, _T, 1, 1), (1, 2, 0.5, 0.5), (_T, _T, _T, 1, 2)],
    },
    Meter(3, 4): {
        1: [(1, 1, 1), (2, 1)],
        2: [(1, 0.5, 0.5, 1), (1, 1, 0.5, 0.5), (0.5, 0.5, 1, 1)],
        3: [(1.5, 0.5, 1), (1.5, 0.5, 0.5, 0.5)],
        4: [(0.75, 0.25, 1, 1), (1, 0.5, 0.25, 0.25, 1)],
        5: [(0.5, 1, 0.5, 1), (1, _T, _T, _T, 1)],
    },
    Meter(6, 8): {
        2: [(1, 0.5, 1, 0.5), (1.5, 1, 0.5)],
        4: [(0.5, 0.5, 0.5, 1, 0.5), (0.75, 0.25, 0.5, 1, 0.5), (1, 0.5, 0.5, 0.5, 0.5)],
    },
}
_TEMPOS = {1: 80, 2: 76, 3: 72, 4: 66, 5: 66}
# The root of each bar's chord, in steps above the keynote.
_QUESTIONS = ((0, 3, 0, 4), (0, 0, 3, 4), (0, 4, 0, 4), (0, 5, 3, 4))
_LEAP_SKILLS = {2: "2", 4: "3", 5: "4", 7: "5", 9: "6", 12: "8"}
_ID = re.compile(r"(sight|dictation)_(-?\d\d?)_([a-z-]+)" + r"_(\d{1,6})" * 6)


@dataclass(frozen=True)
class Recipe:
    key: Key = Key()
    low: int = 60
    high: int = 72
    largest_leap: int = 4  # semitones; a step of the scale is always allowed
    rhythm_level: int = 1  # a key of RHYTHM_LEVELS
    bars: int = 8  # one of LENGTHS
    dictation: bool = False


def generate(recipe: Recipe, seed: int | None = None) -> Exercise:
    """Return a melody. The same recipe and seed give the same one."""
    if recipe.rhythm_level not in RHYTHM_LEVELS or recipe.bars not in LENGTHS:
        raise VocalTrainerError(tr("There is no melody of that length and rhythm level."))
    seed = random.randrange(SEEDS) if seed is None else seed % SEEDS
    chance = random.Random(seed)
    meter = _meter(recipe.rhythm_level, chance)
    slots = _slots(recipe, meter, chance)
    line = compose_line(slots, recipe.key, recipe.low, recipe.high, recipe.largest_leap, chance)
    tempos = TempoMap.steady(_TEMPOS[recipe.rhythm_level])
    notes = tuple(
        Note(
            tempos.seconds(slot.start),
            tempos.seconds(slot.start + slot.length),
            pitch,
            Naming().syllable(spelling, recipe.key),
            spelling=spelling,
            ends_phrase=slot.ends_phrase,
        )
        for slot, (pitch, spelling) in zip(slots, line, strict=True)
    )
    title, aim = _heading(recipe)
    bars = even_bars(recipe.bars * meter.length, meter, recipe.key)
    return Exercise(
        title,
        notes,
        tempos,
        bars,
        id=_id(recipe, seed),
        aim=aim,
        skills=_skills(recipe),
        solfege=True,
        dictation=recipe.dictation,
    )


def is_generated(exercise_id: str) -> bool:
    return _parse(exercise_id) is not None


def from_id(exercise_id: str) -> Exercise | None:
    """Return the generated melody of that id, or None if the id is of another kind."""
    parsed = _parse(exercise_id)
    return generate(*parsed) if parsed else None


def another(exercise_id: str) -> Exercise | None:
    """Return a new melody from the same recipe, or None if the id is of another kind."""
    parsed = _parse(exercise_id)
    return generate(parsed[0], parsed[1] + 1) if parsed else None


def _id(recipe: Recipe, seed: int) -> str:
    kind = "dictation" if recipe.dictation else "sight"
    key = (recipe.key.tonic.fifths, recipe.key.mode.replace(" ", "-"))
    numbers = (recipe.low, recipe.high, recipe.largest_leap, recipe.rhythm_level, recipe.bars)
    return "_".join(map(str, (kind, *key, *numbers, seed)))


def _parse(exercise_id: str) -> tuple[Recipe, int] | None:
    match = _ID.fullmatch(exercise_id)
    mode = match[3].replace("-", " ") if match else ""
    if not match or mode not in MODES:
        return None
    low, high, leap, level, bars, seed = map(int, match.groups()[3:])
    key = Key(Spelling.from_fifths(int(match[2])), mode)
    return Recipe(key, low, high, leap, level, bars, match[1] == "dictation"), seed


def _heading(recipe: Recipe) -> tuple[str, str]:
    if recipe.dictation:
        return mark("Dictation"), mark("Listen with the notes hidden, then sing the phrase back.")
    return mark("Sight-singing"), mark("Read it through in silence, then sing without stopping.")


def _skills(recipe: Recipe) -> tuple[str, ...]:
    skills = ["sight"]
    if size := _LEAP_SKILLS.get(recipe.largest_leap):
        skills += [f"up-{size}", f"down-{size}"]
    if recipe.rhythm_level >= 3:
        skills.append("rhythm")
    return tuple(skills)


def _meter(level: int, chance: random.Random) -> Meter:
    meters = [Meter(4, 4), Meter(4, 4), Meter(3, 4)]
    return chance.choice([*meters, Meter(6, 8)] if level == 4 else meters)


def _slots(recipe: Recipe, meter: Meter, chance: random.Random) -> list[Slot]:
    """Return the rhythm and harmony of the whole melody, with the notes that repeat marked."""
    levels = {n: bars for n, bars in _BARS[meter].items() if n <= recipe.rhythm_level}
    motif = chance.choice(levels[max(levels)])
    known = [bar for bars in levels.values() for bar in bars]
    reply = chance.choice([bar for bar in known if bar != motif])
    close = (meter.length,)
    question = chance.choice(_QUESTIONS)
    answer = (*question[:2], 4, 0)
    phrase = [motif, reply, motif, close]
    contrast = [reply, reply, chance.choice(known), close]
    rhythms, roots = {
        2: ([motif, (meter.beat, meter.length - meter.beat)], (0, 0)),
        4: (phrase, answer),
        8: (phrase * 2, question + answer),
        16: (phrase * 2 + contrast + phrase, question + answer + (3, 0, 1, 4) + answer),
    }[recipe.bars]
    slots: list[Slot] = []
    for bar, (rhythm, root) in enumerate(zip(rhythms, roots, strict=True)):
        for start, length in zip(accumulate(rhythm, initial=0.0), rhythm, strict=False):
            strong = start == 0 or length > meter.beat or 2 * start == meter.length != 3
            ends = rhythm == close
            slots.append(Slot(bar * meter.length + start, length, root, strong, ends_phrase=ends))
    return _with_echoes(slots, meter, opening=len(motif) + len(reply))


def _with_echoes(slots: list[Slot], meter: Meter, opening: int) -> list[Slot]:
    """Mark the first two bars of each answer as a repeat of the melody's `opening` notes."""
    answers = [i for i, slot in enumerate(slots) if slot.start / meter.length in (4, 12)]
    echoes = {first + step: step for first in answers for step in range(opening)}
    return [replace(slot, echoes=echoes.get(index)) for index, slot in enumerate(slots)]
