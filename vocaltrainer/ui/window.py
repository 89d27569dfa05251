"""The one window: a rail, and a screen beside it."""

from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, cast

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QHideEvent,
    QKeySequence,
    QShortcut,
    QShowEvent,
)
from PySide6.QtWidgets import QAbstractButton, QMainWindow, QStackedWidget

from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context, ScreenName
from vocaltrainer.ui.rail import Rail
from vocaltrainer.ui.screen import Screen
from vocaltrainer.ui.sequence import Sequence
from vocaltrainer.ui.widgets.file_dialogs import ask_open_path
from vocaltrainer.ui.widgets.layout import PADDING, boxed, column, row
from vocaltrainer.ui.widgets.messages import Banner

if TYPE_CHECKING:
    from vocaltrainer.ui.classroom.screen import ClassScreen
    from vocaltrainer.ui.practise.screen import PractiseScreen
    from vocaltrainer.ui.settings.screen import SettingsScreen
    from vocaltrainer.ui.studio.screen import StudioScreen

# Each is imported and built when it is first shown, so that the app starts quickly.
SCREENS = {
    "sing": ("sing.screen", "SingScreen"),
    "today": ("today.screen", "TodayScreen"),
    "practise": ("practise.screen", "PractiseScreen"),
    "history": ("history.screen", "HistoryScreen"),
    "studio": ("studio.screen", "StudioScreen"),
    "class": ("classroom.screen", "ClassScreen"),
    "settings": ("settings.screen", "SettingsScreen"),
    "lesson": ("lesson.screen", "LessonScreen"),
    "guide": ("guide.screen", "FirstMinute"),
}
UNDER = {"lesson": "practise"}  # the place on the rail of a screen that has none of its own


def screen_class(name: str) -> type[Screen]:
    module, kind = SCREENS[name]
    return getattr(import_module(f"vocaltrainer.ui.{module}"), kind)


class Window(QMainWindow):
    def __init__(self, context: Context, first: str = "sing") -> None:
        super().__init__()
        self.context = context
        self.screens: dict[str, Screen] = {}
        self.current = ""
        self.rail = Rail()
        self.banner = Banner(closable=True)
        self._stack = QStackedWidget()
        notices = row(self.banner)
        notices.setContentsMargins(PADDING, PADDING // 2, PADDING, 0)
        page = column(notices, (self._stack, 1), gap=0)
        self.setCentralWidget(boxed(row(self.rail, (page, 1), gap=0)))
        self.setMinimumSize(1000, 600)
        self.resize(1280, 720)
        self.setAcceptDrops(True)
        self.rail.chosen.connect(self.banner.clear_if_read)
        self.rail.chosen.connect(self.go)
        context.announced.connect(self.banner.say)
        context.offered.connect(self.banner.say)
        context.screen_wanted.connect(self.go)
        context.exercise_wanted.connect(self._open_exercise)
        context.sequence_wanted.connect(self._run_sequence)
        context.resume_wanted.connect(self._resume)
        context.range_test_wanted.connect(self._show_range_test)
        context.lesson_wanted.connect(self._open_lesson)
        context.study_wanted.connect(self._study)
        context.hand_in_wanted.connect(self._hand_in)
        context.singer_changed.connect(self._retitle)
        QShortcut(QKeySequence(Qt.Key.Key_Space), self, self._space).setAutoRepeat(False)
        QShortcut(QKeySequence.StandardKey.Open, self, self._ask_for_file)
        QShortcut(QKeySequence.StandardKey.Quit, self, self.close)
        self._retitle()
        self.go(first)

    def build(self, name: str) -> Screen:
        if name not in self.screens:
            screen = screen_class(name)(self.context)
            self.screens[name] = screen
            self._stack.addWidget(screen)
        return self.screens[name]

    def go(self, name: str) -> Screen:
        screen = self.build(name)
        if name != self.current:
            if self.current:
                self.screens[self.current].deactivate()
            self.current = name
            self._stack.setCurrentWidget(screen)
            screen.setFocus()
            screen.activate()
        self.rail.mark(UNDER.get(name, name))
        return screen

    def open_paths(self, paths: list[Path]) -> None:
        """Open files on the screen that suits what they hold."""
        Job(self, lambda _: {path: _screen_for(path) for path in paths}, self._open_sorted)

    def keep_take(self) -> None:
        """Stop and save whatever is being sung."""
        screen = self.screens[self.current]
        screen.deactivate()
        screen.activate()

    def _open_sorted(self, screens: dict[Path, ScreenName]) -> None:
        path, screen = next(iter(screens.items()))
        if homework := [path for path, screen in screens.items() if screen == "class"]:
            self._go_to_class().open_paths(homework)
        elif screen == "studio" and self.current == "studio":
            self._go_to_studio().open_path(path)
        else:  # anywhere else, a recording is a song or a teacher to sing with
            self._go_to_practise().open_path(path)

    def _go_to_practise(self) -> "PractiseScreen":
        return cast("PractiseScreen", self.go("practise"))

    def _go_to_studio(self) -> "StudioScreen":
        return cast("StudioScreen", self.go("studio"))

    def _go_to_class(self) -> "ClassScreen":
        return cast("ClassScreen", self.go("class"))

    def _open_exercise(self, exercise: Exercise, fit: bool) -> None:
        self._go_to_practise().open_exercise(exercise, fit)

    def _run_sequence(self, sequence: Sequence) -> None:
        self._go_to_practise().run_sequence(sequence)

    def _resume(self) -> None:
        self._go_to_practise().toggle()

    def _show_range_test(self) -> None:
        cast("SettingsScreen", self.go("settings")).show_range()

    def _open_lesson(self) -> None:
        self.go("lesson")

    def _study(self, take_id: str) -> None:
        self._go_to_studio().open_take(take_id)

    def _hand_in(self, take_id: str) -> None:
        self._go_to_class().hand_in(take_id)

    def _space(self) -> None:
        focused = self.focusWidget()
        if isinstance(focused, QAbstractButton) and not focused.underMouse():
            focused.click()  # it was reached with Tab
        else:
            self.screens[self.current].toggle()

    def _ask_for_file(self) -> None:
        if path := ask_open_path(self, tr("Open a score, a recording or an assignment")):
            self.open_paths([path])

    def _retitle(self) -> None:
        name = self.context.singer.name.replace("[*]", "[*][*]")  # Qt's own placeholder
        self.setWindowTitle(f"Vocal Trainer – {name}" if name else "Vocal Trainer")

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        if paths := [Path(url.toLocalFile()) for url in urls if url.isLocalFile()]:
            self.open_paths(paths)

    def showEvent(self, event: QShowEvent) -> None:
        self.context.live_audio.watched = True

    def hideEvent(self, event: QHideEvent) -> None:
        self.context.live_audio.watched = False

    def closeEvent(self, event: QCloseEvent) -> None:
        self.screens[self.current].deactivate()
        super().closeEvent(event)


def _screen_for(path: Path) -> ScreenName:
    from vocaltrainer.classroom.files.container import kind_of
    from vocaltrainer.formats.sound.samples import is_audio

    if path.is_dir() or kind_of(path):  # a folder holds pupils' reports
        return "class"
    return "studio" if is_audio(path) else "practise"
