from itertools import pairwise

import numpy as np
import pytest

from testing.voices import RATE, sing
from vocaltrainer import load_exercise, score, track_pitch
from vocaltrainer.formats.engraving.strips import with_note_names
from vocaltrainer.formats.score.course import course, exercise_path
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.names import Naming
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.resources import EXERCISES

IDS = [exercise_id for unit in course() for exercise_id in unit.exercises]
SKILLS = {
    *("warm-up", "cool-down", "breath", "hold", "dynamics", "scale", "chromatic", "minor", "mode"),
    *("arpeggio", "agility", "rhythm", "glissando", "song", "sight", "high", "low"),
    *(f"{way}-{size}" for way in ("up", "down") for size in range(2, 9)),
}
INTERVALS = (
    *("minor-second", "major-second", "minor-third", "major-third", "fourth", "tritone", "fifth"),
    *("minor-sixth", "major-sixth", "minor-seventh", "major-seventh", "octave"),
)


@pytest.fixture(scope="module")
def exercises():
    return {exercise_id: load_exercise(exercise_id) for exercise_id in IDS}


def steps(exercise):
    return [after.pitch - before.pitch for before, after in pairwise(exercise.notes)]


def test_the_course_lists_each_file_once_in_rising_grades():
    assert len(IDS) >= 80
    assert sorted(IDS) == sorted(path.stem for path in EXERCISES.glob("*.abc"))
    grades = [unit.grade for unit in course()]
    assert grades == sorted(grades)


def test_only_listed_ids_name_a_file():
    assert exercise_path("five-note-scale").is_file()
    assert exercise_path("../exercises/five-note-scale") is None


def test_every_skill_is_known_and_trained(exercises):
    assert {skill for exercise in exercises.values() for skill in exercise.skills} == SKILLS


@pytest.mark.parametrize("exercise_id", IDS)
def test_an_exercise_is_complete_and_fits_every_voice(exercises, exercise_id):
    exercise = exercises[exercise_id]
    assert exercise.title and exercise.aim.endswith(".") and exercise.skills
    assert "\nQ:" in exercise_path(exercise_id).read_text(encoding="utf-8")
    assert sum(bar.length for bar in exercise.bars) % exercise.meter.length == 0
    assert exercise.notes[0].lyric
    assert all(after.lyric or before.slurred for before, after in pairwise(exercise.notes))
    assert with_note_names(exercise, Naming()) == exercise
    for voice in VOICE_TYPES.values() if exercise.notes[0].pitched else ():
        low, high = fitted(exercise, voice).compass
        assert voice.low <= low <= high <= voice.high


@pytest.mark.parametrize("exercise_id", IDS)
def test_a_true_voice_scores_highly(exercises, exercise_id):
    voices = list(VOICE_TYPES.values())
    exercise = fitted(exercises[exercise_id], voices[IDS.index(exercise_id) % len(voices)])
    result = score(exercise, track_pitch(sing(exercise.notes), RATE))
    assert result.pitch_score >= 95
    assert result.rhythm_score >= 90


def test_a_hiss_with_no_pitch_passes_the_hissing_exercise(exercises):
    exercise = exercises["long-hiss"]
    times = np.arange(round((exercise.duration + 1) * RATE)) / RATE
    hissing = sum((note.onset <= times) & (times < note.offset) for note in exercise.notes)
    noise = np.diff(np.random.default_rng(0).normal(0, 0.02, len(times)), prepend=0)
    samples = (noise * (hissing + 0.01)).astype(np.float32)
    assert score(exercise, track_pitch(samples, RATE)).overall >= 90


@pytest.mark.parametrize(("semitones", "name"), list(enumerate(INTERVALS, 1)))
def test_each_interval_is_drilled_both_ways(exercises, semitones, name):
    assert steps(exercises[f"{name}-up"]).count(semitones) >= 2
    assert steps(exercises[f"{name}-down"]).count(-semitones) >= 2


@pytest.mark.parametrize(
    ("exercise_id", "rising"),
    [
        ("major-scale", "2212221"),
        ("natural-minor", "2122122"),
        ("harmonic-minor", "2122131"),
        ("melodic-minor", "2122221"),
        ("major-pentatonic", "22323"),
        ("minor-pentatonic", "32232"),
        ("dorian-mode", "2122212"),
        ("phrygian-mode", "1222122"),
        ("lydian-mode", "2221221"),
        ("mixolydian-mode", "2212212"),
        ("locrian-mode", "1221222"),
        ("chromatic-five-notes", "1111"),
        ("chromatic-scale", "1" * 12),
        ("whole-tone-scale", "2" * 6),
    ],
)
def test_a_scale_has_its_own_steps(exercises, exercise_id, rising):
    assert steps(exercises[exercise_id])[: len(rising)] == list(map(int, rising))


def test_swells_and_slides_are_marked(exercises):
    assert [note.hairpin for note in exercises["messa-di-voce"].notes] == [1, -1, 1, -1]
    assert [note.hairpin for note in exercises["decrescendo"].notes] == [-1, -1]
    assert [note.end_pitch for note in exercises["siren"].notes] == [72, None, 60, None]
