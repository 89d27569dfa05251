"""A teacher sets the key, the tempo, the passage and the way of practising."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from testing.results import result_of
from testing.voices import tune
from tests.classroom.people import assignment_of, edited, members_of
from vocaltrainer.classroom.files.assignment import pack_assignment, unpack_assignment
from vocaltrainer.classroom.files.terms import Manner, SetPassage, Terms
from vocaltrainer.classroom.overview import pupil_overview
from vocaltrainer.classroom.pupil.handing_in import still_to_pass
from vocaltrainer.classroom.teacher import teaching
from vocaltrainer.classroom.teacher.class_table import class_table
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.exercise import Recording
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.ui.today.run import homework_steps

SONG = tune([60, 62, 64, 65, 67, 65, 64, 62, 60, 64, 67, 72], tempo=100, title="Song")
TERMS = Terms(2, 120, SetPassage(4, 8, "2-2"), "strict")


def week(terms=TERMS):
    assignment = assignment_of(SONG, pass_mark=50)
    return replace(assignment, tasks=(assignment.tasks[0].on_terms(terms),))


def hand_out(teacher, pupil, assignment, path):
    setting = teacher.set(assignment)
    teaching.save_assignment(teacher.records, setting.assignment, path)
    pupil.open(path)
    return setting


def test_a_reader_that_knows_no_terms_finds_the_exercise_as_it_was_set():
    document = json.loads(members_of(pack_assignment(week(), {}))["assignment.json"])
    exercise = document["tasks"][0]["exercise"]
    assert document["version"] == 1
    assert [note["pitch"] for note in exercise["notes"]] == [69, 67, 66, 64]
    assert exercise["tempos"]["changes"] == [[0, 120]] and exercise["bars"][0]["number"] == "2"


def test_terms_can_be_taken_back_after_a_trip_through_a_file():
    (task,) = unpack_assignment(pack_assignment(week(), {}))[0].tasks
    assert task.terms == TERMS
    plain = task.on_terms(Terms())
    assert (len(plain.exercise.notes), plain.exercise.tempo, plain.source) == (12, 100, None)


def test_an_assignment_of_the_first_release_sets_no_terms():
    contents = (Path(__file__).parents[1] / "fixtures/v1/week.vtassignment").read_bytes()
    assert {(t.terms, t.source) for t in unpack_assignment(contents)[0].tasks} == {(Terms(), None)}


@pytest.mark.parametrize(
    ("keys", "value", "named"),
    [
        (("terms", "passage", "stop"), 13, "passage"),
        (("terms", "tempo"), 0, "terms"),
        (("terms", "timing"), "backwards", "timing"),
        (("source", "notes"), [], "notes"),
        (("source", "backing"), {"path": "song.ogg"}, "not inside it"),
    ],
)
def test_impossible_terms_are_refused(keys, value, named):
    with pytest.raises(VocalTrainerError, match=named):
        unpack_assignment(edited(pack_assignment(week(), {}), "tasks", 0, *keys, to=value))


def test_no_path_of_the_teachers_leaves_with_the_whole_piece(teacher, tmp_path):
    import soundfile

    soundfile.write(tmp_path / "band.wav", [0.1] * 8000, 8000)
    assignment = assignment_of(replace(SONG, backing=Recording(str(tmp_path / "band.wav"))))
    assignment = replace(assignment, tasks=(assignment.tasks[0].on_terms(TERMS),))
    (task,) = teacher.set(assignment).assignment.tasks
    assert task.source.backing.path == task.exercise.backing.path
    assert task.source.backing.path.startswith("sounds/")
    assert task.exercise.backing.start == pytest.approx(4 * 0.6)


def test_the_daily_plan_keeps_the_key_in_the_pupils_octave(teacher, ann, tmp_path):
    hand_out(teacher, ann, week(replace(TERMS, timing="free")), tmp_path / "week")
    (step,) = homework_steps(ann.home, Singer(id=1, range=VoiceRange(43, 60)))
    assert [note.pitch for note in step.exercise.notes] == [57, 55, 54, 52]
    assert (step.exercise.tempo, step.timing) == (120, "free")


@pytest.mark.parametrize(
    ("way", "stored", "counts"),
    [("strict", "free", False), ("turns", "free", True), ("turns", "strict", True)],
)
def test_only_singing_in_time_does_for_singing_in_time(way, stored, counts):
    manner = Manner.of(SONG, replace(result_of(SONG, 90), timing=stored))
    assert manner.keeps_to(Terms(timing=way), SONG) == counts


def test_a_take_that_was_marked_in_the_singers_own_key_is_not_in_the_key_that_was_set():
    result = result_of(SONG, 90)
    notes = [replace(n, sung=n.target.transposed(3, 0), cents=0) for n in result.notes]
    manner = Manner.of(SONG, replace(result, notes=tuple(notes)))
    assert manner.keeps_to(Terms(), SONG) and not manner.keeps_to(Terms(semitones=0), SONG)


def test_only_a_take_as_it_was_set_counts_for_the_pupil_and_in_the_table(teacher, ann, tmp_path):
    setting = hand_out(teacher, ann, week(), tmp_path / "week")
    exercise = ann.due()[0].exercise

    def standing():
        (state,) = pupil_overview(ann.records, ann.store, 1).assignments[0].tasks
        return state, class_table(teacher.records, setting).rows[0]

    for otherwise in (exercise.at_tempo(90), exercise.transposed(-2)):
        take = ann.sing(otherwise)
        assert still_to_pass(ann.records, take) is None
        teacher.open(ann.save_report(take, tmp_path / "report"))
    state, row = standing()
    assert (state.sung, state.best, state.handed, len(ann.due())) == (True, None, None, 1)
    assert (row.cells[0].as_set, row.cells[0].passed, row.mean) == (False, None, None)

    take = ann.sing(exercise.transposed(-12), {1: -0.4})
    teacher.open(ann.save_report(take, tmp_path / "report"))
    state, row = standing()
    assert state.best == state.handed == take.result.overall and not ann.due()
    assert row.cells[0].passed and row.mean == pytest.approx(take.result.overall, abs=0.001)
    assert len(row.cells[0].reports) == 3

    faster = setting.assignment.tasks[0].on_terms(replace(TERMS, tempo=140))
    setting = hand_out(teacher, ann, replace(setting.assignment, tasks=(faster,)), tmp_path / "w")
    assert len(ann.due()) == 1 and not standing()[1].cells[0].as_set
