"""Delay, dropouts and a lost microphone, through real PortAudio streams.

Run: testing/rig/virtual-audio python -m benchmarks.app.sound
"""

import os
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from benchmarks.report import Figure, report
from testing import voices
from testing.rig.fake import wait_until
from testing.rig.virtual import VirtualRoom, hold_the_gil, pactl
from testing.takes import onset_error, take

SCALE = voices.tune([60, 62, 64, 65, 67, 65, 64, 62, 60], tempo=90)
BLEED = 0.3


def figures(room: VirtualRoom, home: Path) -> Iterator[Figure]:
    live_audio = room.live_audio()
    live_audio.start(room.calibrate(live_audio))
    for name, bleed in (("headphones", 0), ("speakers", BLEED)):
        room.bleed(bleed)
        room.sing_along(voices.sing(SCALE.notes), SCALE)
        yield (
            f"mean onset error on {name}, ms",
            1000 * onset_error(take(live_audio, home, SCALE)),
            "<=",
            25,
        )
    live_audio.player.drone(48)
    time.sleep(1)
    dropouts = live_audio.dropouts
    hold_the_gil()
    yield "dropouts while another thread holds the GIL", live_audio.dropouts - dropouts, "<=", 0
    live_audio.player.drone(None)
    pactl("suspend-sink", "mic", "1")
    stalled = time.perf_counter()
    wait_until(lambda: live_audio.state == "no-input")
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
