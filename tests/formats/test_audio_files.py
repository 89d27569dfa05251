import numpy as np
import pytest
import soundfile
from pytest import approx

from testing.phone import write_m4a
from vocaltrainer import VocalTrainerError, read_audio
from vocaltrainer.formats import limits
from vocaltrainer.formats.sound.samples import audio_blocks, is_audio, write_audio

RATE = 48000
TONE = (0.5 * np.sin(2 * np.pi * 440 * np.arange(2 * RATE) / RATE)).astype(np.float32)
HISS = np.random.default_rng(1).normal(0, 0.01, len(TONE))


def assert_is_the_tone(samples, rate):
    assert (samples.dtype, samples.ndim, rate) == (np.float32, 1, RATE)
    assert len(samples) / rate == approx(2, abs=0.06)
    assert np.argmax(np.abs(np.fft.rfft(samples[:RATE]))) == 440
    assert samples.std() == approx(TONE.std(), rel=0.1)


@pytest.mark.parametrize(
    ("container", "coding"),
    [
        *(("WAV", coding) for coding in ("PCM_U8", "PCM_24", "FLOAT", "ULAW", "IMA_ADPCM")),
        *((container, "PCM_16") for container in ("WAVEX", "RF64", "W64", "AIFF", "CAF", "FLAC")),
        ("MP3", "MPEG_LAYER_III"),
        ("OGG", "VORBIS"),
        ("OGG", "OPUS"),
    ],
)
def test_each_form_is_known_by_its_content(tmp_path, container, coding):
    path = tmp_path / "запись.raw"
    soundfile.write(path, TONE, RATE, coding, format=container)
    assert_is_the_tone(*read_audio(path))


def test_a_phone_recording_is_read(tmp_path):
    write_m4a(tmp_path / "memo.wav", np.stack([0 * TONE, TONE]), RATE)
    assert_is_the_tone(*read_audio(tmp_path / "memo.wav"))


def test_a_title_in_a_code_page_does_not_stop_a_recording(tmp_path):
    path = tmp_path / "memo.m4a"
    write_m4a(path, TONE, RATE, title="Pesnya")
    assert b"Pesnya" in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(b"Pesnya", "Песня!".encode("cp1251")))
    assert_is_the_tone(*read_audio(path))


@pytest.mark.parametrize(
    "channels",
    [(TONE, TONE), (TONE, 0 * TONE), (HISS, TONE), (TONE, -TONE), (HISS, HISS, TONE, HISS)],
    ids=["both", "left", "right", "antiphase", "third of four"],
)
def test_the_voice_comes_whole_from_any_channels(tmp_path, channels):
    path = tmp_path / "take.wav"
    soundfile.write(path, np.stack(channels, axis=1), RATE, "FLOAT")
    assert np.abs(read_audio(path)[0] - TONE).max() < 1e-6


def test_blocks_add_up_to_the_whole_and_progress_reaches_the_end(tmp_path):
    path, shares = tmp_path / "take.flac", []
    write_audio(path, np.stack([TONE, -TONE], axis=1), RATE)
    blocks = list(audio_blocks(path, progress=shares.append))
    assert len(blocks) > 1
    assert np.array_equal(np.concatenate(blocks), read_audio(path)[0])
    assert (shares, shares[-1]) == (sorted(shares), 1)


def test_a_recording_whose_header_was_never_finished_is_read(tmp_path):
    path = tmp_path / "crashed.wav"
    write_audio(path, TONE, RATE)
    whole = path.read_bytes()
    path.write_bytes(whole[:4] + bytes(4) + whole[8:40] + bytes(4) + whole[44:])
    assert_is_the_tone(*read_audio(path))


@pytest.mark.parametrize("suffix", [".wav", ".flac", ".ogg", ".mp3"])
def test_a_file_cut_short_gives_what_it_has(tmp_path, suffix):
    path = tmp_path / f"cut{suffix}"
    write_audio(path, np.tile(TONE + HISS, 3), RATE)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assert 1 < len(read_audio(path)[0]) / RATE < 4


def test_samples_that_are_not_numbers_become_silence(tmp_path):
    soundfile.write(tmp_path / "bad.wav", [0.5, np.nan, np.inf, 1e29], RATE, "FLOAT")
    assert read_audio(tmp_path / "bad.wav")[0].tolist() == [0.5, 0, 0, 0]


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (b"", "take.wav is empty"),
        ("Dear Ada", "take.wav is not a sound file"),
        ("Dear Ada".encode("utf-16"), "take.wav is not a sound file"),
        ("#EXTM3U\nother.wav\n", "take.wav is not a sound file"),
        (b"RIFF\0\0\0\0WAVEjunk", "damaged"),
        (b"ID3\4" + bytes(500), "damaged"),
    ],
)
def test_what_is_not_sound_gets_one_line(saved, capfd, contents, message):
    with pytest.raises(VocalTrainerError, match=message):
        read_audio(saved(contents, "take.wav"))
    assert capfd.readouterr().err == ""


def test_a_missing_file_or_one_with_no_samples_is_named(tmp_path):
    path = tmp_path / "take.wav"
    assert not is_audio(path)
    with pytest.raises(VocalTrainerError, match="There is no file"):
        read_audio(path)
    write_audio(path, TONE[:0], RATE)
    with pytest.raises(VocalTrainerError, match="holds no sound"):
        read_audio(path)


def test_a_recording_past_the_limit_is_refused_before_it_is_decoded(tmp_path):
    write_audio(tmp_path / "long.flac", np.zeros(1000 * limits.AUDIO_SECONDS + 1, np.float32), 1000)
    with pytest.raises(VocalTrainerError, match="limit of 4 hours"):
        audio_blocks(tmp_path / "long.flac")


@pytest.mark.parametrize(("rate", "channels"), [(RATE // 2, 1), (RATE, 2)])
def test_joined_recordings_are_read_past_a_change_of_form(saved, tmp_path, rate, channels):
    write_audio(tmp_path / "first.mp3", 0 * TONE, RATE)
    write_audio(tmp_path / "second.mp3", np.stack([TONE[:: RATE // rate]] * channels, axis=1), rate)
    joined = b"".join((tmp_path / name).read_bytes() for name in ("first.mp3", "second.mp3"))
    samples, _ = read_audio(saved(joined))
    assert len(samples) / RATE == approx(4, abs=0.2)
    assert np.argmax(np.abs(np.fft.rfft(samples[-RATE:]))) == 440


def test_a_header_that_claims_thousands_of_channels_is_damage(tmp_path):
    path = tmp_path / "take.wav"
    write_audio(path, TONE, RATE)
    whole = path.read_bytes()
    path.write_bytes(whole[:22] + (56322).to_bytes(2, "little") + whole[24:])
    with pytest.raises(VocalTrainerError, match="damaged"):
        read_audio(path)
