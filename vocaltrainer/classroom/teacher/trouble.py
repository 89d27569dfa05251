"""The notes that trouble a whole class."""

from collections import Counter
from dataclasses import dataclass
from statistics import median

from vocaltrainer.classroom.files.assignment import Task
from vocaltrainer.classroom.teacher.class_table import Table
from vocaltrainer.classroom.teacher.markbook import Fault, Summary
from vocaltrainer.formats.transcription import spelt
from vocaltrainer.language import mark, tr
from vocaltrainer.music.bar_numbers import PICKUP, bar_at, numbered
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming

CLASS_SHARE = 0.5  # of the pupils who sang it; fewer is a matter for single comments
AGREEMENT = 2 / 3  # of those who went wrong, to say that they did so in one way

_FAULTS = {
    "missed": mark("{troubled} of {sang} left it out"),
    "flat": mark("{troubled} of {sang} sang flat, by about {size:.0f} cents"),
    "sharp": mark("{troubled} of {sang} sang sharp, by about {size:.0f} cents"),
    "early": mark("{troubled} of {sang} came early, by about {size:.2f} s"),
    "late": mark("{troubled} of {sang} came late, by about {size:.2f} s"),
    "other": mark("{troubled} of {sang} went wrong"),
}


@dataclass(frozen=True)
class Trouble:
    column: int
    exercise: Exercise
    written: Exercise  # with a recording's notes named as on its staff
    index: int  # of the note
    troubled: int  # pupils
    sang: int
    fault: Fault  # the usual one


def _usual(faults: list[Fault]) -> Fault:
    ((kind, count),) = Counter(fault.kind for fault in faults).most_common(1)
    if count < AGREEMENT * len(faults):
        return Fault("other")
    return Fault(kind, median(fault.size for fault in faults if fault.kind == kind))


def _fault_at(report: Summary, index: int, count: int) -> Fault | None:
    """Return a pupil's fault on a note. In a climbing exercise, it must be in half the repeats."""
    repeats = report.notes[index::count]
    faults = [fault for fault in repeats if fault]
    return _usual(faults) if 2 * len(faults) >= len(repeats) else None


def _in_task(column: int, task: Task, reports: list[Summary]) -> list[Trouble]:
    reports = [report for report in reports if report.notes and task.is_whole(len(report.notes))]
    count, sang = len(task.exercise.notes), len(reports)
    written, found = spelt(task.exercise), []
    for index in range(count if reports else 0):
        faults = [fault for report in reports if (fault := _fault_at(report, index, count))]
        if len(faults) >= max(CLASS_SHARE * sang, min(2, sang)):
            fault = _usual(faults)
            found.append(Trouble(column, task.exercise, written, index, len(faults), sang, fault))
    return found


def troubles(table: Table) -> list[Trouble]:
    """Return the notes that half the pupils or more got wrong in their best take, worst first."""
    found = []
    for column, task in enumerate(table.assignment.tasks if table.assignment else ()):
        best = [row.cells[column].best for row in table.rows if row.cells[column].as_set]
        found += _in_task(column, task, [report for report in best if report])
    return sorted(found, key=lambda each: (-each.troubled, -each.troubled / each.sang))


def place_of(trouble: Trouble, naming: Naming) -> str:
    exercise, written = trouble.exercise, trouble.written
    note = written.notes[trouble.index]
    name = naming.with_octave(note.pitch, written.key_at(note.onset)) if note.pitched else ""
    if note.lyric and not exercise.solfege:
        name = f"{name} “{note.lyric}”".strip()
    fields = {"title": exercise.title, "number": trouble.index + 1, "name": name}
    if not exercise.bars:
        return tr("{title}, note {number}: {name}", **fields)
    bar = numbered(exercise.bars)[bar_at(exercise, note.onset)].number
    if bar == PICKUP:
        return tr("{title}, note {number} (upbeat): {name}", **fields)
    return tr("{title}, note {number} (bar {bar}): {name}", bar=bar, **fields)


def fault_of(trouble: Trouble) -> str:
    text = _FAULTS[trouble.fault.kind]
    return tr(text, troubled=trouble.troubled, sang=trouble.sang, size=trouble.fault.size)
