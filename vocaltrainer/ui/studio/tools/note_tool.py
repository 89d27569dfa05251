"""Correcting the notes, saving them, and rating those that were found against a reference."""

import tempfile
from dataclasses import replace
from pathlib import Path

from vocaltrainer.formats.tables.references import read_reference_notes, write_reference_notes
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.music.note import Note
from vocaltrainer.notes.lesson import exercise_from_track
from vocaltrainer.ui.studio.keys import Keys
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.note_buttons import NoteButtons
from vocaltrainer.ui.studio.tools.tool import Figures, Tool, heading, hint, per_cent
from vocaltrainer.ui.widgets.controls import Button, Choice
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import STRETCH, column
from vocaltrainer.voice.segmentation import SegmentationRating, rate_segmentation


class NotesTool(Tool):
    shows_notes = True

    def __init__(self, melogram: Melogram, keys: Keys) -> None:
        super().__init__(melogram)
        self._reference: list[Note] = []
        self._rating: SegmentationRating | None = None
        self._note_buttons = NoteButtons(self.bench, keys)
        self.buttons = self._note_buttons.buttons
        self.chosen, self.figures = hint(), Figures()
        self.revert = Button(tr("Back to the notes as found"), on_click=self._revert)
        self.against = Choice(tr("Rate the found notes against"), {})
        self.against.chosen.connect(self._choose_reference)
        self.setLayout(
            column(
                self._note_buttons,
                self.chosen,
                Button(tr("Save as an exercise"), "notes", on_click=self.save_exercise),
                Button(tr("Save as a reference…"), "export", on_click=self._ask_where),
                self.revert,
                heading(tr("Rate the found notes against")),
                self.against,
                self.figures,
                STRETCH,
            )
        )
        self.bench.opened.connect(self._use_reference)
        self._use_reference()

    def refresh(self) -> None:
        subject, corrections = self.bench.subject, self.bench.corrections
        note = corrections.note
        self._note_buttons.refresh()
        self.revert.setEnabled(self.bench.corrected)
        self.chosen.setText(self._describe(note))
        if subject:
            reference = self._reference if self.against.value == "file" else corrections.notes
            pair = (subject.notes, reference)
            self.measure(pair, lambda _: rate_segmentation(*pair), self._show_rating)
            if self._rating:
                self._show_rating(self._rating)

    def leave(self) -> None:
        self.melogram.mark_boundaries((), ())

    def open_reference(self, path: Path) -> None:
        self.bench.run(
            tr("Opening {name}…", name=path.name),
            lambda _: read_reference_notes(path),
            lambda notes: self._use_reference(path.name, notes),
            "reference notes",
        )

    def save_reference(self, path: Path) -> None:
        notes = self.bench.corrections.notes
        self.bench.run(
            tr("Saving…"),
            lambda _: write_reference_notes(path, notes),
            lambda _: self.say_saved(path),
            "notes",
        )

    def save_exercise(self) -> None:
        subject, notes = self.bench.subject, self.bench.corrections.notes
        library = self.bench.context.library
        if subject is None or not notes:
            self.bench.banner.say(tr("There are no notes to save."))
            return

        def work(_: object) -> Exercise:
            exercise = exercise_from_track(subject.track, subject.title)
            if notes != subject.notes:  # the sung curve would contradict the corrections
                exercise = replace(exercise, notes=notes, curve=None)
            with tempfile.TemporaryDirectory() as folder:
                if subject.has_sound:
                    teacher = Recording(str(subject.sound_file(Path(folder)).resolve()))
                    exercise = replace(exercise, teacher=teacher)
                return library.open(library.add(exercise))

        self.bench.run(tr("Saving…"), work, self.offer_practice, "exercise")

    def _describe(self, note: Note | None) -> str:
        if note is None:
            return tr("Click a note, then drag it or its ends. The arrow keys work too.")
        return tr(
            "{note}, from {start} to {end} s. Corrections are kept as you make them.",
            note=self.bench.pitch_name(note.pitch),
            start=f"{note.onset:.2f}",
            end=f"{note.offset:.2f}",
        )

    def _revert(self) -> None:
        if subject := self.bench.subject:
            self.bench.correct(lambda corrections: corrections.use(subject.notes))

    def _ask_where(self) -> None:
        if subject := self.bench.subject:
            title, name = tr("Save as a reference"), f"{subject.title}.notes.csv"
            if path := ask_save_path(self, title, name, "CSV (*.csv)"):
                self.save_reference(path)

    def _choose_reference(self, choice: str) -> None:
        if choice == "open":
            self.against.select("file" if self._reference else "corrections")
            if path := self.ask_table_path(tr("Open reference notes")):
                self.open_reference(path)
        self.refresh()

    def _use_reference(self, name: str = "", notes: list[Note] | None = None) -> None:
        self._reference = notes or []
        options = {"corrections": tr("My corrections"), "file": name, "open": tr("A file…")}
        self.against.set_options({key: text for key, text in options.items() if text}, "file")
        if name:
            self.refresh()

    def _show_rating(self, rating: SegmentationRating) -> None:
        self._rating = rating
        if self.isVisible():
            self.melogram.mark_boundaries(rating.missed, rating.extra)
        self.figures.show_values(
            {
                tr("Boundaries found"): str(len(rating.found)),
                tr("Missed (dashed)"): str(len(rating.missed)),
                tr("Extra (dotted)"): str(len(rating.extra)),
                tr("F-measure"): per_cent(rating.f_measure, 1),
            }
        )
