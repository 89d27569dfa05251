import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import PitchTracker, VocalTrainerError, track_pitch
from vocaltrainer.pitch.classic.kernel_options import KernelOptions, read_kernel_options
from vocaltrainer.pitch.track import Track

WEIGHTS = ["flat", "linear", "xlnx", "linear,cutoff=11000"]


def partials(rate, amplitudes):
    times = np.arange(rate // 3) / rate
    return sum(size * np.sin(2 * np.pi * hz * times) for hz, size in amplitudes.items()) / 20


def heard(samples, rate, options):
    return track_pitch(samples, rate, f"kernels:{options}").between(0.1, 0.25)


@pytest.mark.parametrize("weight", [*WEIGHTS, "linear,degree=3,harmonics=8"])
@pytest.mark.parametrize(("pitch", "rate"), [(50.4, 8000), (69.2, 44100), (83.7, 96000)])
def test_a_steady_note_is_within_ten_cents(weight, pitch, rate):
    track = track_pitch(sing([(0.1, 0.4, pitch)], rate, tail=0.2), rate, f"kernels:weight={weight}")
    assert track.between(0.16, 0.34).pitch == approx(pitch, abs=0.1)
    assert not track.between(0.46, 1).voiced.any()


@pytest.mark.parametrize(("weight", "f0"), [("flat", 110), ("linear", 470), ("xlnx", 470)])
def test_a_rising_weight_prefers_a_bright_soloist_to_a_louder_bass(weight, f0):
    bass, soloist = {110 * n: 1 for n in (1, 2, 3)}, {470 * n: 0.4 for n in range(1, 7)}
    assert heard(partials(RATE, bass | soloist), RATE, f"weight={weight}").f0 == approx(
        f0, rel=0.02
    )


def test_x_ln_x_rises_faster_than_x():
    # Under x the upper tone has 0.88 of the lower's relevance, and ln x favours it 1.3 times.
    low, high = {300 * n: 1 for n in (1, 2, 3)}, {470 * n: 0.269 for n in (11, 13, 15)}
    samples = partials(RATE, low | high)
    assert heard(samples, RATE, "weight=linear").f0 == approx(300, rel=0.01)
    assert heard(samples, RATE, "weight=xlnx").f0 == approx(470, rel=0.01)


@pytest.mark.parametrize(("option", "f0"), [("", 1300), (",cutoff=10000", 470)])
def test_harmonics_above_8_khz_count_until_they_are_cut_off(option, f0):
    low, high = {470 * n: 1 for n in range(1, 5)}, {1300 * n: 1 for n in range(9, 14)}
    track = heard(partials(44100, low | high), 44100, f"weight=linear{option}")
    assert track.f0 == approx(f0, rel=0.01)


@pytest.mark.parametrize(("option", "f0"), [("harmonics=3", 300), ("harmonics=1", 600)])
def test_a_kernel_counts_no_more_harmonics_than_it_is_given(option, f0):
    samples = partials(RATE, {300: 0.7, 600: 1.2, 900: 0.7})
    assert heard(samples, RATE, option).f0 == approx(f0, rel=0.01)


def test_a_higher_degree_gathers_harmonics_that_are_out_of_place():
    samples = partials(RATE, {600 * n + 45 * (-1) ** (n // 2): 1 for n in range(1, 9)})
    narrow, wide = (heard(samples, RATE, f"degree={degree}") for degree in (0, 20))
    assert wide.f0 == approx(600, rel=0.015)
    assert narrow.confidence.max() < wide.confidence.min()


@pytest.mark.parametrize("rate", [4000, 16000, 22050, 48000])
def test_any_block_size_gives_the_same_frames_at_their_true_times(rate):
    samples = sing([(0.1, 0.5, 60), (0.5, 0.7, 62)], rate, tail=0.1)
    tracker = PitchTracker(rate, engine="kernels:weight=linear")
    blocks = [samples[:0], *np.array_split(samples, 97)]
    live = Track.join([*map(tracker.push, blocks), tracker.flush()])
    assert live.f0 == approx(track_pitch(samples, rate, "kernels:weight=linear").f0, nan_ok=True)
    assert live.times[np.argmax(live.pitch > 61)] == approx(0.5, abs=0.025)


@pytest.mark.parametrize("weight", [*WEIGHTS, "flat,degree=250"])
@pytest.mark.parametrize(("offset", "hiss"), [(0, 0), (0.2, 0), (0.1, 0.05)])
def test_silence_and_hiss_are_unvoiced(weight, offset, hiss):
    samples = np.random.default_rng(0).normal(offset, hiss, 22050)
    assert track_pitch(samples, 44100, f"kernels:weight={weight}").voiced.mean() < 0.02


def test_options_are_read_in_any_order_and_written_without_defaults():
    options = read_kernel_options("degree = 2, cutoff=24000, weight=xlnx")
    assert options == KernelOptions("xlnx", degree=2)
    assert options.engine == "kernels:weight=xlnx,degree=2"


@pytest.mark.parametrize(
    ("engine", "cause"),
    [
        ("kernels:", "no option ''"),
        ("kernels:linear", "as in kernels:weight=linear"),
        ("kernels:weight=square", "Choose from flat, linear, xlnx"),
        ("kernels:cutoff=11", "from 1000 to 24000 Hz, not '11'"),
        ("kernels:degree=-1", "degree must be a whole number from 0"),
        ("kernels:degree=1.5", "whole number"),
        ("kernels:degree=²", "whole number"),
        ("kernels:harmonics=0", "from 1 to 400"),
        ("kernels:degree=1,degree=2", "given twice"),
        ("mbe:weight=linear", "Only the engine kernels"),
    ],
)
def test_a_bad_option_is_named(engine, cause):
    with pytest.raises(VocalTrainerError, match=cause):
        PitchTracker(RATE, engine=engine)


def test_an_echo_is_refused_and_not_left_in():
    with pytest.raises(VocalTrainerError, match="echo cannot be taken out"):
        track_pitch(np.zeros(800), RATE, "kernels:weight=linear", played=np.zeros(800))
