from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests.formats.scores import pitches
from vocaltrainer import load_exercise
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.transcription import Given, notate, readable, transcribe
from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.fit import fitted
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import VOICE_TYPES
from vocaltrainer.music.time import Meter
from vocaltrainer.music.tuning import Tuning


def performed(exercise, *, a4=440, drift=0.0, slowing=0.0):
    """The notes as a person sings them: late, uneven, and with a gap for each consonant."""
    chance = np.random.default_rng(1)
    notes = []
    for note in exercise.notes:
        share = note.onset / exercise.duration
        onset, offset = (
            1.3 + time * (1 + slowing * time / exercise.duration / 2) + chance.normal(0, 0.012)
            for time in (note.onset, note.offset - 0.06)
        )
        pitch = note.pitch + Tuning(a4).offset + drift * share + chance.normal(0, 0.1)
        notes.append(Note(onset, offset, pitch))
    return notes


def beats(exercise):
    return [round(exercise.tempos.quarters(note.onset), 2) for note in exercise.notes]


@pytest.mark.parametrize(
    "exercise_id",
    ["twinkle-twinkle", "ode-to-joy", "amazing-grace", "rhythm-three-four", "rhythm-dotted"],
)
def test_a_sung_tune_comes_back_as_it_was_written(exercise_id):
    exercise = load_exercise(exercise_id)
    written = notate(performed(exercise))
    assert pitches(written) == pitches(exercise)
    assert beats(written) == beats(exercise)
    assert (written.key, written.meter) == (exercise.key, exercise.meter)
    assert written.bars[0].length == exercise.bars[0].length
    assert written.tempo == approx(exercise.tempo, abs=1)


@pytest.mark.parametrize("exercise_id", ["rhythm-triplets", "rhythm-sixteenths", "greensleeves"])
def test_harder_rhythms_are_kept_at_a_given_tempo(exercise_id):
    exercise = load_exercise(exercise_id)
    written = notate(performed(exercise), given=Given(tempo=exercise.tempo))
    assert beats(written) == beats(exercise)


@pytest.mark.parametrize("a4", [432, 440, 446])
@pytest.mark.parametrize("semitones", range(-6, 6))
def test_tuning_does_not_change_the_notes(a4, semitones):
    exercise = load_exercise("major-scale", transpose=semitones)
    transcript = transcribe(performed(exercise, a4=a4))
    assert pitches(transcript.exercise) == pitches(exercise)
    assert transcript.a4 == approx(a4, abs=2)


def test_a_singer_who_sinks_and_slows_still_gets_the_tune():
    exercise = load_exercise("twinkle-twinkle")
    written = notate(performed(exercise, drift=-0.8, slowing=0.25))
    assert pitches(written) == pitches(exercise)
    assert beats(written) == beats(exercise)


@pytest.mark.parametrize("exercise_id", ["chromatic-scale", "climbing-five-notes"])
def test_semitones_and_changes_of_key_are_not_taken_for_drift(exercise_id):
    exercise = fitted(load_exercise(exercise_id), VOICE_TYPES["Alto"])
    assert pitches(notate(performed(exercise))) == pitches(exercise)


def test_a_minor_tune_gets_its_key_and_leading_note():
    written = notate(performed(load_exercise("harmonic-minor")))
    assert written.key == Key.on(2, "minor")
    assert (written.notes[6].spelling.step, written.notes[6].spelling.alter) == ("C", 1)


def test_what_is_given_is_not_estimated():
    given = Given(415, Key.on(5), 50, Meter(3, 4))
    written = notate([Note(0, 1.2, 68), Note(1.2, 2.4, 70)], "", given)
    assert pitches(written) == [69, 71]
    assert (written.key, written.tempo, written.meter) == (given.key, 50, given.meter)


def test_a_given_key_settles_a_tuning_between_two_keys():
    scale = load_exercise("major-scale", transpose=1)
    sung = performed(scale, a4=427)
    assert notate(sung).key == Key()
    assert pitches(notate(sung, given=Given(key=scale.key))) == pitches(scale)


def test_rests_and_staccato_are_written_but_breaths_are_not():
    sung = [(0, 0.5), (1, 1.5), (2, 3.6), (4, 5), (6, 8)]
    written = notate([Note(*span, 60) for span in sung], given=Given(tempo=60)).notes
    assert [note.written_offset for note in written] == [1, 2, 4, 5, 8]
    assert [note.staccato for note in written] == [True, True, False, False, False]


def test_a_scoop_is_not_a_note():
    sung = [Note(0, 1, 60), Note(1, 1.08, 62.6), Note(1.08, 2, 64), Note(2, 3, 67)]
    written = notate(sung, given=Given(tempo=60))
    assert (pitches(written), beats(written)) == ([60, 64, 67], [0, 1, 2])


def test_a_slide_gets_a_note_to_arrive_on():
    first, second = notate([Note(0, 2, 60, end_pitch=67)]).notes
    assert (first.pitch, first.end_pitch, second.pitch) == (60, 67, 67)


def test_a_teachers_recording_is_made_readable_note_for_note():
    song = load_exercise("ode-to-joy")
    lesson = Exercise("Lesson", tuple(replace(note, lyric="la") for note in performed(song)))
    assert beats(readable(lesson)) == beats(song)
    assert readable(song) is song


def test_silence_and_impossible_values_are_refused():
    for attempt in (lambda: notate([]), lambda: Given(tempo=0), lambda: Given(a4=float("nan"))):
        with pytest.raises(VocalTrainerError):
            attempt()
