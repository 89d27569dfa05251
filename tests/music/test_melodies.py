from itertools import pairwise

import pytest

from tests.formats.scores import pitches
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.key import MODES, Key
from vocaltrainer.music.melodies import (
    LEAPS,
    LENGTHS,
    RHYTHM_LEVELS,
    Recipe,
    another,
    from_id,
    generate,
)


def leaps(melody):
    return [abs(after - before) for before, after in pairwise(pitches(melody))]


def lengths(melody):
    return {round(note.duration * melody.tempo / 60, 2) for note in melody.notes}


@pytest.mark.parametrize("largest", LEAPS)
@pytest.mark.parametrize("level", RHYTHM_LEVELS)
def test_a_melody_keeps_to_its_recipe_and_ends_at_home(largest, level):
    for seed, bars in enumerate(LENGTHS):
        key = Key.on(seed + level + largest)
        melody = generate(Recipe(key, 55, 71, largest, level, bars), seed)
        assert all(55 <= pitch <= 71 and key.holds(pitch) for pitch in pitches(melody))
        assert max(leaps(melody)) <= largest and 6 not in leaps(melody)
        assert pitches(melody)[-1] % 12 == key.tonic.pitch_class
        assert melody.tempos.quarters(melody.duration) == pytest.approx(bars * melody.meter.length)


@pytest.mark.parametrize("mode", MODES)
def test_every_scale_gives_a_varied_melody(mode):
    assert len(set(pitches(generate(Recipe(Key.on(2, mode), 60, 74), 1)))) >= 5


def test_melodies_move_mostly_by_step_yet_use_the_leap_asked_for():
    melodies = [generate(Recipe(largest_leap=7), seed) for seed in range(10)]
    moves = [leap for melody in melodies for leap in leaps(melody)]
    assert sum(leap <= 2 for leap in moves) > 0.6 * len(moves)
    assert sum(7 in leaps(melody) for melody in melodies) >= 8
    assert len({tuple(pitches(melody)) for melody in melodies}) == 10


def test_the_answer_opens_as_the_question_did():
    question, answer = (melody := generate(Recipe(), 3)).phrases()
    assert pitches(melody)[: len(question)][:4] == pitches(melody)[answer.start :][:4]


def test_each_rhythm_level_brings_its_own_note_values():
    assert lengths(generate(Recipe(rhythm_level=1), 0)) <= {1, 2, 3, 4}
    assert 0.5 in lengths(generate(Recipe(rhythm_level=2), 0))
    assert 1.5 in lengths(generate(Recipe(rhythm_level=3), 0))


def test_an_id_makes_the_same_melody_again_and_leads_to_another():
    melody = generate(Recipe(Key.on(3, "harmonic minor"), dictation=True, bars=4))
    assert from_id(melody.id) == melody
    assert another(melody.id).dictation and another(melody.id).id != melody.id
    assert from_id("five-note-scale") is None


def test_a_range_without_the_keynote_is_refused():
    with pytest.raises(VocalTrainerError, match="keynote"):
        generate(Recipe(low=62, high=69))


def test_a_melody_in_seven_sharps_is_made_again_from_its_id():
    melody = generate(Recipe(Key.from_signature(7, "minor")), 1)
    assert from_id(melody.id) == melody
