"""The row in which a singer finds their place: the passage, the overview and the weakest bars."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import has_bar_lines
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.passage import is_tiny
from vocaltrainer.practice.review.standing import Marks, latest_marks, weakest_passage
from vocaltrainer.scoring.places import passage_name
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.overview import PieceOverview
from vocaltrainer.ui.practise.passage_field import PassageField
from vocaltrainer.ui.widgets.controls import Button, plain_tip
from vocaltrainer.ui.widgets.layout import row


class PassageBar(QWidget):
    chosen = Signal(object)  # a range of notes
    weakest_chosen = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._whole: Exercise | None = None
        self._notes = range(0)
        self._weakest: range | None = None
        self._job: Job | None = None
        self._offered = self._tiny = False
        self.field, self.overview = PassageField(), PieceOverview()
        self.weakest = Button(tr("Weakest bars"), "loop", on_click=self._choose_weakest)
        self.setLayout(row(self.field, (self.overview, 1), self.weakest))
        self.field.chosen.connect(self.chosen)
        self.overview.passage_dragged.connect(self.chosen)
        self.overview.start_clicked.connect(self.start_at)
        context.takes_changed.connect(self._read_marks)
        context.singer_changed.connect(self._read_marks)
        self.hide()

    def show_passage(self, whole: Exercise, notes: range) -> None:
        before, self._whole, self._notes = self._whole, whole, notes
        passage = notes if len(notes) < len(whole.notes) else None
        self.field.set_exercise(whole, passage)
        self.overview.set_exercise(whole, passage)
        self._tiny = is_tiny(whole) and passage is None
        self.setVisible(self._offered and not self._tiny)
        if whole != before:
            if before is None or (whole.id, len(whole.notes)) != (before.id, len(before.notes)):
                self._show_marks([])
            self._read_marks()

    def offer(self, offered: bool, *, busy: bool) -> None:
        """A plan chooses its own passages, and nothing is chosen in the middle of a take."""
        self._offered = offered
        self.setVisible(offered and not self._tiny)
        self.setEnabled(not busy)

    def start_at(self, note: int) -> None:
        """Start with that note's bar or phrase. The end stays, if the note lies in the passage."""
        cells = self.overview.cells
        stop = self._notes.stop if note in self._notes else cells[-1].stop
        self.chosen.emit(range(cells[self.overview.cell_of(note)].start, stop))

    def take_key(self, event: QKeyEvent) -> bool:
        """Act on a key that no control wanted, and return whether it was one of ours."""
        cells, notes, key = self.overview.cells, self._notes, event.key()
        if not (cells and self._offered and self.isEnabled()):
            return False
        step = (key == Qt.Key.Key_Right) - (key == Qt.Key.Key_Left)
        if event.text().isdecimal():
            self.show()
            self.field.begin_typing(event.text())
        elif key == Qt.Key.Key_Home:
            self.chosen.emit(range(cells[-1].stop))
        elif step and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            first, last = map(self.overview.cell_of, (notes[0], notes[-1]))
            last = first if step > 0 and last == len(cells) - 1 else max(first, last + step)
            self.chosen.emit(range(notes.start, cells[last].stop))
        elif step:
            cell = cells[min(max(0, self.overview.cell_of(notes[0]) + step), len(cells) - 1)]
            self.chosen.emit(range(cell.start, max(notes.stop, cell.stop)))
        else:
            return False
        return True

    def _read_marks(self) -> None:
        if self._job:
            self._job.cancel()
        if whole := self._whole:
            store, singer = self._context.store, self._context.singer.id
            self._job = Job(
                self,
                lambda _: latest_marks(store, singer, whole),
                self._show_marks,
                self.field.refused.emit,
            )

    def _show_marks(self, marks: Marks) -> None:
        if whole := self._whole:
            level = self._context.level_for(whole.id)
            self.overview.set_marks(marks, level)
            self._weakest = weakest_passage(whole, marks, level) if any(marks) else None
            name = tr("Weakest bars") if has_bar_lines(whole) else tr("Weakest phrase")
            self.weakest.relabel(name, "loop")
            self.weakest.setVisible(self._weakest is not None)
            if self._weakest:
                tip = tr("Loop {passage}", passage=passage_name(whole, self._weakest))
                self.weakest.setToolTip(plain_tip(tip))

    def _choose_weakest(self) -> None:
        if self._weakest:
            self.weakest_chosen.emit(self._weakest)
