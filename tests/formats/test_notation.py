from fractions import Fraction

import pytest

from tests.formats.scores import abc
from vocaltrainer.formats.notation.symbols import written_bars
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars


def drawn(exercise):
    """Return each symbol's value, with z for a rest, a dot, t in a tuplet and - for a tie."""
    return " ".join(
        "z" * (not s.note) + str(s.value) + "." * s.dots + "t" * bool(s.tuplet) + "-" * s.tied_to
        for measure in written_bars(exercise)
        for s in measure.symbols
    )


def played(*spans):
    notes = tuple(Note(onset, offset, 60) for onset, offset in spans)
    return Exercise("", notes, TempoMap.steady(60), even_bars(4, Meter(), Key()))


@pytest.mark.parametrize(
    ("meter", "music", "expected"),
    [
        ("4/4", "C3 D", "2. 1"),
        ("4/4", "C/ D C/ E2", "1/2 1 1/2 2"),
        ("4/4", "C3/2 D E3/2", "1. 1/2- 1/2 1."),
        ("4/4", "C5/2 D3/2", "2- 1/2 1."),
        ("4/4", "z2 C2- | C z3", "z2 2- 1 z2."),
        ("4/4", "(3CDE F2", "1t 1t 1t 2"),
        ("6/8", "C2 D", "1.- 1/2 1"),
        ("6/8", "C D E", "1 1/2- 1/2 1"),
    ],
)
def test_values_let_the_beat_be_seen(meter, music, expected):
    assert drawn(abc(music, meter=meter)) == expected


def test_a_pickup_knows_what_it_lacks():
    assert [m.lead for m in written_bars(abc("C/ | D3", meter="3/4"))] == [Fraction(5, 2), 0]


def test_loose_playing_is_rounded():
    assert drawn(played((0.03, 0.91), (1.04, 1.47), (1.52, 1.93), (1.98, 3.02))) == "1 1/2 1/2 1 z1"


def test_a_sequencer_that_shortens_every_note_keeps_its_triplets():
    spans = [(i / 3, (i + 0.9) / 3) for i in range(3)]
    assert drawn(played(*spans, (1, 1.9), (2, 3.9))) == "1/2t 1/2t 1/2t 1 2"
