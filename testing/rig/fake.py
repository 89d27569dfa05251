"""A stand-in for the sounddevice module: devices that run on a clock of their own.

It shows the faults that the virtual rig cannot, and its timing does not depend on the machine's
load. Use the `room` fixture: `room.sing(samples)` into the microphone, `room.sing_along(samples,
exercise)` in step with the next count-in, `room.bleed = 0.3` for speakers.
"""

import threading
import time
from dataclasses import dataclass, field
from types import SimpleNamespace

import numpy as np
import soxr

from testing import voices
from vocaltrainer.audio.devices.stream import CORE_AUDIO, WASAPI
from vocaltrainer.music.tuning import Tuning
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.ring import Ring
from vocaltrainer.store.settings import Settings

STEP_SECONDS = 0.01
MACBOOK_DELAY = 0.031  # seconds in the device itself


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "the condition never came true"
        time.sleep(0.005)
    return value


class PortAudioError(Exception):
    pass


class CallbackAbort(Exception):
    pass


@dataclass
class FakeDevice:
    name: str
    inputs: int = 0
    outputs: int = 0
    rate: int = 48000
    host: int = 0
    gains: tuple = (1.0,)  # of the voice, in each input channel
    refuses: bool = False
    refuses_raw: bool = False  # as some of Windows' drivers do


