from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.takes import TUNE
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.take.renditions import Rendition, SungTake
from vocaltrainer.scoring.score import score_take

RATE, START = voices.RATE, 1.0


def sung(pitches, exercise=TUNE, timing="strict", any_key=False):
    notes = [replace(n.shifted(START), pitch=p) for n, p in zip(TUNE.notes, pitches, strict=False)]
    samples = voices.sing(notes)
    track = track_pitch(samples, RATE)
    result = score_take(exercise, track, timing, Tuning(), start=START, any_key=any_key)
    return SungTake(exercise, result, track), samples


def rendered(take, samples, way):
    return take.rendered(way, (samples, RATE), Singer(), "voice")


def notes_in(sound):
    return find_notes(track_pitch(*sound))


@pytest.mark.parametrize(
    ("pitches", "right"),
    [
        ([56, 57.4, 60.5, 60.8], [60, 62, 64, 65]),
        ([60, 60, 60, 60], [60, 62, 64, 65]),
        ([48.3, 49.5, 52, 53.6], [48, 50, 52, 53]),
    ],
    ids=["far flat", "on one note", "an octave down"],
)
def test_a_take_is_moved_onto_the_notes_in_the_singers_octave(pitches, right):
    tuned = rendered(*sung(pitches), Rendition.IN_TUNE)
    assert [note.pitch for note in notes_in(tuned)] == approx(right, abs=0.08)


def test_in_any_key_the_singer_keeps_their_own():
    tuned = rendered(*sung([57, 59, 61, 62.6], any_key=True), Rendition.IN_TUNE)
    assert [note.pitch for note in notes_in(tuned)] == approx([57, 59, 61, 62], abs=0.08)


def test_only_what_can_be_made_is_offered():
    take, _ = sung([60, 62, 64, 65])
    assert take.renditions == list(Rendition)
    assert Rendition.IN_TUNE not in replace(take, track=Track.empty()).renditions
    assert SungTake(None, None, take.track).renditions == [Rendition.AS_SUNG]


def test_chords_and_a_backing_sound_where_the_singer_heard_them(tmp_path):
    write_audio(tmp_path / "band.wav", voices.sing([Note(1.5, 2, 72)]), RATE)
    backing = Recording(str(tmp_path / "band.wav"))
    exercise = replace(TUNE, accompaniment=(Note(0.5, 1, 55),), backing=backing)
    take, samples = sung([60, 62, 64, 65], exercise)
    mix, rate = rendered(take, np.zeros_like(samples), Rendition.ACCOMPANIED)
    heard = [(note.onset, note.pitch) for note in notes_in((mix, rate))]
    assert np.array(heard) == approx(np.array([(START + 0.5, 55), (START + 1.5, 72)]), abs=0.05)
    assert len(mix) / rate == approx(len(samples) / RATE, abs=0.001)


def test_with_nothing_else_the_guide_sings_along_under_even_a_faint_voice():
    take, samples = sung([60, 62, 64, 65])
    guide = rendered(take, np.zeros_like(samples), Rendition.ACCOMPANIED)
    assert [note.pitch for note in notes_in(guide)] == approx([60, 62, 64, 65], abs=0.05)
    faint = replace(take, track=track_pitch(samples / 10, RATE))
    mix, _ = rendered(faint, samples / 10, Rendition.ACCOMPANIED)
    assert (mix - guide[0]).std() > 2 * guide[0].std() and np.abs(mix).max() < 1


def test_a_lost_backing_is_named(tmp_path):
    take, samples = sung([60, 62], replace(TUNE, backing=Recording(str(tmp_path / "gone.mp3"))))
    with pytest.raises(VocalTrainerError, match=r"gone\.mp3"):
        rendered(take, samples, Rendition.ACCOMPANIED)


def test_at_the_singers_own_pace_the_accompaniment_follows_them():
    exercise = replace(TUNE, accompaniment=(Note(0, 1.1, 55), Note(1.2, 2.3, 57)))
    samples = voices.sing([note.stretched(1.5).shifted(START) for note in TUNE.notes])
    track = track_pitch(samples, RATE)
    take = SungTake(
        exercise, score_take(exercise, track, "free", Tuning(), start=None, any_key=False), track
    )
    assert Rendition.ACCOMPANIED in take.renditions
    chords = notes_in(rendered(take, np.zeros_like(samples), Rendition.ACCOMPANIED))
    assert [note.onset for note in chords] == approx([START, START + 1.8], abs=0.05)
