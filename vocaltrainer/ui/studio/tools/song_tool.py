"""Taking a song apart: the soloist and the minus track, or an exercise with its own backing."""

import tempfile
from dataclasses import replace
from pathlib import Path

from vocaltrainer.formats.sound.songs import exercise_from_song, separate_file
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.background import Progress
from vocaltrainer.ui.studio.melogram import Melogram
from vocaltrainer.ui.studio.tools.tool import Tool, heading, hint
from vocaltrainer.ui.widgets.controls import Button
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path, may_write
from vocaltrainer.ui.widgets.layout import STRETCH, column


def solo_beside(minus: Path) -> Path:
    return minus.with_stem(minus.stem.removesuffix(".minus") + ".solo")


class SongTool(Tool):
    needs_sound = True

    def __init__(self, melogram: Melogram) -> None:
        super().__init__(melogram)
        self.setLayout(
            column(
                heading(tr("Sing this song")),
                hint(tr("The solo line becomes the notes, and the band becomes the backing.")),
                Button(tr("Make an exercise"), "notes", on_click=self.make_exercise),
                heading(tr("Two sound files")),
                hint(tr("The minus is the song without its soloist, who is saved beside it.")),
                Button(tr("Save solo and minus…"), "export", on_click=self._ask_where),
                STRETCH,
                hint(tr("Good enough to practise with: the voice is turned down, not gone.")),
            )
        )

    def make_exercise(self) -> None:
        subject, library = self.bench.subject, self.bench.context.library
        if subject is None:
            return

        def work(progress: Progress) -> Exercise:
            with tempfile.TemporaryDirectory() as folder:
                mix = subject.sound_file(Path(folder))
                exercise = exercise_from_song(mix, folder, progress=progress)
                return library.open(library.add(replace(exercise, title=subject.title)))

        self.bench.run(tr("Finding the solo line…"), work, self.offer_practice, "song")

    def separate(self, minus: Path) -> None:
        subject, solo = self.bench.subject, solo_beside(minus)
        if subject is None:
            return

        def work(progress: Progress) -> None:
            with tempfile.TemporaryDirectory() as folder:
                separate_file(subject.sound_file(Path(folder)), solo, minus, progress=progress)

        def done(_: None) -> None:
            text = tr("Saved {solo} and {minus}.", solo=solo.name, minus=minus.name)
            self.bench.banner.say(text, tr("Open the soloist"), lambda: self.bench.open_path(solo))

        self.bench.run(tr("Finding the solo line…"), work, done, "separate")

    def _ask_where(self) -> None:
        if subject := self.bench.subject:
            name, filters = f"{subject.title}.minus.wav", "WAV (*.wav);;FLAC (*.flac)"
            minus = ask_save_path(self, tr("Save the minus track"), name, filters)
            if minus and may_write(self, solo_beside(minus)):
                self.separate(minus)
