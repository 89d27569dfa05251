import numpy as np
import pytest
from pytest import approx

from testing.rough_vowels import rough_vowel
from testing.voices import RATE, ideal_track, sing
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.voice.quality import voice_quality

A2 = [Note(0, 2.5, 45)]  # 110 Hz


def measured(jitter, shimmer, clear_db):
    return voice_quality(rough_vowel(110, jitter, shimmer, clear_db), RATE, ideal_track(A2))


def test_jitter_is_the_mean_change_of_period():
    assert measured(1, 0, 60).jitter == approx(1, rel=0.2)


def test_shimmer_is_the_mean_change_of_strength():
    assert measured(0, 5, 60).shimmer == approx(5, rel=0.2)


@pytest.mark.parametrize("clear_db", [10, 20, 30])
def test_harmonicity_is_the_voice_over_the_noise(clear_db):
    assert measured(0, 0, clear_db).harmonicity == approx(clear_db, abs=1)


def test_rumble_is_not_taken_for_hoarseness():
    vowel = rough_vowel(110, 0, 0, 30)
    rumble = 0.1 * np.sin(2 * np.pi * 18 * np.arange(len(vowel)) / RATE)
    assert voice_quality(vowel + rumble, RATE, ideal_track(A2)).harmonicity == approx(30, abs=1)


def test_a_drift_is_unsteady_and_vibrato_is_not():
    held, drifting = [Note(0, 3, 57)], [Note(0, 3, 57, end_pitch=58)]
    vibrato = voice_quality(sing(held, vibrato=60), RATE, ideal_track(held, vibrato=60))
    assert vibrato.wander < 2
    spanned = 100 * (3 - 0.5 - 0.36) / 3  # cents, less the edges and the smoothing
    drift = voice_quality(sing(drifting), RATE, ideal_track(drifting))
    assert drift.wander == approx(spanned / 12**0.5, rel=0.05)


def test_a_short_or_clipped_note_is_refused():
    short = [Note(0, 1, 57)]
    with pytest.raises(VocalTrainerError, match="No held note"):
        voice_quality(sing(short), RATE, ideal_track(short))
    with pytest.raises(VocalTrainerError, match="too loud"):
        voice_quality(np.clip(sing(A2, level=3), -1, 1), RATE, ideal_track(A2))
