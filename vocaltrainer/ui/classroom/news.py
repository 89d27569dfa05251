"""Keeping the rest of the app told of a pupil's homework, which a server may bring at any time."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject

from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.files.comments import Comment
from vocaltrainer.classroom.inbox import Opened
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.records import Records
from vocaltrainer.language import tr
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.classroom.words import outcome
from vocaltrainer.ui.context import Context


@dataclass(frozen=True)
class _Post:
    """All that a singer has had from their teachers."""

    singer_id: int
    assignments: list[Assignment]
    comments: set[Comment]

    def since(self, earlier: "_Post") -> Opened:
        known = {each.id for each in earlier.assignments}
        fresh = [each for each in self.assignments if each.id not in known]
        return Opened(fresh, comments=len(self.comments - earlier.comments))


def _read(records: Records, singer_id: int) -> _Post:
    assignments = [each.assignment for each in homework.received(records, singer_id)]
    comments = {each.comment for each in handing_in.feedback(records, singer_id)}
    return _Post(singer_id, assignments, comments)


class News(QObject):
    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self.in_view = False  # the Class screen is, and shows the news itself
        self._context = context
        self._post: _Post | None = None
        self._job: Job | None = None
        context.singer_changed.connect(self.look)
        self.look()

    def look(self) -> None:
        home, singer_id = self._context.home, self._context.singer.id
        if self._job:
            self._job.cancel()
        failed = self._context.announced.emit
        self._job = Job(self, lambda _: _read(Records(home), singer_id), self._tell, failed)

    def _tell(self, post: _Post) -> None:
        context, earlier, self._post = self._context, self._post, post
        context.pass_marks = homework.pass_marks(post.assignments)
        context.homework_terms = homework.terms_by_id(post.assignments)
        if self.in_view or earlier is None or earlier.singer_id != post.singer_id:
            return
        if text := outcome(post.since(earlier)):
            context.offered.emit(text, tr("My homework"), partial(context.show, "class"))