def mac_block(rate, latency, asked):
    """The frames in a block on a MacBook, by the rule of PortAudio's CalculateOptimalBufferSize."""
    frames = max(1, int((latency - MACBOOK_DELAY) * rate))
    return min(max(-(-frames // asked) * asked if asked else frames, 14), 4096)


class FakeStream:
    def __init__(self, room, kind, *, device, samplerate, channels, callback, **options):
        self.device = room.listed[device]
        if samplerate != self.device.rate or self.device.refuses:
            raise PortAudioError("Invalid sample rate")
        self.room, self.kind, self.callback, self.options = room, kind, callback, options
        self.samplerate, self.channels = float(samplerate), channels
        self.latency = room.claimed_delay / 2
        self.thread = threading.current_thread()
        self.host = room.hosts[self.device.host]
        self.raw = self.host == WASAPI and options["extra_settings"]._streaminfo.streamOption == 1
        if self.raw and self.device.refuses_raw:
            raise PortAudioError("Invalid device")
        if self.host == WASAPI:
            self.latency = options["latency"] + STEP_SECONDS
        if self.host == CORE_AUDIO:
            self.blocksize = mac_block(samplerate, options["latency"], options.get("blocksize"))
            self.latency = MACBOOK_DELAY + self.blocksize / samplerate

    def start(self):
        self.count = round(self.room.now * self.samplerate)
        self.room.streams[self.kind] = self

    def abort(self, ignore_errors=True):
        self.room.thawed.wait()
        running = self.room.streams.pop(self.kind, None)
        if running and self.device in self.room.devices:
            self.room.stopped_from_outside += 1

    close = abort

    def finish(self):
        self.room.streams.pop(self.kind, None)
        self.options["finished_callback"]()


@dataclass
class FakeRoom:
    """The devices and the air between them. What is played is heard `delay` seconds later."""

    devices: list = field(
        default_factory=lambda: [
            FakeDevice("Microphone", inputs=1),
            FakeDevice("Speakers", outputs=2),
        ]
    )
    hosts: tuple = ("ALSA",)
    delay: float = 0.1
    claimed_delay: float = 0.1
    bleed: float = 0.0  # how much of the speakers reaches the microphone
    balance: tuple = (1.4, 0.6)  # of that, for each speaker: the left is the nearer
    clips_at: float = 1.0  # the most that the speakers can play
    noise: float = 1e-4
    uneven: bool = False
    speed: float = 4.0  # times real time
    now: float = 0.0
    stopped_from_outside: int = 0  # running streams; on Core Audio each such stop may deadlock

    PortAudioError = PortAudioError
    CallbackAbort = CallbackAbort

    def __post_init__(self):
        self.streams, self.listed, self.opened = {}, [], []
        self.thawed, self._done = threading.Event(), threading.Event()
        self.thawed.set()
        self.played = Ring(60 * 48000)  # the channels' mean, on the room's clock
        self.ears = Ring(60 * 48000, 2)  # the left and the right
        self._voices, self._cued, self._lose = [], None, {}
        self._random = np.random.default_rng(1)
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def live_audio(self, settings=None, *, state="listening"):
        live_audio = LiveAudio()
        self.opened.append(live_audio)
        live_audio.start(settings or Settings())
        wait_until(lambda: live_audio.state == state and not live_audio.connecting, 600)
        return live_audio

    def sing(self, samples, rate=voices.RATE, *, at=None):
        """Sound `samples` at the microphone, now or at a time on the room's clock."""
        own_rate = next(device.rate for device in self.devices if device.inputs)
        sound = soxr.resample(samples, rate, own_rate)
        self._voices.append((round((self.now + 0.05 if at is None else at) * own_rate), sound))

    def on_next_sound(self, action):
        """Call `action` with the time at which the next sound from the app is heard."""
        self._cued = action

    def sing_along(self, samples, exercise, timing="strict", rate=voices.RATE):
        lead = cue_for(exercise, Tuning(), timing).seconds
        self.on_next_sound(lambda heard: self.sing(samples, rate, at=heard + lead))

    def lose(self, kind, seconds):
        """Overflow the "input" or starve the "output"."""
        self._lose[kind] = self.now + seconds

    def wait(self, seconds):
        end = self.now + seconds
        wait_until(lambda: self.now >= end)

    def close(self):
        self.thawed.set()
        for live_audio in self.opened:
            live_audio.close()
        self._done.set()
        self._thread.join()

    # What the app calls.

    def _initialize(self):
        self.listed = list(self.devices)
        self.initialised_by = threading.current_thread()

    def _terminate(self):
        assert not self.streams, "PortAudio was stopped under an open stream"

    def _exit_handler(self):
        pass

    def query_devices(self):
        return [
            {
                "name": device.name,
                "max_input_channels": device.inputs,
                "max_output_channels": device.outputs,
                "default_samplerate": float(device.rate),
            }
            for device in self.listed
        ]

    def query_hostapis(self):
        def host(number, name):
            own = [(i, device) for i, device in enumerate(self.listed) if device.host == number]
            return {
                "name": name,
                "devices": [i for i, _ in own],
                "default_input_device": next((i for i, d in own if d.inputs), -1),
                "default_output_device": next((i for i, d in own if d.outputs), -1),
            }

        return [host(number, name) for number, name in enumerate(self.hosts)]

    def InputStream(self, **options):
        return FakeStream(self, "input", **options)

    def OutputStream(self, **options):
        return FakeStream(self, "output", **options)

    def WasapiSettings(self, **options):
        return SimpleNamespace(**options, _streaminfo=SimpleNamespace(streamOption=0))

    # The passing of time.

    def _run(self):
        while not self._done.wait(STEP_SECONDS / self.speed):
            if self._app_is_behind():
                continue
            self.now += self._random.uniform(0.002, 0.03) if self.uneven else STEP_SECONDS
            for kind, serve in (("output", self._play), ("input", self._record)):
                stream = self.streams.get(kind)
                if stream and stream.device in self.devices and self.thawed.is_set():
                    self._serve(stream, kind, serve)

    def _app_is_behind(self):
        captures = (live_audio.capture for live_audio in self.opened)
        return any(c and c.received - c.sound.count > 0.05 * c.rate for c in captures)

    def _serve(self, stream, kind, serve):
        lost_until = self._lose.get(kind)
        if lost_until and self.now < lost_until:
            stream.count = round(self.now * stream.samplerate)
            return
        lost = self._lose.pop(kind, None) is not None
        if lost and kind == "output":
            stream.count = round(self.now * stream.samplerate)
        told = lost and self.hosts[stream.device.host] != WASAPI
        try:
            serve(stream, SimpleNamespace(input_overflow=told, output_underflow=told))
        except CallbackAbort:
            stream.finish()

    def _play(self, stream, status):
        """Ask for the block that starts now, so that it is heard exactly `delay` later."""
        rate = stream.samplerate
        if not hasattr(stream, "begun"):
            stream.count, stream.begun = round(self.now * rate), True
        frames = round(STEP_SECONDS * rate)
        while stream.count <= round(self.now * rate):
            block = np.zeros((frames, stream.channels), np.float32)
            stream.callback(block, frames, None, status)
            for ring, samples in (
                (self.played, block.mean(axis=1)),
                (self.ears, block[:, [0, -1]]),
            ):
                ring.skip(max(0, stream.count - ring.count))
                ring.write(np.ascontiguousarray(samples))
            if self._cued and block.any():
                action, self._cued = self._cued, None
                action((stream.count + np.flatnonzero(block.any(axis=1))[0]) / rate + self.delay)
            stream.count += frames

    def _record(self, stream, status):
        first, last = stream.count, round(self.now * stream.samplerate)
        stream.count = last
        air = self._random.normal(0, self.noise, max(0, last - first))
        for start, sound in list(self._voices):
            piece = sound[max(0, first - start) : max(0, last - start)]
            air[max(0, start - first) :][: len(piece)] += piece
        if self.bleed:  # needs both devices at one rate
            lag = round(self.delay * stream.samplerate)
            played = self.ears.read(first - lag, last - lag).clip(-self.clips_at, self.clips_at)
            air += self.bleed * (played * self.balance).mean(axis=1)
        gains = np.resize(stream.device.gains, stream.channels)
        block = np.clip(air[:, None] * gains, -1, 1).astype(np.float32)
        stream.callback(block, len(block), None, status)
