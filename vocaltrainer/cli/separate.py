"""`vocaltrainer separate`: a mix as the soloist and a minus track."""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line
from vocaltrainer.errors import VocalTrainerError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("audio", type=Path, metavar="AUDIO", help="one singer with accompaniment")
    for part, title in (("solo", "the soloist"), ("minus", "all but the soloist")):
        add(
            f"--{part}",
            type=Path,
            metavar="F",
            help=f"{title}, as .wav, .flac, .ogg or .mp3 (default: NAME.{part}.wav beside AUDIO)",
        )
    add(
        "--exercise",
        action="store_true",
        help="write no files, but add the song to the library with the minus as its backing",
    )
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    made = _add_exercise(args) if args.exercise else _write_parts(args)
    if args.json:
        print_json(made)
    else:
        for name, value in made.items():
            print(printable(f"{name}: {value}"))


def _write_parts(args: argparse.Namespace) -> dict[str, str]:
    from vocaltrainer.formats.sound.songs import separate_file

    solo = args.solo or _beside(args.audio, "solo")
    minus = args.minus or _beside(args.audio, "minus")
    with progress_line("Separating") as progress:
        separate_file(args.audio, solo, minus, progress=progress)
    return {"solo": str(solo), "minus": str(minus)}


def _beside(audio: Path, part: str) -> Path:
    path = audio.parent / f"{audio.stem}.{part}.wav"
    if path.exists():
        raise VocalTrainerError(f"{path} exists already. To replace it, name it with --{part}.")
    return path


def _add_exercise(args: argparse.Namespace) -> dict[str, str]:
    from vocaltrainer.formats.sound.songs import exercise_from_song
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.library import Library

    if args.solo or args.minus:
        raise VocalTrainerError("--exercise writes no files, so leave out --solo and --minus.")
    with TemporaryDirectory() as folder, progress_line("Separating") as progress:
        exercise = exercise_from_song(args.audio, folder, progress=progress)
        return {"id": Library(home_folder()).add(exercise), "title": exercise.title}
