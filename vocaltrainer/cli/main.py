"""The entry point: picks a subcommand, and turns a user's error into one line.

A subcommand is a module of this package with `add_arguments(parser)` and `run(args)`, which may
return an exit status. It imports what is slow to load inside `run`, so that help is instant.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from vocaltrainer.errors import VocalTrainerError

COMMANDS = {
    "listen": "show the microphone's pitch in the terminal",
    "devices": "list sound devices and check the set-up",
    "pitch": "write a recording's pitch track as CSV or a picture",
    "exercises": "list the exercises",
    "score": "score a recording against an exercise",
    "transcribe": "write a recording's notes as CSV, MIDI, MusicXML, ABC or PDF",
    "history": "list past takes",
    "analyze": "measure scale, vibrato and vowels in a recording or a folder",
    "separate": "split a mix into the soloist and a minus track",
    "report": "write a take as a file for the teacher",
    "backup": "write everything stored to one file",
    "restore": "bring back a backup",
    "serve": "run a class server",
}
CPP_RUNTIME_ADDRESS = "https://aka.ms/vs/17/release/vc_redist.x64.exe"
USAGE_STATUS = 2
INTERRUPTED_STATUS = 130


class _Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, **options: Any) -> None:
        # A shortened flag would stop working when a later release added one that began alike.
        super().__init__(prog, allow_abbrev=False, **options)

    def error(self, message: str) -> NoReturn:
        self.exit(USAGE_STATUS, f"{self.prog}: {message} (see {self.prog} --help)\n")


def _app_parser() -> argparse.ArgumentParser:
    listing = "\n".join(f"  {name:<12}{summary}" for name, summary in COMMANDS.items())
    parser = _Parser(
        prog="vocaltrainer",
        usage="%(prog)s [FILE]\n       %(prog)s COMMAND [options]",
        description="Sing, see your pitch, and get every note scored.\n"
        "With no command, the app opens.",
        epilog=f"commands, each with its own --help:\n{listing}\n\n"
        "VOCALTRAINER_HOME moves all stored data and settings.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="a score, recording or assignment")
    parser.add_argument("--version", action="store_true", help="show the version and exit")
    return parser


def _dispatch(arguments: Sequence[str]) -> int | None:
    if arguments and arguments[0] in COMMANDS:
        name = arguments[0]
        summary = COMMANDS[name]
        parser = _Parser(f"vocaltrainer {name}", description=f"{summary[0].upper()}{summary[1:]}.")
        command = import_module(f"vocaltrainer.cli.{name}")
        command.add_arguments(parser)
        return command.run(parser.parse_args(arguments[1:]))
    args = _app_parser().parse_args(arguments)
    return import_module("vocaltrainer.cli.app").run(args)


def _set_encodings() -> None:
    """Write files and pipes in UTF-8. Windows would use a code page, which has no ♭."""
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if chosen else "utf-8", errors="replace")


def _unloadable(error: ImportError) -> str:
    while isinstance(first := error.__cause__ or error.__context__, ImportError):
        error = first  # NumPy and numba wrap it in a page of advice
    cause = str(error)
    if "DLL load failed" in cause:
        return (
            f"A library could not be loaded ({cause}). Install Microsoft's Visual C++ "
            f"Redistributable from {CPP_RUNTIME_ADDRESS}, then try again."
        )
    return f"A library could not be loaded ({cause}). Install the app again."


def main(arguments: Sequence[str] | None = None) -> int:
    _set_encodings()
    try:
        return _dispatch(sys.argv[1:] if arguments is None else arguments) or 0
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes at exit
        return 1
    except VocalTrainerError as error:
        message = str(error)
    except OSError as error:
        message = f"{error.filename}: {error.strerror}" if error.filename else str(error)
    except ImportError as error:
        message = _unloadable(error)
    except MemoryError:
        message = "There is not enough free memory. Close other programs, or use a shorter file."
    except KeyboardInterrupt:
        return INTERRUPTED_STATUS
    print("vocaltrainer:", " ".join(message.split()), file=sys.stderr)
    return 1
