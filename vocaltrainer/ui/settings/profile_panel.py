"""Choosing, adding, renaming and removing the singers who share this computer."""

from PySide6.QtWidgets import QLineEdit, QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.singer import Singer
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button, Choice
from vocaltrainer.ui.widgets.layout import form, row
from vocaltrainer.ui.widgets.messages import confirm, tell

LONGEST_NAME = 60
CHOICE_WIDTH = 170


class SingerChoice(Choice):
    """Switches between profiles. Unless `always` shown, it hides while there is only one."""

    def __init__(self, context: Context, *, always: bool = False) -> None:
        super().__init__(tr("Singer"), {context.singer.id: context.singer.name})
        self._context, self._always = context, always
        if not always:
            self.setMaximumWidth(CHOICE_WIDTH)
            self.hide()
        self.chosen.connect(self._switch)
        context.singer_changed.connect(self._load)
        self._load()

    def _load(self) -> None:
        store = self._context.store
        Job(self, lambda _: store.singers(), self._list, self._context.announced.emit)

    def _list(self, singers: list[Singer]) -> None:
        self.set_options({singer.id: singer.name for singer in singers}, self._context.singer.id)
        if not self._always:
            self.setVisible(len(singers) > 1)

    def _switch(self, singer_id: int) -> None:
        self._context.change_settings(singer_id=singer_id)


class ProfilesPanel(QWidget):
    """Each profile has its own range, note names, level and history."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.choice = SingerChoice(context, always=True)
        self.choice.setSizeAdjustPolicy(
            Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.name = QLineEdit(context.singer.name, maxLength=LONGEST_NAME)
        self.name.editingFinished.connect(self._rename)
        add = Button(tr("Add a singer"), "plus", on_click=self.add)
        remove = Button(tr("Remove this singer"), "trash", bare=True, on_click=self.remove)
        self.setLayout(
            form((tr("Singer"), row((self.choice, 1), add, remove)), (tr("Name"), self.name))
        )
        context.singer_changed.connect(self._show_name)

    def add(self) -> None:
        self._rename()
        store, name = self.context.store, tr("Singer {number}", number=self.choice.count() + 1)
        singer = Singer(name=name, naming=self.context.singer.naming)
        Job(self, lambda _: store.save_singer(singer), self._added)

    def remove(self) -> None:
        store, singer = self.context.store, self.context.singer
        if self.choice.count() == 1:
            tell(self, tr("The only profile cannot be removed."))
            return
        question = tr(
            "Remove {name}, with all their takes? This cannot be undone.", name=singer.name
        )
        if confirm(self, question, tr("Remove")):
            Job(self, lambda _: store.remove_singer(singer.id), lambda _: self.context.reload())

    def _added(self, singer: Singer) -> None:
        self.context.change_settings(singer_id=singer.id)
        self.name.setFocus()
        self.name.selectAll()

    def _rename(self) -> None:
        name = " ".join(self.name.text().split())
        if name and name != self.context.singer.name:
            self.context.change_singer(name=name)
        self._show_name()

    def _show_name(self) -> None:
        self.name.setText(self.context.singer.name)
