"""Delay, bleed and a lost microphone, through real PortAudio streams.

Run: tests/rig/virtual-audio python -m benchmarks.sound
"""

import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from benchmarks.report import Figure, report
from tests import voices
from tests.practice.takes import onset_error, take
from tests.rig.fake import wait_until
from tests.rig.virtual import VirtualRoom, pactl

SCALE = voices.tune([60, 62, 64, 65, 67, 65, 64, 62, 60], tempo=90)
BLEED = 0.3


def figures(room: VirtualRoom, home: Path) -> Iterator[Figure]:
    listener = room.listener()
    listener.start(room.calibrate(listener))
    for name, bleed in (("headphones", 0), ("speakers", BLEED)):
        room.bleed(bleed)
        room.sing_along(voices.sing(SCALE.notes), SCALE)
        yield (
            f"mean onset error on {name}, ms",
            1000 * onset_error(take(listener, home, SCALE)),
            "<=",
            25,
        )
    alone = take(listener, home, SCALE, guide_volume=1.0).take
    yield "overall score of the guide alone", alone.result.overall if alone else 0, "<=", 10
    pactl("suspend-sink", "mic", "1")
    stalled = time.perf_counter()
    wait_until(lambda: listener.state == "no-input")
    yield "from a lost microphone to its message, s", time.perf_counter() - stalled, "<=", 1
    pactl("suspend-sink", "mic", "0")


if __name__ == "__main__":
    if "VIRTUAL_AUDIO_PID" not in os.environ:
        sys.exit(__doc__)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder,
        closing(VirtualRoom(Path(folder))) as room,
    ):
        status = report(figures(room, Path(folder, "home")))
    sys.exit(status)
