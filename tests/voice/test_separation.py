import numpy as np
import pytest

from testing.voices import RATE, sing
from tests.voice.bands import error_db, song
from vocaltrainer.voice import separation
from vocaltrainer.voice.separation import separate, separate_blocks


@pytest.mark.parametrize("rate", [8000, 44100])
def test_the_voice_comes_out_of_a_chord_as_loud(rate):
    voice, band = song(rate)
    solo, minus = separate(voice + band, rate)
    assert error_db(voice, solo) < -6
    assert np.allclose(solo + minus, voice + band, atol=1e-6)


def test_a_lone_straight_voice_is_all_soloist():
    voice = sing([(0.5, 2, 60), (2, 3.5, 64)])
    assert error_db(voice, separate(voice, RATE)[0]) < -10


def test_stereo_stays_stereo_and_helps():
    voice, band = song()
    centred, aside = np.outer(voice, (1, 1)), np.outer(band, (1.4, 0.2))
    in_mono = error_db(voice, separate(voice + band, RATE)[0])
    assert error_db(centred, separate(centred + aside, RATE)[0]) < in_mono - 1


def test_a_long_mix_is_separated_in_passages_before_it_has_all_been_read(monkeypatch):
    monkeypatch.setattr(separation, "PASSAGE_SECONDS", 5)
    voice, band = song(repeats=4)
    blocks = iter(np.array_split((voice + band)[:, None], 37))
    parts = separate_blocks(blocks, RATE)
    first = next(parts)
    assert blocks.__length_hint__() > 0
    solo = np.concatenate([solo for solo, _ in (first, *parts)])
    assert error_db(voice, solo[:, 0]) < -6


@pytest.mark.parametrize("shape", [(0,), (1,), (100, 2), (3000, 6)])
@pytest.mark.parametrize("level", [0, 1e-9, 0.3])
def test_silence_and_scraps_keep_their_shape(shape, level):
    mix = np.random.default_rng(0).normal(0, level, shape).astype(np.float32)
    solo, minus = separate(mix, 48000)
    assert solo.shape == minus.shape == shape
    assert np.isfinite(solo).all()
