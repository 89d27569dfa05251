import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.model_singing import MARGIN_SECONDS, model_sound
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.note import Note
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.voice.retune import moved_into_tune, sung_on
from vocaltrainer.voice.vowels import note_vowel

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


@pytest.mark.parametrize("vowel", "aeio")
@pytest.mark.parametrize("semitones", [-5, 4])
def test_the_vowel_stays_when_the_pitch_moves(vowel, semitones):
    sung = Note(MARGIN_SECONDS, MARGIN_SECONDS + 1, 50)
    take = model_sound([Note(0, 1, 50)], [vowel], RATE)
    track = track_pitch(take, RATE)
    tuned = moved_into_tune(take, RATE, track, [(sung, Note(0, 1, 50 + semitones))])
    before = note_vowel(take, RATE, track, sung)
    after = note_vowel(tuned, RATE, track_pitch(tuned, RATE), sung)
    assert pitches(tuned) == approx([50 + semitones], abs=0.05)
    assert after.sound == vowel and after.formants[1:] == approx(before.formants[1:], rel=0.05)


def test_a_sagging_note_is_held_up_and_keeps_its_vibrato():
    sung = Note(0.2, 2.2, 57, end_pitch=56.2)
    take = voices.sing([sung], vibrato=40)
    tuned = moved_into_tune(take, RATE, track_pitch(take, RATE), [(sung, Note(0, 2, 57))])
    track = track_pitch(tuned, RATE)
    for part in (track.between(0.6, 1.15), track.between(1.5, 2.05)):
        assert part.pitch.mean() == approx(57, abs=0.06)
        assert np.ptp(part.pitch) == approx(0.8, abs=0.2)


def test_what_is_not_voiced_is_left_as_it_was():
    note = Note(0.5, 1, 57)
    take = voices.sing([note])
    tuned = moved_into_tune(take, RATE, track_pitch(take, RATE), [(note, Note(0, 1, 59))])
    assert np.array_equal(tuned[: round(0.4 * RATE)], take[: round(0.4 * RATE)])


def test_a_track_that_outlasts_its_sound_does_no_harm():
    note = Note(0, 1, 57)
    take = voices.sing([note])
    track, cut = track_pitch(take, RATE), take[: RATE // 2]
    for samples in (cut, cut[:10], cut[:0]):
        tuned = moved_into_tune(samples, RATE, track, [(note, Note(0, 1, 59))])
        assert len(tuned) == len(samples) and np.isfinite(tuned).all()
    with pytest.raises(VocalTrainerError, match="No held note"):
        sung_on(cut[:10], RATE, track, [note])
