"""Saving the exercise as it is set up: as a track to rehearse with, or as a score."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QMenu

from vocaltrainer.formats.engraving.strips import with_note_names
from vocaltrainer.formats.score.choosing import piece_title
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.progress import Progress
from vocaltrainer.store.library import shown_title
from vocaltrainer.ui.background import Job, JobBar
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.practise.setup import Setup
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path


class ExportButton(Button):
    """Its `jobs` bar is for the page to place. An export goes on while the singer does."""

    def __init__(self, context: Context, setup: Callable[[], Setup | None]) -> None:
        super().__init__(tr("Export…"), "export", kind="quiet", bare=True, on_click=self._drop)
        self._context, self._setup = context, setup
        self.jobs, self.choices = JobBar(), QMenu(self)
        self.track = self.choices.addAction(tr("Rehearsal track, as Listen plays it…"))
        self.score = self.choices.addAction(tr("Sheet music of all parts…"))
        self.track.triggered.connect(self._export_track)
        self.score.triggered.connect(self._export_score)

    def _drop(self) -> None:
        self.choices.popup(self.mapToGlobal(self.rect().bottomLeft()))

    def _export_track(self) -> None:
        from vocaltrainer.practice.take.exports import export_track

        if (setup := self._setup()) is None:
            return
        exercise, singer = _titled(setup), self._context.singer
        options = setup.options(self._context.settings)
        filters = "MP3 (*.mp3);;WAV (*.wav);;FLAC (*.flac);;Ogg (*.ogg)"
        if path := ask_save_path(self, tr("Export a rehearsal track"), exercise.title, filters):
            self._run(lambda report: export_track(path, exercise, options, singer, report), path)

    def _export_score(self) -> None:
        from vocaltrainer.practice.take.exports import export_score

        if (setup := self._setup()) is None:
            return
        exercise = with_note_names(_titled(setup), self._context.singer.naming)
        filters = "PDF (*.pdf);;MusicXML (*.musicxml)"
        if path := ask_save_path(self, tr("Export all parts"), piece_title(exercise), filters):
            self._run(lambda _: export_score(path, exercise), path)

    def _run(self, work: Callable[[Progress], None], path: Path) -> None:
        say = self._context.announced.emit
        job = Job(self, work, lambda _: say(tr("Saved {name}.", name=path.name)), say)
        self.jobs.follow(job, tr("Working on {name}…", name=path.name))


def _titled(setup: Setup) -> Exercise:
    return replace(setup.exercise, title=shown_title(setup.exercise))
