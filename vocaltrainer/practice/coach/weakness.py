"""Faults that keep coming back, told apart from the scatter of ordinary singing.

A suspect is a group of notes, such as those above some pitch. It is named only if its error is
large enough to hear, shows in several takes, and stands well clear of chance. The suspect that
explains most is named first, and its notes are then left out, so that one fault is not named
twice: a singer who is flat at the top also sings narrow leaps up to it.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from vocaltrainer.store.statistics import SungNotes

WINDOW_TAKES = 60  # how far back the coach looks
JUDGED_TAKES = 8  # of those that hold such notes, the latest; so a mended fault is soon dropped
LEAST_NOTES = 5
LEAST_GROUP_NOTES = 7  # for a register or degree: among so many groups, a few stray notes will meet
LEAST_TAKES = 2
LEAST_TAKES_FOR_HABIT = 4  # a whole take can be flat or early by accident
AUDIBLE_CENTS = 18
AUDIBLE_SECONDS = 0.045
STANDARD_ERRORS = 4.2  # some fifty suspects are tried after every take
DOUBT_STANDARD_ERRORS = 2.3  # enough to listen again, though not to say anything
OUTLIER_DEVIATIONS = 2
ONE_SIDED_SHARE = 0.7  # of the notes, which must err the same way
MOST_CENTS = 100  # no note weighs more than this
LEAST_SCATTER_CENTS = 5.0
LEAST_SCATTER_SECONDS = 0.015
DEGREE_WEIGHT = 0.6  # if a leap and the note it lands on explain as much, it is the leap
PRIOR_NOTES = 4  # a take with fewer notes says less of its own centre than other takes do
MOST_NAMED = 3
MAD_TO_DEVIATION = 1.4826

Kind = Literal["above", "below", "interval", "degree", "pitch", "timing"]


@dataclass(frozen=True)
class Weakness:
    kind: Kind
    where: int  # the last sound pitch, the interval or the degree; 0 for "pitch" and "timing"
    error: float  # cents sharp or wide; for "timing", seconds late


@dataclass(frozen=True)
class _Scatter:
    note: float  # the standard deviation of notes within a take
    take: float  # and that of whole takes


def find_doubts(sung: SungNotes) -> list[Weakness]:
    """Return what may be a fault, and wants more takes before it is named or dropped."""
    if find_weaknesses(sung):
        return []
    likely = find_weaknesses(sung, standard_errors=DOUBT_STANDARD_ERRORS)
    return [weakness for weakness in likely if weakness.kind not in ("pitch", "timing")]


def find_weaknesses(sung: SungNotes, *, standard_errors: float = STANDARD_ERRORS) -> list[Weakness]:
    """Return the singer's recurring faults, which may be none."""
    sung = sung.on_the_tune()
    cents, stretch = (
        np.clip(sung.column(name), -MOST_CENTS, MOST_CENTS) for name in ("cents", "stretch")
    )
    found: list[Weakness] = []
    while len(found) < MOST_NAMED:
        suspects = [
            *_note_suspects(sung, cents, standard_errors),
            *_leap_suspects(sung, stretch, standard_errors),
        ]
        if not suspects:
            break
        _, weakness, members = max(suspects, key=lambda suspect: suspect[0])
        found.append(weakness)
        cents[members] = np.nan
        stretch[members | np.roll(members, 1)] = np.nan
    if sharp := _habit(cents, sung.take, AUDIBLE_CENTS, LEAST_SCATTER_CENTS):
        found.insert(0, Weakness("pitch", 0, sharp))
    if late := _habit(sung.column("late"), sung.take, AUDIBLE_SECONDS, LEAST_SCATTER_SECONDS):
        found.append(Weakness("timing", 0, late))
    return found


_Suspect = tuple[float, Weakness, np.ndarray]  # how much it explains, what it is, and its notes


def _note_suspects(sung: SungNotes, cents: np.ndarray, bar: float) -> Iterator[_Suspect]:
    scatter = _scatter(cents, sung.take, LEAST_SCATTER_CENTS)
    within_takes = replace(scatter, take=LEAST_SCATTER_CENTS)
    for kind, where, members in _groups(sung):
        inside, outside = np.where(members, cents, np.nan), cents[~members & np.isfinite(cents)]
        count = np.isfinite(inside).sum()
        if min(count, len(outside)) < LEAST_GROUP_NOTES:
            continue
        error = _clear_error(inside, sung.take, scatter, DOUBT_STANDARD_ERRORS)
        if not error or abs(error) < abs(np.median(outside)):
            continue
        # Against the rest of the same take, the offset of a whole take drops out.
        against = inside - _take_centres(np.where(members, np.nan, cents), sung.take)
        if _clear_error(against, sung.take, within_takes, bar) * error <= 0:
            continue
        contrast = np.nanmean(inside) - outside.mean()
        explained = contrast**2 * count * len(outside) / (count + len(outside))
        weight = DEGREE_WEIGHT if kind == "degree" else 1
        yield weight * explained, Weakness(kind, where, error), members


