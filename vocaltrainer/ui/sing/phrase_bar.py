"""Under the trace: how the phrase went, and hearing or keeping it."""

from PySide6.QtGui import QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QWidget

from vocaltrainer.language import tr
from vocaltrainer.practice.live.remembered_phrases import RING_SECONDS
from vocaltrainer.practice.take.clock import Span
from vocaltrainer.practice.take.free_recording import keep_recollection
from vocaltrainer.scoring.free.wording import phrase_line
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.grid.ruler import clock
from vocaltrainer.ui.screen import keep_focus_on
from vocaltrainer.ui.sing.memory_trace import MemoryTrace
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label, plain_tip
from vocaltrainer.ui.widgets.layout import column, row
from vocaltrainer.ui.widgets.leading import LeadingButton

HEIGHT = 50  # pixels: two lines, so that the grid never moves
SAME_SECONDS = 0.1  # an edge that moves less, as a phrase is read again, has not moved


class PhraseBar(QWidget):
    def __init__(self, context: Context, trace: MemoryTrace) -> None:
        super().__init__()
        self._context, self._trace = context, trace
        self._keeping: Job | None = None
        self._kept: tuple[object, Span] | None = None  # with the memory that it is of
        self._shown: object = None
        self.line, self.hint = Label(role="heading", wrap=True), ElidedLabel(role="muted")
        self.play_button = Button(tr("Play back"), "play", on_click=trace.toggle_playing)
        self.keep_button = LeadingButton(tr("Keep that"), "plus", on_click=self.keep)
        words = column(self.line, self.hint, gap=2)
        layout = row((words, 1), self.play_button, self.keep_button)
        layout.setContentsMargins(10, 0, 6, 4)
        self.setLayout(layout)
        self.setFixedHeight(HEIGHT)
        save = QKeySequence(QKeySequence.StandardKey.Save)
        QShortcut(save, self, self.keep_button.click)
        keys = save.toString(QKeySequence.SequenceFormat.NativeText)
        tip = tr("Save the underlined singing in History ({keys})", keys=keys)
        self.keep_button.setToolTip(plain_tip(tip))
        self.refresh(recording=False)

    def mark_kept(self, span: Span | None) -> None:
        self._kept = (self._trace.looking.memory, span) if span else None

    def keep(self) -> None:
        context, looking = self._context, self._trace.looking
        if (span := looking.chosen) is None:
            return
        memory, store, key = looking.memory, context.store, context.settings.sing_key
        recollection, singer_id = memory.recall(*span), context.singer.id

        def kept(_: object) -> None:
            self._kept = memory, span
            context.takes_changed.emit()

        def failed(message: str) -> None:
            still_here = tr("Your singing is still here until you close the app.")
            context.announced.emit(f"{message} {still_here}")

        self._keeping = Job(
            self, lambda _: keep_recollection(store, singer_id, recollection, key), kept, failed
        )
        self.refresh(recording=False)

    def refresh(self, *, recording: bool) -> None:
        looking, singer = self._trace.looking, self._context.singer
        chosen, phrase, playing = looking.chosen, looking.phrase, self._trace.rehearing.playing
        keeping = bool(self._keeping and self._keeping.running)
        kept, demonstrating = self._is_kept(chosen), self._context.live_audio.demonstrating
        usable, back = chosen is not None and not recording, looking.view is not None
        shown = (phrase, singer, looking.selection, back, usable, playing, keeping, kept)
        if (*shown, demonstrating) == self._shown:
            return
        self._shown = (*shown, demonstrating)
        if phrase:
            self.line.setText(phrase_line(phrase, singer.naming, LEVELS[singer.level]))
        else:
            self.line.setText("" if looking.selection else tr("Sing to see your pitch."))
        self.hint.setText(tr("Saved in History.") if kept else self._advice(usable, back))
        self._make_room()
        self.play_button.relabel(*((tr("Stop"), "stop") if playing else (tr("Play back"), "play")))
        if kept:
            self.keep_button.relabel(tr("Kept"), "check")
        else:
            self.keep_button.relabel(tr("Keeping…") if keeping else tr("Keep that"), "plus")
        self._enable(self.play_button, usable)
        self._enable(self.keep_button, usable and not (kept or keeping or demonstrating))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._make_room()

    def _make_room(self) -> None:
        """A long line takes the hint's place."""
        needed = self.line.fontMetrics().horizontalAdvance(self.line.text())
        self.hint.setVisible(needed < self.line.width())

    def _advice(self, usable: bool, back: bool) -> str:
        if selection := self._trace.looking.selection:
            length = clock(selection[1] - selection[0], tenths=True)
            return tr("{length} selected. Drag either end to change it.", length=length)
        if back:
            return tr("Click to hear it. Drag with Shift to select, and press + or − to zoom.")
        if usable:
            return tr("Scroll or drag to look back, and click to hear it.")
        return tr("Try a scale, or a line of a song.")

    def _is_kept(self, chosen: Span | None) -> bool:
        looking = self._trace.looking
        if not (chosen and self._kept and self._kept[0] is looking.memory):
            return False
        start, end = self._kept[1]
        if looking.selection:
            return abs(chosen[0] - start) + abs(chosen[1] - end) < SAME_SECONDS
        return (
            start - SAME_SECONDS <= chosen[0]
            and min(chosen[1] - RING_SECONDS, looking.memory.sung) <= end
        )

    def _enable(self, button: Button, enabled: bool) -> None:
        if button.hasFocus() and not enabled:
            keep_focus_on(self._trace)
        button.setEnabled(enabled)
