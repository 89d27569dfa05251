"""The fields in which a teacher says how one exercise is to be sung."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QWidget

from vocaltrainer.classroom.files.assignment import Task
from vocaltrainer.classroom.files.terms import SetPassage, Terms
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.bar_numbers import has_bar_lines
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.names import Naming
from vocaltrainer.music.passage import typed_passage
from vocaltrainer.ui.classroom.dialog import text_field
from vocaltrainer.ui.classroom.words import ways
from vocaltrainer.ui.practise.setup_controls import TEMPOS
from vocaltrainer.ui.widgets.controls import Choice, ElidedLabel, Number, named
from vocaltrainer.ui.widgets.layout import column, form, row
from vocaltrainer.ui.widgets.numbers import signed

SHIFTS = range(6, -7, -1)  # every key: the octave is each pupil's own


class TermsForm(QWidget):
    changed = Signal(Terms)
    refused = Signal(str)  # why the passage cannot be found; empty once it can

    def __init__(self, naming: Naming) -> None:
        super().__init__()
        self._naming = naming
        self._task: Task | None = None
        self.flaw = ""
        self.key = Choice(tr("Key"), {})
        self.tempo = Number(tr("Tempo"), *TEMPOS, 80, tr("bpm"))
        self.any_tempo = QCheckBox(tr("Any tempo"))
        self.passage = named(text_field(), tr("Passage"))
        self.timing = Choice(tr("Way of practising"), {None: tr("The pupil's choice"), **ways()})
        fields = form(
            (tr("Passage"), self.passage),
            (tr("Key"), self.key),
            (tr("Tempo"), row((self.tempo, 1), self.any_tempo)),
            (tr("Way of practising"), self.timing),
        )
        self._heading = ElidedLabel(role="muted")
        layout = column(self._heading, fields, gap=6)
        layout.setContentsMargins(0, 10, 0, 0)
        self.setLayout(layout)
        self.key.chosen.connect(self._read)
        self.timing.chosen.connect(self._read)
        self.tempo.valueChanged.connect(self._read)
        self.any_tempo.clicked.connect(self._read)
        self.passage.editingFinished.connect(self._read)

    def show_task(self, task: Task | None) -> None:
        self._task, self.flaw = task, ""
        self.setVisible(task is not None)
        if task is None:
            return
        piece, terms = task.piece, task.terms
        self._heading.setText(tr("How to sing “{title}”", title=piece.title))
        usual = tr("As written") if piece.for_ensemble else tr("To suit each pupil's voice")
        keys: dict[int | None, str] = {shift: self._key_name(piece, shift) for shift in SHIFTS}
        self.key.set_options({None: usual, **keys}, terms.semitones)
        self.any_tempo.setChecked(terms.tempo is None)
        self.tempo.setEnabled(terms.tempo is not None)
        self.tempo.show_value(round(task.exercise.tempo))
        self.passage.setText(terms.passage.typed if terms.passage else "")
        self.passage.setPlaceholderText(
            tr("All of it, or bars such as 9-12")
            if has_bar_lines(piece)
            else tr("All of it, or times such as 1:05-1:20")
        )
        self.timing.select(terms.timing)

    def finish(self) -> None:
        """Take what is typed in a field that has not been left."""
        self.tempo.interpretText()
        self._read()

    def _key_name(self, piece: Exercise, shift: int) -> str:
        if not piece.bars:
            return tr("Shift {semitones}", semitones=signed(shift))
        name = self._naming.key_name(piece.key.transposed(shift))
        return f"{name} ({signed(shift) if shift else tr('as written')})"

    def _read(self) -> None:
        if (task := self._task) is None:
            return
        self.tempo.setEnabled(not self.any_tempo.isChecked())
        tempo = None if self.any_tempo.isChecked() else self.tempo.value()
        terms = Terms(self.key.value, tempo, task.terms.passage, self.timing.value)
        flawed, self.flaw = self.flaw, ""
        try:
            terms = replace(terms, passage=self._passage(task))
        except VocalTrainerError as error:
            self.flaw = str(error)
        if self.flaw or flawed:
            self.refused.emit(self.flaw)
        if terms != task.terms:
            self._task = task.on_terms(terms)
            self.tempo.show_value(round(self._task.exercise.tempo))
            self.changed.emit(terms)

    def _passage(self, task: Task) -> SetPassage | None:
        typed = self.passage.text().strip()
        if task.terms.passage and typed == task.terms.passage.typed:
            return task.terms.passage
        notes = typed_passage(task.piece, typed)
        whole = len(notes) == len(task.piece.notes)
        return None if whole else SetPassage(notes.start, notes.stop, typed)
