"""Starting and ending the app."""

import signal
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr_count
from vocaltrainer.music.names import Naming
from vocaltrainer.resources import ASSETS
from vocaltrainer.store.home import home_folder
from vocaltrainer.store.settings import load_settings
from vocaltrainer.ui.background import Job, wait_for_jobs
from vocaltrainer.ui.context import Context
from vocaltrainer.ui.crash import CrashHandler
from vocaltrainer.ui.garbage import Collector
from vocaltrainer.ui.translation import use_language, usual_note_names
from vocaltrainer.ui.widgets.messages import tell
from vocaltrainer.ui.window import Window, screen_class

SETTLED_MS = 2000  # after the window shows; by then the trace is running
CLOSING_SECONDS = 2.0
SWITCH_SECONDS = 0.001  # the longest that drawing keeps the interpreter from the audio threads


def open_window(home: Path) -> Window:
    """Return the window, shown and listening."""
    use_language(load_settings(home).language)
    context = Context(home)
    _suggest_note_names(context)
    first = "sing" if context.settings.guide_seen else "guide"
    _import_ahead(first)
    context.live_audio.start(context.settings)
    window = Window(context, first)
    window.show()

    def recovered(takes: list) -> None:
        notices = list(context.store.notices)
        if takes:
            notices.append(
                tr_count(
                    "{n} unfinished take was recovered. It is in History.",
                    "{n} unfinished takes were recovered. They are in History.",
                    len(takes),
                )
            )
            context.takes_changed.emit()
        if notices:
            context.announced.emit(" ".join(notices))

    Job(window, lambda _: context.store.recover(), recovered, context.announced.emit)
    _later(SETTLED_MS, window, lambda: _prepare_screens(window))
    _later(2 * SETTLED_MS, window, lambda: _sync_classes(context))
    return window


def _later(milliseconds: int, window: Window, action: Callable[[], None]) -> None:
    """Unlike that of `QTimer.singleShot`, this timer goes with the window."""
    timer = QTimer(window, singleShot=True)
    timer.timeout.connect(action)
    timer.start(milliseconds)


def _import_ahead(first_screen: str) -> None:
    """Import numba and pyqtgraph on this thread, before the engine starts on its own.

    Side by side the two imports take longer, and can deadlock over a package that they share.
    """
    import_module("vocaltrainer.pitch.echo.voice")
    screen_class(first_screen)


def _prepare_screens(window: Window) -> None:
    """Load the screens of every day ahead, so that the first click on each is quick."""

    def load(_: object) -> None:
        from vocaltrainer.formats.engraving import engraver

        for name in ("history", "practise", "today"):
            screen_class(name)
        engraver.warm_up()

    def build(_: object) -> None:
        live_audio = window.context.live_audio
        if window.isVisible() and not live_audio.in_use():  # it would stall the trace for a moment
            window.build("history")

    Job(window, load, build)


def _suggest_note_names(context: Context) -> None:
    """Start a new singer on the note names that go with their language."""
    usual = Naming(usual_note_names(context.settings.language))
    if not context.settings.guide_seen and context.singer.naming == Naming() != usual:
        context.change_singer(naming=usual)


def _sync_classes(context: Context) -> None:
    from vocaltrainer.classroom.records import has_records

    if has_records(context.home):
        from vocaltrainer.ui.classroom.desk import class_desk

        class_desk(context)


def create_application() -> QApplication:
    sys.setswitchinterval(SWITCH_SECONDS)
    app = QApplication(sys.argv[:1])
    QTimer.singleShot(2 * SETTLED_MS, app, Collector(app).start)
    app.setApplicationName("Vocal Trainer")
    app.setDesktopFileName("vocaltrainer")
    app.setWindowIcon(QIcon(str(ASSETS / "icons" / "app.svg")))
    return app


def run_app(path: Path | None) -> int:
    app, home = create_application(), home_folder()
    crashes = CrashHandler(home)
    try:
        window = open_window(home)
    except Exception as error:
        text = str(error) if isinstance(error, VocalTrainerError) else crashes.record(error)
        print(f"vocaltrainer: {text}", file=sys.stderr)
        tell(None, text).exec()
        crashes.remove()
        return 1
    crashes.raised.connect(window.keep_take)
    if path:
        window.open_paths([path])
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, app.closeAllWindows))
    status = app.exec()
    wait_for_jobs(CLOSING_SECONDS)
    window.context.close()
    _stop_subprocesses()
    crashes.remove()
    return status


def _stop_subprocesses() -> None:
    """Python would not end before a long song was stretched or a large score read."""
    from multiprocessing import active_children

    for child in active_children():
        child.kill()
