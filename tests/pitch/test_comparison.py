import numpy as np
from pytest import approx

from vocaltrainer.pitch.comparison import f0_at, rate_track
from vocaltrainer.pitch.track import Track


def track(*f0):
    return Track.from_f0(np.arange(len(f0)) / 100, np.array(f0, float))


def test_each_kind_of_error_is_counted():
    sharp = 200 * 2 ** (30 / 1200)
    rating = rate_track(
        track(200, 200, sharp, 400, 0, 200, 0, 0), track(200, 200, 200, 200, 200, 0, 0, 0)
    )
    assert rating.gross_errors == approx(25)
    assert rating.fine_error_cents == approx(30 / 3**0.5)
    assert (rating.voiced_missed, rating.voiced_extra) == approx((20, 100 / 3))
    assert (rating.voicing_errors, rating.f_measure) == approx((25, 60))


def test_a_glide_is_interpolated_but_a_leap_is_not():
    f0 = f0_at(track(200, 204, 400), np.array([0.005, 0.014, 5]))
    assert f0 == approx([202, 204, np.nan], nan_ok=True)


def test_an_empty_track_misses_everything():
    rating = rate_track(Track.empty(), track(200, 200))
    assert (rating.voiced_missed, rating.gross_errors, rating.fine_error_cents) == (100, None, None)
