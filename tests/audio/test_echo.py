import numpy as np
import pytest
import soundfile
import soxr
from pytest import approx

from testing import voices
from vocaltrainer.audio.echo import RATE, echo_delay
from vocaltrainer.audio.synthesis import synth

BEATS = (0.1, 0.7, 1.3, 1.9)


def at_beats(sounds, delay=0.0):
    samples = np.zeros(3 * RATE)
    for beat, sound in zip(BEATS, sounds, strict=True):
        samples[round((beat + delay) * RATE) :][: len(sound)] = sound
    return samples


COUNT_IN = at_beats([synth.click(RATE, seed=seed) for seed in range(4)])
HISS = np.random.default_rng(9).normal(0, 1e-4, 3 * RATE)


def test_the_direct_sound_is_timed_under_a_louder_wall_and_a_far_louder_singer():
    heard = -0.02 * np.roll(COUNT_IN, 800) + 0.025 * np.roll(COUNT_IN, 920)
    delay = echo_delay(COUNT_IN, heard + voices.sing([(0, 2.5, 55)], RATE))
    assert delay == approx(0.05, abs=0.001)


@pytest.mark.parametrize("seed", range(10, 20))
def test_clapping_along_is_no_echo(seed):
    claps = np.random.default_rng(seed).normal(size=(4, 400)) * np.exp(-np.arange(400) / 50)
    assert echo_delay(COUNT_IN, at_beats(claps, 0.1) + HISS) is None


def test_real_rooms_give_an_echo_and_real_singers_and_noise_none(shared_data):
    def sounds(folder):
        for path in sorted((shared_data / folder).glob("*.flac"))[:12]:
            samples, rate = soundfile.read(path, frames=80000, always_2d=True)
            yield soxr.resample(samples[:, 0], rate, RATE)[: 3 * RATE]

    for other in (*sounds("solfege"), *sounds("noise")):
        assert echo_delay(COUNT_IN, other) is None
    for room in sounds("rooms"):
        heard = np.convolve(COUNT_IN, room[: RATE // 2])[: 3 * RATE]
        for noise in sounds("noise"):
            assert echo_delay(COUNT_IN, heard / heard.std() + noise / noise.std()) is not None
