"""Simulated learners who cannot yet match a pitch, and one who only sings an octave down."""

from dataclasses import replace

import numpy as np

SCATTER = 0.2  # semitones
BREATH_SECONDS = 0.06

# From the written pitches and a random generator, to those that the learner aims at.
LEARNERS = {
    "flat by the take": lambda written, random: written - random.uniform(3, 5),
    "flat by the note": lambda written, random: written - random.uniform(3, 5, len(written)),
    "squeezing": lambda written, random: (written + written[0]) / 2,
    "flat and squeezing": lambda written, random: (written + written[0]) / 2 - random.uniform(3, 5),
    "on one note": lambda written, random: 0 * written + written[0] - random.uniform(0, 7),
    "an octave down": lambda written, random: written - 12,
}
UNMATCHED = [name for name in LEARNERS if name != "an octave down"]


def sung_by(learner, exercise, seed=0):
    """The notes that a learner sings for the exercise, in time."""
    random = np.random.default_rng(seed)
    aims = LEARNERS[learner](np.array([note.pitch for note in exercise.notes], float), random)
    pitches = aims + random.normal(0, SCATTER, len(aims))
    return [
        replace(note.transposed(pitch - note.pitch, 0), offset=note.offset - BREATH_SECONDS)
        for note, pitch in zip(exercise.notes, pitches.tolist(), strict=True)
    ]


def slurred(notes, exercise, seed=0):
    """The same pitches at an uneven pace of the learner's own, and mostly with no break."""
    random = np.random.default_rng(seed)
    spans = np.round([(note.onset, note.offset) for note in exercise.notes], 4)
    edges = np.unique(spans)
    lengths = np.diff(edges, prepend=-0.5) * random.lognormal(0, 0.15, len(edges))
    spans = np.interp(spans, edges, np.cumsum(lengths) * random.uniform(0.8, 1.4))
    spans[:, 1] -= BREATH_SECONDS * (random.random(len(spans)) < 0.3)
    pairs = zip(notes, spans.tolist(), strict=True)
    return [replace(note, onset=onset, offset=offset) for note, (onset, offset) in pairs]


def first_tunes(library):
    """The course's exercises of the first three grades that are tunes of held notes."""
    exercises = (library.open(entry.id) for entry in library.entries() if entry.grade <= 3)
    return [
        exercise
        for exercise in exercises
        if all(note.pitched and note.end_pitch is None for note in exercise.notes)
        and np.ptp(exercise.compass) >= 4
    ]
