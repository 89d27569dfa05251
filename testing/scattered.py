"""Random melodies in any equal scale."""

import numpy as np

from vocaltrainer.music.note import Note


def scattered_melody(steps, offset=0.0, *, seed=0, count=150, scatter=10.0, gap=0.0, seconds=0.3):
    """Notes from A3 to E5 on a grid `offset` cents above A4, each off by a normal `scatter`."""
    random = np.random.default_rng(seed)
    degrees = random.integers(-round(steps), round(steps * 7 / 12) + 1, count)
    cents = offset + degrees * 1200 / steps + random.normal(0, scatter, count)
    return [Note(i * seconds, (i + 1) * seconds - gap, 69 + c / 100) for i, c in enumerate(cents)]
