"""What every screen shares: the stores, the sound, the singer, and the way to other screens."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from PySide6.QtCore import QObject, Signal

from vocaltrainer.classroom.files.terms import Terms
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.sound.decoded import keep_decoded_in
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.singer import Singer
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.run import TakeRun
from vocaltrainer.scoring.levels import LEVELS, Level
from vocaltrainer.store.history import Store
from vocaltrainer.store.home import CACHE
from vocaltrainer.store.library import Library
from vocaltrainer.store.settings import Settings, load_settings, save_settings
from vocaltrainer.ui.sequence import Sequence
from vocaltrainer.ui.theme import theme

ScreenName = Literal["sing", "today", "practise", "history", "studio", "class", "settings", "guide"]

SAVING_SECONDS = 3.0  # a take that needs longer is recovered at the next start


class Context(QObject):
    settings_changed = Signal()
    singer_changed = Signal()  # another profile, or a change to this one
    takes_changed = Signal()  # emit it after adding, changing or removing a take or a lesson
    library_changed = Signal()  # emit it after adding, changing or removing an exercise
    announced = Signal(str)  # a sentence for the window's banner
    offered = Signal(str, str, object)  # the same, with a button's text and what it does

    # The window answers these by going to a screen. So no screen needs to know another.
    screen_wanted = Signal(str)
    exercise_wanted = Signal(Exercise, bool)
    sequence_wanted = Signal(object)
    resume_wanted = Signal()  # go on with the sequence that is under way
    range_test_wanted = Signal()
    lesson_wanted = Signal()  # open Find the note
    study_wanted = Signal(str)  # a take's id, to open in the Studio
    hand_in_wanted = Signal(str)  # a take's id

    def __init__(self, home: Path, live_audio: LiveAudio | None = None) -> None:
        super().__init__()
        self.home = home
        self.store = Store(home)
        self.library = Library(home)
        keep_decoded_in(home / CACHE / "decoded")
        self.live_audio = live_audio or LiveAudio()
        self.settings = load_settings(home)
        self.singer = self.store.singer(self.settings.singer_id)
        self.pass_marks: Mapping[str, int] = {}  # of this singer's homework, by exercise id
        self.homework_terms: Mapping[str, Terms] = {}  # likewise
        theme().choose(self.settings.theme)

    def level_for(self, exercise_id: str) -> Level:
        """Return the singer's level, with the teacher's pass mark if the exercise is homework."""
        level, pass_mark = LEVELS[self.singer.level], self.pass_marks.get(exercise_id)
        return level if pass_mark is None else level.for_homework(pass_mark)

    def use_settings(self, settings: Settings) -> None:
        """Apply and store `settings`."""
        previous, self.settings = self.settings, settings
        try:
            save_settings(self.home, settings)
        except VocalTrainerError as error:
            self.announced.emit(str(error))
        theme().choose(settings.theme)
        if self.live_audio.state != "stopped":
            self.live_audio.start(settings)
        self.settings_changed.emit()
        if settings.singer_id != previous.singer_id:
            self._use_singer(self.store.singer(settings.singer_id))

    def change_settings(self, **changes: Any) -> None:
        self.use_settings(replace(self.settings, **changes))

    def change_singer(self, **changes: Any) -> None:
        """Change and store fields of the current profile."""
        singer = replace(self.singer, **changes)
        try:
            self.store.save_singer(singer)
        except VocalTrainerError as error:
            self.announced.emit(str(error))
        self._use_singer(singer)

    def reload(self) -> None:
        """Read everything again, after a restore or the removal of a profile."""
        self.library = Library(self.home)
        self.settings = load_settings(self.home)
        theme().choose(self.settings.theme)
        self._use_singer(self.store.singer(self.settings.singer_id))
        for signal in (self.settings_changed, self.takes_changed, self.library_changed):
            signal.emit()

    def close(self) -> None:
        """Let any take be saved, then release the devices and the store."""
        for run in list(self.live_audio.holders):
            if isinstance(run, TakeRun):
                run.stop()
                run.wait(SAVING_SECONDS)
        self.live_audio.close()
        self.store.close()
        keep_decoded_in(None)

    def show(self, screen: ScreenName) -> None:
        self.screen_wanted.emit(screen)

    def practise(self, exercise: Exercise, *, fit: bool = True) -> None:
        """Open an exercise to sing: with `fit`, in a key that suits the singer's range."""
        self.exercise_wanted.emit(exercise, fit)

    def practise_sequence(self, sequence: Sequence) -> None:
        self.sequence_wanted.emit(sequence)

    def open_in_studio(self, take_id: str) -> None:
        self.study_wanted.emit(take_id)

    def _use_singer(self, singer: Singer) -> None:
        self.singer = singer
        self.singer_changed.emit()
