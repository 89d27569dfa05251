"""Measuring the delay from playing a sound to hearing it. Both ways take seconds, and block."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from vocaltrainer.audio.claps import clap_delay
from vocaltrainer.audio.devices.capture import Capture
from vocaltrainer.audio.devices.health import advice
from vocaltrainer.audio.devices.system import no_microphone, no_speakers
from vocaltrainer.audio.echo import LATEST, input_time, recent_delay
from vocaltrainer.audio.mixer import Mixer, Part, Playback
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.practice.live.live_audio import LiveAudio
from vocaltrainer.progress import Progress

ROUNDS = 3  # two must agree
BROKEN_ROUNDS = 5  # more are allowed in which sound was lost, since that moves the delay
RUSTLE_SECONDS = 1.0
AGREE_SECONDS = 0.02
CLAP_BEAT_SECONDS = 0.8  # longer than any delay, so that a clap belongs to one click
LISTENING_CLICKS, CLAPS = 4, 8
STEP_SECONDS = 0.03


@dataclass(frozen=True)
class Measurement:
    delay: float
    hears_speakers: bool
    method: str  # "loop" or "claps"


def measure_loop(live_audio: LiveAudio, progress: Progress | None = None) -> Measurement:
    """Play a rustle through the speakers, and time its echo in the microphone."""
    report = progress or (lambda share: None)
    delays: list[float] = []
    seconds, broken = RUSTLE_SECONDS + LATEST, 0
    with _devices(live_audio) as (capture, mixer):
        for number in range(ROUNDS + BROKEN_ROUNDS):
            if number - broken >= ROUNDS:
                break
            losses = capture.losses + mixer.losses
            part = Part([(0, synth.rustle(mixer.rate, number))], mixer.rate)
            for share in _playing(capture, mixer, Playback([part]), seconds):
                report(min(1.0, (number + share) / 2))
            if (delay := recent_delay(capture, mixer, seconds + 0.3)) is not None:
                for earlier in delays:
                    if abs(delay - earlier) <= AGREE_SECONDS:
                        return Measurement(max(0.0, (delay + earlier) / 2), True, "loop")
                delays.append(delay)
            broken += capture.losses + mixer.losses > losses
    if live_audio.trouble == "muted":
        raise VocalTrainerError(advice("muted"))
    if broken > BROKEN_ROUNDS:
        raise VocalTrainerError(
            tr("The sound kept breaking up. Close other programs, and try again.")
        )
    raise VocalTrainerError(
        tr(
            "The microphone did not hear the test sound. Turn the speakers up and try again, or "
            "calibrate by clapping if you wear headphones."
        )
    )


def measure_claps(live_audio: LiveAudio, progress: Progress | None = None) -> Measurement:
    """Play four clicks to listen to and eight to clap to, and time the claps."""
    report = progress or (lambda share: None)
    beats = [index * CLAP_BEAT_SECONDS for index in range(LISTENING_CLICKS + CLAPS)]
    seconds = beats[-1] + CLAP_BEAT_SECONDS
    with _devices(live_audio) as (capture, mixer):
        clicks = [synth.click(mixer.rate, strong=i % 4 == 0, seed=i) for i in range(len(beats))]
        playback = Playback([Part(zip(beats, clicks, strict=True), mixer.rate)])
        for share in _playing(capture, mixer, playback, seconds):
            report(share)
        if (delay := recent_delay(capture, mixer, seconds - 1)) is not None:  # speakers, after all
            return Measurement(max(0.0, delay), True, "loop")
        began = capture.index(input_time(capture, mixer, playback.first or 0))
        heard = capture.sound.read(began, capture.sound.count)
    delay = clap_delay(heard, capture.rate, beats[LISTENING_CLICKS:])
    if delay is None:
        raise VocalTrainerError(
            tr("No steady claps were heard. Clap once on each click, near the microphone.")
        )
    return Measurement(delay, False, "claps")


@contextmanager
def _devices(live_audio: LiveAudio) -> Iterator[tuple[Capture, Mixer]]:
    """Hold the devices open, with nothing else playing."""
    capture, mixer = live_audio.capture, live_audio.player.mixer
    if capture is None or live_audio.demonstrating:
        raise VocalTrainerError(live_audio.hint or no_microphone())
    if mixer is None or mixer.ended:
        raise VocalTrainerError(no_speakers())
    holder = object()
    live_audio.holders.add(holder)
    live_audio.player.stop()
    live_audio.player.hush("drone", "metronome")
    try:
        yield capture, mixer
    finally:
        live_audio.player.hush()
        live_audio.holders.discard(holder)


def _playing(capture: Capture, mixer: Mixer, playback: Playback, seconds: float) -> Iterator[float]:
    """Play, and yield the share done until `seconds` of input have followed the start."""
    mixer.add(playback)
    share = 0.0
    try:
        while share < 1:
            time.sleep(STEP_SECONDS)
            if capture.ended or mixer.ended:
                raise VocalTrainerError(tr("A sound device stopped during the calibration."))
            if playback.first is not None:
                share = (capture.now - input_time(capture, mixer, playback.first)) / seconds
            yield min(1.0, max(0.0, share))
    finally:
        playback.stopped = True
