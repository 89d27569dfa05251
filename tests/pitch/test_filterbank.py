import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE
from vocaltrainer import track_pitch
from vocaltrainer.pitch.auditory.pattern import PatternStream
from vocaltrainer.pitch.resample import Resampler
from vocaltrainer.pitch.track import BAND_EDGES, SILENCE_DB


def sine(hertz, rate=RATE):
    return np.sin(2 * np.pi * hertz * np.arange(rate) / rate).astype(np.float32)


@pytest.mark.parametrize("hertz", [150, 420, 1200, 3400])
def test_a_full_scale_sine_reads_minus_3_db_in_its_own_band(hertz):
    track = track_pitch(sine(hertz), RATE, "templates")
    assert track.level[50] == approx(-3.01, abs=0.3)
    assert track.bands[50].argmax() == np.searchsorted(BAND_EDGES, hertz) - 1


def test_silence_has_a_finite_level():
    assert track_pitch(np.zeros(RATE), RATE, "templates").level == approx(SILENCE_DB)


def test_a_partial_stands_out_of_the_pattern_and_masks_its_neighbours():
    stream = PatternStream(48000)
    times, excess = stream.push(sine(640, 48000))
    channel = 96  # four octaves over 40 Hz
    assert stream.frequencies[channel] == approx(640)
    assert times[50] == approx(0.5)
    assert excess[50].argmax() == channel
    assert excess[50, channel - 4] < 0 > excess[50, channel + 4]


@pytest.mark.parametrize("rate", [8000, 44100, 48000])
def test_resampling_keeps_a_tone_in_place(rate):
    resampled = Resampler(rate).push(sine(1000, rate))
    assert resampled[100:15000] == approx(sine(1000)[100:15000], abs=2e-3)


def test_resampling_keeps_out_what_would_fold_into_the_filterbank():
    assert np.abs(Resampler(48000).push(sine(11000, 48000))[100:]).max() < 1e-3
