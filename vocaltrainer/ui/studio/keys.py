"""What the keyboard does on the melogram, beyond the note grid's own pan and zoom."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut

from vocaltrainer.language import tr
from vocaltrainer.ui.grid.view import ZOOM_STEP
from vocaltrainer.ui.studio.corrections import Corrections
from vocaltrainer.ui.studio.melogram import Melogram

STEP_SHARE = 0.02  # of the view, by which the cursor or a selection's end moves
NUDGE_SECONDS = 0.01
NUDGE_SEMITONES = 0.1
PAGE_SEMITONES = 3

Actions = Mapping[str, Callable[[], object]]


class Keys:
    def __init__(self, melogram: Melogram) -> None:
        self._melogram, self._bench = melogram, melogram.bench
        self._bind(self._always())
        self._viewing = self._bind(self._for_viewing())
        self._correcting = self._bind(self._for_correcting())
        for keys, change in (
            (QKeySequence.keyBindings(QKeySequence.StandardKey.Undo), Corrections.undo),
            ([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")], Corrections.redo),
        ):
            shortcut = QShortcut(melogram)  # wherever the focus is
            shortcut.setKeys(keys)
            shortcut.activated.connect(partial(self.correct, change))
            self._correcting.append(shortcut)
        self.set_correcting(False)

    def set_correcting(self, correcting: bool) -> None:
        for shortcut in self._viewing:
            shortcut.setEnabled(not correcting)
        for shortcut in self._correcting:
            shortcut.setEnabled(correcting)

    def correct(self, change: Callable[[Corrections], object]) -> None:
        self._bench.correct(change)
        if note := self._bench.corrections.note:
            self._melogram.reveal(note.onset, note.onset, note.pitch)

    def split(self) -> None:
        self.correct(lambda notes: notes.split(self._bench.cursor))

    def delete(self) -> None:
        """Delete the chosen note, or with none chosen, all that the selection touches."""
        bench = self._bench
        if bench.corrections.note is None and bench.selection:
            gone = bench.selected_notes
            bench.correct(lambda c: c.use([n for i, n in enumerate(c.notes) if i not in gone]))
        else:
            self.correct(Corrections.delete)

    def add(self) -> None:
        bench, before = self._bench, self._bench.corrections.notes
        if bench.selection:
            self.correct(lambda notes: notes.add(*bench.span))
        if bench.corrections.notes is before:
            bench.banner.say(tr("First select a stretch of the trace that has no note."))

    def _bind(self, actions: Actions) -> list[QShortcut]:
        """Bind keys for while the picture has the focus. The panel's fields use them too."""
        shortcuts = [
            QShortcut(QKeySequence(keys), self._melogram, action)
            for keys, action in actions.items()
        ]
        for shortcut in shortcuts:
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)  # as an argument it is ignored
        return shortcuts

    def _always(self) -> Actions:
        bench, melogram = self._bench, self._melogram
        return {
            "Ctrl+A": lambda: bench.select(0, float("inf")),
            "Esc": lambda: bench.select(bench.cursor),
            "Home": lambda: self._go(0),
            "End": lambda: self._go(float("inf")),
            ",": lambda: self._go(bench.cursor - self._step()),
            ".": lambda: self._go(bench.cursor + self._step()),
            "Shift+Left": lambda: self._extend(-1),
            "Shift+Right": lambda: self._extend(1),
            "PgUp": lambda: melogram.box.translateBy(y=PAGE_SEMITONES),
            "PgDown": lambda: melogram.box.translateBy(y=-PAGE_SEMITONES),
            "Ctrl+PgUp": lambda: melogram.box.scaleBy(y=1 / ZOOM_STEP),
            "Ctrl+PgDown": lambda: melogram.box.scaleBy(y=ZOOM_STEP),
            "0": melogram.fit,
        }

    def _for_viewing(self) -> Actions:
        return {
            "Ctrl+Left": lambda: self._go(self._bench.cursor - self._step()),
            "Ctrl+Right": lambda: self._go(self._bench.cursor + self._step()),
        }

    def _for_correcting(self) -> Actions:
        def drag(part: str, seconds: float, semitones: float = 0.0) -> Callable[[], None]:
            return lambda: self.correct(lambda notes: notes.drag(part, seconds, semitones))

        return {
            "Left": lambda: self._step_note(-1),
            "Right": lambda: self._step_note(1),
            "Up": drag("whole", 0, 1),
            "Down": drag("whole", 0, -1),
            "Shift+Up": drag("whole", 0, NUDGE_SEMITONES),
            "Shift+Down": drag("whole", 0, -NUDGE_SEMITONES),
            "Ctrl+Left": drag("onset", -NUDGE_SECONDS),
            "Ctrl+Right": drag("onset", NUDGE_SECONDS),
            "Alt+Left": drag("offset", -NUDGE_SECONDS),
            "Alt+Right": drag("offset", NUDGE_SECONDS),
            "S": self.split,
            "M": lambda: self.correct(Corrections.merge),
            "N": self.add,
            "Del": self.delete,
            "Backspace": self.delete,
        }

    def _step(self) -> float:
        frame = self._melogram.frame
        return STEP_SHARE * (frame.end - frame.start)

    def _go(self, seconds: float) -> None:
        self._bench.select(seconds)
        self._melogram.reveal(self._bench.cursor, self._bench.cursor)

    def _extend(self, direction: int) -> None:
        start, end = self._bench.selection or (self._bench.cursor, self._bench.cursor)
        end += direction * self._step()
        self._bench.select(start, end)
        self._melogram.reveal(end, end)

    def _step_note(self, direction: int) -> None:
        corrections = self._bench.corrections
        if not corrections.notes:
            return
        if corrections.current is None:
            corrections.current = corrections.index_near(self._bench.cursor)
        else:
            last = len(corrections.notes) - 1
            corrections.current = min(max(corrections.current + direction, 0), last)
        if note := corrections.note:
            self._bench.select(note.onset)
            self._melogram.reveal(note.onset, note.offset, note.pitch)
