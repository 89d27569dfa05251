from dataclasses import replace

from pytest import approx

from testing.voices import tune
from vocaltrainer.music.excerpt import excerpt
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.key import Key, Spelling
from vocaltrainer.music.note import Note
from vocaltrainer.music.time import Meter, TempoMap, even_bars

E_FLAT = Exercise("", (Note(0, 1, 63, spelling=Spelling("E", -1)),))


def test_e_flat_transposed_by_an_octave_is_still_e_flat():
    note = E_FLAT.transposed(12).notes[0]
    assert (note.pitch, note.spelling) == (75, Spelling("E", -1))


def test_spelling_follows_the_key_up_a_tone():
    assert E_FLAT.transposed(2).notes[0].spelling == Spelling("F")


def test_a_tempo_change_moves_later_notes():
    tempos = TempoMap(((0, 60), (4, 120)))
    assert tempos.seconds(6) == approx(5)
    assert tempos.quarters(5) == approx(6)


def test_twice_the_tempo_halves_the_notes_and_hurries_the_backing():
    faster = tune([60, 62], backing=Recording("song.ogg")).at_tempo(120)
    assert (faster.tempo, faster.notes[1].onset, faster.backing.speed) == (120, 0.5, 2)


def test_a_pickup_comes_before_the_first_strong_beat():
    waltz = replace(tune([60] * 5), bars=even_bars(5, Meter(3, 4), Key(), pickup=1))
    assert waltz.beats() == [(0, False), (1, True), (2, False), (3, False), (4, True)]


def test_six_eight_is_counted_in_two():
    jig = replace(tune([60] * 3), bars=even_bars(3, Meter(6, 8), Key()))
    assert jig.beats() == [(0, True), (1.5, False)]


def test_rests_and_breath_marks_end_phrases_but_staccato_does_not():
    notes = (
        Note(0, 1, 60).as_staccato(),
        Note(1, 2, 60, ends_phrase=True),
        Note(2, 3, 60),
        Note(4, 5, 60),
    )
    assert Exercise("", notes).phrases() == [range(2), range(2, 3), range(3, 4)]


def test_an_excerpt_keeps_its_place_in_the_bar_and_in_the_backing():
    phrase = excerpt(tune(range(60, 68), backing=Recording("song.ogg", 10)), range(3, 6))
    assert [(note.onset, note.pitch) for note in phrase.notes] == [(0, 63), (1, 64), (2, 65)]
    assert phrase.beats() == [(0, False), (1, True), (2, False)]
    assert phrase.backing.start == 13
