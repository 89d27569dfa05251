import pytest
from pytest import approx

from testing import voices
from vocaltrainer.audio.synthesis.stretching import fitted
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch


@pytest.mark.parametrize(
    ("start", "semitones", "speed"), [(0.5, 0, 1), (0.5, 3, 1), (-1, -5, 0.7), (0, 0, 1.5)]
)
def test_a_backing_track_follows_transposition_and_tempo(tmp_path, start, semitones, speed):
    write_audio(tmp_path / "song.wav", voices.sing([(1, 2, 50), (3, 4, 57)], 44100), 44100)
    sound = fitted(Recording(str(tmp_path / "song.wav"), start, semitones, speed), 10, 48000)
    notes = find_notes(track_pitch(sound, 48000))
    assert [note.pitch - semitones for note in notes] == approx([50, 57], abs=0.04)
    middles = [(note.onset + note.offset) / 2 for note in notes]
    assert middles == approx([(1.5 - start) / speed, (3.5 - start) / speed], abs=0.03)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(VocalTrainerError, match=r"gone\.mp3"):
        fitted(Recording(str(tmp_path / "gone.mp3"), semitones=1), 10, 48000)
