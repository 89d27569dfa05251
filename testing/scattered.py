"""Random melodies in any equal scale, or in none."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from vocaltrainer.music.note import Note

MAJOR, PENTATONIC = (0, 2, 4, 5, 7, 9, 11), (0, 2, 4, 7, 9)
SCALELESS_KINDS = ("uniform", "walk", "repeated", "slides")


def scattered_melody(steps, offset=0.0, *, seed=0, count=150, scatter=10.0, gap=0.0, seconds=0.3):
    """Notes from A3 to E5 on a grid `offset` cents above A4, each off by a normal `scatter`."""
    random = np.random.default_rng(seed)
    degrees = random.integers(-round(steps), round(steps * 7 / 12) + 1, count)
    cents = offset + degrees * 1200 / steps + random.normal(0, scatter, count)
    return melody_of(cents, gap=gap, seconds=seconds)


def melody_of(cents, *, gap=0.0, seconds=0.3):
    """A note at each of `cents` above A4."""
    return [Note(i * seconds, (i + 1) * seconds - gap, 69 + c / 100) for i, c in enumerate(cents)]


def wandering_melody(lines, *, seed=0, count=60, scatter=3.0, leap=4, **timing):
    """A walk over `lines` (cents above A4) by up to `leap` of them, turning back at the ends."""
    random = np.random.default_rng(seed)
    top = len(lines) - 1
    walk = random.integers(top) + np.cumsum(random.integers(-leap, leap + 1, count))
    cents = np.asarray(lines)[np.abs((walk + top) % (2 * top) - top)]
    return melody_of(cents + random.normal(0, scatter, count), **timing)


def mode_lines(mode, octaves=1, tonic=-900.0):
    """The cents of a mode's degrees, up to the tonic `octaves` higher."""
    semitones = [12 * octave + degree for octave in range(octaves) for degree in mode]
    return tonic + 100 * np.array([*semitones, 12 * octaves])


def scaleless_melody(kind, seed=0):
    """A melody of one of `SCALELESS_KINDS`, of random length, range and pace."""
    random = np.random.default_rng([SCALELESS_KINDS.index(kind), seed])
    count, span = random.integers(12, 120), random.uniform(300, 1500)
    cents = random.uniform(-span, 0, count)
    if kind == "walk":
        walk = np.cumsum(random.normal(0, random.uniform(15, 150), count))
        cents = -np.abs(walk % (2 * span) - span)
    elif kind == "repeated":
        cents = random.choice(cents[: random.integers(3, 10)], count)
        cents += random.normal(0, random.uniform(0, 10), count)
    timing = {"gap": random.choice([0, 0.06]), "seconds": random.uniform(0.25, 0.6)}
    if kind != "slides":
        return melody_of(cents, **timing)
    notes = melody_of(cents[: count // 4 + 1], seconds=random.uniform(0.5, 4))
    return [replace(note, end_pitch=after.pitch) for note, after in pairwise(notes)]
