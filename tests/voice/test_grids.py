import pytest
from pytest import approx

from vocaltrainer import VocalTrainerError
from vocaltrainer.voice.grids import equal_grid, overtone_grid


def test_quarter_tones_with_an_offset():
    lines = equal_grid(24, 10).lines(68, 70)
    assert [line.pitch for line in lines] == approx([68.1, 68.6, 69.1, 69.6])
    assert [line.degree for line in lines] == [22, 23, 0, 1]


def test_a_step_need_not_divide_the_octave():
    lines = equal_grid(1200 / 58.8).lines(81, 81.5)
    assert [line.pitch for line in lines] == approx([69 + 21 * 0.588])


def test_overtones_start_at_the_fundamental_and_do_not_repeat():
    lines = overtone_grid(36).lines(0, 64)
    assert [line.pitch for line in lines] == approx([36, 48, 55.02, 60, 63.86], abs=0.01)


@pytest.mark.parametrize("steps", [0, -12, 1e9, float("nan")])
def test_an_impossible_grid_is_refused(steps):
    with pytest.raises(VocalTrainerError, match="steps an octave"):
        equal_grid(steps)
