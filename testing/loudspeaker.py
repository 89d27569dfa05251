"""A small loudspeaker in a room, as a microphone on another clock hears it."""

from dataclasses import dataclass

import numpy as np
import soxr
from scipy import signal

from vocaltrainer.audio.mixer import Part, Playback
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.audio.synthesis.parts import click_part, piano_part
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning

RATE = 16000
COUNT_IN_SECONDS = 3.0


def made_room(seconds, seed=0, rate=RATE):
    """The response of a room that rings for so long: a few walls, and a dull tail."""
    random, times = np.random.default_rng(seed), np.arange(round(seconds * rate)) / rate
    response = signal.lfilter([1], [1, -0.6], random.normal(size=len(times)))
    response *= 10 ** (-3 * times / seconds)
    response[random.integers(rate // 300, rate // 25, 8)] += 10 * random.normal(size=8)
    response[0] = 100
    return response


@dataclass(frozen=True)
class Loudspeaker:
    room: np.ndarray
    delay: float = 0.12  # seconds
    ppm: float = 0.0  # by which its clock is slow
    clips_at: float | None = None  # of its peak; otherwise it bends gently
    gain: float = 1.0
    rate: int = RATE

    def echo(self, played):
        rate, peak = self.rate, np.abs(played).max()
        limit = (self.clips_at or 0) * peak
        sound = np.clip(played, -limit, limit) if limit else peak * np.tanh(played / peak)
        sound = signal.sosfilt(signal.butter(2, 250, "high", fs=rate, output="sos"), sound)
        tail = self.room[np.abs(self.room).argmax() :].astype(float)
        tail[: rate // 400] = 0
        tail *= 0.25 / np.linalg.norm(tail)
        tail[0] = 1
        sound = signal.oaconvolve(sound, tail)
        sound = soxr.resample(sound, rate, rate * (1 + self.ppm * 1e-6), "VHQ")
        sound = np.pad(sound, (round(self.delay * rate), rate))[: len(played)]
        return (self.gain * sound).astype(np.float32)


def count_in(rate=RATE):
    return Part([(0.75 * beat, synth.count(rate, seed=beat)) for beat in range(4)], rate)


def counted_in(notes, rate=RATE, tail=1.5):
    """What the app plays: a count-in, then clicks and the notes on the piano."""
    notes = [note.shifted(COUNT_IN_SECONDS) for note in notes]
    beats = np.arange(COUNT_IN_SECONDS, notes[-1].offset, 0.75)
    music = piano_part(notes, Tuning(), rate, 0.6)
    parts = [count_in(rate), music, click_part([(beat, False) for beat in beats], rate, 0.4)]
    return Playback(parts).mixed(round((notes[-1].offset + tail) * rate))


def band(seconds, rate=RATE):
    """A backing in C major: chords, a bass and a cymbal."""
    chords = ((36, 52, 55, 60), (41, 53, 57, 60), (43, 55, 59, 62))
    bars = np.arange(0, seconds, 1.2)
    notes = [Note(t, t + 1.1, pitch) for i, t in enumerate(bars) for pitch in chords[i % 3]]
    cymbal = [(t, synth.count(rate, seed=i)) for i, t in enumerate(np.arange(0, seconds, 0.3))]
    parts = [piano_part(notes, Tuning(), rate, 0.4), Part(cymbal, rate, 0.2)]
    return Playback(parts).mixed(round(seconds * rate))
