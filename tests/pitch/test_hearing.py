"""What the two masking engines hear, and what they leave out."""

import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, contour, sing
from vocaltrainer import track_pitch
from vocaltrainer.music.pitch import to_hz, to_pitch

both_engines = pytest.mark.parametrize("engine", ["masking", "templates"])


def partials(f0, amplitudes, seconds):
    phase = 2 * np.pi * f0 * np.arange(int(seconds * RATE)) / RATE
    return sum(size * np.sin(n * phase + n) for n, size in enumerate(amplitudes, 1))


def hiss(seconds, level):
    return np.random.default_rng(1).normal(0, level, int(seconds * RATE))


def hum(mains, seconds):
    return partials(mains, 0.003 / np.arange(1, 8), seconds) + hiss(seconds, 0.0003)


@both_engines
@pytest.mark.parametrize("pitch", [29, 33.4, 40, 47.7, 60, 69.25, 81, 90.5, 96])
def test_steady_tones_from_f1_to_c7_are_within_2_cents(engine, pitch):
    track = track_pitch(sing([(0.3, 0.9, pitch)]), RATE, engine)
    assert track.between(0.5, 0.75).pitch == approx(pitch, abs=0.02)


@both_engines
@pytest.mark.parametrize("pitch", [36, 40, 45])
def test_a_bass_with_little_fundamental_does_not_jump_an_octave(engine, pitch):
    samples = partials(to_hz(pitch), [0.005, 0.1, 0.08, 0.06, 0.05, 0.04, 0.03, 0.02], 1)
    assert track_pitch(samples, RATE, engine).between(0.2, 0.9).pitch == approx(pitch, abs=0.05)


@both_engines
def test_vibrato_is_followed_in_time(engine):
    notes = [(0.1, 1.5, 64)]
    heard = track_pitch(sing(notes, vibrato=80), RATE, engine).between(0.3, 1.3)
    sung = contour(notes, vibrato=80)[np.round(heard.times * RATE).astype(int)]
    assert heard.pitch == approx(to_pitch(sung), abs=0.06)


@both_engines
@pytest.mark.parametrize("pitch", [98, 101, 105, 108])
def test_a_voice_above_the_range_is_not_folded_down(engine, pitch):
    assert not track_pitch(sing([(0.2, 1, pitch)]), RATE, engine).between(0.25, 0.95).voiced.any()


@both_engines
def test_a_narrow_search_keeps_only_the_notes_inside_it(engine):
    track = track_pitch(sing([(0.1, 0.6, 55), (0.7, 1.2, 79)]), RATE, engine, low=48, high=67)
    assert track.between(0.2, 0.5).pitch == approx(55, abs=0.02)
    assert not track.between(0.8, 1.1).voiced.any()


@pytest.mark.parametrize("pitch", [26, 103])
def test_templates_reach_beyond_the_learned_range(pitch):
    track = track_pitch(sing([(0.1, 1, pitch)]), RATE, "templates", low=21, high=108)
    assert track.between(0.3, 0.8).pitch == approx(pitch, abs=0.1)


@both_engines
@pytest.mark.parametrize(
    "samples",
    [np.zeros(4 * RATE), hiss(4, 0.02) + 0.1, hum(50, 4), hum(60, 4), 30 * hum(120, 4)],
    ids=["zeros", "hiss", "50 Hz", "60 Hz", "loud buzz"],
)
def test_silence_hiss_and_mains_hum_draw_no_trace(engine, samples):
    assert not track_pitch(samples, RATE, engine).between(2, 3.9).voiced.any()


@both_engines
@pytest.mark.parametrize(("mains", "pitch"), [(60, 45), (60, 47), (50, 43), (50, 31)])
def test_a_low_note_is_tracked_over_hum(engine, mains, pitch):
    track = track_pitch(sing([(3, 6, pitch)]) + hum(mains, 6.5), RATE, engine)
    assert track.between(3.15, 5.9).pitch == approx(pitch, abs=0.1)


@pytest.mark.parametrize("pitch", [40, 57, 69, 88])
@pytest.mark.parametrize("amplitudes", [[0.2], [0.2, 0.03, 0.01], 0.1 / np.arange(1, 7)])
def test_a_note_held_for_20_seconds_does_not_fade_into_the_background(pitch, amplitudes):
    samples = partials(to_hz(pitch), amplitudes, 20) + hiss(20, 0.001)
    assert track_pitch(samples, RATE).between(0.2, 19.9).pitch == approx(pitch, abs=0.05)


def test_the_microphones_gain_changes_only_the_level():
    samples = sing([(0.2, 1, 60)], vibrato=50)
    loud, faint = track_pitch(samples, RATE), track_pitch(samples / 10, RATE)
    assert faint.f0 == approx(loud.f0, rel=1e-3, nan_ok=True)
    assert faint.between(0.3, 0.9).level == approx(loud.between(0.3, 0.9).level - 20, abs=0.01)


def test_a_soft_note_after_a_loud_one_is_heard():
    samples = np.concatenate((sing([(0.1, 1.5, 60)], level=0.9), sing([(0, 1, 64)], level=0.02)))
    assert track_pitch(samples, RATE).between(2.1, 2.9).pitch == approx(64, abs=0.02)


def test_a_voice_is_followed_in_noise_as_loud_as_itself():
    samples = sing([(1, 2, 55)], vibrato=20)
    track = track_pitch(samples + hiss(2.5, samples[RATE : 2 * RATE].std()), RATE)
    assert track.between(1.1, 1.9).pitch == approx(55, abs=0.35)
    assert not track.between(0.1, 0.9).voiced.any()


@pytest.mark.parametrize("pitch", [45, 52, 57, 64, 69, 76])
def test_a_dead_steady_note_is_heard_though_it_sounds_as_the_file_begins(pitch):
    note = partials(to_hz(pitch), 0.1 / np.arange(1, 9), 2) + hiss(2, 0.0001)
    track = track_pitch(note, RATE).between(0.1, 1.9)
    assert np.mean(np.abs(to_pitch(track.f0) - pitch) < 0.05) > 0.98
