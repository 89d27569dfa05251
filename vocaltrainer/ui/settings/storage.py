"""The disk space in use, dropping old sound, and backing up."""

import time
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import mark, tr, tr_count
from vocaltrainer.store import space, vital
from vocaltrainer.store.backup import Restored, back_up, restore
from vocaltrainer.ui.background import Job, JobBar
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.history.words import size_name
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, Label, plain_tip
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path, ask_save_path
from vocaltrainer.ui.widgets.layout import STRETCH, column, row
from vocaltrainer.ui.widgets.messages import Banner, confirm

AGES = {  # days
    365: mark("Older than a year"),
    90: mark("Older than 90 days"),
    30: mark("Older than 30 days"),
    7: mark("Older than a week"),
    0: mark("From every take"),
}
DAY_SECONDS = 24 * 3600


class StoragePanel(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context
        self.usage = Label(tr("Measuring…"), wrap=True)
        folder = ElidedLabel(str(context.home), "caption")
        folder.setToolTip(plain_tip(str(context.home)))
        self.age = Choice(
            tr("Which sound to drop, for every singer"),
            {days: tr(name) for days, name in AGES.items()},
            90,
        )
        drop = Button(tr("Drop old sound…"), "trash", on_click=self.drop_sound)
        save = Button(tr("Back up…"), "export", on_click=self.back_up)
        bring = Button(tr("Restore…"), "import", on_click=self.restore)
        self._bar, self.damage = JobBar(), Banner()
        self.setLayout(
            column(
                column(self.usage, folder, gap=2),
                row(drop, self.age, STRETCH),
                row(save, bring, STRETCH),
                self.damage,
                self._bar,
            )
        )

    def showEvent(self, event: QShowEvent) -> None:
        self._measure()

    def drop_sound(self) -> None:
        store, before = self.context.store, time.time() - self.age.value * DAY_SECONDS
        count = partial(space.old_audio, store.files, store.database, before)
        Job(self, lambda _: count(), lambda found: self._confirm_drop(before, *found))

    def back_up(self) -> None:
        name = f"vocaltrainer-{date.today()}.zip"
        if path := ask_save_path(self, tr("Back up"), name, _backups()):
            store = self.context.store
            work, known = partial(back_up, store, path), len(store.notices)

            def done(_: int) -> None:
                said = tr("Everything is backed up in {name}.", name=path.name)
                self.context.announced.emit(" ".join([said, *store.notices[known:]]))

            job = Job(self, lambda progress: work(progress=progress), done)
            self._bar.follow(job, tr("Backing up"))

    def restore(self) -> None:
        path = ask_open_path(self, tr("Restore"), _backups())
        question = tr(
            "Replace all profiles, takes, classes and settings with those in the backup? "
            "What is here now will be set aside, not deleted."
        )
        if path and confirm(self, question, tr("Restore")):
            work = partial(restore, self.context.home, path)
            job = Job(self, lambda progress: work(progress=progress), self._restored)
            self._bar.follow(job, tr("Restoring"))

    def start_classes_afresh(self) -> None:
        question = tr(
            "Start with no classes, homework or reports? The damaged file will be set aside, "
            "not deleted. Your takes stay. You will have to join or sign in to each class again."
        )
        if confirm(self, question, tr("Start afresh")):
            work = partial(vital.set_aside, self.context.home, vital.CLASS_FILE)
            Job(self, lambda _: work(), self._started_afresh)

    def _started_afresh(self, folder: Path) -> None:
        self.context.reload()
        self.context.announced.emit(
            tr("The classes start afresh. The old ones are in {folder}.", folder=folder)
        )
        self._measure()

    def _show_damage(self, is_damaged: bool) -> None:
        text = tr("Your classes and homework cannot be opened. Restore a backup if you have one.")
        self.damage.say(text if is_damaged else "", tr("Start afresh…"), self.start_classes_afresh)

    def _measure(self) -> None:
        home = self.context.home
        Job(self, lambda _: _classes_are_damaged(home), self._show_damage, self.damage.say)
        Job(self, lambda _: space.usage(home), self._show_usage, self.usage.setText)

    def _show_usage(self, usage: space.Usage) -> None:
        sizes = {name: size_name(getattr(usage, name)) for name in ("total", "sound", "free")}
        said = [tr("{total} in use, of which {sound} is sound. {free} is free.", **sizes)]
        if usage.set_aside:
            size = size_name(usage.set_aside)
            said.append(tr("The folder “set-aside” holds {size} of older files.", size=size))
        self.usage.setText(" ".join(said))

    def _confirm_drop(self, before: float, takes: int, size: int) -> None:
        if not takes:
            self.context.announced.emit(tr("No take has sound that old."))
            return
        question = tr_count(
            "Drop the sound of {n} take, to free {size}? Its scores and traces stay.",
            "Drop the sound of {n} takes, to free {size}? Their scores and traces stay.",
            takes,
            size=size_name(size),
        )
        if confirm(self, question, tr("Drop the sound")):
            drop = partial(
                space.drop_audio, self.context.store.files, self.context.store.database, before
            )
            Job(self, lambda _: drop(), self._dropped)

    def _dropped(self, _: int) -> None:
        self.context.takes_changed.emit()
        self._measure()

    def _restored(self, restored: Restored) -> None:
        self.context.reload()
        said = tr_count(
            "Restored {n} take. What was here before is in {folder}.",
            "Restored {n} takes. What was here before is in {folder}.",
            restored.takes,
            folder=restored.set_aside,
        )
        self.context.announced.emit(f"{said} {restored.warning}".strip())
        self._measure()


def _classes_are_damaged(home: Path) -> bool:
    from vocaltrainer.classroom.records import Records, has_records

    try:
        if has_records(home):
            Records(home)
    except vital.DamagedDatabaseError:
        return True
    return False


def _backups() -> str:
    return f"{tr('Backups')} (*.zip)"
