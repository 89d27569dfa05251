"""A song's targets: the notes of its separated soloist, less those that an instrument played.

`find_notes` trusts attacks and consonants, which separation leaves with the band. Here the pitch
itself is cut into level steps, and an onset only makes a cut cheaper or repeats a note.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.heard import PITCH, Heard
from vocaltrainer.notes.onsets import find_onsets
from vocaltrainer.pitch.track import Track

STEP = 0.1  # semitones between the pitches that a note may have
WAVER, ASTRAY = 0.5, 0.9  # semitones from its note, at which a frame costs nothing, and costs 1
CENTRING = 0.1  # for each semitone from the centre line, so that a note lies in its middle
NOTE_COST = 5.0  # frames astray that are worth a new note
ONSET_WORTH = 0.6  # frames, for each nat by which an onset is likelier than DOUBTFUL_ODDS
DOUBTFUL_ODDS, SURE_ODDS = -2.0, 1.5
GAP_FRAMES = 4  # a longer silence ends a note
SHORTEST_FRAMES = 9  # anything briefer is a scoop or a fall, and no use as a target
MEANT = 0.25  # semitones: any further from a semitone, a note is bent, or its pitch is in doubt
STANDARD_TUNING = 0.12  # semitones from A4 = 440 Hz that are the singer's error and not the band's

# The evidence that a note is sung, in nats, against the usual note of the same singer.
USUAL_EVIDENCE = 4.5
SOFT_COST = 0.55  # for each dB softer
BAND_SHARE = 0.75  # of that is measured against the band, which is softer too in a soft verse
STILL_COST = 1.8  # for each halving of the waver: keys and frets hold a pitch, a throat cannot
MOST_WORTH = 1.0  # of being louder or more wavering, as a lead instrument is too
REGISTER, REGISTER_COST = 5.0, 0.6  # semitones from the singer's middle, and for each one more
COMPANY_SECONDS, COMPANY_WORTH = 1.5, 1.5  # singing comes in phrases, and so does an interlude
JOINED_SECONDS, JOINED_SEMITONES, JOINED_WORTH = 0.25, 5.0, 4.0  # a phrase dies away at its end
APART_SECONDS, LEAST_SECONDS = 2.0, 0.7  # so little, so far from other singing, is a riff
WAVER_FRAMES, LEAST_WAVER = 3, 0.01  # semitones moved in that time
BLEED_DB = 22.0  # under the usual note of a vocal stem lies what its maker failed to take out
WIDEST_RANGE = 24  # semitones that one singer covers in one song


def song_targets(voice: Track, band: Track | None = None) -> list[Note]:
    """Return the sung notes. `band` is the rest of a mix; without it, `voice` is a clean stem."""
    heard = Heard.of(voice)
    notes = list(_steps(heard))
    if not notes:
        return []
    frames = [heard.frames(note.onset, note.offset) for note in notes]
    level = np.array([np.median(voice.level[each]) for each in frames])
    waver = np.array([_waver(heard.rows[each, PITCH]) for each in frames])
    pitch, seconds = np.array([(note.pitch, note.duration) for note in notes]).T
    weights = seconds * 10 ** (level / 20) * waver  # the singer's notes outweigh the others
    louder = level - _median(level, weights)
    if band is None:
        sung = louder > -BLEED_DB
    else:
        over = level - [np.median(band.level[each]) for each in frames]
        louder += BAND_SHARE * (over - _median(over, weights) - louder)
        evidence = (
            USUAL_EVIDENCE
            + np.minimum(SOFT_COST * louder, MOST_WORTH)
            + np.minimum(STILL_COST * np.log2(waver / _median(waver, weights)), MOST_WORTH)
            - REGISTER_COST * np.maximum(np.abs(pitch - _median(pitch, weights)) - REGISTER, 0)
        )
        evidence += COMPANY_WORTH * _company(notes, evidence)
        sung = _with_neighbours(notes, evidence)
    sung &= _in_one_range(pitch, weights * sung)
    notes = [note for note, kept in zip(notes, sung, strict=True) if kept]
    if band is not None:
        stretches = sung_stretches(notes, APART_SECONDS)
        notes = [n for s in stretches if sum(n.duration for n in s) >= LEAST_SECONDS for n in s]
    return _in_tune(notes)


def sung_stretches(notes: Sequence[Note], rest: float) -> list[Sequence[Note]]:
    """Return the notes in groups, parted by rests of more than `rest` seconds."""
    cuts = [n for n in range(1, len(notes)) if notes[n].onset - notes[n - 1].offset > rest]
    return [notes[first:end] for first, end in pairwise([0, *cuts, len(notes)]) if end]


def _steps(heard: Heard) -> Iterator[Note]:
    voiced = np.flatnonzero(heard.track.voiced)
    odds = np.full(len(heard.rows), DOUBTFUL_ODDS)
    onsets, likely = find_onsets(heard)
    odds[onsets] = likely
    costs = NOTE_COST - ONSET_WORTH * np.clip(odds - DOUBTFUL_ODDS, 0, NOTE_COST)
    for run in np.split(voiced, np.flatnonzero(np.diff(voiced) > GAP_FRAMES) + 1):
        if len(run) < SHORTEST_FRAMES:
            continue
        path = _level_path(heard.rows[run, PITCH], heard.centre[run], costs[run])
        for first, end in pairwise([0, *(np.flatnonzero(np.diff(path)) + 1), len(run)]):
            if end - first >= SHORTEST_FRAMES:
                for start, stop in pairwise(_repeats(run[first], run[end - 1] + 1, odds)):
                    yield heard.spanning(start, stop, round(float(path[first]), 2))


def _level_path(pitch: np.ndarray, centre: np.ndarray, costs: np.ndarray) -> np.ndarray:
    """Return a pitch for each frame, which strays least for what its changes cost."""
    levels = STEP * np.arange(np.floor(pitch.min() / STEP), np.ceil(pitch.max() / STEP) + 1)
    off_centre = np.abs(centre[:, None] - levels)
    misses = np.minimum(np.abs(pitch[:, None] - levels), off_centre)
    totals = np.interp(misses, (WAVER, ASTRAY), (0, 1)) + CENTRING * np.minimum(off_centre, 1)
    for frame in range(1, len(totals)):
        totals[frame] += np.minimum(totals[frame - 1], totals[frame - 1].min() + costs[frame])
    path = [totals[-1].argmin()]
    for before, cost in zip(totals[-2::-1], costs[:0:-1], strict=True):
        path.append(path[-1] if before[path[-1]] <= before.min() + cost else before.argmin())
    return np.asarray(levels[path[::-1]])


def _repeats(first: int, end: int, odds: np.ndarray) -> list[int]:
    """Return the edges of the syllables that are sung on one pitch."""
    edges = [first]
    for frame in first + np.flatnonzero(odds[first:end] > SURE_ODDS):
        if min(frame - edges[-1], end - frame) > 1.5 * SHORTEST_FRAMES:
            edges.append(int(frame))
    return [*edges, end]


def _waver(pitch: np.ndarray) -> float:
    pitch = pitch[np.isfinite(pitch)]
    moves = np.abs(pitch[WAVER_FRAMES:] - pitch[:-WAVER_FRAMES])
    return LEAST_WAVER + (float(np.median(moves)) if len(moves) else 0.0)


def _median(values: np.ndarray, weights: np.ndarray) -> float:
    order = np.argsort(values)
    return float(values[order[np.searchsorted(np.cumsum(weights[order]), weights.sum() / 2)]])


def _company(notes: list[Note], evidence: np.ndarray) -> np.ndarray:
    """Return the mean evidence around each note, in which silence counts a little against it."""
    middles, seconds = np.array([((n.onset + n.offset) / 2, n.duration) for n in notes]).T
    limited = np.clip(evidence, -USUAL_EVIDENCE, USUAL_EVIDENCE)
    sums = np.concatenate([[0], np.cumsum(seconds * (limited + 1))])
    first, end = (np.searchsorted(middles, middles + way * COMPANY_SECONDS) for way in (-1, 1))
    return np.asarray((sums[end] - sums[first]) / (2 * COMPANY_SECONDS) - 1)


def _with_neighbours(notes: list[Note], evidence: np.ndarray) -> np.ndarray:
    """Return which notes are sung. One that carries on from a sung note needs less evidence."""
    sung = evidence > 0
    forwards = list(pairwise(range(len(notes))))
    for known, other in [*forwards, *((b, a) for a, b in reversed(forwards))]:
        first, second = notes[min(known, other)], notes[max(known, other)]
        joined = second.onset - first.offset < JOINED_SECONDS
        near = abs(second.pitch - first.pitch) <= JOINED_SEMITONES
        sung[other] |= sung[known] and joined and near and evidence[other] > -JOINED_WORTH
    return sung


def _in_one_range(pitch: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Return which notes lie in the range that holds most of the singing."""

    def within(low: float) -> np.ndarray:
        return (pitch >= low) & (pitch <= low + WIDEST_RANGE)

    return within(max(np.unique(pitch), key=lambda low: weights[within(low)].sum()))


def _in_tune(notes: list[Note]) -> list[Note]:
    """Put each note that is near a semitone of the song's own tuning on it, as it was meant."""
    turns = sum(note.duration * np.exp(2j * np.pi * note.pitch) for note in notes)
    tuning = float(np.angle(turns)) / (2 * np.pi)
    tuning = round(tuning, 2) if abs(tuning) > STANDARD_TUNING else 0.0
    meant = [round(note.pitch - tuning) + tuning for note in notes]
    return [
        replace(note, pitch=pitch) if abs(pitch - note.pitch) <= MEANT else note
        for note, pitch in zip(notes, meant, strict=True)
    ]
