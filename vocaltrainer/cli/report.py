"""`vocaltrainer report`: a take as one small file for the teacher."""

import argparse
from pathlib import Path

from vocaltrainer.cli.output import add_json_flag, print_json, printable


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("take", metavar="TAKE", help="a take's id, from `vocaltrainer history`")
    parser.add_argument(
        "--output", type=Path, required=True, metavar="FILE", help="the report, as FILE.vtreport"
    )
    parser.add_argument("--audio", action="store_true", help="put the recording in too")
    parser.add_argument(
        "--name", default="", help="the name that the teacher sees; it is remembered"
    )
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.classroom.pupil.handing_in import make_report, save_report
    from vocaltrainer.classroom.records import Records
    from vocaltrainer.store.history import Store
    from vocaltrainer.store.home import home_folder

    store = Store(home_folder())
    take = store.take(args.take)
    records = Records(store.home)
    report = make_report(records, store, take, name=args.name, audio=args.audio)
    size = save_report(records, report, take, args.output)
    if args.json:
        fields = {"id": report.id, "pupil": report.pupil, "assignment": report.assignment or None}
        print_json({"output": str(args.output), "bytes": size, "audio": args.audio, **fields})
    else:
        sound = "with audio" if args.audio else "no audio"
        line = f"{args.output}: {report.title}, sung by {report.pupil} ({size:,} bytes, {sound})"
        print(printable(line))
