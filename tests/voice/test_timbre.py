import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing, tone
from vocaltrainer import track_pitch
from vocaltrainer.voice.timbre import BAND_CENTRES, compare_timbres, measure_timbre

TIMES = np.arange(3 * RATE) / RATE


def timbre_of(samples):
    samples = samples.astype(np.float32)
    return measure_timbre(samples, RATE, track_pitch(samples, RATE))


def partials(*amplitudes):
    return sum(a * np.sin(2 * np.pi * 250 * h * TIMES) for h, a in enumerate(amplitudes, 1))


def test_a_doubled_harmonic_gains_six_decibels_on_the_others():
    first, second = (timbre_of(partials(0.2, a, 0.05, 0.05)) for a in (0.1, 0.2))
    change = compare_timbres(first, second)
    assert first.harmonic_levels[1] - first.harmonic_levels[0] == approx(-6.02, abs=0.1)
    assert change.harmonic_levels[1] - change.harmonic_levels[0] == approx(6.02, abs=0.1)
    assert change.level == approx(10 * np.log10(0.085 / 0.055), abs=0.1)
    band = list(BAND_CENTRES).index(500)
    assert first.spectrum[band] == approx(10 * np.log10(0.01 / 0.055), abs=0.2)


@pytest.mark.parametrize(("rate", "f0"), [(21, 220), (35, 110), (58, 330)])
def test_a_platform_shows_as_flutter_in_loudness(rate, f0):
    shaken = tone(np.full(len(TIMES), f0)) * (1 + 0.1 * np.sin(2 * np.pi * rate * TIMES))
    flutter = timbre_of(shaken).modulation.loudness
    assert (flutter.rate, flutter.depth) == approx((rate, 10), abs=0.6)


def test_flutter_in_pitch_shows_through_a_vibrato():
    cents = 15 * np.sin(2 * np.pi * 37 * TIMES) + 50 * np.sin(2 * np.pi * 5.5 * TIMES)
    modulation = timbre_of(tone(220 * 2 ** (cents / 1200))).modulation
    assert (modulation.pitch.rate, modulation.pitch.depth) == approx((37, 15), abs=1)
    assert modulation.loudness is None


@pytest.mark.parametrize(("pitch", "vibrato"), [(40, 0), (57, 0), (69, 80)])
def test_a_voice_at_rest_has_no_flutter(pitch, vibrato):
    modulation = timbre_of(sing([(0.2, 2.5, pitch)], vibrato=vibrato)).modulation
    assert (modulation.loudness, modulation.pitch) == (None, None)


def test_silence_has_no_timbre_and_a_short_note_no_modulation():
    assert timbre_of(np.zeros(RATE)) is None
    assert timbre_of(sing([(0.1, 0.3, 60)])).modulation is None
