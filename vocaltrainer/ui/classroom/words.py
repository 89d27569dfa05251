"""Dates, file filters and sentences that several pages of the Class screen share."""

from collections.abc import Sequence
from datetime import datetime

from vocaltrainer.classroom.files.assignment import Assignment, Task
from vocaltrainer.classroom.files.container import SUFFIXES
from vocaltrainer.classroom.inbox import Opened
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.classroom.network.outbox import Waiting
from vocaltrainer.classroom.network.sync import SyncState
from vocaltrainer.classroom.protocol import Kind
from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.names import Naming
from vocaltrainer.scoring.places import passage_name
from vocaltrainer.ui.history.words import moment_name
from vocaltrainer.ui.widgets.numbers import signed

DOT = "  ·  "
SHOWN_PROBLEMS = 3  # more would push the page off the screen


def when(moment: datetime) -> str:
    return moment_name(moment.timestamp())


def terms(assignment: Assignment) -> list[str]:
    due = tr("Due: {date}", date=when(assignment.due)) if assignment.due else tr("No due date")
    mark = tr("Pass mark {mark}", mark=assignment.pass_mark)
    return [each for each in (assignment.class_name, due, mark) if each]


def ways() -> dict[str, str]:
    return {
        "turns": tr("Listen, then sing"),
        "strict": tr("In time"),
        "free": tr("At your own pace"),
    }


def task_terms(task: Task, naming: Naming) -> list[str]:
    """Return whatever the teacher has set of the passage, the key, the tempo and the way."""
    given, said = task.terms, []
    if given.passage:
        said.append(passage_name(task.piece, range(given.passage.first, given.passage.stop)))
    if given.semitones is not None:
        shift = tr("Shift {semitones}", semitones=signed(given.semitones))
        said.append(naming.key_name(task.exercise.key) if task.exercise.bars else shift)
    if given.tempo:
        said.append(f"{given.tempo:.0f} {tr('bpm')}")
    return said + ([ways()[given.timing]] if given.timing else [])


def file_filter(kind: Kind) -> str:
    names = {"assignment": tr("Assignments"), "report": tr("Reports"), "comments": tr("Comments")}
    return f"{names[kind]} (*{SUFFIXES[kind]})"


def _not_known(link: Link) -> str:
    if link.singer_id is None:
        return tr(
            "The server does not accept your token: it was revoked, or the server has lost data. "
            "Your work is safe here, and the app keeps trying. If you have a new token, sign in."
        )
    return tr(
        "The server does not know you just now: it may have lost data. Your homework is safe "
        "here, and the app keeps trying. If this lasts, ask your teacher if you are in the class."
    )


def link_status(link: Link, state: SyncState, waiting: Sequence[Waiting]) -> str:
    if link.standing == "ended" and link.singer_id is not None:
        return tr("You are no longer in this class. Ask your teacher for its code to join again.")
    if not link.token:
        return tr("Your token was revoked. Sign in again with a new one.")
    own = [each for each in waiting if each.link_id == link.id]
    sentences = [state.problems[link.id]] if link.id in state.problems else []
    if link.standing == "unknown" and not sentences:
        sentences.append(_not_known(link))
    if queued := sum(not each.refusal for each in own):
        sentences.append(
            tr_count("{n} file waits to be sent.", "{n} files wait to be sent.", queued)
        )
    sentences += [
        tr("“{title}” was not sent. {cause}", title=each.title, cause=each.refusal)
        for each in own
        if each.refusal
    ][:SHOWN_PROBLEMS]
    return " ".join(sentences) or (
        tr("Up to date.") if link.id in state.reached else tr("Syncing…")
    )


def outcome(opened: Opened) -> str:
    """Say what came of opening some files."""
    sentences = [
        tr("“{title}” is now in your daily plan.", title=each.title)
        for each in opened.assignments[:SHOWN_PROBLEMS]
    ]
    if opened.reports:
        sentences.append(tr_count("{n} new report.", "{n} new reports.", opened.reports))
    if opened.comments:
        sentences.append(tr_count("{n} new comment.", "{n} new comments.", opened.comments))
    if opened.known:
        sentences.append(
            tr_count("{n} file was here already.", "{n} files were here already.", opened.known)
        )
    sentences += opened.problems[:SHOWN_PROBLEMS]
    if (more := len(opened.problems) - SHOWN_PROBLEMS) > 0:
        sentences.append(
            tr_count("{n} more file could not be read.", "{n} more files could not be read.", more)
        )
    return " ".join(sentences)
