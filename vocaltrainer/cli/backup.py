"""`vocaltrainer backup`: write everything stored to one file."""

import argparse
import sys
from pathlib import Path

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="the zip file to write")
    parser.epilog = "Whatever is damaged is named and left out, and the exit status is then 1."
    add_json_flag(parser)


def run(args: argparse.Namespace) -> int:
    from vocaltrainer.store.backup import back_up_home
    from vocaltrainer.store.home import home_folder

    with progress_line("Backing up") as progress:
        done = back_up_home(home_folder(), args.file, progress=progress)
    if args.json:
        print_json({"file": str(args.file), "takes": done.takes, "left_out": list(done.left_out)})
    else:
        one, many = "Backed up {n} take to {file}.", "Backed up {n} takes to {file}."
        print((one if done.takes == 1 else many).format(n=done.takes, file=printable(args.file)))
    faults = [f"{fault} It is not in the backup." for fault in done.left_out.values()]
    for line in filter(None, [done.notice, *faults]):
        print("vocaltrainer:", printable(line), file=sys.stderr)
    return int(bool(faults))
