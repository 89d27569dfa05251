import math

import pytest
from pytest import approx

from vocaltrainer import VocalTrainerError
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.names import Naming, parse_pitch
from vocaltrainer.music.tuning import Tuning

A_MINOR = Key(Spelling("A"), "harmonic minor")


@pytest.mark.parametrize(
    ("naming", "key", "names"),
    [
        (Naming("letters"), Key(Spelling("F")), "F G A B♭ C D E"),
        (Naming("german"), Key(Spelling("E", -1)), "Es F G As B C D"),
        (Naming("german"), Key(Spelling("D")), "D E Fis G A H Cis"),
        (Naming("fixed"), Key(Spelling("G")), "sol la si do re mi fa♯"),
        (Naming("cyrillic"), Key(), "до ре ми фа соль ля си"),
        (Naming("movable"), Key(Spelling("E")), "do re mi fa sol la ti"),
        (Naming("movable", la_based_minor=True), A_MINOR, "la ti do re mi fa si"),
        (Naming("movable", la_based_minor=False), A_MINOR, "do re me fa sol le ti"),
    ],
)
def test_a_scale_is_named_in_each_system(naming, key, names):
    assert [naming.syllable(note, key) for note in key.scale] == names.split()


def test_c_flat_belongs_to_the_octave_above_its_sound():
    assert Naming("letters").with_octave(59, Key(Spelling("G", -1))) == "C♭4"


def test_typed_pitches_are_read_or_refused():
    assert [parse_pitch(text) for text in ("C4", "f#3", "Bb2", "bb2")] == [60, 54, 46, 46]
    with pytest.raises(VocalTrainerError, match="H9"):
        parse_pitch("H9")


@pytest.mark.parametrize(
    ("temperament", "pitch", "ratio"),
    [
        ("just", 62, 9 / 8),
        ("just", 63, 6 / 5),
        ("just", 64, 5 / 4),
        ("just", 65, 4 / 3),
        ("just", 69, 5 / 3),
        ("just", 71, 15 / 8),
        ("pythagorean", 64, 81 / 64),
    ],
)
def test_a_temperament_gives_its_ratios_above_the_tonic(temperament, pitch, ratio):
    assert Tuning(440, temperament).sounding(pitch, Key()) == approx(60 + 12 * math.log2(ratio))


def test_baroque_pitch_is_about_a_semitone_down():
    assert Tuning(415.3).sounding(69, Key()) == approx(68, abs=0.001)
