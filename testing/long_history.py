"""A made-up history of any length, written straight into the database."""

import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from testing.simulated import LEAD_SECONDS, TENOR, Voice
from testing.voices import RATE, ideal_track, sing
from vocaltrainer.music.fit import fitted
from vocaltrainer.scoring.score import score
from vocaltrainer.store.history import Store
from vocaltrainer.store.library import Library
from vocaltrainer.store.saved_take import Take
from vocaltrainer.store.take_rows import insertion

STAGES = 6  # of skill, from the first day to the last
EXERCISES = 40
TAKES_A_DAY = 14
WHOLE_TAKES = 3  # the newest, which get their sound and track too
BATCH = 1000


def fill(home: Path, takes: int) -> None:
    """Give the first singer that many takes, up to now, as they slowly improve."""
    store, random = Store(home), np.random.default_rng(0)
    singer = store.save_singer(replace(store.singer(), range=TENOR))
    course = Library(home).exercises()
    exercises = [fitted(each, TENOR) for each in course[:: len(course) // EXERCISES]]
    sung: dict[tuple[int, int], tuple] = {}
    statements = []
    for number, created in enumerate(_times(takes, random)):
        key = stage, index = STAGES * number // takes, int(random.integers(len(exercises)))
        exercise = exercises[index]
        if key not in sung:
            voice = Voice(35, rushing=0.06 - 0.008 * stage, note_scatter=36 - 4 * stage)
            notes = voice.notes(exercise, random)
            track = ideal_track(notes)
            sung[key] = notes, track, score(exercise, track, start=LEAD_SECONDS)
        notes, track, result = sung[key]
        if number >= takes - WHOLE_TAKES:
            store.save_take(singer.id, exercise, sing(notes), RATE, track, result, created=created)
            continue
        take = Take(
            random.bytes(8).hex(), singer.id, created, exercise.title, exercise.duration + 2
        )
        statements += insertion(replace(take, exercise=exercise, result=result), track)
        if len(statements) >= BATCH:
            store.database.write(*statements)
            statements = []
    store.database.write(*statements)
    store.close()


def _times(takes: int, random: np.random.Generator) -> list[float]:
    """Return the times of sittings of a take a minute, on most days."""
    times: list[float] = []
    ended = time.time()
    while len(times) < takes:
        times += [ended - 60 * minute for minute in range(1, random.integers(4, 2 * TAKES_A_DAY))]
        ended -= 24 * 3600 * int(random.choice((1, 1, 1, 2)))
    return times[:takes][::-1]
