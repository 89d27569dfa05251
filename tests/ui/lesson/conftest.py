import sys

import pytest

from testing.rig.stepped import SteppedRoom
from vocaltrainer.audio.devices import clock


@pytest.fixture
def room(monkeypatch):
    """On speakers."""
    fake = SteppedRoom(bleed=0.5, speed=20)
    monkeypatch.setitem(sys.modules, "sounddevice", fake)
    monkeypatch.setattr(clock, "wall", lambda: fake.now)
    yield fake
    fake.close()
