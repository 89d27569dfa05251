"""`vocaltrainer serve`: run a class server, or look after its teachers."""

import argparse
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, print_table, printable
from vocaltrainer.errors import VocalTrainerError

if TYPE_CHECKING:
    from vocaltrainer.classroom.server.school import School

FIRST_TEACHER = "Teacher"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host", default="127.0.0.1", help="address to listen on (default: this computer only)"
    )
    parser.add_argument("--port", type=int, help="port (default: 8750; 0 picks a free one)")
    parser.add_argument("--certificate", type=Path, metavar="PEM", help="TLS certificate chain")
    parser.add_argument("--key", type=Path, metavar="PEM", help="the certificate's private key")
    teachers = parser.add_argument_group(
        "teachers (these exit at once, and a server may be running)"
    )
    action = teachers.add_mutually_exclusive_group()
    action.add_argument("--teachers", action="store_true", help="list the teachers")
    action.add_argument("--add-teacher", metavar="NAME", help="add a teacher and print their token")
    action.add_argument("--new-token", metavar="NAME", help="replace a teacher's token")
    action.add_argument("--revoke", metavar="NAME", help="revoke a teacher's token")
    add_json_flag(parser)


def _show_token(name: str, token: str, as_json: bool) -> None:
    if as_json:
        print_json({"teacher": name, "token": token})
    else:
        print(f"Token for {printable(name)}: {token}")
        print("Keep it safe: it is shown only once. Enter it on the app's Class screen.")


def _teacher_id(school: "School", name: str) -> str:
    if name not in (teachers := school.teachers()):
        raise VocalTrainerError(f"No teacher is called {name!r}; --teachers lists them.")
    return teachers[name][0]


def _list_teachers(school: "School", as_json: bool) -> None:
    revoked = {name: is_revoked for name, (_, is_revoked) in school.teachers().items()}
    if as_json:
        print_json([{"teacher": name, "revoked": revoked[name]} for name in revoked])
    else:
        rows = [(name, "revoked" if revoked[name] else "valid") for name in revoked]
        print_table(("teacher", "token"), rows)


def _add_teacher(school: "School", typed: str, as_json: bool) -> None:
    from vocaltrainer.classroom.files.field_types import tidy_name

    if not (name := tidy_name(typed)):
        raise VocalTrainerError("A teacher needs a name.")
    if name in school.teachers():
        raise VocalTrainerError(f"{name!r} is a teacher already; --new-token replaces a token.")
    _show_token(name, school.add_teacher(name), as_json)


def _serve(school: "School", args: argparse.Namespace) -> None:
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise VocalTrainerError('The server is an extra: pip install "vocaltrainer[server]"')
    if args.key and not args.certificate:
        raise VocalTrainerError("--key needs --certificate.")

    from vocaltrainer.classroom.network.client import is_exposed
    from vocaltrainer.classroom.protocol import DEFAULT_PORT
    from vocaltrainer.classroom.server.serving import check_certificate, create_server, open_socket

    if args.certificate:
        check_certificate(args.certificate, args.key)
    with open_socket(args.host, DEFAULT_PORT if args.port is None else args.port) as listener:
        host, port = listener.getsockname()[:2]
        scheme = "https" if args.certificate else "http"
        address = f"{scheme}://[{host}]:{port}" if ":" in host else f"{scheme}://{host}:{port}"
        token = None if school.teachers() else school.add_teacher(FIRST_TEACHER)
        if is_exposed(address):
            warning = "Without --certificate, others on the network can read tokens and reports."
            print(warning, file=sys.stderr)
        if args.json:
            print_json({"address": address, "token": token})
        else:
            if token:
                _show_token(FIRST_TEACHER, token, as_json=False)
            print(f"Serving at {address} (Ctrl+C stops)")
        sys.stdout.flush()
        create_server(school, args.certificate, args.key).run([listener])


def _act(school: "School", args: argparse.Namespace) -> None:
    if args.teachers:
        _list_teachers(school, args.json)
    elif args.add_teacher is not None:
        _add_teacher(school, args.add_teacher, args.json)
    elif args.new_token is not None:
        token = school.renew_token(_teacher_id(school, args.new_token))
        _show_token(args.new_token, token, args.json)
    elif args.revoke is not None:
        school.revoke(_teacher_id(school, args.revoke))
        _list_teachers(school, args.json)
    else:
        _serve(school, args)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.classroom.server.school import School
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.swap import serving

    with serving(home_folder()):
        _act(School(home_folder()), args)
