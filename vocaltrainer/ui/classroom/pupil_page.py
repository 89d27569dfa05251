"""A pupil's page: their classes, their assignments and their teacher's comments."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLayout, QWidget

from vocaltrainer.classroom.files.assignment import Assignment
from vocaltrainer.classroom.files.field_types import now
from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.links import LinkedClass
from vocaltrainer.classroom.overview import AssignmentState, PupilOverview, TaskState
from vocaltrainer.classroom.pupil import handing_in, homework
from vocaltrainer.classroom.pupil.handing_in import Feedback
from vocaltrainer.classroom.records import Records
from vocaltrainer.language import tr
from vocaltrainer.store.history import Take
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.classroom.cards import CardList, link_card
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.hand_in import HandInDialog, Offer
from vocaltrainer.ui.classroom.joining import JoinDialog
from vocaltrainer.ui.classroom.words import DOT, link_status, task_terms, terms
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label, Picture
from vocaltrainer.ui.widgets.layout import STRETCH, Card, column, row
from vocaltrainer.ui.widgets.messages import EmptyState, confirm

OFFERED_TAKES = 20
INDENT = 28  # pixels: a comment lines up with its exercise's title


def _standing(state: TaskState, assignment: Assignment) -> tuple[str, str]:
    """Return an icon, and a sentence on how far the pupil is with a task."""
    if state.handed is not None:
        if state.best is not None and round(state.best) > round(state.handed):
            text = tr(
                "Handed in {handed:.0f}. Your best is now {best:.0f}.",
                handed=state.handed,
                best=state.best,
            )
            return "export", text
        if assignment.passes(state.handed):
            return "check", tr("Passed with {score:.0f}, and handed in", score=state.handed)
        return "loop", tr("Handed in with {score:.0f}, under the pass mark", score=state.handed)
    if state.best is not None:
        return "export", tr("Your best is {score:.0f}. Not handed in yet.", score=state.best)
    if state.sung:
        return "warning", tr("Sung, but not in the key, tempo or way that your teacher set")
    if assignment.is_late(now()):
        return "clock", tr("Overdue")
    return "notes", tr("Not sung yet")


def _comment(feedback: Feedback, indent: int = 0) -> QLayout:
    comment = feedback.comment
    heading = DOT.join(
        [comment.teacher or tr("Your teacher"), *([] if indent else [comment.title])]
    )
    layout = column(ElidedLabel(heading, "caption"), Label(comment.text, wrap=True), gap=1)
    layout.setContentsMargins(indent, 0, 0, 4)
    return layout


class PupilPage(CardList):
    open_wanted = Signal()

    def __init__(self, desk: ClassDesk) -> None:
        super().__init__()
        self._desk = desk
        self._name = ""
        self._shown: object = None

    def show_overview(self, overview: PupilOverview) -> None:
        statuses = [
            link_status(each.link, self._desk.sync_state, overview.waiting)
            for each in overview.classes
        ]
        if self._shown == (overview, statuses):
            return
        self._shown, self._name = (overview, statuses), overview.name
        cards: list[QWidget] = list(map(self._class_card, overview.classes, statuses))
        cards += map(self._assignment_card, overview.assignments)
        if overview.other_feedback:
            cards.append(Card(*map(_comment, overview.other_feedback), title=tr("Other comments")))
        join = Button(tr("Join a class…"), "people", on_click=self.join)
        other = Button(tr("Hand in any take…"), "export", on_click=self.hand_in_any)
        if cards:
            self.show_parts(*cards, row(join, other, STRETCH), STRETCH)
            return
        text = tr(
            "Open the assignment that your teacher sent, or drop it on this window. "
            "If your school has a server, join your class with its code."
        )
        opener = Button(tr("Open an assignment…"), "folder", kind="primary", on_click=self._open)
        self.show_parts(EmptyState("people", tr("No homework yet"), text, opener, join, other))

    def join(self) -> None:
        JoinDialog(self, self._desk, self._name).open()

    def hand_in(self, assignment: Assignment, state: TaskState) -> None:
        store, singer_id = self._desk.context.store, self._desk.context.singer.id
        self._offer(lambda: handing_in.takes_for(store, singer_id, assignment, state.task))

    def hand_in_take(self, take_id: str) -> None:
        store = self._desk.context.store
        self._offer(lambda: iter([store.take(take_id)]))

    def hand_in_any(self) -> None:
        store, singer_id = self._desk.context.store, self._desk.context.singer.id
        self._offer(lambda: (store.take(r.id) for r in store.takes(singer_id, limit=OFFERED_TAKES)))

    def _open(self) -> None:
        self.open_wanted.emit()

    def _offer(self, takes: Callable[[], Iterator[Take]]) -> None:
        singer_id = self._desk.context.singer.id

        def gather(records: Records, _: Progress) -> tuple[list[Offer], str]:
            first = islice(takes(), OFFERED_TAKES)
            offers = [Offer(take, handing_in.class_for(records, take)) for take in first]
            return offers, handing_in.pupil_name(records, singer_id)

        def ask(offers: list[Offer], name: str) -> None:
            if offers:
                HandInDialog(self, self._desk, offers, name).open()
            else:
                self._desk.said.emit(tr("There is no take to hand in yet. Sing something first."))

        self._desk.read(self, gather, lambda found: ask(*found))

    def _class_card(self, joined: LinkedClass, status: str) -> Card:
        leave = Button(tr("Leave"), kind="quiet", on_click=partial(self._leave, joined))
        return link_card(self._desk, joined.link, joined.school_class.name, status, leave)

    def _assignment_card(self, state: AssignmentState) -> Card:
        assignment = state.assignment
        heading = row((ElidedLabel(assignment.title, "heading"), 1))
        if not state.by_server:
            remove = partial(self._put_away, assignment)
            name = tr("Remove this assignment")
            heading.addWidget(Button(name, "trash", kind="quiet", bare=True, on_click=remove))
        details = DOT.join(filter(None, [assignment.teacher, *terms(assignment)]))
        card = Card(column(heading, ElidedLabel(details, "muted"), gap=0))
        if assignment.instructions:
            card.body.addWidget(Label(assignment.instructions, wrap=True))
        for task in state.tasks:
            card.body.addLayout(self._task_row(assignment, task))
            for feedback in task.feedback:
                card.body.addLayout(_comment(feedback, INDENT))
        return card

    def _task_row(self, assignment: Assignment, state: TaskState) -> QLayout:
        icon, standing = _standing(state, assignment)
        title = state.exercise.title
        heading = DOT.join([title, *task_terms(state.task, self._desk.context.singer.naming)])
        text = column(ElidedLabel(heading), ElidedLabel(standing, "caption"), gap=1)
        practise = partial(self._desk.context.practise, state.exercise)
        sing = Button(tr("Sing"), "microphone", on_click=practise)
        sing.setAccessibleName(tr("Sing {title}", title=title))
        ready = icon == "export" and assignment.passes(state.best or 0)
        hand_in = Button(
            tr("Hand in…"),
            kind="primary" if ready else "",
            on_click=partial(self.hand_in, assignment, state),
        )
        hand_in.setAccessibleName(tr("Hand in {title}", title=title))
        hand_in.setEnabled(state.sung)
        return row(Picture(icon), (text, 1), sing, hand_in)

    def _put_away(self, assignment: Assignment) -> None:
        question = tr("Remove “{title}”? Your takes stay in History.", title=assignment.title)
        singer_id = self._desk.context.singer.id
        if confirm(self, question, tr("Remove")):
            self._desk.change(lambda records, _: homework.put_away(records, singer_id, assignment))

    def _leave(self, joined: LinkedClass) -> None:
        question = tr(
            "Leave “{name}”? Its assignments go, and so do any reports that are not sent yet. "
            "Your takes stay in History.",
            name=joined.school_class.name,
        )
        if confirm(self, question, tr("Leave")):
            self._desk.change(lambda records, _: links.unlink(records, joined.link))
