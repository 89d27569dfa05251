"""`vocaltrainer pitch`: a recording's pitch track as a table or a picture, or rated."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, print_table, progress_line
from vocaltrainer.errors import VocalTrainerError

if TYPE_CHECKING:
    from vocaltrainer.pitch.comparison import TrackRating
    from vocaltrainer.pitch.track import Track

OUTPUTS = (".csv", ".png", ".jpg", ".jpeg", ".svg", ".pdf")
ARRAYS = ("times", "f0", "confidence", "level")


def add_engine_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--engine",
        default="masking",
        metavar="E",
        help="masking (the default), templates, binary, mbe, kernels, singular or cepstrum. "
        "kernels takes options for a mix, as in kernels:weight=linear,cutoff=11000,degree=2: "
        "weight (flat, linear or xlnx), cutoff (Hz), degree (bins each side of a harmonic) "
        "and harmonics (the most to count)",
    )


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("audio", type=Path, metavar="AUDIO", help="a recording of one voice")
    add_engine_option(parser)
    add(
        "--output",
        type=Path,
        metavar="F",
        help="write .csv, or a picture: .png, .jpg, .svg or .pdf (default: print CSV)",
    )
    add(
        "--reference",
        type=Path,
        metavar="F.csv",
        help="print the errors against this track of times and frequencies",
    )
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.formats.sound.tracks import track_file
    from vocaltrainer.formats.tables.references import read_reference_track, track_lines
    from vocaltrainer.pitch.comparison import rate_track

    if args.output:
        _check_output(args.output, args.audio, args.reference)
    reference = read_reference_track(args.reference) if args.reference else None
    with progress_line("Listening") as progress:
        track = track_file(args.audio, engine=args.engine, progress=progress)
    if args.output:
        _write(args, track, reference)
    if reference is not None:
        (print_json if args.json else _print_rating)(rate_track(track, reference))
    elif args.json and args.output:
        print_json({"output": str(args.output), "frames": len(track)})
    elif args.json:
        print_json({name: getattr(track, name).astype(float).round(3) for name in ARRAYS})
    elif not args.output:
        sys.stdout.writelines(track_lines(track))


def _check_output(output: Path, *inputs: Path | None) -> None:
    if output.suffix.lower() not in OUTPUTS:
        raise VocalTrainerError(
            f"The name {output.name} must end in .csv, .png, .jpg, .svg or .pdf."
        )
    if output.resolve() in [path.resolve() for path in inputs if path]:
        raise VocalTrainerError(f"The output would replace {output.name}, which is being read.")


def _write(args: argparse.Namespace, track: "Track", reference: "Track | None") -> None:
    if args.output.suffix.lower() == ".csv":
        from vocaltrainer.formats.tables.references import write_track

        write_track(args.output, track)
    else:
        from vocaltrainer.formats.engraving.pictures import write_melogram
        from vocaltrainer.formats.text import readable_name

        tracks = {args.engine: track} | ({} if reference is None else {"reference": reference})
        write_melogram(args.output, tracks, title=readable_name(args.audio.name))


def _print_rating(rating: "TrackRating") -> None:
    rows = (
        ("Gross errors (over 20 % off)", rating.gross_errors, "%"),
        ("Fine error (RMS of the rest)", rating.fine_error_cents, "cents"),
        ("Voicing errors", rating.voicing_errors, "%"),
        ("  voiced frames missed", rating.voiced_missed, "%"),
        ("  unvoiced frames voiced", rating.voiced_extra, "%"),
        ("F-measure within 50 cents", rating.f_measure, "%"),
    )
    print_table(
        ("Frames in the reference", str(rating.frames)),
        [(name, "-" if value is None else f"{value:.2f} {unit}") for name, value, unit in rows],
    )
