"""`vocaltrainer backup`: write everything stored to one file."""

import argparse
from pathlib import Path

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="the zip file to write")
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.store.backup import back_up
    from vocaltrainer.store.history import Store
    from vocaltrainer.store.home import home_folder

    with progress_line("Backing up") as progress:
        count = back_up(Store(home_folder()), args.file, progress=progress)
    if args.json:
        print_json({"file": str(args.file), "takes": count})
        return
    one, many = "Backed up {n} take to {file}.", "Backed up {n} takes to {file}."
    print((one if count == 1 else many).format(n=count, file=printable(args.file)))
