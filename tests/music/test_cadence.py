from dataclasses import replace
from itertools import groupby, pairwise

import pytest

from vocaltrainer import load_exercise
from vocaltrainer.music.cadence import cadence, cadence_for
from vocaltrainer.music.key import MODES, Key


def chords(notes):
    return [[n.pitch for n in chord] for _, chord in groupby(notes, lambda note: note.onset)]


def test_c_major_is_tonic_subdominant_dominant_tonic():
    tonic = [60, 64, 67, 72]
    assert chords(cadence(Key())) == [tonic, [53, 65, 69, 72], [55, 62, 67, 71], tonic]


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("tonic", range(12))
def test_a_cadence_sounds_the_scale_and_comes_home_smoothly(mode, tonic):
    key = Key.on(tonic, mode)
    notes = cadence(key)
    assert (notes[0].onset, notes[-1].offset) == (0, 2)
    assert {note.spelling for note in notes} == set(key.scale) - (
        {key.scale[6]} if mode in ("phrygian", "lydian") else set()
    )
    assert all(48 <= n.pitch <= 80 and n.pitch % 12 == n.spelling.pitch_class for n in notes)
    played = chords(notes)
    assert played[-1][0] % 12 == played[-1][-1] % 12 == tonic
    assert all(abs(one[-1] - other[-1]) <= 2 for one, other in pairwise(played))


@pytest.mark.parametrize("name", ["long-hiss", "hold-one-note", "siren", "chromatic-scale"])
def test_music_in_no_key_has_no_cadence(name):
    assert cadence_for(load_exercise(name)) == ()


def test_a_recording_has_no_cadence():
    assert cadence_for(replace(load_exercise("major-scale"), bars=())) == ()


@pytest.mark.parametrize(
    ("name", "mode"),
    [
        ("twinkle-twinkle", "major"),
        ("natural-minor", "minor"),
        ("greensleeves", "harmonic minor"),
        ("five-notes-minor", "harmonic minor"),
        ("drunken-sailor", "dorian"),
    ],
)
def test_an_exercise_gets_the_cadence_that_its_tune_implies(name, mode):
    exercise = load_exercise(name, transpose=3)
    assert cadence_for(exercise) == cadence(replace(exercise.key, mode=mode))
