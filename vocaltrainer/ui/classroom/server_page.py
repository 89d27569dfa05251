"""A teacher's classes on a server: their codes and their pupils."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.links import Link, LinkedClass
from vocaltrainer.classroom.overview import TeacherOverview
from vocaltrainer.classroom.teacher import removal
from vocaltrainer.language import tr, tr_count
from vocaltrainer.ui.classroom.cards import CardList, link_card
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.dialog import text_list
from vocaltrainer.ui.classroom.joining import NewClassDialog, SignInDialog
from vocaltrainer.ui.classroom.words import link_status
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label
from vocaltrainer.ui.widgets.layout import STRETCH, Card, column, row
from vocaltrainer.ui.widgets.messages import EmptyState, confirm

LIST_HEIGHT = 150  # pixels: four pupils, and it scrolls


def remove_pupil(parent: QWidget, desk: ClassDesk, pupil_id: str | None, name: str) -> None:
    question = tr(
        "Remove {name}, with all their reports and your comments? This cannot be undone.", name=name
    )
    if confirm(parent, question, tr("Remove")):
        desk.change(
            lambda records, _: removal.remove_pupil(records, pupil_id, name),
            lambda _: desk.said.emit(tr("{name} and all their data are removed.", name=name)),
        )


class _ClassCard(Card):
    def __init__(self, page: QWidget, desk: ClassDesk, taught: LinkedClass) -> None:
        self._page, self._desk, self._taught = page, desk, taught
        school_class = taught.school_class
        code = Label(school_class.code, "figure")
        code.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        count = tr_count("{n} pupil", "{n} pupils", len(school_class.pupils))
        about = column(
            ElidedLabel(school_class.name, "heading"),
            Label(tr("Pupils join with this code:"), "muted"),
            code,
            STRETCH,
            row(
                Button(tr("New code"), on_click=self._renew_code),
                Button(tr("Delete the class"), kind="quiet", on_click=self._delete),
                STRETCH,
            ),
            gap=4,
        )
        self.pupils = text_list(count)
        self.pupils.setFixedHeight(LIST_HEIGHT)
        self.pupils.addItems(
            [
                tr("{name} (no access)", name=pupil.name) if pupil.revoked else pupil.name
                for pupil in school_class.pupils
            ]
        )
        self._actions = (
            Button(tr("Revoke access"), kind="quiet", on_click=self._revoke),
            Button(tr("Remove the pupil"), kind="quiet", on_click=self._remove),
        )
        members = column(Label(count, "muted"), self.pupils, row(STRETCH, *self._actions), gap=2)
        super().__init__(row((about, 2), (members, 3), gap=24))
        self.pupils.currentRowChanged.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for button in self._actions:
            button.setEnabled(self.pupils.currentRow() >= 0)

    def _renew_code(self) -> None:
        taught = self._taught
        self._desk.change(lambda records, _: links.renew_code(records, taught))

    def _delete(self) -> None:
        desk, taught = self._desk, self._taught
        question = tr(
            "Delete “{name}”, with its pupils, assignments and reports? This cannot be undone.",
            name=taught.school_class.name,
        )
        if confirm(self._page, question, tr("Delete")):
            desk.change(lambda records, _: removal.remove_class(records, taught))

    def _revoke(self) -> None:
        desk, taught = self._desk, self._taught
        pupil = taught.school_class.pupils[self.pupils.currentRow()]
        question = tr("Shut {name} out of the class? Their reports stay.", name=pupil.name)
        if confirm(self._page, question, tr("Revoke access")):
            desk.change(lambda records, _: removal.revoke_pupil(records, taught, pupil.id))

    def _remove(self) -> None:
        pupil = self._taught.school_class.pupils[self.pupils.currentRow()]
        remove_pupil(self._page, self._desk, pupil.id, pupil.name)


class SchoolPage(CardList):
    def __init__(self, desk: ClassDesk) -> None:
        super().__init__()
        self._desk = desk
        self._shown: object = None

    def show_overview(self, overview: TeacherOverview) -> None:
        state = self._desk.sync_state
        statuses = [link_status(link, state, overview.waiting) for link in overview.links]
        if self._shown == (shown := (overview.links, overview.classes, statuses)):
            return
        self._shown = shown
        cards: list[QWidget] = []
        for link, status in zip(overview.links, statuses, strict=True):
            cards.append(self._server_card(link, status))
            own = [each for each in overview.classes if each.link.id == link.id]
            cards += [_ClassCard(self, self._desk, each) for each in own]
        if cards:
            another = Button(tr("Sign in to another server…"), kind="quiet", on_click=self.sign_in)
            self.show_parts(*cards, row(another, STRETCH), STRETCH)
            return
        text = tr(
            "With a server, assignments, reports and comments travel by themselves. "
            "Start one with the command “vocaltrainer serve”, then sign in with the token that it "
            "prints. You can teach by file without one."
        )
        button = Button(tr("Sign in as a teacher…"), kind="primary", on_click=self.sign_in)
        self.show_parts(EmptyState("loop", tr("No server"), text, button))

    def sign_in(self, address: str = "") -> None:
        SignInDialog(self, self._desk, address).open()

    def new_class(self, link: Link) -> None:
        NewClassDialog(self, self._desk, link).open()

    def _server_card(self, link: Link, status: str) -> Card:
        leave = Button(tr("Sign out"), kind="quiet", on_click=partial(self._sign_out, link))
        if link.standing == "accepted":
            create = partial(self.new_class, link)
            main = Button(tr("New class…"), "plus", kind="primary", on_click=create)
        else:
            main = Button(
                tr("Sign in…"), kind="primary", on_click=partial(self.sign_in, link.address)
            )
        return link_card(self._desk, link, link.name, status, leave, main)

    def _sign_out(self, link: Link) -> None:
        question = tr(
            "Sign out? Your classes stay on the server, and the reports stay here. "
            "What is not sent yet will not be. You need your token to sign in again."
        )
        if confirm(self, question, tr("Sign out")):
            self._desk.change(lambda records, _: links.unlink(records, link))
