from dataclasses import replace

import pytest
from pytest import approx

from testing import voices
from vocaltrainer.music.key import Key
from vocaltrainer.music.time import Meter, even_bars
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.take.cue import count_in, cue_for


@pytest.mark.parametrize(
    ("meter", "tempo", "pickup", "times", "strong"),
    [
        (Meter(4, 4), 60, 0, [-4, -3, -2, -1], [-4]),
        (Meter(4, 4), 60, 1, [-3, -2, -1], [-3]),
        (Meter(4, 4), 60, 0.5, [-3.5, -2.5, -1.5, -0.5], [-3.5]),
        (Meter(3, 4), 60, 1, [-5, -4, -3, -2, -1], [-5, -2]),
        (Meter(6, 8), 90, 0, [-4, -3, -2, -1], [-4, -2]),
        (Meter(4, 4), 240, 0, [-2 + i / 4 for i in range(8)], [-2, -1]),
    ],
)
def test_the_count_in_leads_to_the_first_note_as_a_musician_counts(
    meter, tempo, pickup, times, strong
):
    exercise = replace(
        voices.tune([60] * 8, tempo=tempo), bars=even_bars(8, meter, Key(), pickup=pickup)
    )
    clicks = count_in(exercise)
    assert [time for time, _ in clicks] == approx(times)
    assert [time for time, accented in clicks if accented] == approx(strong)


def test_the_starting_note_is_in_the_singers_tuning():
    assert cue_for(voices.tune([69]), Tuning(a4=440 / 2 ** (1 / 12))).note.pitch == approx(68)


def test_a_cadence_sets_the_key_before_the_starting_note():
    cue = cue_for(voices.tune([60, 62, 64]), Tuning())
    assert cue.chords[0].onset == -cue.seconds and cue.chords[-1].pitch % 12 == 0
    assert cue.chords[-1].offset < cue.note.onset < cue.note.offset < cue.clicks[0][0]
