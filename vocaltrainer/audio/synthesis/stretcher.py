"""Signalsmith Stretch, in a process that lasts.

It holds the GIL while it works, which in the app's own process would stall the microphone.
"""

import signal
import threading
from contextlib import suppress
from multiprocessing import get_context
from typing import Any

import numpy as np

SHORTEST_SECONDS = 1.0  # the stretcher needs a few of its windows, however short the sound

_lock = threading.Lock()
_running: tuple[Any, Any] | None = None  # the process, and our end of its pipe


def start() -> None:
    """Have the process begin to load, if it is not there."""
    with _lock:
        _pipe()


def stretched(samples: np.ndarray, rate: int, speed: float) -> np.ndarray:
    """Return frames by channels, `speed` times as fast. If the process dies, raise OSError."""
    global _running
    with _lock:
        pipe = _pipe()
        try:
            pipe.send((samples, rate, speed))
            return np.asarray(pipe.recv())
        except BaseException as error:
            _running = None  # an answer that is left in the pipe would be taken for the next
            pipe.close()
            if isinstance(error, EOFError):
                raise BrokenPipeError from error
            raise


def _pipe() -> Any:
    global _running
    if _running is None or not _running[0].is_alive():
        context = get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs,), name="stretcher", daemon=True)
        with theirs:
            process.start()
        _running = process, ours
    return _running[1]


def _serve(pipe: Any) -> None:
    from python_stretch import Signalsmith

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the app
    with suppress(EOFError, OSError):  # the app has ended
        while True:
            samples, rate, speed = pipe.recv()
            stretch = Signalsmith.Stretch()
            stretch.preset(samples.shape[1], rate)
            stretch.timeFactor = speed
            padded = np.pad(
                samples.T, ((0, 0), (0, max(0, round(SHORTEST_SECONDS * rate) - len(samples))))
            )
            result = np.asarray(stretch.process(np.ascontiguousarray(padded)))
            pipe.send(result[:, : round(len(samples) / speed)].T.copy())
