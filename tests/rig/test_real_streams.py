"""The whole audio path through PortAudio and a real sound server."""

import csv
import ctypes
import json
import os
import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from pytest import approx

from tests import voices
from tests.practice.takes import SUNG, TUNE, begin, onset_error, take
from tests.rig.fake import wait_until
from tests.rig.virtual import pactl
from vocaltrainer.cli.main import main


def in_one_of_three_tries(attempt):
    """A busy machine can stall the sound server, which moves the room's delay in mid-test."""
    for _ in range(2):
        try:
            return attempt()
        except AssertionError:
            continue
    return attempt()


@pytest.mark.parametrize("bleed", [0, 0.3], ids=["headphones", "speakers"])
def test_after_calibration_a_take_sung_in_time_is_within_25_ms(rig, home, bleed):
    listener = rig.listener()

    def attempt():
        listener.start(rig.calibrate(listener))
        rig.bleed(bleed)
        rig.sing_along(SUNG, TUNE)
        run = take(listener, home)
        assert run.phase == "done" and run.take.result.pitch_score > 95
        assert onset_error(run) < 0.025
        assert listener.hears_speakers == bool(bleed)

    in_one_of_three_tries(attempt)


def test_with_nobody_singing_the_guide_in_the_loop_earns_nothing(rig, home):
    loop = ("source=speaker.monitor", "sink=mic", "latency_msec=50", "adjust_time=0")
    module = pactl("load-module", "module-loopback", *loop).strip()
    try:
        run = take(rig.listener(), home, guide_volume=1.0)
    finally:
        pactl("unload-module", module)
    assert run.take is None or run.take.result.overall < 10
    assert "headphones" in " ".join(run.notices)


def test_a_stalled_microphone_is_reported_keeps_the_take_and_comes_back(rig, home):
    listener = rig.listener()
    rig.sing(voices.sing([(0, 30, 57)]))
    run = begin(listener, home, None)
    wait_until(lambda: run.position > 1)
    pactl("suspend-sink", "mic", "1")
    try:
        assert run.wait(60) and listener.state == "no-input"
    finally:
        pactl("suspend-sink", "mic", "0")
    assert "microphone stopped" in run.take.notices[0] and run.take.duration > 0.9
    wait_until(lambda: listener.state == "listening")


def test_the_app_ends_though_the_sound_server_is_frozen(rig):
    script = (
        "import sys\n"
        "from tests.rig.virtual import VirtualRoom\n"
        "listener = VirtualRoom(None).listener()\n"
        "print(flush=True)\n"
        "sys.stdin.readline()\n"
        "listener.close()\n"
    )
    server, pipe = int(os.environ["VIRTUAL_AUDIO_PID"]), subprocess.PIPE
    with subprocess.Popen([sys.executable, "-c", script], stdin=pipe, stdout=pipe) as app:
        app.stdout.readline()
        os.kill(server, signal.SIGSTOP)
        try:
            app.communicate(b"\n", timeout=60)
        finally:
            os.kill(server, signal.SIGCONT)
            app.kill()
    assert app.returncode == 0


def test_no_sound_is_dropped_while_another_thread_holds_the_gil(rig):
    listener = rig.listener()
    holding_the_gil = ctypes.PyDLL(None).usleep

    def attempt():
        listener.player.drone(48)
        rig.sing(voices.sing([(0, 8, 57)]))
        time.sleep(1)
        frames, dropouts = listener.frames(), listener.dropouts
        for _ in range(40):
            holding_the_gil(40_000)
            time.sleep(0.03)
        assert listener.dropouts == dropouts
        heard = frames.read()
        assert len(heard) > 200  # of the 280 frames in that time
        assert heard.pitch == approx(57, abs=0.1)

    in_one_of_three_tries(attempt)


def test_listen_prints_the_note_and_writes_the_track(rig, tmp_path, capsys):
    rig.listener().close()  # compiles, so that the voice is not over by then
    rig.sing(voices.sing([(0, 20, 57)]))
    assert main(["listen", "--seconds", "1.5", "--output", str(tmp_path / "live.csv")]) == 0
    header, *rows = csv.reader((tmp_path / "live.csv").read_text().splitlines())
    assert header[:2] == ["time", "f0"] and len(rows) == approx(150, abs=1)
    assert np.median([float(row[1] or 0) for row in rows]) == approx(220, abs=0.5)
    assert "A3" in capsys.readouterr().out


def test_devices_lists_the_virtual_ones_and_finds_nothing_wrong(rig, capsys):
    rig.bleed(0)  # the room's faint noise
    assert main(["devices", "--json"]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [d["kind"] for d in found["devices"] if d["in_use"]] == ["input", "output"]
    assert set(found["devices"][0]) >= {"kind", "name", "channels", "rate", "default", "in_use"}
    assert found["problems"] == []