def _groups(sung: SungNotes) -> Iterator[tuple[Kind, int, np.ndarray]]:
    pitch, degree = sung.notes["pitch"], sung.notes["degree"]
    pitches = np.unique(pitch).tolist()
    for edge in pitches[:-1]:
        yield "above", edge, pitch > edge
    for edge in pitches[1:]:
        yield "below", edge, pitch < edge
    for step in np.unique(degree).tolist():
        yield "degree", step, degree == step


def _leap_suspects(sung: SungNotes, stretch: np.ndarray, bar: float) -> Iterator[_Suspect]:
    intervals = sung.notes["interval"]
    # A take that is flat as a whole has the right intervals, so whole takes differ little here.
    scatter = _Scatter(_leap_scatter(stretch, intervals), LEAST_SCATTER_CENTS)
    for interval in np.unique(intervals[np.isfinite(stretch)]).tolist():
        members = intervals == interval
        inside = np.where(members, stretch, np.nan)
        if error := _clear_error(inside, sung.take, scatter, bar):
            # Coming back from a note that was off looks like a second fault. The note that a
            # faulty leap lands on is itself off, and the one that a return lands on is not.
            landing = np.nanmedian(sung.column("cents")[np.isfinite(inside)]) * np.sign(interval)
            share = np.clip(landing / error, 0.25, 1)
            explained = share * np.nanmean(inside) ** 2 * np.isfinite(inside).sum()
            yield explained, Weakness("interval", interval, error), members


def _leap_scatter(stretch: np.ndarray, intervals: np.ndarray) -> float:
    """Return the deviation of leaps from others of their kind, which no fault can inflate."""
    kinds = [stretch[(intervals == kind) & np.isfinite(stretch)] for kind in np.unique(intervals)]
    residues = [
        (leaps - leaps.mean()) * np.sqrt(len(leaps) / (len(leaps) - 1))
        for leaps in kinds
        if len(leaps) > 1
    ]
    return max(LEAST_SCATTER_CENTS, _deviation(np.concatenate(residues)) if residues else 0)


def _by_take(values: np.ndarray, takes: np.ndarray) -> list[np.ndarray]:
    """Return the known values of each take that has any, newest first."""
    known = np.isfinite(values)
    if not known.any():
        return []
    return np.split(values[known], np.flatnonzero(np.diff(takes[known])) + 1)


def _take_centres(values: np.ndarray, takes: np.ndarray) -> np.ndarray:
    """Return for each note the mean of its take's known values, drawn towards the usual if few."""
    known = np.isfinite(values)
    size = takes.max() + 1
    sums = np.bincount(takes[known], values[known], size) + PRIOR_NOTES * np.median(values[known])
    return (sums / (np.bincount(takes[known], minlength=size) + PRIOR_NOTES))[takes]


def _deviation(values: np.ndarray) -> float:
    return MAD_TO_DEVIATION * float(np.median(np.abs(values - np.median(values))))


def _scatter(values: np.ndarray, takes: np.ndarray, least: float) -> _Scatter:
    groups = _by_take(values, takes)
    if not groups:
        return _Scatter(least, least)
    within = np.concatenate([group - group.mean() for group in groups])
    means = np.array([group.mean() for group in groups])
    note = max(least, _deviation(within))
    by_chance = note**2 / np.median([len(group) for group in groups])
    return _Scatter(note, np.sqrt(max(least**2, _deviation(means) ** 2 - by_chance)))


def _clear_error(values: np.ndarray, takes: np.ndarray, scatter: _Scatter, bar: float) -> float:
    """Return the typical error in cents if it is audible and `bar` standard errors, or else 0."""
    known = np.isfinite(values)
    _, take = np.unique(takes[known], return_inverse=True)
    notes, take = values[known][take < JUDGED_TAKES], take[take < JUDGED_TAKES]
    counts = np.bincount(take)
    if len(counts) < LEAST_TAKES or len(notes) < LEAST_NOTES:
        return 0.0
    error = float(np.median(notes))
    if abs(error) < AUDIBLE_CENTS or np.mean(notes * error > 0) < ONE_SIDED_SHARE:
        return 0.0
    reach = OUTLIER_DEVIATIONS * np.hypot(scatter.note, scatter.take)
    means = np.bincount(take, np.clip(notes, error - reach, error + reach)) / counts
    weights = 1 / (scatter.take**2 + scatter.note**2 / counts)
    return error if np.sign(error) * (means @ weights) / np.sqrt(weights.sum()) >= bar else 0.0


def _habit(values: np.ndarray, takes: np.ndarray, audible: float, least: float) -> float:
    """Return the error that whole takes share if it is audible and no accident, or else 0."""
    centres = np.array([np.median(group) for group in _by_take(values, takes)[:JUDGED_TAKES]])
    if len(centres) < LEAST_TAKES_FOR_HABIT:
        return 0.0
    error = float(np.median(centres))
    standard_error = max(2 * least, centres.std(ddof=1)) / np.sqrt(len(centres))
    sure = centres.mean() * np.sign(error) >= STANDARD_ERRORS * standard_error
    return error if sure and abs(error) >= audible else 0.0
