import threading
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from vocaltrainer.audio.devices import clock
from vocaltrainer.audio.devices.capture import BACKLOG_SECONDS, Capture
from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.ring import Ring


def floats(*values):
    return np.array(values, np.float32)


def played(mixer, frames, *, dry=False):
    block = np.empty((frames, 2), np.float32)
    mixer.fill(block, frames, None, SimpleNamespace(output_underflow=dry))
    return block[:, 1]


def test_a_ring_gives_what_it_still_holds_and_zeros_for_the_rest():
    ring = Ring(4)
    for block in (floats(1, 2, 3), floats(), floats(4, 5, 6)):
        ring.write(block)
    assert list(ring.read(1, 7)) == [0, 3, 4, 5, 6, 0]
    ring.write(floats(*range(7, 17)))
    ring.skip(1)
    assert list(ring.read(13, 17)) == [14, 15, 16, 0]


@pytest.mark.parametrize("wild", [1e29, np.nan, -np.inf])
def test_a_drivers_wild_values_become_silence(wild):
    capture = Capture(8000, 1, threading.Event())
    capture.receive(floats(0.1, wild), 2, None, None)
    assert list(capture.drain()) == [0, 0]


@pytest.mark.parametrize(("stall", "lost"), [(0.07, 0), (0.3, 0.22), (3600, BACKLOG_SECONDS)])
def test_a_stall_loses_what_a_silent_drivers_buffer_cannot_hold(monkeypatch, stall, lost):
    capture = Capture(1000, 1, threading.Event(), holds=0.08)
    before = [block / 100 for block in range(1, 51)]
    waiting = [0.5 + stall] * min(8, round(100 * stall))
    times = before + waiting + [0.5 + stall + time for time in before]
    for time in times:
        monkeypatch.setattr(clock, "wall", lambda time=time: time)
        capture.receive(np.zeros(10, np.float32), 10, None, None)
    assert capture.received == 10 * len(times) + round(1000 * lost)
    assert capture.losses == bool(lost)


def test_late_callbacks_do_not_move_a_streams_clock(monkeypatch):
    stream = clock.StreamClock(1000)
    for block in range(200):
        monkeypatch.setattr(clock, "wall", lambda n=block: 5 + n / 100 + 0.03 * (n % 7 > 0))
        stream.tick(10 * block)
    assert stream.origin == approx(5)


def test_sounds_add_up_at_their_samples_and_never_pass_full_scale():
    mixer = Mixer(1000, 0)
    mixer.add(Playback([Part([(0.001, floats(0.5, 0.5, 0.5)), (0.002, floats(0.25, 0.75))], 1000)]))
    assert [*played(mixer, 3), *played(mixer, 2)] == [0, 0.5, 0.75, 1, 0]
    assert mixer.idle


def test_a_loop_keeps_its_period_across_blocks():
    mixer = Mixer(1000, 0)
    mixer.add(Playback([Part([(0, floats(1))], 1000)], period=700))
    assert list(np.flatnonzero(played(mixer, 2500))) == [0, 700, 1400, 2100]


def test_stopping_fades_instead_of_popping():
    mixer, playback = Mixer(48000, 0), Playback([Part([(0, np.ones(48000, np.float32))], 48000)])
    mixer.add(playback)
    played(mixer, 480)
    playback.stopped = True
    fade = played(mixer, 2400)
    assert fade[0] == 1 and fade[-1] == 0 and np.abs(np.diff(fade)).max() < 0.002
    assert mixer.idle


@pytest.mark.parametrize("told", [True, False])
def test_after_a_gap_in_the_output_the_music_returns_to_the_beat(monkeypatch, told):
    mixer, now = Mixer(1000, 0, holds=0 if told else 0.1), [0.0]
    monkeypatch.setattr(clock, "wall", lambda: now[0])
    mixer.add(Playback([Part([(3, floats(1))], 1000)]))
    for block in range(400):
        now[0] = block / 100 + 0.2 * (block >= 50)
        if played(mixer, 10, dry=told and block == 50).any():
            break
    assert now[0] == approx(3, abs=0.011) and mixer.losses == 1
