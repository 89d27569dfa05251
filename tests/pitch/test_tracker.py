import numpy as np
import pytest
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import PitchTracker, VocalTrainerError, track_pitch
from vocaltrainer.pitch.track import Track

TUNE = [(0.2, 0.7, 57), (0.7, 1.2, 64)]


def live(samples, rate, block, **options):
    tracker = PitchTracker(rate, **options)
    pieces = [tracker.push(samples[i : i + block]) for i in range(0, len(samples), block)]
    return Track.join([*pieces, tracker.flush()])


@pytest.mark.parametrize("engine", ["masking", "templates", "binary"])
@pytest.mark.parametrize(("rate", "block"), [(16000, 37), (44100, 441), (8000, 4001), (96000, 999)])
def test_any_block_size_gives_the_frames_of_the_whole_file(engine, rate, block):
    samples = sing([*TUNE, (1.5, 2.3, 50)], rate, vibrato=40)
    whole, pieces = track_pitch(samples, rate, engine), live(samples, rate, block, engine=engine)
    assert whole.voiced.sum() > 150
    for name in ("times", "f0", "confidence", "level", "bands"):
        assert getattr(pieces, name) == approx(getattr(whole, name), abs=1e-4, nan_ok=True)


@pytest.mark.parametrize("rate", [8000, 11025, 22050, 44100, 44101, 48000, 96000, 192000])
def test_every_rate_gives_the_same_pitch_at_the_same_time(rate):
    track = track_pitch(sing(TUNE, rate), rate)
    assert track.between(0.3, 0.6).pitch == approx(57, abs=0.02)
    assert track.times[np.argmax(track.pitch > 60)] == approx(0.7, abs=0.015)


@pytest.mark.parametrize("rate", [8000, 16000, 44100, 48000])
def test_no_frame_waits_more_than_50_ms(rate):
    tracker, block, waits = PitchTracker(rate), rate // 400, []
    for n in range(1, 200):
        waits.extend(n * block / rate - tracker.push(np.zeros(block)).times)
    assert 0.04 < max(waits) <= 0.05


@pytest.mark.parametrize(("samples", "frames"), [(0, 0), (1, 1), (160, 1), (161, 2), (16000, 100)])
def test_there_is_a_frame_each_10_ms_up_to_the_end(samples, frames):
    assert track_pitch(np.zeros(samples), RATE).times == approx(np.arange(frames) / 100)


def test_a_flushed_tracker_starts_afresh():
    tracker, samples = PitchTracker(RATE), sing(TUNE)
    first, second = (Track.join([tracker.push(samples), tracker.flush()]) for _ in range(2))
    assert second.times == approx(first.times)
    assert second.f0 == approx(first.f0, nan_ok=True)


@pytest.mark.parametrize(
    "convert",
    [
        lambda x: (x * 32767).astype(np.int16),
        lambda x: (x * 127 + 128.5).astype(np.uint8),
        lambda x: x.astype(np.float64).tolist(),
        lambda x: x[:, None],
        lambda x: np.stack((0 * x, 2 * x), axis=1),
    ],
)
def test_integers_lists_and_channels_are_heard_like_mono_floats(convert):
    samples = sing(TUNE)
    plain, other = (track_pitch(x, RATE).between(0.3, 0.6) for x in (samples, convert(samples)))
    assert other.pitch == approx(57, abs=0.02)
    assert other.level == approx(plain.level, abs=0.2)


@pytest.mark.parametrize("rubbish", [np.nan, np.inf, 1e29, 3e4])
def test_a_drivers_rubbish_does_not_spoil_what_follows(rubbish):
    samples = sing([(0.5, 1.5, 57)], 48000)
    samples[100:5000:7] = rubbish
    track = track_pitch(samples, 48000)
    assert track.between(0.7, 1.4).pitch == approx(57, abs=0.02)
    assert np.isfinite(track.level).all()


def test_the_callers_block_may_be_reused():
    tracker, samples, block, pieces = PitchTracker(RATE), sing(TUNE), np.empty(100, np.float32), []
    for part in samples.reshape(-1, 100):
        block[:] = part
        pieces.append(tracker.push(block))
    assert Track.join(pieces).between(0.3, 0.6).pitch == approx(57, abs=0.02)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"rate": 0}, "sample rate"),
        ({"rate": float("nan")}, "sample rate"),
        ({"rate": "16000"}, "sample rate"),
        ({"engine": "yin"}, "masking, templates"),
        ({"low": 70, "high": 60}, "search range"),
        ({"low": 200, "high": 800}, "29 to 96"),
        ({"samples": np.zeros((2, 1000))}, "column for each channel"),
        ({"samples": "take.wav"}, "real numbers"),
    ],
)
def test_bad_arguments_get_one_line_that_names_the_cause(arguments, cause):
    with pytest.raises(VocalTrainerError, match=cause):
        track_pitch(**{"samples": np.zeros(10), "rate": RATE} | arguments)


def test_progress_rises_to_one_and_can_cancel():
    shares = []
    track_pitch(np.zeros(5 * RATE), RATE, progress=shares.append)
    assert len(shares) > 1
    assert shares == sorted(shares)
    assert shares[-1] == 1

    def cancel(_):
        raise InterruptedError

    with pytest.raises(InterruptedError):
        track_pitch(np.zeros(5 * RATE), RATE, progress=cancel)
