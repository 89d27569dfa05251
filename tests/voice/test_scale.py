import numpy as np
import pytest
from pytest import approx

from testing.scattered import (
    MAJOR,
    PENTATONIC,
    SCALELESS_KINDS,
    melody_of,
    mode_lines,
    scaleless_melody,
    scattered_melody,
    wandering_melody,
)
from testing.voices import ideal_track
from vocaltrainer.music.note import Note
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


@pytest.mark.parametrize("vibrato", [0, 50])
@pytest.mark.parametrize("step", [15, 20, 24, 58.8])
def test_fine_steps_are_found_in_legato_and_under_a_wider_vibrato(step, vibrato):
    notes = wandering_melody(np.arange(-900, 0, step), count=80, scatter=step / 10, seconds=0.4)
    found = analyse_scale(ideal_track(notes, vibrato=vibrato)).step
    assert found.step_cents == approx(step, abs=0.5)
    assert found.clear


def test_each_degree_of_a_fine_scale_is_a_peak_and_its_step_tops_the_spectrum():
    scale = scale_of(60 + 0.2 * np.arange(12))
    assert [peak.pitch for peak in scale.peaks] == approx(60 + 0.2 * np.arange(12), abs=0.02)
    assert scale.spectrum.periods[scale.spectrum.strengths.argmax()] == approx(20, abs=0.2)


def test_a_few_quarter_tones_among_semitones_halve_the_step():
    cents = [*np.tile(np.arange(-1200, 1, 100), 5), -1050, -850, -350, -150]
    found = analyse_scale(ideal_track(melody_of(cents, gap=0.06))).step
    assert (found.step_cents, found.clear) == (50, True)


def test_whole_tones_are_not_called_semitones():
    assert scale_of([60, 62, 64, 66]).step.step_cents == approx(200)


def test_major_thirds_are_too_wide_to_be_clear():
    found = scale_of([48, 52, 56, 60, 64, 68, 72]).step
    assert (found.step_cents, found.clear) == (400, False)


@pytest.mark.parametrize("mode", [MAJOR, PENTATONIC])
def test_a_loosely_sung_mode_is_not_five_or_seven_equal_steps(mode):
    for seed in range(4):
        notes = wandering_melody(mode_lines(mode, 3, -1800), seed=seed, count=200, scatter=30)
        found = analyse_scale(ideal_track(notes)).step
        assert found.step_cents == approx(100, abs=1) or not found.clear


def test_singing_the_same_pitches_again_is_no_more_evidence():
    pitches = [57.13, 58.71, 61.02, 62.48, 65.9]
    once, often = scale_of(pitches).step, scale_of(pitches * 20).step
    assert often.chance == approx(once.chance, rel=0.05)
    assert not often.clear


@pytest.mark.parametrize("kind", SCALELESS_KINDS)
def test_melodies_with_no_scale_are_not_clear(kind):
    steps = [analyse_scale(ideal_track(scaleless_melody(kind, seed))).step for seed in range(10)]
    assert not any(step and step.clear for step in steps)


def test_a_steady_slide_holds_no_pitch():
    assert analyse_scale(ideal_track([Note(0, 8, 57, end_pitch=69)])).step is None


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
