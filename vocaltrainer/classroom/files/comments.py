"""A teacher's comments on one pupil's reports, as one file."""

from dataclasses import dataclass

from vocaltrainer.classroom.files import container
from vocaltrainer.classroom.files.field_types import Id, Moment, Name, Text
from vocaltrainer.classroom.files.plausible import check_moment


@dataclass(frozen=True)
class Comment:
    report_id: Id  # a report has one comment, and the latest wording holds
    title: Name  # of the exercise
    text: Text  # empty withdraws the comment
    written: Moment
    teacher: Name = ""


@dataclass(frozen=True)
class Comments:
    pupil_id: Id
    pupil: Name
    comments: tuple[Comment, ...]


def pack_comments(comments: Comments) -> bytes:
    contents = container.pack(container.COMMENTS, container.lean(comments), {})
    return container.readable(contents, unpack_comments)


def unpack_comments(contents: bytes) -> Comments:
    document, _ = container.unpack(container.COMMENTS, contents)
    comments = container.typed(document, Comments)
    for comment in comments.comments:
        check_moment(comment.written, "written")
    return comments
