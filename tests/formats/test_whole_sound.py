"""Recordings of which a plain decoder gives only a part."""

import io
import struct

import av
import numpy as np
import pytest
import soundfile
from pytest import approx

from vocaltrainer import read_audio

RATE = 48000


def tone(f0, seconds=1, rate=RATE):
    return (0.5 * np.sin(2 * np.pi * f0 * np.arange(seconds * rate) / rate)).astype(np.float32)


def encoded(samples, rate, container, coding):
    contents = io.BytesIO()
    soundfile.write(contents, samples, rate, coding, format=container)
    return contents.getvalue()


def f0_by_second(path):
    samples, rate = read_audio(path)
    seconds = np.array_split(samples, round(len(samples) / rate))
    return [np.argmax(np.abs(np.fft.rfft(second, rate))) for second in seconds]


@pytest.mark.parametrize("coding", ["PCM_16", "PCM_24", "FLOAT", "PCM_U8"])
def test_a_wav_is_read_past_a_size_that_its_recorder_never_brought_up_to_date(saved, coding):
    begun = encoded(tone(220), RATE, "WAV", coding)
    rest = encoded(tone(330, 2), RATE, "RAW", coding)
    assert f0_by_second(saved(begun + rest)) == [220, 330, 330]


@pytest.mark.parametrize(
    "tail", [b"LIST" + struct.pack("<I", 4000) + b"x" * 4000, b"ID3\3\0" + b"x" * 4000, b"\0" * 300]
)
def test_what_follows_a_whole_wav_is_not_taken_for_sound(saved, tail):
    assert len(read_audio(saved(encoded(tone(220), RATE, "WAV", "PCM_16") + tail))[0]) == RATE


@pytest.mark.parametrize(
    ("rate", "channels", "coding"), [(RATE, 1, "VORBIS"), (22050, 2, "VORBIS"), (RATE, 1, "OPUS")]
)
def test_joined_ogg_files_are_read_whole_even_if_they_differ(saved, rate, channels, coding):
    first = encoded(tone(220), RATE, "OGG", "VORBIS")
    second = encoded(np.stack([tone(330, rate=rate)] * channels, axis=1), rate, "OGG", coding)
    path = saved(first + second + first)
    assert f0_by_second(path) == [220, 330, 220]
    assert len(read_audio(path)[0]) / RATE == approx(3, abs=0.03)


@pytest.mark.parametrize("kept", [20, 100, 3500])
def test_a_last_ogg_link_that_is_cut_short_does_not_lose_the_first(saved, kept):
    link = encoded(tone(220), RATE, "OGG", "VORBIS")
    assert f0_by_second(saved(link + link[:kept])) == [220]


@pytest.mark.parametrize(
    ("magic", "speech", "silence"),
    [
        (b"#!AMR\n", b"\x04" + b"\x55" * 12, b"\x44" + bytes(5)),
        (b"#!AMR-WB\n", b"\x04" + b"\x55" * 17, b"\x4c" + bytes(5)),
    ],
    ids=["narrow", "wide"],
)
def test_the_pauses_of_an_amr_memo_keep_their_length(saved, magic, speech, silence):
    pause = (silence + b"\x7c" * 4) * 10  # a description of the noise, then frames with no data
    samples, rate = read_audio(saved(magic + pause + speech * 50 + pause + speech * 50))
    assert len(samples) == 4 * rate
    assert samples[rate : 2 * rate].std() > 3 * samples[:rate].std()


@pytest.mark.parametrize(("first", "heard"), [(0, 330), (0.01, 330), (0.7, 220)])
def test_of_several_tracks_the_first_in_use_is_read(tmp_path, first, heard):
    path = tmp_path / "screen.mp4"
    with av.open(path, "w") as container:
        streams = [container.add_stream("aac", RATE, layout="mono") for _ in range(2)]
        for stream, samples in zip(streams, (first * tone(220), tone(330)), strict=True):
            frame = av.AudioFrame.from_ndarray(samples[None], format="fltp", layout="mono")
            frame.sample_rate, frame.pts = RATE, 0
            container.mux([*stream.encode(frame), *stream.encode(None)])
    assert f0_by_second(path) == [heard]
