import csv
from dataclasses import replace
from datetime import timedelta

from testing.results import result_of
from tests.classroom.people import SCALE, TRIAD, assignment_of, report_of
from vocaltrainer.classroom.files.field_types import new_id, now
from vocaltrainer.classroom.files.report import pack_report
from vocaltrainer.classroom.teacher import markbook, removal
from vocaltrainer.classroom.teacher.class_table import class_table, export_table
from vocaltrainer.classroom.teacher.trouble import fault_of, place_of, troubles
from vocaltrainer.music.names import Naming
from vocaltrainer.scoring.result import NoteResult

DAY = timedelta(days=1)


def receive(teacher, *reports):
    for report in reports:
        markbook.receive_report(teacher.records, pack_report(report))


def faulty(index, **fields):
    result = result_of(SCALE)
    notes = list(result.notes)
    notes[index] = replace(notes[index], **fields) if fields else NoteResult(SCALE.notes[index])
    return replace(result, notes=tuple(notes))


def test_a_cell_shows_the_best_take_and_is_late_only_if_none_was_sung_in_time(teacher):
    setting = teacher.set(assignment_of(SCALE, TRIAD, due=now() - DAY, pass_mark=70))
    week, early = setting.assignment, now() - 2 * DAY
    receive(teacher, report_of("Ann", 50, week, created=early), report_of("Ann", 69.6, week))
    receive(teacher, report_of("Bob", 69.4, week))
    ann, bob = class_table(teacher.records, setting).rows
    assert [(cell.state, cell.passed) for cell in ann.cells] == [
        ("on time", True),
        ("overdue", None),
    ]
    assert [report.overall for report in ann.cells[0].reports] == [69.6, 50]
    assert (bob.cells[0].state, bob.cells[0].passed) == ("late", False)


def test_expected_pupils_and_those_of_earlier_weeks_are_listed_before_they_report(teacher):
    first = teacher.set(assignment_of(class_name="Choir")).assignment
    other = teacher.set(assignment_of(class_name="Soloists")).assignment
    receive(teacher, report_of("Ann", 80, first), report_of("Sol", 80, other))
    second = teacher.set(
        assignment_of(class_name="choir", due=now() + DAY), expected=("ann", "Zoe")
    )
    table = class_table(teacher.records, second)
    assert [(row.name, row.state) for row in table.rows] == [("Ann", "waiting"), ("Zoe", "waiting")]
    assert {row.state for row in class_table(teacher.records, second, now() + 2 * DAY).rows} == {
        "overdue"
    }


def test_a_name_with_its_accents_stored_apart_is_the_same_pupil(teacher):
    setting = teacher.set(assignment_of(), expected=("Zo\u00eb",))
    receive(teacher, report_of("Zoe\u0308", 80, setting.assignment))
    assert [row.name for row in class_table(teacher.records, setting).rows] == ["Zo\u00eb"]


def test_namesakes_have_a_row_each_and_stray_takes_a_table_of_their_own(teacher):
    receive(teacher, report_of("Ann"), report_of("Ann", pupil_id=new_id()))
    table = class_table(teacher.records, None)
    assert ([row.name for row in table.rows], table.columns) == (["Ann", "Ann (2)"], (SCALE.title,))


def test_a_note_troubles_the_class_when_half_of_it_goes_wrong_there(teacher):
    setting = teacher.set(assignment_of())
    results = {
        "Ann": faulty(4, cents=-40, pitch_score=60),
        "Bob": faulty(4, cents=-60, pitch_score=40),
        "Cat": faulty(1),
        "Dan": result_of(SCALE),
    }
    receive(teacher, *(report_of(n, 0, setting.assignment, result=r) for n, r in results.items()))
    (trouble,) = troubles(class_table(teacher.records, setting))
    assert place_of(trouble, Naming()) == "Five notes, note 5 (bar 2): G4"
    assert fault_of(trouble) == "2 of 4 sang flat, by about 50 cents"


def test_the_csv_has_a_row_for_each_pupil_and_runs_no_formula(teacher, tmp_path):
    setting = teacher.set(assignment_of(SCALE, TRIAD, due=now() - DAY))
    receive(teacher, report_of("=1+1", 80.4, setting.assignment, created=now() - 2 * DAY))
    export_table(class_table(teacher.records, setting), tmp_path / "marks.csv")
    assert list(csv.reader((tmp_path / "marks.csv").read_text().splitlines())) == [
        ["Pupil", "Five notes", "Triad", "Mean", "Passed", "Status", "Late or overdue"],
        ["'=1+1", "80", "", "80", "1", "Overdue", "Triad"],
    ]


def test_a_removed_pupil_leaves_no_trace_in_the_teachers_files(teacher):
    setting = teacher.set(assignment_of(), expected=("Wilhelmina",))
    report = report_of("Wilhelmina", 80, setting.assignment)
    receive(teacher, report, report_of("Bob", 80, setting.assignment))
    summary = markbook.summaries(teacher.records, setting.assignment.id)[0]
    markbook.write_comment(teacher.records, summary, "Breathe, Wilhelmina.")
    removal.remove_pupil(teacher.records, report.pupil_id, "Wilhelmina")
    assert [each.pupil for each in markbook.summaries(teacher.records, report.assignment_id)] == [
        "Bob"
    ]
    assert b"Wilhelmina" not in (teacher.records.folder / "class.sqlite").read_bytes()
