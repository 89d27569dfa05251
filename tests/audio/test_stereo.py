import numpy as np
import pytest
from pytest import approx

from vocaltrainer.audio.mixer import FADE_SECONDS, Mixer, Part, Playback

RATE = 48000
WIDE = np.tile(np.float32([0.1, 0.3]), (RATE, 1))
STEADY = np.full(RATE, 0.2, np.float32)


def playing(samples, pan=0.0, **options):
    mixer, part = Mixer(RATE, 0, **options), Part([(0, samples)], RATE)
    part.pan = pan
    mixer.add(Playback([part]))
    return mixer, part


def played(mixer, frames=2400, channels=2):
    block = np.empty((frames, channels), np.float32)
    mixer.fill(block, frames, None, None)
    return block


@pytest.mark.parametrize(
    ("samples", "pan", "heard"),
    [
        (STEADY, 0, [0.2, 0.2]),
        (STEADY, -1, [0.2 * 2**0.5, 0]),
        (WIDE, 0, [0.1, 0.3]),
        (WIDE, 1, [0, 0.2 * 2**0.5]),
        (5 * STEADY, 1, [0, 1]),
    ],
)
def test_each_ear_gets_its_share_and_the_canceller_their_mean(samples, pan, heard):
    mixer, _ = playing(samples, pan)
    assert played(mixer)[-1] == approx(heard, abs=1e-6)
    assert mixer.sound.read(0, 2400) == approx(np.mean(heard))


def test_a_mono_device_plays_both_channels():
    assert played(playing(WIDE)[0], channels=1) == approx(0.2)


@pytest.mark.parametrize("change", ["speakers", "pan"])
def test_the_ears_come_together_without_a_click(change):
    speakers = []
    mixer, part = playing(STEADY, -1, on_speakers=lambda: bool(speakers))
    before = played(mixer)
    if change == "speakers":
        speakers.append(True)
    else:
        part.pan = 0
    sound = np.concatenate([before, played(mixer)])
    assert sound[0, 1] == approx(0, abs=1e-6) and sound[-1, 0] == sound[-1, 1] > 0.1
    assert np.abs(np.diff(sound, axis=0)).max() < 0.3 / (FADE_SECONDS * RATE)
