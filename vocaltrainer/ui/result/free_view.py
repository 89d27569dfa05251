"""The parts of the result view that show a free recording: its labels and its phrases."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.pitch.track import Track
from vocaltrainer.scoring.free.phrases import FreePhrase, find_phrases
from vocaltrainer.scoring.free.wording import NoteLabel, note_labels, phrase_line
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.scoring.result import NoteResult, Result
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.note_labels import NoteLabels
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.grid.scene import pitch_span
from vocaltrainer.ui.grid.view import NoteGrid
from vocaltrainer.ui.result.free_table import FreeNoteRows
from vocaltrainer.ui.result.note_table import NoteTable
from vocaltrainer.ui.theme import theme

PHRASES_IN_VIEW = 3  # more would take the room of the trace
MOST_NOTES_IN_VIEW = 20  # at first; more would leave no room for their labels
LEAD_SECONDS = 0.3
LABEL_ROOM = 1.0  # semitones, beyond the usual margin


class ResultGrid(NoteGrid):
    def __init__(self) -> None:
        super().__init__(navigable=True)
        self.labels = NoteLabels()

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        super().drawForeground(painter, rect)
        self.labels.paint(painter, self.frame, theme().colours, QRectF(rect))


class FreeView(QListWidget):
    """Lists a line for each phrase, and puts the notes on the result's grid and in its table."""

    found = Signal()
    chosen = Signal(float)  # the seconds from which to hear a phrase

    def __init__(self, context: Context, grid: ResultGrid, table: NoteTable) -> None:
        super().__init__()
        self._context, self._grid, self._table = context, grid, table
        self.key: Key | None = None  # None while no free recording is shown
        self._tuning = Tuning()
        self.phrases: list[FreePhrase] = []
        self._job: Job | None = None
        self.setAccessibleName(tr("Phrases"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._show_phrase)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        self.hide()

    @property
    def labels(self) -> Sequence[NoteLabel]:
        return self._grid.labels.labels

    def read(self, track: Track, key: Key, tuning: Tuning) -> None:
        """Find the phrases in the background, and say when they are `found`."""

        def find(_: object) -> list[FreePhrase]:
            return find_phrases(track, key, tuning)

        self.key, self._tuning = key, tuning
        self.mark()
        self._job = Job(self, find, self._show_found, self._context.announced.emit)

    def forget(self) -> None:
        if self._job:
            self._job.cancel()
        self.key, self.phrases, self._grid.labels = None, [], NoteLabels()
        self.hide()

    def mark(self) -> None:
        """Name and colour the notes, as the singer's names and level have it."""
        naming, level = self._context.singer.naming, LEVELS[self._context.singer.level]
        labels = [label for phrase in self.phrases for label in note_labels(phrase, naming, level)]
        self._grid.labels = NoteLabels(labels)
        self._grid.set_scale(self.key or Key(), naming)
        self._grid.set_targets([label.meant for label in labels])
        self._grid.set_grades([label.grade for label in labels])
        self._table.show_notes(FreeNoteRows(labels))
        self.clear()
        for phrase in self.phrases:
            line = phrase_line(phrase, naming, level)
            QListWidgetItem(f"{clock(phrase.onset)}    {line}", self).setToolTip(line)
        self.setVisible(bool(self.phrases))
        rows = min(len(self.phrases), PHRASES_IN_VIEW)
        self.setFixedHeight(rows * self.sizeHintForRow(0) + 2 * self.frameWidth())

    def as_scored(self, index: int) -> tuple[Exercise, Result]:
        """Return one note as a take of its own, whose target is that note in tune."""
        label, offset = self.labels[index], self._tuning.offset
        target, sung = label.meant.transposed(offset, 0), label.sung.transposed(offset, 0)
        return Exercise("", (target,), vowel="a"), Result(0, 0, 0, (NoteResult(target, sung),))

    def _show_found(self, phrases: list[FreePhrase]) -> None:
        self.phrases = phrases
        self.mark()
        if notes := self._grid.targets:
            self._frame(notes[:MOST_NOTES_IN_VIEW])
        self.found.emit()

    def _frame(self, notes: Sequence[Note]) -> None:
        low, high = pitch_span(self._grid.targets)
        self._grid.show_pitch(low - LABEL_ROOM, high + LABEL_ROOM)
        self._grid.show_time(notes[0].onset - LEAD_SECONDS, notes[-1].offset + LEAD_SECONDS)

    def _show_phrase(self, row: int) -> None:
        if 0 <= row < len(self.phrases):
            self._frame([note.sung for note in self.phrases[row].notes])
            self._table.selectRow(sum(len(phrase.notes) for phrase in self.phrases[:row]))

    def _choose(self, item: QListWidgetItem) -> None:
        self._show_phrase(self.row(item))
        self.chosen.emit(self.phrases[self.row(item)].onset - LEAD_SECONDS)
