"""How an exercise is set up when it opens: for the singer, or as their teacher set it."""

from dataclasses import replace

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.setup import Setup


def opening(exercise: Exercise, context: Context, *, fit: bool = True) -> Setup:
    setup = Setup.of(exercise, context.singer.range, fit=fit)
    terms = context.homework_terms.get(exercise.id)
    if fit and terms and terms.semitones is not None:
        setup = replace(setup, semitones=terms.shift(exercise, setup.voice))
    return in_usual_way(setup, context)


def in_usual_way(setup: Setup, context: Context) -> Setup:
    """The way of practising that a teacher set comes before that of the singer's level."""
    terms = context.homework_terms.get(setup.written.id)
    if terms and terms.timing:
        return replace(setup, timing=terms.timing)
    return setup.for_level(context.singer.level)
