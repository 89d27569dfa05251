"""A scrolling column of cards that is laid out afresh when its facts change."""

from PySide6.QtWidgets import QWidget

from vocaltrainer.ui.layout import Parts, boxed, column, scrolling


class CardList(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._content = QWidget()
        self._page = column(self._content)
        self.setLayout(column(scrolling(self._page)))

    def show_parts(self, *parts: Parts) -> None:
        """Replace the cards. The page stays scrolled as it was."""
        old, self._content = self._content, boxed(column(*parts))
        self._page.replaceWidget(old, self._content)
        old.hide()
        old.deleteLater()
