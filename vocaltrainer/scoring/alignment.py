"""Laying a take's frames on its written notes, as they come or all at once.

The written notes only say where to look: each note's pitch and time are measured from the sound.
"""

from copy import copy
from dataclasses import replace

import numpy as np

from vocaltrainer.music.note import Note
from vocaltrainer.notes.frames import frame_count, highest, runs
from vocaltrainer.notes.heard import NOISE, PITCH, Heard
from vocaltrainer.notes.onsets import find_onsets
from vocaltrainer.pitch.track import FRAME_SECONDS
from vocaltrainer.scoring import paths
from vocaltrainer.scoring.paths import Costs

COSTS = Costs()
KEYLESS = Costs(other_key=0.0, off_key=0.0)  # to compare the shapes of two tunes
LEAST_GAIN, MOST_GAIN = 0.2, 0.75  # of the written intervals, in a tune that is sung smaller
SHRUNK_COST = 1.0  # nats: few singers do that
GRID_FRAMES = 5  # an unbroken tone may be divided this often, for repeated notes and slides
GRID_ODDS = -5.0
NOISE_ODDS = 0.0  # that a sound with no pitch begins a note, where the exercise has such notes
BATCH = 500  # onsets at a time
ONE_PITCH = 0.5  # semitones
FEWEST_FRAMES = 3
LOST_SPREAD = 0.2  # semitones of scatter beyond the least, from which pitch says little


def possible_onsets(heard: Heard, first_frame: int = 0) -> tuple[np.ndarray, np.ndarray]:
    """Return the frames at which a written note may begin, and the log odds of each.

    `heard` starts at that frame of its take.
    """
    odds = np.full(len(heard.rows), -np.inf)
    if not len(odds):
        return np.zeros(0, np.int64), odds
    frames, likely = find_onsets(heard)
    odds[frames] = likely
    noise = heard.rows[:, NOISE] > 0
    odds[np.diff(noise, prepend=False) & noise] = NOISE_ODDS
    on_grid = (first_frame + np.arange(len(odds))) % GRID_FRAMES == 0
    clear = ~highest(np.isfinite(odds), GRID_FRAMES - 2, GRID_FRAMES - 2)
    odds[on_grid & clear & (heard.track.voiced | noise)] = GRID_ODDS
    frames = np.flatnonzero(np.isfinite(odds))
    return frames + first_frame, odds[frames]


def _stopping(likeliest: np.ndarray) -> float:
    """Return the most that a path pays for ending before the last note.

    A singer who fits the notes stopped where they seem to. One who does not probably finished.
    """
    if likeliest[paths.PLACE] <= 0:  # the take was all tries at the first note
        return 0.0
    unsure = min((likeliest[paths.KEY_SPREAD] - COSTS.key_spread) / LOST_SPREAD, 1.0)
    return float(COSTS.unfinished + unsure * COSTS.unfinished_unsure)


