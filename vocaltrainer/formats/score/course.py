"""The bundled course: its units in teaching order, and where each exercise lies."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from vocaltrainer.resources import EXERCISES


@dataclass(frozen=True)
class Unit:
    id: str
    title: str  # in English; pass it through `tr` when it is shown
    grade: int  # from 1, a first lesson, to 5
    exercises: tuple[str, ...]  # ids, easiest first


@cache
def course() -> tuple[Unit, ...]:
    listing = tomllib.loads((EXERCISES / "course.toml").read_text(encoding="utf-8"))
    return tuple(
        Unit(unit["id"], unit["title"], unit["grade"], tuple(unit["exercises"]))
        for unit in listing["units"]
    )


def exercise_path(exercise_id: str) -> Path | None:
    """Return the file of a bundled exercise, or None if the course has no such id."""
    if any(exercise_id in unit.exercises for unit in course()):
        return EXERCISES / f"{exercise_id}.abc"
    return None
