"""The fixtures to sing into: `room` is the fake sound card, and `rig` the virtual one."""

import os
import sys

import pytest

from testing.rig.fake import FakeRoom
from testing.rig.virtual import VirtualRoom
from vocaltrainer.audio.devices import clock


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """There is one virtual sound card, so one worker takes all of its tests in turn."""
    for item in items:
        if "rig" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("rig"))


@pytest.fixture
def room(monkeypatch):
    fake = FakeRoom()
    monkeypatch.setitem(sys.modules, "sounddevice", fake)
    monkeypatch.setattr(clock, "wall", lambda: fake.now)
    yield fake
    fake.close()


@pytest.fixture
def rig(tmp_path):
    if "VIRTUAL_AUDIO_PID" not in os.environ or sys.platform != "linux":
        pytest.skip("needs the virtual microphone: run under testing/rig/virtual-audio")
    room = VirtualRoom(tmp_path)
    yield room
    room.close()
