import numpy as np
import pytest
import soundfile
from pytest import approx

from tests.voice.bands import TUNE, error_db, song, song_with_introduction
from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.sound.kinds import Stems, holds_band, stems_beside
from vocaltrainer.formats.sound.songs import exercise_from_song, exercise_from_stems, separate_file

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


def test_the_introduction_has_no_targets_and_stays_whole_in_the_backing(tmp_path):
    voice, band = song_with_introduction(6, RATE)
    soundfile.write(tmp_path / "Song.wav", voice + band, RATE)
    exercise = exercise_from_song(tmp_path / "Song.wav", tmp_path)
    assert [note.pitch for note in exercise.notes] == approx(TUNE, abs=0.3)
    assert exercise.notes[0].onset == approx(6.5, abs=0.08)
    assert set(exercise.curve.pitches[:600]) == {None}
    backing, soloist = (soundfile.read(s.path)[0] for s in (exercise.backing, exercise.teacher))
    assert error_db(band[: 5 * RATE], backing[: 5 * RATE]) < -50
    assert error_db(voice + band, backing + soloist) < -50


@pytest.mark.parametrize(
    ("sound", "expected"),
    [
        (VOICE + BAND, True),
        (VOICE + BAND / 2, True),
        (VOICE, False),
        (VOICE + np.random.default_rng(0).normal(0, VOICE.std() / 4, len(VOICE)), False),
        (0 * VOICE, False),
        (VOICE[:5], False),
    ],
)
def test_a_band_is_told_from_a_lone_voice_and_from_noise(tmp_path, sound, expected):
    soundfile.write(tmp_path / "it.wav", sound, RATE)
    assert holds_band(tmp_path / "it.wav") is expected


@pytest.mark.parametrize(
    ("voice", "band", "title"),
    [
        ("vocals.wav", "no_vocals.wav", "Folder"),
        ("vocals.wav", "accompaniment.flac", "Folder"),
        ("My Voice_(Vocals).wav", "My Voice_(Instrumental).wav", "My Voice"),
        ("Song.solo.wav", "Song.minus.wav", "Song"),
    ],
)
def test_stems_are_paired_by_name_and_become_a_song(tmp_path, voice, band, title):
    (tmp_path / "Folder").mkdir()
    stems = Stems(tmp_path / "Folder" / voice, tmp_path / "Folder" / band)
    for path, sound in ((stems.voice, VOICE), (stems.band, BAND)):
        soundfile.write(path, sound, RATE)
    soundfile.write(tmp_path / "Folder" / "Another instrumental.wav", BAND, RATE)
    assert stems_beside(stems.voice) == stems_beside(stems.band) == stems
    exercise = exercise_from_stems(stems)
    assert (exercise.title, exercise.backing.path) == (title, str(stems.band.resolve()))
    assert [note.pitch for note in exercise.notes] == approx(TUNE, abs=0.15)


def test_files_that_are_not_two_halves_of_a_song_are_refused(mix, tmp_path):
    soundfile.write(tmp_path / "short.wav", BAND[:RATE], RATE)
    with pytest.raises(VocalTrainerError, match="not two halves"):
        exercise_from_stems(Stems(mix, tmp_path / "short.wav"))
    with pytest.raises(VocalTrainerError, match="two different files"):
        exercise_from_stems(Stems(mix, mix))
