import numpy as np
import pytest
from pytest import approx

from testing import voices
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.retune import moved_into_tune, sung_on

RATE = voices.RATE


def pitches(samples):
    return [note.pitch for note in find_notes(track_pitch(samples, RATE))]


def test_a_short_held_note_sings_a_longer_tune():
    held = voices.sing([Note(0.2, 0.9, 55.4)])
    tune = [Note(0.1, 1.6, 52), Note(1.6, 2.1, 55), Note(2.1, 2.6, 55), Note(3, 3.5, 62)]
    sound = sung_on(held, RATE, track_pitch(held, RATE), tune)
    assert pitches(sound) == approx([52, 55, 55, 62], abs=0.05)
    assert not sound[round(2.7 * RATE) : round(2.99 * RATE)].any()


def test_a_recording_with_no_note_in_it_is_refused():
    noise = np.random.default_rng(0).normal(0, 0.01, RATE).astype(np.float32)
    with pytest.raises(VocalTrainerError, match="No held note"):
        sung_on(noise, RATE, track_pitch(noise, RATE), [Note(0, 1, 60)])


def test_a_take_is_moved_onto_its_targets_and_keeps_its_length():
    sung = [Note(0.2, 0.8, 56.6), Note(0.8, 1.4, 57.9), Note(1.6, 2.2, 65.3)]
    targets = [Note(0, 1, 57), Note(1, 2, 62), Note(2, 3, 64)]
    take = voices.sing(sung)
    tuned = moved_into_tune(
        take, RATE, track_pitch(take, RATE), list(zip(sung, targets, strict=True))
    )
    assert pitches(tuned) == approx([57, 62, 64], abs=0.05)
    assert len(tuned) == len(take)
