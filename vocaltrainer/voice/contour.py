"""How a good singer's pitch and loudness move through written notes."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np

from vocaltrainer.music.note import Note

JOINED_SECONDS = 0.03  # notes no further apart are sung on one breath, with no gap
REPEAT_SEMITONES = 0.5
GLIDE_SECONDS = (0.07, 0.12)  # from note to note: for a step, and for an octave
GLIDE_SHARE = 0.14  # of the shorter note, at most: a quick run must not smear
GLIDE_EARLY = 0.55  # of a glide lies before the new note's onset
SLIDE_REST_SECONDS = 0.08  # on each end of a slide, so that both are heard
WANDER_HZ = (0.9, 2.1, 3.7)
WANDER_SEMITONES = 0.03  # at each of those rates: an echo of a steady tone passes for a singer
WANDER_SECONDS = 0.4  # a shorter note wanders less
VIBRATO_SEMITONES, VIBRATO_HZ = 0.09, 5.4  # slight, since a straight tone is easier to match
VIBRATO_SECONDS = (0.35, 0.9)  # into a note: it begins, and it is full
USUAL_VELOCITY = 90  # mezzo-forte
VELOCITY_DB = 0.2  # for each step, which makes piano 6 dB softer than that
LEVELS_DB = (-12.0, 4.0)
HAIRPIN_DB = 10.0


def eased(share: np.ndarray) -> np.ndarray:
    """Return a smooth step from 0 to 1, as `share` goes from 0 to 1."""
    share = np.clip(share, 0, 1)
    return share * share * (3 - 2 * share)


def are_joined(note: Note, following: Note) -> bool:
    return following.onset - note.offset <= JOINED_SECONDS


def repeats(note: Note, following: Note) -> bool:
    """Return whether two notes would run into one, unless the singer parted them."""
    held = note.end_pitch is None and following.end_pitch is None and not note.slurred
    return (
        held
        and are_joined(note, following)
        and abs(note.pitch - following.pitch) < REPEAT_SEMITONES
    )


class Contour:
    """The line through one or more notes in order. Any stretch of it can be had on its own."""

    def __init__(self, notes: Sequence[Note]) -> None:
        self._notes = notes
        self._onsets = np.array([note.onset for note in notes])
        self._levels = _levels(notes)

    def around(self, times: np.ndarray) -> range:
        """Return the indices of the notes that bear on rising `times`."""
        first, last = np.searchsorted(self._onsets, (times[0], times[-1]))
        return range(max(0, first - 2), min(len(self._notes), last + 2))

    def pitch(self, times: np.ndarray) -> np.ndarray:
        """Return the pitch at rising `times`. In a rest it is that of the nearer note."""
        first, *others = self.around(times)
        line = self._own_pitch(first, times)
        for index in others:
            line += (self._own_pitch(index, times) - line) * self._arrived(index, times)
        return line

    def decibels(self, times: np.ndarray) -> np.ndarray:
        """Return the loudness at rising `times`, with 0 for mezzo-forte."""
        line = np.zeros(len(times))
        for order, index in enumerate(self.around(times)):
            note = self._notes[index]
            own = np.interp(times, (note.onset, note.offset), self._levels[index])
            line += (own - line) * (self._arrived(index, times) if order else 1.0)
        return line

    def _arrived(self, index: int, times: np.ndarray) -> np.ndarray:
        """Return how far the voice has come from the note before to this one, 0 to 1."""
        before, note = self._notes[index - 1], self._notes[index]
        left = before.pitch if before.end_pitch is None else before.end_pitch
        seconds = float(np.interp(abs(note.pitch - left), (2, 12), GLIDE_SECONDS))
        seconds = max(1e-3, min(seconds, GLIDE_SHARE * min(before.duration, note.duration)))
        middle = (before.offset + note.onset) / 2
        return eased((times - middle) / seconds + GLIDE_EARLY)

    def _own_pitch(self, index: int, times: np.ndarray) -> np.ndarray:
        note = self._notes[index]
        seconds = max(note.duration, 1e-3)
        since = np.clip(times - note.onset, 0, seconds)
        rest = 0.0 if note.end_pitch is None else min(SLIDE_REST_SECONDS, seconds / 6)
        share = np.clip((since - rest) / (seconds - 2 * rest), 0, 1)
        # Whole cycles, so that the note's mean is true and its ends meet its neighbours'.
        random = np.random.default_rng(index)
        rates = np.array(WANDER_HZ) * random.uniform(0.8, 1.25, len(WANDER_HZ))
        cycles = np.maximum(np.arange(len(rates)) + 1, np.round(rates * seconds))
        depths = WANDER_SEMITONES * random.choice((-1, 1), len(rates))
        wander = depths @ np.sin(2 * np.pi * cycles[:, None] * share)
        line = note.pitch + wander * min(1, seconds / WANDER_SECONDS)
        if note.end_pitch is not None:
            return line + (note.end_pitch - note.pitch) * share
        depth = np.interp(since, VIBRATO_SECONDS, (0, VIBRATO_SEMITONES))
        swing = VIBRATO_HZ * random.uniform(0.95, 1.05) * since + 3 * wander
        return line + depth * np.sin(2 * np.pi * swing)


def _levels(notes: Sequence[Note]) -> list[tuple[float, float]]:
    """Return the loudness at both ends of each note. A hairpin runs on until a breath."""
    levels: list[tuple[float, float]] = []
    breaths = np.cumsum([False, *(note.ends_phrase for note in notes)])
    softest, loudest = LEVELS_DB
    swollen_to = None
    for (_, hairpin), group in groupby(enumerate(notes), lambda n: (breaths[n[0]], n[1].hairpin)):
        run = [note for _, note in group]
        written = [VELOCITY_DB * ((n.velocity or USUAL_VELOCITY) - USUAL_VELOCITY) for n in run]
        if not hairpin:
            levels += [(min(max(level, softest), loudest),) * 2 for level in written]
            swollen_to = None
            continue
        start = written[0] if swollen_to is None else swollen_to
        change = hairpin * HAIRPIN_DB
        start = min(max(start, softest - min(0, change)), loudest - max(0, change))
        slope = change / max(run[-1].offset - run[0].onset, 1e-3)
        for note in run:
            at_onset = start + slope * (note.onset - run[0].onset)
            levels.append((at_onset, at_onset + slope * note.duration))
        swollen_to = start + change
    return levels
