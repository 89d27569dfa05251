import numpy as np
import pytest
from pytest import approx

from vocaltrainer.voice.vibrato import measure_vibrato

TIMES = np.arange(200) / 100


@pytest.mark.parametrize("rate", [4, 5.5, 8])
@pytest.mark.parametrize("cents", [20, 150])
def test_rate_and_extent_are_measured(rate, cents):
    found = measure_vibrato(60 + cents / 100 * np.sin(2 * np.pi * rate * TIMES))
    assert (found.rate, found.extent, found.regularity) == approx((rate, cents, 1), rel=0.02)


def test_a_vibrato_that_begins_late_keeps_its_extent():
    found = measure_vibrato(60 + 0.5 * np.sin(2 * np.pi * 6 * TIMES) * (TIMES > 1))
    assert found.extent == approx(50, rel=0.1)


def test_an_uneven_vibrato_is_less_regular():
    swing = (0.5 + 0.2 * np.sin(5 * TIMES)) * np.sin(2 * np.pi * 6 * TIMES + np.sin(4 * TIMES))
    assert measure_vibrato(60 + swing).regularity < 0.8


@pytest.mark.parametrize(
    "pitch",
    [0 * TIMES + 60, 60 + 3 * TIMES, 60 + np.random.default_rng(0).normal(0, 0.08, 200), TIMES[:0]],
    ids=["straight", "slide", "jitter", "empty"],
)
def test_other_notes_have_none(pitch):
    assert measure_vibrato(pitch) is None
