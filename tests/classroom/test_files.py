import json
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from testing.results import result_of
from testing.voices import RATE, ideal_track, sing, tune
from tests.classroom.people import SCALE, assignment_of, edited, members_of, report_of
from tests.formats.scores import zipped
from vocaltrainer.classroom.files import bounds, container
from vocaltrainer.classroom.files.assignment import pack_assignment, unpack_assignment
from vocaltrainer.classroom.files.comments import Comment, Comments, pack_comments, unpack_comments
from vocaltrainer.classroom.files.curve import pack_curve, unpack_curve
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.report import pack_report, unpack_report
from vocaltrainer.classroom.files.sound_coding import hummed
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.notation.symbols import written_bars
from vocaltrainer.formats.score.abc import read_abc
from vocaltrainer.formats.score.course import course
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch

WAV_BYTES_A_SECOND = 2 * 44100
EXERCISE = ("tasks", 0, "exercise")


def test_an_assignment_comes_back_as_it_was_saved():
    assignment = assignment_of(instructions="Пойте <b>тихо</b>", due=now() + timedelta(days=7))
    assert unpack_assignment(pack_assignment(assignment, {})) == (assignment, {})


def test_the_example_in_the_docs_is_an_assignment():
    page = (Path(__file__).parents[2] / "docs" / "class-formats.md").read_text(encoding="utf-8")
    example = page.partition("```json")[2].partition("```")[0]
    assignment, _ = unpack_assignment(zipped({"assignment.json": example}))
    assert [note.pitch for note in assignment.tasks[0].exercise.notes] == [60, 64]


def test_every_exercise_of_the_course_can_be_set_and_keeps_its_notation():
    def values(exercise):
        bars = written_bars(exercise)
        return [(s.value, s.dots, s.tied_to, s.index) for bar in bars for s in bar.symbols]

    for exercise in (load_exercise(each) for unit in course() for each in unit.exercises):
        assignment, _ = unpack_assignment(pack_assignment(assignment_of(exercise), {}))
        assert values(assignment.tasks[0].exercise) == values(exercise), exercise.id


def test_a_report_and_comments_come_back_as_they_were_saved():
    result = replace(result_of(SCALE), advice=("Lift the third.",), timing="free", tempo=98.5)
    report = report_of(abc="X:1\nK:C\nCDE|", result=result)
    assert unpack_report(pack_report(report)) == report
    comments = Comments(new_id(), "Ann", (Comment(new_id(), "Scale", "Good.", now()),))
    assert unpack_comments(pack_comments(comments)) == comments


def test_the_curve_is_kept_to_half_a_cent_with_its_silences():
    track = ideal_track([(0.2, 1, 45.3), (1.5, 2, 81.7)], vibrato=80)
    kept = unpack_curve(pack_curve(track))
    assert kept.times == approx(track.times)
    assert np.array_equal(kept.voiced, track.voiced)
    assert np.nanmax(np.abs(kept.pitch - track.pitch)) <= 0.00501


def test_a_report_without_audio_is_hummed_at_the_pitch_that_was_sung():
    samples, rate = hummed(ideal_track([(0.5, 1.5, 48.3), (2, 3, 72)]))
    heard = [(note.onset, note.pitch) for note in find_notes(track_pitch(samples, rate))]
    assert np.array(heard) == approx(np.array([(0.5, 48.3), (2, 72)]), abs=0.05)


@pytest.mark.parametrize(("notes", "tempo"), [(1, 60), (3, 120), (8, 80), (48, 400)])
def test_a_report_is_under_two_percent_of_the_wav_even_for_a_short_take(ann, notes, tempo):
    exercise = tune([60 + 2 * (index % 5) for index in range(notes)], tempo=tempo)
    take = ann.sing(exercise, dict(enumerate(np.random.default_rng(1).normal(0, 0.3, notes))))
    assert len(pack_report(ann.report(take))) < 0.02 * WAV_BYTES_A_SECOND * take.duration


def test_a_report_holds_the_notes_as_sung_in_abc_and_audio_only_if_chosen(ann):
    take = ann.sing(SCALE, {2: -1})
    members = members_of(pack_report(ann.report(take)))
    assert set(members) == {"report.json", "sung.abc"}
    assert [n.pitch for n in read_abc(members["sung.abc"].decode()).notes] == [60, 62, 63, 65, 67]
    assert "audio.ogg" in members_of(pack_report(ann.report(take, audio=True)))


def test_a_silent_free_recording_makes_a_report(ann):
    silence = np.zeros(RATE, np.float32)
    take = ann.store.save_take(1, None, silence, RATE, ideal_track([(0, 1, 60)])[:0])
    report = unpack_report(pack_report(ann.report(take)))
    assert (report.result, report.curve.cents) == (None, ())


