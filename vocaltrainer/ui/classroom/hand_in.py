"""The dialog in which a pupil picks a take, and says whether its sound goes too."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QCheckBox, QWidget

from vocaltrainer.classroom.files import container
from vocaltrainer.classroom.network.links import LinkedClass
from vocaltrainer.classroom.pupil import handing_in
from vocaltrainer.classroom.records import Records
from vocaltrainer.formats.files import quoted
from vocaltrainer.language import tr
from vocaltrainer.store.saved_take import Take, exercise_key
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.dialog import FormDialog, text_field
from vocaltrainer.ui.classroom.words import DOT, file_filter
from vocaltrainer.ui.history.words import moment_name, take_title
from vocaltrainer.ui.widgets.controls import Choice, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import form


@dataclass(frozen=True)
class Offer:
    """A take that could be handed in, and the class that it would be sent to."""

    take: Take
    joined: LinkedClass | None


def take_caption(take: Take) -> str:
    score = [tr("Score {score:.0f}", score=take.result.overall)] if take.result else []
    sung = moment_name(take.created)
    title = take_title(take.title, exercise_key(take.exercise))
    return DOT.join([quoted(title), *score, sung])  # short, so that the dialog keeps its width


class HandInDialog(FormDialog):
    def __init__(
        self, parent: QWidget, desk: ClassDesk, offers: Sequence[Offer], name: str
    ) -> None:
        super().__init__(parent, desk, tr("Hand in a take"), tr("Send"))
        self._offers = offers
        self.takes = Choice(tr("Take"), dict(enumerate(take_caption(o.take) for o in offers)))
        self.takes.currentIndexChanged.connect(self._show_offer)
        self.name = text_field(name, tr("As your teacher knows you"))
        self.audio = QCheckBox(tr("Include the recording of my voice"))
        self._form = form((tr("Take"), self.takes), (tr("Your name"), self.name))
        explanation = tr(
            "Your teacher gets the notes that you sang, their scores and your pitch curve. "
            "They hear your voice only if you include the recording."
        )
        self.lay_out(Label(explanation, "muted", wrap=True), self._form, self.audio)
        self._show_offer()
        if not name and offers[0].joined is None:
            self.name.setFocus()

    @property
    def _offer(self) -> Offer:
        return self._offers[self.takes.value]

    @property
    def _server(self) -> LinkedClass | None:
        joined = self._offer.joined
        return joined if joined and joined.link.standing != "ended" else None

    def _show_offer(self) -> None:
        self.agree.relabel(tr("Send") if self._server else tr("Save the report…"))
        self._form.setRowVisible(self.name, self._offer.joined is None)
        self.audio.setEnabled(self._offer.take.has_audio)

    def submit(self) -> None:
        take, joined, server = self._offer.take, self._offer.joined, self._server
        name = joined.link.name if joined else self.name.text().strip()
        if not name:
            self.complain(tr("Give your name, so that your teacher knows whose report this is."))
            return
        path, offered = None, f"{name} - {take.title}{container.SUFFIXES['report']}"
        if server is None:
            path = ask_save_path(self, tr("Save the report"), offered, file_filter("report"))
            if path is None:
                return
        store, audio = self.desk.context.store, take.has_audio and self.audio.isChecked()

        def hand_in(records: Records, _: Progress) -> str:
            report = handing_in.make_report(records, store, take, name=name, audio=audio)
            if path:
                handing_in.save_report(records, report, take, path)
                return tr("Saved {name}. Send that file to your teacher.", name=path.name)
            if server:
                handing_in.queue_report(records, report, take, server)
            return tr("Handed in. If you are offline, it goes when you are back.")

        self.attempt(hand_in, self.desk.said.emit)
