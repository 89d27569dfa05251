import numpy as np
import pytest

from vocaltrainer import track_pitch
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.parts import piano_part
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz, to_pitch
from vocaltrainer.music.tuning import Tuning

RATE = 48000
SOUNDS = {
    "piano": lambda pitch, rate=RATE: synth.piano(pitch, 1, rate)[:rate],
    "drone": lambda pitch, rate=RATE: synth.drone(pitch, rate)[:rate],
}
each_sound = pytest.mark.parametrize("sound", SOUNDS.values(), ids=SOUNDS)


def on_laptop(samples):
    """Return the sound through a speaker that falls by 48 dB an octave below 300 Hz."""
    hz = np.fft.rfftfreq(len(samples), 1 / RATE)
    gain = hz**8 / np.hypot(hz**8, 300.0**8)
    return np.fft.irfft(np.fft.rfft(samples) * gain, len(samples)).astype(np.float32)


def decibels(samples):
    return 20 * np.log10(samples.std())


def played(notes):
    part = piano_part(notes, Tuning(), RATE)
    mix = np.zeros(part.length, np.float32)
    part.add_to(mix, 0)
    return mix


@each_sound
def test_most_of_a_low_note_comes_through_a_small_speaker(sound):
    assert on_laptop(sound(48)).var() > 0.55 * sound(48).var()


@each_sound
@pytest.mark.parametrize("speaker", [on_laptop, np.asarray], ids=["laptop", "headphones"])
def test_notes_are_evenly_loud_from_e2_to_c6(sound, speaker):
    levels = [decibels(speaker(sound(pitch))[: RATE // 2]) for pitch in range(40, 85)]
    assert np.ptp(levels) < 3


@each_sound
@pytest.mark.parametrize("pitch", [36, 40, 45, 48, 52.3, 57, 62, 69, 76, 84])
def test_a_note_is_tracked_in_tune_and_in_its_octave(sound, pitch):
    for samples in [sound(pitch)] + [on_laptop(sound(pitch))] * (pitch >= 45):
        cents = 100 * (track_pitch(samples, RATE).between(0.1, 0.9).pitch - pitch)
        assert np.abs(cents).max() < 10
        assert abs(np.median(cents)) < 1


@each_sound
@pytest.mark.parametrize("rate", [8000, 44100])
@pytest.mark.parametrize("pitch", [0, 21, 60, 108, 140])
def test_any_pitch_at_any_rate_leaves_room_in_the_mix(sound, rate, pitch):
    samples = sound(pitch, rate)
    assert samples.dtype == np.float32
    assert np.abs(samples).max() < 0.7


@pytest.mark.parametrize("start", [0.2, 2.0])
def test_noise_lies_between_the_partials_and_fades_with_them(start):
    samples = synth.piano(57, 3, RATE)[round(start * RATE) :][: RATE // 2]
    power = np.abs(np.fft.rfft(samples * np.blackman(len(samples)))) ** 2
    hz = np.fft.rfftfreq(len(samples), 1 / RATE)
    between = np.abs((hz + 110) % 220 - 110) > 22  # four fifths of the band
    noise = power[between & (hz > 300) & (hz < 4000)].sum() / 0.8
    assert 10 * np.log10(noise / power.sum()) == pytest.approx(-32, abs=1.5)
    assert power[between & (hz > 4200)].sum() < noise / 100


def test_a_note_is_the_same_each_time_and_ends_in_silence():
    first, second = (synth.piano(60, 1, RATE, 67) for _ in range(2))
    assert np.array_equal(first, second)
    assert first[0] == first[-1] == 0


def test_a_slide_wanders_a_few_cents_about_its_line():
    samples = synth.piano(69, 4, RATE, 72)
    hz = np.fft.fftfreq(len(samples), 1 / RATE)
    fundamental = np.fft.ifft(np.fft.fft(samples) * ((hz > 380) & (hz < 600)))
    phase = np.unwrap(np.angle(fundamental))[:: RATE // 20]
    times = (np.arange(len(phase) - 1) + 0.5) / 20
    cents = (100 * (to_pitch(np.diff(phase) * 20 / (2 * np.pi)) - 69 - 0.75 * times))[4:76]
    assert cents.std() == pytest.approx(6, abs=1.5)
    assert abs(cents.mean()) < 1
    assert 1 <= np.argmax(np.abs(np.fft.rfft(cents))) * 20 / len(cents) <= 3.1


def test_the_drone_loops_without_a_seam():
    tone = synth.drone(50, RATE)
    periods = len(tone) / RATE * to_hz(50.0)
    assert periods == pytest.approx(round(periods), abs=0.01)
    assert abs(tone[0] - tone[-1]) <= np.abs(np.diff(tone)).max()


@pytest.mark.parametrize(("velocity", "gain"), [(45, 0.5), (90, 1), (127, 1), (1, 0.3)])
def test_a_soft_note_is_played_softly_but_never_lost(velocity, gain):
    plain, marked = played([Note(0, 1, 60)]), played([Note(0, 1, 60, velocity=velocity)])
    assert marked.std() / plain.std() == pytest.approx(gain)
