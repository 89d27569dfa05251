"""Asking what a recording holds, and making the exercise that suits it."""

import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QLayout, QRadioButton, QWidget

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.lrc import read_words_file, words_beside
from vocaltrainer.formats.score.load import load_apart
from vocaltrainer.formats.sound.kinds import Stems, holds_band, song_name, stems_beside
from vocaltrainer.formats.sound.songs import exercise_from_song, exercise_from_stems
from vocaltrainer.formats.text import readable_name
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.words import with_words
from vocaltrainer.ui.background import Job, JobBar, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.widgets.controls import Button, ElidedLabel, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_recording_path
from vocaltrainer.ui.widgets.layout import PADDING, STRETCH, column, row

INDENT = 26  # pixels: under a choice's text, past its button


class RecordingDialog(QDialog):
    """It listens to the file and ticks what it hears, unless the user has chosen first."""

    made = Signal(object)  # the Exercise, now in the library

    def __init__(self, context: Context, path: Path, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Open a recording"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(540)
        self._context, self._path = context, path
        self._stems: Stems | None = None
        self._has_band = False
        self._build()
        self._job = Job(
            self, lambda step: (holds_band(path, step), stems_beside(path)), self._heard, self._say
        )
        self.finished.connect(self._cancel)
        self._enable()

    def _build(self) -> None:
        self.song = QRadioButton(tr("A song with a band"))
        self.voice = QRadioButton(tr("A voice on its own"))
        self.stems = QRadioButton(tr("Voice and band in two files"))
        self.verdict = Label(tr("Listening to it…"), "muted", wrap=True)
        self.pair = ElidedLabel(tr("For a song that was split by another program."), "caption")
        self.other = Button(tr("Choose the other file…"), "folder", on_click=self._ask_for_other)
        self.swap = Button(tr("Swap"), kind="quiet", on_click=self._swap)
        self.problem, self.jobs = Label(role="error", wrap=True), JobBar()
        self.open_button = Button(tr("Open"), kind="primary", on_click=self._make)
        self._buttons = row(STRETCH, Button(tr("Cancel"), on_click=self.reject), self.open_button)
        with_band = tr("The voice is taken out, and you sing along with the band.")
        alone = tr("You hear it, and then sing it back.")
        self.setLayout(
            column(
                ElidedLabel(readable_name(self._path.name), "heading"),
                self.verdict,
                _explained(self.song, Label(with_band, "caption", wrap=True)),
                _explained(self.voice, Label(alone, "caption", wrap=True)),
                _explained(self.stems, self.pair, row(self.other, self.swap, STRETCH)),
                STRETCH,
                self.problem,
                self.jobs,
                self._buttons,
                margin=PADDING,
            )
        )
        for choice in self._choices:
            choice.toggled.connect(self._enable)

    @property
    def _choices(self) -> tuple[QRadioButton, ...]:
        return self.song, self.voice, self.stems

    def use_other(self, other: Path) -> None:
        """Pair the file with another. The one in which a band was heard is the band."""
        self._pair(Stems(other, self._path) if self._has_band else Stems(self._path, other))
        self.stems.setChecked(True)

    def _heard(self, found: tuple[bool, Stems | None]) -> None:
        self._has_band, stems = found
        choice, verdict = self.voice, tr("This sounds like a voice on its own.")
        if stems:
            choice, verdict = self.stems, tr("The other half of this song lies beside it.")
            self._pair(self._stems or stems)
        elif self._has_band:
            choice, verdict = self.song, tr("This sounds like a song with a band.")
        self.verdict.setText(verdict + " " + tr("If that is wrong, choose below."))
        if not any(each.isChecked() for each in self._choices):
            choice.setChecked(True)
            self.open_button.setFocus()

    def _pair(self, stems: Stems) -> None:
        self._stems = stems
        voice, band = (readable_name(path.name) for path in (stems.voice, stems.band))
        self.pair.setText(tr("Voice: {voice}. Band: {band}.", voice=voice, band=band))
        self._enable()

    def _swap(self) -> None:
        if self._stems:
            self._pair(Stems(self._stems.band, self._stems.voice))

    def _ask_for_other(self) -> None:
        if other := ask_recording_path(self, tr("Choose the other file")):
            self.use_other(other)

    def _enable(self) -> None:
        paired = self.stems.isChecked() and self._stems is not None
        self.open_button.setEnabled(paired or self.song.isChecked() or self.voice.isChecked())
        self.swap.setVisible(self._stems is not None)

    def _set_working(self, working: bool) -> None:
        for widget in (*self._choices, self.other, self.swap):
            widget.setEnabled(not working)
        for button in self.findChildren(Button):
            if self._buttons.indexOf(button) >= 0:
                button.setVisible(not working)  # the bar has a Cancel of its own

    def _make(self) -> None:
        path, library = self._path, self._context.library
        stems = self._stems if self.stems.isChecked() else None
        separates = self.song.isChecked()

        def work(progress: Progress) -> tuple[Exercise, str]:
            with tempfile.TemporaryDirectory() as folder:
                if stems:
                    exercise = exercise_from_stems(stems, progress=progress)
                elif separates:
                    exercise = exercise_from_song(path, folder, progress=progress)
                else:
                    exercise = load_apart(path, progress=progress)
                exercise, trouble = _worded(exercise, path)
                progress(1.0)  # a cancelled import keeps nothing
                return library.open(library.add(exercise)), trouble

        self._job.cancel()
        self.verdict.hide()
        self.problem.setText("")
        self._set_working(True)
        self._job = Job(self, work, self._made, self._say)
        self._job.destroyed.connect(self._work_ended, Qt.ConnectionType.QueuedConnection)
        doing = tr("Taking the voice out…") if separates else tr("Finding the notes…")
        self.jobs.follow(self._job, doing)

    def _work_ended(self) -> None:
        self._set_working(False)

    def _cancel(self) -> None:
        self._job.cancel()

    def _made(self, outcome: tuple[Exercise, str]) -> None:
        exercise, trouble = outcome
        self.accept()
        self.made.emit(exercise)
        if trouble:
            self._context.announced.emit(trouble)

    def _say(self, message: str) -> None:
        self.verdict.hide()
        self.problem.setText(message)


def ask_about_recording(
    parent: QWidget, context: Context, path: Path, then: Callable[[Exercise], object]
) -> None:
    dialog = RecordingDialog(context, path, parent)
    dialog.made.connect(then)
    dialog.open()


def _explained(choice: QRadioButton, about: Label, *more: QLayout) -> QLayout:
    choice.setAccessibleDescription(about.text())
    under = column(about, *more, gap=6)
    under.setContentsMargins(INDENT, 0, 0, 0)
    return column(choice, under, gap=0)


def _worded(exercise: Exercise, sound: Path) -> tuple[Exercise, str]:
    """Add the words that lie beside the sound. Bad ones cost only a message, and not the song."""
    path = words_beside(sound) or words_beside(song_name(sound))
    try:
        lines = read_words_file(path) if path else []
    except VocalTrainerError as error:
        return exercise, tr("The song opens without its words. {why}", why=error)
    return replace(exercise, notes=with_words(exercise.notes, lines)), ""
