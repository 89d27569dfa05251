"""`vocaltrainer devices`: the sound devices, and what is wrong with the set-up."""

import argparse
import time
from contextlib import closing
from typing import TYPE_CHECKING

from vocaltrainer.cli.output import add_json_flag, print_json, print_table, printable
from vocaltrainer.language import tr

if TYPE_CHECKING:
    from vocaltrainer.audio.devices.connection import Connection

LISTEN_SECONDS = 2.1  # long enough to tell a muted microphone
PATIENCE_SECONDS = 8.0  # a frozen sound server never answers


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_json_flag(parser)


def run(args: argparse.Namespace) -> None:
    """Finding a problem is this command's work, so it is no reason for a failing status."""
    import threading

    from vocaltrainer.audio.devices.connection import Connection, WantedDevices
    from vocaltrainer.audio.player import Player
    from vocaltrainer.store.home import home_folder
    from vocaltrainer.store.settings import load_settings

    settings = load_settings(home_folder())
    with closing(Connection(Player(), threading.Event(), lambda: True)) as connection:
        connection.use(WantedDevices(settings.input_device, settings.output_device))
        problems = _problems(connection)
        rows = _rows(connection)
    if args.json:
        print_json({"devices": rows, "problems": problems})
        return
    if rows:
        header = (tr("Kind"), tr("Name"), tr("Channels"), tr("Rate"), tr("In use"))
        keys = ("kind", "name", "channels", "rate")
        print_table(header, [[*(row[k] for k in keys), "*" * row["in_use"]] for row in rows])
        print()
    for line in problems or [tr("The microphone and the output both work.")]:
        print(printable(line))


def _rows(connection: "Connection") -> list[dict]:
    from vocaltrainer.audio.devices.system import usable_channels

    found = connection.devices
    kinds = (
        ("input", found.inputs, connection.input),
        ("output", found.outputs, connection.output),
    )
    return [
        {
            "kind": kind,
            "name": device.name,
            "channels": usable_channels(device),
            "rate": device.rate,
            "default": device.default,
            "in_use": device == used,
        }
        for kind, devices, used in kinds
        for device in devices
    ]


def _problems(connection: "Connection") -> list[str]:
    """Listen for a moment, and return what is wrong."""
    from vocaltrainer.audio.devices.health import SignalHealth, advice
    from vocaltrainer.pitch.track import Track

    deadline = time.monotonic() + PATIENCE_SECONDS
    while time.monotonic() < deadline and not _has_answered(connection):
        time.sleep(0.05)
    problems = [connection.input_problem, connection.output_problem, connection.stand_in_hint]
    if not _has_answered(connection):
        problems.append(tr("The microphone delivers no sound. Is it suspended or unplugged?"))
    elif capture := connection.capture:
        health, samples, block = SignalHealth(capture.rate), capture.drain(), capture.rate // 100
        for first in range(0, len(samples), block):
            health.hear(samples[first : first + block], Track.empty())
        problems.append(advice(health.trouble))
    return [problem for problem in dict.fromkeys(problems) if problem]


def _has_answered(connection: "Connection") -> bool:
    capture = connection.capture
    if capture:
        return capture.received >= LISTEN_SECONDS * capture.rate
    return bool(connection.input_problem) and not connection.busy
