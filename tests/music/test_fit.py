from dataclasses import replace

from pytest import approx

from testing.voices import tune
from vocaltrainer.music.fit import climb, comfortable, fitted
from vocaltrainer.music.singer import VOICE_TYPES, VoiceRange

DRILL = tune([60, 62, 64, 65, 67], skills=("scale",))
WARM_UP = tune([60, 64, 67, 60], climbs=True)


def test_a_drill_moves_to_the_middle_of_each_voice():
    for voice in VOICE_TYPES.values():
        low, high = fitted(DRILL, voice).compass
        assert (low + high) / 2 == approx((voice.low + voice.high) / 2, abs=3)


def test_high_and_low_exercises_lean_their_way():
    voice = VOICE_TYPES["Tenor"]
    high, low = (comfortable(replace(DRILL, skills=(way,)), voice) for way in ("high", "low"))
    assert high - low >= 4


def test_a_choir_part_keeps_its_key_when_any_octave_fits():
    part = tune([60, 62, 64])
    assert comfortable(part, VOICE_TYPES["Soprano"]) == 0
    assert comfortable(part, VOICE_TYPES["Bass"]) == -12


def test_a_tune_wider_than_the_voice_overhangs_both_ends_equally():
    assert fitted(tune([60, 80]), VoiceRange(50, 60)).compass == (45, 65)


def test_nothing_moves_until_the_range_is_known():
    assert comfortable(DRILL, None) == 0


def test_a_warm_up_climbs_by_semitones_to_the_top_of_the_range():
    climbed = climb(WARM_UP, VoiceRange(55, 70), start=0)
    assert [note.pitch for note in climbed.notes[::4]] == [60, 61, 62, 63]
    assert [note.onset for note in climbed.notes[::4]] == [0, 8, 16, 24]
    assert [climbed.key_at(note.onset).signature for note in climbed.notes[::4]] == [0, -5, 2, -3]
    assert not climbed.climbs


def test_the_old_chord_then_the_new_one_sound_between_rounds():
    chords = climb(WARM_UP, VoiceRange(55, 68), start=0).accompaniment
    assert [(note.onset, note.offset, note.pitch) for note in chords] == [
        *((4, 6, pitch) for pitch in (60, 64, 67)),
        *((6, 8, pitch) for pitch in (61, 65, 68)),
    ]


def test_a_warm_up_starts_near_the_bottom_of_the_range():
    bass = VOICE_TYPES["Bass"]
    assert fitted(WARM_UP, bass).compass == (bass.low + 3, bass.high)
