import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import VocalTrainerError, track_pitch
from vocaltrainer.pitch.auditory.binary_pattern import FREQUENCIES, QUALITY, REACH, intensities

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def sine(hertz, samples=RATE):
    return np.sin(2 * np.pi * hertz * np.arange(samples) / RATE)


@pytest.mark.parametrize("hertz", [70, 311, 1600])
def test_the_channels_have_the_published_response(hertz):
    amplitudes = np.sqrt(intensities(sine(hertz, 2 * REACH)[None])[0])
    published = np.exp(-1.44 * QUALITY**2 * (1 - hertz / FREQUENCIES) ** 2)
    assert amplitudes == approx(published, abs=1e-3)


@pytest.mark.parametrize("hertz", [70.6, 71, *np.geomspace(70, 800, 12).round(1)])
def test_a_sine_is_within_one_per_cent(hertz):
    track = track_pitch(0.5 * sine(hertz), RATE, "binary")
    assert track.between(0.3, 0.7).f0 == approx(hertz, rel=0.01)


@pytest.mark.parametrize("pitch", [36, 57.3, 84])
def test_the_test_tone_matches_its_template_in_every_channel(pitch):
    hertz = 440 * 2 ** ((pitch - 69) / 12)
    tone = sum(sine((m + 1) * hertz) / (1 + 0.25 * m) for m in range(4)) / 4
    track = track_pitch(tone, RATE, "binary").between(0.3, 0.7)
    assert track.pitch == approx(pitch)
    assert track.confidence == approx(1)


def test_a_pitch_is_a_templates_and_is_not_refined():
    pitch = track_pitch(sing([(0.1, 0.9, 57.03)]), RATE, "binary").between(0.3, 0.7).pitch
    assert pitch == approx(57)


def test_pitch_voicing_and_level_are_stamped_at_their_true_times():
    samples = sing([(0.3, 0.7, 60), (0.7, 1.1, 64)])
    track = track_pitch(samples, RATE, "binary")
    assert track.times[np.argmax(np.abs(track.pitch - 64) < 0.5)] == approx(0.7, abs=0.015)
    assert track.times[track.voiced][[0, -1]].mean() == approx(0.7, abs=0.011)
    assert track.level == approx(track_pitch(samples, RATE, "templates").level, abs=0.01)


@pytest.mark.parametrize(("offset", "hiss"), [(0, 0), (0.2, 0), (0, 0.05)])
def test_silence_and_hiss_are_unvoiced(offset, hiss):
    samples = np.random.default_rng(0).normal(offset, hiss, RATE)
    assert track_pitch(samples, RATE, "binary").voiced.mean() < 0.02


def test_the_search_keeps_to_its_range():
    samples = sing([(0.1, 0.4, 50), (0.4, 0.8, 62.2)])
    track = track_pitch(samples, RATE, "binary", low=60, high=64)
    assert np.nanmin(track.pitch) > 59
    assert track.between(0.5, 0.7).pitch == approx(62.2, abs=0.11)
    with pytest.raises(VocalTrainerError, match="36 to 84"):
        track_pitch(samples, RATE, "binary", low=90, high=96)


def test_a_few_samples_give_one_unvoiced_frame():
    assert list(track_pitch(np.ones(5), RATE, "binary").voiced) == [False]


def test_the_app_and_the_studio_load_without_it():
    program = (
        "import sys, vocaltrainer.ui.app, vocaltrainer.ui.studio.screen;"
        "print([name for name in sys.modules if 'auditory.binary' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"
