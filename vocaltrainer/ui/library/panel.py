"""The library page: the course, the singer's own music, and the ways to add to it."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QMenu, QStackedWidget, QWidget

from vocaltrainer.formats.engraving.strips import with_note_names
from vocaltrainer.formats.score.load import list_parts_apart, load_apart
from vocaltrainer.formats.score.piece import PartChoice
from vocaltrainer.formats.sound.samples import is_audio
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.scoring.levels import LEVELS
from vocaltrainer.store.lessons import LESSON_ID, lesson_record
from vocaltrainer.store.library import OWN_UNIT, shown_aim, shown_title
from vocaltrainer.ui.background import Job, JobBar, Progress
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.library.backing import BackingDialog
from vocaltrainer.ui.library.editor import Editor
from vocaltrainer.ui.library.finder import FindBySinging
from vocaltrainer.ui.library.generator import GeneratorForm
from vocaltrainer.ui.library.lists import RowList
from vocaltrainer.ui.library.part_picker import choose_part
from vocaltrainer.ui.library.pickers import ask_music_path, score_filters
from vocaltrainer.ui.library.recorded import can_be_mended, mend_notes
from vocaltrainer.ui.library.search_field import SearchField
from vocaltrainer.ui.library.shelves import EVERYTHING, GENERATOR, Shelves
from vocaltrainer.ui.widgets.controls import Button, Label
from vocaltrainer.ui.widgets.file_dialogs import ask_save_path
from vocaltrainer.ui.widgets.layout import PADDING, column, row
from vocaltrainer.ui.widgets.messages import Banner, EmptyState, confirm

UNITS_WIDTH = 280


class LibraryPanel(QWidget):
    chosen = Signal(object)  # an Exercise as it is stored, in its written key

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._shelves = Shelves()
        self._listing: Job | None = None
        self._build()
        for signal in (context.library_changed, context.takes_changed, context.singer_changed):
            signal.connect(self._stale)

    def _build(self) -> None:
        self.exercises = RowList(tr("Exercises"))
        self.search = SearchField(tr("Search the library"), self.exercises)
        self.search.setPlaceholderText(tr("Search: minor, fifth, breath…"))
        self.units = RowList(tr("Units"))
        self.units.setFixedWidth(UNITS_WIDTH)
        self.units.show_rows(self._shelves.units())
        self.units.select(EVERYTHING)
        self.generator = GeneratorForm(self._context)
        self.banner, self.jobs = Banner(closable=True), JobBar()
        self.no_match = EmptyState(
            "search", tr("Nothing matches"), tr("Try fewer words, or find the tune by singing it.")
        )
        self.no_music = EmptyState(
            "notes",
            tr("Bring your own music"),
            tr(
                "Drop a song, a teacher's recording, or a MusicXML, MuseScore, MIDI, ABC or "
                "UltraStar file here."
            ),
            Button(tr("Open a file"), "folder", kind="primary", on_click=self.ask_for_file),
            Button(tr("Type or sing one"), "pencil", on_click=self.edit),
        )
        self.pages = QStackedWidget()
        for page in (self.exercises, self.generator, self.no_match, self.no_music):
            self.pages.addWidget(page)
        header = row(
            Label(tr("Library"), "title"),
            (self.search, 1),
            Button(tr("Find by singing"), "microphone", on_click=self.find_by_singing),
            Button(tr("Open a file"), "folder", on_click=self.ask_for_file),
            Button(tr("New exercise"), "pencil", on_click=self.edit),
        )
        header.insertSpacing(1, PADDING)
        body = row(self.units, (self.pages, 1))
        self.setLayout(column(header, self.banner, self.jobs, (body, 1), margin=PADDING))
        self.search.textChanged.connect(self._show_exercises)
        self.search.returnPressed.connect(self._choose_found)
        self.units.currentRowChanged.connect(self._change_unit)
        self.units.chosen.connect(self._change_unit)
        self.exercises.chosen.connect(self.choose)
        self.exercises.menu_asked.connect(self._pop_up_menu)
        self.generator.chosen.connect(self.chosen)
        QShortcut(QKeySequence.StandardKey.Find, self, self.search.setFocus)

    def refresh(self) -> None:
        library, store, singer = self._context.library, self._context.store, self._context.singer

        def work(_: Progress) -> Shelves:
            pass_mark = LEVELS[singer.level].pass_mark
            best, lesson = store.best_scores(singer.id), lesson_record(store, singer.id)
            return Shelves(library.entries(), best, pass_mark, lesson)

        if self._listing:
            self._listing.cancel()
        self._listing = Job(self, work, self._show_shelves, self.banner.say)

    def choose(self, exercise_id: str) -> None:
        if exercise_id == LESSON_ID:
            self._context.lesson_wanted.emit()
        else:
            self._with_exercise(exercise_id, self.chosen.emit)

    def open_path(self, path: Path) -> None:
        """Add a score or a recording to the library and open it, asking for a part if need be."""

        def ask(choices: list[PartChoice] | None) -> None:
            if choices is None:
                from vocaltrainer.ui.library.recording_dialog import ask_about_recording

                ask_about_recording(self, self._context, path, self._imported)
            else:
                choose_part(self, path, partial(self._import, path), choices)

        if path.suffix.lower() == ".lrc":
            self._refuse(tr("This file holds only words. Open its song, and then choose Words."))
        else:
            self._run(lambda _: None if is_audio(path) else list_parts_apart(path), ask, path)

    def ask_for_file(self) -> None:
        if path := ask_music_path(self):
            self.open_path(path)

    def edit(self, source: Exercise | None = None) -> Editor:
        """Open the editor: empty, on one of the singer's exercises, or on a copy of another."""
        own = source.id if source and self._context.library.is_own(source.id) else ""
        if source:
            source = replace(source, title=shown_title(source), aim=shown_aim(source))
        editor = Editor(self._context, source, own, self)
        editor.saved.connect(self.choose)
        editor.open()
        return editor

    def find_by_singing(self) -> FindBySinging:
        finder = FindBySinging(self._context, self)
        finder.chosen.connect(self.choose)
        finder.open()
        finder.recorder.toggle()
        return finder

    def menu_for(self, exercise_id: str) -> QMenu:
        own = self._context.library.is_own(exercise_id)
        menu = QMenu(self)
        menu.aboutToHide.connect(menu.deleteLater)
        for text, then in (
            (tr("Edit…") if own else tr("Edit a copy…"), self._edit_stored),
            (tr("Backing track…"), self._ask_for_backing),
            (tr("Export…"), self._export),
        ):
            menu.addAction(text, partial(self._with_exercise, exercise_id, then))
        if own:
            menu.addSeparator()
            menu.addAction(tr("Remove…"), partial(self._remove, exercise_id))
        return menu

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def _stale(self) -> None:
        if self.isVisible():
            self.refresh()

    def _show_shelves(self, shelves: Shelves) -> None:
        self._shelves = shelves
        self.units.show_rows(shelves.units())
        self._show_exercises()

    def _change_unit(self) -> None:
        self.search.clear()
        self._show_exercises()

    def _show_exercises(self) -> None:
        unit, text = self.units.current_id or EVERYTHING, self.search.text().strip()
        rows = self._shelves.exercises(unit, text)
        self.exercises.show_rows(rows)
        empty = {OWN_UNIT: self.no_music, GENERATOR: self.generator}.get(unit, self.exercises)
        self.pages.setCurrentWidget(self.exercises if rows else self.no_match if text else empty)

    def _choose_found(self) -> None:
        first = next((row.id for row in self.exercises.rows if row.id), "")
        if found := self.exercises.current_id or first:
            self.choose(found)

    def _pop_up_menu(self, exercise_id: str, place: QPoint) -> None:
        if exercise_id != LESSON_ID:
            self.menu_for(exercise_id).popup(place)

    def _run(
        self, work: Callable[[Progress], Any], done: Callable[[Any], object], path: Path
    ) -> None:
        self.banner.clear()
        job = Job(self, work, done, self._refuse)
        self.jobs.follow(job, tr("Working on {name}…", name=path.name))

    def _refuse(self, message: str) -> None:
        (self.banner.say if self.isVisible() else self._context.announced.emit)(message)

    def _with_exercise(self, exercise_id: str, then: Callable[[Exercise], object]) -> None:
        library = self._context.library
        self.banner.clear()
        Job(self, lambda _: library.open(exercise_id), then, self._refuse)

    def _import(self, path: Path, part: int | None) -> None:
        library = self._context.library

        def work(progress: Progress) -> Exercise:
            exercise = load_apart(path, part=part, progress=progress)
            progress(1.0)  # a cancelled import keeps nothing
            return library.open(library.add(exercise))

        self._run(work, self._imported, path)

    def _imported(self, exercise: Exercise) -> None:
        self._context.library_changed.emit()
        self.chosen.emit(exercise)

    def _edit_stored(self, exercise: Exercise) -> None:
        if can_be_mended(exercise):
            mend_notes(self, self._context, self.chosen.emit, exercise)
        else:
            self.edit(exercise)

    def _ask_for_backing(self, exercise: Exercise) -> None:
        BackingDialog(self._context, exercise, self).open()

    def _export(self, exercise: Exercise) -> None:
        from vocaltrainer.formats.transcription.export import export_exercise

        title = shown_title(exercise)
        named_notes = with_note_names(replace(exercise, title=title), self._context.singer.naming)
        if path := ask_save_path(self, tr("Export"), title, ";;".join(score_filters().values())):
            saved = tr("Saved {name}.", name=path.name)
            self._run(
                lambda _: export_exercise(path, named_notes), lambda _: self.banner.say(saved), path
            )

    def _remove(self, exercise_id: str) -> None:
        library, changed = self._context.library, self._context.library_changed
        titles = {entry.id: entry.title for entry in self._shelves.entries}
        title = titles.get(exercise_id, exercise_id)
        question = tr("Remove “{title}” from the library? Its takes stay in History.", title=title)
        if confirm(self, question, tr("Remove")):
            Job(self, lambda _: library.remove(exercise_id), lambda _: changed.emit(), self._refuse)
