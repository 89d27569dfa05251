"""The one window: a rail, and a screen beside it."""

from importlib import import_module
from pathlib import Path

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
from vocaltrainer.ui.background import Job
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.file_dialogs import ask_open_path
from vocaltrainer.ui.layout import PADDING, boxed, column, row
from vocaltrainer.ui.messages import Banner
from vocaltrainer.ui.rail import Rail
from vocaltrainer.ui.screen import Screen

# Each is imported and built when it is first shown, so that the app starts quickly.
SCREENS = {
    "sing": ("sing.screen", "SingScreen"),
    "today": ("today.screen", "TodayScreen"),
    "practise": ("practise.screen", "PractiseScreen"),
    "history": ("history.screen", "HistoryScreen"),
    "studio": ("studio.screen", "StudioScreen"),
    "class": ("classroom.screen", "ClassScreen"),
    "settings": ("settings", "SettingsScreen"),
    "guide": ("guide.screen", "FirstMinute"),
}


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
        context.requested.connect(self._serve)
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
        self.rail.mark(name)
        return screen

    def open_paths(self, paths: list[Path]) -> None:
        """Open files on the screen that suits what they hold."""
        Job(self, lambda _: {path: _screen_for(path) for path in paths}, self._open_sorted)

    def keep_take(self) -> None:
        """Stop and save whatever is being sung."""
        screen = self.screens[self.current]
        screen.deactivate()
        screen.activate()

    def _open_sorted(self, screens: dict[Path, str]) -> None:
        if homework := [path for path, screen in screens.items() if screen == "class"]:
            self._serve("class", "open_paths", (homework,))
            return
        path, screen = next(iter(screens.items()))
        if screen == "studio" and self.current == "practise":
            screen = "practise"  # there, a recording is a teacher to repeat after
        self._serve(screen, "open_path", (path,))

    def _serve(self, screen: str, method: str, arguments: tuple) -> None:
        shown = self.go(screen)
        if method:
            getattr(shown, method)(*arguments)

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
        self.context.listener.watched = True

    def hideEvent(self, event: QHideEvent) -> None:
        self.context.listener.watched = False

    def closeEvent(self, event: QCloseEvent) -> None:
        self.screens[self.current].deactivate()
        super().closeEvent(event)


def _screen_for(path: Path) -> str:
    from vocaltrainer.classroom.container import kind_of
    from vocaltrainer.formats.audio import is_audio

    if path.is_dir() or kind_of(path):  # a folder holds pupils' reports
        return "class"
    return "studio" if is_audio(path) else "practise"
