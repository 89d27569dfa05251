"""The editor: an exercise from typed ABC or note names, or from singing it."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QFontDatabase, QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QPlainTextEdit, QWidget

from vocaltrainer.language import tr, tr_count
from vocaltrainer.music.comping import is_comped
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.typed import Setting
from vocaltrainer.pitch.track import Track
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.draft import draft_of, is_whole_abc, read_draft
from vocaltrainer.ui.library.listen_button import ListenButton
from vocaltrainer.ui.library.phrase_button import PhraseRecorder
from vocaltrainer.ui.library.pickers import key_options, meter_options
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.theme import TEXT_PIXELS
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, Label, Number, named
from vocaltrainer.ui.widgets.layout import PADDING, column, row
from vocaltrainer.ui.widgets.messages import confirm

TYPING_PAUSE_MS = 180
LONGEST_SUNG_SECONDS = 300.0


class Editor(QDialog):
    """With `source`, it starts from that exercise; with `replaces`, it saves over that id."""

    saved = Signal(str)  # the id in the library

    def __init__(
        self,
        context: Context,
        source: Exercise | None = None,
        replaces: str = "",
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Edit exercise") if source else tr("New exercise"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(880, 580)
        self._context, self._source, self._replaces = context, source, replaces
        self._job: Job | None = None
        self._source_text = ""
        self.exercise: Exercise | None = None
        self._pause = QTimer(self, interval=TYPING_PAUSE_MS, singleShot=True)
        self._pause.timeout.connect(self._read)
        self._build()
        self._read()
        if source:
            self.title.setText(source.title)
            Job(self, lambda _: draft_of(source), self._start_from)

    def _build(self) -> None:
        self.title = named(QLineEdit(placeholderText=tr("Title")), tr("Title"))
        self.key = Choice(tr("Key"), key_options(self._context.singer.naming))
        self.meter = Choice(tr("Time signature"), meter_options())
        self.tempo = Number(tr("Tempo"), 30, 240, 80, tr("bpm"))
        self.tempo.setKeyboardTracking(True)  # the staff is ready by the time Save is clicked
        self.text = named(QPlainTextEdit(tabChangesFocus=True), tr("Note names or ABC"))
        self.text.setPlaceholderText(
            tr("do re mi fa | sol - sol - | la/2 sol/2 fa re r | do - - -")
        )
        typeface = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
        typeface.setPixelSize(TEXT_PIXELS)
        self.text.setFont(typeface)
        hint = tr("Words or one syllable, if not the note names: twin-kle twin-kle")
        self.words = named(QLineEdit(placeholderText=hint), tr("Words"))
        self.staff = StaffView()
        self.summary = ElidedLabel(role="muted")
        self.problem = Label(role="error", wrap=True)
        self.recorder = PhraseRecorder(self._context, tr("Sing it in"), LONGEST_SUNG_SECONDS)
        self.listen = ListenButton(self._context, self._listen)
        self.save = Button(tr("Save"), "check", kind="primary", on_click=self._save)
        self.recorder.sung.connect(self.write_down)
        for signal in (self.text.textChanged, self.words.textChanged, self.tempo.valueChanged):
            signal.connect(self._changed)
        for choice in (self.key, self.meter):
            choice.chosen.connect(self._changed)
        guide = tr(
            "Type names such as C F# Bb3 or do re mi, or paste ABC. A hyphen holds a note and r is "
            "a rest; C/2 is half a beat, and C' or C, jumps an octave."
        )
        cancel = Button(tr("Cancel"), on_click=self.reject)
        self.setLayout(
            column(
                row((self.title, 1), self.key, self.meter, self.tempo),
                (self.text, 1),
                Label(guide, "caption", wrap=True),
                self.words,
                self.staff,
                row((self.problem, 1), self.summary),
                row((self.recorder, 1), self.listen, cancel, self.save),
                margin=PADDING,
            )
        )
        self.text.setFocus()

    def write_down(self, track: Track) -> None:
        """Put what was sung in the text, as ABC. Undo brings back what was typed."""
        title = self.title.text().strip()

        def work(_: Progress) -> str:
            from vocaltrainer.formats.transcription import notate
            from vocaltrainer.notes.find import find_notes

            notes = [replace(note, velocity=None) for note in find_notes(track)]
            return draft_of(replace(notate(notes, title), solfege=True))

        Job(self, work, self._replace_text, self.problem.setText)

    def reject(self) -> None:
        changed = self.text.toPlainText().strip() not in ("", self._source_text.strip())
        if not changed or confirm(self, tr("Close without saving your notes?"), tr("Discard")):
            super().reject()

    def _start_from(self, text: str) -> None:
        self._source_text = text
        self.text.setPlainText(text)
        self.text.moveCursor(QTextCursor.MoveOperation.End)  # the notes come after the header
        self._pause.stop()
        self._read()

    def _replace_text(self, text: str) -> None:
        self.text.selectAll()
        self.text.insertPlainText(text)

    def _changed(self) -> None:
        self.save.setEnabled(False)
        if self._job:
            self._job.cancel()
        self._pause.start()

    def _read(self) -> None:
        text, naming = self.text.toPlainText(), self._context.singer.naming
        for field in (self.key, self.meter, self.tempo, self.words):
            field.setVisible(not is_whole_abc(text))
        if not text.strip():
            self._show(None)
            return
        values = (self.key.value, self.meter.value, self.tempo.value(), self.words.text())
        setting = Setting(*values, naming)
        self._job = Job(self, lambda _: read_draft(text, "", setting), self._show, self._refuse)

    def _show(self, exercise: Exercise | None) -> None:
        self.exercise, self._job = exercise, None
        self.problem.setText("")
        self.summary.setText(self._summary(exercise) if exercise else "")
        message = tr("The notes appear here as you type or sing.")
        self.staff.set_exercise(exercise, self._context.singer.naming, message=message)
        for button in (self.listen, self.save):
            button.setEnabled(exercise is not None)

    def _summary(self, exercise: Exercise) -> str:
        naming = self._context.singer.naming
        low, high = (naming.with_octave(pitch, exercise.key) for pitch in exercise.compass)
        count = len(exercise.notes)
        return tr_count("{n} note, {low}", "{n} notes, {low} to {high}", count, low=low, high=high)

    def _refuse(self, message: str) -> None:
        """Keep the last good picture, and say what is wrong."""
        self._job = None
        self.problem.setText(message)

    def _listen(self) -> None:
        from vocaltrainer.practice.take.plan import TakeOptions
        from vocaltrainer.practice.take.playback import listen_to

        if self.exercise:
            context, written = self._context, self.exercise.with_recordings(lambda _: None)
            options = TakeOptions(click_volume=0, instrument=context.settings.instrument)
            listen_to(context.live_audio.player, written, options, context.singer)

    def _finished_exercise(self, typed: Exercise) -> Exercise:
        source = self._source
        title = self.title.text().strip() or typed.title or tr("My exercise")
        if source is None:
            return replace(typed, title=title)
        if self.text.toPlainText() == self._source_text:
            return replace(source, title=title)  # ABC cannot hold all that a score or recording can
        source = source.at_tempo(typed.tempo)
        other_parts = () if is_comped(source.accompaniment) else source.accompaniment
        return replace(
            typed,
            title=title,
            accompaniment=typed.accompaniment or other_parts,
            parts=source.parts,
            part=source.part,
            backing=source.backing,
            teacher=source.teacher,
        )

    def _save(self) -> None:
        if self.exercise is None:
            return
        exercise, library = self._finished_exercise(self.exercise), self._context.library
        replaces = self._replaces

        def work(_: Progress) -> str:
            if replaces:
                library.update(replaces, exercise)
            return replaces or library.add(exercise)

        self.save.setEnabled(False)
        Job(self, work, self._saved, self._unsaved)

    def _saved(self, exercise_id: str) -> None:
        self._context.library_changed.emit()
        self.accept()
        self.saved.emit(exercise_id)

    def _unsaved(self, message: str) -> None:
        self.problem.setText(message)
        self.save.setEnabled(True)
