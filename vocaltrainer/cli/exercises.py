"""`vocaltrainer exercises`: the course, and the user's own exercises."""

import argparse

from vocaltrainer.cli.output import add_json_flag, print_json, print_table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "words", nargs="*", metavar="WORD", help="list only exercises that match every word"
    )
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.library import Library

    entries = Library(home_folder()).search(" ".join(args.words))
    if args.json:
        print_json(
            [
                {
                    "id": entry.id,
                    "title": entry.title,
                    "aim": entry.aim,
                    "unit": entry.unit_title,
                    "grade": entry.grade or None,
                    "skills": entry.skills,
                }
                for entry in entries
            ]
        )
    elif entries:
        rows = [(entry.id, entry.title, entry.unit_title, entry.grade or "") for entry in entries]
        print_table(("id", "title", "unit", "grade"), rows)
    else:
        print("No exercise matches. Try fewer words.")
