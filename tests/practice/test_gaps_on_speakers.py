"""Gaps in the two streams while the speakers sound, on a clock that the test turns."""

import threading
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from testing import voices
from testing.loudspeaker import counted_in
from vocaltrainer.audio.devices import clock
from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.music.note import Note
from vocaltrainer.pitch.track import Track
from vocaltrainer.pitch.upsets import without_upsets
from vocaltrainer.practice.live.listener import Listener
from vocaltrainer.ring import Ring

RATE, BLOCK, DELAY = 48000, 480, 0.1
SLIDES = (Note(0, 3, 60, end_pitch=72), Note(3, 6, 72, end_pitch=60))
STEPS = voices.tune([60, 62, 64, 65] * 2, tempo=80).notes


def listen(monkeypatch, notes, stream, gap):
    """Play the notes with nobody singing, while `stream` misses the blocks in `gap`."""
    capture, mixer, air = Capture(RATE, 1, threading.Event()), Mixer(RATE, 0), Ring(RATE)
    listener, pieces, random = Listener(capture), [], np.random.default_rng(0)
    playback = Playback([Part([(0, counted_in(notes, RATE))], RATE)])
    mixer.add(playback)
    for step in range(playback.length // BLOCK):
        monkeypatch.setattr(clock, "wall", lambda step=step: step * BLOCK / RATE)
        lost = {kind: kind == stream and step == gap.stop for kind in ("input", "output")}
        status = SimpleNamespace(input_overflow=lost["input"], output_underflow=lost["output"])
        block = np.zeros((BLOCK, 1), np.float32)
        if stream != "output" or step not in gap:
            mixer.fill(block, BLOCK, None, status)
        air.write(block[:, 0])
        if step and (stream != "input" or step not in gap):
            last = step * BLOCK - round(DELAY * RATE)
            heard = 0.5 * air.read(last - BLOCK, last) + random.normal(0, 1e-4, BLOCK)
            capture.receive(heard.astype(np.float32)[:, None], BLOCK, None, status)
            pieces.append(listener.hear(capture.drain(), mixer))
            listener.reflect()
    return listener, Track.join(pieces)


@pytest.mark.parametrize("notes", [STEPS, SLIDES], ids=["notes", "slides"])
@pytest.mark.parametrize("first", [401, 415])
def test_a_gap_in_the_output_upsets_it_once_and_the_guide_stays_out(monkeypatch, notes, first):
    listener, track = listen(monkeypatch, notes, "output", range(first, first + 20))
    assert without_upsets(track, listener.upsets).voiced.sum() < 5
    assert 4 < listener.upsets[-1].end < first / 100 + 1.8
    assert listener.echo.delay == approx(DELAY, abs=0.003)


@pytest.mark.parametrize("notes", [STEPS, SLIDES], ids=["notes", "slides"])
def test_the_echo_is_not_taken_from_input_that_was_lost(monkeypatch, notes):
    listener, track = listen(monkeypatch, notes, "input", range(403, 423))
    assert track.between(3, 99).voiced.sum() == 0
    assert not listener.capture.voice.read(round(4.05 * RATE), round(4.2 * RATE)).any()
