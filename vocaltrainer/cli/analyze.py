"""`vocaltrainer analyze`: the Studio's measurements, for one recording or a folder of them."""

import argparse
import math
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line
from vocaltrainer.cli.pitch import add_engine_option
from vocaltrainer.cli.voice_report import Report, print_folder, print_report, report_of
from vocaltrainer.errors import VocalTrainerError

if TYPE_CHECKING:
    from vocaltrainer.voice.analysis import Analysis


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("audio", type=Path, metavar="AUDIO", help="a recording of one voice, or a folder of them")
    add_engine_option(parser)
    add("--start", type=float, default=0.0, metavar="S", help="measure from this second")
    add("--end", type=float, default=math.inf, metavar="S", help="measure up to this second")
    add("--compare", type=Path, metavar="OTHER", help="compare the timbre with another recording")
    add("--reference", type=Path, metavar="F.csv", help="rate the notes found against these")
    add_json_flag(parser)


def run(args: argparse.Namespace) -> int:
    if not 0 <= args.start < args.end:
        raise VocalTrainerError("--start must be 0 or more, and earlier than --end.")
    if args.audio.is_dir():
        return _run_folder(args)
    (print_json if args.json else print_report)(_report(args.audio, args))
    return 0


def _run_folder(args: argparse.Namespace) -> int:
    """Report on every recording in the folder and below it; one bad file stops nothing."""
    from vocaltrainer.formats.score.load import AUDIO_SUFFIXES
    from vocaltrainer.formats.sound.samples import is_audio
    from vocaltrainer.pitch.engines import make_engine

    if args.compare or args.reference:
        raise VocalTrainerError("--compare and --reference go with one recording, not a folder.")
    make_engine(args.engine)  # a wrong name is one error, not one for each file
    paths = [
        path
        for path in sorted(args.audio.rglob("*"))
        if not any(part.startswith(".") for part in path.relative_to(args.audio).parts)
        and path.is_file()
        and (path.suffix.lower() in AUDIO_SUFFIXES or is_audio(path))
    ]
    if not paths:
        raise VocalTrainerError(f"There are no recordings in {args.audio}.")
    reports: list[Report] = []
    for path in paths:
        try:
            reports.append(_report(path, args))
        except VocalTrainerError as error:
            print(printable(f"vocaltrainer: {error}"), file=sys.stderr)
            reports.append({"file": printable(path), "error": printable(error)})
    (print_json if args.json else print_folder)(reports)
    return int(any("error" in report for report in reports))


def _report(path: Path, args: argparse.Namespace) -> Report:
    from dataclasses import asdict

    from vocaltrainer.formats.tables.references import read_reference_notes
    from vocaltrainer.voice.segmentation import rate_segmentation

    reference = read_reference_notes(args.reference) if args.reference else None
    analysis, duration = _analysed(path, args)
    report = {"file": printable(path), "duration": duration, **report_of(analysis)}
    if reference is not None:
        inside = [note for note in reference if args.start <= note.onset < args.end]
        rating = rate_segmentation([each.note for each in analysis.notes], inside)
        report["segmentation"] = asdict(rating)
    if args.compare:
        report["comparison"] = _comparison(path, analysis, args)
    return report


def _analysed(path: Path, args: argparse.Namespace) -> tuple["Analysis", float]:
    from vocaltrainer.formats.sound.tracks import open_recording
    from vocaltrainer.pitch.framing import RATE
    from vocaltrainer.voice.analysis import analyse

    with progress_line(f"Listening to {path.name}") as progress:
        samples, track = open_recording(path, engine=args.engine, progress=progress)
    duration = len(samples) / RATE
    if args.start > duration:
        raise VocalTrainerError(f"{path.name} ends at {duration:.2f} s, before --start.")
    with progress_line(f"Measuring {path.name}") as progress:
        part = track.between(args.start, args.end)
        return analyse(samples, RATE, part, engine=args.engine, progress=progress), duration


def _comparison(path: Path, analysis: "Analysis", args: argparse.Namespace) -> Report:
    from dataclasses import asdict

    from vocaltrainer.voice.timbre import compare_timbres

    other = _analysed(args.compare, args)[0]
    if not analysis.timbre or not other.timbre:
        silent = args.compare if analysis.timbre else path
        raise VocalTrainerError(f"There is no voice in {silent.name} to compare.")
    return {
        "file": printable(args.compare),
        "timbre": report_of(other)["timbre"],
        "change": asdict(compare_timbres(analysis.timbre, other.timbre)),
    }
