import numpy as np
import pytest
from pytest import approx

from vocaltrainer.formats.sound import decoded as module
from vocaltrainer.formats.sound.decoded import decoded, keep_decoded_in
from vocaltrainer.formats.sound.samples import write_audio

TONE = 0.5 * np.sin(np.arange(8000) / 5)


@pytest.fixture
def cache(tmp_path):
    keep_decoded_in(tmp_path / "cache")
    yield tmp_path / "cache"
    keep_decoded_in(None)


def song(tmp_path, name="song.wav", samples=TONE):
    write_audio(tmp_path / name, samples, 8000)
    return tmp_path / name


def read(path):
    """Return the samples, and whether they had to be decoded."""
    shares = []
    with decoded(path, shares.append) as sound:
        return sound.read(0, sound.frames), bool(shares)


def test_a_song_is_decoded_once_and_again_if_its_copy_is_cut_short(tmp_path, cache):
    path = song(tmp_path)
    assert [read(path)[1] for _ in range(2)] == [True, False]
    (kept,) = cache.iterdir()
    kept.write_bytes(kept.read_bytes()[:999])
    samples, anew = read(path)
    assert anew and samples[:, 0] == approx(TONE, abs=0.001)


def test_the_songs_heard_longest_ago_make_room(tmp_path, cache, monkeypatch):
    monkeypatch.setattr(module, "KEPT_BYTES", 3.5 * 2 * len(TONE))
    paths = [song(tmp_path, f"{index}.wav") for index in range(4)]
    for age, path in enumerate(paths[:3]):
        read(path)
        module.os.utime(cache / module.fingerprint(path), (age, age))
    read(paths[0])
    read(paths[3])
    assert {each.name for each in cache.iterdir()} == {
        module.fingerprint(paths[index]) for index in (0, 2, 3)
    }


def test_a_song_is_heard_though_the_disk_refuses(tmp_path, cache):
    cache.write_text("not a folder")
    path = song(tmp_path)
    assert read(path)[0][:, 0] == approx(TONE, abs=0.001)
    assert not read(path)[1]


@pytest.mark.parametrize(("right", "channels"), [(0.5, 2), (0, 1), (-1, 1)])
def test_an_unused_or_reversed_channel_makes_it_mono(tmp_path, cache, right, channels):
    samples, _ = read(song(tmp_path, samples=np.c_[TONE, right * TONE]))
    assert samples.shape[1] == channels and samples[:, 0] == approx(TONE, abs=0.001)
