import numpy as np
import pytest
from pytest import approx

from testing.rig.fake import FakeDevice, wait_until
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.practice.live.calibration import measure_claps, measure_loop
from vocaltrainer.store.settings import Settings


@pytest.mark.parametrize("decibels", [-40, -20, -3])
def test_any_level_gives_one_answer(room, decibels):
    room.bleed, room.noise, room.delay = 10 ** (decibels / 20) / synth.RUSTLE_PEAK, 1e-3, 0.123
    found = measure_loop(room.live_audio())
    assert found.delay == approx(0.123, abs=0.002) and found.hears_speakers


def break_up(room, monkeypatch, rounds):
    """In so many rounds sound is lost, and the delay grows."""
    room.bleed, rustle = 0.3, synth.rustle

    def broken(rate, number):
        if number < rounds:
            room.delay += 0.05
            room.lose("input", 0.1)
        return rustle(rate, number)

    monkeypatch.setattr(synth, "rustle", broken)


def test_a_round_in_which_sound_was_lost_does_not_count(room, monkeypatch):
    break_up(room, monkeypatch, 3)
    assert measure_loop(room.live_audio()).delay == approx(0.25, abs=0.002)


def test_sound_that_keeps_breaking_up_is_named_as_the_cause(room, monkeypatch):
    break_up(room, monkeypatch, 99)
    with pytest.raises(VocalTrainerError, match="breaking up"):
        measure_loop(room.live_audio())


@pytest.mark.parametrize("measure", [measure_loop, measure_claps])
def test_hearing_only_noise_is_a_plain_failure(room, measure):
    room.noise = 0.05
    with pytest.raises(VocalTrainerError, match=r"did not hear|No steady claps"):
        measure(room.live_audio())


def test_claps_give_the_delay_of_headphones_despite_one_missed_and_one_astray(room):
    room.delay, rate = 0.33, 16000
    clap = np.random.default_rng(0).normal(0, 0.2, 800) * np.exp(-np.arange(800) / 100)
    claps = np.zeros(10 * rate, np.float32)
    for beat, error in zip(range(5, 12), (0.02, -0.02, 0.01, 0.2, -0.01, 0.03, -0.03), strict=True):
        claps[round((0.8 * beat + error) * rate) :][:800] = clap
    live_audio = room.live_audio()
    room.on_next_sound(lambda heard: room.sing(claps, rate, at=heard))
    found = measure_claps(live_audio)
    assert found.delay == approx(0.33, abs=0.005)
    assert (found.method, found.hears_speakers) == ("claps", False)


def test_the_measured_delay_wins_and_is_kept_for_each_pair_of_devices(room):
    room.bleed, room.claimed_delay, room.delay = 0.3, 0.015, 0.07
    live_audio, settings = room.live_audio(), Settings()
    assert live_audio.delay == approx(0.015)

    def make_default(name):
        room.devices[1] = FakeDevice(name, outputs=2)
        live_audio.rescan()
        wait_until(
            lambda: (
                live_audio.device_names[1] == name
                and live_audio.capture
                and not live_audio.connecting
            )
        )

    def calibrate():
        found = measure_loop(live_audio)
        return live_audio.calibrated(settings, found.delay, found.hears_speakers, found.method)

    live_audio.start(settings := calibrate())
    make_default("Bluetooth")
    assert live_audio.delay == approx(0.015)
    room.delay = 0.33
    live_audio.start(settings := calibrate())
    assert live_audio.delay == approx(0.33, abs=0.002)
    make_default("Speakers")
    assert live_audio.delay == approx(0.07, abs=0.002)
