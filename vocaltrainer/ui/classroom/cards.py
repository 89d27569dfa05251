"""The cards that the pupil's page and the server's page are made of."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from vocaltrainer.classroom.network.links import Link
from vocaltrainer.language import tr
from vocaltrainer.ui.classroom.desk import ClassDesk
from vocaltrainer.ui.classroom.words import DOT
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label, Picture
from vocaltrainer.ui.widgets.layout import Card, Parts, boxed, column, row, scrolling

WIDEST = 1200  # pixels: any wider, and the eye loses the way from a title to its buttons


def link_card(desk: ClassDesk, link: Link, name: str, status: str, *buttons: Button) -> Card:
    """Return a card on how things stand with one server."""
    heading = ElidedLabel(DOT.join([name, link.address]))
    text = column(heading, Label(status, "caption", wrap=True), gap=1)
    sync = Button(tr("Sync now"), "loop", kind="quiet", on_click=desk.sync_now)
    sync.setEnabled(bool(link.token))
    picture = Picture("person" if link.singer_id is None else "people")
    return Card(row(picture, (text, 1), sync, *buttons), margin=12)


class CardList(QWidget):
    """A scrolling column of cards that is laid out afresh when its facts change."""

    def __init__(self) -> None:
        super().__init__()
        self._content = QWidget()
        self._page = column(self._content)
        area = scrolling(self._page)
        area.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        if page := area.widget():
            page.setMaximumWidth(WIDEST)
        self.setLayout(column(area))

    def show_parts(self, *parts: Parts) -> None:
        """Replace the cards. The page stays scrolled as it was, and the focus keeps its place."""
        focused = self.window().focusWidget()
        old, self._content = self._content, boxed(column(*parts))
        self._page.replaceWidget(old, self._content)
        if focused and old.isAncestorOf(focused):
            self._content.show()
            self._focus_on(focused.accessibleName())
        old.hide()
        old.deleteLater()

    def _focus_on(self, name: str) -> None:
        controls = self._content.findChildren(QWidget)
        alike = (each for each in controls if each.accessibleName() == name and each.isEnabled())
        next(alike, self).setFocus()
