"""An unexpected error goes to a log file and a plain dialog, and the app carries on."""

import logging
import sys
import threading
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.ui.widgets.messages import tell

LOG_FILE = "vocaltrainer.log"
LOG_BYTES = 1_000_000

log = logging.getLogger("vocaltrainer")


class CrashHandler(QObject):
    """Takes over the exception hooks of every thread until `remove`."""

    raised = Signal()  # whatever is being recorded should be stopped and kept
    _reported = Signal(str)

    def __init__(self, home: Path) -> None:
        super().__init__()
        self._path = home / LOG_FILE
        self._file = RotatingFileHandler(
            self._path, maxBytes=LOG_BYTES, backupCount=1, encoding="utf-8", delay=True
        )
        self._file.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(message)s"))
        log.addHandler(self._file)
        self._seen: set[tuple[type, str, int]] = set()
        self._reported.connect(self._tell, Qt.ConnectionType.QueuedConnection)
        self._hooks = sys.excepthook, threading.excepthook, sys.unraisablehook
        sys.excepthook, threading.excepthook = self._caught, self._caught_in_thread
        sys.unraisablehook = self._caught_in_callback

    def record(self, error: BaseException) -> str:
        """Write an error to the log, and return what to tell the singer."""
        with suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
        log.error("Unexpected error", exc_info=error)  # to the terminal if the file cannot be had
        text = tr("Something went wrong. Your takes are safe. The details are in {path}")
        return text.format(path=self._path)

    def remove(self) -> None:
        sys.excepthook, threading.excepthook, sys.unraisablehook = self._hooks
        log.removeHandler(self._file)
        self._file.close()

    def _caught_in_thread(self, raised: threading.ExceptHookArgs) -> None:
        if raised.exc_value:
            self._caught(raised.exc_type, raised.exc_value, raised.exc_traceback)

    def _caught_in_callback(self, raised: "sys.UnraisableHookArgs") -> None:
        """An error in a sound callback ends its stream, which is then reported and reopened."""
        if raised.exc_value:
            self.record(raised.exc_value)

    def _caught(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, VocalTrainerError):
            self._reported.emit(str(error))
            return
        while trace and trace.tb_next:
            trace = trace.tb_next
        place = (trace.tb_frame.f_code.co_filename, trace.tb_lineno) if trace else ("", 0)
        if (kind, *place) in self._seen:
            return  # a fault in drawing comes back sixty times a second
        self._seen.add((kind, *place))
        text = self.record(error)
        self.raised.emit()
        self._reported.emit(text)

    def _tell(self, text: str) -> None:
        self._dialog = tell(QApplication.activeWindow(), text)
