"""`vocaltrainer restore`: bring back a backup."""

import argparse
import sys
from pathlib import Path

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a file written by `backup`")
    parser.epilog = "What is stored now is moved to a folder of its own, not deleted."
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.store.backup import restore
    from vocaltrainer.store.home import home_folder

    with progress_line("Restoring") as progress:
        restored = restore(home_folder(), args.file, progress=progress)
    if restored.warning:
        print("vocaltrainer:", printable(restored.warning), file=sys.stderr)
    aside = restored.set_aside and str(restored.set_aside)
    if args.json:
        print_json({"takes": restored.takes, "set_aside": aside})
        return
    print(f"Restored {restored.takes} {'take' if restored.takes == 1 else 'takes'}.")
    if aside:
        print(f"What was stored before is kept in {printable(aside)}.")
