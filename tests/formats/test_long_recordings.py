"""A recording is read in blocks: the same results, in memory that does not follow its rate."""

import tracemalloc
from dataclasses import fields
from functools import partial

import numpy as np
import pytest
import soundfile
import soxr
from pytest import approx

from testing.voices import RATE, sing
from vocaltrainer import VocalTrainerError, load_exercise, read_audio, track_pitch
from vocaltrainer.classroom.files.sound_coding import decode_sound, encode_file
from vocaltrainer.cli.main import main
from vocaltrainer.formats.sound import decoded, decoders, samples
from vocaltrainer.formats.sound.songs import exercise_from_song, separate_file
from vocaltrainer.formats.sound.tracks import open_take, track_file
from vocaltrainer.music.singer import Singer
from vocaltrainer.pitch.echo.voice import voice_alone
from vocaltrainer.pitch.track import Track
from vocaltrainer.practice.take.from_file import score_recording
from vocaltrainer.store.history import Store
from vocaltrainer.ui.studio.subject import file_subject

FAST = 192_000
VOICE = sing([(0.2, 0.8, 60), (0.9, 1.5, 64)], vibrato=30)  # two seconds


def recording(path, rate, seconds=2):
    soundfile.write(path, np.tile(soxr.resample(VOICE, RATE, rate), seconds // 2), rate)
    return path


def peak_bytes(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def assert_same(track, other):
    for field in fields(Track):
        np.testing.assert_array_equal(
            getattr(track, field.name), getattr(other, field.name), strict=True
        )


def command(*words):
    def run(path):
        assert main([word.format(path) for word in words]) == 0

    return run


@pytest.mark.parametrize(
    "read",
    [
        command("transcribe", "{}", "--output", "{}.mid"),
        command("pitch", "{}", "--output", "{}.csv"),
        command("score", "five-note-scale", "{}"),
        command("score", "five-note-scale", "{}", "--save"),
        command("score", "five-note-scale", "{}", "--played", "{}.copy"),
        command("analyze", "{}"),
        load_exercise,
        encode_file,
        file_subject,
    ],
    ids=["transcribe", "pitch", "score", "save", "played", "analyze", "lesson", "class", "studio"],
)
def test_a_fast_recording_is_never_held_at_its_own_rate(tmp_path, read):
    short, long = (recording(tmp_path / f"{seconds}.wav", FAST, seconds) for seconds in (2, 8))
    for path in (short, long):
        path.with_suffix(".wav.copy").write_bytes(path.read_bytes())
    read(short)  # loads whatever is loaded once
    growth = peak_bytes(partial(read, long)) - peak_bytes(partial(read, short))
    assert growth < 0.6 * 6 * FAST * 4  # of the bytes that six seconds more would take


@pytest.mark.parametrize(("name", "rate"), [("a.wav", 44100), ("a.flac", FAST), ("a.mp3", 22050)])
def test_blocks_give_the_frames_of_the_whole_file(tmp_path, monkeypatch, name, rate):
    """The hum is known only after a second, and the miswired channel only from the last notes."""
    voice = np.pad(soxr.resample(VOICE, RATE, rate), (2 * rate, 0))
    hum = 0.01 * np.sin(2 * np.pi * 100 * np.arange(len(voice)) / rate)
    soundfile.write(tmp_path / name, np.c_[hum + voice, hum - voice / 2], rate)
    monkeypatch.setattr(decoders, "BLOCK_FRAMES", 4099)
    shares = []
    track = track_file(tmp_path / name, progress=shares.append)
    assert_same(track, track_pitch(*read_audio(tmp_path / name)))
    assert np.median(track.between(2.3, 2.7).pitch) == approx(60, abs=0.3)
    assert shares == sorted(shares) and shares[-1] == 1


@pytest.mark.parametrize("played_seconds", [1.3, 9])
def test_an_echo_is_taken_out_as_from_the_whole_file(tmp_path, played_seconds):
    played = np.random.default_rng(0).normal(0, 0.1, round(played_seconds * 22050)).astype("f4")
    soundfile.write(tmp_path / "played.wav", played, 22050, "FLOAT")
    played = soxr.resample(played, 22050, 32000)
    heard = np.tile(soxr.resample(VOICE, RATE, 32000), 2)[:-999]
    heard[900 : 900 + len(played)] += 0.3 * played[: len(heard) - 900]
    soundfile.write(tmp_path / "take.wav", heard, 32000, "FLOAT")
    take = open_take(tmp_path / "take.wav", with_sound=True, played=tmp_path / "played.wav")
    voice, track = voice_alone(heard, played, 32000)
    np.testing.assert_allclose(take.samples, voice, atol=1e-4)
    np.testing.assert_allclose(take.track.f0, track.f0, rtol=1e-4)
    assert take.seconds == len(heard) / 32000


@pytest.mark.parametrize(
    ("rate", "room", "kept"),
    [(44100, 1e9, 44100), (FAST, 1e9, 48000), (44100, 50_000, 24000), (8000, 1, 8000)],
)
def test_a_take_is_saved_at_the_best_rate_that_fits(tmp_path, home, monkeypatch, rate, room, kept):
    monkeypatch.setattr(samples, "HELD_SAMPLES", room)
    path, store = recording(tmp_path / "take.wav", rate), Store(home)
    take = score_recording(store, Singer(), None, path)
    sound, saved_rate = store.audio(take.id)
    assert saved_rate == kept
    np.testing.assert_allclose(sound, soxr.resample(*read_audio(path), kept), atol=1e-3)


def test_a_file_that_does_not_give_its_length_is_measured(tmp_path, monkeypatch):
    monkeypatch.setattr(samples, "HELD_SAMPLES", 50_000)
    content = bytearray(recording(tmp_path / "piped.flac", 48000).read_bytes())
    content[22:26] = bytes(4)  # the count of samples, which an encoder leaves out in a pipe
    (tmp_path / "piped.flac").write_bytes(content)
    assert samples.held_audio(tmp_path / "piped.flac")[1] == 24000


def test_a_fast_recording_travels_whole_at_48_khz(tmp_path):
    sound, rate = decode_sound(encode_file(recording(tmp_path / "teacher.wav", FAST)))
    assert (len(sound), rate) == (2 * 48000, 48000)


def test_a_fast_backing_is_kept_at_48_khz(tmp_path):
    with decoded.decoded(recording(tmp_path / "band.wav", FAST)) as sound:
        assert sound.rate == 48000
        kept = sound.read(0, sound.frames)[:, 0]
    np.testing.assert_allclose(kept, soxr.resample(VOICE, RATE, 48000), atol=1e-3)


def test_with_no_disk_a_long_backing_is_refused_beforehand(tmp_path, monkeypatch):
    monkeypatch.setattr(decoded, "KEPT_BYTES", 2 * 60 * 8000 * 2)
    soundfile.write(tmp_path / "band.wav", np.zeros(121 * 8000), 8000)
    with (
        pytest.raises(VocalTrainerError, match="the limit is 2 minutes"),
        decoded.decoded(tmp_path / "band.wav"),
    ):
        pass


def test_a_fast_song_is_separated_at_its_own_rate_in_little_more_memory(tmp_path):
    solo, minus = tmp_path / "solo.wav", tmp_path / "minus.wav"
    usual, fast = (recording(tmp_path / f"{rate}.wav", rate) for rate in (48000, FAST))
    separate_file(usual, solo, minus)
    peaks = [peak_bytes(partial(separate_file, path, solo, minus)) for path in (usual, fast)]
    assert peaks[1] < 1.5 * peaks[0]
    (mix, _), (voice, rate), (band, _) = map(read_audio, (fast, solo, minus))
    assert rate == FAST and band.std() < mix.std() / 3
    np.testing.assert_allclose(voice + band, mix, atol=1e-4)


def test_a_song_too_fast_for_flac_becomes_an_exercise(tmp_path):
    exercise = exercise_from_song(recording(tmp_path / "song.wav", 768_000), tmp_path)
    assert soundfile.info(exercise.backing.path).samplerate == 48000


@pytest.mark.parametrize(("hours", "container"), [(1, "WAV"), (3, "RF64")])
def test_sound_beyond_four_gigabytes_is_written_as_rf64(tmp_path, hours, container):
    with samples.writing_audio(tmp_path / "minus.wav", FAST, 2, seconds=3600 * hours) as write:
        write(np.zeros((100, 2)))
    assert soundfile.info(tmp_path / "minus.wav").format == container


def test_joined_ogg_files_are_not_read_whole(tmp_path):
    def read(seconds):
        noise = np.random.default_rng(0).normal(0, 0.1, seconds * 48000)
        samples.write_audio(tmp_path / "link.ogg", noise, 48000)
        link = (tmp_path / "link.ogg").read_bytes()
        (tmp_path / "joined.ogg").write_bytes(2 * link)
        blocks = samples.audio_blocks(tmp_path / "joined.ogg")
        assert sum(map(len, blocks)) == approx(2 * len(noise), rel=0.01)
        return np.array([peak_bytes(lambda: sum(map(len, blocks))), len(link)])

    more_memory, more_file = read(30) - read(5)
    assert more_memory < more_file / 2
