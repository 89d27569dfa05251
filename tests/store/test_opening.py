import json

import pytest
import soundfile

from testing import voices
from tests.formats.scores import abc, pitches
from vocaltrainer import VocalTrainerError, load_exercise
from vocaltrainer.cli.main import main
from vocaltrainer.store.library import Library


@pytest.fixture
def own_id(home):
    return Library(home).add(abc("C D E2"))


def test_an_own_exercise_opens_by_its_id_in_any_key_and_tempo(own_id):
    exercise = load_exercise(own_id, part=1, transpose=2, tempo=120)
    assert (exercise.id, pitches(exercise), exercise.notes[-1].offset) == (own_id, [62, 64, 66], 2)


def test_a_take_is_scored_against_it_and_kept_under_its_id(own_id, tmp_path, capsys):
    take = tmp_path / "take.wav"
    soundfile.write(take, voices.sing(load_exercise(own_id).notes), voices.RATE)
    assert main(["score", own_id, str(take), "--save", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["pitch_score"] > 90
    assert main(["history", "--json"]) == 0
    assert [row["exercise_id"] for row in json.loads(capsys.readouterr().out)] == [own_id]


def test_a_wrong_part_is_refused(own_id):
    with pytest.raises(VocalTrainerError, match="no part or tune “7”"):
        load_exercise(own_id, part=7)


def test_an_id_that_is_gone_is_named_and_nothing_is_stored(home):
    with pytest.raises(VocalTrainerError, match="no exercise “own-0123456789ab”"):
        load_exercise("own-0123456789ab")
    assert not home.exists()
