from pytest import approx

from testing.voices import ideal_track
from vocaltrainer.music.note import Note
from vocaltrainer.voice.selection import measure_selection


def test_an_octave_slide_in_two_seconds():
    slide = measure_selection(ideal_track([Note(1, 3, 57, end_pitch=69)]), 0, 4)
    assert slide.mean_pitch == approx(63)
    assert slide.glide_rate == approx(600, rel=0.01)
    assert slide.interval_cents == approx(1200, rel=0.03)
    assert slide.spread_cents == approx(1200 / 12**0.5, rel=0.01)


def test_a_selection_dragged_backwards_over_a_falling_fifth():
    fifth = measure_selection(ideal_track([(0, 1, 67), (1.5, 2, 60)]), 2, 0.5)
    assert fifth.interval_cents == approx(-700)


def test_silence_has_no_measures():
    assert measure_selection(ideal_track([(1, 2, 60)]), 0, 0.9) is None
