"""The teacher's table of pupils by exercises."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from vocaltrainer.classroom.files.assignment import Assignment, Task
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.network.links import taught_class
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher import markbook, teaching
from vocaltrainer.classroom.teacher.markbook import Summary
from vocaltrainer.classroom.teacher.teaching import SetAssignment
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.language import mark, tr

STATES = {
    "on time": mark("On time"),
    "late": mark("Late"),  # first sung after the due date
    "overdue": mark("Overdue"),  # nothing yet, and the due date has passed
    "waiting": mark("Not yet"),
}


@dataclass(frozen=True)
class Cell:
    reports: tuple[Summary, ...]  # the best first
    state: str  # a key of STATES
    passed: bool | None = None  # None with no score, or no pass mark
    as_set: bool = True  # False if it has reports, but none in the key, tempo and way that were set

    @property
    def best(self) -> Summary | None:
        return self.reports[0] if self.reports else None

    @property
    def score(self) -> float | None:
        return self.best.overall if self.best and self.as_set else None


@dataclass(frozen=True)
class PupilRow:
    pupil_id: str | None  # None for an expected pupil who has never reported
    name: str
    cells: tuple[Cell, ...]

    @property
    def state(self) -> str:
        """The most pressing state among the cells."""
        states = {cell.state for cell in self.cells}
        return next((each for each in ("overdue", "late", "waiting") if each in states), "on time")

    @property
    def mean(self) -> float | None:
        scores = [cell.score for cell in self.cells if cell.score is not None]
        return sum(scores) / len(scores) if scores else None


@dataclass(frozen=True)
class Table:
    columns: tuple[str, ...]
    rows: tuple[PupilRow, ...]
    assignment: Assignment | None = None  # None for the takes that answer no assignment


def _counts(report: Summary, task: Task) -> bool:
    whole = not report.notes or task.is_whole(len(report.notes))
    return whole and task.is_as_set(report.manner)


def _cell(
    reports: list[Summary], assignment: Assignment | None, column: int, moment: datetime
) -> Cell:
    ranked = sorted(reports, key=lambda each: (each.overall or 0, each.created), reverse=True)
    if assignment is None:
        return Cell(tuple(ranked), "on time" if reports else "waiting")
    counted = [report for report in ranked if _counts(report, assignment.tasks[column])]
    if not counted:
        state = "overdue" if assignment.is_late(moment) else "waiting"
        return Cell(tuple(ranked), state, as_set=not reports)
    late = assignment.is_late(min(report.created for report in counted))
    overall = counted[0].overall
    passed = None if overall is None else assignment.passes(overall)
    others = [report for report in ranked if report not in counted]
    return Cell((*counted, *others), "late" if late else "on time", passed)


def _roster(records: Records, setting: SetAssignment) -> dict[str, str]:
    """Return the names, by id, of the pupils who should answer an assignment."""
    if taught := taught_class(records, setting.class_id):
        return {pupil.id: pupil.name for pupil in taught.school_class.pupils}
    name = setting.assignment.class_name.casefold()
    others = [each.assignment for each in reversed(teaching.settings(records))]
    alike = [each for each in others if name and each.class_name.casefold() == name]
    reports = (report for each in alike for report in markbook.summaries(records, each.id))
    return {report.pupil_id: report.pupil for report in reports}


def _named(roster: dict[str, str], expected: tuple[str, ...]) -> list[tuple[str | None, str]]:
    """Return the pupils in order of name, with namesakes numbered."""
    known = {name.casefold() for name in roster.values()}
    absent = [(None, name) for name in expected if name.casefold() not in known]
    seen: Counter[str] = Counter()
    pupils = []
    for pupil_id, name in sorted([*roster.items(), *absent], key=lambda each: each[1].casefold()):
        seen[name] += 1
        pupils.append((pupil_id, f"{name} ({seen[name]})" if seen[name] > 1 else name))
    return pupils


def class_table(
    records: Records, setting: SetAssignment | None, moment: datetime | None = None
) -> Table:
    """Return the table of an assignment, or with None, of the takes that answer no assignment."""
    assignment = setting.assignment if setting else None
    reports = markbook.summaries(records, assignment.id if assignment else None)
    roster = {report.pupil_id: report.pupil for report in reports}
    if setting:
        roster |= _roster(records, setting)
        columns = {task.id: task.exercise.title for task in setting.assignment.tasks}
    else:
        columns = {report.title: report.title for report in reports}
    grouped: dict[tuple[str | None, str | None], list[Summary]] = defaultdict(list)
    for report in reports:
        grouped[report.pupil_id, report.task_id if setting else report.title].append(report)
    moment = moment or now()
    rows = tuple(
        PupilRow(
            key,
            name,
            tuple(
                _cell(grouped[key, each], assignment, index, moment)
                for index, each in enumerate(columns)
            ),
        )
        for key, name in _named(roster, setting.expected if setting else ())
    )
    return Table(tuple(columns.values()), rows, assignment)


def _rounded(score: float | None) -> int | str:
    return "" if score is None else round(score)


def export_table(table: Table, path: Path) -> None:
    """Write a row for each pupil: best scores, their mean, and how the pupil stands."""
    header = [tr("Pupil"), *table.columns, tr("Mean")]
    if table.assignment:
        header += [tr("Passed"), tr("Status"), tr("Late or overdue")]
    lines = []
    for row in table.rows:
        scores = [cell.score for cell in row.cells]
        line = [row.name, *map(_rounded, scores), _rounded(row.mean)]
        if table.assignment:
            cells = zip(table.columns, row.cells, strict=True)
            late = "; ".join(title for title, cell in cells if cell.state in ("late", "overdue"))
            line += [sum(bool(cell.passed) for cell in row.cells), tr(STATES[row.state]), late]
        lines.append(line)
    write_csv(path, header, lines)
