"""The buttons that correct notes."""

from functools import partial

from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.ui.studio.corrections import Corrections
from vocaltrainer.ui.studio.keys import Keys
from vocaltrainer.ui.studio.workbench import Workbench
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.layout import row


class NoteButtons(QWidget):
    def __init__(self, bench: Workbench, keys: Keys) -> None:
        super().__init__()
        self._bench = bench
        self.buttons = {
            icon: Button(text, icon, bare=True, on_click=action)
            for text, icon, action in (
                (tr("Split at the cursor (S)"), "scissors", keys.split),
                (tr("Merge with the next (M)"), "merge", partial(keys.correct, Corrections.merge)),
                (tr("Make the selection a note (N)"), "plus", keys.add),
                (tr("Delete the note, or all in the selection"), "trash", keys.delete),
                (tr("Undo"), "undo", partial(keys.correct, Corrections.undo)),
                (tr("Redo"), "redo", partial(keys.correct, Corrections.redo)),
            )
        }
        self.setLayout(row(*self.buttons.values(), gap=4))

    def refresh(self) -> None:
        corrections, selected = self._bench.corrections, self._bench.selection is not None
        note = corrections.note
        for icon, enabled in (
            ("scissors", note is not None),
            ("merge", note is not None and note is not corrections.notes[-1]),
            ("plus", selected),
            ("trash", note is not None or (selected and bool(self._bench.selected_notes))),
            ("undo", corrections.can_undo),
            ("redo", corrections.can_redo),
        ):
            self.buttons[icon].setEnabled(enabled)
