"""A singer's progress as plain numbers, for the charts and for export."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from itertools import groupby
from typing import Any

import numpy as np

from vocaltrainer.formats.files import AnyPath
from vocaltrainer.formats.tables.spreadsheet import write_csv
from vocaltrainer.music.names import LETTERS
from vocaltrainer.music.singer import Singer, VoiceRange
from vocaltrainer.practice.coach.weakness import (
    JUDGED_TAKES,
    WINDOW_TAKES,
    Weakness,
    find_weaknesses,
)
from vocaltrainer.practice.review.gains import Gain, gain
from vocaltrainer.store import statistics
from vocaltrainer.store.history import Store
from vocaltrainer.store.saved_take import TakeFilter
from vocaltrainer.store.statistics import Day, ScoredTake, SungNotes, WrongNotes

ERROR_TAKES = 200  # the maps of errors show the voice as it is, not as it was years ago
MOST_POINTS = 60  # on a chart; more days than this are merged


@dataclass(frozen=True)
class Lean:
    """How a group of notes errs."""

    error: float  # the median, in cents
    notes: int


@dataclass(frozen=True)
class Point:
    when: datetime
    pitch_score: float
    rhythm_score: float
    take: ScoredTake | None = None  # unless it is an average


@dataclass(frozen=True, eq=False)
class Progress:
    singer: Singer
    days: Sequence[Day]
    periods: Sequence[Day]  # the days, merged until they are few enough to draw
    scores: Sequence[Point]
    by_take: bool  # `scores` has a point for each take, rather than each period
    mixed: bool  # they are of more than one exercise
    gain: Gain | None
    by_pitch: dict[int, Lean]  # the only errors to which free recordings add
    by_interval: dict[int, Lean]  # wide is positive
    by_degree: dict[int, Lean]
    lateness: np.ndarray  # seconds, for each note
    ranges: Sequence[tuple[date, VoiceRange]]
    weaknesses: Sequence[Weakness]
    wrong_notes: WrongNotes  # in the latest takes; they are in none of the leans

    @property
    def takes(self) -> int:
        return sum(day.takes for day in self.days)

    @property
    def seconds(self) -> float:
        return sum(day.seconds for day in self.days)

    def streak(self, today: date) -> int:
        """Return the days practised in a row. Today does not break it until it is over."""
        practised = {day.date for day in self.days}
        last = today if today in practised else today - timedelta(1)
        return next(n for n in range(len(practised) + 1) if last - timedelta(n) not in practised)


def load_progress(store: Store, singer: Singer, filters: TakeFilter | None = None) -> Progress:
    days = statistics.days(store, singer.id, filters)
    periods = _periods(days)
    sung = statistics.recent_notes(store, singer.id, ERROR_TAKES, filters)
    with_free = statistics.recent_notes(store, singer.id, ERROR_TAKES, filters, with_free=True)
    scored = statistics.scores(store, singer.id, filters)
    scored_days = [day for day in days if day.pitch_score is not None]
    by_take = len(scored) <= MOST_POINTS or len(scored_days) == 1
    if by_take:
        scores = [
            Point(datetime.fromtimestamp(take.created), take.pitch_score, take.rhythm_score, take)
            for take in scored
        ]
    else:
        scores = [
            Point(datetime.fromordinal(day.date.toordinal()), day.pitch_score, day.rhythm_score)
            for day in _periods(scored_days)
            if day.pitch_score is not None and day.rhythm_score is not None
        ]
    late, tuned = sung.column("late"), sung.on_the_tune()
    return Progress(
        singer=singer,
        days=days,
        periods=periods,
        scores=scores,
        by_take=by_take,
        mixed=len({take.task[0] for take in scored}) > 1,
        gain=gain(scored),
        by_pitch=_leans(with_free.on_the_tune(), "pitch", "cents"),
        by_interval=_leans(tuned, "interval", "stretch"),
        by_degree=_leans(tuned, "degree", "cents"),
        lateness=late[np.isfinite(late)],
        ranges=statistics.ranges(store, singer.id),
        weaknesses=find_weaknesses(sung.latest(WINDOW_TAKES)),
        wrong_notes=sung.latest(JUDGED_TAKES).wrong_notes(),
    )


def write_takes_csv(
    path: AnyPath, store: Store, singer: Singer, filters: TakeFilter | None = None
) -> None:
    """Write a row for each take, oldest first."""
    rows = [
        [_moment(created), singer.name, *(_rounded(cell) for cell in cells)]
        for created, *cells in statistics.take_table(store, singer.id, filters)
    ]
    write_csv(path, ["time", "singer", *statistics.TAKE_COLUMNS], rows)


def write_errors_csv(path: AnyPath, progress: Progress) -> None:
    """Write the median error for each pitch, interval and degree, and that of the timing."""
    groups: dict[str, Mapping[Any, Lean]] = {
        "pitch": {LETTERS.with_octave(pitch): lean for pitch, lean in progress.by_pitch.items()},
        "interval": progress.by_interval,
        "degree": progress.by_degree,
    }
    rows: list[Sequence[object]] = [
        (kind, name, lean.notes, round(lean.error, 1), "cents")
        for kind, leans in groups.items()
        for name, lean in leans.items()
    ]
    if late := len(progress.lateness):
        rows.append(("timing", "all", late, round(1000 * np.median(progress.lateness)), "ms"))
    write_csv(path, ["by", "group", "notes", "median_error", "unit"], rows)


def _moment(created: float) -> str:
    return f"{datetime.fromtimestamp(created):%Y-%m-%d %H:%M:%S}"


def _rounded(cell: object) -> object:
    return round(cell, 1) if isinstance(cell, float) else cell


def _leans(sung: SungNotes, group: str, error: str) -> dict[int, Lean]:
    errors = sung.column(error)
    groups, errors = sung.notes[group][np.isfinite(errors)], errors[np.isfinite(errors)]
    return {
        int(name): Lean(float(np.median(errors[groups == name])), int(count))
        for name, count in zip(*np.unique(groups, return_counts=True), strict=True)
    }


def _periods(days: Sequence[Day]) -> list[Day]:
    if len(days) <= MOST_POINTS:
        return list(days)
    last = days[-1].date
    length = (last - days[0].date).days // MOST_POINTS + 1
    return [
        _merged(list(run)) for _, run in groupby(days, lambda d: (last - d.date).days // length)
    ]


def _merged(days: Sequence[Day]) -> Day:
    def known(name: str) -> list[float]:
        return [value for day in days if (value := getattr(day, name)) is not None]

    def mean(name: str) -> float | None:
        return float(np.mean(known(name))) if known(name) else None

    return Day(
        date=days[-1].date,
        takes=sum(day.takes for day in days),
        seconds=sum(day.seconds for day in days),
        pitch_score=mean("pitch_score"),
        rhythm_score=mean("rhythm_score"),
        low=min(known("low"), default=None),
        high=max(known("high"), default=None),
        longest=max(known("longest"), default=None),
    )
