"""`vocaltrainer listen`: the microphone's pitch in the terminal."""

import argparse
import math
import sys
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import printable
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr

if TYPE_CHECKING:
    from vocaltrainer.pitch.track import Track
    from vocaltrainer.practice.live.live_audio import LiveAudio

STEP_SECONDS = 0.1
NEEDLE_STEPS = 10  # each way, for 50 cents


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--seconds",
        type=_seconds,
        default=math.inf,
        metavar="S",
        help="stop after this long (default: at Ctrl+C)",
    )
    parser.add_argument("--output", type=Path, metavar="F.csv", help="write the pitch track")


def run(args: argparse.Namespace) -> None:
    from vocaltrainer.formats.tables.references import write_track
    from vocaltrainer.pitch.echo.voice import warm_up
    from vocaltrainer.pitch.naming import NamingGate
    from vocaltrainer.pitch.track import Track
    from vocaltrainer.practice.live.live_audio import LiveAudio
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.settings import load_settings

    if args.output and (args.output.is_dir() or not args.output.parent.is_dir()):
        raise VocalTrainerError(tr("{name} cannot be written there.", name=args.output))
    warm_up()
    pieces: list[Track] = []
    naming = NamingGate()
    with closing(LiveAudio(scores=False, plays=False)) as live_audio:
        live_audio.start(load_settings(home_folder()))
        try:
            with suppress(KeyboardInterrupt):
                for piece in _pieces(live_audio, args.seconds):
                    _show(naming.hear(piece))
                    if args.output:
                        pieces.append(piece)
        finally:
            if sys.stdout.isatty():
                print()
            if pieces:
                write_track(args.output, Track.join(pieces))


def _seconds(text: str) -> float:
    with suppress(ValueError):
        if float(text) > 0:
            return float(text)
    raise argparse.ArgumentTypeError(f"{text!r} is not a number above zero")


def _pieces(live_audio: "LiveAudio", seconds: float) -> Iterator["Track"]:
    """Yield the frames as they come, with each hint said once on stderr."""
    frames, said, heard = live_audio.frames(), {""}, 0.0
    while heard < seconds:
        time.sleep(STEP_SECONDS)
        state, hint, piece = live_audio.state, live_audio.hint, frames.read()
        if len(piece):
            heard = piece.times[-1]
            yield piece.between(0, seconds)
        if state == "no-input":
            raise VocalTrainerError(tr("The microphone stopped.") if heard else hint)
        if live_audio.dropouts:
            hint = tr("Some sound was lost because the computer was busy.")
        if hint not in said:
            said.add(hint)
            print(f"\r{printable(hint)}", file=sys.stderr)


def _show(piece: "Track") -> None:
    """On a terminal, keep one line up to date. Elsewhere, print a line for any voice."""
    import numpy as np

    from vocaltrainer.music.names import LETTERS
    from vocaltrainer.music.pitch import cents_off, to_pitch

    if not len(piece):
        return
    line = f"{piece.times[-1]:7.1f} s"
    if sung := piece.voiced.mean() >= 0.5:
        f0 = float(np.nanmedian(piece.f0))
        pitch = to_pitch(f0)
        cents = cents_off(pitch)
        needle = ["-"] * NEEDLE_STEPS + ["|"] + ["-"] * NEEDLE_STEPS
        needle[NEEDLE_STEPS + round(cents / 50 * NEEDLE_STEPS)] = "o"
        line += (
            f"  {LETTERS.with_octave(pitch):<4}{cents:+4d} cents  {''.join(needle)} {f0:7.1f} Hz"
        )
    if sys.stdout.isatty():
        print(f"\r{line:<60}", end="", flush=True)
    elif sung:
        print(line, flush=True)
