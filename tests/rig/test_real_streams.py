"""The whole audio path through PortAudio and a real sound server.

A busy machine stalls the server, which moves the delay and loses sound. So nothing here depends on
either: `benchmarks.app.sound` measures them, and the fake sound card tests their arithmetic.
"""

import csv
import json
import os
import signal
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.rig import relay
from testing.rig.fake import wait_until
from testing.rig.virtual import hold_the_gil, pactl
from testing.takes import SUNG, TUNE, begin, take
from vocaltrainer.cli.main import main


@pytest.mark.parametrize("bleed", [0, 0.3], ids=["headphones", "speakers"])
def test_a_take_is_calibrated_heard_and_scored(rig, home, bleed):
    live_audio = rig.live_audio()
    live_audio.start(rig.calibrate(live_audio))
    assert live_audio.calibration.delay > relay.SLACK_SECONDS / 2
    rig.bleed(bleed)
    rig.sing_along(SUNG, TUNE)
    run = take(live_audio, home)
    assert run.phase == "done" and live_audio.hears_speakers == bool(bleed)
    assert set(np.rint(run.track.pitch[run.track.voiced])) >= {60, 62, 64, 65}


def test_with_nobody_singing_the_guide_in_the_loop_earns_nothing(rig, home):
    loop = ("source=speaker.monitor", "sink=mic", "latency_msec=50", "adjust_time=0")
    module = pactl("load-module", "module-loopback", *loop).strip()
    try:
        live_audio = rig.live_audio()
        run = take(live_audio, home, guide_volume=1.0)
    finally:
        pactl("unload-module", module)
    assert run.take is None or run.take.result.overall < 10
    assert live_audio.hears_speakers


def test_a_stalled_microphone_is_reported_keeps_the_take_and_comes_back(rig, home):
    live_audio = rig.live_audio()
    rig.sing(voices.sing([(0, 30, 57)]))
    run = begin(live_audio, home, None)
    wait_until(lambda: run.position > 1)
    pactl("suspend-sink", "mic", "1")
    try:
        assert run.wait(60) and live_audio.state == "no-input"
    finally:
        pactl("suspend-sink", "mic", "0")
    assert "microphone stopped" in run.take.notices[0] and run.take.duration > 0.9
    wait_until(lambda: live_audio.state == "listening")


def test_the_app_ends_though_the_sound_server_is_frozen(rig):
    script = (
        "import sys\n"
        "from testing.rig.virtual import VirtualRoom\n"
        "live_audio = VirtualRoom(None).live_audio()\n"
        "print(flush=True)\n"
        "sys.stdin.readline()\n"
        "live_audio.close()\n"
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


def test_listening_goes_on_while_another_thread_holds_the_gil(rig):
    live_audio = rig.live_audio()
    frames, capture = live_audio.frames(), live_audio.capture
    rig.sing(voices.sing([(0, 30, 57)]))
    wait_until(lambda: frames.read().voiced.any())
    hold_the_gil()
    assert live_audio.capture is capture
    assert np.nanmedian(frames.read().pitch) == approx(57, abs=0.1)


def test_listen_prints_the_note_and_writes_the_track(rig, tmp_path, capsys):
    rig.live_audio().close()  # compiles, so that the voice is not over by then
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
