"""Written times, as they fell in a take that left the exercise's clock."""

from dataclasses import replace

import numpy as np

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.note import Note
from vocaltrainer.scoring.result import Result

Anchors = tuple[np.ndarray, np.ndarray]  # written times, and where they fell after the start
LONGEST_STRETCH = 2.0  # of a note's written length; beyond it, the singer had paused


def anchors_of(result: Result | None) -> Anchors:
    points: list[tuple[float, float]] = []
    if result and result.timing == "free":
        sung = [(note.target, note.sung) for note in result.notes if note.sung]
        times = [(target.onset, note.onset) for target, note in sung]
        times += [(target.offset, note.offset) for target, note in sung[-1:]]
        for written, heard in times:
            if not points or (written > points[-1][0] and heard - result.start > points[-1][1]):
                points.append((written, heard - result.start))
    written_times, sung_times = np.array(points or [(0.0, 0.0)]).T
    return written_times, sung_times


def warped(times: np.ndarray, source: np.ndarray, goal: np.ndarray) -> np.ndarray:
    """Map times piece by piece, and at the written pace beyond both ends."""
    return times + np.interp(times, source, goal - source)


def as_it_was_sung(exercise: Exercise, result: Result) -> Exercise:
    """Return the exercise at the singer's pace, without the recordings, which cannot follow it."""
    if result.timing != "free":
        return exercise
    anchors = anchors_of(result)

    def moved(note: Note) -> Note:
        onset, offset = warped(np.array([note.onset, note.offset]), *anchors).tolist()
        return replace(
            note, onset=onset, offset=min(offset, onset + LONGEST_STRETCH * note.duration)
        )

    return replace(
        exercise.with_recordings(lambda _: None),
        notes=tuple(map(moved, exercise.notes)),
        accompaniment=tuple(map(moved, exercise.accompaniment)),
    )