class Aligner:
    """With `in_time`, the targets are on the track's clock. Otherwise the singer sets the pace."""

    def __init__(self, targets: list[Note], *, in_time: bool, costs: Costs = COSTS) -> None:
        table = [
            (
                t.onset,
                t.offset,
                t.pitch,
                0 if t.end_pitch is None else t.end_pitch - t.pitch,
                t.pitched,
            )
            for t in targets
        ]
        self._against = (np.array(table, float), in_time, costs)
        self._paths = paths.opening(costs)
        self._nodes, self._count = np.empty((0, 3), np.int32), 0

    def advance(
        self, rows: np.ndarray, times: np.ndarray, frames: np.ndarray, odds: np.ndarray
    ) -> None:
        """Go on through these possible onsets. `rows` and `times` are those of the whole take."""
        for first in range(0, len(frames), BATCH):
            batch = slice(first, first + BATCH)
            self._make_room(len(frames[batch]))
            self._paths, self._count = paths.grow(
                self._paths,
                self._nodes,
                self._count,
                frames[batch],
                odds[batch],
                rows,
                times,
                *self._against,
            )

    def trial(self) -> "Aligner":
        """Return a copy for frames that may still change. It is good until `advance`."""
        return copy(self)

    def likeliest(
        self, rows: np.ndarray, times: np.ndarray, *, over: bool
    ) -> tuple[np.ndarray, float]:
        """Return the target (or -1), first frame and end of each stretch, and the path's pace."""
        best, _ = self._cheapest(rows, times, over=over)
        stretches = paths.trace_back(self._nodes, int(best[paths.NODE]), len(rows))
        return stretches, float(best[paths.PACE])

    def cost(self, rows: np.ndarray, times: np.ndarray) -> float:
        """Return how unlikely the whole take is, in nats."""
        return self._cheapest(rows, times, over=True)[1]

    def _cheapest(
        self, rows: np.ndarray, times: np.ndarray, *, over: bool
    ) -> tuple[np.ndarray, float]:
        closed, going_on = paths.close_all(self._paths, len(rows), rows, times, *self._against)
        targets, in_time, costs = self._against
        cost = closed[:, paths.COST] if over else going_on
        if over and not in_time:
            left = len(targets) - 1 - closed[:, paths.PLACE]
            cost = cost + np.minimum(costs.missed * left, _stopping(closed[cost.argmin()]))
        return closed[cost.argmin()], float(cost.min())

    def _make_room(self, onsets: int) -> None:
        needed = self._count + onsets * paths.BEAM_PATHS
        if needed > len(self._nodes):
            nodes = np.empty((needed + self._count // 2, 3), np.int32)
            nodes[: self._count] = self._nodes[: self._count]
            self._nodes = nodes


def sung_for(heard: Heard, target: Note, first: int, end: int) -> Note | None:
    """Return what was sung for a target in those frames, if it is enough to be a note."""
    if target.pitched:
        note = heard.note(first, end)
    else:
        rows = heard.rows[first:end]
        loud = np.flatnonzero((rows[:, NOISE] > 0) | np.isfinite(rows[:, PITCH]))
        note = heard.spanning(first, first + loud[-1] + 1, target.pitch) if len(loud) else None
    if note is None or round(note.duration / FRAME_SECONDS) < FEWEST_FRAMES:
        return None
    if target.pitched and target.end_pitch is not None:
        path = heard.pitches(note.onset, note.offset)
        return replace(note, pitch=float(path[0]), end_pitch=float(path[-1]))
    return note if target.pitched else replace(note, pitched=False)


def align(
    heard: Heard, targets: list[Note], *, in_time: bool
) -> tuple[list[Note | None], set[int]]:
    """Return what was sung for each target, and those at which the singer began again.

    The last attempt counts.
    """
    rows, times = heard.rows, np.array(heard.track.times, float)
    sung: list[Note | None] = [None] * len(targets)
    restarts: set[int] = set()
    frames, odds = possible_onsets(heard)
    if not len(frames):
        return sung, restarts

    def laid_on(notes: list[Note], costs: Costs) -> Aligner:
        aligner = Aligner(notes, in_time=in_time, costs=costs)
        aligner.advance(rows, times, frames, odds)
        return aligner

    aligner = None
    if not in_time and (smaller := _shrunk_to_voice(targets, rows[:, PITCH])):
        shrunk, whole = (laid_on(notes, KEYLESS) for notes in (smaller, targets))
        if shrunk.cost(rows, times) + SHRUNK_COST < whole.cost(rows, times):
            aligner = shrunk
    aligner = aligner or laid_on(targets, COSTS)
    unheard, unbroken, reached = set(frames[odds <= GRID_ODDS].tolist()), set[int](), -1
    for index, first, end in aligner.likeliest(rows, times, over=True)[0].tolist():
        if index >= 0 and (note := sung_for(heard, targets[index], first, end)):
            sung[index] = note
            restarts = restarts | {index} if index <= reached else restarts - {index}
            (unbroken.add if first in unheard and index == reached + 1 else unbroken.discard)(index)
            reached = index
    return (sung if in_time else _shared_out(targets, sung, unbroken)), restarts


def _shrunk_to_voice(targets: list[Note], pitches: np.ndarray) -> list[Note] | None:
    """Return the tune drawn as small as it was sung, if the voice spans much less than it does."""
    voice, notes = pitches[np.isfinite(pitches)], [note for note in targets if note.pitched]
    if len(voice) < FEWEST_FRAMES or not notes:
        return None
    written = np.repeat([n.pitch for n in notes], [1 + frame_count(n.duration) for n in notes])
    middles = [float(np.median(each)) for each in (voice, written)]
    sung, asked = (np.abs(each - np.median(each)).mean() for each in (voice, written))
    if not LEAST_GAIN * asked < sung < MOST_GAIN * asked:
        return None

    def moved(pitch: float) -> float:
        return float(middles[0] + sung / asked * (pitch - middles[1]))

    return [
        replace(note, pitch=moved(note.pitch), end_pitch=note.end_pitch and moved(note.end_pitch))
        for note in targets
    ]


def _shared_out(
    targets: list[Note], sung: list[Note | None], unbroken: set[int]
) -> list[Note | None]:
    """Divide a tone that stands for several targets in the written proportions.

    `unbroken` are the targets that began with no onset to be heard.
    """
    joins = np.isin(np.arange(len(targets)), list(unbroken - {0}))
    for first, end in runs(joins):
        tone, written = [note for note in sung[first - 1 : end] if note], targets[first - 1 : end]
        length, taken = written[-1].offset - written[0].onset, tone[-1].offset - tone[0].onset
        if np.ptp([note.pitch for note in tone]) < ONE_PITCH and min(length, taken) > 0:
            onsets = [
                tone[0].onset + (t.onset - written[0].onset) * taken / length for t in written
            ]
            spans = zip(tone, onsets, [*onsets[1:], tone[-1].offset], strict=True)
            sung[first - 1 : end] = [replace(note, onset=a, offset=b) for note, a, b in spans]
    return sung
