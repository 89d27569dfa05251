import numpy as np
import pytest
from pytest import approx

from vocaltrainer.voice.spectrogram import spectrogram

PITCHES = np.arange(36, 120, 0.25)


@pytest.mark.parametrize(("rate", "pitch"), [(8000, 45), (48000, 69), (16000, 111.1)])
def test_a_sine_shows_at_its_pitch_level_and_time(rate, pitch):
    sine = 0.1 * np.sin(2 * np.pi * 440 * 2 ** ((pitch - 69) / 12) * np.arange(rate) / rate)
    before, during, after = spectrogram(sine, rate, np.array([-1, 0.5, 2]), PITCHES)
    assert PITCHES[during.argmax()] == approx(pitch, abs=0.5)
    assert during.max() == approx(-20, abs=0.5)
    assert max(before.max(), after.max()) == approx(-120)


def test_no_sound_gives_a_blank_picture():
    assert spectrogram(np.zeros(0), 16000, np.arange(3), PITCHES) == approx(-120)
