"""`vocaltrainer [FILE]`: open the app."""

import argparse
import gc
import os
import sys
from pathlib import Path

from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

SCREEN_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def run(args: argparse.Namespace) -> int:
    if args.version:
        from importlib.metadata import version

        print(f"vocaltrainer {version('vocaltrainer')}")
        return 0
    path = None if args.file is None else Path(args.file)
    if path and not path.exists():
        message = tr("{name} is neither a file nor a command. See --help.", name=path)
        raise VocalTrainerError(message)
    if sys.platform == "linux" and not any(map(os.environ.get, SCREEN_VARIABLES)):
        raise VocalTrainerError(
            tr("There is no screen to open the app on. See --help for commands.")
        )
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would spin beside ours
    gc.disable()  # imports run faster without it, and the app then collects on its UI thread
    try:
        from vocaltrainer.ui.app import run_app
    except ImportError as error:
        if sys.platform != "linux":
            raise
        message = tr("The window needs a system library that is missing: {cause}", cause=error)
        raise VocalTrainerError(message) from error
    return run_app(path)
