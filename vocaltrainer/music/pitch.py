"""Frequencies and pitches. A pitch is a fractional MIDI number: 69 is A4 and 60 is middle C."""

from typing import TypeVar

import numpy as np

A4 = 440.0  # Hz, unless the singer chooses otherwise
A4_PITCH = 69

Number = TypeVar("Number", float, np.ndarray)


def to_hz(pitch: Number, a4: float = A4) -> Number:
    return a4 * 2 ** ((pitch - A4_PITCH) / 12)


def to_pitch(f0: Number, a4: float = A4) -> Number:
    """Return the pitch of `f0` Hz. NaN stays NaN."""
    return A4_PITCH + 12 * np.log2(f0 / a4)


def cents_off(pitch: float) -> int:
    """Return the whole cents, from -50 to 50, by which `pitch` is above the nearest semitone."""
    return round(100 * (pitch - round(pitch)))
