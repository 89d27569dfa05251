import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import PitchTracker, track_pitch
from vocaltrainer.pitch.track import Track

pytestmark = [
    pytest.mark.parametrize("engine", ["mbe", "kernels", "singular", "cepstrum"]),
    pytest.mark.filterwarnings("error::RuntimeWarning"),
]


@pytest.mark.parametrize("pitch", [50.4, 57, 69.2, 83.7])
def test_a_steady_note_is_within_ten_cents(engine, pitch):
    track = track_pitch(sing([(0.1, 0.5, pitch)], 44100, tail=0.2), 44100, engine)
    assert track.between(0.16, 0.44).pitch == approx(pitch, abs=0.1)
    assert not track.between(0.56, 1).voiced.any()


def test_a_step_is_stamped_at_its_true_time(engine):
    track = track_pitch(sing([(0.1, 0.5, 60), (0.5, 0.9, 62)]), RATE, engine)
    assert track.times[np.argmax(track.pitch > 61)] == approx(0.5, abs=0.025)


def test_any_block_size_gives_the_same_frames(engine):
    samples = sing([(0.1, 0.4, 55), (0.4, 0.7, 64)], vibrato=40, tail=0.1)
    tracker = PitchTracker(RATE, engine=engine)
    live = Track.join([*map(tracker.push, np.array_split(samples, 97)), tracker.flush()])
    assert live.f0 == approx(track_pitch(samples, RATE, engine).f0, nan_ok=True)


@pytest.mark.parametrize(("offset", "hiss"), [(0, 0), (0.2, 0), (0.1, 0.05)])
def test_silence_and_hiss_are_unvoiced(engine, offset, hiss):
    samples = np.random.default_rng(0).normal(offset, hiss, RATE)
    assert track_pitch(samples, RATE, engine).voiced.mean() < 0.02


def test_the_search_keeps_to_its_range(engine):
    track = track_pitch(sing([(0.1, 0.4, 50), (0.4, 0.7, 62.2)]), RATE, engine, low=60, high=64)
    assert np.nanmin(track.pitch) > 59
    assert track.between(0.46, 0.64).pitch == approx(62.2, abs=0.1)


def test_a_few_samples_give_one_unvoiced_frame(engine):
    assert list(track_pitch(np.ones(5), RATE, engine).voiced) == [False]
