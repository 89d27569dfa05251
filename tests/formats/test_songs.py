import numpy as np
import pytest
import soundfile
from pytest import approx

from tests.voice.bands import TUNE, error_db, song
from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.sound.songs import exercise_from_song, separate_file

RATE = 22050
VOICE, BAND = song(RATE)


@pytest.fixture
def mix(tmp_path):
    soundfile.write(tmp_path / "Song.wav", np.outer(VOICE + BAND, (1, 1)), RATE)
    return tmp_path / "Song.wav"


def test_a_song_becomes_its_tune_with_the_band_as_backing(mix, tmp_path):
    exercise = exercise_from_song(mix, tmp_path)
    assert exercise.title == "Song"
    assert [note.pitch for note in exercise.notes] == approx(TUNE, abs=0.3)
    backing, rate = soundfile.read(exercise.backing.path)
    assert (backing.shape, rate) == ((len(BAND), 2), RATE)
    assert error_db(BAND, backing[:, 0]) < -6


def test_cancelling_leaves_no_files(mix, tmp_path):
    def cancel(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        separate_file(mix, tmp_path / "a.wav", tmp_path / "b.wav", progress=cancel)
    assert list(tmp_path.iterdir()) == [mix]


def test_the_mix_is_never_overwritten(mix, tmp_path):
    with pytest.raises(VocalTrainerError, match="different names"):
        separate_file(mix, tmp_path / "a.wav", mix)
