"""`vocaltrainer history`: list past takes."""

import argparse
import sys
from dataclasses import asdict
from datetime import date, datetime
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, print_table
from vocaltrainer.errors import VocalTrainerError

if TYPE_CHECKING:
    from vocaltrainer.music.singer import Singer
    from vocaltrainer.store.saved_take import TakeRow


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"“{text}” is not a date such as 2025-01-31") from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--singer", metavar="NAME", help="only this profile's takes")
    parser.add_argument("--exercise", metavar="ID", help="only the takes of this exercise")
    parser.add_argument("--since", metavar="DATE", type=_date, help="from this day, as YYYY-MM-DD")
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.store.history import Store, TakeFilter
    from vocaltrainer.store.home import home_folder

    store = Store(home_folder())
    try:
        store.recover()
    except VocalTrainerError as error:  # a full disk must not hide the earlier takes
        print("vocaltrainer:", error, file=sys.stderr)
    singers = store.singers()
    chosen = None if args.singer is None else _named(singers, args.singer)
    takes = store.takes(chosen, TakeFilter(args.exercise, args.since))
    names = {singer.id: singer.name for singer in singers}
    for notice in store.notices:
        print("vocaltrainer:", notice, file=sys.stderr)
    if args.json:
        print_json([_fields(take, names[take.singer_id]) for take in takes])
    elif takes:
        header = ("id", "when", "singer", "pitch", "rhythm", "overall", "title")
        print_table(header, [_cells(take, names[take.singer_id]) for take in takes])
    else:
        print("No takes found. Sing in the app, or use `vocaltrainer score --save`.")


def _named(singers: "list[Singer]", name: str) -> int:
    for singer in singers:
        if singer.name.casefold() == name.casefold():
            return singer.id
    known = ", ".join(singer.name for singer in singers)
    raise VocalTrainerError(f"There is no profile “{name}”. There are: {known}.")


def _fields(take: "TakeRow", singer: str) -> dict[str, object]:
    fields = asdict(take)
    del fields["singer_id"]
    created = datetime.fromtimestamp(take.created).astimezone().isoformat(timespec="seconds")
    return {**fields, "created": created, "singer": singer}


def _cells(take: "TakeRow", singer: str) -> list[str]:
    scores = (take.pitch_score, take.rhythm_score, take.overall)
    shown = ["-" if score is None else f"{score:.0f}" for score in scores]
    when = f"{datetime.fromtimestamp(take.created):%Y-%m-%d %H:%M}"
    return [take.id, when, singer, *shown, take.title]
