from dataclasses import replace

import pytest

from testing.voices import tune
from vocaltrainer.audio.synthesis.diction import SungSyllable, pronounced, sung_syllables
from vocaltrainer.music.names import SYSTEMS, Naming
from vocaltrainer.music.singer import Singer
from vocaltrainer.music.syllables import SYLLABLES

SCALE = tune([60, 62, 64, 65, 67, 69, 71])


def said(exercise, system="movable"):
    sounds = map(pronounced, sung_syllables(exercise, Singer(naming=Naming(system))))
    return " ".join(s.consonant + s.held + s.ending if s else "_" for s in sounds)


def worded(*lyrics):
    notes = tuple(replace(n, lyric=lyric) for n, lyric in zip(SCALE.notes, lyrics, strict=False))
    return replace(SCALE, notes=notes, solfege=False)


@pytest.mark.parametrize(
    ("system", "names"),
    [
        ("movable", "do re mi fa sol la ti"),
        ("fixed", "do re mi fa sol la si"),
        ("cyrillic", "do re mi fa sol la si"),
        ("letters", "si di i ef ji e bi"),
        ("german", "tse de e ef ge a ha"),
    ],
)
def test_a_scale_is_sung_on_the_singers_own_names(system, names):
    assert said(SCALE, system) == names


@pytest.mark.parametrize("system", SYSTEMS)
def test_every_name_in_every_key_can_be_sung(system):
    for semitones in range(12):
        assert "_" not in said(tune(range(60, 72)).transposed(semitones), system)


def test_german_names_keep_their_sharps_and_flats():
    assert said(SCALE.transposed(2), "german") == "de e fis ge a ha tsis"
    assert said(SCALE.transposed(3), "german") == "es ef ge as be tse de"


def test_every_syllable_of_the_drills_can_be_sung():
    assert all(map(pronounced, SYLLABLES))
    assert pronounced("Moo,") == pronounced("му") == SungSyllable("m", "u")
    assert pronounced("hmm") == SungSyllable("", "mm")


def test_other_words_are_all_sung_as_la_and_a_held_one_stays_held():
    assert said(worded("mah", "", "noo")) == "ma _ nu"
    assert said(worded("me", "", "twinkle", "<b>")) == "la _ la la"


def test_an_exercise_with_a_vowel_and_no_words_is_sung_on_the_vowel():
    assert said(replace(worded("", ""), vowel="u")) == "u u"
