"""Dialogs that link this computer to a class server."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from vocaltrainer.classroom.network import links
from vocaltrainer.classroom.network.client import full_address, is_exposed
from vocaltrainer.classroom.network.links import Link
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.dialog import FormDialog, text_field
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import STRETCH, form, row


class _ServerDialog(FormDialog):
    def ask_for(self, explanation: str, *fields: tuple[str, QWidget]) -> None:
        self.certificate: Path | None = None
        self.address = text_field(hint="school.example")
        self.address.textChanged.connect(self._warn)
        self._choose = Button(
            tr("Trust the school’s own certificate…"),
            "folder",
            kind="quiet",
            on_click=self._ask_certificate,
        )
        self._warning = Label(
            tr("With http://, others on the network can read what is sent."), "error", wrap=True
        )
        self._warning.hide()
        self.lay_out(
            Label(explanation, "muted", wrap=True),
            form((tr("Server"), self.address), *fields),
            row(self._choose, STRETCH),
            self._warning,
        )

    def _warn(self) -> None:
        self._warning.hide()
        with suppress(VocalTrainerError):  # half typed
            self._warning.setVisible(is_exposed(full_address(self.address.text())))

    def _ask_certificate(self) -> None:
        filters = f"{tr('Certificates')} (*.pem *.crt);;{tr('All files')} (*)"
        if path := ask_open_path(self, tr("Choose the school’s certificate"), filters):
            self.certificate = path
            self._choose.relabel(path.name, "check")


class JoinDialog(_ServerDialog):
    def __init__(self, parent: QWidget, desk: ClassDesk, name: str) -> None:
        super().__init__(parent, desk, tr("Join a class"), tr("Join"))
        self.code = text_field(hint="ABCD-2345")
        self.name = text_field(name, tr("As your teacher knows you"))
        self.ask_for(
            tr(
                "Your teacher gives you the server and the code. "
                "Only your name and the takes that you hand in are sent."
            ),
            (tr("Code"), self.code),
            (tr("Your name"), self.name),
        )

    def submit(self) -> None:
        address, code, name = (each.text().strip() for each in (self.address, self.code, self.name))
        if not (address and code and name):
            self.complain(tr("Fill in the server, the code and your name."))
            return
        details = (self.desk.context.singer.id, address, code, name, self.certificate)
        self.attempt(lambda records, _: links.join_class(records, *details))


class SignInDialog(_ServerDialog):
    def __init__(self, parent: QWidget, desk: ClassDesk, address: str = "") -> None:
        super().__init__(parent, desk, tr("Sign in as a teacher"), tr("Sign in"))
        self.token = text_field(hint="vt_…")
        self.token.setEchoMode(QLineEdit.EchoMode.Password)
        self.ask_for(
            tr("The command “vocaltrainer serve” prints the server’s address and your token."),
            (tr("Token"), self.token),
        )
        self.address.setText(address)

    def submit(self) -> None:
        address, token, certificate = self.address.text(), self.token.text(), self.certificate
        if not (address.strip() and token.strip()):
            self.complain(tr("Fill in the server and your token."))
            return
        self.attempt(lambda records, _: links.sign_in(records, address, token, certificate))


class NewClassDialog(FormDialog):
    def __init__(self, parent: QWidget, desk: ClassDesk, link: Link) -> None:
        super().__init__(parent, desk, tr("New class"), tr("Create"))
        self._link = link
        self.name = text_field(hint=tr("Tuesday choir"))
        self.lay_out(form((tr("Class name"), self.name)))

    def submit(self) -> None:
        link, name = self._link, self.name.text().strip()
        if not name:
            self.complain(tr("Give the class a name."))
            return
        self.attempt(lambda records, _: links.create_class(records, link, name))
