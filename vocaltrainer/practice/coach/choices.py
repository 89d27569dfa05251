"""Which exercises suit a purpose, best first."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import pairwise

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.fit import comfortable, fitted
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.coach.weakness import Weakness
from vocaltrainer.store.library import LibraryEntry
from vocaltrainer.store.summary import degree_of, interval_between

REVIEW_DAYS = (1, 3, 7, 14, 30, 60)  # after passing on one day, on two days running, and so on
REACH_SEMITONES = 4  # how far past the edge of a weak register its exercises go

Bests = Mapping[str, Sequence[tuple[date, float]]]  # each exercise's best score on each day

_SKILLS = {
    "above": "scale",
    "below": "scale",
    "degree": "scale",
    "pitch": "hold",
    "timing": "rhythm",
}


def is_routine(entry: LibraryEntry) -> bool:
    """Return whether it opens or closes a sitting, rather than being something to learn."""
    return "warm-up" in entry.skills or "cool-down" in entry.skills


def least_recent(entries: Sequence[LibraryEntry], bests: Bests) -> list[LibraryEntry]:
    """Return what was never sung, in its given order, then what was sung longest ago."""
    return sorted(entries, key=lambda e: bests[e.id][-1][0] if e.id in bests else date.min)


def due_reviews(
    entries: Sequence[LibraryEntry], bests: Bests, pass_mark: float, today: date
) -> list[LibraryEntry]:
    """Return what is due, most overdue first. Each day passed lengthens the wait for the next."""

    def overdue(entry: LibraryEntry) -> float:
        scores = [round(score) for _, score in bests[entry.id][-len(REVIEW_DAYS) :]]
        passes = next((n for n, score in enumerate(scores[::-1]) if score < pass_mark), len(scores))
        waited = (today - bests[entry.id][-1][0]).days
        return waited / REVIEW_DAYS[passes - 1] if passes else 1.0 + waited

    sung = [entry for entry in entries if entry.id in bests and not is_routine(entry)]
    return sorted((entry for entry in sung if overdue(entry) >= 1), key=overdue, reverse=True)


def remedies(
    weakness: Weakness, entries: Sequence[LibraryEntry], bests: Bests, grade: int
) -> list[LibraryEntry]:
    """Return the exercises that train a weakness: the most direct first, taken in turns."""
    leap = f"up-{weakness.where}" if weakness.where > 0 else f"down-{-weakness.where}"
    skill = _SKILLS.get(weakness.kind, leap)
    fitting = [e for e in entries if skill in e.skills and e.bundled and not is_routine(e)]

    def directness(entry: LibraryEntry) -> tuple[bool, bool]:
        if weakness.kind == "interval":
            return len(entry.skills) > 1, False
        return entry.grade > grade + 1, "song" in entry.skills

    return sorted(least_recent(fitting, bests), key=directness)


def placed(exercise: Exercise, weakness: Weakness, voice_range: VoiceRange | None) -> Exercise:
    """Return the exercise in the key that best meets the weakness."""
    shift = comfortable(exercise, voice_range)
    low, high = map(round, exercise.compass)
    if weakness.kind == "above":
        top = weakness.where + REACH_SEMITONES
        shift = (min(top, voice_range.high) if voice_range else top) - high
    elif weakness.kind == "below":
        bottom = weakness.where - REACH_SEMITONES
        shift = (max(bottom, voice_range.low) if voice_range else bottom) - low
    return fitted(exercise, voice_range, shift)


def trains(exercise: Exercise, weakness: Weakness) -> bool:
    """Return whether singing the exercise, in its present key, meets the weakness."""
    notes, key = exercise.notes, exercise.key
    if weakness.kind == "above":
        return exercise.compass[1] > weakness.where
    if weakness.kind == "below":
        return exercise.compass[0] < weakness.where
    if weakness.kind == "interval":
        return any(interval_between(*pair, key) == weakness.where for pair in pairwise(notes))
    if weakness.kind == "degree":
        return any(degree_of(note, key) == weakness.where for note in notes)
    return weakness.kind == "timing" or any(note.pitched for note in notes)


def fits(exercise: Exercise, voice_range: VoiceRange | None) -> bool:
    if voice_range is None or not any(note.pitched for note in exercise.notes):
        return True
    low, high = exercise.compass
    return voice_range.low <= round(low) and round(high) <= voice_range.high