def test_a_file_is_known_by_its_content_not_its_name(tmp_path):
    path = tmp_path / "attachment.vtassignment"
    path.write_bytes(pack_report(report_of()))
    assert container.kind_of(path) == "report"
    (tmp_path / "score.mxl").write_bytes(zipped({"score.xml": "<score/>"}))
    assert container.kind_of(tmp_path / "score.mxl") is None


@pytest.mark.parametrize("name", ["{path}", "../../private.ogg", f"sounds/{'0' * 20}.ogg"])
def test_an_assignment_cannot_name_a_file_on_this_computer(tmp_path, ann, name):
    private = tmp_path / "private.ogg"
    write_audio(private, sing(SCALE.notes), RATE)
    name = name.format(path=private)
    assignment = assignment_of(replace(SCALE, backing=Recording(name)))
    for sounds in ({}, {name: private.read_bytes()}):
        unchecked = container.pack(container.ASSIGNMENT, container.lean(assignment), sounds)
        (tmp_path / "week").write_bytes(unchecked)
        assert "not inside it" in ann.open(tmp_path / "week").problems[0]
    assert ann.due() == []


def test_no_path_leaves_in_a_report_or_comes_in_with_one():
    report = report_of(exercise=replace(SCALE, teacher=Recording("/home/ann/lesson.wav")))
    contents = pack_report(report)
    assert b"/home/ann" not in members_of(contents)["report.json"]
    planted = edited(contents, "exercise", "backing", to={"path": "/home/teacher/private.wav"})
    assert unpack_report(planted).exercise.backing is None


def test_members_are_never_written_under_their_own_names(tmp_path, ann):
    members = members_of(pack_assignment(assignment_of(), {}))
    strays = {"../../stray.py": "1", str(tmp_path / "stray.py"): "1", "sounds/stray.py": "1"}
    (tmp_path / "week").write_bytes(zipped(members | strays))
    assert len(ann.open(tmp_path / "week").assignments) == 1
    assert list(tmp_path.rglob("stray*")) == []


def test_an_archive_that_unpacks_beyond_the_limit_is_refused():
    members = members_of(pack_report(report_of())) | {"audio.ogg": bytes(bounds.FILE_BYTES)}
    with pytest.raises(VocalTrainerError, match="limit of 50 MB"):
        unpack_report(zipped(members))


def test_a_newer_file_asks_for_an_update_and_unknown_fields_are_passed_over():
    report = report_of()
    with pytest.raises(VocalTrainerError, match="newer version"):
        unpack_report(edited(pack_report(report), "version", to=2))
    assert unpack_report(edited(pack_report(report), "mood", to="bright")) == report
    assert json.loads(members_of(pack_report(report))["report.json"])["version"] == 1


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        (("id",), "../other"),
        (("pass_mark",), 101),
        (("due",), "0001-01-01T00:00:00Z"),
        (("due",), "2030-01-01T00:00:00"),
        (("tasks",), []),
        ((*EXERCISE, "notes"), []),
        ((*EXERCISE, "notes", 4, "offset"), 1e12),
        ((*EXERCISE, "notes", 0, "pitch"), 1e6),
        ((*EXERCISE, "bars", 0, "length"), 1e12),
        ((*EXERCISE, "tempos"), {"changes": [[0, 1e12]]}),
        ((*EXERCISE, "curve"), {"step": 0, "pitches": [60]}),
    ],
)
def test_an_impossible_value_in_an_assignment_is_named(keys, value):
    with pytest.raises(VocalTrainerError, match="damaged"):
        unpack_assignment(edited(pack_assignment(assignment_of(), {}), *keys, to=value))


@pytest.mark.parametrize(
    ("keys", "value"),
    [
        (("exercise",), None),
        (("result",), 5),
        (("result", "overall"), 101),
        (("result", "notes"), []),
        (("result", "timing"), "loose"),
        (("result", "tuning"), {"a4": 0}),
        (("result", "notes", 0, "sung", "offset"), 1e12),
        (("curve", "cents"), [10**30]),
        (("curve", "step"), 1e9),
    ],
)
def test_an_impossible_value_in_a_report_is_named(keys, value):
    with pytest.raises(VocalTrainerError, match="damaged"):
        unpack_report(edited(pack_report(report_of()), *keys, to=value))


def test_a_file_cut_short_or_altered_anywhere_is_refused_or_read_right():
    report = report_of()
    contents = pack_report(report)
    for index in range(0, len(contents), 3):
        flipped = contents[:index] + bytes([contents[index] ^ 0x55]) + contents[index + 1 :]
        for damaged in (contents[:index], flipped):
            try:
                assert unpack_report(damaged) == report
            except VocalTrainerError as error:
                assert "\n" not in str(error)
