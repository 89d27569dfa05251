"""Writing a recording down: a preview on the staff, and the files that it can become."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QWidget

from vocaltrainer.formats.engraving.strips import with_note_names
from vocaltrainer.formats.tables.references import write_track
from vocaltrainer.formats.transcription import Given, Transcript, transcribe
from vocaltrainer.formats.transcription.export import export_transcript
from vocaltrainer.formats.transcription.notate import TEMPO_LIMITS
from vocaltrainer.language import tr
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import A4_LIMITS
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.track import Track
from vocaltrainer.ui.background import Job, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.pickers import captioned, key_options, meter_options, score_filters
from vocaltrainer.ui.staff.staff_view import StaffView
from vocaltrainer.ui.widgets.controls import Button, Choice, ElidedLabel, Label, Number
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row
from vocaltrainer.ui.widgets.messages import Banner

FRAMES = "frames"


class TranscribeDialog(QDialog):
    """Each field shows its estimate until it is changed. `notes` are found if none are given."""

    def __init__(
        self,
        context: Context,
        track: Track,
        title: str,
        notes: Sequence[Note] | None = None,
        *,
        given: Given | None = None,
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Write it down"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, parent is not None)
        self.resize(880, 400)
        self._context, self._track, self._title, self._notes = context, track, title, notes
        self._given = given or Given()
        self._job: Job | None = None
        self.transcript: Transcript | None = None
        self._build()
        self.staff.set_exercise(None, message=tr("Finding the notes…"))
        self._transcribe()

    def _build(self) -> None:
        self.staff, self.banner = StaffView(), Banner(closable=True)
        self.key = Choice(tr("Key"), key_options(self._context.singer.naming))
        self.meter = Choice(tr("Time signature"), meter_options())
        self.tempo = Number(tr("Tempo"), *TEMPO_LIMITS, 80, tr("bpm"))
        self.a4 = Number(tr("Tuning of A4"), *A4_LIMITS, 440, tr("Hz"))
        for number in (self.tempo, self.a4):
            number.setKeyboardTracking(True)  # the staff is ready by the time Save is clicked
        self.names = QCheckBox(tr("Note names under the notes"))
        kinds = {
            ".pdf": tr("Sheet music (PDF)"),
            ".musicxml": "MusicXML",
            ".mid": "MIDI",
            ".abc": "ABC",
            ".csv": tr("Table of notes (CSV)"),
            FRAMES: tr("Pitch and level of each frame (CSV)"),
        }
        self.kind = Choice(tr("Kind of file"), kinds)
        self.save = Button(tr("Save…"), "export", kind="primary", on_click=self._ask_where)
        self.keep = Button(tr("Add to library"), "plus", on_click=self._keep)
        self.estimate = Button(tr("Estimate again"), "undo", kind="quiet", on_click=self._forget)
        self.key.chosen.connect(lambda key: self._give(key=key))
        self.meter.chosen.connect(lambda meter: self._give(meter=meter))
        self.tempo.valueChanged.connect(lambda tempo: self._give(tempo=tempo))
        self.a4.valueChanged.connect(lambda a4: self._give(a4=a4))
        self.names.toggled.connect(self._refresh)
        self.kind.chosen.connect(self._enable)
        about = tr("Key, time, tempo and tuning are estimated. Change any that you know.")
        close = Button(tr("Close"), on_click=self.reject)
        self.setLayout(
            column(
                ElidedLabel(self._title, "title"),
                Label(about, "muted", wrap=True),
                captioned(self.key, self.meter, self.tempo, self.a4),
                (self.staff, 1),
                row(self.names, STRETCH, self.estimate),
                self.banner,
                row(self.keep, STRETCH, self.kind, close, self.save),
                margin=PADDING,
            )
        )

    def save_as(self, path: Path) -> None:
        track, transcript = self._track, None if self.kind.value == FRAMES else self._written()

        def work(_: Progress) -> str:
            if transcript:
                export_transcript(path, transcript)
            else:
                write_track(path, track)
            return tr("Saved {name}.", name=path.name)

        Job(self, work, self.banner.say, self.banner.say)

    def _give(self, **known: object) -> None:
        self._given = replace(self._given, **known)  # type: ignore[arg-type]
        self._transcribe()

    def _forget(self) -> None:
        self._given = Given()
        self._transcribe()

    def _transcribe(self) -> None:
        track, notes, title, given = self._track, self._notes, self._title, self._given

        def work(_: Progress) -> tuple[Sequence[Note], Transcript]:
            sung = find_notes(track) if notes is None else notes
            return sung, transcribe(sung, title, given)

        if self._job:
            self._job.cancel()
        self._job = Job(self, work, self._transcribed, self._failed)
        self._enable()

    def _transcribed(self, found: tuple[Sequence[Note], Transcript]) -> None:
        self._notes, self.transcript = found
        self._job = None
        exercise = self.transcript.exercise
        self.key.select(exercise.key)
        self.meter.select(exercise.meter)
        self.tempo.show_value(round(exercise.tempo))
        self.a4.show_value(round(self.transcript.a4))
        self._refresh()

    def _failed(self, message: str) -> None:
        self._job = None
        self.staff.set_exercise(None, message=message)
        self._enable()

    def _written(self) -> Transcript | None:
        if self.transcript is None or not self.names.isChecked():
            return self.transcript
        solfege = replace(self.transcript.exercise, solfege=True)
        named = with_note_names(solfege, self._context.singer.naming)
        return replace(self.transcript, exercise=named)

    def _refresh(self) -> None:
        if written := self._written():
            self.staff.set_exercise(written.exercise, self._context.singer.naming)
        self._enable()

    def _enable(self) -> None:
        ready = self.transcript is not None and self._job is None
        self.save.setEnabled(ready or self.kind.value == FRAMES)
        self.keep.setEnabled(ready)
        self.estimate.setEnabled(self._given != Given())

    def _ask_where(self) -> None:
        chosen = score_filters().get(self.kind.value, tr("Table (*.csv)"))
        if path := ask_save_path(self, tr("Save"), self._title, chosen):
            self.save_as(path)

    def _keep(self) -> None:
        library, written = self._context.library, self._written()
        if written:
            Job(self, lambda _: library.add(written.exercise), self._kept, self.banner.say)

    def _kept(self, _: str) -> None:
        self._context.library_changed.emit()
        self.banner.say(tr("It is now in the library, under My music."))
