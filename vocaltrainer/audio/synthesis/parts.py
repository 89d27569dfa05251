"""Turning notes, beats and recordings into parts for the mixer."""

from collections.abc import Iterable
from functools import cache

import numpy as np

from vocaltrainer.audio.mixer import Part
from vocaltrainer.audio.synthesis import synth
from vocaltrainer.music.note import Note
from vocaltrainer.music.tuning import Tuning

LONGEST_NOTE_SECONDS = 20.0  # the piano has died away by then
SHORTEST_NOTE_SECONDS = 0.03
CLICKS = 7
FULL_VELOCITY = 90  # mezzo-forte, and a note with no dynamic; louder ones would clip in chords
SOFTEST_GAIN = 0.3  # a pianissimo must still be heard


def piano_part(notes: Iterable[Note], tuning: Tuning, rate: int, volume: float = 1.0) -> Part:
    """Return the notes on the piano, at the tuning's A4. An unpitched note is a knock."""
    piano = cache(synth.piano)  # equal notes of a long song share their samples
    knock = synth.click(rate)

    @cache
    def struck(pitch: float, seconds: float, end: float | None, gain: float) -> np.ndarray:
        samples = piano(pitch, seconds, rate, end)
        return samples if gain == 1 else gain * samples

    def sound(note: Note) -> np.ndarray:
        if not note.pitched:
            return knock
        seconds = min(max(note.duration, SHORTEST_NOTE_SECONDS), LONGEST_NOTE_SECONDS)
        end = None if note.end_pitch is None else note.end_pitch + tuning.offset
        gain = min(max((note.velocity or FULL_VELOCITY) / FULL_VELOCITY, SOFTEST_GAIN), 1.0)
        return struck(note.pitch + tuning.offset, round(seconds, 2), end, round(gain, 1))

    return Part(((note.onset, sound(note)) for note in notes), rate, volume)


def click_part(beats: Iterable[tuple[float, bool]], rate: int, volume: float) -> Part:
    """Return a click for each (seconds, strong). They differ, so that an echo shows its delay."""
    click = cache(synth.click)
    sounds = (
        (seconds, click(rate, strong=strong, seed=index % CLICKS))
        for index, (seconds, strong) in enumerate(beats)
    )
    return Part(sounds, rate, volume)


def resampled(samples: np.ndarray, rate: float, new_rate: int) -> np.ndarray:
    import soxr

    samples = np.ascontiguousarray(samples, np.float32)
    return samples if rate == new_rate else soxr.resample(samples, rate, new_rate)
