import numpy as np
import pytest

from vocaltrainer.ui.practise.pointing import Pointer, SungOctave


def ways(*stretches):
    """The ways shown, without repeats, over stretches of (seconds, pitch, targets)."""
    pointer, now, shown = Pointer(), 0.0, [0]
    for seconds, pitch, targets in stretches:
        for _ in range(round(100 * seconds)):
            pointer.follow(pitch, targets, now := now + 0.01)
            shown += [pointer.way] * (pointer.way != shown[-1])
    return shown[1:]


def test_the_arrow_leads_to_the_note_and_gives_way_near_it():
    assert ways((1, 55, [60]), (1, 59.1, [60]), (1, 59.6, [60]), (1, 62, [60])) == [1, 0, -1]


def test_a_flat_singer_who_is_late_on_a_falling_leap_is_not_sent_lower():
    assert ways((1, 64, [67]), (0.25, 64, [60]), (1, 57, [60])) == [1, 0, 1]


def test_the_arrow_outlasts_a_consonant_but_not_a_rest():
    assert ways((1, 55, [60]), (0.1, None, [60]), (1, 55, [60]), (1, None, [60])) == [1, 0]


def test_between_two_notes_that_may_be_meant_there_is_no_arrow():
    assert ways((1, 63, [60, 67])) == []


@pytest.mark.parametrize(
    ("voice", "semitones"), [(lambda target: 53.0, 0), (lambda target: target - 12.0, -12)]
)
def test_singing_along_keeps_its_octave_while_the_tune_climbs(voice, semitones):
    octave, seen = SungOctave(), set()
    for target in np.repeat([60, 62, 64, 65, 67, 69], 30):
        octave.hear(np.full(5, voice(target)), target)
        seen.add(octave.semitones)
    assert seen == {semitones}
