"""Synthetic singing with known pitch and timing."""

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.pitch import to_hz
from vocaltrainer.music.time import Meter, TempoMap, even_bars
from vocaltrainer.pitch.track import FRAME_SECONDS, Track

RATE = 16000


def contour(notes, rate=RATE, *, vibrato=0.0, tail=0.5):
    """Hz for each sample of `notes` (Notes, or tuples of onset, offset, pitch); 0 in silence."""
    notes = [note if isinstance(note, Note) else Note(*note) for note in notes]
    times = np.arange(int((notes[-1].offset + tail) * rate)) / rate
    f0 = np.zeros(len(times))
    for note in notes:
        first, last = np.searchsorted(times, (note.onset, note.offset))
        end = note.pitch if note.end_pitch is None else note.end_pitch
        f0[first:last] = to_hz(np.linspace(note.pitch, end, last - first))
    return f0 * 2 ** (vibrato / 1200 * np.sin(2 * np.pi * 5.5 * times))


def tone(f0, rate=RATE, *, level=0.3):
    """Twelve harmonics that follow `f0` (Hz for each sample), over a faint hiss."""
    sounding = np.flatnonzero(f0 > 0)
    held = np.interp(np.arange(len(f0)), sounding, f0[sounding])
    phase = 2 * np.pi * np.cumsum(held) / rate
    samples = sum(np.sin(h * phase) / h * (h * held < 0.47 * rate) for h in range(1, 13))
    fade = np.hanning(rate // 100)
    samples *= np.convolve(f0 > 0, fade / fade.sum(), "same")
    hiss = np.random.default_rng(0).normal(0, level / 1000, len(f0))
    return (level * samples / np.abs(samples).max() + hiss).astype(np.float32)


def sing(notes, rate=RATE, *, vibrato=0.0, tail=0.5, level=0.3):
    """The sound of `notes`, with a vibrato of that many cents each way."""
    return tone(contour(notes, rate, vibrato=vibrato, tail=tail), rate, level=level)


def ideal_track(notes, *, vibrato=0.0):
    """The track that a faultless engine would give for `notes`."""
    f0 = contour(notes, round(1 / FRAME_SECONDS), vibrato=vibrato)
    return Track.from_f0(np.arange(len(f0)) * FRAME_SECONDS, f0)


def tune(pitches, *, tempo=60, title="Tune", **fields):
    """An exercise of one quarter note for each pitch, in C major and 4/4."""
    beat = 60 / tempo
    notes = tuple(Note(i * beat, (i + 1) * beat, pitch) for i, pitch in enumerate(pitches))
    bars = even_bars(len(notes), Meter(), Key())
    return Exercise(title, notes, TempoMap.steady(tempo), bars, **fields)
