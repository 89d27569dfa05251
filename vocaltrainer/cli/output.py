"""What the subcommands print: JSON, tables and progress."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from vocaltrainer.progress import Progress


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def print_json(value: object) -> None:
    """Print dataclasses, lists and dictionaries as ASCII JSON, with NaN as null.

    A path's bytes that are not UTF-8 are escaped as Python does, so a program can still open it.
    """
    import json

    from vocaltrainer.formats.documents import to_builtins

    finite = json.loads(json.dumps(to_builtins(value)), parse_constant=lambda _: None)
    print(json.dumps(finite, indent=2))


def printable(text: object) -> str:
    """Return `text` on one line, with nothing that a terminal would take as a command."""
    from vocaltrainer.formats.text import readable_name

    readable = "/".join(map(readable_name, str(text).split("/")))
    return "".join(letter if letter.isprintable() else " " for letter in readable)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    lines = [[printable(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(c.ljust(width) for c, width in zip(line, widths, strict=True)).rstrip())


@contextmanager
def progress_line(label: str) -> Iterator[Progress]:
    """Yield a function that shows a share from 0 to 1, when stderr is a terminal."""
    on_terminal = sys.stderr.isatty()

    def show(share: float) -> None:
        if on_terminal:
            print(f"\r{printable(label)} {share:4.0%}", end="", file=sys.stderr, flush=True)

    show(0)
    try:
        yield show
    finally:
        if on_terminal:
            print("\r" + " " * (len(label) + 5) + "\r", end="", file=sys.stderr, flush=True)
