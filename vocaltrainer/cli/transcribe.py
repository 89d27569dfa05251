"""`vocaltrainer transcribe`: a recording's notes as a table, MIDI or sheet music."""

import argparse
from pathlib import Path
from typing import Any

from vocaltrainer.cli.output import add_json_flag, print_json, printable, progress_line
from vocaltrainer.cli.pitch import add_engine_option
from vocaltrainer.errors import VocalTrainerError

SUMMARY = "{note_count} notes in {key}, {meter}, tempo {tempo:g}, A4 = {a4:g} Hz"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("audio", type=Path, metavar="AUDIO", help="a recording of one voice")
    add(
        "--output",
        type=Path,
        required=True,
        metavar="F",
        help="the file to write: .csv, .mid, .musicxml, .abc or .pdf",
    )
    add_engine_option(parser)
    add("--frames", action="store_true", help="write pitch and level for each 10 ms (CSV only)")
    add("--a4", type=float, metavar="HZ", help="the recording's tuning (default: estimated)")
    add("--key", help="such as G, Bb or 'F# minor' (default: estimated)")
    add("--tempo", type=float, metavar="BPM", help="quarter notes a minute (default: estimated)")
    add("--meter", metavar="N/N", help="the time signature, such as 3/4 (default: estimated)")
    add("--title", help="the title of the sheet music (default: the recording's name)")
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.formats.files import naming
    from vocaltrainer.formats.sound.tracks import track_file
    from vocaltrainer.formats.tables.references import write_track
    from vocaltrainer.formats.text import readable_name
    from vocaltrainer.formats.transcription import Given, export, transcribe
    from vocaltrainer.music.names import LETTERS, with_plain_signs
    from vocaltrainer.music.typed import parse_key, parse_meter
    from vocaltrainer.notes.rules import notes_heard_by

    if export.kind_of_output(args.output) != "csv" and args.frames:
        raise VocalTrainerError("--frames writes CSV, so the output must end in .csv.")
    if args.output.exists() and args.audio.exists() and args.output.samefile(args.audio):
        raise VocalTrainerError("The output would replace the recording.")
    key = parse_key(args.key) if args.key else None
    given = Given(args.a4, key, args.tempo, parse_meter(args.meter) if args.meter else None)
    with progress_line("Listening") as progress:
        track = track_file(args.audio, engine=args.engine, progress=progress)

    summary: dict[str, Any]
    if args.frames:
        write_track(args.output, track)
        summary = {"frames": len(track)}
        line = f"{len(track)} frames"
    else:
        title = readable_name(args.title or args.audio.stem)
        with naming(args.audio):
            transcript = transcribe(notes_heard_by(args.engine, track, given.tempo), title, given)
        export.export_transcript(args.output, transcript)
        music = transcript.exercise
        meter = f"{music.meter.count}/{music.meter.unit}" if music.meter else None
        summary = {
            "note_count": len(music.notes),
            "key": with_plain_signs(LETTERS.key_name(music.key)),
            "meter": meter,
            "tempo": music.tempo,
            "a4": round(transcript.a4, 1),
        }
        line = SUMMARY.format(**summary)
    if args.json:
        print_json({"output": str(args.output), **summary})
    else:
        print(printable(f"{args.output}: {line}"))
