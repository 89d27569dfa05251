"""Reminding a pupil to hand in a pass, since singing alone sends nothing."""

from functools import partial

from PySide6.QtCore import QObject

from vocaltrainer.classroom.pupil.handing_in import still_to_pass
from vocaltrainer.classroom.records import Records
from vocaltrainer.language import tr
from vocaltrainer.store.history import Store, Take
from vocaltrainer.store.vital import DamagedDatabaseError
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context


def reminder_for(store: Store, take: Take) -> str:
    try:
        assignment = still_to_pass(Records(store.home), take)
    except DamagedDatabaseError:  # not worth saying again after every take
        return ""
    if assignment and take.result and assignment.passes(take.result.overall):
        return tr(
            "You passed “{title}”. Your teacher sees it once you hand it in.", title=take.title
        )
    return ""


class Reminder(QObject):
    def __init__(self, context: Context, parent: QObject) -> None:
        super().__init__(parent)
        self._context = context
        self._take_id = ""  # each take is spoken of once
        self._showing = False
        context.takes_changed.connect(self._look)

    def drop(self) -> None:
        if self._showing:
            self._showing = False
            self._context.announced.emit("")

    def _look(self) -> None:
        store, singer_id = self._context.store, self._context.singer.id

        def newest(_: object) -> tuple[str, str]:
            for row in store.takes(singer_id, limit=1):
                return row.id, reminder_for(store, store.take(row.id))
            return "", ""

        Job(self, newest, lambda found: self._say(*found), self._context.announced.emit)

    def _say(self, take_id: str, text: str) -> None:
        if text and take_id != self._take_id:
            self._take_id, self._showing = take_id, True
            hand_in = partial(self._context.hand_in_wanted.emit, take_id)
            self._context.offered.emit(text, tr("Hand in…"), hand_in)
