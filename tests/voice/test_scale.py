import numpy as np
import pytest
from pytest import approx

from testing.scattered import scattered_melody
from testing.voices import ideal_track
from vocaltrainer.pitch.track import Track
from vocaltrainer.voice.scale import analyse_scale


def scale_of(pitches, **options):
    return analyse_scale(ideal_track([(i, i + 1, p) for i, p in enumerate(pitches)], **options))


@pytest.mark.parametrize("steps", [5, 7, 12, 19, 24, 1200 / 58.8])
def test_the_step_and_offset_are_found_through_scatter(steps):
    found = analyse_scale(ideal_track(scattered_melody(steps, -17))).step
    assert found.step_cents == approx(1200 / steps, abs=1)
    assert found.tuning_cents == approx(-17, abs=3)
    assert found.adherence == approx(np.exp(-2 * (np.pi * 10 * steps / 1200) ** 2), abs=0.12)
    assert found.clear


def test_an_exact_major_scale_is_in_semitones_and_not_their_halves():
    found = scale_of(np.array([60, 62, 64, 65, 67, 69, 71, 72]) + 0.3).step
    assert (found.step_cents, found.tuning_cents, found.adherence) == approx((100, 30, 1))
    assert [line.pitch for line in found.grid().lines(61.2, 61.4)] == approx([61.3], abs=1e-4)


def test_peaks_lie_at_the_centre_of_a_vibrato_and_share_the_time():
    peaks = scale_of([60.12, 64, 60.12, 67.5], vibrato=70).peaks
    assert [peak.pitch for peak in peaks] == approx([60.12, 64, 67.5], abs=0.05)  # a bin
    assert [peak.share for peak in peaks] == approx([0.5, 0.25, 0.25], abs=0.04)


def test_the_histogram_counts_seconds_in_bins_of_five_cents():
    histogram = scale_of([60, 60, 62]).histogram
    assert np.diff(histogram.pitches) == approx(0.05)
    assert histogram.pitches[histogram.seconds.argmax()] == approx(60)
    assert histogram.seconds.sum() == approx(3)


def test_random_pitches_give_no_clear_step():
    assert not scale_of(np.random.default_rng(0).uniform(57, 72, 30)).step.clear


def test_two_pitches_or_none_make_no_scale():
    assert scale_of([60, 67]).step is None
    assert analyse_scale(Track.empty()).peaks == ()
