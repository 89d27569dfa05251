"""Opening the class files that a user drops on the app, whatever they are and however many."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from vocaltrainer.classroom.files import bounds, container
from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.pupil.handing_in import receive_comments
from vocaltrainer.classroom.pupil.homework import receive_assignment
from vocaltrainer.classroom.records import Records
from vocaltrainer.classroom.teacher.markbook import receive_report
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.files import naming, read_bytes
from vocaltrainer.language import tr
from vocaltrainer.progress import Progress


@dataclass
class Opened:
    assignments: list[Assignment] = field(default_factory=list)  # new or changed
    reports: int = 0
    comments: int = 0
    known: int = 0  # files that brought nothing new
    problems: list[str] = field(default_factory=list)
    last_kind: str = ""
    reported_on: str | None = None  # the assignment of the last report


def _files(paths: Sequence[Path], opened: Opened) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
        elif inside := [each for each in sorted(path.rglob("*")) if container.kind_of(each)]:
            yield from inside
        else:
            opened.problems.append(tr("{name} holds no class files.", name=path.name))


def _open(records: Records, singer_id: int, contents: bytes, opened: Opened) -> None:
    kind = container.kind_in(contents)
    if kind == container.ASSIGNMENT:
        assignment, is_news = receive_assignment(records, singer_id, contents)
        opened.assignments += [assignment] * is_news
    elif kind == container.REPORT:
        report, is_news = receive_report(records, contents)
        opened.reports += is_news
        opened.reported_on = report.assignment_id
    else:
        comments = receive_comments(records, contents)
        opened.comments += comments
        is_news = comments > 0
    opened.known += not is_news
    opened.last_kind = kind


def open_files(
    records: Records, singer_id: int, paths: Sequence[Path], progress: Progress | None = None
) -> Opened:
    """Open files, and the class files in folders. One bad file holds up no other."""
    opened = Opened()
    files = list(_files(paths, opened))
    for index, path in enumerate(files):
        if progress:
            progress(index / len(files))
        try:
            contents = read_bytes(path, bounds.FILE_BYTES)
            with naming(path):
                _open(records, singer_id, contents, opened)
        except VocalTrainerError as error:
            opened.problems.append(str(error))
    return opened
