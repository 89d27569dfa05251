"""Getting numba's kernels ready for the app: from the cache, which a subprocess fills if need be.

Compiling in the app itself would stall the window, and keep 120 MB until it ends. That is what
happens if the subprocess fails.
"""

import atexit
import os
import subprocess
import sys
import threading
from contextlib import suppress
from importlib import import_module

# Modules with a `warm_up`. The app loads the first of each at its start, and the rest when wanted.
GROUPS = {"pitch": ("pitch.echo.voice",), "scoring": ("scoring.score", "voice.vowels")}
COMMAND = (
    "-P",
    "-m",
    "vocaltrainer.practice.live.compiling",
)  # the packaged app's launcher knows it too

_compilers: dict[str, subprocess.Popen] = {}
_lock = threading.Lock()


def load(group: str) -> None:
    """Load the kernels of "pitch" or "scoring". The first time ever, this takes some seconds."""
    from vocaltrainer.pitch.quick_cache import NotCachedError, cached_only, loading_quickly

    try:
        with cached_only():
            _warm_up(GROUPS[group][0])
    except NotCachedError:
        with suppress(OSError):
            _start_compilers()
            _compilers[group].wait()
        with loading_quickly():
            _warm_up(GROUPS[group][0])


def compiling() -> bool:
    return any(compiler.poll() is None for compiler in list(_compilers.values()))


def compile_group(group: str) -> None:
    for module in GROUPS[group]:
        _warm_up(module)


def _warm_up(module: str) -> None:
    import_module(f"vocaltrainer.{module}").warm_up()


def _start_compilers() -> None:
    with _lock:
        for group in GROUPS.keys() - _compilers.keys():
            _compilers[group] = compiler = subprocess.Popen(
                [sys.executable, *COMMAND, group],
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            atexit.register(compiler.kill)  # numba writes each cache file whole or not at all


if __name__ == "__main__":
    compile_group(sys.argv[1])
