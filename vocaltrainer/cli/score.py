"""`vocaltrainer score`: score a recording against an exercise."""

import argparse
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, print_table, printable, progress_line
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.music.tuning import TEMPERAMENTS

if TYPE_CHECKING:
    from vocaltrainer.music.exercise import Exercise
    from vocaltrainer.music.singer import Singer
    from vocaltrainer.scoring.result import NoteResult, Result


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("exercise", metavar="EXERCISE", help="an id, a score, or a teacher's recording")
    add("audio", type=Path, metavar="AUDIO", help="a recording of one voice")
    add(
        "--timing",
        choices=("strict", "free"),
        default="strict",
        help="at the written tempo (the default), or at the singer's own pace",
    )
    add("--start", type=float, metavar="S", help="where the exercise begins (default: found)")
    add("--any-key", action="store_true", help="judge pitch in the key that the singer began in")
    add("--transpose", type=int, default=0, metavar="N", help="move the exercise by semitones")
    add("--tempo", type=float, metavar="BPM", help="quarter notes a minute (default: as written)")
    add("--part", type=_part, help="the name or number of the part or tune to sing")
    add("--a4", type=float, default=440.0, metavar="HZ", help="concert pitch (default: 440)")
    add("--temperament", choices=TEMPERAMENTS, default="equal", help="default: equal")
    add(
        "--played",
        type=Path,
        metavar="FILE",
        help="what the speakers played; its echo is taken out",
    )
    add("--save", action="store_true", help="keep the take in the current profile's history")
    add_json_flag(parser)


def _part(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.formats.sound.tracks import open_take
    from vocaltrainer.music.singer import Singer
    from vocaltrainer.music.tuning import checked_tuning
    from vocaltrainer.practice.take.judging import judge
    from vocaltrainer.practice.take.plan import TakeOptions
    from vocaltrainer.store.history import Store
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.opening import load_exercise
    from vocaltrainer.store.settings import load_settings

    _check(args)
    tuning = checked_tuning(args.a4, args.temperament)
    exercise = load_exercise(
        args.exercise, part=args.part, transpose=args.transpose, tempo=args.tempo
    )
    with_sound = args.save or bool(exercise.vowel)
    with progress_line("Listening") as progress:
        sung = open_take(args.audio, with_sound=with_sound, played=args.played, progress=progress)
    if sung.silent:
        raise VocalTrainerError(f"{args.audio.name} holds only silence. Was the microphone muted?")
    if args.start is not None and args.start >= sung.seconds:
        raise VocalTrainerError(f"--start is after the end of {args.audio.name}.")
    samples, rate, track = sung.samples, sung.rate, sung.track

    store = Store(home_folder()) if args.save else None
    singer = store.singer(load_settings(home_folder()).singer_id) if store else Singer()
    singer = replace(singer, tuning=tuning)
    options = TakeOptions(timing=args.timing, any_key=args.any_key)
    result = judge(exercise, track, (samples, rate), singer, options, args.start)
    take = store and store.save_take(singer.id, exercise, samples, rate, track, result)
    if args.json:
        print_json({**asdict(result), "id": take.id} if take else result)
        return
    _print_result(exercise, result, singer)
    if take:
        print(f"Saved as take {take.id}.")


def _check(args: argparse.Namespace) -> None:
    if args.played and args.played.resolve() == args.audio.resolve():
        raise VocalTrainerError(
            "--played names the recording itself, not what the speakers played."
        )
    if args.start is not None and args.timing == "free":
        raise VocalTrainerError("--start is for strict timing; free timing follows the singer.")


def _print_result(exercise: "Exercise", result: "Result", singer: "Singer") -> None:
    from vocaltrainer.scoring.levels import LEVELS

    print(printable(exercise.title))
    header = ("note", "written", "sung", "cents", "late ms", "pitch", "rhythm", "grade")
    rows = [
        (number, *_cells(exercise, note), LEVELS[singer.level].grade(note))
        for number, note in enumerate(result.notes, 1)
    ]
    print_table(header, rows)
    totals = {
        "pitch": result.pitch_score,
        "rhythm": result.rhythm_score,
        "similarity": result.similarity,
        "vowel": result.vowel_score,
        "tempo": result.tempo,
    }
    listed = ", ".join(f"{name} {value:.0f}" for name, value in totals.items() if value is not None)
    print(f"\nOverall {result.overall:.0f}: {listed}. The exercise began at {result.start:.2f} s.")
    for sentence in result.advice:
        print(sentence)


def _cells(exercise: "Exercise", note: "NoteResult") -> list[str]:
    from vocaltrainer.music.names import LETTERS

    key = exercise.key_at(note.target.onset)
    names = [
        LETTERS.with_octave(one.pitch, key) if one and one.pitched else "-"
        for one in (note.target, note.sung)
    ]
    late = None if note.onset_error is None else 1000 * note.onset_error
    errors = ["-" if error is None else f"{round(error):+d}" for error in (note.cents, late)]
    scores = ["-" if s is None else f"{s:.0f}" for s in (note.pitch_score, note.rhythm_score)]
    return [*names, *errors, *scores]
