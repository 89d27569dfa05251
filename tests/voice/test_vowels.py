import numpy as np
import pytest
import soxr
from pytest import approx

from testing.voices import ideal_track
from testing.vowel_sounds import MAN, RATE, SONORANTS, WOMAN, sonorant, vowel
from vocaltrainer.music.note import Note
from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.voice.vowels import SONORANT, TOO_HIGH, note_vowel, read_vowel, vowel_score

A3 = 57  # 220 Hz


@pytest.mark.parametrize("name", MAN)
@pytest.mark.parametrize(("voice", "f0"), [(MAN, 110), (MAN, 220), (WOMAN, 290)])
def test_a_vowel_is_measured_and_named(name, voice, f0):
    reading = read_vowel(vowel(f0, voice[name], seconds=0.2), RATE, f0)
    assert reading.formants[:2] == approx(voice[name][:2], rel=0.1)
    assert reading.sound == name


@pytest.mark.parametrize("name", SONORANTS)
def test_l_m_and_n_are_not_vowels(name):
    assert read_vowel(sonorant(180, name), RATE, 180).sound == SONORANT


@pytest.mark.parametrize("rate", [8000, 44100, 96000])
def test_a_live_window_at_any_device_rate(rate):
    window = soxr.resample(vowel(150, MAN["e"]), RATE, rate)[-rate // 10 :]
    assert read_vowel(window, rate, 150).sound == "e"


def test_a_high_note_is_too_high_to_tell():
    reading = read_vowel(vowel(660, WOMAN["a"]), RATE, 660)
    assert (reading.sound, reading.formants, reading.title) == (TOO_HIGH, (), "too high to tell")


def test_there_is_no_reading_without_a_voice():
    assert read_vowel(vowel(150, MAN["a"]), RATE, np.nan) is None
    assert read_vowel(np.zeros(1600), RATE, 150) is None
    assert read_vowel(np.zeros(0), RATE, 150) is None


def test_the_consonant_does_not_name_a_syllable():
    samples = np.concatenate([sonorant(220, "m", seconds=0.12), vowel(220, MAN["o"])])
    note = Note(0, 0.62, A3)
    assert note_vowel(samples, RATE, ideal_track([note]), note).sound == "o"


def held(sounds, named, pitch=A3):
    notes = [Note(i / 2, (i + 1) / 2, pitch) for i in range(len(sounds))]
    result = Result(0, 0, 0, tuple(NoteResult(note, note) for note in notes))
    return vowel_score(np.concatenate(sounds), RATE, ideal_track(notes), result, named)


def test_the_score_is_the_share_of_the_take_on_the_named_vowel():
    a, i = vowel(220, MAN["a"]), vowel(220, MAN["i"])
    assert held([a, a], "a") == 100
    assert held([a, a, i, sonorant(220, "m")], "a") == 50


def test_there_is_no_score_when_nothing_can_be_told():
    assert held([vowel(880, WOMAN["a"])], "a", pitch=81) is None
    assert held([vowel(220, MAN["a"])], "") is None
