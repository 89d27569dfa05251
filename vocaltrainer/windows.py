"""Microsoft's C++ runtime, which numba needs and a new Windows lacks."""

import ctypes
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

CPP_RUNTIME = "msvcp140.dll"


def load_cpp_runtime() -> None:
    """Load the system's copy, or else Qt's. Windows then gives that one to every library."""
    if sys.platform == "win32":
        try:
            ctypes.WinDLL(CPP_RUNTIME)
        except OSError:
            qt = find_spec("shiboken6")
            if qt and qt.origin:
                with suppress(OSError):  # the command says what to install
                    ctypes.WinDLL(str(Path(qt.origin).with_name(CPP_RUNTIME)))
